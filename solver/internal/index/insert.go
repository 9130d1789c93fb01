package index

import (
	"math/bits"
	"slices"

	"orthopack/solver/internal/geometry"
)

// Insert adds a box.
func (t *Tree[P]) Insert(b *geometry.Box[P]) {
	t.size++
	n := t.own(t.root)
	if len(n.boxes) == n.capacity() {
		root := t.newNode()
		root.boxes, root.children = append(root.boxes, *b), append(root.children, child[P]{node: n})
		t.split(root, 0)
		n = root
	}
	t.root = n
	place, size := t.store.scale.sketch(b)
	if !n.isLeaf() {
		n = t.descend(n, b, t.store.scale.shape(size))
	}
	n.boxes = append(n.boxes, *b)
	n.add(place, size)
}

// descend finds a leaf with room for the box, and has the branches above it include the box.
func (t *Tree[P]) descend(n *node[P], b *geometry.Box[P], s shape) *node[P] {
	reach, key := b.Reach(t.store.scale.longest), keyOf(b)
	for !n.isLeaf() {
		i := n.childFor(&key)
		c := &n.children[i]
		if c.node.owner != t.owner {
			c.node = t.own(c.node)
		}
		if len(c.node.boxes) == c.node.capacity() {
			t.split(n, i)
			continue
		}
		n.boxes[i].Enclose(b)
		c.offer.reach.Include(&reach)
		c.offer.shapes.add(s)
		n = c.node
	}
	return n
}

// flatness makes the cells of the Z-order 2^flatness times thinner along the
// first axis than along the others. A search ends at a plane across that axis,
// and must look into the leaves that the plane runs through.
const flatness = 2

// keyOf is the point by which a box is filed.
func keyOf[P geometry.Point](b *geometry.Box[P]) P {
	key := b.Lo
	for d := 1; d < len(key); d++ {
		key[d] >>= flatness
	}
	return key
}

func (n *node[P]) childFor(key *P) int {
	low, high := 0, len(n.children)-1
	for low < high {
		if middle := (low + high + 1) >> 1; zBefore(key, &n.children[middle].from) {
			high = middle - 1
		} else {
			low = middle
		}
	}
	return low
}

// zBefore is the Z-order: the first axis with the highest differing bit decides.
func zBefore[P geometry.Point](a, b *P) bool {
	highest, difference := (*a)[0]^(*b)[0], (*a)[0]-(*b)[0]
	for d := 1; d < len(*a); d++ {
		differ, other := (*a)[d]^(*b)[d], (*a)[d]-(*b)[d]
		if highest < differ&^highest {
			difference = other
		}
		highest |= differ
	}
	return difference < 0
}

// split makes two children of child i of n. The tree owns both nodes.
func (t *Tree[P]) split(n *node[P], i int) {
	left := n.children[i].node
	var right child[P]
	half := len(left.boxes) / 2
	if left.isLeaf() {
		half, right.from = left.partition()
		right.node = t.copyFrom(left, half)
		left.keep(half)
	} else {
		right.from = left.children[half].from
		right.node, left.children = t.copyFrom(left, half), left.children[:half]
	}
	left.boxes = left.boxes[:half]
	n.boxes, n.children = slices.Insert(n.boxes, i+1, geometry.Box[P]{}), slices.Insert(n.children, i+1, right)
	t.summarise(n, i)
	t.summarise(n, i+1)
}

// partition parts a leaf's boxes at the highest bit in which their keys
// differ. It gives the length of the first part and the start of the second's cell.
func (n *node[P]) partition() (length int, from P) {
	var differences geometry.Box[P]
	for d := range len(from) {
		var differ int64
		for i := range n.boxes {
			differ |= n.boxes[i].Lo[d] ^ n.boxes[0].Lo[d]
		}
		differences.Lo[d] = differ
	}
	from, differ := keyOf(&n.boxes[0]), keyOf(&differences)
	axis, width := 0, 0
	for d := range len(from) {
		if w := bits.Len64(uint64(differ[d])); w > width {
			axis, width = d, w
		}
	}
	if width == 0 {
		return len(n.boxes) / 2, from
	}
	bit := int64(1) << (width - 1)
	for i := range n.boxes {
		if keyOf(&n.boxes[i])[axis]&bit == 0 {
			n.boxes[i], n.boxes[length] = n.boxes[length], n.boxes[i]
			n.swap(i, length)
			length++
		}
	}
	for d := range len(from) {
		from[d] &= -bit
		if d > axis {
			from[d] &^= bit
		}
	}
	from[axis] |= bit
	return length, from
}
