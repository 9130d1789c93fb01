// Package search looks for the best packing of a problem within a limit of time
// or of evaluations.
//
// [Solve] runs a search, [Better] is the ranking that it follows, and
// [LowerBounds] says what no packing can beat. An [Evolution] runs the paper's
// loop one generation at a time. docs/search.md describes the methods.
package search

import (
	"context"
	"time"

	"orthopack/assets/text"
	"orthopack/solver"
)

// Method names a way to search.
type Method string

// The methods. The zero Method means Auto.
const (
	Auto   Method = "auto"   // the strongest search for the kind of problem
	Evolve Method = "evolve" // the paper's loop: evolution of placement strings
)

// DefaultTime limits a search that is given neither Time nor Evaluations.
const DefaultTime = 2 * time.Second

// Options say how to search and for how long. The search ends at whichever
// limit comes first.
type Options struct {
	Method Method
	// Model is the decoder of Evolve. Auto does not use it.
	Model solver.Model
	// Time limits the search by the clock; 0 means no such limit.
	Time time.Duration
	// Evaluations limits the search by its work; 0 means no such limit. For
	// Evolve an evaluation is one decoded string. For Auto it is a fixed amount
	// of counted work, which takes a fast core about 50 µs. Without
	// Time, the result depends only on the problem, Method, Model, Evaluations
	// and Seed.
	Evaluations int64
	Seed        uint64
	// Workers is the most goroutines that search at once; 0 means one a core.
	Workers int
	// Progress, if set, is called when a better packing is found and otherwise
	// about ten times a second. The calls come one at a time, on the goroutine
	// that called Solve, and the search waits for them.
	Progress func(Progress)
}

// Progress is the state of a running search.
type Progress struct {
	// Best is the best packing so far. It is valid and never nil, stays the
	// same pointer until a better one is found, and must not be changed.
	Best        *solver.Result
	Bounds      Bounds
	Evaluations int64
	Elapsed     time.Duration
}

// Solve returns the best packing of p that it finds, as ranked by [Better].
// Cancelling ctx ends the search early and is no error: the result is the best
// so far. Each placement of a result is supported by those before it.
//
// The search also ends when it proves that no packing leaves out less, costs
// less, uses less container volume or a shorter open axis, and then sets
// Optimal in the result. Optimal claims nothing about density.
func Solve(ctx context.Context, p *solver.Problem, o Options) (*solver.Result, error) {
	if o.Time < 0 || o.Evaluations < 0 || o.Workers < 0 {
		return nil, text.M("search.negative-limit")
	}
	method, known := methods[o.Method]
	if !known {
		return nil, text.M("search.unknown-method", text.Str(o.Method))
	}
	if err := p.Validate(); err != nil {
		return nil, err
	}
	t, stop := newTracker(ctx, p, o)
	defer stop()
	if err := method(t); err != nil {
		return nil, err
	}
	return t.result(), nil
}

// methods search until the tracker is done, and offer it what they find.
var methods = map[Method]func(*tracker) error{"": auto, Auto: auto, Evolve: evolve}
