package optimise

import (
	"context"
	"time"

	"orthopack/solver"
	"orthopack/solver/search"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/task"
)

// batchTime is how long an evolution at full pace breeds between two frames.
const batchTime = 100 * time.Millisecond

// evolution is the paper's loop on the open problem, run in short batches so
// that each takes the rates as they are then. It needs no window.
type evolution struct {
	desk     *desk.Desk
	model    solver.Model
	breeding search.Breeding
	pace     int // generations a second; 0 is as many as can be

	phase   phase
	batch   *task.Task
	breeder *breeder
	history history
	curve   curve
}

// A breeder belongs to the goroutine of one batch at a time. Only its feed may
// be read by others.
type breeder struct {
	feed
	problem *solver.Problem
	options search.Options

	evolution *search.Evolution // made by the first batch
	batch     *task.Task
	best      *solver.Result // at the end of the last generation
	bred      time.Time      // when that began
}

// A litter is a generation as a batch hands it over.
type litter struct {
	generation       *search.Generation
	improved, proven bool // it improved on the best; it was the first to reach the bounds
}

func newEvolution(d *desk.Desk) *evolution {
	e := &evolution{desk: d, model: solver.Virtual, breeding: search.DefaultBreeding(), pace: 20}
	e.clear()
	d.Watch(e.clear)
	return e
}

func (e *evolution) clear() {
	e.batch.Discard()
	e.phase, e.breeder, e.history, e.curve = idle, new(breeder), history{}, curve{}
}

// active reports whether there is an evolution that can go on.
func (e *evolution) active() bool { return e.phase == running || e.phase == paused }

// prepare begins a new evolution, paused, unless one is under way.
func (e *evolution) prepare(seed uint64) {
	if !e.active() {
		e.clear()
		e.phase, e.breeder = paused, &breeder{problem: e.desk.Problem(), options: search.Options{Model: e.model, Seed: seed}}
	}
}

// toggle pauses, or else starts or resumes.
func (e *evolution) toggle(seed uint64) {
	if e.phase == running {
		e.phase = paused
		e.batch.Stop()
		return
	}
	e.prepare(seed)
	e.phase = running
	e.breed()
}

// step makes one generation and pauses.
func (e *evolution) step(seed uint64) {
	e.prepare(seed)
	e.phase = paused
	e.breed()
}

// stop ends the evolution, and keeps what it has found.
func (e *evolution) stop() {
	if e.active() {
		e.phase = stopped
		e.batch.Stop()
	}
}

// breed starts a batch, unless one is under way: one generation if paused.
func (e *evolution) breed() {
	if e.batch.Running() {
		return
	}
	b, breeding := e.breeder, e.breeding
	var rest, span time.Duration
	if e.phase == running && e.pace > 0 {
		rest = time.Second / time.Duration(e.pace)
	} else if e.phase == running {
		span = batchTime
	}
	e.batch = e.desk.Loop.Go(func(ctx context.Context, t *task.Task) func() {
		b.batch = t
		litters, err := b.breed(ctx, breeding, rest, span)
		if ctx.Err() != nil {
			err = nil
		}
		return func() { e.receive(litters, err) }
	})
}

func (e *evolution) receive(litters []litter, err error) {
	for _, l := range litters {
		e.history.add(l.generation, l.improved, e.breeder.problem.Copies())
		e.curve = e.curve.with(sampleOf(l.generation))
		if l.proven && e.phase == running {
			e.phase = paused
		}
	}
	if e.phase == running && e.desk.Tab != desk.OptimiseTab {
		e.phase = paused // out of sight it would never end, and would spoil the experiment's times
	}
	if err != nil {
		e.phase = stopped
		e.desk.Fail(err)
	}
	if e.phase == running {
		e.breed()
	}
}

// breed waits until the last generation is as old as rest, and then makes
// generations for the span of time: at least one, and none after an optimum.
func (b *breeder) breed(ctx context.Context, breeding search.Breeding, rest, span time.Duration) (litters []litter, err error) {
	if b.evolution == nil {
		b.options.Progress = func(p search.Progress) {
			b.tell(p)
			b.batch.Report(0)
		}
		if b.evolution, err = search.NewEvolution(b.problem, b.options); err != nil {
			return nil, err
		}
	}
	select {
	case <-time.After(rest - time.Since(b.bred)):
	case <-ctx.Done():
	}
	defer func() { b.tell(b.evolution.Progress()) }()
	for b.bred = time.Now(); ; {
		g, err := b.evolution.Next(ctx, breeding)
		if err != nil {
			return litters, err
		}
		best := b.evolution.Progress().Best
		l := litter{g, best != b.best, best.Optimal && (b.best == nil || !b.best.Optimal)}
		b.best, litters = best, append(litters, l)
		if l.proven || time.Since(b.bred) >= span {
			return litters, nil
		}
	}
}
