package files

import (
	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
)

// An answer is a button of a question. Do may be nil.
type answer struct {
	label text.Arg
	do    func()
}

// question is a dialog of a few words and buttons. The last is the safe one,
// and has the keyboard.
type question struct {
	desk        *desk.Desk
	title, body text.Arg
	answers     []answer
	buttons     []kit.Button
}

func (f *Files) ask(title, body text.Arg, answers ...answer) {
	q := &question{f.desk, title, body, answers, make([]kit.Button, len(answers))}
	q.buttons[len(answers)-1].Focus()
	f.desk.Dialog = q
}

func (q *question) Layout(gtx kit.C) kit.D {
	th := q.desk.Theme
	buttons := make([]layout.Widget, len(q.answers))
	for i, a := range q.answers {
		button := th.Button(&q.buttons[i], a.label.In(th.Language)).Outline()
		if i == len(q.answers)-1 {
			button = button.Primary()
		}
		buttons[i] = button.Do(func() {
			q.desk.Dialog = nil
			if a.do != nil {
				a.do()
			}
		}).Layout
	}
	return th.Dialog(480, q.title.In(th.Language), th.Paragraph(q.body.In(th.Language)).Lines(12).Layout, buttons...)(gtx)
}

// confirm calls proceed once the open work may be dropped: at once if it is
// unedited, and otherwise after the user has saved it or given it up.
func (f *Files) confirm(proceed func(saved bool)) {
	if !f.desk.Edited() {
		proceed(false)
		return
	}
	body := text.M("files.unsaved", f.name())
	if f.desk.Work().Packing != nil {
		body = text.M("files.unsaved-packing", f.name())
	}
	f.ask(text.M("files.unsaved-title"), body,
		answer{text.M("files.cancel"), nil},
		answer{text.M("files.do-not-save"), func() { proceed(false) }},
		// The work may have been edited again while it was being written.
		answer{text.M("files.save"), func() { f.save(func() { f.confirm(func(bool) { proceed(true) }) }) }})
}
