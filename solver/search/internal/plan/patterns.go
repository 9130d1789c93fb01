package plan

import (
	"slices"

	"orthopack/solver/search/internal/cover"
	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/work"
)

const (
	// leavingOut is the cost of a containerful of items left out, where the
	// dearest container costs 1.
	leavingOut      = 1000
	maxPatternItems = 200_000 // in all patterns
)

// A pattern is a load as a column of a linear programme.
type pattern struct {
	load  *model.Load
	cost  float64
	needs []cover.Entry // with kinds for rows
}

// possible says whether the items and a container for a pattern are there.
func (p *pattern) possible(left, spare []int) bool {
	return spare[p.load.Container] > 0 && !slices.ContainsFunc(p.needs, func(e cover.Entry) bool { return int(e.Amount) > left[e.Row] })
}

// entries states a pattern in the rows of the kinds and, last, of the containers.
func (p *pattern) entries(kindRows, containerRows []int) []cover.Entry {
	entries := make([]cover.Entry, 0, len(p.needs)+1)
	for _, need := range p.needs {
		entries = append(entries, cover.Entry{Row: kindRows[need.Row], Amount: need.Amount})
	}
	return append(entries, cover.Entry{Row: containerRows[p.load.Container], Amount: -1})
}

// patterns is a collection of loads that differ in their items or their container.
type patterns struct {
	problem *model.Problem
	// costs rank the containers in one number: by cost, the dearest about 1, and
	// a little by volume.
	costs   []float64
	largest float64 // volume of a container

	all   []*pattern
	known map[uint64]*pattern
	items int
}

func newPatterns(p *model.Problem) patterns {
	s := patterns{problem: p, known: map[uint64]*pattern{}}
	dearest := 0.0
	for i := range p.Containers {
		dearest, s.largest = max(dearest, p.Containers[i].Cost), max(s.largest, p.Containers[i].Volume)
	}
	for i := range p.Containers {
		cost := p.Containers[i].Volume / s.largest
		if dearest > 0 {
			cost = p.Containers[i].Cost/dearest + cost/1000
		}
		s.costs = append(s.costs, cost)
	}
	return s
}

// penalty is the cost of leaving out one copy of a kind.
func (s *patterns) penalty(kind int) float64 {
	return 2 + leavingOut*s.problem.Kinds[kind].Volume/s.largest
}

// learn notes some loads, having forgotten all others if there are too many.
func (s *patterns) learn(loads []*model.Load, meter *work.Meter) {
	if s.items > maxPatternItems {
		s.all, s.items = nil, 0
		clear(s.known)
	}
	for _, l := range loads {
		s.note(l, meter)
	}
}

// note returns the pattern of a load, or nil for an empty one.
func (s *patterns) note(l *model.Load, meter *work.Meter) *pattern {
	meter.Spend(50 + 20*len(l.Items))
	hash, kinds := model.Hash(-2-l.Container), make([]int, len(l.Items))
	for i := range l.Items {
		kinds[i] = s.problem.KindOf(&l.Items[i])
		hash += model.Hash(kinds[i])
	}
	if p := s.known[hash]; p != nil || len(kinds) == 0 {
		return p
	}
	p := &pattern{load: l, cost: s.costs[l.Container]}
	slices.Sort(kinds)
	for i, kind := range kinds {
		if i == 0 || kind != kinds[i-1] {
			p.needs = append(p.needs, cover.Entry{Row: kind})
		}
		p.needs[len(p.needs)-1].Amount++
	}
	s.all, s.known[hash], s.items = append(s.all, p), p, s.items+len(kinds)
	return p
}
