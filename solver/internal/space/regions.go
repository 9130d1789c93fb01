package space

import (
	"slices"

	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/index"
)

// regions is what Virtual, VirtualAll and Spaces have in common: empty boxes,
// where an item fits if w ≤ P on every axis.
type regions[P geometry.Point] struct {
	*Workspace[P]
	free index.Tree[P]
}

func newRegions[P geometry.Point](w *Workspace[P]) regions[P] {
	return regions[P]{Workspace: w, free: index.New(&w.Store)}
}

func (r *regions[P]) clone() regions[P] {
	return regions[P]{Workspace: r.Workspace, free: r.free.Clone()}
}

func (r *regions[P]) Reset(walls P) {
	r.free.Clear()
	r.free.Insert(&geometry.Box[P]{Hi: walls})
	r.listed = nil
}

func (r *regions[P]) Find(item *index.Need[P], accept func(P) bool) (P, bool) {
	return r.free.First(item, accept)
}

func (r *regions[P]) Offer() index.Offer[P] { return r.free.Offer() }

func (r *regions[P]) Count() (candidates, regions int) { return r.free.Len(), r.free.Len() }

// Candidates yields each region as a candidate of its own.
func (r *regions[P]) Candidates(yield func(*Candidate[P]) bool) {
	var c Candidate[P]
	all := r.inOrder()
	for i := range all {
		c.Position, c.Regions = all[i].Lo, all[i:i+1]
		if !yield(&c) {
			return
		}
	}
}

func (r *regions[P]) inOrder() []geometry.Box[P] {
	if r.listed != r {
		r.listed, r.sorted = r, r.free.AppendTo(slices.Grow(r.sorted[:0], r.free.Len()))
		r.sorter.sort(r.sorted, 0)
	}
	return r.sorted
}

func (r *regions[P]) Try(c *Candidate[P], size P, _ func(P) bool) Outcome[P] {
	if i := geometry.FirstTaking(c.Regions, &size); i < len(c.Regions) {
		return Outcome[P]{Verdict: Fits, Position: c.Position, Region: i}
	}
	return Outcome[P]{Verdict: TooSmall, Position: c.Position, Region: nearest(c.Regions, size)}
}

// nearest is the region that holds the largest part of an item of the size.
func nearest[P geometry.Point](regions []geometry.Box[P], size P) (best int) {
	if len(regions) == 1 {
		return 0
	}
	most := 0.0
	for i := range regions {
		held := size
		for d := range len(held) {
			held[d] = min(held[d], regions[i].Hi[d]-regions[i].Lo[d])
		}
		if v := geometry.Volume(&held); v > most {
			best, most = i, v
		}
	}
	return best
}

func (r *regions[P]) insert(boxes []geometry.Box[P]) {
	for i := range boxes {
		r.free.Insert(&boxes[i])
	}
}

// takeOut removes the regions that the item cuts. It leaves them in r.cut, and
// those that it touches in r.touched.
func (r *regions[P]) takeOut(item *geometry.Box[P]) {
	r.cut, r.touched, r.listed = r.cut[:0], r.touched[:0], nil
	r.free.Cut(item, collector[P]{r.Workspace})
}

type collector[P geometry.Point] struct{ *Workspace[P] }

func (c collector[P]) Touched(b *geometry.Box[P]) { c.touched = append(c.touched, *b) }

func (c collector[P]) Cut(b *geometry.Box[P]) bool {
	c.cut = append(c.cut, *b)
	return false
}
