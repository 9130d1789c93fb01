package index

import (
	"math/bits"

	"orthopack/solver/internal/geometry"
)

// First gives the corner of the first box that takes the size and whose corner
// is accepted. A nil accept takes any.
func (t *Tree[P]) First(size P, accept func(P) bool) (corner P, found bool) {
	need := geometry.Need(size)
	if b := t.first(t.root, &size, &need, accept); b != nil {
		return b.Lo, true
	}
	return corner, false
}

func (t *Tree[P]) first(n *node[P], size *P, need *geometry.Reach[P], accept func(P) bool) *geometry.Box[P] {
	for i := range n.children {
		t.store.Checks++
		if c := &n.children[i]; c.reach.Meets(need) {
			if b := t.first(c.node, size, need, accept); b != nil {
				return b
			}
		}
	}
	for rest := n.boxes; n.isLeaf() && len(rest) > 0; {
		i := geometry.FirstTaking(rest, size)
		tried := min(i+1, len(rest))
		t.store.Checks += int64(tried)
		if i < len(rest) && (accept == nil || accept(rest[i].Lo)) {
			return &rest[i]
		}
		rest = rest[tried:]
	}
	return nil
}

// Overlapping visits the boxes that overlap q until visit returns false, and
// tells whether it came to the end. visit may shrink q on the way.
func (t *Tree[P]) Overlapping(q *geometry.Box[P], visit func(*geometry.Box[P]) bool) bool {
	return t.overlapping(t.root, q, visit)
}

func (t *Tree[P]) overlapping(n *node[P], q *geometry.Box[P], visit func(*geometry.Box[P]) bool) bool {
	t.store.Checks += int64(len(n.boxes))
	for met := geometry.Overlapping(n.boxes, q); met != 0; met &= met - 1 {
		switch i := bits.TrailingZeros64(met); {
		case !n.boxes[i].Overlaps(q):
		case n.isLeaf():
			if !visit(&n.boxes[i]) {
				return false
			}
		case !t.overlapping(n.children[i].node, q, visit):
			return false
		}
	}
	return true
}

// Runs yields all boxes in order, some at a time. They must not be changed.
func (t *Tree[P]) Runs(yield func([]geometry.Box[P]) bool) { t.root.runs(yield) }

func (n *node[P]) runs(yield func([]geometry.Box[P]) bool) bool {
	for i := range n.children {
		if !n.children[i].node.runs(yield) {
			return false
		}
	}
	return !n.isLeaf() || yield(n.boxes)
}
