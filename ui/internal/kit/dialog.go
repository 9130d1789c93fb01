package kit

import (
	"image"
	"image/color"

	"gioui.org/io/event"
	"gioui.org/layout"
	"gioui.org/op/clip"
	"gioui.org/unit"
)

// Dialog dims all the room there is and shows a card in its middle: a title,
// a body that gets the height that is left, and buttons at the lower right.
func (th *Theme) Dialog(width unit.Dp, title string, body layout.Widget, buttons ...layout.Widget) layout.Widget {
	content := func(gtx C) D {
		return layout.Flex{Axis: layout.Vertical}.Layout(gtx, layout.Rigid(func(gtx C) D {
			gtx.Constraints.Max.Y = max(gtx.Constraints.Max.Y-gtx.Dp(52), 0)
			return Column(12, th.Title(title).Layout, body)(gtx)
		}), layout.Rigid(Space(20)), layout.Rigid(Ends(Space(0), Row(8, buttons...))))
	}
	return func(gtx C) D {
		all := image.Rectangle{Max: gtx.Constraints.Max}
		defer clip.Rect(all).Push(gtx.Ops).Pop()
		event.Op(gtx.Ops, th)
		Fill(gtx, all, 0, color.NRGBA{R: 0x0C, G: 0x10, B: 0x18, A: 0x99})
		return Pad(24, 24, Align(layout.Center, Width(width, th.Card(Pad(24, 20, content)))))(gtx)
	}
}

// Panes are the rectangles of a view: a scene between two side panels, above
// a bar. A pane that was given no size is empty.
type Panes struct {
	Left, Centre, Right, Bottom image.Rectangle
}

// Panes divides all the room there is, and draws the hairlines between the parts.
func (th *Theme) Panes(gtx C, left, right, bottom unit.Dp) Panes {
	size, line := gtx.Constraints.Max, Hairline(gtx)
	p := Panes{Centre: image.Rectangle{Max: size}}
	if bottom > 0 {
		p.Bottom = image.Rect(0, size.Y-gtx.Dp(bottom), size.X, size.Y)
		p.Centre.Max.Y = p.Bottom.Min.Y - line
		Fill(gtx, image.Rect(0, p.Centre.Max.Y, size.X, p.Bottom.Min.Y), 0, th.Line)
	}
	if left > 0 {
		p.Left = image.Rect(0, 0, gtx.Dp(left), p.Centre.Max.Y)
		p.Centre.Min.X = p.Left.Max.X + line
		Fill(gtx, image.Rect(p.Left.Max.X, 0, p.Centre.Min.X, p.Centre.Max.Y), 0, th.Line)
	}
	if right > 0 {
		p.Right = image.Rect(size.X-gtx.Dp(right), 0, size.X, p.Centre.Max.Y)
		p.Centre.Max.X = p.Right.Min.X - line
		Fill(gtx, image.Rect(p.Centre.Max.X, 0, p.Right.Min.X, p.Centre.Max.Y), 0, th.Line)
	}
	return p
}

// Narrow reports whether the window is so narrow that panels should save width.
func (th *Theme) Narrow(gtx C) bool { return th.window.X < gtx.Dp(1240) }
