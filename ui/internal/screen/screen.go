// Package screen reads the words off a frame of the window, for tests that
// use the window as a person does: by what it says.
package screen

import (
	"image"
	"strings"

	"gioui.org/io/input"
)

// A Label is a piece of text, or the name of a control without any, and its
// place in the window.
type Label struct {
	Text   string
	Bounds image.Rectangle
}

// Middle is where to click the label.
func (l Label) Middle() image.Point { return l.Bounds.Min.Add(l.Bounds.Size().Div(2)) }

// A Screen is the labels of one frame, in the order of drawing.
type Screen []Label

// Read lists the labels of the router's last frame.
func Read(router *input.Router) Screen {
	nodes := router.AppendSemantics(nil)
	children := map[input.SemanticID][]input.SemanticNode{}
	for _, node := range nodes[1:] {
		children[node.ParentID] = append(children[node.ParentID], node)
	}
	var (
		s     Screen
		visit func(node input.SemanticNode)
	)
	visit = func(node input.SemanticNode) {
		switch desc := node.Desc; {
		case desc.Label != "":
			s = append(s, Label{desc.Label, desc.Bounds})
		case len(s) > 0 && desc.Description == s[len(s)-1].Text:
			s[len(s)-1].Bounds = desc.Bounds // as kit.Label corrects them
		}
		for _, child := range children[node.ID] {
			visit(child)
		}
	}
	visit(nodes[0])
	return s
}

// Find returns the topmost label that is the text or, failing that, holds it.
func (s Screen) Find(text string) (Label, bool) {
	for _, matches := range []func(string, string) bool{func(a, b string) bool { return a == b }, strings.Contains} {
		for i := len(s) - 1; i >= 0; i-- {
			if matches(s[i].Text, text) {
				return s[i], true
			}
		}
	}
	return Label{}, false
}

// Has reports whether any label holds the text.
func (s Screen) Has(text string) bool {
	_, ok := s.Find(text)
	return ok
}

// After returns the text of the label that follows the first one that is the
// name, as the value of a figure does.
func (s Screen) After(name string) string {
	for i := 1; i < len(s); i++ {
		if s[i-1].Text == name {
			return s[i].Text
		}
	}
	return ""
}

// String joins the labels, for the message of a failed test.
func (s Screen) String() string {
	texts := make([]string, len(s))
	for i, l := range s {
		texts[i] = l.Text
	}
	return strings.Join(texts, " | ")
}
