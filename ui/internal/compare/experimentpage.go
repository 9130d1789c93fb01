package compare

import (
	"math"
	"slices"

	"gioui.org/io/key"
	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/experiment"
	"orthopack/ui/internal/kit"
)

// experimentPage shows a trial: its setup at the left, and its results.
type experimentPage struct {
	*trial
	th *kit.Theme

	scroll                      kit.Scroll
	boxes                       []kit.Button
	runs, seed                  kit.WholeField
	growth, run, table, picture kit.Button
	results                     results
}

func newExperimentPage(d *desk.Desk) *experimentPage {
	p := &experimentPage{trial: newTrial(d), th: d.Theme, boxes: make([]kit.Button, len(solver.Models()))}
	p.runs = kit.WholeField{Value: p.setup.Runs, Least: 1, Most: experiment.MaxRuns}
	p.seed = kit.WholeField{Most: math.MaxInt32}
	return p
}

func (p *experimentPage) toolbar() layout.Widget {
	th, r := p.th, p.report()
	about := th.T("compare.experiment-about")
	if r != nil {
		about = r.Summary(th.Language)
	}
	if r != nil && r.Stopped {
		about = th.T("compare.stopped-early", text.Str(about))
	}
	ready := r != nil && r.Runs > 0 && !p.task.Running()
	return kit.Ends(th.Text(about).Muted().Layout, kit.Row(8,
		th.Button(&p.table, th.T("compare.csv")).Outline().Tip(th.T("compare.export-table")).Enabled(ready).Do(p.exportTable).Layout,
		th.Button(&p.picture, th.T("compare.picture")).Outline().Tip(th.T("compare.export-picture")).Enabled(ready).Do(p.exportPicture).Layout))
}

func (p *experimentPage) Layout(gtx kit.C) kit.D {
	left := unit.Dp(256)
	switch {
	case p.desk.Presenting:
		left = 0
	case p.th.Narrow(gtx):
		left = 228
	}
	if runs, seed := p.runs.Entered(gtx), p.seed.Entered(gtx); (runs || seed) && !p.task.Running() {
		p.toggle()
	}
	panes := p.th.Panes(gtx, left, 0, 0)
	kit.In(gtx, panes.Left, p.th.Scroll(&p.scroll, kit.Pad(16, 8, p.setupPanel())))
	kit.Fill(gtx, panes.Centre, 0, p.th.Scene)
	kit.In(gtx, panes.Centre, p.layoutResults)
	return kit.D{Size: gtx.Constraints.Max}
}

// obstacle says what keeps the experiment from running, or is empty.
func (p *experimentPage) obstacle() string {
	switch {
	case p.desk.Problem().Copies() == 0:
		return p.th.T("compare.no-items")
	case len(p.models()) == 0:
		return p.th.T("compare.no-models")
	case !p.runs.Valid() || !p.seed.Valid():
		return p.th.T("compare.mend-field")
	}
	return ""
}

// toggle stops the experiment, or starts it if it can.
func (p *experimentPage) toggle() {
	if p.task.Running() {
		p.task.Stop()
	} else if p.obstacle() == "" {
		p.setup.Runs, p.setup.Seed = p.runs.Value, uint64(p.seed.Value)
		p.start()
	}
}

func (p *experimentPage) setupPanel() layout.Widget {
	th := p.th
	var boxes []layout.Widget
	for i, model := range solver.Models() {
		boxes = append(boxes, th.Checkbox(&p.boxes[i], th.T("model."+string(model)), slices.Contains(p.models(), model),
			func(on bool) { p.include(model, on) }))
	}
	button := th.Button(&p.run, th.T("compare.run")).Icon(kit.IconPlay).Enabled(p.obstacle() == "")
	if p.task.Running() {
		button = th.Button(&p.run, th.T("compare.stop")).Icon(kit.IconStop)
	}
	return kit.Column(12,
		th.Section(th.T("compare.models"), nil, boxes...),
		th.Section(th.T("compare.strings"), nil, kit.Column(10,
			th.WholeField(&p.runs, th.T("compare.runs")),
			th.WholeField(&p.seed, th.T("compare.seed")),
			th.Checkbox(&p.growth, th.T("experiment.time-growth"), p.setup.Growth, func(on bool) { p.setup.Growth = on }))),
		button.Primary().Wide().Height(36).Do(p.toggle).Layout,
		p.progress(),
	)
}

func (p *experimentPage) progress() layout.Widget {
	th := p.th
	if !p.task.Running() {
		return th.Paragraph(p.obstacle()).Size(12.5).Color(th.Warn).Layout
	}
	return kit.Column(8, th.Progress(p.task.Progress()), th.Paragraph(th.T("compare.stop-keeps")).Size(12.5).Muted().Layout)
}

func (p *experimentPage) Shortcuts() []kit.Shortcut {
	keys := []kit.Key{kit.Plain(key.NameUpArrow), kit.Plain(key.NameDownArrow), kit.Plain(key.NamePageUp), kit.Plain(key.NamePageDown)}
	return []kit.Shortcut{
		kit.On(p.th.T("compare.key-run"), p.toggle, kit.Plain(key.NameSpace)),
		{About: p.th.T("compare.key-scroll"), Keys: keys, Do: func(i int) { p.results.scroll.By([]unit.Dp{-60, 60, -400, 400}[i]) }},
	}
}
