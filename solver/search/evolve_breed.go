package search

import (
	"math/rand/v2"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver/search/internal/gene"
)

// Breeding says how to make a generation.
type Breeding struct {
	// Population is the number of members, from 2 to 1,000. A generation has
	// fewer where they would hold more than 20 million entries in all.
	Population int
	Crossover  float64 // the chance, from 0 to 1, that a child has two parents
	Mutation   float64 // the chance, from 0 to 1, that a child is mutated
}

// DefaultBreeding is what [Solve] uses.
func DefaultBreeding() Breeding { return Breeding{Population: 60, Crossover: 0.7, Mutation: 0.9} }

const (
	maxPopulation = 1000
	maxEntries    = 20_000_000
	survivorShare = 10  // one member in so many survives unchanged
	tournament    = 3   // a parent is the best of so many members drawn at random
	mutateAgain   = 0.4 // the chance that a mutation is followed by another
	mutationTries = 8   // a drawn mutation may change nothing
)

func (b Breeding) validate() error {
	isChance := func(x float64) bool { return x >= 0 && x <= 1 }
	if b.Population < 2 || b.Population > maxPopulation || !isChance(b.Crossover) || !isChance(b.Mutation) {
		return text.M("evolve.bad-breeding", text.Int(maxPopulation))
	}
	return nil
}

// A breeder makes the new members of one generation. Each depends on the seed
// and its own number alone, so workers may make them in any order.
type breeder struct {
	Breeding
	pool      *gene.Pool
	itemTypes int
	seed      uint64
	number    int      // of the generation
	parents   []Member // best first
}

func (b *breeder) member(k int) Member {
	rng := rand.New(rand.NewPCG(b.seed, uint64(b.number)*maxPopulation+uint64(k)))
	switch {
	case len(b.parents) > 0:
		return b.child(rng)
	case k == 0:
		return Member{Origin: Given, genes: b.pool.Own()}
	case k == 1:
		return Member{Origin: Sorted, genes: b.pool.Sorted()}
	}
	return Member{Origin: Random, genes: b.pool.Random(rng)}
}

func (b *breeder) child(rng *rand.Rand) Member {
	first := choose(len(b.parents), rng)
	m := Member{Origin: Child, Parents: []int{first}, genes: b.parents[first].genes}
	if len(m.genes) > 1 && rng.Float64() < b.Crossover {
		second := choose(len(b.parents)-1, rng)
		if second >= first {
			second++
		}
		m.Parents, m.Cut = append(m.Parents, second), 1+rng.IntN(len(m.genes)-1)
		m.genes = gene.Cross(m.genes, b.parents[second].genes, m.Cut, b.itemTypes)
	} else {
		m.genes = slices.Clone(m.genes)
	}
	for chance := b.Mutation; len(m.genes) > 0 && rng.Float64() < chance; chance = mutateAgain {
		for range mutationTries {
			if mutation, changed := b.mutate(m.genes, rng); changed {
				m.Mutations = append(m.Mutations, mutation)
				break
			}
		}
	}
	return m
}

// choose holds a tournament among n members that are listed best first.
func choose(n int, rng *rand.Rand) int {
	best := n
	for range tournament {
		best = min(best, rng.IntN(n))
	}
	return best
}

// mutate draws a mutation and makes it, unless it would change nothing.
func (b *breeder) mutate(s gene.String, rng *rand.Rand) (m Mutation, changed bool) {
	at, draw := rng.IntN(len(s)), rng.Float64()
	if draw < 0.6 {
		with := rng.IntN(len(s))
		s[at], s[with] = s[with], s[at]
		return Mutation{Swap, min(at, with), max(at, with)}, s[at] != s[with]
	}
	turn, found := b.pool.Turned(s[at], rng)
	s[at].Turn = turn
	if !found || draw < 0.85 {
		return Mutation{Kind: Turn, At: at}, found
	}
	m = Mutation{Kind: Turn, At: at}
	for k := range s {
		if k != at && s[k].Item == s[at].Item {
			s[k].Turn, m.Kind = turn, TurnAll
		}
	}
	return m, true
}

// survivors returns the best of the parents, to stand in the next generation.
func (b *breeder) survivors() []Member {
	kept := slices.Clone(b.parents[:min(max(b.Population/survivorShare, 1), len(b.parents))])
	for k := range kept {
		m := &kept[k]
		m.Origin, m.Parents, m.Cut, m.Mutations = Survivor, []int{k}, 0, nil
	}
	return kept
}
