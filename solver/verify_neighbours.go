package solver

import (
	"math/big"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver/internal/crowd"
)

// checkNeighbours checks each placement of one container against those before it.
func (c *checker) checkNeighbours(placements []int) {
	boxes := make([]crowd.Box[Decimal], len(placements))
	far := make(arena[Decimal], len(placements)*c.Problem.Dimensions())
	for k, i := range placements {
		p := &c.Placements[i]
		boxes[k] = crowd.Box[Decimal]{Lo: p.Position, Hi: far.take(len(p.Size)), ID: i}
		for d, side := range p.Size {
			boxes[k].Hi[d] = p.Position[d] + side
		}
	}
	all := crowd.New(boxes)
	for k := range boxes {
		c.checkDistance(all, &boxes[k])
		if c.Problem.Support > 0 {
			c.checkSupport(all, &boxes[k])
		}
	}
}

func (c *checker) checkDistance(all *crowd.Crowd[Decimal], item *crowd.Box[Decimal]) {
	other := -1
	first := func(b *crowd.Box[Decimal]) bool {
		other = b.ID
		return false
	}
	if !all.Earlier(item, first) {
		c.reportPlacement(FaultOverlap, item.ID, other, text.M("fault.overlap", c.placementName(other)))
		return
	}
	gap := c.Problem.Gap
	if gap == 0 {
		return
	}
	around := crowd.Box[Decimal]{Lo: slices.Clone(item.Lo), Hi: slices.Clone(item.Hi), ID: item.ID}
	for d := range around.Lo {
		if d < len(around.Lo)-1 || c.Problem.Support == 0 {
			around.Lo[d] -= gap
			around.Hi[d] += gap
		}
	}
	if !all.Earlier(&around, first) {
		c.reportPlacement(FaultGap, item.ID, other, text.M("fault.gap", c.placementName(other), shown(gap)))
	}
}

func (c *checker) checkSupport(all *crowd.Crowd[Decimal], item *crowd.Box[Decimal]) {
	up := len(item.Lo) - 1
	height := item.Lo[up]
	if height == 0 {
		return
	}
	below := crowd.Box[Decimal]{Lo: slices.Clone(item.Lo), Hi: slices.Clone(item.Hi), ID: item.ID}
	below.Lo[up], below.Hi[up] = height-1, height
	needed, resting := contact(item, item, c.Problem.Support), new(big.Int)
	lacking := all.Earlier(&below, func(b *crowd.Box[Decimal]) bool {
		return b.Hi[up] != height || resting.Add(resting, contact(item, b, One)).Cmp(needed) < 0
	})
	if lacking {
		// Rounded down, so that it never reads as enough.
		share := Decimal(resting.Quo(resting, contact(item, item, 1)).Int64())
		c.reportPlacement(FaultSupport, item.ID, -1, text.M("fault.support", shown(share*100), shown(c.Problem.Support*100)))
	}
}

// contact is the area that two boxes share as seen from above, times a factor.
func contact(a, b *crowd.Box[Decimal], factor Decimal) *big.Int {
	area := big.NewInt(int64(factor))
	for d := range len(a.Lo) - 1 {
		area.Mul(area, big.NewInt(int64(min(a.Hi[d], b.Hi[d])-max(a.Lo[d], b.Lo[d]))))
	}
	return area
}
