package optimise

import (
	"image"
	"math"
	"slices"
	"strconv"

	"gioui.org/io/key"
	"gioui.org/layout"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/chart"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/stage"
)

// evolvePanels shows the method evolve.
type evolvePanels struct {
	browser
	th     *kit.Theme
	launch launch
	now    standing // in this frame

	play, once, end                 kit.Button
	modelMenu, paceMenu             kit.Menu
	population, crossover, mutation kit.Slider
	list                            memberList
	family                          familyPanel
	plot                            plot
}

var (
	paces       = []int{2, 20, 0}
	populations = []int{2, 4, 6, 10, 15, 20, 30, 40, 60, 80, 100, 150, 200, 300, 500, 1000}
	iconOnce    = kit.Icon(icons.AVSkipNext)
)

func (e *evolvePanels) update(gtx kit.C) exhibit {
	th := e.th
	e.browser.update()
	e.updateList(gtx)
	switch e.now = e.breeder.read(); {
	case e.now.Best == nil:
		return exhibit{}
	case e.picked < 0:
		return exhibit{e.now.Best, th.T("optimise.best"), true}
	case e.packing == nil:
		return exhibit{title: th.T("optimise.decoding")}
	}
	return exhibit{e.packing, th.T("optimise.member", text.Int(e.picked+1), text.Int(e.pinned.Number)), true}
}

func (e *evolvePanels) begun() bool { return e.phase != idle }

func (e *evolvePanels) status() layout.Widget {
	th := e.th
	switch e.phase {
	case idle:
		return invitation(th, e.desk.Problem(), th.T("optimise.evolve-title"), th.T("optimise.evolve-invitation"))
	case paused:
		return status(th, e.now, e.phase, th.T("optimise.density-resume"))
	}
	return status(th, e.now, e.phase, th.T("optimise.density-open"))
}

// launching wraps an action that may have to begin a new evolution.
func (e *evolvePanels) launching(action func(seed uint64)) func() {
	return func() {
		if seed, ready := e.launch(); ready || e.active() {
			action(seed)
		}
	}
}

// setModel changes the decoder. Strings bred for another would mean nothing, so
// the evolution begins anew.
func (e *evolvePanels) setModel(model solver.Model) {
	if model == e.model {
		return
	}
	wasRunning := e.phase == running
	e.model = model
	if e.clear(); wasRunning {
		e.launching(e.toggle)()
	}
}

func (e *evolvePanels) controls() layout.Widget {
	th, b := e.th, &e.breeding
	slider := func(state *kit.Slider, name, value string, share, step float64, set func(float64)) layout.Widget {
		return kit.Column(0, kit.Ends(th.Text(name).Size(12).Muted().Layout, th.Text(value).Size(12.5).Bold().Layout),
			th.Slider(state, name, share, step, set))
	}
	rate := func(state *kit.Slider, name string, chance *float64) layout.Widget {
		return slider(state, name, string(narrate.Percent(*chance)), *chance, 0.05, func(x float64) { *chance = math.Round(x*20) / 20 })
	}
	place, _ := slices.BinarySearch(populations, b.Population)
	last := float64(len(populations) - 1)
	labels := []string{th.T("optimise.pace-of", text.Int(paces[0])), th.T("optimise.pace-of", text.Int(paces[1])), th.T("optimise.pace-full")}
	return kit.Column(12,
		e.buttons(),
		th.Labelled(th.T("optimise.model"), stage.ModelSelect(th, &e.modelMenu, e.model, e.setModel).Layout),
		kit.Column(6,
			slider(&e.population, th.T("optimise.population"), strconv.Itoa(b.Population), float64(place)/last, 1/last,
				func(x float64) { b.Population = populations[int(math.Round(x*last))] }),
			rate(&e.crossover, th.T("optimise.crossover"), &b.Crossover),
			rate(&e.mutation, th.T("optimise.mutation"), &b.Mutation)),
		th.Labelled(th.T("optimise.pace"), th.Select(&e.paceMenu, labels, slices.Index(paces, e.pace), func(i int) { e.pace = paces[i] }).Layout),
	)
}

func (e *evolvePanels) buttons() layout.Widget {
	th := e.th
	_, ready := e.launch()
	ready = ready || e.active()
	label, icon := th.T("optimise.start"), kit.IconPlay
	switch e.phase {
	case running:
		label, icon = th.T("optimise.pause"), kit.IconPause
	case paused:
		label = th.T("optimise.resume")
	}
	return kit.Ends(th.Button(&e.play, label).Icon(icon).Primary().Wide().Height(36).Enabled(ready).Do(e.launching(e.toggle)).Layout, kit.Row(0,
		th.IconButton(&e.once, iconOnce, th.T("optimise.once")).Enabled(ready).Do(e.launching(e.step)).Layout,
		th.IconButton(&e.end, kit.IconStop, th.T("optimise.stop-tip")).Enabled(e.active()).Do(e.stop).Layout))
}

func (e *evolvePanels) layoutBottom(gtx kit.C) kit.D {
	th, size := e.th, gtx.Constraints.Max
	split, gap := size.X*2/5, gtx.Dp(16)
	moment := -1.0
	if e.pinned != nil {
		moment = float64(e.pinned.Number)
	}
	kit.In(gtx, image.Rect(0, 0, split-gap, size.Y), e.plot.section(e.desk, th.T("optimise.by-generation"), e.curve, moment, e.lines))
	kit.Fill(gtx, image.Rect(split, gap/2, split+kit.Hairline(gtx), size.Y-gap/2), 0, th.Line)
	kit.In(gtx, image.Rect(split+gap, 0, size.X, size.Y), e.layoutFamily)
	return kit.D{Size: size}
}

func (e *evolvePanels) lines(by measure) chart.Lines {
	best := chart.Line{Label: e.th.T("optimise.line-best"), Look: bestLook}
	mean := chart.Line{Label: e.th.T("optimise.line-mean"), Look: meanLook}
	for _, s := range e.curve.samples {
		best.Points = append(best.Points, chart.Point{X: s.x, Y: s.best[by]})
		mean.Points = append(mean.Points, chart.Point{X: s.x, Y: s.mean[by]})
	}
	c := chart.Lines{X: chart.Axis{Whole: true}, Y: by.axis(), Lines: []chart.Line{mean, best}}
	c.Lines = append(e.now.boundLines(e.th, by, best.Points[len(best.Points)-1].X), c.Lines...)
	if e.pinned != nil {
		c.Cursor = new(float64(e.pinned.Number))
	}
	return c
}

func (e *evolvePanels) shortcuts() []kit.Shortcut {
	th := e.th
	pair := func(about string, back, forward key.Name, move func(way int)) kit.Shortcut {
		return kit.Shortcut{About: about, Keys: []kit.Key{kit.Plain(back), kit.Plain(forward)}, Do: func(i int) { move(2*i - 1) }}
	}
	return []kit.Shortcut{
		kit.On(th.T("optimise.key-play"), e.launching(e.toggle), kit.Plain(key.NameSpace)),
		kit.On(th.T("optimise.once"), e.launching(e.step), kit.Plain("G")),
		kit.On(th.T("optimise.stop-tip"), e.stop, kit.Plain("X")),
		kit.On(th.T("optimise.key-model"), func() { e.setModel(stage.NextModel(e.model)) }, kit.Plain("M")),
		pair(th.T("optimise.key-generation"), key.NameLeftArrow, key.NameRightArrow, e.leaf),
		pair(th.T("optimise.key-milestone"), key.NamePageUp, key.NamePageDown, e.leap),
		pair(th.T("optimise.key-member"), key.NameUpArrow, key.NameDownArrow, func(way int) {
			e.pick(max(e.picked+way, 0))
			e.list.rows.Reveal(e.picked)
		}),
		kit.On(th.T("optimise.latest-tip"), func() { e.look(nil) }, kit.Plain(key.NameEnd)),
	}
}
