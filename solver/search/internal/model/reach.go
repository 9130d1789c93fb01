package model

import "slices"

// maxReach is the longest side for which a table of rows is made.
const maxReach = 1 << 13

// Reach gives, for each length up to the limit, the longest row of the given
// sides, any number of each, that is no longer. It is nil for a limit too large
// for a table.
func Reach(sides []int64, limit int64) []int32 {
	if limit > maxReach {
		return nil
	}
	reach := make([]int32, limit+1)
	given := make([]bool, limit+1)
	for _, side := range sides {
		if side <= limit {
			given[side] = true
		}
	}
	var needed []int32 // the sides that are no row of shorter ones
	for length := int32(1); int64(length) <= limit; length++ {
		reach[length] = reach[length-1]
		if slices.ContainsFunc(needed, func(side int32) bool { return reach[length-side] == length-side }) {
			reach[length] = length
		} else if given[length] {
			reach[length], needed = length, append(needed, length)
		}
	}
	return reach
}

// trimContainers cuts off the part of each side that no row of items can use.
func (p *Problem) trimContainers() {
	partial := slices.ContainsFunc(p.Kinds, func(k Kind) bool { return k.Partial })
	hull := p.Hull()
	sides := make([]int64, len(p.Shapes))
	for d := range p.D {
		for i := range p.Shapes {
			sides[i] = p.Shapes[i].Size[d]
		}
		var reach []int32
		// With partial support an item may have to overhang into the unused part.
		if !partial && (p.Support == 0 || d == p.D-1) {
			reach = Reach(sides, min(hull[d], maxReach))
		}
		row := p.longestRow(hull[d])
		for i := range p.Containers {
			side := &p.Containers[i].Size[d]
			*side = min(*side, row)
			if *side < int64(len(reach)) {
				*side = int64(reach[*side])
			}
		}
	}
}

// longestRow is the length of all the items end to end, or the limit if less.
func (p *Problem) longestRow(limit int64) int64 {
	var row int64
	for i := range p.Kinds {
		kind := &p.Kinds[i]
		longest := int64(slices.Max(p.Source.Items[kind.Items[0]].Size)/p.Unit) + p.Gap[0]
		if longest > (limit-row)/int64(kind.Count) {
			return limit
		}
		row += longest * int64(kind.Count)
	}
	return row
}
