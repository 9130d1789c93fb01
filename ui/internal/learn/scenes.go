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
	// first is the step of the first picture, as last drawn.
	first *solver.Step
}

// A cell is one picture, with a caption above it and a widget below it.
type cell struct {
	practice.Picture
	hover, selected render.Target
	rewind          float64
	caption         string
	under           layout.Widget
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

func (s *scenes) shortcuts(th *kit.Theme) []kit.Shortcut { return s.rig.Shortcuts(th, alone(s.first)) }

// alone is a step whose rig offers no overview: that would show where items go.
func alone(step *solver.Step) *solver.Step {
	if step == nil {
		return nil
	}
	result, lone := *step.Result, *step
	result.Containers, lone.Result = nil, &result
	return &lone
}

// pictures fills all the room there is with cells, side by side or one above
// another, whichever draws them larger.
func (v *View) pictures(cells ...cell) layout.Widget {
	return func(gtx kit.C) kit.D {
		s, size, n := &v.scenes, gtx.Constraints.Max, len(cells)
		s.first = cells[0].Step
		kit.Fill(gtx, image.Rectangle{Max: size}, 0, v.th.Scene)
		top := 0
		if n > 1 {
			top = gtx.Dp(40) // for the camera's buttons
		}
		room, across := size.Sub(image.Pt(0, top)), true
		if shape := proportion(s.first); n > 1 {
			extra := float64(gtx.Dp(130))
			fit := func(x, y int) float64 { return min(float64(x-gtx.Dp(70))/shape, float64(y)-extra) }
			across = fit(room.X/n, room.Y)*1.25 >= fit(room.X, room.Y/n)
		}
		for i, c := range cells {
			r := image.Rect(0, top+room.Y*i/n, room.X, top+room.Y*(i+1)/n)
			if across {
				r = image.Rect(room.X*i/n, top, room.X*(i+1)/n, size.Y)
			}
			kit.In(gtx, r, func(gtx kit.C) kit.D { return v.layoutCell(gtx, &s.stages[i], c, n == 1) })
		}
		s.rig.Controls(v.th, alone(s.first))(gtx)
		return kit.D{Size: size}
	}
}

// proportion is roughly the width of a step's picture over its height.
func proportion(step *solver.Step) float64 {
	if step == nil {
		return 1
	}
	size := step.Result.Problem.Containers[step.Slot.Type].Size
	switch {
	case len(size) == 1:
		return 4
	case len(size) == 2:
		return min(max(size[0].Float()/size[1].Float(), 0.25), 4)
	}
	return min(max((0.8*size[0].Float()+0.6*size[1].Float())/(0.25*size[0].Float()+0.35*size[1].Float()+0.9*size[2].Float()), 0.5), 2)
}

func (v *View) layoutCell(gtx kit.C, st *stage.Stage, c cell, only bool) kit.D {
	th, size := v.th, gtx.Constraints.Max
	caption := kit.Measure(gtx, kit.Pad(16, 0, th.Paragraph(c.caption).Size(15).Bold().Centred().Layout))
	var under kit.Drawn
	if c.under != nil {
		under = kit.Measure(gtx, kit.Pad(16, 10, c.under))
	}
	scene := image.Rect(0, caption.Size.Y, size.X, size.Y-under.Size.Y)
	view := render.View{Layers: c.Layers, Marks: c.Marks, Hover: c.hover, Selected: c.selected, Rewind: c.rewind}
	if only {
		view.Inset = v.scenes.rig.Inset(gtx, c.Step)
		scene.Min.Y = 0
	} else if spare := scene.Dy() - int(float64(size.X)/proportion(c.Step)) - gtx.Dp(48); spare > 0 {
		// In a tall cell the caption and the string stay close to the picture.
		scene.Min.Y, scene.Max.Y = scene.Min.Y+spare/2, scene.Max.Y-spare/2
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
		v.scenes.first = nil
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
