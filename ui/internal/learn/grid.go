package learn

import (
	"image"

	"gioui.org/unit"

	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

// scaleRoom is roughly what the scales of a picture add to its width and height.
const scaleRoom unit.Dp = 64

// A grid is the arrangement of a page's pictures.
type grid struct {
	room           image.Rectangle
	count, columns int
	// shape is the width of a picture over its height, of which the share
	// headroom is kept for an item that is tried above the container.
	shape, headroom float64
}

// arrange finds the number of columns that draws the cells largest. Where
// there is little in it, they stand side by side.
func arrange(gtx kit.C, cells []cell) grid {
	g := grid{room: image.Rectangle{Max: gtx.Constraints.Max}, count: len(cells), columns: 1}
	if g.count == 1 {
		return g
	}
	g.room.Min.Y = gtx.Dp(44) // for the camera's buttons
	around := gtx.Dp(scaleRoom + 24)
	if cells[0].under != nil {
		around += gtx.Dp(72)
	}
	for _, c := range cells {
		g.headroom = max(g.headroom, overhang(c.Step))
	}
	g.shape = proportion(cells[0].Step) * (1 - g.headroom)
	best := 0.0
	for columns := g.count; columns > 0; columns-- {
		rows := (g.count + columns - 1) / columns
		height := min(float64(g.room.Dx()/columns-gtx.Dp(scaleRoom))/g.shape, float64(g.room.Dy()/rows-around))
		if height > best*1.2 {
			g.columns, best = columns, height
		}
	}
	return g
}

// cell is the rectangle of a picture. A last row that is not full is centred.
func (g grid) cell(i int) image.Rectangle {
	rows, row := (g.count+g.columns-1)/g.columns, i/g.columns
	size := image.Pt(g.room.Dx()/g.columns, g.room.Dy()/rows)
	vacant := max((row+1)*g.columns-g.count, 0)
	return image.Rectangle{Max: size}.Add(g.room.Min).Add(image.Pt(i%g.columns*size.X+vacant*size.X/2, row*size.Y))
}

// hug cuts the height that a picture does not need off its rectangle, so that
// caption and string stay close to it, and gives the headroom in pixels.
func (g grid) hug(gtx kit.C, r image.Rectangle) (image.Rectangle, int) {
	scales := gtx.Dp(scaleRoom)
	if spare := r.Dy() - int(float64(r.Dx()-scales)/g.shape) - scales - gtx.Dp(20); spare > 0 {
		r.Min.Y, r.Max.Y = r.Min.Y+spare/2, r.Max.Y-spare/2
	}
	return r, int(float64(r.Dy()-scales) * g.headroom)
}

// proportion is roughly the width of a step's picture over its height.
func proportion(step *solver.Step) float64 {
	size := step.Result.Problem.Containers[step.Slot.Type].Size
	switch len(size) {
	case 1:
		return 4
	case 2:
		return min(max(size[0].Float()/size[1].Float(), 0.25), 4)
	}
	x, y, z := size[0].Float(), size[1].Float(), size[2].Float()
	return min(max((0.8*x+0.6*y)/(0.25*x+0.35*y+0.9*z), 0.5), 2)
}

// overhang is the share of a flat picture's height, up to a half, that the
// item being tried takes above the container.
func overhang(step *solver.Step) float64 {
	if step.Phase != solver.Try || len(step.Checks) == 0 || len(step.Checks[len(step.Checks)-1].Position) != 2 {
		return 0
	}
	top := step.Checks[len(step.Checks)-1].Position[1] + step.Size[1]
	return min(max(1-step.Result.Problem.Containers[step.Slot.Type].Size[1].Float()/top.Float(), 0), 0.5)
}
