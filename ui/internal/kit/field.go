package kit

import (
	"image"

	"gioui.org/io/key"
	"gioui.org/layout"
	"gioui.org/widget"
	"gioui.org/widget/material"
)

// Field is the state of a line of text that the user types.
type Field struct {
	// Fault, if it is not empty, marks the field as wrong and is shown under it.
	Fault string

	editor  widget.Editor
	known   string // the text that the owner has set or been told of
	focused bool
	grab    bool
	// begun says that Type has come before the keyboard, so nothing is to be selected.
	begun, composing bool
}

// Text is what the field holds.
func (f *Field) Text() string { return f.editor.Text() }

// SetText replaces what the field holds, which is not reported as a change.
func (f *Field) SetText(s string) {
	if s != f.editor.Text() {
		f.editor.SetText(s)
		f.editor.SetCaret(f.editor.Len(), f.editor.Len())
	}
	f.known = f.editor.Text()
}

// Replace is SetText for a field that the user may be in: other text is
// selected, so that typing replaces it.
func (f *Field) Replace(s string) {
	if s != f.editor.Text() {
		f.SetText(s)
		f.editor.SetCaret(0, 0) // a long text shows its start
		f.focused, f.begun = false, false
	}
}

// Focus gives the field the keyboard at its next layout, and selects its text.
func (f *Field) Focus() { f.grab, f.begun = true, false }

// Focused reports whether the field had the keyboard at its last layout.
func (f *Field) Focused() bool { return f.focused }

// Update reports whether the user has changed the text, and pressed Enter.
// Call it before the field is laid out.
func (f *Field) Update(gtx C) (changed, entered bool) {
	f.editor.SingleLine, f.editor.Submit = true, true
	for {
		e, ok := f.editor.Update(gtx)
		if !ok {
			break
		}
		if _, ok := e.(widget.SubmitEvent); ok {
			entered = true
		}
	}
	changed, f.known = f.known != f.editor.Text(), f.editor.Text()
	if changed || entered {
		Redraw(gtx)
	}
	return changed, entered
}

// Field shows a text field of all the width there is, under its label if it
// has one. Hint stands in it while it is empty.
func (th *Theme) Field(f *Field, label, hint string) layout.Widget {
	return Column(4, th.Labelled(label, th.FieldBox(f, hint)), func(gtx C) D { return th.Fault(f.Fault)(gtx) })
}

// FieldBox is a field alone, for a form that shows label and fault elsewhere.
func (th *Theme) FieldBox(f *Field, hint string) layout.Widget {
	return func(gtx C) D { return th.fieldBox(gtx, f, hint) }
}

func (th *Theme) fieldBox(gtx C, f *Field, hint string) D {
	f.editor.SingleLine, f.editor.Submit = true, true
	if f.grab && gtx.Enabled() {
		f.grab, f.focused = false, false
		gtx.Execute(key.FocusCmd{Tag: &f.editor})
		Redraw(gtx)
	}
	focused := gtx.Focused(&f.editor)
	if focused && !f.focused && !f.begun {
		f.editor.SetCaret(f.editor.Len(), 0) // typing replaces the value
	}
	f.focused, f.begun, th.typing = focused, f.begun && !focused, th.typing || focused

	r := image.Rect(0, 0, gtx.Constraints.Max.X, gtx.Dp(32))
	Plate(gtx, r, Radius, th.Panel, th.Border)
	style := material.Editor(th.material, &f.editor, hint)
	style.TextSize, style.HintColor = 13.5, Mix(th.Muted, th.Panel, 0.25)
	Name(gtx, r.Size(), f.editor.Text())
	In(gtx, image.Rect(gtx.Dp(8), gtx.Dp(8), r.Max.X-gtx.Dp(6), r.Max.Y), style.Layout)
	switch {
	case f.Fault != "":
		Stroke(gtx, r, Radius, 2, th.Bad)
	case focused:
		th.FocusRing(gtx, r, Radius)
	}
	return D{Size: r.Size()}
}
