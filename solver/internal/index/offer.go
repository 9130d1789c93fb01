package index

import (
	"math"

	"orthopack/solver/internal/geometry"
)

// An Offer bounds what fits into any of a set of boxes, by their reach and
// their shapes. The zero Offer is that of no box.
type Offer[P geometry.Point] struct {
	reach  geometry.Reach[P]
	shapes shapes
}

// Anything is the Offer that rules nothing out.
func Anything[P geometry.Point]() Offer[P] {
	o := Offer[P]{reach: geometry.Boundless[P]()}
	for row := range o.shapes {
		o.shapes[row] = math.MaxUint64
	}
	return o
}

// Include extends the Offer by another.
func (o *Offer[P]) Include(other *Offer[P]) {
	o.reach.Include(&other.reach)
	for row := range o.shapes {
		o.shapes[row] |= other.shapes[row]
	}
}

// Meets tells whether one of the boxes may take the item.
func (o *Offer[P]) Meets(n *Need[P]) bool { return o.shapes.has(n.shapes) && o.reach.Meets(&n.reach) }

// A Need is the size of an item, prepared for searching the trees of one Store.
type Need[P geometry.Point] struct {
	Size   P
	reach  geometry.Reach[P]
	sides  uint64 // as in a sketch
	shapes shape  // all that are large enough
}

// Prepare sets the Need to that of an item with no side above the Store's longest.
func (s *Store[P]) Prepare(n *Need[P], size P) {
	item := geometry.Box[P]{Hi: size}
	n.Size, n.reach, n.sides = size, item.Reach(s.scale.longest), s.scale.sides(&item)
	n.shapes = s.scale.shape(s.scale.from(n.sides, 0)).andLarger(len(size))
}

// Offer bounds what fits into the boxes.
func (t *Tree[P]) Offer() (o Offer[P]) {
	if t.root.isLeaf() || t.size > smallTree {
		return t.offerOf(t.root)
	}
	for i := range t.root.children {
		below := t.offerOf(t.root.children[i].node)
		o.Include(&below)
	}
	return o
}

func (t *Tree[P]) offerOf(n *node[P]) (o Offer[P]) {
	if n.isLeaf() {
		return Offer[P]{geometry.ReachOf(n.boxes, t.store.scale.longest), t.store.scale.shapesOf(n.sizes)}
	}
	for i := range n.children {
		o.Include(&n.children[i].offer)
	}
	return o
}
