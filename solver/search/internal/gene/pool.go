package gene

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"orthopack/solver"
)

// turnTries bounds the search for another orientation that fits: an item may
// have 8! of them, or just the one.
const turnTries = 12

// A Pool makes the strings of one problem. It is safe for concurrent use.
type Pool struct {
	problem *solver.Problem
	own     String
	widest  [solver.MaxDimensions]solver.Decimal // the longest side of any container
}

// NewPool returns the pool of a valid problem.
func NewPool(p *solver.Problem) *Pool {
	pool := &Pool{problem: p, own: Pack(p.PlacementString())}
	for _, c := range p.Containers {
		for d, side := range c.Size {
			pool.widest[d] = max(pool.widest[d], side)
		}
	}
	return pool
}

// Own returns the problem's own string, which must not be changed.
func (p *Pool) Own() String { return p.own }

// Sorted returns the problem's own string with the largest items first.
func (p *Pool) Sorted() String {
	volumes := make([]float64, len(p.problem.Items))
	for i, item := range p.problem.Items {
		volumes[i] = 1
		for _, side := range item.Size {
			volumes[i] *= side.Float()
		}
	}
	s := slices.Clone(p.own)
	slices.SortStableFunc(s, func(a, b Gene) int { return cmp.Compare(volumes[b.Item], volumes[a.Item]) })
	return s
}

// Random returns a string in random order. It avoids orientations that are too
// long for every container, as they could only leave an item out.
func (p *Pool) Random(rng *rand.Rand) String {
	s := slices.Clone(p.own)
	rng.Shuffle(len(s), func(i, j int) { s[i], s[j] = s[j], s[i] })
	for k, g := range s {
		if turn := p.anyTurn(g, rng); p.fits(g.Item, turn) {
			s[k].Turn = turn
		}
	}
	return s
}

// Turned looks for an allowed orientation that gives the gene's item other
// sides, and is not too long for every container.
func (p *Pool) Turned(g Gene, rng *rand.Rand) (turn Turn, found bool) {
	size := p.problem.Items[g.Item].Size
	for range turnTries {
		if turn = p.anyTurn(g, rng); turn.sides(size) != g.Turn.sides(size) && p.fits(g.Item, turn) {
			return turn, true
		}
	}
	return g.Turn, false
}

func (p *Pool) anyTurn(g Gene, rng *rand.Rand) Turn {
	item := &p.problem.Items[g.Item]
	axes := [solver.MaxDimensions]int{1, 2, 3, 4, 5, 6, 7, 8}
	free := len(item.Size)
	switch item.Rotation {
	case solver.RotateListed:
		copy(axes[:], item.Allowed[rng.IntN(len(item.Allowed))])
		free = 0
	case solver.RotateNone:
		free = 0
	case solver.RotateUpright:
		free--
	}
	rng.Shuffle(free, func(i, j int) { axes[i], axes[j] = axes[j], axes[i] })
	return turnOf(axes[:len(item.Size)])
}

func (p *Pool) fits(item int32, turn Turn) bool {
	for d, side := range turn.sides(p.problem.Items[item].Size) {
		if side > p.widest[d] {
			return false
		}
	}
	return true
}
