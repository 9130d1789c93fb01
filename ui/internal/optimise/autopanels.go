package optimise

import (
	"cmp"
	"slices"
	"strconv"
	"time"

	"gioui.org/io/key"
	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/chart"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
)

// autoPanels shows the method auto.
type autoPanels struct {
	*auto
	th     *kit.Theme
	launch launch
	now    standing // in this frame

	limitMenu kit.Menu
	button    kit.Button
	scroll    kit.Scroll
	plot      plot
}

var limits = []time.Duration{time.Second / 2, 2 * time.Second, 10 * time.Second, time.Minute, 10 * time.Minute}

// maxListed is the most lines of items left out; Step through has them all.
const maxListed = 12

func (a *autoPanels) update(kit.C) exhibit {
	if a.now = a.feed.read(); a.now.Best == nil {
		return exhibit{}
	}
	return exhibit{a.now.Best, a.th.T("optimise.best"), true}
}

func (a *autoPanels) begun() bool { return a.phase != idle }

func (a *autoPanels) status() layout.Widget {
	th := a.th
	if !a.begun() {
		return invitation(th, a.desk.Problem(), th.T("optimise.auto-title"), th.T("optimise.auto-invitation"))
	}
	return kit.Column(8, status(th, a.now, a.phase, th.T("optimise.density-open")),
		kit.If(a.phase == running, func(gtx kit.C) kit.D { return th.Progress(a.task.Progress())(gtx) }),
		kit.If(a.now.inherited, th.Paragraph(th.T("optimise.inherited")).Size(12.5).Muted().Layout))
}

func (a *autoPanels) toggle() {
	if seed, ready := a.launch(); a.phase == running {
		a.task.Stop()
	} else if ready {
		a.start(seed)
	}
}

func spell(th *kit.Theme, d time.Duration) string {
	if d >= time.Minute && d%time.Minute == 0 {
		return th.T("optimise.minutes", text.Int(d/time.Minute))
	}
	return th.T("optimise.seconds", text.Str(chart.Number(d.Round(time.Millisecond).Seconds())))
}

func (a *autoPanels) controls() layout.Widget {
	th := a.th
	labels := make([]string, len(limits))
	for i, limit := range limits {
		labels[i] = spell(th, limit)
	}
	_, ready := a.launch()
	button := th.Button(&a.button, th.T("optimise.find")).Icon(kit.IconPlay).Enabled(ready)
	if a.phase == running {
		button = th.Button(&a.button, th.T("optimise.stop")).Icon(kit.IconStop).Tip(th.T("optimise.stop-tip"))
	}
	return kit.Column(12,
		button.Primary().Wide().Height(36).Do(a.toggle).Layout,
		th.Labelled(th.T("optimise.limit"),
			th.Select(&a.limitMenu, labels, slices.Index(limits, a.limit), func(i int) { a.limit = limits[i] }).Layout),
	)
}

func (a *autoPanels) layoutRight(gtx kit.C) kit.D {
	th := a.th
	var elapsed, figures layout.Widget
	if a.now.Best != nil {
		elapsed = th.Text(spell(th, a.now.Elapsed)).Size(12).Muted().Layout
		figures = kit.Column(12, a.comparison(), a.bounds(), a.leftOut())
	}
	return th.Scroll(&a.scroll, kit.Pad(16, 8, kit.Column(12,
		th.Section(th.T("optimise.search"), kit.Aside(elapsed), a.status()), figures,
		steps(th, th.T("optimise.ranking"), th.T("optimise.ranking-rules")))))(gtx)
}

// comparison sets the best packing beside one pass of the decoder.
func (a *autoPanels) comparison() layout.Widget {
	th := a.th
	columns := func(name layout.Widget, onePass, best kit.Label) layout.Widget {
		return kit.Height(24, kit.Ends(name, kit.Row(0,
			kit.If(a.onePass != nil, kit.Width(80, onePass.Muted().Right().Layout)), kit.Width(80, best.Right().Layout))))
	}
	row := func(name string, figure func(*solver.Result) string) layout.Widget {
		before := ""
		if a.onePass != nil {
			before = figure(a.onePass)
		}
		return columns(th.Text(name).Muted().Layout, th.Text(before), th.Text(figure(a.now.Best)).Bold())
	}
	head := func(s string) kit.Label { return th.Text(s).Size(12).Muted() }
	return kit.Column(0,
		columns(kit.Space(0), head(th.T("optimise.one-pass")), head(th.T("optimise.found"))), th.Rule,
		row(th.T("optimise.placed"), func(r *solver.Result) string { return strconv.Itoa(len(r.Placements)) }),
		kit.If(len(a.now.Best.Unplaced) > 0 || a.onePassLeavesOut(),
			row(th.T("optimise.placed-volume"), func(r *solver.Result) string { return string(narrate.Percent(packed(r))) })),
		row(th.T("optimise.containers"), func(r *solver.Result) string { return strconv.Itoa(len(r.Containers)) }),
		kit.If(narrate.Priced(a.now.Best.Problem), row(th.T("plan.cost"), narrate.Cost)),
		kit.If(a.now.Bounds.Length > 0, row(th.T("optimise.length"), func(r *solver.Result) string { return length(r).String() })),
		row(th.T("optimise.fill"), func(r *solver.Result) string { return string(narrate.Percent(r.Fill)) }),
		row(th.T("optimise.density"), func(r *solver.Result) string { return string(narrate.Density(r.Density)) }),
	)
}

func (a *autoPanels) onePassLeavesOut() bool { return a.onePass != nil && len(a.onePass.Unplaced) > 0 }

func (a *autoPanels) bounds() layout.Widget {
	th, bounds := a.th, a.now.Bounds
	return th.Section(th.T("optimise.bound"), nil,
		th.Figure(th.T("optimise.containers"), strconv.Itoa(bounds.Containers)),
		kit.If(bounds.Length > 0, th.Figure(th.T("optimise.length"), bounds.Length.String())))
}

func (a *autoPanels) leftOut() layout.Widget {
	th, unplaced := a.th, a.now.Best.Unplaced
	var lines []layout.Widget
	for _, u := range unplaced[:min(len(unplaced), maxListed)] {
		item := &a.now.Best.Problem.Items[u.Item]
		why := kit.Row(12, th.Text(narrate.Reason(u.Reason, th.Language)).Size(12).Muted().Layout, th.Text(strconv.Itoa(u.Count)).Layout)
		lines = append(lines, kit.Height(24, kit.Ends(
			kit.Row(8, th.Badge(u.Item, 18), th.Text(cmp.Or(item.Name, string(narrate.Size(item.Size)))).Layout), why)))
	}
	if more := len(unplaced) - len(lines); more > 0 {
		lines = append(lines, th.Text(th.T("optimise.more-types", text.Int(more))).Muted().Layout)
	}
	return kit.If(len(lines) > 0, th.Section(th.T("optimise.left-out"), nil, lines...))
}

func (a *autoPanels) layoutBottom(gtx kit.C) kit.D {
	return a.plot.section(a.desk, a.th.T("optimise.over-time"), a.now.finds, a.now.Elapsed.Seconds(), a.lines)(gtx)
}

// lines draws the best packing as a staircase over time.
func (a *autoPanels) lines(by measure) chart.Lines {
	th, end := a.th, a.now.Elapsed.Seconds()
	best := chart.Line{Label: th.T("optimise.line-search"), Look: bestLook, Level: true}
	for k, s := range a.now.finds.samples {
		until := end
		if k+1 < len(a.now.finds.samples) {
			until = a.now.finds.samples[k+1].x
		}
		best.Points = append(best.Points, chart.Point{X: s.x, Y: s.best[by]}, chart.Point{X: until, Y: s.best[by]})
	}
	c := chart.Lines{X: chart.Axis{Label: th.T("optimise.axis-seconds")}, Y: by.axis()}
	if a.onePass != nil {
		label := th.T("optimise.line-one-pass")
		if a.onePassLeavesOut() && by != byPacked {
			label = th.T("optimise.line-one-pass-short") // and so may lie below the bound
		}
		c.Lines = append(c.Lines, level(label, meanLook, a.onePassScore[by], end))
	}
	c.Lines = slices.Concat(c.Lines, a.now.boundLines(th, by, end), []chart.Line{best})
	return c
}

func (a *autoPanels) shortcuts() []kit.Shortcut {
	return []kit.Shortcut{kit.On(a.th.T("optimise.key-find"), a.toggle, kit.Plain(key.NameSpace))}
}
