package search

import (
	"cmp"
	"context"
	"math"
	"runtime"
	"sync"
	"time"

	"orthopack/solver"
	"orthopack/solver/search/internal/model"
)

const reportEvery = 100 * time.Millisecond

// A tracker keeps the budget of one search and its best packing. It belongs to
// the goroutine that runs the search; workers may read ctx, problem and options.
type tracker struct {
	ctx     context.Context // ends with the time limit
	problem *solver.Problem
	options Options // with Workers at least 1
	model   *model.Problem
	proof   func() *proof // made on the first call, by any goroutine

	started, reported time.Time
	evaluations       int64
	best              *solver.Result
	rank              rank
}

// newTracker starts the clock for a valid problem. Call stop when done.
func newTracker(ctx context.Context, p *solver.Problem, o Options) (t *tracker, stop func()) {
	if o.Time == 0 && o.Evaluations == 0 {
		o.Time = DefaultTime
	}
	o.Workers = cmp.Or(o.Workers, runtime.GOMAXPROCS(0))
	t = &tracker{ctx: ctx, problem: p, options: o, started: time.Now()}
	stop = func() {}
	if o.Time > 0 {
		t.ctx, stop = context.WithTimeout(ctx, o.Time)
	}
	t.model = model.New(p)
	t.proof = sync.OnceValue(func() *proof { return prove(t.model) })
	return t, stop
}

// left is the number of evaluations that may still be made.
func (t *tracker) left() int64 {
	if t.options.Evaluations == 0 {
		return math.MaxInt64
	}
	return max(0, t.options.Evaluations-t.evaluations)
}

// spend counts evaluations, and reports progress if that is due.
func (t *tracker) spend(evaluations int64) {
	t.evaluations += evaluations
	if time.Since(t.reported) >= reportEvery {
		t.report()
	}
}

// spent says that the time or the evaluations are used up, or ctx is cancelled.
func (t *tracker) spent() bool { return t.left() == 0 || t.ctx.Err() != nil }

// proven says that the best packing has reached the bounds.
func (t *tracker) proven() bool { return t.best != nil && t.best.Optimal }

// done says that the search should end.
func (t *tracker) done() bool { return t.spent() || t.proven() }

// offer keeps a packing if it is the best so far.
func (t *tracker) offer(r *solver.Result) {
	rank := rankOf(r)
	if t.best != nil && rank.compare(t.rank) >= 0 {
		return
	}
	best := *r
	best.LowerBound = max(best.LowerBound, t.proof().Containers)
	best.Optimal = t.proof().reachedBy(rank)
	best.Seconds = time.Since(t.started).Seconds()
	t.best, t.rank = &best, rank
	t.report()
}

func (t *tracker) report() {
	if t.options.Progress == nil || t.best == nil {
		return
	}
	t.reported = time.Now()
	t.options.Progress(Progress{Best: t.best, Bounds: t.proof().Bounds, Evaluations: t.evaluations, Elapsed: t.reported.Sub(t.started)})
}

// result is the best packing, or an empty one if none was offered.
func (t *tracker) result() *solver.Result {
	if t.best == nil {
		t.offer(solver.NewResult(t.problem, nil, nil))
	}
	r := *t.best
	r.Seconds = time.Since(t.started).Seconds()
	return &r
}
