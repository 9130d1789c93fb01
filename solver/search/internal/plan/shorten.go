package plan

import (
	"math"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/quick"
)

// shorten packs the items of an open container into a closed one that is
// shorter. It aims at the length that its last try has made likely.
func shorten(a *Agent) {
	// What each filler reached in its last try. At first, half the agents hope for more.
	fills := slices.Repeat([]float64{1 - 0.07*float64(a.number%2*(a.p.D-1))}, len(a.fillers))
	for pass := 0; !a.meter.Stopped(); pass++ {
		best := a.Best
		i := a.rng.IntN(len(best.Loads))
		load := best.Loads[i]
		c := &a.p.Containers[load.Container]
		a.meter.Spend(1000)
		if c.Open < 0 {
			continue
		}
		fill := &fills[(a.number+pass)%len(fills)]
		size, counts := c.Size, a.contents(load)
		least := a.leastLength(load, counts, len(best.Loads) == 1 && best.Score.LeftOut == 0)
		size[c.Open] = max(least, min(load.Extent[c.Open]-1, int64(float64(least)/max(*fill, 0.1))))
		if size[c.Open] >= load.Extent[c.Open] {
			continue
		}
		job := a.p.NewJob(load.Container, a.demands(counts), a.meter.Used()/8)
		job.Size = size
		a.favourLarge(job.Demands)
		shorter := a.filler(pass).Fill(job)
		*fill = shorter.Volume / load.Volume * float64(least) / float64(size[c.Open])
		if len(shorter.Items) == len(load.Items) {
			*fill += (1 - *fill) * 0.3 * a.rng.Float64()
		} else if (a.p.Support == 0 || c.Open < a.p.D-1) && len(shorter.Items) > 0 && !a.meter.Stopped() {
			a.p.Tally(counts, shorter, -1)
			shorter = quick.Extend(a.p, shorter, counts, a.meter)
		}
		if len(shorter.Items) == len(load.Items) {
			a.replace(best, i, shorter)
		}
	}
}

// favourLarge values large items above their volume, so that small ones are left
// for the end.
func (a *Agent) favourLarge(demands []model.Demand) {
	power := 1 + 0.1*a.rng.Float64()
	for i := range demands {
		demands[i].Value = math.Pow(demands[i].Value/a.p.Kinds[0].Volume, power)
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
