package optimise

import (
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
	th := a.th
	if a.now = a.feed.read(); a.now.Best == nil {
		return invitation(th, a.desk.Problem(), a.phase, th.T("optimise.auto-title"), th.T("optimise.auto-invitation"))
	}
	return exhibit{packing: a.now.Best, title: th.T("optimise.best")}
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
		kit.Column(4, th.Text(th.T("optimise.limit")).Size(12).Muted().Layout,
			th.Select(&a.limitMenu, labels, slices.Index(limits, a.limit), func(i int) { a.limit = limits[i] }).Layout),
	)
}

func (a *autoPanels) layoutRight(gtx kit.C) kit.D {
	th := a.th
	content := th.Section(th.T("optimise.ranking"), nil, th.Paragraph(th.T("optimise.ranking-rules")).Muted().Layout)
	if a.now.Best != nil {
		content = kit.Column(10,
			kit.Column(0, th.Section(th.T("optimise.search"), th.Text(spell(th, a.now.Elapsed.Round(10*time.Millisecond))).Size(12).Muted().Layout),
				status(th, a.now, a.phase)),
			kit.If(a.phase == running, func(gtx kit.C) kit.D { return th.Progress(a.task.Progress())(gtx) }),
			a.comparison(), a.leftOut(), content)
	}
	return th.Scroll(&a.scroll, kit.Pad(16, 8, content))(gtx)
}

// comparison sets the best packing beside one pass of the decoder and the bounds.
func (a *autoPanels) comparison() layout.Widget {
	th, bounds := a.th, a.now.Bounds
	columns := func(name layout.Widget, onePass, best, bound kit.Label) layout.Widget {
		return kit.Height(24, kit.Ends(name, kit.Row(0, kit.If(a.onePass != nil, kit.Width(60, onePass.Muted().Right().Layout)),
			kit.Width(60, best.Right().Layout), kit.Width(60, bound.Muted().Right().Layout))))
	}
	row := func(name string, figure func(*solver.Result) string, bound string) layout.Widget {
		before := ""
		if a.onePass != nil {
			before = figure(a.onePass)
		}
		return columns(th.Text(name).Muted().Layout, th.Text(before), th.Text(figure(a.now.Best)).Bold(), th.Text(bound))
	}
	head := func(s string) kit.Label { return th.Text(s).Size(12).Muted() }
	return kit.Column(0,
		columns(kit.Space(0), head(th.T("optimise.one-pass")), head(th.T("optimise.found")), head(th.T("optimise.bound"))), th.Rule,
		row(th.T("optimise.placed"), func(r *solver.Result) string { return strconv.Itoa(len(r.Placements)) }, ""),
		row(th.T("optimise.containers"), func(r *solver.Result) string { return strconv.Itoa(len(r.Containers)) }, strconv.Itoa(bounds.Containers)),
		kit.If(bounds.Length > 0, row(th.T("optimise.length"), func(r *solver.Result) string { return length(r).String() }, bounds.Length.String())),
		row(th.T("optimise.fill"), func(r *solver.Result) string { return string(narrate.Percent(r.Fill)) }, ""),
		row(th.T("optimise.density"), func(r *solver.Result) string { return string(narrate.Density(r.Density)) }, ""),
	)
}

func (a *autoPanels) leftOut() layout.Widget {
	th, unplaced := a.th, a.now.Best.Unplaced
	var lines []layout.Widget
	for _, u := range unplaced[:min(len(unplaced), maxListed)] {
		lines = append(lines, kit.Height(24, kit.Ends(
			kit.Row(8, th.Badge(u.Item, 18), th.Text(narrate.Reason(u.Reason, th.Language)).Layout), th.Text(strconv.Itoa(u.Count)).Muted().Layout)))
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
	best := chart.Line{Label: th.T("optimise.line-best"), Look: bestLook, Level: true}
	for k, s := range a.now.finds.samples {
		until := end
		if k+1 < len(a.now.finds.samples) {
			until = a.now.finds.samples[k+1].x
		}
		best.Points = append(best.Points, chart.Point{X: s.x, Y: s.best[by]}, chart.Point{X: until, Y: s.best[by]})
	}
	c := chart.Lines{X: chart.Axis{Label: th.T("optimise.axis-seconds")}, Y: by.axis()}
	if a.onePass != nil {
		c.Lines = append(c.Lines, level(th.T("optimise.line-one-pass"), meanLook, a.onePassScore[by], end))
	}
	if by == byContainers {
		c.Lines = append(c.Lines, level(th.T("optimise.line-bound"), boundLook, float64(a.now.Bounds.Containers), end))
	}
	c.Lines = append(c.Lines, best)
	return c
}

func (a *autoPanels) shortcuts() []kit.Shortcut {
	return []kit.Shortcut{kit.On(a.th.T("optimise.key-find"), a.toggle, kit.Plain(key.NameSpace))}
}
