package kit

import (
	"image"

	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/op/clip"
	"gioui.org/unit"
)

// C is short for the argument of every layout function.
type C = layout.Context

// D is short for the result of every layout function.
type D = layout.Dimensions

// Column stacks widgets from the top with a gap between them, each as wide as
// the column. A widget that is nil or has no height takes no gap.
func Column(gap unit.Dp, widgets ...layout.Widget) layout.Widget {
	return func(gtx C) D {
		width, y := gtx.Constraints.Max.X, 0
		for _, w := range widgets {
			if w == nil {
				continue
			}
			top := y
			if y > 0 {
				top += gtx.Dp(gap)
			}
			child := gtx
			child.Constraints = layout.Constraints{Min: image.Pt(width, 0), Max: image.Pt(width, max(gtx.Constraints.Max.Y-top, 0))}
			if h := At(child, image.Pt(0, top), w).Size.Y; h > 0 {
				y = top + h
			}
		}
		return D{Size: gtx.Constraints.Constrain(image.Pt(width, y))}
	}
}

// Row sets widgets side by side with a gap between them, centred vertically.
// It is as wide as they are. Nil widgets are passed over.
func Row(gap unit.Dp, widgets ...layout.Widget) layout.Widget { return flow(gap, false, widgets) }

// Wrap is a Row that goes on in a new line when it runs out of width.
func Wrap(gap unit.Dp, widgets ...layout.Widget) layout.Widget { return flow(gap, true, widgets) }

func flow(gap unit.Dp, wrap bool, widgets []layout.Widget) layout.Widget {
	return func(gtx C) D {
		var (
			line        []Drawn
			size        image.Point
			x, y, depth int
		)
		flush := func() {
			left := 0
			for _, d := range line {
				d.At(gtx, image.Pt(left, y+(depth-d.Size.Y)/2))
				left += d.Size.X + gtx.Dp(gap)
			}
			size = image.Pt(max(size.X, left-gtx.Dp(gap)), y+depth)
			line, x, y, depth = line[:0], 0, y+depth+gtx.Dp(gap), 0
		}
		for _, w := range widgets {
			if w == nil {
				continue
			}
			child := gtx
			if !wrap {
				child.Constraints.Max.X = max(child.Constraints.Max.X-x, 0)
			}
			d := Measure(child, w)
			if d.Size.X == 0 {
				continue
			}
			if wrap && len(line) > 0 && x+d.Size.X > gtx.Constraints.Max.X {
				flush()
			}
			line, x, depth = append(line, d), x+d.Size.X+gtx.Dp(gap), max(depth, d.Size.Y)
		}
		flush()
		return D{Size: size}
	}
}

// Ends fills a line: right takes the room it needs at the right end, and left
// gets the rest. Right may be nil.
func Ends(left, right layout.Widget) layout.Widget {
	return func(gtx C) D {
		children := []layout.FlexChild{layout.Flexed(1, func(gtx C) D {
			gtx.Constraints.Min.Y = 0
			return D{Size: image.Pt(gtx.Constraints.Max.X, left(gtx).Size.Y)}
		})}
		if right != nil {
			children = append(children, layout.Rigid(Space(8)), layout.Rigid(Loose(right)))
		}
		gtx.Constraints.Min.Y = 0
		return layout.Flex{Alignment: layout.Middle}.Layout(gtx, children...)
	}
}

// Pad puts room around a widget: x at its sides, y above and below.
func Pad(x, y unit.Dp, w layout.Widget) layout.Widget {
	return func(gtx C) D { return layout.Inset{Left: x, Right: x, Top: y, Bottom: y}.Layout(gtx, w) }
}

// Space is an empty square.
func Space(side unit.Dp) layout.Widget {
	return func(gtx C) D { return D{Size: image.Pt(gtx.Dp(side), gtx.Dp(side))} }
}

// Loose lets a widget be as small as it likes.
func Loose(w layout.Widget) layout.Widget {
	return func(gtx C) D {
		gtx.Constraints.Min = image.Point{}
		return w(gtx)
	}
}

// Width gives a widget exactly the width, as far as there is room.
func Width(width unit.Dp, w layout.Widget) layout.Widget {
	return func(gtx C) D {
		x := min(gtx.Dp(width), gtx.Constraints.Max.X)
		gtx.Constraints.Min.X, gtx.Constraints.Max.X = x, x
		return D{Size: image.Pt(x, w(gtx).Size.Y)}
	}
}

// Height makes a strip of the height and of all the width there is, with the
// widget in its middle.
func Height(height unit.Dp, w layout.Widget) layout.Widget {
	return func(gtx C) D {
		size := image.Pt(gtx.Constraints.Max.X, gtx.Dp(height))
		gtx.Constraints = layout.Constraints{Min: image.Pt(size.X, 0), Max: size}
		d := record(gtx, w)
		d.At(gtx, image.Pt(0, (size.Y-d.Size.Y)/2))
		return D{Size: size}
	}
}

// Align puts a widget at a side, a corner or the centre of all the room there is.
func Align(where layout.Direction, w layout.Widget) layout.Widget {
	return func(gtx C) D {
		gtx.Constraints.Min = gtx.Constraints.Max
		return where.Layout(gtx, Loose(w))
	}
}

// If returns the widget if it is to be shown, and otherwise nil, which Row,
// Wrap and Column pass over.
func If(shown bool, w layout.Widget) layout.Widget {
	if shown {
		return w
	}
	return nil
}

// At lays a widget out at an offset.
func At(gtx C, at image.Point, w layout.Widget) D {
	defer op.Offset(at).Push(gtx.Ops).Pop()
	return w(gtx)
}

// In lays a widget out to fill a rectangle, and clips it to that.
func In(gtx C, r image.Rectangle, w layout.Widget) {
	if r.Empty() {
		return
	}
	defer clip.Rect(r).Push(gtx.Ops).Pop()
	gtx.Constraints = layout.Exact(r.Size())
	At(gtx, r.Min, w)
}

// Drawn is a widget that has been laid out but not yet put anywhere.
type Drawn struct {
	Size image.Point
	call op.CallOp
}

// Measure lays a widget out as small as it likes.
func Measure(gtx C, w layout.Widget) Drawn { return record(gtx, Loose(w)) }

func record(gtx C, w layout.Widget) Drawn {
	macro := op.Record(gtx.Ops)
	size := w(gtx).Size
	return Drawn{size, macro.Stop()}
}

// At shows the widget at an offset.
func (d Drawn) At(gtx C, at image.Point) {
	defer op.Offset(at).Push(gtx.Ops).Pop()
	d.call.Add(gtx.Ops)
}

// Centre shows the widget in the middle of a rectangle.
func (d Drawn) Centre(gtx C, r image.Rectangle) {
	d.At(gtx, r.Min.Add(r.Size().Sub(d.Size).Div(2)))
}
