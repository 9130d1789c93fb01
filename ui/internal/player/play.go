package player

import (
	"slices"
	"time"

	"orthopack/solver"
)

// speeds are the paces on offer.
var speeds = []float64{0.25, 0.5, 1, 2, 4, 16, 64, 256}

// Speeds lists the paces on offer, from the slowest.
func Speeds() []float64 { return slices.Clone(speeds) }

// ChangeSpeed goes a number of places up or down the list of speeds.
func (p *Player) ChangeSpeed(by int) {
	i, _ := slices.BinarySearch(speeds, p.Speed)
	p.Speed = speeds[min(max(i+by, 0), len(speeds)-1)]
}

// Playing reports whether the timeline moves by itself.
func (p *Player) Playing() bool { return p.playing }

// Toggle pauses, or plays: at once, and from the start if the run is over.
func (p *Player) Toggle() {
	if p.playing || p.step == nil {
		p.playing = false
		return
	}
	if p.step.Phase == solver.Done {
		p.jump(toMoment(solver.Moment{}))
	} else {
		p.enqueue(p.forward(), true)
	}
	p.playing = true
}

// dwell is how long playing rests on the step.
func (p *Player) dwell() time.Duration {
	rest := 900 * time.Millisecond
	if s := p.step; p.ByCheck && s.Phase == solver.Try && s.Checks[s.Check].Verdict != solver.Fits {
		rest = 450 * time.Millisecond
	}
	return time.Duration(float64(rest) / p.Speed)
}

// Tick plays on to the time of a frame. It returns how far the step's movement
// is still wound back, from 1 to 0, and when the next frame is due: the zero
// time if none is.
func (p *Player) Tick(now time.Time) (rewind float64, due time.Time) {
	if p.step == nil {
		return 0, time.Time{}
	}
	if p.playing && !p.arrived.IsZero() && !p.moving.Running() {
		// Steps that are shorter than a frame are taken several at a time.
		late := min(now.Sub(p.arrived), max(p.dwell(), 200*time.Millisecond))
		for range late / p.dwell() {
			p.pending, p.animate = append(p.pending, p.forward()), true
		}
		p.work()
	}
	if p.arrived.IsZero() {
		p.arrived = now
	}
	if p.step.Phase == solver.Done && !p.moving.Running() {
		p.playing = false
	}
	length := 320 * time.Millisecond
	if p.playing {
		length = min(length, p.dwell()*3/4)
	}
	if elapsed := now.Sub(p.arrived); p.moves && elapsed < length && length > 60*time.Millisecond {
		return 1 - float64(elapsed)/float64(length), now
	}
	if p.playing && !p.moving.Running() {
		return 0, p.arrived.Add(p.dwell())
	}
	return 0, time.Time{}
}
