package lesson

import (
	"cmp"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/search"
)

// The limits of an evolution in a lesson.
const (
	maxPopulation  = 200
	maxGenerations = 500
	maxEvolved     = 200 // items
)

type evolveSpec struct {
	Seed       uint64 `json:"seed"`
	Population int    `json:"population"`
	Generation int    `json:"generation"`
	Member     string `json:"member"`
}

// An Evolution is the course of the real optimiser up to a scene's generation.
type Evolution struct {
	Population int
	// Best and Mean are densities, by generation from 0.
	Best, Mean  []float64
	Evaluations int64
}

// A history is an evolution that scenes share, and take further as they need.
type history struct {
	evolution   *search.Evolution
	generations []*search.Generation
	evaluations []int64
}

type evolutionKey struct {
	problem    *solver.Problem
	model      solver.Model
	seed       uint64
	population int
}

// evolve gives the string of the member that a scene names, and sets the
// scene's Evolution and Lit.
func (p *preparer) evolve(spec *evolveSpec, model solver.Model, s *Scene) ([]solver.Entry, error) {
	population, member := cmp.Or(spec.Population, 30), cmp.Or(spec.Member, "best")
	switch err := oneOf("member", member, "best", "worst", "first-parent", "second-parent", "child", "original", "mutant"); {
	case err != nil:
		return nil, err
	case population < 2 || population > maxPopulation || spec.Generation < 0 || spec.Generation > maxGenerations:
		return nil, text.M("lesson.evolve-limits", text.Int(maxPopulation), text.Int(maxGenerations))
	case p.problem.Copies() > maxEvolved:
		return nil, text.M("lesson.too-many-items", text.Int(maxEvolved))
	}
	h, err := p.history(evolutionKey{p.problem, model, spec.Seed, population}, spec.Generation)
	if err != nil {
		return nil, err
	}
	generations := h.generations[:spec.Generation+1]
	s.Evolution = summarise(generations, h.evaluations[spec.Generation])
	last := generations[spec.Generation].Members
	switch member {
	case "best":
		return last[0].Entries(), nil
	case "worst":
		return last[len(last)-1].Entries(), nil
	case "original", "mutant":
		return s.mutation(generations, member)
	}
	return s.crossover(generations, member)
}

func (p *preparer) history(key evolutionKey, generation int) (*history, error) {
	h := p.evolutions[key]
	if h == nil {
		evolution, err := search.NewEvolution(key.problem, search.Options{Model: key.model, Seed: key.seed})
		if err != nil {
			return nil, err
		}
		h = &history{evolution: evolution}
		p.evolutions[key] = h
	}
	// Some children are left unmutated, so that a crossover can be shown alone.
	breeding := search.Breeding{Population: key.population, Crossover: 0.7, Mutation: 0.7}
	for len(h.generations) <= generation {
		next, err := h.evolution.Next(p.ctx, breeding)
		if err != nil {
			return nil, err
		}
		h.generations, h.evaluations = append(h.generations, next), append(h.evaluations, h.evolution.Progress().Evaluations)
	}
	return h, nil
}

func summarise(generations []*search.Generation, evaluations int64) *Evolution {
	e := &Evolution{Population: len(generations[0].Members), Evaluations: evaluations}
	for _, g := range generations {
		sum := 0.0
		for _, m := range g.Members {
			sum += m.Density
		}
		e.Best, e.Mean = append(e.Best, g.Members[0].Density), append(e.Mean, sum/float64(len(g.Members)))
	}
	return e
}

// A family is a child and its parents.
type family struct {
	child   *search.Member
	parents []*search.Member
}

// mostImproved finds, among the children that suit, the one that gains most on
// the better of its parents.
func mostImproved(generations []*search.Generation, suits func(*search.Member) bool) (family, error) {
	var best family
	most := 0.0
	for n, g := range generations[1:] {
		for k := range g.Members {
			f, gain := family{child: &g.Members[k]}, 1.0
			for _, parent := range f.child.Parents {
				f.parents = append(f.parents, &generations[n].Members[parent])
				gain = min(gain, gainOver(f.child, &generations[n].Members[parent]))
			}
			if f.child.Origin == search.Child && suits(f.child) && gain > most {
				best, most = f, gain
			}
		}
	}
	if best.child == nil {
		return best, text.M("lesson.no-such-child")
	}
	return best, nil
}

// gainOver is the gain in density, which means nothing unless both pack as much.
func gainOver(child, parent *search.Member) float64 {
	if child.Packed != parent.Packed || child.Containers != parent.Containers {
		return 0
	}
	return child.Density - parent.Density
}

// mutation shows the single swap or turn that has done most good, before or
// after, and lights the entries that it changes.
func (s *Scene) mutation(generations []*search.Generation, member string) ([]solver.Entry, error) {
	f, err := mostImproved(generations, func(m *search.Member) bool {
		return len(m.Parents) == 1 && len(m.Mutations) == 1 && m.Mutations[0].Kind != search.TurnAll
	})
	if err != nil {
		return nil, err
	}
	m := f.child.Mutations[0]
	if s.Lit = []int{m.At}; m.Kind == search.Swap {
		s.Lit = append(s.Lit, m.With)
	}
	if member == "original" {
		return f.parents[0].Entries(), nil
	}
	return f.child.Entries(), nil
}

// crossover shows one of the family of the crossover that has done most good.
// Of a parent it lights the entries that the child inherits.
func (s *Scene) crossover(generations []*search.Generation, member string) ([]solver.Entry, error) {
	f, err := mostImproved(generations, func(m *search.Member) bool { return len(m.Parents) == 2 && len(m.Mutations) == 0 })
	if err != nil {
		return nil, err
	}
	first, second := f.parents[0].Entries(), f.parents[1].Entries()
	switch member {
	case "child":
		return f.child.Entries(), nil
	case "first-parent":
		for i := range f.child.Cut {
			s.Lit = append(s.Lit, i)
		}
		return first, nil
	}
	taken := slices.Clone(first[:f.child.Cut])
	for i, e := range second {
		if k := slices.IndexFunc(taken, func(t solver.Entry) bool { return t.Item == e.Item }); k >= 0 {
			taken = slices.Delete(taken, k, k+1)
		} else {
			s.Lit = append(s.Lit, i)
		}
	}
	return second, nil
}
