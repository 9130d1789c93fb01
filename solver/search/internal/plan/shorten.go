package plan

import (
	"math"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/quick"
)

const (
	firstStep = 0.05 // of the length
	leastStep = 0.005
)

// A shortener packs the items of an open container into a closed one that is shorter.
type shortener struct {
	*Agent
	// step is the share of the length to cut off. It grows with a success and
	// shrinks with a failure.
	step float64
	// urgency raises the value of each kind that was lately left over.
	urgency []float64
}

// shorten is the tactic for open containers.
func shorten(a *Agent) {
	s := shortener{Agent: a, step: firstStep, urgency: make([]float64, len(a.p.Kinds))}
	for pass := 0; !a.meter.Stopped(); pass++ {
		best := a.Best
		a.meter.Spend(1000)
		if i := a.rng.IntN(len(best.Loads)); a.p.Containers[best.Loads[i].Container].Open >= 0 {
			if shorter := s.try(best, best.Loads[i], pass); shorter != nil {
				a.replace(best, i, shorter)
			}
		}
	}
}

// try returns another load of the same items, or nil.
func (s *shortener) try(best *model.Packing, load *model.Load, pass int) *model.Load {
	open, left := s.p.Containers[load.Container].Open, s.contents(load)
	least := s.leastLength(load, left, len(best.Loads) == 1 && best.Score.LeftOut == 0)
	if least >= load.Extent[open] {
		return nil
	}
	effort, step, power := s.meter.Used()/3, s.step, 1+0.3*s.rng.Float64()
	// Flat items often fit with no waste at all, and many short searches find that.
	if s.p.D <= 2 && s.p.Support == 0 {
		effort, step, power = effort/3, max(step, float64(s.rng.IntN(2))), 1+(power-1)/3
	}
	job := s.p.NewJob(load.Container, s.demands(left), effort)
	job.Size[open] = max(least, min(load.Extent[open]-1, int64(float64(load.Extent[open])*(1-step))))
	s.favour(job.Demands, power)
	shorter := s.filler(pass).Fill(job)
	s.p.Tally(left, shorter, -1)
	for k, count := range left {
		s.urgency[k] = 0.9*s.urgency[k] + 0.05*float64(min(count, 1))
	}
	if len(shorter.Items) == len(load.Items) {
		s.step = min(max(2*s.step, leastStep), 2*firstStep)
		return shorter
	}
	s.step = max(0.6*s.step, leastStep*s.rng.Float64())
	if len(shorter.Items) == 0 || s.p.Support > 0 && open == s.p.D-1 || s.meter.Stopped() {
		return nil
	}
	if shorter = quick.Extend(s.p, shorter, left, s.meter); len(shorter.Items) < len(load.Items) {
		return nil
	}
	return shorter
}

// favour values large and urgent items above their volume, so that easy ones are
// left for the end.
func (s *shortener) favour(demands []model.Demand, power float64) {
	for i := range demands {
		demands[i].Value = math.Pow(demands[i].Value/s.p.Kinds[0].Volume, power) * (1 + s.urgency[demands[i].Kind])
	}
}

func (a *Agent) contents(l *model.Load) []int {
	counts := make([]int, len(a.p.Kinds))
	a.p.Tally(counts, l, 1)
	return counts
}

// leastLength is a length, with the gap, below which a load cannot go.
func (a *Agent) leastLength(l *model.Load, counts []int, holdsAll bool) int64 {
	c := &a.p.Containers[l.Container]
	least := int64(l.Volume / a.p.Volume(&c.Size) * float64(c.Size[c.Open]))
	if holdsAll {
		least = max(least, a.bounds.Length+a.p.Gap[c.Open])
	}
	for k, count := range counts {
		shortest := l.Extent[c.Open]
		for _, shape := range a.p.ShapesOf(k) {
			shortest = min(shortest, shape.Size[c.Open])
		}
		if count > 0 {
			least = max(least, shortest)
		}
	}
	a.meter.Spend(10 * len(a.p.Shapes))
	return least
}

// replace offers a packing with one load changed.
func (a *Agent) replace(packing *model.Packing, i int, load *model.Load) {
	loads := slices.Clone(packing.Loads)
	loads[i] = a.p.Settle(load, a.meter)
	a.offer(loads)
}
