// Package geometry has the points, boxes and exact volumes that the models of
// free space are made of.
//
// A point is an array, so that boxes lie flat in memory and each length gets
// its own compiled code. The axes are in priority order: the first is the most
// significant.
package geometry

// Point is a position or a size. A problem of other dimensions takes the next
// longer point, and every item spans the container along the spare axes.
type Point interface {
	[2]int64 | [3]int64 | [4]int64 | [8]int64
}

// Open is the far wall along an open axis.
const Open int64 = 1 << 62

// A Box holds the points from Lo up to, but without, Hi.
type Box[P Point] struct {
	Lo, Hi P
}

// At is the box of the given size at a position.
func At[P Point](position, size P) Box[P] {
	b := Box[P]{position, position}
	for d := range len(size) {
		b.Hi[d] += size[d]
	}
	return b
}

// Compare orders positions by priority: lexicographically.
func Compare[P Point](a, b *P) int {
	for d := range len(*a) {
		if (*a)[d] < (*b)[d] {
			return -1
		}
		if (*a)[d] > (*b)[d] {
			return 1
		}
	}
	return 0
}

// Precedes tells whether position a has a higher priority than b.
func Precedes[P Point](a, b *P) bool {
	for d := range len(*a) {
		if (*a)[d] != (*b)[d] {
			return (*a)[d] < (*b)[d]
		}
	}
	return false
}

// Overlaps tells whether the boxes share a point. Touching is not overlap.
func (b *Box[P]) Overlaps(c *Box[P]) bool {
	signs := int64(-1)
	for d := range len(b.Lo) {
		signs &= (b.Lo[d] - c.Hi[d]) & (c.Lo[d] - b.Hi[d])
	}
	return signs < 0
}

// Distance is the widest space between the boxes along an axis: 0 if they
// touch, and less if they overlap.
func (b *Box[P]) Distance(c *Box[P]) int64 {
	distance := int64(-1)
	for d := range len(b.Lo) {
		distance = max(distance, b.Lo[d]-c.Hi[d], c.Lo[d]-b.Hi[d])
	}
	return distance
}

// Contains tells whether c lies inside b.
func (b *Box[P]) Contains(c *Box[P]) bool {
	var signs int64
	for d := range len(b.Lo) {
		signs |= (c.Lo[d] - b.Lo[d]) | (b.Hi[d] - c.Hi[d])
	}
	return signs >= 0
}

// Takes tells whether something of the given size fits into the box.
func (b *Box[P]) Takes(size *P) bool {
	var signs int64
	for d := range len(b.Lo) {
		signs |= b.Hi[d] - b.Lo[d] - (*size)[d]
	}
	return signs >= 0
}

// Intersect gives what the boxes share. If that is nothing, a side is 0 or less.
func (b *Box[P]) Intersect(c *Box[P]) (shared Box[P]) {
	for d := range len(b.Lo) {
		shared.Lo[d], shared.Hi[d] = max(b.Lo[d], c.Lo[d]), min(b.Hi[d], c.Hi[d])
	}
	return shared
}

// Enclose grows the box so that it contains c.
func (b *Box[P]) Enclose(c *Box[P]) {
	for d := range len(b.Lo) {
		b.Lo[d], b.Hi[d] = min(b.Lo[d], c.Lo[d]), max(b.Hi[d], c.Hi[d])
	}
}

// Corner sets a point to the corner that is far along the axes in a bit set.
func (b *Box[P]) Corner(far uint8, corner *P) {
	for d := range len(b.Lo) {
		(*corner)[d] = b.Lo[d] + (b.Hi[d]-b.Lo[d])*int64(far>>d&1)
	}
}

// CornerAt is the inverse of Corner. It tells whether the point is a corner at all.
func (b *Box[P]) CornerAt(p *P) (far uint8, isCorner bool) {
	var off int64
	for d := range len(*p) {
		near, beyond := (*p)[d]^b.Lo[d], (*p)[d]^b.Hi[d]
		off |= min(near, beyond)
		far |= uint8(uint64(beyond-1)>>63) << d
	}
	return far, off == 0
}
