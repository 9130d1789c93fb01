// Package step is the Step through view: the scene of one run between the
// problem and the decoder's state, above the placement string and the timeline.
package step

import (
	"image"

	"gioui.org/io/key"
	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/editor"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/stage"
)

// View is the state of the view and of its panels.
type View struct {
	desk *desk.Desk
	th   *kit.Theme
	// corner floats at the top left of the scene.
	corner func() layout.Widget

	// step is what this frame shows: the player's, or the same moment in the
	// container that the user has picked from the overview. It may be nil.
	step    *solver.Step
	told    *solver.Step // the player's, as it was when the frame began
	rewind  float64
	visit   visit
	loads   int // the desk's count of loads that the rig was last reset for
	focus   focus
	layers  render.Layers
	rig     stage.Rig
	stage   stage.Stage
	overlay overlay

	side      sidePanel
	problem   problemPanel
	editor    *editor.Editor
	decoder   decoderPanel
	strip     strip
	transport stage.Transport
}

// visit is a look into another container than the one in play. It lasts until
// the player moves.
type visit struct {
	from, step *solver.Step
}

// New returns the view of a desk. Corner makes what floats at the top left of the scene.
func New(d *desk.Desk, corner func() layout.Widget) *View {
	return &View{desk: d, th: d.Theme, corner: corner, editor: editor.New(d)}
}

// Picture is the scene as it was last drawn.
func (v *View) Picture() (*solver.Step, render.View, image.Point) { return v.stage.Picture() }

// Layout draws the view.
func (v *View) Layout(gtx kit.C) kit.D {
	v.update(gtx)
	if v.desk.Presenting {
		return v.layoutPresenting(gtx)
	}
	left, right := unit.Dp(256), unit.Dp(344)
	if v.th.Narrow(gtx) {
		right = 312
	}
	side := v.layoutSide
	if v.desk.Editing {
		side, left = v.editor.Layout, editor.Width
		if v.th.Narrow(gtx) {
			right = 0 // the scene needs the room more
		}
	}
	panes := v.th.Panes(gtx, left, right, 136)
	// The order of these calls is that of the Tab key.
	kit.In(gtx, panes.Left, side)
	kit.In(gtx, panes.Centre, v.layoutScene)
	kit.In(gtx, panes.Right, v.layoutDecoder)
	kit.In(gtx, panes.Bottom, kit.Pad(16, 6, kit.Column(10, v.layoutStrip, v.transport.Layout(v.th, v.desk.Player))))
	if v.step != v.currentStep() {
		kit.Redraw(gtx)
	}
	return kit.D{Size: gtx.Constraints.Max}
}

func (v *View) layoutPresenting(gtx kit.C) kit.D {
	panes := v.th.Panes(gtx, 0, 0, 164)
	kit.In(gtx, panes.Centre, v.layoutScene)
	kit.In(gtx, panes.Bottom, kit.Pad(24, 12, kit.Column(4, kit.Height(96, v.caption()), v.transport.Layout(v.th, v.desk.Player))))
	return kit.D{Size: gtx.Constraints.Max}
}

// update handles what the panels share: time, and what is pointed at.
func (v *View) update(gtx kit.C) {
	if loads := v.desk.Loads(); loads != v.loads {
		v.loads, v.focus = loads, focus{}
		v.rig.Reset()
	}
	v.editor.Update(gtx)
	if target, clicked := v.stage.Update(gtx, &v.rig); clicked && v.step != nil {
		v.click(target)
	}
	v.rewind = stage.Tick(gtx, v.desk.Player)
	v.step, v.told = v.currentStep(), v.desk.Player.Step()
	v.focus.follow(v.desk.Player.Run(), v.step)
	v.focus.hover = v.stage.Hover(v.step)
	v.updateProblem(gtx)
	v.updateTable(gtx)
	v.updateStrip(gtx)
}

func (v *View) currentStep() *solver.Step {
	step := v.desk.Player.Step()
	if step != nil && step == v.visit.from {
		return v.visit.step
	}
	v.visit = visit{}
	return step
}

func (v *View) click(target render.Target) {
	if target.Kind == render.ContainerTarget {
		v.lookInto(target.Index)
		return
	}
	v.focus.toggle(target)
	if item := v.focus.itemOf(target); item >= 0 && v.desk.Editing {
		v.editor.Select(editor.Place{Part: solver.PartItem, Index: item})
	}
}

// lookInto shows one of the used containers at the same moment.
func (v *View) lookInto(container int) {
	step := v.desk.Player.Step()
	if step == nil || container < 0 || container >= len(step.Result.Containers) {
		return
	}
	if v.rig.Overview {
		v.rig.SetOverview(false)
	}
	v.visit = visit{}
	if container != step.Container {
		v.visit = visit{step, v.desk.Player.Run().Look(step.Moment, stage.SlotOf(step.Result, container))}
	}
}

// Shortcuts are the keys of the timeline, the camera and the panels.
func (v *View) Shortcuts() []kit.Shortcut {
	th := v.th
	shortcuts := append(v.transport.Shortcuts(th, v.desk.Player), v.rig.Shortcuts(th, v.step)...)
	if v.step != nil && len(v.step.Result.Containers) > 1 {
		shortcuts = append(shortcuts, kit.Shortcut{
			About: th.T("step.key-container"), Keys: []kit.Key{kit.Plain(","), kit.Plain(".")},
			Do: func(i int) { v.lookInto(v.currentStep().Container + 2*i - 1) },
		})
	}
	shortcuts = append(shortcuts, v.editor.Shortcuts()...)
	return append(shortcuts,
		kit.On(th.T("step.key-model"), v.nextModel, kit.Plain("M")),
		kit.On(th.T("step.key-shuffle"), v.shuffle, kit.Plain("S")),
		kit.On(th.T("step.key-turn"), func() { v.turn(v.entryInHand()) }, kit.Plain("R")),
		kit.Shortcut{
			About: th.T("step.key-move"), Keys: []kit.Key{kit.Plain("<"), kit.Plain(">")},
			Do: func(i int) { v.move(v.entryInHand(), v.entryInHand()+2*i-1) },
		},
		kit.On(th.T("step.key-see-through"), func() {
			v.layers = v.layers.With(render.LayerSeeThrough, !v.layers.Shows(render.LayerSeeThrough))
		}, kit.Plain("X")),
		kit.On(th.T("step.key-deselect"), func() { v.focus.toggle(render.Target{}) }, kit.Plain(key.NameEscape)),
	)
}
