package optimise

import (
	"context"
	"time"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/search"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/task"
)

// phase is where a search stands.
type phase string

const (
	idle    phase = "idle"
	running phase = "running"
	paused  phase = "paused"  // only an evolution
	expired phase = "expired" // only auto: the time is up
	stopped phase = "stopped"
)

// auto is the method of that name on the open problem. It needs no window.
type auto struct {
	desk  *desk.Desk
	limit time.Duration

	phase phase
	task  *task.Task
	feed  *feed
	// onePass is the decoder's own packing that Step through last showed when a search began.
	onePass      *solver.Result
	onePassScore score
}

func newAuto(d *desk.Desk) *auto {
	a := &auto{desk: d, limit: search.DefaultTime}
	a.clear()
	d.Watch(a.clear)
	return a
}

func (a *auto) clear() {
	a.task.Discard()
	a.phase, a.feed, a.onePass = idle, new(feed), nil
}

// start begins a search, whose best packing counts only if that of the last
// search is no better.
func (a *auto) start(seed uint64) {
	a.task.Discard()
	a.phase, a.feed = running, &feed{earlier: a.feed.read().Best}
	p, feed, limit := a.desk.Problem(), a.feed, a.limit
	if run := a.desk.Player.Run(); run != nil && a.desk.Work().Packing == nil && !a.desk.Decoding().Running() {
		a.onePass, a.onePassScore = run.Result(), scoreOf(run.Result())
	}
	a.task = a.desk.Loop.Go(func(ctx context.Context, t *task.Task) func() {
		best, err := search.Solve(ctx, p, search.Options{Time: limit, Seed: seed, Progress: func(progress search.Progress) {
			feed.tell(progress)
			t.Report(float64(progress.Elapsed) / float64(limit))
		}})
		if err != nil {
			return func() { a.clear(); a.desk.Fail(err) }
		}
		last, end := feed.read().Progress, expired
		last.Best, last.Elapsed = best, time.Duration(best.Seconds*float64(time.Second))
		if feed.tell(last); ctx.Err() != nil {
			end = stopped
		}
		return func() {
			a.phase = end
			a.handOver(feed.read().Best)
		}
	})
}

// handOver makes a packing that of the open work, unless that has one as good.
// From then on it is saved, recovered and undone like any edit.
func (a *auto) handOver(best *solver.Result) {
	d := a.desk
	if run := d.Player.Run(); run != nil && !d.Decoding().Running() && !search.Better(best, run.Result()) {
		return
	}
	if d.Adopt(best); d.Tab != desk.OptimiseTab {
		d.Notify(desk.Notice{Message: text.M("optimise.handed-over")})
	}
}
