package learn

import (
	"image"
	"time"

	"gioui.org/layout"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/stage"
)

// scenes is the state of the pictures of a screen, which share one camera.
type scenes struct {
	rig    stage.Rig
	stages [3]stage.Stage
	// first is the step of the first picture, as last drawn, and controlled
	// that which the camera's controls are offered for.
	first, controlled *solver.Step
}

// A cell is one picture, with a caption above it and a widget below it.
type cell struct {
	practice.Picture
	hover, selected render.Target
	rewind          float64
	caption         string
	under           layout.Widget
	// overview lets the user see all containers at once.
	overview bool
}

// pointed gives the candidate of a step that the pointer is over in the first
// picture, or -1, and whether it has been clicked.
func (s *scenes) pointed(gtx kit.C, step *solver.Step) (k int, clicked bool) {
	target, clicked := s.stages[0].Update(gtx, &s.rig)
	if !clicked {
		target = s.stages[0].Hover(s.first)
	}
	if target.Kind != render.CandidateTarget || s.first == nil || len(s.first.Candidates) != len(step.Candidates) {
		return -1, false
	}
	return target.Index, clicked
}

func (s *scenes) shortcuts(th *kit.Theme) []kit.Shortcut { return s.rig.Shortcuts(th, s.controlled) }

// alone is a step whose rig offers no overview: that would show where items go.
func alone(step *solver.Step) *solver.Step {
	result, lone := *step.Result, *step
	result.Containers, lone.Result = nil, &result
	return &lone
}

// pictures fills all the room there is with cells.
func (v *View) pictures(cells ...cell) layout.Widget {
	return func(gtx kit.C) kit.D {
		s, size := &v.scenes, gtx.Constraints.Max
		if s.first, s.controlled = cells[0].Step, cells[0].Step; !cells[0].overview {
			s.controlled, s.rig.Overview = alone(s.first), false
		}
		kit.Fill(gtx, image.Rectangle{Max: size}, 0, v.th.Scene)
		g := arrange(gtx, cells)
		for i, c := range cells {
			kit.In(gtx, g.cell(i), func(gtx kit.C) kit.D { return v.layoutCell(gtx, &s.stages[i], c, g) })
		}
		s.rig.Controls(v.th, s.controlled)(gtx)
		return kit.D{Size: size}
	}
}

func (v *View) layoutCell(gtx kit.C, st *stage.Stage, c cell, g grid) kit.D {
	th, size, only := v.th, gtx.Constraints.Max, g.count == 1
	room := gtx
	if only {
		room.Constraints.Max.X -= v.scenes.rig.BarWidth()
	}
	caption := kit.Measure(room, kit.Pad(16, 0, th.Paragraph(c.caption).Size(15).Bold().Centred().Layout))
	var under kit.Drawn
	if c.under != nil {
		under = kit.Measure(gtx, kit.Pad(16, 10, c.under))
	}
	scene := image.Rect(0, caption.Size.Y, size.X, size.Y-under.Size.Y)
	view := render.View{Layers: c.Layers, Marks: c.Marks, Hover: c.hover, Selected: c.selected, Rewind: c.rewind}
	if only {
		view.Inset = v.scenes.rig.Inset(gtx, c.Step)
		view.Inset.Right = max(view.Inset.Right, gtx.Dp(24))
		scene.Min.Y = 0
	} else {
		scene, view.Inset.Top = g.hug(gtx, scene)
	}
	hover := st.Hover(c.Step)
	if view.Hover.Kind == render.NoTarget {
		view.Hover = hover
	}
	if hover.Kind == render.PlacementTarget {
		about := narrate.DescribePlacement(c.Step.Result, hover.Index, th.Language)
		th.Tip(about.Headline + ". " + about.Detail)
	}
	kit.In(gtx, scene, func(gtx kit.C) kit.D { return st.Layout(gtx, th, &v.scenes.rig, c.Step, view) })
	if only {
		caption.At(gtx, image.Pt(gtx.Dp(4), gtx.Dp(18)))
	} else {
		caption.Centre(gtx, image.Rect(0, scene.Min.Y-caption.Size.Y, size.X, scene.Min.Y))
	}
	under.At(gtx, image.Pt((size.X-under.Size.X)/2, scene.Max.Y))
	return kit.D{Size: size}
}

// waiting stands in for the pictures while there are none: they are being
// worked out, or err says why not.
func (v *View) waiting(words string) layout.Widget {
	return func(gtx kit.C) kit.D {
		v.scenes.first, v.scenes.controlled = nil, nil
		kit.Fill(gtx, image.Rectangle{Max: gtx.Constraints.Max}, 0, v.th.Scene)
		return kit.Align(layout.Center, kit.Width(360, v.th.Paragraph(words).Size(15).Muted().Centred().Layout))(gtx)
	}
}

// An entrance plays the movement of a step once, as its picture comes in.
type entrance struct {
	since time.Time // zero until the first frame
}

func (e *entrance) rewind(gtx kit.C) float64 {
	const length = 600 * time.Millisecond
	if e.since.IsZero() {
		e.since = gtx.Now
	}
	elapsed := gtx.Now.Sub(e.since)
	if elapsed >= length {
		return 0
	}
	kit.Redraw(gtx)
	return 1 - float64(elapsed)/float64(length)
}
