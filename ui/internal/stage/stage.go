// Package stage shows the scene of a step in the window, and lets the user
// turn it, point at it and move through time.
package stage

import (
	"image"
	"math"
	"reflect"

	"gioui.org/f32"
	"gioui.org/io/event"
	"gioui.org/io/pointer"
	"gioui.org/op/clip"
	"gioui.org/op/paint"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

// Stage is the state of one scene. The zero value is ready for use.
type Stage struct {
	renderer render.Renderer
	frame    *render.Frame
	picture  paint.ImageOp
	drawn    subject

	pointer        f32.Point
	inside         bool
	pressed        f32.Point // where the button went down
	down, dragging bool
}

// subject is all that a picture depends on.
type subject struct {
	step *solver.Step
	view render.View
	size image.Point
}

// Update moves the rig's camera as the user drags and scrolls, and returns
// what was clicked, if anything: the zero Target for the background. Call it
// before Layout.
func (s *Stage) Update(gtx kit.C, rig *Rig) (target render.Target, clicked bool) {
	filter := pointer.Filter{
		Target:  s,
		Kinds:   pointer.Enter | pointer.Leave | pointer.Move | pointer.Press | pointer.Drag | pointer.Release | pointer.Scroll | pointer.Cancel,
		ScrollY: pointer.ScrollRange{Min: math.MinInt32, Max: math.MaxInt32},
	}
	for e := range kit.Events[pointer.Event](gtx, filter) {
		switch e.Kind {
		case pointer.Enter, pointer.Move:
			s.inside = true
		case pointer.Leave:
			s.inside = false
		case pointer.Cancel:
			s.inside, s.down, s.dragging = false, false, false
		case pointer.Press:
			s.pressed, s.down, s.inside = e.Position, true, true
		case pointer.Drag:
			s.drag(gtx, rig, e)
		case pointer.Release:
			if s.down && !s.dragging && s.frame != nil {
				target, clicked = s.frame.Pick(e.Position.Round()), true
			}
			s.down, s.dragging = false, false
		case pointer.Scroll:
			notches := min(max(float64(kit.Wheel(gtx, e.Scroll.Y))/float64(gtx.Dp(wheelPerZoom)), -3), 3)
			rig.set(rig.camera.Zoom(math.Pow(zoomStep, -notches), e.Position.Round(), s.drawn.size))
		}
		s.pointer = e.Position
	}
	if clicked {
		kit.Redraw(gtx)
	}
	return target, clicked
}

func (s *Stage) drag(gtx kit.C, rig *Rig, e pointer.Event) {
	way := e.Position.Sub(s.pressed)
	s.dragging = s.dragging || math.Hypot(float64(way.X), float64(way.Y)) > float64(gtx.Dp(4))
	if !s.dragging || s.drawn.step == nil {
		return
	}
	by := e.Position.Sub(s.pointer)
	if solid(s.drawn.step) && e.Buttons == pointer.ButtonPrimary && e.Modifiers == 0 {
		by = by.Div(gtx.Metric.PxPerDp)
		rig.set(rig.camera.Orbit(float64(by.X), float64(by.Y)))
	} else {
		rig.set(rig.camera.Pan(float64(by.X), float64(by.Y), s.drawn.size))
	}
}

// solid reports whether a step is drawn in 3D.
func solid(step *solver.Step) bool { return step.Result.Problem.Dimensions() >= 3 }

// Hover is what the pointer is over in the scene of the given step. A pick
// from the picture of another step would count in other lists, so there is none.
func (s *Stage) Hover(step *solver.Step) render.Target {
	if !s.inside || s.dragging || s.frame == nil || s.drawn.step != step {
		return render.Target{}
	}
	return s.frame.Pick(s.pointer.Round())
}

// Pointer is where the pointer is, if it is over the scene.
func (s *Stage) Pointer() (image.Point, bool) { return s.pointer.Round(), s.inside }

// Locate gives a pixel of the last picture at which a target is in sight.
func (s *Stage) Locate(target render.Target) (image.Point, bool) {
	if s.frame == nil {
		return image.Point{}, false
	}
	return s.frame.Locate(target)
}

// Picture is what was drawn last, for exporting the same as a file. The step
// is nil if nothing was.
func (s *Stage) Picture() (*solver.Step, render.View, image.Point) {
	view := s.drawn.view
	view.Hover, view.Rewind, view.Inset = render.Target{}, 0, render.Inset{}
	return s.drawn.step, view, s.drawn.size
}

// Layout fills all the room there is with the scene. It takes the camera, the
// axes and the slice from the rig, the colours, the language and the scale from
// the window, and the rest from view. The picture is remade only when it would
// differ. Step may be nil.
func (s *Stage) Layout(gtx kit.C, th *kit.Theme, rig *Rig, step *solver.Step, view render.View) kit.D {
	size := gtx.Constraints.Max
	s.Update(gtx, rig)
	defer clip.Rect{Max: size}.Push(gtx.Ops).Pop()
	if step == nil || size.X < 1 || size.Y < 1 {
		kit.Fill(gtx, image.Rectangle{Max: size}, 0, th.Scene)
		s.drawn, s.frame = subject{}, nil
		return kit.D{Size: size}
	}
	rig.apply(gtx, step, &view)
	view.Dark, view.Language, view.Scale = th.Dark(), th.Language, float64(gtx.Metric.PxPerDp)
	if step != s.drawn.step || size != s.drawn.size || !reflect.DeepEqual(view, s.drawn.view) {
		if step != s.drawn.step && s.inside {
			kit.Redraw(gtx) // something else may be under the pointer now
		}
		s.drawn = subject{step, view, size}
		s.frame = s.renderer.Draw(step, view, size)
		s.picture = paint.NewImageOp(s.frame.Image)
	}
	event.Op(gtx.Ops, s)
	kit.Name(gtx, size, th.T("stage.scene"))
	if s.dragging {
		pointer.CursorGrabbing.Add(gtx.Ops)
	} else if s.Hover(step).Kind != render.NoTarget {
		pointer.CursorPointer.Add(gtx.Ops)
	}
	kit.Picture(gtx, s.picture)
	return kit.D{Size: size}
}
