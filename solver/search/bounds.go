package search

import "orthopack/solver"

// Bounds are proven limits on any packing of all the items that fit an empty
// container.
type Bounds struct {
	// Containers is the least number of containers.
	Containers int
	// Length is the least total length along the open axis. It is 0 unless
	// every container has one.
	Length solver.Decimal
}

// LowerBounds proves bounds for a valid problem.
func LowerBounds(p *solver.Problem) Bounds {
	return Bounds{Containers: solver.NewResult(p, nil, nil).LowerBound}
}

// reachedBy says whether no packing can rank above r, density aside.
func (b Bounds) reachedBy(r rank) bool {
	return r.compare(zeroRank()) == 0
}
