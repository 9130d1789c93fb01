// Package plan holds the tactics of the search, and chooses those that suit a
// problem. Each tactic starts from the best packing so far and runs for as long
// as its meter allows.
package plan

import (
	"math/rand/v2"
	"os"
	"slices"

	"orthopack/solver/search/internal/beam"
	"orthopack/solver/search/internal/bound"
	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/quick"
	"orthopack/solver/search/internal/skyline"
	"orthopack/solver/search/internal/work"
)

// A Tactic is one way to look for better packings.
type Tactic func(*Agent)

// Items in a container, on average, up to which exchanging single items is the
// main tactic, and up to which it is used at all.
const (
	fewItems  = 12
	someItems = 40
)

// manyKinds is the number of kinds from which quick packings can be among the best.
const manyKinds = 400

// Choose lists the tactics for a problem, given a first packing of it. The more
// often a tactic is listed, the more of the work it gets.
func Choose(p *model.Problem, first *model.Packing) []Tactic {
	if names := os.Getenv("PLAN"); names != "" {
		var list []Tactic
		for _, c := range names {
			list = append(list, map[rune]Tactic{'e': exchange, 'c': correct, 'r': regroup, 's': shorten, 'k': fillOne, 'q': restyle}[c])
		}
		return list
	}
	tactics := mainTactics(p, first)
	if len(p.Kinds) > manyKinds {
		tactics[1] = then(restyle, tactics[1])
	}
	return tactics
}

// then follows one tactic until it has nothing left to try, and then another.
func then(first, second Tactic) Tactic {
	return func(a *Agent) {
		if first(a); !a.meter.Stopped() {
			second(a)
		}
	}
}

// restyle makes quick packings in random styles, for as long as they bring gains.
func restyle(a *Agent) {
	for failures := 0; failures < len(a.p.Kinds)/200 && !a.meter.Stopped(); failures++ {
		if loads := quick.Pack(a.p, quick.Varied(a.p, a.rng), a.meter); !a.meter.Stopped() && a.offer(loads) == a.Best {
			failures = 0
		}
	}
}

func mainTactics(p *model.Problem, first *model.Packing) []Tactic {
	open, exchange := p.HasOpen(), then(exchange, regroup)
	placed := p.Copies
	for _, left := range first.Left {
		placed -= left
	}
	switch each := placed / max(1, len(first.Loads)); {
	case open && len(p.Containers) == 1 && len(first.Loads) == 1 && placed == p.Copies:
		return []Tactic{shorten, shorten}
	case open:
		return []Tactic{shorten, correct, exchange, regroup}
	case p.Stock() == 1:
		return []Tactic{fillOne, fillOne}
	case each <= fewItems:
		return []Tactic{exchange, correct, exchange, regroup}
	case each <= someItems:
		return []Tactic{exchange, correct, regroup, correct}
	default:
		return []Tactic{correct, regroup}
	}
}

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
	if skyline.Suits(a.p) && pFiller != 1 {
		a.fillers = append(a.fillers, skyline.New(a.p, meter, a.rng))
	}
	if pFiller != 2 {
		a.fillers = append(a.fillers, beam.New(a.p, meter, a.rng))
	}
	tactic(a)
}

var pFiller = model.Tune("FILLER", 0)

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

// fillOne is the tactic for a single container.
func fillOne(a *Agent) {
	offer := func(l *model.Load) {
		if len(l.Items) > 0 {
			a.offer([]*model.Load{l})
		}
	}
	job := a.p.NewJob(0, a.demands(a.p.Counts()), work.Endless)
	job.Improved = offer
	offer(a.filler(0).Fill(job))
}
