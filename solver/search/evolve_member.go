package search

import (
	"orthopack/solver"
	"orthopack/solver/search/internal/gene"
)

// A Generation is the population at one step of an [Evolution]. It does not
// change, and holds no reference to earlier ones, so keep as few as you like.
type Generation struct {
	Number  int      // from 0
	Members []Member // best first, as ranked by [Better]
}

// A Member is a placement string, the measures of its packing, and its descent.
type Member struct {
	Density, Fill      float64
	Packed             float64 // the share of all the items' volume that is placed
	Placed, Containers int

	Origin Origin
	// Parents are indices into the Members of the generation before: none in
	// the first generation, two after a crossover, and otherwise one.
	Parents []int
	// Cut is the number of entries that a crossover took from the start of the
	// first parent. The other copies follow as they stand in the second parent,
	// less the earliest copies there of the items already taken.
	Cut int
	// Mutations were made in this order, after any crossover.
	Mutations []Mutation

	genes gene.String
	rank  rank
}

// Entries returns the member's placement string.
func (m *Member) Entries() []solver.Entry { return gene.Unpacker{}.Entries(m.genes) }

// Origin says how a member came to be.
type Origin string

// The origins. The first three make up the first generation.
const (
	Given    Origin = "given"    // the problem's own string
	Sorted   Origin = "sorted"   // that string with the largest items first
	Random   Origin = "random"   // a random order and random orientations
	Survivor Origin = "survivor" // one of the best of the generation before, unchanged
	Child    Origin = "child"    // bred from one parent or two
)

// A Mutation is a small random change of a string.
type Mutation struct {
	Kind MutationKind
	At   int // index into the string
	With int // Swap only: the index of the other entry
}

// MutationKind says what a mutation does.
type MutationKind string

// The kinds of mutation.
const (
	Swap    MutationKind = "swap"     // two entries change places
	Turn    MutationKind = "turn"     // an entry takes another orientation
	TurnAll MutationKind = "turn-all" // it does, and every copy of its item takes the same
)
