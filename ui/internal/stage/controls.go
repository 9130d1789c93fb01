package stage

import (
	"image"
	"slices"

	"gioui.org/layout"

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
	views         kit.Menu
	taken         room
}

// room is what the controls took of the scene in the last frame, in pixels.
type room struct {
	bar    int
	slicer render.Inset
}

// narrowScene is the width, in dp, below which the controls save room.
const narrowScene = 640

// Controls floats the rig's buttons at the top right of all the room there is
// and, above three dimensions, the choice of axes and the sliders under them.
func (r *Rig) Controls(th *kit.Theme, step *solver.Step) layout.Widget {
	return func(gtx kit.C) kit.D {
		if step == nil {
			return kit.D{}
		}
		size, narrow := gtx.Constraints.Max, gtx.Constraints.Max.X < gtx.Dp(narrowScene)
		bar := kit.Measure(gtx, kit.Pad(12, 12, r.cameraBar(th, step, narrow)))
		bar.At(gtx, image.Pt(size.X-bar.Size.X, 0))
		taken := room{bar: bar.Size.X}
		if dimensions := step.Result.Problem.Dimensions(); dimensions > 3 {
			r.suit(dimensions)
			slicer := kit.Measure(gtx, kit.Pad(12, 0, r.slicer(th, step, narrow)))
			slicer.At(gtx, image.Pt(size.X-slicer.Size.X, gtx.Dp(52)))
			if narrow {
				taken.slicer.Top = slicer.Size.Y + gtx.Dp(12)
			} else {
				taken.slicer.Right = slicer.Size.X * 2 / 3 // a scene is slanted, and leaves its corner free
			}
		}
		if r.controls.taken != taken {
			r.controls.taken = taken
			kit.Redraw(gtx)
		}
		return kit.D{Size: size}
	}
}

// BarWidth is what the buttons at the top right take, with their margins, in pixels.
func (r *Rig) BarWidth() int { return r.controls.taken.bar }

// Inset is the margins of a scene that the rig's controls cover.
func (r *Rig) Inset(gtx kit.C, step *solver.Step) render.Inset {
	var inset render.Inset
	if step != nil && step.Result.Problem.Dimensions() > 3 {
		inset = r.controls.taken.slicer
	}
	inset.Top += gtx.Dp(40)
	return inset
}

func (r *Rig) cameraBar(th *kit.Theme, step *solver.Step, narrow bool) layout.Widget {
	c := &r.controls
	var buttons []layout.Widget
	if hasOverview(step) {
		buttons = append(buttons, th.Button(&c.overview, th.T("stage.overview")).Height(26).Pressed(r.Overview).
			Tip(th.T("stage.overview-tip")).Do(func() { r.SetOverview(!r.Overview) }).Layout)
	}
	names, chosen := []string{th.T("stage.3d"), th.T("stage.top"), th.T("stage.front"), th.T("stage.side")}, slices.Index(presets(), r.goal.Fit())
	choose := func(i int) { r.GlideTo(presets()[i]) }
	switch {
	case !solid(step):
	case narrow:
		buttons = append(buttons, th.Menu(&c.views, names[max(chosen, 0)], func() []kit.MenuItem { return kit.Choices(names, chosen, choose) }).
			Look(func(b kit.ButtonStyle) kit.ButtonStyle { return b.Height(26) }).End().Layout)
	default:
		for i, name := range names {
			buttons = append(buttons, th.Button(&c.presets[i], name).Height(26).Pressed(i == chosen).Do(func() { choose(i) }).Layout)
		}
	}
	tip := th.T("stage.fit-tip-flat")
	if solid(step) {
		tip = th.T("stage.fit-tip")
	}
	buttons = append(buttons, th.Button(&c.fit, th.T("stage.fit")).Height(26).Tip(tip).Do(func() { r.GlideTo(r.goal.Fit()) }).Layout)
	return th.Card(kit.Pad(3, 3, kit.Row(0, buttons...)))
}
