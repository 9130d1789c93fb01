package geometry

import (
	"cmp"
	"math/bits"
)

// An Exact is a whole number of up to 448 bits, least significant word first:
// enough for eight sides of which one is as long as an open axis.
type Exact [7]uint64

// Times multiplies the number by a factor that is not negative.
func (x *Exact) Times(factor int64) {
	var carry uint64
	for i, word := range x {
		high, low := bits.Mul64(word, uint64(factor))
		x[i], carry = bits.Add64(low, carry, 0)
		carry += high
	}
}

// Add adds y to the number.
func (x *Exact) Add(y *Exact) {
	var carry uint64
	for i := range x {
		x[i], carry = bits.Add64(x[i], y[i], carry)
	}
}

// Compare gives the sign of x − y.
func (x *Exact) Compare(y *Exact) int {
	for i := len(x) - 1; i > 0; i-- {
		if x[i] != y[i] {
			return cmp.Compare(x[i], y[i])
		}
	}
	return cmp.Compare(x[0], y[0])
}

// Product multiplies the sides exactly.
func Product[P Point](sides *P) Exact {
	x := Exact{1}
	for d := range len(*sides) {
		x.Times((*sides)[d])
	}
	return x
}

// Volume multiplies the sides in floating point.
func Volume[P Point](sides *P) float64 {
	v := 1.0
	for d := range len(*sides) {
		v *= float64((*sides)[d])
	}
	return v
}

// Doubt is the relative distance within which two floating-point volumes, or
// sums of them, must be compared exactly.
const Doubt = 1e-9

// CompareVolumes gives the sign of the difference of two volumes, exactly.
func CompareVolumes[P Point](a, b *P) int {
	switch x, y := Volume(a), Volume(b); {
	case x > y*(1+Doubt):
		return 1
	case y > x*(1+Doubt):
		return -1
	}
	x, y := Product(a), Product(b)
	return x.Compare(&y)
}
