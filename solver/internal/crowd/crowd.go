// Package crowd finds the boxes near a box among a fixed set of them. It serves
// the checker alone, which must share no code with the models.
package crowd

import "slices"

// leafSize is the number of boxes that are not worth dividing further.
const leafSize = 8

// A Box has its near corner in Lo and its far corner in Hi, neither negative.
type Box[T ~int64] struct {
	Lo, Hi []T
	ID     int
}

// A Crowd is a hierarchy of bounding boxes.
type Crowd[T ~int64] struct {
	bounds      Box[T] // its ID is the least within
	boxes       []Box[T]
	left, right *Crowd[T]
}

// New arranges one or more boxes, and reorders the slice.
func New[T ~int64](boxes []Box[T]) *Crowd[T] {
	c := &Crowd[T]{boxes: boxes}
	if len(boxes) <= leafSize {
		c.bounds = enclose(boxes)
		return c
	}
	half := divide(boxes)
	c.left, c.right = New(boxes[:half]), New(boxes[half:])
	c.bounds = enclose([]Box[T]{c.left.bounds, c.right.bounds})
	return c
}

func enclose[T ~int64](boxes []Box[T]) Box[T] {
	all := Box[T]{slices.Clone(boxes[0].Lo), slices.Clone(boxes[0].Hi), boxes[0].ID}
	for _, b := range boxes[1:] {
		all.ID = min(all.ID, b.ID)
		for d := range b.Lo {
			all.Lo[d], all.Hi[d] = min(all.Lo[d], b.Lo[d]), max(all.Hi[d], b.Hi[d])
		}
	}
	return all
}

// divide parts the boxes at the middle of the axis along which their centres
// are most spread, and returns the length of the first part.
func divide[T ~int64](boxes []Box[T]) int {
	centre := func(b *Box[T], d int) T { return b.Lo[d] + (b.Hi[d]-b.Lo[d])/2 }
	var axis int
	var middle, widest T
	for d := range boxes[0].Lo {
		least, most := centre(&boxes[0], d), centre(&boxes[0], d)
		for i := range boxes {
			x := centre(&boxes[i], d)
			least, most = min(least, x), max(most, x)
		}
		if most-least > widest {
			axis, middle, widest = d, least+(most-least)/2, most-least
		}
	}
	if widest == 0 {
		return len(boxes) / 2
	}
	n := 0
	for i := range boxes {
		if centre(&boxes[i], axis) <= middle {
			boxes[i], boxes[n] = boxes[n], boxes[i]
			n++
		}
	}
	return n
}

// Earlier visits the boxes that overlap q and have a lower ID, until visit
// returns false. It tells whether it came to the end.
func (c *Crowd[T]) Earlier(q *Box[T], visit func(*Box[T]) bool) bool {
	if !c.bounds.earlierOverlap(q) {
		return true
	}
	if c.left != nil {
		return c.left.Earlier(q, visit) && c.right.Earlier(q, visit)
	}
	for i := range c.boxes {
		if b := &c.boxes[i]; b.earlierOverlap(q) && !visit(b) {
			return false
		}
	}
	return true
}

func (b *Box[T]) earlierOverlap(q *Box[T]) bool {
	for d := range b.Lo {
		if b.Hi[d] <= q.Lo[d] || q.Hi[d] <= b.Lo[d] {
			return false
		}
	}
	return b.ID < q.ID
}
