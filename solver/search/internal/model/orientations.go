package model

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"orthopack/solver"
)

// orientationLimit is the most orientations of an item that are listed. In up to
// five dimensions a problem of usual size has them all.
func (p *Problem) orientationLimit() int {
	items := max(1, len(p.Source.Items))
	switch {
	case p.D <= 2:
		return p.D
	case p.D == 3:
		return max(1, min(6, 120_000/items))
	default:
		return max(1, min(120, 15_000/items))
	}
}

// orientations appends the sizes in which an item fits some container. Of an
// item with more orientations than the limit it takes a sample.
func (p *Problem) orientations(sizes []Point, item *solver.Item, limit int, rng *rand.Rand) (_ []Point, partial bool) {
	add := func(turned solver.Vector) {
		size := p.scale(turned)
		for i := range p.Containers {
			if c := &p.Containers[i]; int64(item.Weight) <= c.MaxWeight && p.Fits(&size, &c.Size) {
				sizes = append(sizes, size)
				return
			}
		}
	}
	if partial = permutations(item.Size[:freeSides(item)]) > limit; partial {
		p.sample(item, limit, rng, add)
	} else {
		for axes := range item.Orientations() {
			add(axes.Turn(item.Size))
		}
	}
	slices.SortFunc(sizes, func(a, b Point) int { return slices.Compare(b[:p.D], a[:p.D]) })
	return slices.Compact(sizes), partial
}

// freeSides is the number of an item's sides, from the first, that may be in any order.
func freeSides(item *solver.Item) int {
	switch item.Rotation {
	case solver.RotateAny:
		return len(item.Size)
	case solver.RotateUpright:
		return len(item.Size) - 1
	default:
		return 0
	}
}

// permutations is the number of orders of some sides that differ.
func permutations(sides solver.Vector) int {
	count := 1
	for i, side := range sides {
		equal := 1
		for _, earlier := range sides[:i] {
			if earlier == side {
				equal++
			}
		}
		count = count * (i + 1) / equal
	}
	return count
}

// sample gives about so many orientations of an item: one that suits each
// container, so that the item is never lost, then random ones, of which half are
// improved to tile a container.
func (p *Problem) sample(item *solver.Item, count int, rng *rand.Rand, add func(solver.Vector)) {
	containers := p.Source.Containers
	for i := range containers {
		add(matched(item, containers[i].Size))
	}
	turned := slices.Clone(item.Size)
	free := turned[:freeSides(item)]
	for i := range count {
		if count > 2 {
			rng.Shuffle(len(free), func(a, b int) { free[a], free[b] = free[b], free[a] })
			if i%2 == 0 {
				tile(free, containers[i/2%len(containers)].Size, p.Source.Gap)
			}
		}
		add(turned)
	}
}

// tile swaps sides for as long as that lets a larger grid fit a room.
func tile(sides, room solver.Vector, gap solver.Decimal) {
	copies := func(side, axis int) float64 {
		return math.Max(1e-3, float64((min(room[axis], solver.Open/2)+gap)/(sides[side]+gap)))
	}
	for swapped := true; swapped; {
		swapped = false
		for a := range sides {
			for b := range a {
				if copies(a, b)*copies(b, a) > copies(a, a)*copies(b, b)*(1+1e-9) {
					sides[a], sides[b], swapped = sides[b], sides[a], true
				}
			}
		}
	}
}

// matched turns an item that may turn freely or stay upright so that its
// shortest side lies along the room's shortest, and so on. If any orientation
// fits the room, this one does.
func matched(item *solver.Item, room solver.Vector) solver.Vector {
	free := freeSides(item)
	axes := make([]int, free)
	for d := range axes {
		axes[d] = d
	}
	slices.SortStableFunc(axes, func(a, b int) int { return cmp.Compare(room[a], room[b]) })
	turned := slices.Clone(item.Size)
	for rank, side := range slices.Sorted(slices.Values(item.Size[:free])) {
		turned[axes[rank]] = side
	}
	return turned
}
