package kit

import (
	"math"

	"gioui.org/io/event"
	"gioui.org/io/pointer"
	"gioui.org/layout"
	"gioui.org/op/clip"
	"gioui.org/unit"
	"gioui.org/widget"
	"gioui.org/widget/material"
)

// x11Notch is what Gio reports under X11 for a notch of the wheel: a tenth of
// what other systems give, and too little to scroll by.
const x11Notch = 10

// Wheel turns the amount of a scroll event into pixels.
func Wheel(gtx C, amount float32) int {
	if amount == x11Notch || amount == -x11Notch {
		return int(amount) * gtx.Dp(8)
	}
	return int(math.Round(float64(amount)))
}

// layoutList shows a vertical list with a thin scroll bar above its content.
func (th *Theme) layoutList(gtx C, list *widget.List, count int, element layout.ListElement) D {
	// At an end of the list, scrolling is left to the panel around it.
	wheel := pointer.Filter{Target: &list.Position, Kinds: pointer.Scroll}
	if list.Position.First > 0 || list.Position.Offset > 0 {
		wheel.ScrollY.Min = math.MinInt32
	}
	if list.Position.BeforeEnd {
		wheel.ScrollY.Max = math.MaxInt32
	}
	for e := range Events[pointer.Event](gtx, wheel) {
		list.Position.Offset += Wheel(gtx, e.Scroll.Y)
	}
	list.Axis = layout.Vertical
	style := material.List(th.material, list)
	style.AnchorStrategy = material.Overlay
	style.Track.MinorPadding, style.Indicator.MinorWidth = 2, 4
	style.Indicator.Color, style.Indicator.HoverColor = th.Border, th.Muted
	// Gio offers a scroll event to the innermost area first, so each element
	// carries the handler, within the list's own.
	return style.Layout(gtx, count, func(gtx C, i int) D {
		d := record(gtx, func(gtx C) D { return element(gtx, i) })
		defer clip.Rect{Max: d.Size}.Push(gtx.Ops).Pop()
		event.Op(gtx.Ops, &list.Position)
		d.call.Add(gtx.Ops)
		return D{Size: d.Size}
	})
}

// Scroll is the state of a panel that scrolls where it is too tall.
type Scroll struct {
	list widget.List
	by   unit.Dp // still to scroll
}

// Top scrolls back to the start.
func (s *Scroll) Top() { s.list.ScrollTo(0) }

// By scrolls down, or up for a negative distance, at the next layout.
func (s *Scroll) By(distance unit.Dp) { s.by += distance }

// End scrolls as far as there is anything.
func (s *Scroll) End() { s.list.Position.Offset = math.MaxInt16 }

// Scroll shows a widget of any height in the room there is. It clips the
// widget, so margins belong inside it.
func (th *Theme) Scroll(state *Scroll, w layout.Widget) layout.Widget {
	return func(gtx C) D {
		gtx.Constraints.Min.X = gtx.Constraints.Max.X
		state.list.Position.Offset += gtx.Dp(state.by)
		state.by = 0
		return th.layoutList(gtx, &state.list, 1, func(gtx C, _ int) D { return w(gtx) })
	}
}
