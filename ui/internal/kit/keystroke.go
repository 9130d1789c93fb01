package kit

import (
	"gioui.org/io/event"
	"gioui.org/io/key"
)

// A Keystroke is a key typed into a field.
//
// Gio moves the focus only between frames. Of "40", Tab, "30" typed within one
// slow frame it drops the Tab, and the field reads "4030". A form in which
// people type fast therefore takes the strokes, and hands them to its fields itself.
type Keystroke struct {
	// Name is that of Tab, Return or Backspace. It is empty for text.
	Name key.Name
	text string
	// over is the unfinished text of an input method that text replaces, if any.
	over key.Range
}

// Keystrokes takes what has been typed while the field had the keyboard, in order.
// Tab is among it only if asked for. Call it before Update.
func (f *Field) Keystrokes(gtx C, tab bool) (strokes []Keystroke) {
	tag := &f.editor
	filters := []event.Filter{
		key.FocusFilter{Target: tag}, key.Filter{Focus: tag, Name: key.NameDeleteBackward},
		key.Filter{Focus: tag, Name: key.NameReturn}, key.Filter{Focus: tag, Name: key.NameEnter},
	}
	if tab {
		filters = append(filters, key.Filter{Focus: tag, Name: key.NameTab})
	}
	for e := range Events[event.Event](gtx, filters...) {
		switch e := e.(type) {
		case key.FocusEvent:
			if f.composing = false; e.Focus {
				gtx.Execute(key.SoftKeyboardCmd{Show: true})
			}
		case key.CompositionEvent:
			f.composing = e.Start != e.End
		case key.EditEvent:
			if !f.composing {
				e.Range = key.Range{} // it is that of the last frame, and perhaps of another field
			}
			strokes = append(strokes, Keystroke{text: e.Text, over: e.Range})
		case key.Event:
			if e.Name == key.NameEnter {
				e.Name = key.NameReturn
			}
			if e.State == key.Press {
				strokes = append(strokes, Keystroke{Name: e.Name})
			}
		}
	}
	if len(strokes) > 0 {
		Redraw(gtx)
	}
	return strokes
}

// Type enters text or a Backspace, which Update will not report as a change.
// The field need not have the keyboard yet.
func (f *Field) Type(s Keystroke) {
	switch {
	case s.over.Start != s.over.End:
		f.editor.SetCaret(s.over.Start, s.over.End)
	case (f.grab || !f.focused) && !f.begun:
		f.editor.SetCaret(f.editor.Len(), 0)
	}
	switch {
	case s.Name != key.NameDeleteBackward:
		f.editor.Insert(s.text)
	case f.editor.SelectionLen() > 0:
		f.editor.Insert("")
	default:
		f.editor.Delete(-1)
	}
	f.known, f.begun = f.editor.Text(), true
}

// Leave takes back a call of Focus.
func (f *Field) Leave() { f.grab, f.begun = false, false }
