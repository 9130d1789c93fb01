package experiment

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"orthopack/solver"
)

// A Report is the outcome of an experiment. Its JSON form is what
// `orthopack compare --json` prints.
type Report struct {
	Version int      `json:"version"`
	Runs    int      `json:"runs"` // the strings that every model finished
	Seed    uint64   `json:"seed"`
	Items   int      `json:"items"`
	Stopped bool     `json:"stopped,omitempty"`
	Models  []Series `json:"models"`
	Pairs   []Pair   `json:"pairs,omitempty"` // every model against each earlier one
	Growth  []Point  `json:"growth,omitempty"`

	name     string // of the problem
	baseline int    // index into Models
}

// Measures holds one statistic of each thing that is measured.
type Measures struct {
	Density    float64 `json:"density"`
	Fill       float64 `json:"fill"`
	Placed     float64 `json:"placed"`
	Containers float64 `json:"containers"`
	Seconds    float64 `json:"seconds"`
	Checks     float64 `json:"checks"`
}

// A Series is what one model made of all the strings.
type Series struct {
	Model     solver.Model `json:"model"`
	Measures               // the means
	Deviation Measures     `json:"deviation"` // the standard deviations of a run
	Samples   []Sample     `json:"-"`
}

// A Pair compares a model with a baseline, string by string.
type Pair struct {
	Model    solver.Model `json:"model"`
	Baseline solver.Model `json:"baseline"`
	Density  Estimate     `json:"densityDifference"` // model − baseline
	Placed   Estimate     `json:"placedDifference"`
	Speed    Estimate     `json:"speedRatio"` // baseline's time / model's time, a geometric mean
	// The strings on which the packings are the very same, and those on
	// which the model is denser and less dense than the baseline.
	Same      int `json:"same"`
	Denser    int `json:"denser"`
	LessDense int `json:"lessDense"`

	runs int
}

// An Estimate is a mean with its 95 % confidence interval, by Student's t.
// One run gives no interval.
type Estimate struct {
	Mean     float64   `json:"mean"`
	Interval *Interval `json:"interval,omitempty"`
}

// An Interval is a range of values.
type Interval struct {
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

// excludes reports whether the evidence rules the value out.
func (e Estimate) excludes(value float64) bool {
	return e.Interval != nil && (value < e.Interval.Low || value > e.Interval.High)
}

func (e *experiment) report() *Report {
	r := &Report{
		Version: 1, Runs: len(e.samples), Seed: e.Seed, Items: e.problem.Copies(),
		Growth: slices.Clone(e.points), name: e.problem.Name,
	}
	for m, model := range e.Models {
		series := Series{Model: model, Samples: make([]Sample, r.Runs)}
		for run := range e.samples {
			series.Samples[run] = e.samples[run][m]
		}
		if r.Runs > 0 {
			series.Measures = series.summary(stat.Mean)
			for _, baseline := range r.Models {
				r.Pairs = append(r.Pairs, pair(series, baseline))
			}
		}
		if r.Runs > 1 {
			series.Deviation = series.summary(stat.StdDev)
		}
		r.Models = append(r.Models, series)
	}
	return r
}

// Against returns the report with another baseline for its findings and charts.
// That is the first model, unless the given one took part.
func (r Report) Against(baseline solver.Model) *Report {
	r.baseline = max(slices.IndexFunc(r.Models, func(s Series) bool { return s.Model == baseline }), 0)
	return &r
}

// Baseline is the model with which Findings compares the others.
func (r *Report) Baseline() solver.Model { return r.Models[r.baseline].Model }

// Findings compares every other model with the baseline.
func (r *Report) Findings() []Pair {
	var pairs []Pair
	for m, series := range r.Models {
		if m != r.baseline && r.Runs > 0 {
			pairs = append(pairs, pair(series, r.Models[r.baseline]))
		}
	}
	return pairs
}

func density(s Sample) float64 { return s.Density }
func placed(s Sample) float64  { return float64(s.Placed) }
func seconds(s Sample) float64 { return s.Seconds }
func checks(s Sample) float64  { return float64(s.Checks) }

// logSeconds stays finite for a decode that the clock missed.
func logSeconds(s Sample) float64 { return math.Log(max(s.Seconds, 1e-9)) }

func (s Series) values(measure func(Sample) float64) []float64 {
	values := make([]float64, len(s.Samples))
	for run, sample := range s.Samples {
		values[run] = measure(sample)
	}
	return values
}

func (s Series) summary(statistic func(values, weights []float64) float64) Measures {
	of := func(measure func(Sample) float64) float64 { return statistic(s.values(measure), nil) }
	return Measures{
		Density: of(density), Placed: of(placed), Seconds: of(seconds), Checks: of(checks),
		Fill:       of(func(s Sample) float64 { return s.Fill }),
		Containers: of(func(s Sample) float64 { return float64(s.Containers) }),
	}
}

func pair(model, baseline Series) Pair {
	p := Pair{
		Model: model.Model, Baseline: baseline.Model, runs: len(model.Samples),
		Density: difference(model, baseline, density),
		Placed:  difference(model, baseline, placed),
		Speed:   difference(baseline, model, logSeconds),
	}
	p.Speed.Mean = math.Exp(p.Speed.Mean)
	if i := p.Speed.Interval; i != nil {
		i.Low, i.High = math.Exp(i.Low), math.Exp(i.High)
	}
	for run, ours := range model.Samples {
		switch theirs := baseline.Samples[run]; {
		case ours.Packing == theirs.Packing:
			p.Same++
		case ours.Density > theirs.Density:
			p.Denser++
		case ours.Density < theirs.Density:
			p.LessDense++
		}
	}
	return p
}

// difference estimates the mean of a − b on one string.
func difference(a, b Series, measure func(Sample) float64) Estimate {
	values := a.values(measure)
	for run, sample := range b.Samples {
		values[run] -= measure(sample)
	}
	mean, deviation := stat.MeanStdDev(values, nil)
	n := float64(len(values))
	if n < 2 {
		return Estimate{Mean: mean}
	}
	margin := distuv.StudentsT{Sigma: 1, Nu: n - 1}.Quantile(0.975) * stat.StdErr(deviation, n)
	return Estimate{mean, &Interval{mean - margin, mean + margin}}
}
