package geometry

import "math"

// A Reach bounds what can fit into any of a set of boxes: an item that passes
// it in a side, in its shortest side or in volume fits into none. The zero
// Reach is that of no box.
type Reach[P Point] struct {
	sides    P
	shortest int64
	// volume is the bits of a float64, which are ordered as the numbers are.
	// Rounding is monotonic, so a box that takes an item never seems smaller.
	volume int64
}

// Reach gives the Reach of the box for items with no side above longest.
func (b *Box[P]) Reach(longest int64) (r Reach[P]) {
	shortest, volume := longest, 1.0
	for d := range len(b.Lo) {
		side := min(b.Hi[d]-b.Lo[d], longest)
		r.sides[d], shortest, volume = side, min(shortest, side), volume*float64(side)
	}
	r.shortest, r.volume = shortest, int64(math.Float64bits(volume))
	return r
}

// Boundless is the Reach that rules nothing out.
func Boundless[P Point]() Reach[P] {
	r := Reach[P]{shortest: Open, volume: math.MaxInt64}
	for d := range len(r.sides) {
		r.sides[d] = Open
	}
	return r
}

// ReachOf gives the Reach of boxes for items with no side above longest.
func ReachOf[P Point](boxes []Box[P], longest int64) (r Reach[P]) {
	z := len(r.sides) - 1
	var max0, max1, maxZ, shortest, volume int64
	for i := range boxes {
		b := &boxes[i]
		w0, w1, wZ := min(b.Hi[0]-b.Lo[0], longest), min(b.Hi[1]-b.Lo[1], longest), min(b.Hi[z]-b.Lo[z], longest)
		max0, max1, maxZ = max(max0, w0), max(max1, w1), max(maxZ, wZ)
		short, v := min(w0, w1, wZ), float64(w0)*float64(w1)
		for d := 2; d < z; d++ {
			w := min(b.Hi[d]-b.Lo[d], longest)
			r.sides[d], short, v = max(r.sides[d], w), min(short, w), v*float64(w)
		}
		if z > 1 {
			v *= float64(wZ)
		}
		shortest, volume = max(shortest, short), max(volume, int64(math.Float64bits(v)))
	}
	r.sides[0], r.sides[1], r.sides[z], r.shortest, r.volume = max0, max1, maxZ, shortest, volume
	return r
}

// Include extends the Reach by another.
func (r *Reach[P]) Include(s *Reach[P]) {
	for d := range len(r.sides) {
		r.sides[d] = max(r.sides[d], s.sides[d])
	}
	r.shortest, r.volume = max(r.shortest, s.shortest), max(r.volume, s.volume)
}

// Meets tells whether one of the boxes may take the item with that Reach.
func (r *Reach[P]) Meets(need *Reach[P]) bool {
	signs := (r.shortest - need.shortest) | (r.volume - need.volume)
	for d := range len(r.sides) {
		signs |= r.sides[d] - need.sides[d]
	}
	return signs >= 0
}
