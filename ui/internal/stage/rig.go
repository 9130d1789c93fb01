package stage

import (
	"image"
	"slices"
	"time"

	"gioui.org/io/key"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

const (
	zoomStep     = 1.2
	glideTime    = 280 * time.Millisecond
	keyOrbitDp   = 24
	wheelPerZoom = 80 // dp of scrolling for one zoomStep
)

// A Rig is the way in which the user looks at a scene: the camera, and above
// three dimensions the axes and the slice. Several stages may share one. The
// zero value is the fitted default view.
type Rig struct {
	// Overview shows all containers instead of the one in play.
	Overview bool

	camera, from, goal render.Camera
	gliding            bool
	glideStart         time.Time // zero until the glide's first frame

	axes  [3]int
	slice solver.Vector // nil follows the current item

	controls controls
}

// Reset goes back to the default view, as for a new problem.
func (r *Rig) Reset() {
	r.set(render.Camera{})
	r.Overview, r.axes, r.slice = false, [3]int{}, nil
}

func (r *Rig) set(c render.Camera) { r.camera, r.goal, r.gliding = c, c, false }

// GlideTo moves the camera there, briefly animated.
func (r *Rig) GlideTo(c render.Camera) {
	r.from, r.goal, r.gliding, r.glideStart = r.camera, c, true, time.Time{}
}

// SetOverview switches between all containers and one, and fits the picture.
func (r *Rig) SetOverview(on bool) {
	r.Overview = on
	r.set(r.goal.Fit())
}

// apply brings the rig to the time of the frame, and puts it into a view.
func (r *Rig) apply(gtx kit.C, step *solver.Step, view *render.View) {
	if r.gliding {
		if r.glideStart.IsZero() {
			r.glideStart = gtx.Now
		}
		t := min(float64(gtx.Now.Sub(r.glideStart))/float64(glideTime), 1)
		r.camera, r.gliding = r.from.Towards(r.goal, t*t*(3-2*t)), t < 1
		kit.Redraw(gtx)
	}
	r.suit(step.Result.Problem.Dimensions())
	view.Camera, view.Axes, view.Slice = r.camera, r.axes, slices.Clone(r.slice)
	view.Overview = r.Overview && len(step.Result.Containers) > 1
}

// suit drops axes and a slice that belong to a problem of other dimensions.
func (r *Rig) suit(dimensions int) {
	if r.axes == [3]int{} || slices.Max(r.axes[:]) >= max(dimensions, 3) {
		r.axes = [3]int{0, 1, 2}
	}
	if len(r.slice) != dimensions {
		r.slice = nil
	}
}

// showAxis puts an axis of the problem in one of the three places. If it was
// in another, the two change places.
func (r *Rig) showAxis(place, axis int) {
	if other := slices.Index(r.axes[:], axis); other >= 0 {
		r.axes[other] = r.axes[place]
	}
	r.axes[place] = axis
}

// cut is where the picture of a step is sliced.
func (r *Rig) cut(step *solver.Step) solver.Vector {
	if r.slice != nil {
		return r.slice
	}
	return render.DefaultSlice(step)
}

func presets() []render.Camera {
	return []render.Camera{{}, render.TopCamera(), render.FrontCamera(), render.SideCamera()}
}

// Shortcuts are the keys of the camera, for the scene of a step.
func (r *Rig) Shortcuts(th *kit.Theme, step *solver.Step) []kit.Shortcut {
	if step == nil {
		return nil
	}
	// The camera does not depend on the picture's size, so any will do for keys.
	size := image.Pt(600, 600)
	arrows := []key.Name{key.NameLeftArrow, key.NameRightArrow, key.NameUpArrow, key.NameDownArrow}
	ways := [][2]float64{{-keyOrbitDp, 0}, {keyOrbitDp, 0}, {0, -keyOrbitDp}, {0, keyOrbitDp}}
	var orbit, pan []kit.Key
	for _, name := range arrows {
		orbit, pan = append(orbit, kit.Plain(name).Shift()), append(pan, kit.Ctrl(name))
	}
	shortcuts := []kit.Shortcut{
		kit.On(th.T("stage.key-fit"), func() { r.GlideTo(r.goal.Fit()) }, kit.Plain("F")),
		{About: th.T("stage.key-zoom"), Keys: []kit.Key{kit.Plain("-"), kit.Plain("+"), kit.Plain("=")}, Do: func(i int) {
			r.GlideTo(r.goal.Zoom([]float64{1 / zoomStep, zoomStep, zoomStep}[i], size.Div(2), size))
		}},
		{About: th.T("stage.key-pan"), Keys: pan, Do: func(i int) { r.GlideTo(r.goal.Pan(ways[i][0], ways[i][1], size)) }},
	}
	if solid(step) {
		shortcuts = append(shortcuts,
			kit.Shortcut{About: th.T("stage.key-orbit"), Keys: orbit, Do: func(i int) { r.GlideTo(r.goal.Orbit(ways[i][0], ways[i][1])) }},
			kit.Shortcut{
				About: th.T("stage.key-presets"), Keys: []kit.Key{kit.Plain("1"), kit.Plain("2"), kit.Plain("3"), kit.Plain("4")},
				Do: func(i int) { r.GlideTo(presets()[i]) },
			})
	}
	if hasOverview(step) {
		shortcuts = append(shortcuts, kit.On(th.T("stage.key-overview"), func() { r.SetOverview(!r.Overview) }, kit.Plain("O")))
	}
	return shortcuts
}

// hasOverview reports whether there is an overview apart from the usual picture.
func hasOverview(step *solver.Step) bool {
	return len(step.Result.Containers) > 1 && step.Result.Problem.Dimensions() > 1
}
