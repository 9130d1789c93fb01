package model

import (
	"cmp"
	"slices"
)

// mostThroughDoor bounds the loads that are ordered for a door, which takes n² steps.
const mostThroughDoor = 1000

// FloorUp sorts items by position: from the floor up where they can stand on
// each other, and otherwise along the open axis or the first.
func (p *Problem) FloorUp(l *Load) []*Placed {
	first := max(0, p.Containers[l.Container].Open)
	if p.Support > 0 || p.D == 3 {
		first = p.D - 1
	}
	return sortedAlong(l, first)
}

func sortedAlong(l *Load, axis int) []*Placed {
	order := make([]*Placed, len(l.Items))
	for i := range order {
		order[i] = &l.Items[i]
	}
	slices.SortFunc(order, func(a, b *Placed) int {
		if a.At[axis] != b.At[axis] {
			return cmp.Compare(a.At[axis], b.At[axis])
		}
		return slices.Compare(a.At[:], b.At[:])
	})
	return order
}

// loadingOrder is for a door at the far end of x. An item comes after all that
// lie under it and, unless the two demands form a cycle, after all behind it.
// A pallet of open height has no door.
func (p *Problem) loadingOrder(l *Load) []*Placed {
	const x, z = 0, 2
	if p.D != 3 || p.Containers[l.Container].Open == z || len(l.Items) > mostThroughDoor {
		return p.FloorUp(l)
	}
	type waiting struct {
		*Placed
		under, behind int // the items there that are not yet loaded
	}
	rest := make([]waiting, len(l.Items))
	tally := func(item *Placed, n int) {
		for i := range rest {
			switch w := &rest[i]; {
			case item.At[z] < w.At[z] && p.inLine(item, w.Placed, z):
				w.under += n
			case item.At[x] < w.At[x] && p.inLine(item, w.Placed, x):
				w.behind += n
			}
		}
	}
	order := sortedAlong(l, x)
	for i, item := range order {
		rest[i].Placed = item
	}
	for _, item := range order {
		tally(item, 1)
	}
	for k := range order {
		next := slices.IndexFunc(rest, func(w waiting) bool { return w.under == 0 && w.behind == 0 })
		if next < 0 {
			next = slices.IndexFunc(rest, func(w waiting) bool { return w.under == 0 })
		}
		order[k] = rest[next].Placed
		rest = slices.Delete(rest, next, next+1)
		tally(order[k], -1)
	}
	return order
}
