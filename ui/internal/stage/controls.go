package stage

import (
	"image"
	"slices"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

// controls is the state of the widgets that float over a scene.
type controls struct {
	presets       [4]kit.Button
	fit, overview kit.Button
	axes          [3]kit.Menu
	slices        [solver.MaxDimensions]kit.Slider
	follow        kit.Button
	barWidth      int
}

// Controls floats the rig's buttons at the top right of all the room there is
// and, above three dimensions, the choice of axes and the sliders under them.
func (r *Rig) Controls(th *kit.Theme, step *solver.Step) layout.Widget {
	return func(gtx kit.C) kit.D {
		if step == nil {
			return kit.D{}
		}
		bar := kit.Measure(gtx, kit.Pad(12, 12, r.cameraBar(th, step)))
		bar.At(gtx, image.Pt(gtx.Constraints.Max.X-bar.Size.X, 0))
		if r.controls.barWidth != bar.Size.X {
			r.controls.barWidth = bar.Size.X
			kit.Redraw(gtx)
		}
		if dimensions := step.Result.Problem.Dimensions(); dimensions > 3 {
			r.suit(dimensions)
			layout.Inset{Top: 52, Right: 12}.Layout(gtx, kit.Align(layout.NE, r.slicer(th, step)))
		}
		return kit.D{Size: gtx.Constraints.Max}
	}
}

// BarWidth is what the buttons at the top right take, with their margins, in pixels.
func (r *Rig) BarWidth() int { return r.controls.barWidth }

// Inset is the margins of a scene that the rig's controls cover.
func (r *Rig) Inset(gtx kit.C, step *solver.Step) render.Inset {
	inset := render.Inset{Top: gtx.Dp(40)}
	if step != nil && step.Result.Problem.Dimensions() > 3 {
		inset.Right = gtx.Dp(slicerWidth * 2 / 3)
	}
	return inset
}

func (r *Rig) cameraBar(th *kit.Theme, step *solver.Step) layout.Widget {
	c := &r.controls
	var buttons []layout.Widget
	if hasOverview(step) {
		buttons = append(buttons, th.Button(&c.overview, th.T("stage.overview")).Height(26).Pressed(r.Overview).
			Tip(th.T("stage.overview-tip")).Do(func() { r.SetOverview(!r.Overview) }).Layout)
	}
	if solid(step) {
		for i, name := range []string{th.T("stage.3d"), th.T("stage.top"), th.T("stage.front"), th.T("stage.side")} {
			camera := presets()[i]
			buttons = append(buttons, th.Button(&c.presets[i], name).Height(26).Pressed(r.goal.Fit() == camera).
				Do(func() { r.GlideTo(camera) }).Layout)
		}
	}
	tip := th.T("stage.fit-tip-flat")
	if solid(step) {
		tip = th.T("stage.fit-tip")
	}
	buttons = append(buttons, th.Button(&c.fit, th.T("stage.fit")).Height(26).Tip(tip).Do(func() { r.GlideTo(r.goal.Fit()) }).Layout)
	return th.Card(kit.Pad(3, 3, kit.Row(0, buttons...)))
}

const slicerWidth = 224

func (r *Rig) slicer(th *kit.Theme, step *solver.Step) layout.Widget {
	c, dimensions := &r.controls, step.Result.Problem.Dimensions()
	names := make([]string, dimensions)
	for axis := range names {
		names[axis] = solver.AxisName(axis, dimensions)
	}
	menus := make([]layout.Widget, len(r.axes))
	for place, axis := range r.axes {
		menus[place] = kit.Width(62, th.Select(&c.axes[place], names, axis, func(axis int) { r.showAxis(place, axis) }).End().Layout)
	}
	lines := []layout.Widget{th.Heading(th.T("stage.axes")).Layout, kit.Row(7, menus...)}
	for axis := range dimensions {
		if !slices.Contains(r.axes[:], axis) {
			lines = append(lines, r.sliceSlider(th, step, axis))
		}
	}
	lines = append(lines, th.Checkbox(&c.follow, th.T("stage.follow"), r.slice == nil, func(on bool) {
		if r.slice = slices.Clone(r.cut(step)); on {
			r.slice = nil
		}
	}))
	return kit.Width(slicerWidth, th.Card(kit.Pad(12, 10, kit.Column(6, lines...))))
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
