package index

import (
	"math/bits"

	"orthopack/solver/internal/geometry"
)

// First gives the corner of highest priority among those that are accepted and
// belong to a box that takes the item. A nil accept takes any.
func (t *Tree[P]) First(need *Need[P], accept func(P) bool) (corner P, found bool) {
	s := search[P]{Need: need, accept: accept}
	s.best[0] = geometry.Open
	t.first(t.root, &s)
	return s.best, s.best[0] != geometry.Open
}

type search[P geometry.Point] struct {
	*Need[P]
	best   P
	accept func(P) bool
}

// first is branch and bound: no corner in a child comes before that of its bounds.
func (t *Tree[P]) first(n *node[P], s *search[P]) {
	t.store.Checks += int64(len(n.boxes))
	if !n.isLeaf() {
		for i := range n.children {
			if c := &n.children[i]; c.offer.Meets(s.Need) && geometry.Precedes(&n.boxes[i].Lo, &s.best) {
				t.first(c.node, s)
			}
		}
		return
	}
	for large := t.store.scale.taking(s.sides, s.best[0]).sift(n.sizes); large != 0; large &= large - 1 {
		b := &n.boxes[bits.TrailingZeros64(large)]
		if geometry.Precedes(&b.Lo, &s.best) && b.Takes(&s.Size) && (s.accept == nil || s.accept(b.Lo)) {
			s.best = b.Lo
		}
	}
}

// Overlapping visits the boxes that overlap q until visit returns false, and
// tells whether it came to the end. visit may shrink q on the way.
func (t *Tree[P]) Overlapping(q *geometry.Box[P], visit func(*geometry.Box[P]) bool) bool {
	return t.overlapping(t.root, q, visit)
}

func (t *Tree[P]) overlapping(n *node[P], q *geometry.Box[P], visit func(*geometry.Box[P]) bool) bool {
	t.store.Checks += int64(len(n.boxes))
	if n.isLeaf() {
		for met := t.store.scale.meeting(q).sift(n.places); met != 0; met &= met - 1 {
			if b := &n.boxes[bits.TrailingZeros64(met)]; b.Overlaps(q) && !visit(b) {
				return false
			}
		}
		return true
	}
	for met := geometry.Overlapping(n.boxes, q); met != 0; met &= met - 1 {
		if i := bits.TrailingZeros64(met); n.boxes[i].Overlaps(q) && !t.overlapping(n.children[i].node, q, visit) {
			return false
		}
	}
	return true
}

// AppendOverlapping appends the boxes that overlap q.
func (t *Tree[P]) AppendOverlapping(boxes []geometry.Box[P], q *geometry.Box[P]) []geometry.Box[P] {
	t.overlapping(t.root, q, func(b *geometry.Box[P]) bool {
		boxes = append(boxes, *b)
		return true
	})
	return boxes
}

// AppendTo appends all boxes, in no order.
func (t *Tree[P]) AppendTo(boxes []geometry.Box[P]) []geometry.Box[P] { return t.root.appendTo(boxes) }

func (n *node[P]) appendTo(boxes []geometry.Box[P]) []geometry.Box[P] {
	if n.isLeaf() {
		return append(boxes, n.boxes...)
	}
	for i := range n.children {
		boxes = n.children[i].node.appendTo(boxes)
	}
	return boxes
}
