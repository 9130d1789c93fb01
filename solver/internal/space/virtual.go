package space

import (
	"math/bits"

	"orthopack/solver/internal/geometry"
)

// virtual is the paper's model: each free node has one virtual object.
type virtual[P geometry.Point] struct {
	anchors[P]
	item  geometry.Box[P] // being placed
	known cornerSet       // its corners that are nodes already
	log   *Log[P]
}

// NewVirtual returns the model of virtual objects.
func NewVirtual[P geometry.Point](w *Workspace[P]) Model[P] {
	return &virtual[P]{anchors: newAnchors(w)}
}

func (m *virtual[P]) Clone() Model[P] { return &virtual[P]{anchors: m.clone()} }

// Place makes the virtual objects that the item cuts retreat, and gives each
// new node the empty box of largest volume anchored at it.
func (m *virtual[P]) Place(item geometry.Box[P], log *Log[P]) {
	m.item, m.log, m.known, m.listed = item, log, cornerSet{}, nil
	m.free.Cut(&m.item, m)
	for boxes := range m.newNodes(&item, &m.known) {
		best := m.largest(boxes)
		m.free.Insert(&boxes[best])
		log.added(boxes[best].Lo, boxes[best:best+1])
	}
	m.items.Insert(&item)
}

// Touched notes a node that lies at a corner of the item.
func (m *virtual[P]) Touched(object *geometry.Box[P]) {
	if corner, ok := m.item.CornerAt(&object.Lo); ok {
		m.known.add(corner)
	}
}

// Cut keeps the largest retreat of a virtual object, and loses the others for good.
func (m *virtual[P]) Cut(object *geometry.Box[P]) (keep bool) {
	before, ways := *object, m.ways(&object.Lo, &m.item)
	if ways != 0 {
		d := bits.TrailingZeros8(ways)
		object.Hi[d] = m.item.Lo[d]
	}
	for others := ways & (ways - 1); others != 0; others &= others - 1 {
		d, retreat := bits.TrailingZeros8(others), before
		if retreat.Hi[d] = m.item.Lo[d]; m.larger(&retreat, object) {
			*object = retreat
		}
	}
	if m.log != nil {
		cut := []geometry.Box[P]{before}
		kept, lost := m.sortPieces(cut, []geometry.Box[P]{*object}, &m.item, nearFaces)
		m.log.cut(before.Lo, cut, kept, lost)
	}
	return ways != 0
}

func (m *virtual[P]) largest(boxes []geometry.Box[P]) (best int) {
	for i := 1; i < len(boxes); i++ {
		if m.larger(&boxes[i], &boxes[best]) {
			best = i
		}
	}
	return best
}

// larger compares two boxes at one node. An endless box beats a finite one,
// and two of them compare by cross-section. A tie goes to the larger first
// side as typed, then the second, and so on.
func (m *virtual[P]) larger(a, b *geometry.Box[P]) bool {
	m.Checks++
	var sidesA, sidesB P
	for d := range len(sidesA) {
		switch endlessA, endlessB := a.Hi[d] == geometry.Open, b.Hi[d] == geometry.Open; {
		case endlessA != endlessB:
			return endlessA
		case endlessA:
			sidesA[d], sidesB[d] = 1, 1
		default:
			sidesA[d], sidesB[d] = a.Hi[d]-a.Lo[d]-m.Gap[d], b.Hi[d]-b.Lo[d]-m.Gap[d]
		}
	}
	if order := geometry.CompareVolumes(&sidesA, &sidesB); order != 0 {
		return order > 0
	}
	for _, d := range m.Typed {
		if sidesA[d] != sidesB[d] {
			return sidesA[d] > sidesB[d]
		}
	}
	return false
}
