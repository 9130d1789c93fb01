package plan

import (
	"math/rand/v2"
	"slices"

	"orthopack/solver/search/internal/beam"
	"orthopack/solver/search/internal/bound"
	"orthopack/solver/search/internal/line"
	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/skyline"
	"orthopack/solver/search/internal/work"
)

// An Agent is the state of one running tactic.
type Agent struct {
	// Best is the best packing that the agent knows. While the agent is paused,
	// its owner reads it and may replace it with a better one.
	Best *model.Packing

	p       *model.Problem
	bounds  *bound.Bounds
	number  int
	rng     *rand.Rand
	meter   *work.Meter
	fillers []model.Filler
}

// NewAgent returns the agent with the given number in a search.
func NewAgent(p *model.Problem, bounds *bound.Bounds, best *model.Packing, seed uint64, number int) *Agent {
	return &Agent{Best: best, p: p, bounds: bounds, number: number, rng: rand.New(rand.NewPCG(seed, model.Hash(number)))}
}

// Run follows a tactic until the meter stops or the tactic has nothing left to try.
func (a *Agent) Run(tactic Tactic, meter *work.Meter) {
	a.meter = meter
	switch {
	case a.p.D == 1:
		a.fillers = []model.Filler{line.New(a.p, meter, a.rng)}
	case skyline.Suits(a.p):
		a.fillers = []model.Filler{skyline.New(a.p, meter, a.rng), beam.New(a.p, meter, a.rng)}
	default:
		a.fillers = []model.Filler{beam.New(a.p, meter, a.rng)}
	}
	tactic(a)
}

// filler returns each of the fillers in turn, as the count rises.
func (a *Agent) filler(count int) model.Filler { return a.fillers[(a.number+count)%len(a.fillers)] }

// offer scores loads, and keeps them if they are the best packing so far.
func (a *Agent) offer(loads []*model.Load) *model.Packing {
	a.meter.Spend(3*a.p.Copies + 2*len(a.p.Kinds))
	return a.consider(a.p.NewPacking(loads))
}

// consider keeps a packing, with its new loads settled, if it is the best so far.
func (a *Agent) consider(packing *model.Packing) *model.Packing {
	a.meter.Spend(100 + 15*len(packing.Loads) + len(a.p.Kinds))
	if packing.Score.Compare(a.Best.Score) >= 0 {
		return packing
	}
	loads := slices.Clone(packing.Loads)
	settled := make(map[*model.Load]*model.Load, len(loads))
	for _, l := range a.Best.Loads {
		settled[l] = l
	}
	for i, l := range loads {
		if settled[l] == nil {
			settled[l] = a.p.Settle(l, a.meter)
		}
		loads[i] = settled[l]
	}
	a.meter.Spend(60 * len(loads))
	if packing = a.p.Leaving(loads, packing.Left); packing.Score.Compare(a.Best.Score) < 0 {
		a.Best = packing
	}
	return packing
}

// demands lists the given copies of each kind, valued by volume.
func (a *Agent) demands(counts []int) []model.Demand {
	var demands []model.Demand
	for k, count := range counts {
		if count > 0 {
			demands = append(demands, model.Demand{Kind: k, Count: count, Value: a.p.Kinds[k].Volume})
		}
	}
	a.meter.Spend(len(counts) + 10*len(demands))
	return demands
}
