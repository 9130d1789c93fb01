package solver

import (
	"slices"

	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/index"
)

// A stock is the used copies of one container type. A binary tree over them
// lets the decoder pass by runs of copies that cannot take an item.
type stock[P geometry.Point] struct {
	bins []*bin[P]
	// offers is the tree: node 1 is the root, node i has the children 2i and
	// 2i+1, and the second half has the offers of the copies.
	offers []offer[P]
}

// An offer bounds what some containers can still take.
type offer[P geometry.Point] struct {
	room  index.Offer[P]
	spare Decimal // weight
	// changed marks a copy that got an item since its room was worked out.
	// That is put off until it refuses one, as most items go where the last went.
	changed bool
}

func (s *stock[P]) clear() {
	s.bins, s.offers = s.bins[:0], s.offers[:0]
}

func (s *stock[P]) add(b *bin[P]) {
	if n := len(s.offers) / 2; len(s.bins) == n {
		size := max(2*n, 1)
		s.offers = slices.Grow(s.offers, 2*size-2*n)[:2*size]
		copy(s.offers[size:], s.offers[n:2*n])
		clear(s.offers[size+n:])
		for i := size - 1; i > 0; i-- {
			s.join(i)
		}
	}
	s.bins = append(s.bins, b)
}

func (s *stock[P]) offer(nth int) *offer[P] { return &s.offers[len(s.offers)/2+nth] }

func (s *stock[P]) set(nth int, o offer[P]) {
	i := len(s.offers)/2 + nth
	s.offers[i] = o
	for i /= 2; i > 0; i /= 2 {
		s.join(i)
	}
}

func (s *stock[P]) join(i int) {
	left, right := &s.offers[2*i], &s.offers[2*i+1]
	s.offers[i] = offer[P]{room: left.room, spare: max(left.spare, right.spare)}
	s.offers[i].room.Include(&right.room)
}

// filled notes that a copy has got an item, and the weight that it can still take.
func (s *stock[P]) filled(nth int, spare Decimal) {
	if o := s.offer(nth); !o.changed || o.spare != spare {
		s.set(nth, offer[P]{index.Anything[P](), spare, true})
	}
}

// refused notes that a copy had no place for an item.
func (s *stock[P]) refused(nth int) {
	if o := s.offer(nth); o.changed {
		s.set(nth, offer[P]{room: s.bins[nth].model.Offer(), spare: o.spare})
	}
}

// next gives the first copy from the given one on that may take the item, or
// len(s.bins). It counts its comparisons in checks.
func (s *stock[P]) next(from int, need *index.Need[P], weight Decimal, checks *int64) int {
	leaves := len(s.offers) / 2
	if from >= len(s.bins) {
		return len(s.bins)
	}
	i := leaves + from
	if from == 0 {
		i = 1
	}
	for {
		*checks++
		if o := &s.offers[i]; o.spare >= weight && o.room.Meets(need) {
			if i >= leaves {
				return i - leaves
			}
			i *= 2
			continue
		}
		for i&1 == 1 {
			i /= 2
		}
		if i == 0 {
			return len(s.bins)
		}
		i++
	}
}
