package optimise

import (
	"context"
	"image"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/export"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/stage"
)

const asideWidth = 280

// An exhibit is what the scene shows.
type exhibit struct {
	packing *solver.Result // nil while it is being decoded
	title   string
	found   bool // by a search, and so not yet in Step through
}

// opening is the packing of Step through, which stands in the scene until a
// search has found one.
func opening(d *desk.Desk) exhibit {
	run := d.Player.Run()
	switch {
	case d.Decoding().Running():
		return exhibit{title: d.Theme.T("optimise.decoding")}
	case run == nil:
		return exhibit{title: d.Theme.T("optimise.no-packing-yet")}
	case d.Work().Packing != nil:
		return exhibit{packing: run.Result(), title: d.Theme.T("optimise.open-packing")}
	}
	return exhibit{packing: run.Result(), title: d.Theme.T("optimise.line-one-pass")}
}

// scene shows a finished packing, and sends it on.
type scene struct {
	desk *desk.Desk
	th   *kit.Theme
	exhibit

	step      *solver.Step // the end of the packing, in one container
	container int
	loads     int  // the desk's count of loads that the rig was last reset for
	several   bool // whether the last packing had several containers
	rig       stage.Rig
	stage     stage.Stage

	send, save kit.Button
}

func (s *scene) show(e exhibit) {
	changed := e.packing != s.packing
	if s.exhibit = e; s.loads != s.desk.Loads() {
		s.loads, s.several, s.container = s.desk.Loads(), false, 0
		s.rig.Reset()
	}
	if changed && e.packing != nil && !s.several && len(e.packing.Containers) > 1 {
		s.several = true
		s.rig.SetOverview(true)
	}
	if changed {
		s.lookInto(s.container)
	}
}

// lookInto makes the step that shows the packing in one of its containers. A
// replay would also give the free space, but takes as long as a decode.
func (s *scene) lookInto(container int) {
	r := s.packing
	if r == nil {
		s.step = nil
		return
	}
	s.container = max(min(container, len(r.Containers)-1), 0)
	step := &solver.Step{
		Moment: solver.Moment{Index: r.Problem.Copies(), Phase: solver.Done},
		Result: r, Model: solver.Spaces, Replayed: true, Container: -1,
		Placements: r.Placements, Density: r.Density, Fill: r.Fill,
	}
	for axis := range r.Problem.Dimensions() {
		step.AxisOrder = append(step.AxisOrder, axis+1)
	}
	if len(r.Containers) > 0 {
		step.Container, step.Slot = s.container, stage.SlotOf(r, s.container)
	}
	s.step = step
}

// layout draws the scene, with the aside, if any, in its top left corner.
func (s *scene) layout(gtx kit.C, aside layout.Widget) kit.D {
	th := s.th
	if target, clicked := s.stage.Update(gtx, &s.rig); clicked && target.Kind == render.ContainerTarget {
		s.rig.SetOverview(false)
		s.lookInto(target.Index)
	}
	if s.step == nil {
		s.stage.Layout(gtx, th, &s.rig, nil, render.View{})
		return kit.Align(layout.Center, th.Text(s.title).Muted().Layout)(gtx)
	}
	footer := kit.Measure(gtx, kit.Pad(16, 10, kit.Ends(s.caption(), kit.Row(8,
		kit.If(s.found, th.Button(&s.save, th.T("optimise.save")).Outline().Tip(th.T("optimise.save-title")).Do(s.saveAs).Layout),
		kit.If(s.found, th.Button(&s.send, th.T("optimise.send")).Outline().Tip(th.T("optimise.send-tip")).Do(s.stepThrough).Layout)))))
	view := render.View{Inset: s.rig.Inset(gtx, s.step), Hover: s.stage.Hover(s.step)}
	view.Inset.Bottom = footer.Size.Y - gtx.Dp(8)
	if aside != nil {
		view.Inset.Left = gtx.Dp(asideWidth)
	}
	dims := s.stage.Layout(gtx, th, &s.rig, s.step, view)
	if aside != nil {
		kit.Align(layout.NW, kit.Width(asideWidth, kit.Pad(16, 14, aside)))(gtx)
	}
	if view.Hover.Kind == render.PlacementTarget {
		account := narrate.DescribePlacement(s.packing, view.Hover.Index, th.Language)
		th.Tip(account.Headline + "\n" + account.Detail)
	}
	s.rig.Controls(th, s.step)(gtx)
	footer.At(gtx, image.Pt(0, dims.Size.Y-footer.Size.Y))
	return dims
}

func (s *scene) caption() layout.Widget {
	th, r := s.th, s.packing
	figures := th.T("optimise.figures", narrate.Density(r.Density), text.Int(len(r.Placements)), text.Int(r.Problem.Copies()))
	if narrate.Priced(r.Problem) {
		figures = th.T("optimise.cost", text.Str(narrate.Cost(r))) + " · " + figures
	}
	if count := len(r.Containers); count > 1 && (s.rig.Overview || r.Problem.Dimensions() == 1) {
		figures = th.T("count.containers", text.Int(count)) + " · " + figures
	} else if count > 1 {
		figures = th.T("optimise.container-of", text.Int(s.container+1), text.Int(count)) + " · " + figures
	}
	return kit.Column(1, th.Text(s.title).Bold().Layout, th.Paragraph(figures).Size(12.5).Muted().Layout)
}

// stepThrough opens the packing in Step through, as a step to undo: a string
// with its model, so that every check can be seen, and any other as it is.
func (s *scene) stepThrough() {
	d, r := s.desk, s.packing
	if r.Model == "" {
		d.Adopt(r)
	} else {
		d.Player.Clear(true)
		d.Edit(r.Problem, "")
		d.SetOptions(solver.Options{Model: r.Model})
	}
	d.Tab = desk.StepTab
}

func (s *scene) saveAs() {
	d, r := s.desk, s.packing
	content := export.Content{Result: r, View: render.View{Language: s.th.Language}}
	request := desk.FileRequest{
		Title: s.th.T("optimise.save-title"), Save: true, Name: "packing.json",
		Kind: "JSON, CSV, XLSX, PDF", Extensions: []string{"json", "csv", "xlsx", "pdf"},
	}
	d.Choose(request, func(path string) {
		d.Write(path, func(ctx context.Context) error { return export.Write(ctx, path, content) })
	})
}

func (s *scene) shortcuts() []kit.Shortcut {
	if s.step == nil {
		return nil
	}
	th := s.th
	shortcuts := s.rig.Shortcuts(th, s.step)
	if s.found {
		shortcuts = append(shortcuts,
			kit.On(th.T("optimise.send-tip"), s.stepThrough, kit.Plain("T")),
			kit.On(th.T("optimise.save-title"), s.saveAs, kit.Plain("S")))
	}
	if len(s.packing.Containers) > 1 {
		shortcuts = append(shortcuts, kit.Shortcut{
			About: th.T("optimise.key-container"), Keys: []kit.Key{kit.Plain(","), kit.Plain(".")},
			Do: func(i int) { s.rig.Overview = false; s.lookInto(s.container + 2*i - 1) },
		})
	}
	return shortcuts
}
