package kit

import (
	"image"

	"gioui.org/io/event"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/layout"
	"gioui.org/op/clip"
)

// Slider is the state of a knob on a track.
type Slider struct {
	dragging bool
}

// Dragging reports whether the pointer holds the knob.
func (s *Slider) Dragging() bool { return s.dragging }

// Slider shows a value from 0 to 1 on a track of all the width there is, and
// calls set as the pointer moves it, or an arrow key by one step. Name is for
// those who cannot see it.
func (th *Theme) Slider(state *Slider, name string, value, step float64, set func(float64)) layout.Widget {
	return func(gtx C) D {
		size, knob := image.Pt(gtx.Constraints.Max.X, gtx.Dp(24)), gtx.Dp(9)
		length := max(size.X-2*knob, 1)
		move := func(to float64) {
			value = min(max(to, 0), 1)
			set(value)
			Redraw(gtx)
		}
		for e := range Events[pointer.Event](gtx, pointer.Filter{Target: state, Kinds: pointer.Press | pointer.Drag | pointer.Release | pointer.Cancel}) {
			if state.dragging = e.Kind == pointer.Press || e.Kind == pointer.Drag; state.dragging {
				move((float64(e.Position.X) - float64(knob)) / float64(length))
			}
		}
		for name := range Presses(gtx, state, key.NameLeftArrow, key.NameRightArrow) {
			if name == key.NameLeftArrow {
				move(value - step)
			} else {
				move(value + step)
			}
		}
		defer clip.Rect{Max: size}.Push(gtx.Ops).Pop()
		event.Op(gtx.Ops, state)
		pointer.CursorPointer.Add(gtx.Ops)
		Name(gtx, size, name)

		at := image.Pt(knob+int(min(max(value, 0), 1)*float64(length)), size.Y/2)
		Fill(gtx, image.Rect(knob, at.Y-gtx.Dp(2), knob+length, at.Y+gtx.Dp(2)), 2, Mix(th.Line, th.Border, 0.3))
		Fill(gtx, image.Rect(knob, at.Y-gtx.Dp(2), at.X, at.Y+gtx.Dp(2)), 2, th.Accent)
		circle := image.Rectangle{Min: at, Max: at}.Inset(-knob)
		Fill(gtx, circle, 9, th.Accent)
		Fill(gtx, circle.Inset(gtx.Dp(2)), 9, th.Panel)
		if gtx.Focused(state) {
			th.FocusRing(gtx, image.Rectangle{Max: size}, 12)
		}
		return D{Size: size}
	}
}
