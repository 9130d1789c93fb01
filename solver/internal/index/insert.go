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
	if !n.isLeaf() {
		n = t.descend(n, b)
	}
	n.boxes = append(n.boxes, *b)
	n.add(t.scale.sketch(b))
}

// descend finds a leaf with room for the box, and has the branches above it include the box.
func (t *Tree[P]) descend(n *node[P], b *geometry.Box[P]) *node[P] {
	reach := b.Reach(t.store.Longest)
	for !n.isLeaf() {
		i := n.childFor(&b.Lo)
		c := &n.children[i]
		if c.node.owner != t.owner {
			c.node = t.own(c.node)
		}
		if len(c.node.boxes) == c.node.capacity() {
			t.split(n, i)
			continue
		}
		n.boxes[i].Enclose(b)
		c.reach.Include(&reach)
		n = c.node
	}
	return n
}

func (n *node[P]) childFor(corner *P) int {
	low, high := 0, len(n.children)-1
	for low < high {
		if middle := (low + high + 1) >> 1; zBefore(corner, &n.children[middle].from) {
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

// partition parts a leaf's boxes at the highest bit in which their corners
// differ. It gives the length of the first part and the start of the second's cell.
func (n *node[P]) partition() (length int, from P) {
	from = n.boxes[0].Lo
	axis, width := 0, 0
	for d := range len(from) {
		var differ int64
		for i := range n.boxes {
			differ |= n.boxes[i].Lo[d] ^ from[d]
		}
		if w := bits.Len64(uint64(differ)); w > width {
			axis, width = d, w
		}
	}
	if width == 0 {
		return len(n.boxes) / 2, from
	}
	bit := int64(1) << (width - 1)
	for i := range n.boxes {
		if n.boxes[i].Lo[axis]&bit == 0 {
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
