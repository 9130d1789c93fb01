// Package player is the timeline of a run: where it stands, how it steps, and
// how it plays. It needs no window.
package player

import (
	"context"
	"time"

	"orthopack/solver"
	"orthopack/ui/internal/task"
)

// A move leads from one moment of a run to another. It may be slow, so a task makes it.
type move func(*solver.Run, solver.Moment) solver.Moment

// Player belongs to the goroutine of the event loop.
type Player struct {
	// ByCheck makes a step one check or phase, and not a whole item.
	ByCheck bool
	// Speed multiplies the pace of playing.
	Speed float64

	loop *task.Loop
	run  *solver.Run
	step *solver.Step
	// position is that of step on the timeline, in items.
	position float64
	// resume is where to stand in the next run.
	resume move

	moving  *task.Task
	pending []move
	animate bool // whether the pending moves end in a step forward

	playing bool
	arrived time.Time // zero until the first Tick at this step
	moves   bool      // whether the step is animated
}

// New returns a player without a run.
func New(loop *task.Loop) *Player { return &Player{loop: loop, Speed: 1} }

// Run is the run being played, or nil.
func (p *Player) Run() *solver.Run { return p.run }

// Step is what there is to see now. It is nil while there is no run, or no
// step of it is worked out yet.
func (p *Player) Step() *solver.Step { return p.step }

// Clear drops the run. The next one will stand at its start, or at its end.
func (p *Player) Clear(atEnd bool) {
	p.SetRun(nil)
	p.playing, p.resume = false, toMoment(solver.Moment{})
	if atEnd {
		p.resume = toEnd
	}
}

// SetRun plays another run, or none, from the same item and phase as the last.
func (p *Player) SetRun(run *solver.Run) {
	p.moving.Discard()
	if p.step != nil && p.resume == nil {
		p.resume = sameAs(p.step)
	}
	p.run, p.pending = run, nil
	if run == nil {
		p.step = nil
		return
	}
	if p.resume == nil {
		p.resume = toMoment(solver.Moment{})
	}
	p.jump(p.resume)
}

// Seek stops playing and goes to a moment. Without a run, the next one starts there.
func (p *Player) Seek(m solver.Moment) { p.seek(toMoment(m)) }

// SeekItem goes to the decision about an entry of the placement string.
func (p *Player) SeekItem(index int) { p.seek(toDecision(index)) }

// Start goes to the empty containers.
func (p *Player) Start() { p.Seek(solver.Moment{}) }

// End goes to the finished packing.
func (p *Player) End() { p.seek(toEnd) }

// Scrub goes to a share of the timeline: to an item or, by check, into one.
func (p *Player) Scrub(share float64) { p.seek(toShare(share, p.ByCheck)) }

// Share is how far along the timeline the step is, from 0 to 1.
func (p *Player) Share() float64 {
	if p.step == nil || p.run.Len() == 0 {
		return 0
	}
	return min(p.position/float64(p.run.Len()), 1)
}

// Forward stops playing and takes one step.
func (p *Player) Forward() { p.walk(p.forward(), true) }

// Back stops playing and takes one step back.
func (p *Player) Back() {
	if p.ByCheck {
		p.walk((*solver.Run).Previous, false)
	} else {
		p.walk(previousItem, false)
	}
}

// NextItem goes forward by a whole item, also when stepping by check.
func (p *Player) NextItem() { p.walk(nextItem, true) }

// PreviousItem goes back by a whole item, also when stepping by check.
func (p *Player) PreviousItem() { p.walk(previousItem, false) }

func (p *Player) forward() move {
	if p.ByCheck {
		return (*solver.Run).Next
	}
	return nextItem
}

func (p *Player) seek(m move) {
	p.playing = false
	if p.run == nil || p.resume != nil {
		p.resume = m
	}
	p.jump(m)
}

func (p *Player) jump(m move) {
	p.pending = nil
	p.enqueue(m, false)
}

func (p *Player) walk(m move, animate bool) {
	p.playing = false
	p.enqueue(m, animate)
}

func (p *Player) enqueue(m move, animate bool) {
	if p.run != nil {
		p.pending, p.animate = append(p.pending, m), animate
		p.work()
	}
}

// work hands the pending moves to a task, unless one is under way already.
func (p *Player) work() {
	if p.moving.Running() || len(p.pending) == 0 {
		return
	}
	run, moves, animate := p.run, p.pending, p.animate
	var at solver.Moment
	if p.step != nil {
		at = p.step.Moment
	}
	p.pending = nil
	p.moving = p.loop.Go(func(ctx context.Context, _ *task.Task) func() {
		for _, m := range moves {
			if ctx.Err() != nil {
				return nil
			}
			at = m(run, at)
		}
		step := run.At(at)
		position := positionOf(run, step)
		return func() {
			p.moves = animate && (p.step == nil || p.step.Moment != step.Moment)
			p.step, p.position, p.arrived, p.resume = step, position, time.Time{}, nil
			p.work()
		}
	})
	p.moving.Hurry()
}
