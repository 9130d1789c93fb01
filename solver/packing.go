package solver

import (
	"cmp"
	"slices"
)

// A packing collects the decoder's decisions into a Result.
type packing struct {
	problem    *Problem
	placements []Placement // Container is the copy, until all copies are known
	numbers    arena[Decimal]
	unplaced   []Unplaced
	types      []int // of each placement's container
	copies     []int // used of each container type
}

func (k *packing) start(p *Problem, entries int) {
	*k = packing{
		problem:    p,
		placements: make([]Placement, 0, entries),
		numbers:    make(arena[Decimal], 2*p.Dimensions()*entries),
		unplaced:   k.unplaced[:0],
		types:      slices.Grow(k.types[:0], entries),
		copies:     append(k.copies[:0], make([]int, len(p.Containers))...),
	}
}

func (k *packing) place(e Entry, container Slot, position Vector) {
	size := k.numbers.take(len(position))
	e.Axes.turnInto(size, k.problem.Items[e.Item].Size)
	k.placements = append(k.placements, Placement{e.Item, container.Copy, position, size})
	k.types = append(k.types, container.Type)
	k.copies[container.Type] = max(k.copies[container.Type], container.Copy+1)
}

func (k *packing) leaveOut(item int, reason Reason) {
	k.unplaced = append(k.unplaced, Unplaced{item, 1, reason})
}

func (k *packing) result() *Result {
	r := &Result{Problem: k.problem, Placements: k.placements, Unplaced: tally(k.unplaced)}
	first := k.copies
	for t, copies := range k.copies {
		first[t] = len(r.Containers)
		for range copies {
			r.Containers = append(r.Containers, Used{Type: t})
		}
	}
	for i, t := range k.types {
		r.Placements[i].Container += first[t]
	}
	r.measure()
	return r
}

// tally sorts the copies that stay out, and counts them by item and reason.
func tally(copies []Unplaced) (counts []Unplaced) {
	order := func(a, b Unplaced) int { return cmp.Or(a.Item-b.Item, cmp.Compare(a.Reason, b.Reason)) }
	slices.SortFunc(copies, order)
	for _, u := range copies {
		if last := len(counts) - 1; last >= 0 && order(counts[last], u) == 0 {
			counts[last].Count += u.Count
		} else {
			counts = append(counts, u)
		}
	}
	return counts
}
