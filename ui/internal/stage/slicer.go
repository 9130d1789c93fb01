package stage

import (
	"slices"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

const slicerWidth = 224

// slicer chooses the three axes to show, and where to cut the others. Across a
// narrow scene it is low and wide, and otherwise a column.
func (r *Rig) slicer(th *kit.Theme, step *solver.Step, across bool) layout.Widget {
	c, dimensions := &r.controls, step.Result.Problem.Dimensions()
	names := make([]string, dimensions)
	for axis := range names {
		names[axis] = solver.AxisName(axis, dimensions)
	}
	menus := make([]layout.Widget, len(r.axes))
	for place, axis := range r.axes {
		menus[place] = kit.Width(62, th.Select(&c.axes[place], names, axis, func(axis int) { r.showAxis(place, axis) }).Layout)
	}
	var sliders []layout.Widget
	for axis := range dimensions {
		if !slices.Contains(r.axes[:], axis) {
			sliders = append(sliders, r.sliceSlider(th, step, axis))
		}
	}
	follow := th.Checkbox(&c.follow, th.T("stage.follow"), r.slice == nil, func(on bool) {
		if r.slice = slices.Clone(r.cut(step)); on {
			r.slice = nil
		}
	})
	if !across {
		return kit.Width(slicerWidth, th.Card(kit.Pad(12, 10,
			kit.Column(6, th.Heading(th.T("stage.axes")).Layout, kit.Row(7, menus...), kit.Column(6, sliders...), follow))))
	}
	lines := []layout.Widget{kit.Row(20, kit.Row(7, menus...), follow)}
	for line := range slices.Chunk(sliders, 3) {
		lines = append(lines, kit.Split(12, line...))
	}
	return th.Card(kit.Pad(12, 8, kit.Column(4, lines...)))
}

func (r *Rig) sliceSlider(th *kit.Theme, step *solver.Step, axis int) layout.Widget {
	length, at := reach(step, axis), r.cut(step)[axis]
	// The cut moves in round steps, of which there are 5 to 500.
	unit := solver.Decimal(1)
	for unit*50 <= length {
		unit *= 10
	}
	if unit > solver.One {
		unit /= 10
	}
	last := max((length-1)/unit, 1)
	name := text.Str(solver.AxisName(axis, step.Result.Problem.Dimensions()))
	slider := th.Slider(&r.controls.slices[axis], th.T("stage.slice", name), float64(at)/float64(last*unit), 1/float64(last), func(share float64) {
		r.slice = slices.Clone(r.cut(step))
		r.slice[axis] = solver.Decimal(share*float64(last)+0.5) * unit
	})
	return kit.Row(0, kit.Width(68, th.Text(th.T("stage.cut", name, text.Str(at.String()))).Layout), slider)
}

// reach is the length of the container in play along an axis, or of the
// packing where that is open.
func reach(step *solver.Step, axis int) solver.Decimal {
	if side := step.Result.Problem.Containers[step.Slot.Type].Size[axis]; side != solver.Open {
		return side
	}
	length := solver.Decimal(1)
	for _, p := range step.Result.Placements {
		length = max(length, p.Position[axis]+p.Size[axis])
	}
	return length
}
