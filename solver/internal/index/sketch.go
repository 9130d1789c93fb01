package index

import (
	"math/bits"
	"slices"

	"orthopack/solver/internal/geometry"
)

// sketches has each box of a leaf in two words, each a row of coarse numbers
// that one subtraction compares all at once. Rounding keeps the order of
// numbers, so a sketch may let a box pass in vain, but never rules out one that matters.
type sketches struct {
	places []uint64 // per axis: the near face, and how far the far face is from the top of the scale
	sizes  []uint64 // per axis: how far the side is from the top of the scale; then the first coordinate
}

func (k *sketches) add(place, size uint64) {
	k.places, k.sizes = append(k.places, place), append(k.sizes, size)
}

// addFrom appends those of another leaf from index i on.
func (k *sketches) addFrom(other *sketches, i int) {
	k.places = append(slices.Grow(k.places, leafSize-len(k.places)), other.places[i:]...)
	k.sizes = append(slices.Grow(k.sizes, leafSize-len(k.sizes)), other.sizes[i:]...)
}

func (k *sketches) swap(i, j int) {
	k.places[i], k.places[j] = k.places[j], k.places[i]
	k.sizes[i], k.sizes[j] = k.sizes[j], k.sizes[i]
}

func (k *sketches) keep(n int) { k.places, k.sizes = k.places[:n], k.sizes[:n] }

// A scale turns coordinates into the numbers of a sketch.
type scale[P geometry.Point] struct {
	shifts  P // of a coordinate, per axis
	longest int64
	perSide float64 // numbers for a unit of a side
	width   int     // of a number with its guard, in bits
	top     int64   // the largest number
	guards  uint64  // the bit above each number
}

// newScale tells apart the coordinates up to span, and the sides up to longest.
func newScale[P geometry.Point](span P, longest int64) scale[P] {
	s := scale[P]{width: 32 / len(span)}
	s.top = 1<<(s.width-1) - 1
	s.longest, s.perSide = longest, (float64(s.top)+0.5)/float64(max(longest, 1))
	for d := range len(span) {
		s.shifts[d] = int64(max(bits.Len64(uint64(span[d]))-s.width+1, 0))
		s.guards = (s.guards<<s.width|1<<(s.width-1))<<s.width | 1<<(s.width-1)
	}
	return s
}

// span packs two coordinates of each axis: the first as it is, the second counted down from the top.
func (s *scale[P]) span(up, down *P) (word uint64) {
	width := 32 / len(*up)
	for d := range len(*up) {
		shift := s.shifts[d] & 63
		word = (word<<width|uint64(min((*up)[d]>>shift, s.top)))<<width | uint64(s.top-min((*down)[d]>>shift, s.top))
	}
	return word
}

func (s *scale[P]) sides(b *geometry.Box[P]) (word uint64) {
	width := 32 / len(b.Lo)
	for d := range len(b.Lo) {
		word = word<<width | uint64(s.top-int64(float64(min(b.Hi[d]-b.Lo[d], s.longest))*s.perSide))
	}
	return word
}

// from appends a coordinate along the first axis to the sides.
func (s *scale[P]) from(sides uint64, x int64) uint64 {
	return sides<<(s.width&63) | uint64(min(x>>(s.shifts[0]&63), s.top))
}

func (s *scale[P]) sketch(b *geometry.Box[P]) (place, size uint64) {
	return s.span(&b.Lo, &b.Hi), s.from(s.sides(b), b.Lo[0])
}

// A sieve lets a word pass if none of its numbers is above that of the limit.
type sieve struct{ limit, unguarded uint64 }

// meeting is the sieve for the places of boxes that overlap or touch q.
func (s *scale[P]) meeting(q *geometry.Box[P]) sieve {
	return sieve{s.span(&q.Hi, &q.Lo) | s.guards, ^s.guards}
}

// taking is the sieve for the sizes of boxes that have at least these sides and start no later than x.
func (s *scale[P]) taking(sides uint64, x int64) sieve {
	return sieve{s.from(sides, x) | s.guards, ^s.guards}
}

// sift gives the bit set of the words that pass.
func (s sieve) sift(words []uint64) (set uint64) {
	i := len(words)
	for ; i >= 4; i -= 4 {
		four := words[i-4 : i]
		set = s.shiftIn(s.shiftIn(s.shiftIn(s.shiftIn(set, four[3]), four[2]), four[1]), four[0])
	}
	for ; i > 0; i-- {
		set = s.shiftIn(set, words[i-1])
	}
	return set
}

// shiftIn appends one bit to a set: whether all guards survive the subtraction of the word.
func (s sieve) shiftIn(set, word uint64) uint64 {
	_, passes := bits.Add64((s.limit-word)|s.unguarded, 1, 0)
	set, _ = bits.Add64(set, set, passes)
	return set
}
