package compare

import (
	"image"
	"slices"
	"strings"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/chart"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/stage"
)

// duelPage shows a duel: two scenes with one camera, above the reason why they
// differ and the timeline.
type duelPage struct {
	*duel
	th *kit.Theme

	loads     int // the desk's count of loads that the rig was last reset for
	rig       stage.Rig
	panels    [2]sidePanel
	strip     strip
	transport stage.Transport

	random, first, stop, again kit.Button
}

type sidePanel struct {
	stage stage.Stage
	model kit.Menu
}

const (
	captionHeight unit.Dp = 52  // of the two lines in the corner of each scene
	barsHeight    unit.Dp = 152 // of the bottom pane without the reason
)

func newDuelPage(d *desk.Desk) *duelPage {
	return &duelPage{duel: newDuel(d), th: d.Theme, transport: stage.Transport{ItemsOnly: true}}
}

func (p *duelPage) toolbar() layout.Widget {
	th := p.th
	return kit.Ends(th.Text(th.T("compare.duel-about")).Muted().Layout,
		th.Button(&p.random, th.T("compare.random")).Outline().Tip(th.T("compare.random-tip")).
			Enabled(p.desk.Problem().Copies() > 0).Do(p.shuffle).Layout)
}

func (p *duelPage) Layout(gtx kit.C) kit.D {
	if loads := p.desk.Loads(); loads != p.loads {
		p.loads = loads
		p.rig.Reset()
		p.rig.Overview = true // it takes effect where there are several containers
	}
	for side := range p.panels {
		// Both go before either is drawn, so that they get the same camera.
		if target, clicked := p.panels[side].stage.Update(gtx, &p.rig); clicked {
			p.follow(side, target)
		}
	}
	rewind := stage.Tick(gtx, p.timeline())
	if p.update(); p.steps[0] != p.timeline().Step() {
		rewind = 0
	}
	size, lead, terms := gtx.Constraints.Max, p.timeline().Step(), p.terms
	reasonHeight := gtx.Metric.PxToDp(kit.Measure(gtx, kit.Pad(16, 0, p.reason())).Size.Y)
	panes := p.th.Panes(gtx, 0, 0, barsHeight+reasonHeight)
	left, right := panes.Centre, panes.Centre
	left.Max.X = (size.X - kit.Hairline(gtx)) / 2
	right.Min.X = size.X - left.Max.X
	kit.Fill(gtx, image.Rect(left.Max.X, 0, right.Min.X, left.Max.Y), 0, p.th.Line)
	for side, area := range []image.Rectangle{left, right} {
		kit.In(gtx, area, func(gtx kit.C) kit.D { return p.layoutSide(gtx, side, rewind) })
	}
	if status := p.status(); status != nil {
		kit.In(gtx, panes.Centre, kit.Align(layout.Center, kit.Width(340, p.th.Card(kit.Pad(20, 16, status)))))
	}
	kit.In(gtx, panes.Bottom, kit.Pad(16, 8, kit.Column(4,
		kit.Height(32, p.headline()), kit.Height(reasonHeight, p.reason()), kit.Space(2), p.layoutStrip, p.transport.Layout(p.th, p.timeline()))))
	if lead != p.timeline().Step() || terms.models != p.models() {
		kit.Redraw(gtx)
	}
	return kit.D{Size: size}
}

func (p *duelPage) layoutSide(gtx kit.C, side int, rewind float64) kit.D {
	th, step, panel := p.th, p.steps[side], &p.panels[side]
	view := render.View{Inset: p.rig.Inset(gtx, step), Marks: p.marks(side), Selected: p.echo(side), Rewind: rewind}
	view.Inset.Bottom = gtx.Dp(captionHeight)
	if step != nil && step.Phase == solver.Done {
		view.Layers = view.Layers.With(render.LayerNodes, false)
	}
	if view.Hover = panel.stage.Hover(step); view.Hover.Kind == render.PlacementTarget {
		th.Tip(told(narrate.DescribePlacement(step.Result, view.Hover.Index, th.Language)))
	} else if view.Hover.Kind == render.CandidateTarget {
		th.Tip(told(narrate.DescribeCandidate(step, view.Hover.Index, th.Language)))
	}
	dims := panel.stage.Layout(gtx, th, &p.rig, step, view)
	room := gtx.Metric.PxToDp(dims.Size.X-side*p.rig.BarWidth()) - 16 // only the right side has the camera's bar
	kit.Pad(16, 12, kit.Align(layout.NW, kit.Width(min(228, room), p.modelMenu(side))))(gtx)
	if side == 1 {
		p.rig.Controls(th, step)(gtx)
	}
	if step != nil {
		kit.Pad(16, 10, kit.Align(layout.SW, p.caption(step)))(gtx)
	}
	return dims
}

func told(a narrate.Account) string { return a.Headline + "\n" + a.Detail }

func (p *duelPage) modelMenu(side int) layout.Widget {
	return stage.ModelSelect(p.th, &p.panels[side].model, p.models()[side], func(m solver.Model) { p.choose(side, m) }).Layout
}

// caption tells a side's decision, above the figures of its packing.
func (p *duelPage) caption(step *solver.Step) layout.Widget {
	th := p.th
	figures := th.T("compare.figures", narrate.Density(step.Density), text.Int(len(step.Placements)), text.Int(step.Result.Problem.Copies()))
	headline := narrate.Tell(step, th.Language).Headline
	if r := step.Result; step.Phase == solver.Done && r.Problem.Copies() > 0 {
		headline = th.T("count.containers", text.Int(len(r.Containers))) + " · " + th.T("compare.checks", text.Int(r.Checks), text.Str(chart.Number(float64(r.Checks))))
	}
	return kit.Column(2, th.Text(headline).Bold().Layout, th.Text(figures).Size(12.5).Muted().Layout)
}

// headline says where the models part, beside the button that goes there.
func (p *duelPage) headline() layout.Widget {
	th := p.th
	if p.outcome == nil {
		return kit.Space(0)
	}
	return kit.Row(12, th.Title(p.outcome.headline.In(th.Language)).Lines(1).Layout,
		kit.If(p.canJump(), th.Button(&p.first, th.T("compare.jump")).Primary().Height(28).Do(p.showFirst).Layout))
}

// reason says why the models part, or why they do not.
func (p *duelPage) reason() layout.Widget {
	var sentences []string
	if p.outcome != nil {
		for _, sentence := range p.outcome.why {
			sentences = append(sentences, sentence.In(p.th.Language))
		}
	}
	return p.th.Paragraph(strings.Join(sentences, " ")).Muted().Layout
}

// status stands over the scenes while there are no runs of the present terms.
func (p *duelPage) status() layout.Widget {
	th := p.th
	switch {
	case p.recording.Running():
		return kit.Column(12,
			kit.Ends(th.Text(th.T("compare.decoding")).Layout, th.Button(&p.stop, th.T("compare.stop")).Outline().Do(p.recording.Stop).Layout),
			th.Progress(p.recording.Progress()))
	case p.outcome == nil:
		return kit.Ends(th.Paragraph(th.T("compare.stopped")).Layout, th.Button(&p.again, th.T("compare.again")).Outline().Do(p.record).Layout)
	}
	return nil
}

func (p *duelPage) Shortcuts() []kit.Shortcut {
	th := p.th
	return slices.Concat(p.transport.Shortcuts(th, p.timeline()), p.rig.Shortcuts(th, p.steps[0]), []kit.Shortcut{
		kit.On(th.T("compare.key-jump"), p.showFirst, kit.Plain("D")),
		kit.On(th.T("compare.random"), p.shuffle, kit.Plain("S")),
		{About: th.T("compare.key-models"), Keys: []kit.Key{kit.Plain("N"), kit.Plain("M")}, Do: p.nextModel},
	})
}
