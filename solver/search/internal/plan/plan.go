// Package plan holds the tactics of the search, and chooses those that suit a
// problem. Each tactic starts from the best packing so far and runs for as long
// as its meter allows.
package plan

import (
	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/quick"
	"orthopack/solver/search/internal/work"
)

// A Tactic is one way to look for better packings.
type Tactic func(*Agent)

const (
	// Items in a container, on average, up to which dives suit any problem, and
	// up to which single items are exchanged.
	fewItems  = 12
	someItems = 40
	// Kinds up to which dives suit any problem, and beyond which they suit none
	// and quick packings can be among the best.
	someKinds = 100
	manyKinds = 400
)

// Choose lists at least two tactics for a problem, given a packing of it. They
// share the work evenly.
func Choose(p *model.Problem, first *model.Packing) []Tactic {
	tactics := mainTactics(p, first)
	if len(p.Kinds) > manyKinds {
		tactics[1] = then(restyle, tactics[1])
	}
	if isSmall(p) && (p.Support > 0 || len(p.Containers) > 1 || p.HasOpen() && !IsStrip(p, first)) {
		tactics = append(tactics, permute)
	}
	return tactics
}

// Polish lists the tactics for density.
func Polish(p *model.Problem) []Tactic {
	if isSmall(p) {
		return []Tactic{permute, compact}
	}
	return []Tactic{compact}
}

// IsStrip says that a packing has all items in one open container of the only
// type, so that nothing but its length is left to gain. Once a search gets there,
// it should choose again.
func IsStrip(p *model.Problem, packing *model.Packing) bool {
	return p.HasOpen() && len(p.Containers) == 1 && len(packing.Loads) == 1 && packing.Placed == p.Copies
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
		if loads := quick.Another(a.p, a.rng, a.meter); !a.meter.Stopped() && a.offer(loads) == a.Best {
			failures = 0
		}
	}
}

func mainTactics(p *model.Problem, first *model.Packing) []Tactic {
	each, exchange := first.ItemsEach(), then(exchange, regroup)
	switch {
	case IsStrip(p, first):
		return []Tactic{shorten, shorten}
	case p.HasOpen():
		return []Tactic{shorten, correct, exchange, regroup}
	case p.Stock() == 1:
		return []Tactic{fillOne, fillOne}
	}
	tactics := []Tactic{regroup, correct}
	if each <= someItems {
		tactics = append(tactics, exchange)
	}
	if len(p.Kinds)+len(p.Containers) <= manyKinds && (each <= fewItems || len(first.Loads) >= 4 && len(p.Kinds) <= someKinds) {
		tactics = append(tactics, then(dive, correct))
	}
	return tactics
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
