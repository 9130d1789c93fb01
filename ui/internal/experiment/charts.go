package experiment

import (
	"slices"
	"strconv"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/chart"
)

// Figure lays all the charts of the report out as one picture with a title.
func (r *Report) Figure(l text.Language, dark bool) chart.Figure {
	title := l.T("experiment.title")
	if r.name != "" {
		title += ": " + r.name
	}
	return chart.Figure{
		Title: title, Note: r.Summary(l), Charts: r.Charts(l),
		Columns: 2, Width: 1200, RowHeight: 290, Dark: dark,
	}
}

// Summary says in a line what was run.
func (r *Report) Summary(l text.Language) string {
	return l.T("experiment.summary", text.Int(r.Runs), text.M("count.items", text.Int(r.Items)), text.Str(strconv.FormatUint(r.Seed, 10)))
}

// Charts gives the charts for which the report has data. The first two are the
// paper's figure 4.
func (r *Report) Charts(l text.Language) []chart.Chart {
	if r.Runs == 0 {
		return nil
	}
	clock := chart.Axis{Log: true, Format: func(x float64) string { return duration(x, l) }}
	threePlaces := chart.Axis{Share: true, Format: func(x float64) string { return fixed(x, 3) }}
	charts := []chart.Chart{
		r.spread(l, density, threePlaces, l.T("experiment.density"), l.T("experiment.density-note")),
		r.spread(l, seconds, clock, l.T("experiment.time"), l.T("experiment.time-note")),
	}
	if r.Runs > 1 && len(r.Models) > 1 {
		charts = append(charts, r.differences(l))
	}
	charts = append(charts,
		r.spread(l, checks, chart.Axis{Log: true}, l.T("experiment.checks"), l.T("experiment.checks-note")))
	if len(r.Growth) > 0 {
		charts = append(charts,
			r.growth(l, func(p Point) float64 { return p.Seconds }, clock, l.T("experiment.time-growth")),
			r.growth(l, func(p Point) float64 { return p.Checks }, chart.Axis{Log: true}, l.T("experiment.checks-growth")))
	}
	return charts
}

// look gives a model the same colour and mark in every chart.
func look(m solver.Model) chart.Look { return chart.Look(slices.Index(solver.Models(), m)) }

func (r *Report) spread(l text.Language, measure func(Sample) float64, axis chart.Axis, title, note string) chart.Chart {
	c := chart.Distributions{Heading: chart.Heading{Title: title, Note: note}, Axis: axis}
	for _, s := range r.Models {
		c.Rows = append(c.Rows, chart.Distribution{Label: modelName(s.Model).In(l), Look: look(s.Model), Values: s.values(measure)})
	}
	return c
}

func (r *Report) differences(l text.Language) chart.Chart {
	c := chart.Intervals{
		Heading: chart.Heading{
			Title: l.T("experiment.difference", modelName(r.Baseline())),
			Note:  l.T("experiment.difference-note"),
		},
		Axis: chart.Axis{Format: signed},
	}
	for _, p := range r.Findings() {
		d := p.Density
		c.Rows = append(c.Rows, chart.Interval{
			Label: modelName(p.Model).In(l), Look: look(p.Model), Mean: d.Mean, Low: d.Interval.Low, High: d.Interval.High,
		})
	}
	return c
}

func (r *Report) growth(l text.Language, measure func(Point) float64, axis chart.Axis, title string) chart.Chart {
	c := chart.Lines{
		Heading: chart.Heading{Title: title, Note: l.T("experiment.growth-note")},
		X:       chart.Axis{Log: true, Label: l.T("experiment.items")}, Y: axis,
	}
	for _, s := range r.Models {
		line := chart.Line{Label: modelName(s.Model).In(l), Look: look(s.Model)}
		for _, p := range r.Growth {
			if p.Model == s.Model {
				line.Points = append(line.Points, chart.Point{X: float64(p.Items), Y: measure(p)})
			}
		}
		c.Lines = append(c.Lines, line)
	}
	return c
}
