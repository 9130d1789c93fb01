// Package room keeps the free space of one container as maximal empty boxes.
//
// Unlike the decoder's models it records nothing and packs all coordinates of a
// point into as few machine words as the problem allows, usually one. Comparing
// two points on every axis is then one subtraction.
package room

import (
	"math/bits"

	"orthopack/solver"
	"orthopack/solver/search/internal/model"
)

// Narrow is the fastest packed form of a point.
type Narrow = [1]uint64

// Medium holds any point of up to three dimensions.
type Medium = [3]uint64

// Wide holds any point.
type Wide = [solver.MaxDimensions]uint64

// A Vector is a packed point. Each coordinate has a field of bits with a spare
// one on top, the guard, which takes the borrow of a subtraction.
type Vector interface{ Narrow | Medium | Wide }

// A Grid says where the coordinates of a problem lie in a vector.
type Grid[V Vector] struct {
	*model.Problem
	Guard  V // the guard bit of every field
	ones   V // 1 in every field
	fields [solver.MaxDimensions]field
	masks  [solver.MaxDimensions]V
}

type field struct {
	word, shift uint8
	mask        uint64 // before the shift
}

// NewGrid lays out the coordinates, and returns nil if V is too short for them.
func NewGrid[V Vector](p *model.Problem) *Grid[V] {
	g := &Grid[V]{Problem: p}
	hull := p.Hull()
	word, shift := 0, 0
	for d := range p.D {
		width := bits.Len64(uint64(hull[d]) + 1)
		if shift+width >= 64 {
			word, shift = word+1, 0
		}
		if word == len(g.Guard) {
			return nil
		}
		g.fields[d] = field{uint8(word), uint8(shift), 1<<width - 1}
		g.masks[d][word] = (1<<width - 1) << shift
		g.ones[word] |= 1 << shift
		g.Guard[word] |= 1 << (shift + width)
		shift += width + 1
	}
	return g
}

// Pack gives the vector of a point within the largest container.
func (g *Grid[V]) Pack(point *model.Point) (v V) {
	for d, f := range g.fields[:g.D] {
		v[f.word] |= uint64(point[d]) << (f.shift & 63)
	}
	return v
}

// Unpack gives the point of a vector.
func (g *Grid[V]) Unpack(v V) (point model.Point) {
	for d := range g.D {
		point[d] = g.At(v, d)
	}
	return point
}

// At is one coordinate of a vector.
func (g *Grid[V]) At(v V, axis int) int64 {
	f := &g.fields[axis&7]
	return int64(v[f.word] >> (f.shift & 63) & f.mask)
}

// Splice gives v with the coordinate that another vector has on one axis.
func (g *Grid[V]) Splice(v, from V, axis int) V {
	mask := g.masks[axis&7]
	for i := range len(v) {
		v[i] = v[i]&^mask[i] | from[i]&mask[i]
	}
	return v
}

// Add gives a + b.
func Add[V Vector](a, b V) V {
	for i := range len(a) {
		a[i] += b[i]
	}
	return a
}

// Sub gives a − b, where b ≤ a on every axis.
func Sub[V Vector](a, b V) V {
	for i := range len(a) {
		a[i] -= b[i]
	}
	return a
}

// Within says whether a ≤ b on every axis.
func Within[V Vector](a, b, guard V) bool {
	var borrows uint64
	for i := range len(a) {
		borrows |= guard[i] &^ (b[i] + guard[i] - a[i])
	}
	return borrows == 0
}

// BothWithin says whether a ≤ b and c ≤ d on every axis.
func BothWithin[V Vector](a, b, c, d, guard V) bool {
	var borrows uint64
	for i := range len(a) {
		borrows |= guard[i] &^ ((b[i] + guard[i] - a[i]) & (d[i] + guard[i] - c[i]))
	}
	return borrows == 0
}
