package kit

import (
	"image"
	"time"

	"gioui.org/io/event"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/op/clip"
)

const tipDelay = 450 * time.Millisecond

// tooltip is the note that follows the pointer.
type tooltip struct {
	pointer image.Point // in the window
	known   bool        // an open menu takes the pointer's moves for itself
	text    string      // asked for in this frame
	last    string      // asked for in the frame before
	due     time.Time
}

// Frame lays out all that a window holds, and above it the tooltip.
func (th *Theme) Frame(gtx C, content layout.Widget) D {
	th.window, th.typing, th.tip.text = gtx.Constraints.Max, false, ""
	for e := range Events[pointer.Event](gtx, pointer.Filter{Target: &th.tip, Kinds: pointer.Move | pointer.Press | pointer.Drag}) {
		th.tip.pointer, th.tip.known = e.Position.Round(), true
		if e.Kind == pointer.Press {
			th.tip.due = gtx.Now.Add(4 * tipDelay)
			// A click hands the keys back to the shortcuts. A text field under
			// the pointer takes the focus again as it sees the same click.
			th.blur(gtx)
		}
	}
	// As the parent of all other areas, this one sees the pointer everywhere.
	defer clip.Rect{Max: th.window}.Push(gtx.Ops).Pop()
	event.Op(gtx.Ops, &th.tip)
	Fill(gtx, image.Rectangle{Max: th.window}, 0, th.Panel)
	if th.openMenu != nil {
		th.openMenu.seen = false
	}
	content(gtx)
	if th.openMenu != nil && !th.openMenu.seen {
		th.openMenu = nil // its panel has gone, or lies under a dialog
	}
	th.layoutTip(gtx)
	for _, action := range th.actions {
		action()
	}
	th.actions = nil
	return D{Size: th.window}
}

// Later runs what a control does once the frame is laid out, so that no panel
// finds the state changed under it.
func (th *Theme) Later(action func()) { th.actions = append(th.actions, action) }

func (th *Theme) blur(gtx C) {
	if th.openMenu == nil {
		gtx.Execute(key.FocusCmd{})
	}
}

// Tip asks for a note beside the pointer. A widget calls it in every frame in
// which the pointer is over it.
func (th *Theme) Tip(s string) { th.tip.text = s }

func (th *Theme) layoutTip(gtx C) {
	t := &th.tip
	if t.text != t.last {
		if t.last == "" {
			t.due = gtx.Now.Add(tipDelay)
		}
		t.last = t.text
	}
	if t.known = t.known && th.openMenu == nil; t.text == "" || !t.known {
		return
	}
	if gtx.Now.Before(t.due) {
		gtx.Execute(op.InvalidateCmd{At: t.due})
		return
	}
	gtx.Constraints.Max.X = gtx.Dp(320)
	note := Measure(gtx, Box(th.Ink, Pad(10, 7, th.Paragraph(t.text).Size(12.5).Color(th.Panel).Layout)))
	at := t.pointer.Add(image.Pt(gtx.Dp(12), gtx.Dp(20)))
	at.X = min(at.X, th.window.X-note.Size.X-gtx.Dp(4))
	if at.Y+note.Size.Y > th.window.Y {
		at.Y = t.pointer.Y - note.Size.Y - gtx.Dp(12)
	}
	note.At(gtx, at)
}
