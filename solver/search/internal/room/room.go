package room

import "orthopack/solver/search/internal/model"

// A Box reaches from the corner Lo to the corner Hi.
type Box[V Vector] struct{ Lo, Hi V }

// A Space is a maximal empty box. Its notes are for the user of the room: they
// are zero in a new space, and in one that gets something new to stand on.
type Space[V Vector] struct {
	Box[V]
	Key  float32
	Seat int32
}

// A Solid is one item, a grid of equal items, or a mixed block.
type Solid[V Vector] struct {
	Box[V]
	// Cell is the size of one item. It is zero for a mixed block, which must
	// rest on all of its base, and cannot have support where there is a gap.
	Cell V
	Top  V   // the far corner of the part of the top that gives support
	Tag  int // for the user of the room
}

// A Room is one container while it is being filled.
type Room[V Vector] struct {
	Spaces []Space[V]
	Solids []Solid[V]
}

// CopyFrom makes r the same as another room, in r's own memory.
func (r *Room[V]) CopyFrom(other *Room[V]) {
	r.Spaces = append(r.Spaces[:0], other.Spaces...)
	r.Solids = append(r.Solids[:0], other.Solids...)
}

// Reset empties the room and gives it a size.
func (r *Room[V]) Reset(size V) {
	r.Spaces = append(r.Spaces[:0], Space[V]{Box: Box[V]{Hi: size}})
	r.Solids = r.Solids[:0]
}

// Drop forgets a space, and moves the last one into its place.
func (r *Room[V]) Drop(space int) {
	last := len(r.Spaces) - 1
	r.Spaces[space] = r.Spaces[last]
	r.Spaces = r.Spaces[:last]
}

// A Mason places solids into rooms. It belongs to one goroutine.
type Mason[V Vector] struct {
	*Grid[V]
	// Least is the size below which, on any axis, a space is of no use. It is
	// at least 1 on every axis.
	Least V

	cut, touched, pieces []Box[V]
}

// NewMason returns a mason for a problem, or nil if V is too short for it.
func NewMason[V Vector](p *model.Problem) *Mason[V] {
	grid := NewGrid[V](p)
	if grid == nil {
		return nil
	}
	return &Mason[V]{Grid: grid, Least: grid.ones}
}

// maxCut is the most spaces whose pieces are kept when one solid cuts them. In
// many dimensions their number explodes, and losing some only loses room.
const maxCut = 128

// Place adds a solid that lies within a space, and returns the work done.
func (m *Mason[V]) Place(r *Room[V], solid Solid[V]) (work int) {
	r.Solids = append(r.Solids, solid)
	guard, spaces := m.Guard, r.Spaces
	innerLo, innerHi := Add(solid.Lo, m.ones), Sub(solid.Hi, m.ones)
	cut, touched := m.cut[:0], m.touched[:0]
	for i := len(spaces) - 1; i >= 0; i-- {
		s := &spaces[i]
		if !BothWithin(s.Lo, solid.Hi, solid.Lo, s.Hi, guard) {
			continue
		}
		if BothWithin(s.Lo, innerHi, innerLo, s.Hi, guard) {
			cut = append(cut, s.Box)
			*s = spaces[len(spaces)-1]
			spaces = spaces[:len(spaces)-1]
			continue
		}
		touched = append(touched, s.Box)
		if m.Support > 0 && m.At(s.Lo, m.D-1) == m.At(solid.Hi, m.D-1) {
			s.Key, s.Seat = 0, 0
		}
	}
	m.cut, m.touched, r.Spaces = cut[:min(len(cut), maxCut)], touched, spaces
	for d := range m.D {
		m.split(r, solid.Box, d)
	}
	return 10 + len(spaces)*len(guard) + m.D*len(m.cut)*(8+(len(m.cut)+len(touched))*len(guard)/2)
}

// split adds what is left of the cut spaces before and behind a box on one
// axis. A piece can only lie within another on the same side, or within a space
// that touches the box.
func (m *Mason[V]) split(r *Room[V], box Box[V], axis int) {
	guard, pieces := m.Guard, m.pieces[:0]
	start, end, least := m.At(box.Lo, axis), m.At(box.Hi, axis), m.At(m.Least, axis)
	for _, s := range m.cut {
		if start-m.At(s.Lo, axis) >= least {
			pieces = append(pieces, Box[V]{s.Lo, m.Splice(s.Hi, box.Lo, axis)})
		}
		if m.At(s.Hi, axis)-end >= least {
			pieces = append(pieces, Box[V]{m.Splice(s.Lo, box.Hi, axis), s.Hi})
		}
	}
next:
	for i, piece := range pieces {
		for j, other := range pieces {
			if BothWithin(other.Lo, piece.Lo, piece.Hi, other.Hi, guard) && j != i && (j < i || other != piece) {
				continue next
			}
		}
		for _, other := range m.touched {
			if BothWithin(other.Lo, piece.Lo, piece.Hi, other.Hi, guard) {
				continue next
			}
		}
		r.Spaces = append(r.Spaces, Space[V]{Box: piece})
	}
	m.pieces = pieces
}
