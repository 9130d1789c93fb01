// Package optimise is the Optimise view: the best packing that a search finds,
// live, and for the paper's evolutionary loop every string that it breeds.
package optimise

import (
	"cmp"
	"image"
	"math"
	"slices"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
)

// A method is one of the two ways to search, with its own panels.
type method interface {
	// update brings the method to this frame, and gives what it has to show.
	update(gtx kit.C) exhibit
	// begun reports whether there is a search, running or ended.
	begun() bool
	// status says in a title and a few lines how the search stands.
	status() layout.Widget
	controls() layout.Widget
	layoutRight(gtx kit.C) kit.D
	layoutBottom(gtx kit.C) kit.D
	shortcuts() []kit.Shortcut
}

// View is the state of the view.
type View struct {
	desk   *desk.Desk
	th     *kit.Theme
	auto   *autoPanels
	evolve *evolvePanels
	chosen int // index into methods

	choice kit.Segments
	scroll kit.Scroll
	seed   kit.WholeField
	scene  scene
}

// New returns the view of a desk.
func New(d *desk.Desk) *View {
	v := &View{desk: d, th: d.Theme, seed: kit.WholeField{Most: math.MaxInt32}, scene: scene{desk: d, th: d.Theme}}
	v.auto = &autoPanels{auto: newAuto(d), th: d.Theme, launch: v.launch}
	v.evolve = &evolvePanels{browser: browser{evolution: newEvolution(d)}, th: d.Theme, launch: v.launch}
	return v
}

func (v *View) method() method { return []method{v.auto, v.evolve}[v.chosen] }

// A launch gives the seed for a new search, and whether one can begin.
type launch func() (seed uint64, ready bool)

func (v *View) launch() (seed uint64, ready bool) {
	return uint64(v.seed.Value), v.seed.Valid() && v.desk.Problem().Copies() > 0
}

// choose shows a method. An evolution out of sight would never end, so it pauses.
func (v *View) choose(index int) {
	if v.chosen = index; v.method() != v.evolve && v.evolve.phase == running {
		v.evolve.toggle(0)
	}
}

// Picture is the scene as it was last drawn.
func (v *View) Picture() (*solver.Step, render.View, image.Point) { return v.scene.stage.Picture() }

// Layout draws the view.
func (v *View) Layout(gtx kit.C) kit.D {
	th, m, size := v.th, v.method(), gtx.Constraints.Max
	v.scene.show(cmp.Or(m.update(gtx), opening(v.desk)))
	left, right, bottom := unit.Dp(256), unit.Dp(344), unit.Dp(232)
	if th.Narrow(gtx) {
		right, bottom = 300, 204
	}
	if v.desk.Presenting {
		left, right = 0, 0
	}
	if !m.begun() {
		bottom = 0
	}
	outer := th.Panes(gtx, left, 0, 0)
	kit.In(gtx, outer.Left, th.Scroll(&v.scroll, kit.Pad(16, 8, v.setup())))
	kit.In(gtx, outer.Centre, func(gtx kit.C) kit.D {
		panes := th.Panes(gtx, 0, right, bottom)
		kit.In(gtx, panes.Centre, func(gtx kit.C) kit.D { return v.scene.layout(gtx, kit.If(v.desk.Presenting, m.status())) })
		kit.In(gtx, panes.Right, m.layoutRight)
		if v.desk.Presenting {
			panes.Bottom.Max.X -= gtx.Dp(20) // for the button that leaves
		}
		kit.In(gtx, panes.Bottom, kit.Pad(16, 6, m.layoutBottom))
		return kit.D{Size: gtx.Constraints.Max}
	})
	return kit.D{Size: size}
}

func (v *View) setup() layout.Widget {
	th := v.th
	labels := []string{th.T("optimise.auto"), th.T("optimise.evolve")}
	return kit.Column(12,
		th.Section(th.T("optimise.method"), nil, th.Segments(&v.choice, labels, v.chosen, v.choose)),
		v.method().controls(),
		th.WholeField(&v.seed, th.T("optimise.seed")),
	)
}

// Shortcuts are the keys of the method, the scene and the camera.
func (v *View) Shortcuts() []kit.Shortcut {
	return slices.Concat(v.method().shortcuts(), v.scene.shortcuts(),
		[]kit.Shortcut{kit.On(v.th.T("optimise.key-method"), func() { v.choose(1 - v.chosen) }, kit.Plain("E"))})
}
