package kit

import (
	"image"
	"image/color"

	"gioui.org/io/event"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/op/clip"
	"gioui.org/op/paint"
	"gioui.org/unit"

	"orthopack/ui/internal/ink"
)

// Radius is that of the corners of controls.
const Radius unit.Dp = 6

// Fill paints a rectangle with corners of the given radius.
func Fill(gtx C, r image.Rectangle, radius unit.Dp, c color.NRGBA) {
	if radius == 0 {
		paint.FillShape(gtx.Ops, c, clip.Rect(r).Op())
		return
	}
	paintRounded(gtx, r, ink.Shape{Radius: gtx.Dp(radius), Color: c})
}

// Stroke paints a line of the given width along the inside of a rectangle's edge.
func Stroke(gtx C, r image.Rectangle, radius, width unit.Dp, c color.NRGBA) {
	paintRounded(gtx, r, ink.Shape{Radius: gtx.Dp(radius), Edge: max(gtx.Dp(width), 1), Color: c})
}

// paintRounded gives a shape the size of r. Of a tall one only the top and the
// bottom are pictures.
func paintRounded(gtx C, r image.Rectangle, s ink.Shape) {
	if r.Empty() {
		return
	}
	s.Size, s.Radius = r.Size(), min(s.Radius, r.Dx()/2, r.Dy()/2)
	end := max(s.Radius, s.Edge)
	if r.Dy() <= max(gtx.Dp(48), 2*end) {
		stamp(gtx, r.Min, s.Picture())
		return
	}
	s.Size.Y = 2 * end
	body := image.Rect(r.Min.X, r.Min.Y+end, r.Max.X, r.Max.Y-end)
	for _, part := range [][2]int{{r.Min.Y, r.Min.Y}, {body.Max.Y, body.Max.Y - end}} {
		area := clip.Rect(image.Rect(r.Min.X, part[0], r.Max.X, part[0]+end)).Push(gtx.Ops)
		stamp(gtx, image.Pt(r.Min.X, part[1]), s.Picture())
		area.Pop()
	}
	if s.Edge > 0 {
		Fill(gtx, image.Rect(body.Max.X-s.Edge, body.Min.Y, body.Max.X, body.Max.Y), 0, s.Color)
		body.Max.X = body.Min.X + s.Edge
	}
	Fill(gtx, body, 0, s.Color)
}

// Plate paints a filled rectangle with a hairline around it.
func Plate(gtx C, r image.Rectangle, radius unit.Dp, fill, edge color.NRGBA) {
	Fill(gtx, r, radius, edge)
	Fill(gtx, r.Inset(Hairline(gtx)), max(radius-1, 0), fill)
}

// Hairline is the width of a thin line in pixels.
func Hairline(gtx C) int { return max(gtx.Dp(1), 1) }

// Rule is a hairline across all the width there is.
func (th *Theme) Rule(gtx C) D {
	size := image.Pt(gtx.Constraints.Max.X, Hairline(gtx))
	Fill(gtx, image.Rectangle{Max: size}, 0, th.Line)
	return D{Size: size}
}

// FocusRing marks the rectangle of the control that has the keyboard's focus.
func (th *Theme) FocusRing(gtx C, r image.Rectangle, radius unit.Dp) {
	Stroke(gtx, r, radius, 2, th.Accent)
}

// Box puts a rounded background behind a widget.
func Box(fill color.NRGBA, w layout.Widget) layout.Widget {
	return func(gtx C) D {
		d := record(gtx, w)
		Fill(gtx, image.Rectangle{Max: d.Size}, Radius, fill)
		d.At(gtx, image.Point{})
		return D{Size: d.Size}
	}
}

// Note floats a widget above the rest, on a plate with a slight shadow.
func (th *Theme) Note(w layout.Widget) layout.Widget {
	return func(gtx C) D {
		d := record(gtx, w)
		r := image.Rectangle{Max: d.Size}
		Fill(gtx, r.Inset(-gtx.Dp(1)).Add(image.Pt(0, gtx.Dp(1))), 9, color.NRGBA{A: 0x14})
		Plate(gtx, r, 8, th.Raised, Mix(th.Line, th.Border, 0.5))
		d.At(gtx, image.Point{})
		return D{Size: d.Size}
	}
}

// Card is a Note that keeps the pointer from what lies under it.
func (th *Theme) Card(w layout.Widget) layout.Widget {
	return func(gtx C) D {
		d := record(gtx, th.Note(w))
		area := clip.Rect{Max: d.Size}.Push(gtx.Ops)
		event.Op(gtx.Ops, th)
		area.Pop()
		d.At(gtx, image.Point{})
		return D{Size: d.Size}
	}
}

// Progress is a thin bar of all the width there is, filled to a share.
func (th *Theme) Progress(share float64) layout.Widget {
	return func(gtx C) D {
		r := image.Rect(0, 0, gtx.Constraints.Max.X, gtx.Dp(4))
		Fill(gtx, r, 2, th.Well)
		Fill(gtx, image.Rect(0, 0, int(float64(r.Dx())*min(max(share, 0), 1)), r.Dy()), 2, th.Accent)
		return D{Size: r.Size()}
	}
}

// Picture shows an image pixel for pixel.
func Picture(gtx C, picture paint.ImageOp) D {
	defer clip.Rect{Max: picture.Size()}.Push(gtx.Ops).Pop()
	picture.Filter = paint.FilterNearest // spares the making of mipmaps
	picture.Add(gtx.Ops)
	paint.PaintOp{}.Add(gtx.Ops)
	return D{Size: picture.Size()}
}

// stamp shows a picture with its top left corner at a point.
func stamp(gtx C, at image.Point, picture paint.ImageOp) {
	defer op.Offset(at).Push(gtx.Ops).Pop()
	Picture(gtx, picture)
}
