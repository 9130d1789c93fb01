package solver

import (
	"math/big"
	"slices"
)

// gaps is the gap along each axis.
func (p *Problem) gaps() Vector {
	gaps := make(Vector, p.Dimensions())
	for d := range gaps {
		gaps[d] = p.Gap
	}
	if p.Support > 0 {
		gaps[len(gaps)-1] = 0
	}
	return gaps
}

// A supply is what the copies of one container type hold of volume or weight.
type supply struct {
	each   *big.Int // nil means any amount
	copies int
}

// lowerBound is the number of containers that the volume and the weight of the
// items that fit need. Package search knows stronger bounds.
func (p *Problem) lowerBound() int {
	// An item may be turned, so it is grown only by a gap that every axis has.
	gap := slices.Min(p.gaps())
	var needVolume, needWeight, each, factor big.Int
	for i := range p.Items {
		it := &p.Items[i]
		if p.takes(it) {
			exactVolume(&each, &factor, it.Size, gap)
			factor.SetInt64(int64(it.Count))
			needVolume.Add(&needVolume, each.Mul(&each, &factor))
			needWeight.Add(&needWeight, each.Mul(each.SetInt64(int64(it.Weight)), &factor))
		}
	}
	byVolume, byWeight := make([]supply, len(p.Containers)), make([]supply, len(p.Containers))
	for t, c := range p.Containers {
		copies := min(c.Count, MaxItems)
		if copies == 0 {
			copies = MaxItems
		}
		byVolume[t].copies, byWeight[t].copies = copies, copies
		if !slices.Contains(c.Size, Open) {
			byVolume[t].each = exactVolume(new(big.Int), &factor, c.Size, gap)
		}
		if c.MaxWeight > 0 {
			byWeight[t].each = big.NewInt(int64(c.MaxWeight))
		}
	}
	return max(fewestFor(&needVolume, byVolume), fewestFor(&needWeight, byWeight))
}

// takes tells whether some container type is large and strong enough for the item.
func (p *Problem) takes(it *Item) bool {
	for i := range p.Containers {
		if c := &p.Containers[i]; c.carries(it.Weight) && it.fitsInto(c.Size) {
			return true
		}
	}
	return false
}

// exactVolume sets v to the volume of a box with each side grown by the gap.
func exactVolume(v, scratch *big.Int, size Vector, gap Decimal) *big.Int {
	v.SetInt64(1)
	for _, side := range size {
		v.Mul(v, scratch.SetInt64(int64(side+gap)))
	}
	return v
}

// fewestFor is the least number of copies that meet the need, with more of the
// largest if the stock cannot. It uses up need and sorts the supplies.
func fewestFor(need *big.Int, supplies []supply) int {
	if need.Sign() == 0 {
		return 0
	}
	if slices.ContainsFunc(supplies, func(s supply) bool { return s.each == nil }) {
		return 1
	}
	slices.SortFunc(supplies, func(a, b supply) int { return b.each.Cmp(a.each) })
	count := 0
	var all, rest big.Int
	for _, s := range append(supplies, supply{supplies[0].each, MaxItems}) {
		if all.Mul(s.each, big.NewInt(int64(s.copies))).Cmp(need) >= 0 {
			need.QuoRem(need, s.each, &rest)
			return count + int(need.Int64()) + rest.Sign()
		}
		need.Sub(need, &all)
		count += s.copies
	}
	return count
}
