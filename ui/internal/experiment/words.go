package experiment

import (
	"math"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/chart"
)

func modelName(m solver.Model) text.Message { return text.M("model." + string(m)) }

func fixed(x float64, places int) string { return strconv.FormatFloat(x, 'f', places, 64) }

// signed writes a difference of densities with its sign.
func signed(x float64) string {
	digits := fixed(math.Abs(x), 4)
	switch {
	case x < 0:
		return "−" + digits
	case x > 0:
		return "+" + digits
	}
	return "0"
}

// duration writes seconds in the unit that suits them, to three digits.
func duration(seconds float64, l text.Language) string {
	switch {
	case seconds == 0:
		return "0"
	case seconds < 0.9995e-3:
		return l.T("experiment.microseconds", text.Str(chart.Number(seconds*1e6)))
	case seconds < 0.9995:
		return l.T("experiment.milliseconds", text.Str(chart.Number(seconds*1e3)))
	}
	return l.T("experiment.seconds", text.Str(chart.Number(seconds)))
}

// Table gives a header and then a row for each model: means, and after ± the
// standard deviation of a run.
func (r *Report) Table(l text.Language) [][]string {
	rows := [][]string{{
		l.T("experiment.model"), l.T("experiment.density"), l.T("experiment.placed"),
		l.T("experiment.containers"), l.T("experiment.time"), l.T("experiment.checks"),
	}}
	for _, s := range r.Models {
		spread := func(mean, deviation string) string {
			if r.Runs < 2 {
				return mean
			}
			return mean + " ± " + deviation
		}
		rows = append(rows, []string{
			modelName(s.Model).In(l),
			spread(fixed(s.Density, 3), fixed(s.Deviation.Density, 3)),
			spread(fixed(s.Placed, 1), fixed(s.Deviation.Placed, 1)),
			fixed(s.Containers, 1),
			spread(duration(s.Seconds, l), duration(s.Deviation.Seconds, l)),
			spread(chart.Number(s.Checks), chart.Number(s.Deviation.Checks)),
		})
	}
	return rows
}

// GrowthTable gives a header and then each model's time for each number of
// items, or nothing if growth was not measured.
func (r *Report) GrowthTable(l text.Language) [][]string {
	if len(r.Growth) == 0 {
		return nil
	}
	header := []string{l.T("experiment.items")}
	column := map[solver.Model]int{}
	for _, s := range r.Models {
		column[s.Model] = len(header)
		header = append(header, modelName(s.Model).In(l))
	}
	rows := [][]string{header}
	for k, p := range r.Growth {
		if k == 0 || p.Items != r.Growth[k-1].Items {
			row := []string{strconv.Itoa(p.Items)}
			for range r.Models {
				row = append(row, "–")
			}
			rows = append(rows, row)
		}
		rows[len(rows)-1][column[p.Model]] = duration(p.Seconds, l)
	}
	return rows
}

// Title names the two models.
func (p Pair) Title(l text.Language) string {
	return l.T("experiment.pair", modelName(p.Model), modelName(p.Baseline))
}

// Verdict tells how the model differs from the baseline in density and in
// time, and claims no more than the confidence intervals allow.
func (p Pair) Verdict(l text.Language) string {
	return strings.Join([]string{p.densityVerdict().In(l), p.speedVerdict().In(l)}, " ")
}

func (p Pair) densityVerdict() text.Message {
	d := p.Density
	switch {
	case p.Same == p.runs:
		return text.M("experiment.same", text.Int(p.runs))
	case d.Interval == nil:
		return text.M("experiment.one-run", text.Str(signed(d.Mean)))
	}
	evidence := text.M("experiment.evidence", text.Str(signed(d.Interval.Low)), text.Str(signed(d.Interval.High)),
		text.Int(p.Denser), text.Int(p.LessDense), text.Int(p.Same))
	size := text.Str(fixed(math.Abs(d.Mean), 4))
	switch {
	case !d.excludes(0):
		return text.M("experiment.no-difference", text.Str(signed(d.Mean)), evidence)
	case d.Mean > 0:
		return text.M("experiment.denser", size, evidence)
	}
	return text.M("experiment.less-dense", size, evidence)
}

func (p Pair) speedVerdict() text.Message {
	switch s := p.Speed; {
	case !s.excludes(1):
		return text.M("experiment.as-fast")
	case s.Mean > 1:
		return text.M("experiment.faster", text.Str(chart.Number(s.Mean)))
	}
	return text.M("experiment.slower", text.Str(chart.Number(1/p.Speed.Mean)))
}
