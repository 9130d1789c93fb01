package plan

import (
	"cmp"
	"math"
	"slices"

	"orthopack/solver/search/internal/cover"
	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/work"
)

const (
	// A dive gives up when the programme has promised no gain so many times
	// running, each time with more effort.
	maxLetdowns = 6
	// ample is the part of a container by which a solution is well within its aim.
	ample = 0.3
	// endgame is the number of containers from which the rest is also tried in sequence.
	endgame = 5
)

// A diver covers the items with patterns, which are loads that it has met. A
// linear programme chooses among them and prices the kinds, and the fillers make
// new patterns that pay at those prices: column generation.
type diver struct {
	*Agent
	patterns
	sizes  []float64
	effort work.Units // for one new pattern
	fills  int

	taken                   []*pattern
	left, spare             []int // after those taken
	programme               cover.Programme
	columns                 []*pattern
	kindRows, containerRows []int
}

// dive takes the pattern that the programme uses most, and solves it again for
// the items that remain. Where that can no longer beat the best packing, it takes
// some patterns back.
func dive(a *Agent) {
	d := &diver{Agent: a, patterns: newPatterns(a.p), sizes: a.sizes(), effort: work.Units(a.p.D) * 40 * work.Microsecond, left: a.p.Counts(), spare: a.p.Spare(nil)}
	for letdowns := 0; letdowns < maxLetdowns && !a.meter.Stopped(); {
		if len(d.taken) == 0 {
			d.learn(a.Best.Loads, a.meter)
		}
		limit := a.meter.Used() + a.meter.Used()/work.Units(6*(1+min(len(d.taken), 3))) + work.Millisecond
		uses, promising := d.solve(limit)
		switch {
		case promising && len(uses) > 0:
			d.descend(uses)
			letdowns = 0
		case len(d.taken) == 0:
			if a.meter.Before(limit) {
				d.effort, letdowns = 2*d.effort, letdowns+1
			}
			d.finish()
		default:
			d.effort += d.effort / 100
			d.retreat(int(float64(len(d.taken)) * (1 - math.Pow(a.rng.Float64(), 2))))
		}
	}
}

// descend takes the whole part of a solution, or else one of its patterns.
func (d *diver) descend(uses []cover.Use) {
	before, containers := len(d.taken), 0.0
	reserve := float64(d.rng.IntN(2))
	for _, use := range uses {
		for range int(use.Times - reserve + 1e-5) {
			d.take(d.columns[use.Column])
		}
		containers += use.Times
	}
	if len(d.taken) == before {
		for i := range uses {
			uses[i].Times *= 1 + 0.5*d.rng.Float64()
		}
		d.take(d.columns[slices.MaxFunc(uses, func(a, b cover.Use) int { return cmp.Compare(a.Times, b.Times) }).Column])
	}
	if containers-float64(len(d.taken)-before) < endgame || before == 0 {
		d.finish()
	}
}

func (d *diver) take(p *pattern) {
	if p.possible(d.left, d.spare) {
		d.taken = append(d.taken, p)
		d.p.Tally(d.left, p.load, -1)
		d.spare[p.load.Container]--
	}
	d.meter.Spend(20 + 5*len(p.load.Items))
}

// retreat takes back all but the first few patterns, and at least one.
func (d *diver) retreat(keep int) {
	keep = min(keep, len(d.taken)-1)
	for _, p := range d.taken[keep:] {
		d.p.Tally(d.left, p.load, 1)
		d.spare[p.load.Container]++
	}
	d.taken = d.taken[:keep]
}

// finish packs the remaining items in sequence, valued by size and price, and offers the outcome.
func (d *diver) finish() {
	s := sequence{Agent: d.Agent, filler: d.filler(d.fills), effort: d.effort, values: make([]float64, len(d.left)), left: slices.Clone(d.left), spare: slices.Clone(d.spare)}
	d.appraise(s.values, d.sizes, d.left, 0.1*d.rng.Float64())
	trust := d.rng.Float64()
	for k, left := range d.left {
		if left > 0 {
			s.values[k] += trust * (min(d.programme.Price(d.kindRows[k]), 3*d.sizes[k]) - s.values[k])
		}
	}
	loads := s.run()
	for _, l := range loads {
		d.note(l, d.meter)
	}
	for _, p := range d.taken {
		loads = append(loads, p.load)
	}
	d.offer(loads)
}

// solve covers the remaining items, and says whether that promises a better packing.
func (d *diver) solve(limit work.Units) (uses []cover.Use, promising bool) {
	d.pose()
	aim := d.aim()
	for failures := 0; failures < 2*len(d.spare) && d.meter.Before(limit); d.fills++ {
		// Below the start, any solution that is well within the aim will do.
		if len(d.taken) > 0 && len(d.spare) == 1 && d.programme.Cost() <= aim-ample {
			break
		}
		p := d.price(d.fills % len(d.spare))
		if failures++; p == nil {
			continue
		}
		if entries := p.entries(d.kindRows, d.containerRows); d.programme.Gain(p.cost, entries) > 1e-4 {
			d.programme.Add(p.cost, entries)
			d.programme.Solve()
			d.columns, failures = append(d.columns, p), 0
		}
	}
	return d.programme.Solution(), d.programme.Cost() <= aim
}

// pose solves the programme with the known patterns.
func (d *diver) pose() {
	var rows []cover.Row
	d.kindRows, d.containerRows = d.kindRows[:0], d.containerRows[:0]
	for k, left := range d.left {
		if d.kindRows = append(d.kindRows, len(rows)); left > 0 {
			rows = append(rows, cover.Row{Demand: float64(left), Penalty: d.penalty(k)})
		}
	}
	for _, spare := range d.spare {
		d.containerRows = append(d.containerRows, len(rows))
		rows = append(rows, cover.Row{Demand: -float64(spare), Penalty: math.MaxFloat32})
	}
	d.programme.Reset(rows, d.meter)
	d.columns = d.columns[:0]
	for _, p := range d.all {
		if d.meter.Spend(8); p.possible(d.left, d.spare) {
			d.programme.Add(p.cost, p.entries(d.kindRows, d.containerRows))
			d.columns = append(d.columns, p)
			d.meter.Spend(50 + 5*len(p.needs))
		}
	}
	d.programme.Solve()
}

// aim is the most that the remaining items may cost for a better packing.
func (d *diver) aim() (cost float64) {
	for _, l := range d.Best.Loads {
		cost += d.costs[l.Container]
	}
	for k, left := range d.Best.Left {
		cost += float64(left) * d.penalty(k)
	}
	for _, p := range d.taken {
		cost -= p.cost
	}
	if len(d.costs) == 1 && d.Best.Score.LeftOut == 0 {
		return cost - d.costs[0] + 1e-4 // one container fewer
	}
	return cost - 1e-5
}

// price fills a container with the items that are dearest in the programme.
func (d *diver) price(container int) *pattern {
	var demands []model.Demand
	for k, left := range d.left {
		if value := d.programme.Price(d.kindRows[k]); left > 0 && value > cover.Tolerance && d.p.Holds(&d.p.Containers[container], k) {
			demands = append(demands, model.Demand{Kind: k, Count: left, Value: value})
		}
	}
	if d.meter.Spend(20 * len(d.left)); len(demands) == 0 || d.spare[container] == 0 {
		return nil
	}
	return d.note(d.filler(d.rng.IntN(2)).Fill(d.p.NewJob(container, demands, d.effort)), d.meter)
}
