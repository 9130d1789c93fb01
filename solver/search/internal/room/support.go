package room

import (
	"math"
	"math/big"

	"orthopack/solver"
	"orthopack/solver/search/internal/model"
)

// Raised says whether an item at the bottom of a box needs support.
func (g *Grid[V]) Raised(box Box[V]) bool { return g.Support > 0 && g.At(box.Lo, g.D-1) > 0 }

// Tops appends the solids whose tops are part of the floor of a box.
func (g *Grid[V]) Tops(tops []Solid[V], r *Room[V], box Box[V]) []Solid[V] {
	up := g.D - 1
	floor := g.At(box.Lo, up)
	innerLo, innerHi := g.Splice(Add(box.Lo, g.ones), box.Lo, up), Sub(box.Hi, g.ones)
	for i := range r.Solids {
		if s := &r.Solids[i]; g.At(s.Hi, up) == floor && BothWithin(s.Lo, innerHi, innerLo, s.Top, g.Guard) {
			tops = append(tops, Solid[V]{Box: Box[V]{s.Lo, s.Top}, Cell: s.Cell})
		}
	}
	return tops
}

// Above gives the part of a box that is right above one of its tops.
func (g *Grid[V]) Above(box, top Box[V]) Box[V] {
	for d := range g.D - 1 {
		if g.At(top.Lo, d) > g.At(box.Lo, d) {
			box.Lo = g.Splice(box.Lo, top.Lo, d)
		}
		if g.At(top.Hi, d) < g.At(box.Hi, d) {
			box.Hi = g.Splice(box.Hi, top.Hi, d)
		}
	}
	return box
}

// Carries says whether the tops give enough support to every item of a solid's
// bottom layer.
func (g *Grid[V]) Carries(tops []Solid[V], s Solid[V]) bool {
	up := g.D - 1
	for i := range tops {
		if g.Gap[0] == 0 && BothWithin(tops[i].Lo, s.Lo, g.Splice(s.Hi, s.Lo, up), tops[i].Hi, g.Guard) {
			return true
		}
	}
	lo, hi, cell := g.Unpack(s.Lo), g.Unpack(s.Hi), g.Unpack(s.Cell)
	share := g.Support
	if cell[0] == 0 || share == solver.One && g.Gap[0] == 0 {
		cell, share = g.Unpack(Sub(s.Hi, s.Lo)), solver.One
	}
	for at := lo; g.rests(tops, &at, &cell, share); {
		if !NextCell(&at, &lo, &hi, &cell, up) {
			return true
		}
	}
	return false
}

// NextCell steps to the next cell of a grid along its first few axes, and
// returns false after the last.
func NextCell(at, lo, hi, cell *model.Point, axes int) bool {
	for d := range axes {
		if at[d] += cell[d]; at[d] < hi[d] {
			return true
		}
		at[d] = lo[d]
	}
	return false
}

// rests says whether a share of a base lies on the tops.
func (g *Grid[V]) rests(tops []Solid[V], at, size *model.Point, share solver.Decimal) bool {
	needed, covered := float64(share), 0.0
	for d := range g.D - 1 {
		needed *= float64(size[d] - g.Gap[d])
	}
	for i := range tops {
		area := float64(solver.One)
		for d := range g.D - 1 {
			area *= float64(g.contact(&tops[i], at, size, d))
		}
		covered += area
	}
	if needed < 1<<52 || math.Abs(covered-needed) > 1e-9*needed {
		return covered >= needed
	}
	return g.restsExactly(tops, at, size, share)
}

// restsExactly settles a near tie of areas too large for floating point.
func (g *Grid[V]) restsExactly(tops []Solid[V], at, size *model.Point, share solver.Decimal) bool {
	needed := big.NewInt(int64(share))
	for d := range g.D - 1 {
		needed.Mul(needed, big.NewInt(size[d]-g.Gap[d]))
	}
	for i := range tops {
		area := big.NewInt(int64(solver.One))
		for d := range g.D - 1 {
			area.Mul(area, big.NewInt(g.contact(&tops[i], at, size, d)))
		}
		needed.Sub(needed, area)
	}
	return needed.Sign() <= 0
}

// contact is the length, along one axis, on which an item lies on the items of
// a solid rather than beside them or over the gaps between them.
func (g *Grid[V]) contact(top *Solid[V], at, size *model.Point, axis int) int64 {
	gap, origin := g.Gap[axis], g.At(top.Lo, axis)
	from, to := max(at[axis], origin)-origin, min(at[axis]+size[axis]-gap, g.At(top.Hi, axis))-origin
	if gap == 0 || to <= from {
		return max(0, to-from)
	}
	cell := g.At(top.Cell, axis)
	solidUpTo := func(x int64) int64 { return x/cell*(cell-gap) + min(x%cell, cell-gap) }
	return solidUpTo(to) - solidUpTo(from)
}
