// Package experiment reruns the paper's experiment on any problem: the chosen
// models decode the same random placement strings, and are compared string by
// string.
package experiment

import (
	"context"
	"math/rand/v2"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
)

// MaxRuns is the most strings that one experiment may decode.
const MaxRuns = 100_000

// A Setup says what to run.
type Setup struct {
	Models    []solver.Model // all five if empty
	Runs      int            // the number of random strings
	Seed      uint64
	AxisOrder solver.Axes
	// Growth also asks for time against the number of items.
	Growth bool
	// Progress, if set, is called on Run's goroutine after each piece of work.
	Progress func(Progress)
}

// Progress tells how far an experiment has got.
type Progress struct {
	Done, Total int // strings, and then sizes of the growing problem
	// Report sums up the work so far. It may be called only during the call
	// of Setup.Progress, but what it returns may be kept.
	Report func() *Report
}

// A Sample is what one model made of one string.
type Sample struct {
	Density, Fill      float64
	Placed, Containers int
	Seconds            float64
	Checks             int64
	// Packing is the index of the first model that gave this very packing.
	Packing int
}

// String returns the random placement string that the experiment with the
// given seed uses for the run with the given index.
func String(p *solver.Problem, seed uint64, run int) []solver.Entry {
	return p.RandomString(rand.New(rand.NewPCG(seed, uint64(run))))
}

// Run carries out the experiment on one core, so that models do not disturb
// each other's times. If ctx is cancelled it returns, without an error, the
// strings that every model has finished.
func Run(ctx context.Context, p *solver.Problem, setup Setup) (*Report, error) {
	if setup.Runs < 1 || setup.Runs > MaxRuns {
		return nil, text.M("experiment.bad-runs", text.Int(setup.Runs), text.Int(MaxRuns))
	}
	e := &experiment{Setup: setup, problem: p}
	e.Models = distinct(setup.Models)
	b, err := newBench(p, e.Models, e.AxisOrder)
	if err != nil {
		return nil, err
	}
	if e.Growth {
		e.sizes = ladder(p.Copies())
	}
	err = e.decodeStrings(ctx, b)
	if err == nil {
		err = e.grow(ctx)
	}
	if err != nil && ctx.Err() == nil {
		return nil, err
	}
	report := e.report()
	report.Stopped = err != nil
	return report, nil
}

// experiment is the state of a call of Run.
type experiment struct {
	Setup
	problem *solver.Problem
	samples [][]Sample // by run, then by model
	sizes   []int      // the numbers of items to grow through
	points  []Point
}

func (e *experiment) decodeStrings(ctx context.Context, b *bench) error {
	for run := range e.Runs {
		samples, err := b.measure(ctx, String(e.problem, e.Seed, run))
		if err != nil {
			return err
		}
		e.samples = append(e.samples, samples)
		e.tell(run + 1)
	}
	return nil
}

func (e *experiment) tell(done int) {
	if e.Progress != nil {
		e.Progress(Progress{Done: done, Total: e.Runs + len(e.sizes), Report: e.report})
	}
}

// distinct drops repeated models, and stands all five in for none.
func distinct(models []solver.Model) []solver.Model {
	if len(models) == 0 {
		return solver.Models()
	}
	var kept []solver.Model
	for _, m := range models {
		if !slices.Contains(kept, m) {
			kept = append(kept, m)
		}
	}
	return kept
}
