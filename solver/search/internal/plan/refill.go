package plan

import (
	"math"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/work"
)

// correct fills all the containers in sequence, again and again with more
// effort. After each pass the items of the emptier containers gain in value, so
// that the next pass places them sooner: sequential value correction.
func correct(a *Agent) {
	sizes := a.sizes()
	values := make([]float64, len(sizes))
	a.appraise(values, sizes, a.p.Counts(), 0)
	for pass := 0; !a.meter.Stopped(); pass++ {
		s := sequence{Agent: a, filler: a.filler(pass), values: values, left: a.p.Counts(), spare: a.p.Spare(nil)}
		s.effort = a.effort(min(len(a.Best.Loads)+1, 2*len(sizes)))
		packing := a.offer(s.run())
		a.revalue(values, sizes, packing)
	}
}

// effort is the work for one of so many containers in a pass. It grows with the
// work done so far. Many passes pay where a container takes few items, and deep
// searches where it takes many.
func (a *Agent) effort(containers int) work.Units {
	passes := min(max(3, 20*fewItems/a.Best.ItemsEach()), 20)
	return a.meter.Used() / work.Units(passes*containers)
}

// sizes measures each kind by its share of a container's volume, or of its
// weight limit if that is what fills the containers up.
func (a *Agent) sizes() []float64 {
	var capacity, maxWeight, volume, weight float64
	for i := range a.p.Containers {
		c := &a.p.Containers[i]
		capacity, maxWeight = max(capacity, a.p.Volume(&c.Size)), max(maxWeight, float64(c.MaxWeight))
	}
	for _, kind := range a.p.Kinds {
		volume += float64(kind.Count) * kind.Volume / capacity
		weight += float64(kind.Count) * float64(kind.Weight) / maxWeight
	}
	heaviness := weight / (weight + volume)
	heaviness *= heaviness
	if a.Best.Score.LeftOut > 0 && len(a.Best.Loads) == a.p.Stock() && a.number%2 == 1 {
		heaviness = 0 // not all will fit, and then only volume counts
	}
	sizes := make([]float64, len(a.p.Kinds))
	for k, kind := range a.p.Kinds {
		sizes[k] = (1-heaviness)*kind.Volume/capacity + heaviness*float64(kind.Weight)/maxWeight
	}
	return sizes
}

// appraise values the kinds that have copies by size, the larger ones a little higher.
func (a *Agent) appraise(values, sizes []float64, copies []int, noise float64) {
	power := 1 + 0.2*a.rng.Float64()
	for k, count := range copies {
		if count > 0 {
			values[k] = math.Pow(sizes[k], power) * (1 + noise*a.rng.Float64())
			a.meter.Spend(50)
		}
	}
}

// revalue moves the value of each kind towards its size divided by the fill of
// the containers that it is in.
func (a *Agent) revalue(values, sizes []float64, packing *model.Packing) {
	const leastFill = 0.5
	sums := make([]float64, len(values))
	for _, l := range packing.Loads {
		dearness := 1 / max(leastFill, a.p.Fill(l))
		for i := range l.Items {
			sums[a.p.KindOf(&l.Items[i])] += dearness
		}
	}
	rate, power := 0.6*a.rng.Float64(), 1+0.2*a.rng.Float64()
	leftOut := 1 / leastFill
	if packing.Score.LeftOut > 0.1*a.p.Containers[0].Volume {
		leftOut, power = 1, 1 // they cannot all be brought in
	}
	for k := range values {
		dearness := (sums[k] + leftOut*float64(packing.Left[k])) / float64(a.p.Kinds[k].Count)
		values[k] += rate * (math.Pow(sizes[k], power)*dearness - values[k])
	}
	a.meter.Spend(30*len(values) + 3*a.p.Copies)
}

// regroup empties a few containers and fills them again in sequence, with the
// items that are left out. It keeps the outcome unless it is worse or spreads
// the items more evenly, so one container is drained bit by bit: ruin and recreate.
func regroup(a *Agent) {
	sizes := a.sizes()
	current, values := a.Best, make([]float64, len(sizes))
	for pass := 0; !a.meter.Stopped(); pass++ {
		if a.Best.Score.CompareGoals(current.Score) < 0 {
			current = a.Best
		}
		kept, ruined := a.ruin(current.Loads)
		left := slices.Clone(current.Left)
		for _, l := range ruined {
			a.p.Tally(left, l, 1)
		}
		s := sequence{Agent: a, filler: a.filler(pass), values: values, left: slices.Clone(left), spare: a.p.Spare(kept)}
		a.appraise(values, sizes, left, 0.2*a.rng.Float64())
		if current.Score.LeftOut > 0 && pass/2%2 == 0 {
			for k := range values {
				values[k] = a.p.Kinds[k].Volume
			}
		}
		s.effort = work.Units(float64(a.effort(len(current.Loads)+1)) * a.rng.Float64() / 4)
		made := s.run()
		for _, l := range made {
			a.p.Tally(left, l, -1)
		}
		a.meter.Spend(5*len(left) + 5*len(kept))
		next := a.consider(a.p.Leaving(append(kept, made...), left))
		if order := next.Score.CompareGoals(current.Score); order < 0 || order == 0 && a.unevenness(made) >= a.unevenness(ruined)-0.002*a.rng.ExpFloat64() {
			current = next
		}
	}
}

// ruin splits off a few loads: mostly the emptiest, and some random ones.
func (a *Agent) ruin(loads []*model.Load) (kept, ruined []*model.Load) {
	kept = slices.Clone(loads)
	for i := range min(len(kept), 2+a.rng.IntN(4)) {
		chosen, rivals := a.rng.IntN(len(kept)), a.rng.IntN(3)
		if i == 0 && a.rng.IntN(4) > 0 {
			rivals = min(2*len(kept), 100)
		}
		for range rivals {
			if rival := a.rng.IntN(len(kept)); a.p.Fill(kept[rival]) < a.p.Fill(kept[chosen]) {
				chosen = rival
			}
		}
		ruined = append(ruined, kept[chosen])
		kept = slices.Delete(kept, chosen, chosen+1)
	}
	return kept, ruined
}

func (a *Agent) unevenness(loads []*model.Load) (sum float64) {
	for _, l := range loads {
		sum += a.p.Fill(l) * a.p.Fill(l)
	}
	return sum
}
