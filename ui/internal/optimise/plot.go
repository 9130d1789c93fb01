package optimise

import (
	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/ui/internal/chart"
	"orthopack/ui/internal/chartview"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
)

// plot is the state of the chart of a search's course.
type plot struct {
	chosen *measure // nil lets the curve choose
	menu   kit.Menu
	view   chartview.View[plotted]
}

// plotted tells one state of the chart from another.
type plotted struct {
	latest  *sample
	measure measure
	moment  float64 // the time now, or the generation in view
}

func (m measure) In(l text.Language) string {
	return [measures]string{l.T("optimise.density"), l.T("optimise.packed"), l.T("optimise.containers"), l.T("optimise.length")}[m]
}

func (m measure) axis() chart.Axis {
	switch m {
	case byPacked:
		return chart.Axis{Share: true, Format: func(x float64) string { return string(narrate.Percent(x)) }}
	case byDensity:
		return chart.Axis{Share: true}
	case byContainers:
		return chart.Axis{Whole: true}
	}
	return chart.Axis{}
}

// section shows the chart under a heading, with the choice of what to plot.
// Lines makes the chart of a curve that is not empty.
func (p *plot) section(d *desk.Desk, heading string, c curve, moment float64, lines func(measure) chart.Lines) layout.Widget {
	th, by := d.Theme, c.telling()
	if len(c.samples) == 0 {
		p.view = chartview.View[plotted]{}
		return th.Section(heading, nil, th.Paragraph(th.T("optimise.no-chart")).Muted().Layout)
	}
	latest, offered := &c.samples[len(c.samples)-1], byLength
	if latest.best[byLength] > 0 {
		offered = measures
	}
	if p.chosen != nil && *p.chosen < offered {
		by = *p.chosen
	}
	menu := th.Menu(&p.menu, by.In(th.Language), func() []kit.MenuItem {
		var labels []string
		for m := range offered {
			labels = append(labels, m.In(th.Language))
		}
		return kit.Choices(labels, int(by), func(i int) { p.chosen = new(measure(i)) })
	}).Look(kit.ButtonStyle.Link).End()
	return th.Section(heading, menu.Layout, func(gtx kit.C) kit.D {
		return p.view.Layout(gtx, d, plotted{latest, by, moment}, lines(by))
	})
}

// The looks of the lines.
const (
	bestLook  chart.Look = 1
	meanLook  chart.Look = 0
	boundLook chart.Look = 4
)

// boundLines is the lower bound from 0 to end, if the measure has one.
func (s standing) boundLines(th *kit.Theme, by measure, end float64) []chart.Line {
	bound := score{byContainers: float64(s.Bounds.Containers), byLength: s.Bounds.Length.Float()}[by]
	if bound == 0 {
		return nil
	}
	return []chart.Line{level(th.T("optimise.line-bound"), boundLook, bound, end)}
}

// level is a line at one value from 0 to end.
func level(label string, look chart.Look, value, end float64) chart.Line {
	return chart.Line{Label: label, Look: look, Level: true, Points: []chart.Point{{X: 0, Y: value}, {X: end, Y: value}}}
}
