package space

import (
	"slices"

	"orthopack/solver/internal/geometry"
)

// virtual is the paper's model: each free node has one virtual object.
type virtual[P geometry.Point] struct {
	anchors[P]
	item geometry.Box[P] // being placed
	log  *Log[P]
}

// NewVirtual returns the model of virtual objects.
func NewVirtual[P geometry.Point](w *Workspace[P]) Model[P] {
	return &virtual[P]{anchors: newAnchors(w)}
}

func (m *virtual[P]) Clone() Model[P] { return &virtual[P]{anchors: m.clone()} }

// Place makes the virtual objects that the item cuts retreat, and gives each
// new node the empty box of largest volume anchored at it.
func (m *virtual[P]) Place(item geometry.Box[P], log *Log[P]) {
	m.item, m.log, m.touched, m.sorted = item, log, m.touched[:0], nil
	m.free.Cut(&m.item, m)
	for boxes := range m.newNodes(&item) {
		best := m.largest(boxes)
		m.free.Insert(&boxes[best])
		log.added(boxes[best].Lo, boxes[best:best+1])
	}
	m.items.Insert(&item)
}

// Touched notes a node that may lie at a corner of the item.
func (m *virtual[P]) Touched(object *geometry.Box[P]) { m.touched = append(m.touched, *object) }

// Cut keeps the largest retreat of a virtual object, and loses the others for good.
func (m *virtual[P]) Cut(object *geometry.Box[P]) (keep bool) {
	retreats := m.pieces[:0]
	for d := range len(object.Lo) {
		if retreat, ok := m.piece(object, &m.item, 2*d); ok {
			retreats = append(retreats, retreat)
		}
	}
	m.pieces = retreats
	if len(retreats) == 0 {
		m.log.cut(object.Lo, []geometry.Box[P]{*object}, nil, nil)
		return false
	}
	best := m.largest(retreats)
	if m.log != nil {
		m.log.cut(object.Lo, []geometry.Box[P]{*object}, retreats[best:best+1], slices.Delete(clone(retreats), best, best+1))
	}
	*object = retreats[best]
	return true
}

func (m *virtual[P]) largest(boxes []geometry.Box[P]) (best int) {
	for i := 1; i < len(boxes); i++ {
		m.Checks++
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
