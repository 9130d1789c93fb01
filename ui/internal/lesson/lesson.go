// Package lesson reads lesson files and has the solver work them out: the
// scenes of their pages, the numbers in their text and the answer to their
// task. It needs no window. docs/teaching.md describes the format.
package lesson

import (
	"maps"
	"slices"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/practice"
)

// A Lesson is ready to be shown. It never changes.
type Lesson struct {
	Title Words
	// Pages end with that of the task, if there is one.
	Pages []Page
	Task  *Task
}

// A Page is a short text beside one to three scenes.
type Page struct {
	Title Words
	// Text has paragraphs, one to a line, and terms between asterisks. Its
	// numbers are filled in.
	Text Words
	// Note is small print under the text, such as where the paper says it.
	Note   Words
	Scenes []Scene
	Panels []Panel
}

// Shows reports whether the page has a panel.
func (p *Page) Shows(panel Panel) bool { return slices.Contains(p.Panels, panel) }

// A Panel is something that a page shows besides its pictures. All but String
// and Chart are about the first scene.
type Panel string

// The panels.
const (
	String    Panel = "string"    // the placement string under each scene
	Timeline  Panel = "timeline"  // the buttons that play the run
	Decoder   Panel = "decoder"   // the decoder's steps, with the current one lit
	Narration Panel = "narration" // the window's own sentence on the moment
	Table     Panel = "table"     // the candidates in priority order
	Chart     Panel = "chart"     // best and mean density by generation
)

// A Scene is a moment of a real run, and how to look at it.
type Scene struct {
	Run     *solver.Run
	Step    *solver.Step
	Layers  render.Layers
	Camera  render.Camera
	Focus   render.Target // the candidate that the page is about, if any
	Caption Words
	// Evolution is set where the string is one that has evolved.
	Evolution *Evolution
	// Lit, if not nil, are the entries of the string that the scene is about.
	Lit []int

	marks []mark
}

type mark struct {
	render.Mark
	label Words
}

// Marks are the scene's extra boxes and points, labelled in a language.
func (s *Scene) Marks(l text.Language) []render.Mark {
	marks := make([]render.Mark, len(s.marks))
	for i, m := range s.marks {
		marks[i] = m.Mark
		marks[i].Label = m.label.In(l)
	}
	return marks
}

// A Task is the question on a lesson's last page.
type Task struct {
	Question practice.Question
	// Hints are the lesson's own, and then those of the question.
	Hints []practice.Hint
	// Moral is what the lesson says once the question is answered.
	Moral Words
}

// Words are one text in one or more languages.
type Words map[text.Language]string

// In gives the text in the language or, failing that, in English or in any
// language that there is.
func (w Words) In(l text.Language) string {
	for _, l := range append([]text.Language{l, text.English}, slices.Sorted(maps.Keys(w))...) {
		if s, ok := w[l]; ok {
			return s
		}
	}
	return ""
}
