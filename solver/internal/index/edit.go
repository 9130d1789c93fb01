package index

import (
	"math/bits"
	"slices"

	"orthopack/solver/internal/geometry"
)

// Insert adds a box.
func (t *Tree[P]) Insert(b geometry.Box[P]) {
	t.size++
	t.root = t.own(t.root)
	if len(t.root.boxes) == t.root.capacity() {
		root := t.newNode()
		root.boxes, root.children = append(root.boxes, b), append(root.children, child[P]{node: t.root})
		t.split(root, 0)
		t.root = root
	}
	n := t.root
	var reach geometry.Reach[P]
	if !t.nearby {
		reach = geometry.ReachOf([]geometry.Box[P]{b}, t.store.Longest)
	}
	for !n.isLeaf() {
		i := t.childFor(n, &b)
		c := &n.children[i]
		c.node = t.own(c.node)
		if len(c.node.boxes) == c.node.capacity() {
			t.split(n, i)
			continue
		}
		n.boxes[i].Enclose(&b)
		c.reach.Include(&reach)
		n = c.node
	}
	i := t.placeFor(n, &b)
	n.boxes = append(n.boxes, b)
	copy(n.boxes[i+1:], n.boxes[i:])
	n.boxes[i] = b
}

func (t *Tree[P]) childFor(n *node[P], b *geometry.Box[P]) int {
	i := len(n.children) - 1
	for i > 0 && t.before(b, &n.children[i].from) {
		i--
	}
	return i
}

func (t *Tree[P]) placeFor(n *node[P], b *geometry.Box[P]) int {
	i := len(n.boxes)
	for i > 0 && t.before(b, &n.boxes[i-1]) {
		i--
	}
	return i
}

func (t *Tree[P]) before(a, b *geometry.Box[P]) bool {
	if !t.nearby {
		return a.Before(b)
	}
	// The axis with the highest differing bit decides.
	axis, highest := 0, int64(0)
	for d := range len(a.Lo) {
		if differ := a.Lo[d] ^ b.Lo[d]; highest < differ && highest < highest^differ {
			axis, highest = d, differ
		}
	}
	return a.Lo[axis] < b.Lo[axis]
}

// split halves child i of n. The tree owns both.
func (t *Tree[P]) split(n *node[P], i int) {
	left := n.children[i].node
	half := len(left.boxes) / 2
	right := child[P]{node: t.copyFrom(left, half), from: left.boxes[half]}
	if !left.isLeaf() {
		right.from = left.children[half].from
		left.children = left.children[:half]
	}
	left.boxes = left.boxes[:half]
	n.boxes, n.children = slices.Insert(n.boxes, i+1, right.from), slices.Insert(n.children, i+1, right)
	t.summarise(n, i)
	t.summarise(n, i+1)
}

// An Editor decides about the boxes that an item meets, in their order.
type Editor[P geometry.Point] interface {
	// Touched gets a box that the item touches without overlap.
	Touched(*geometry.Box[P])
	// Cut gets a box that the item overlaps. It returns false to remove the
	// box, or shrinks it without changing its place in the order.
	Cut(*geometry.Box[P]) (keep bool)
}

// Cut hands the editor the boxes that the item overlaps or touches.
func (t *Tree[P]) Cut(item *geometry.Box[P], e Editor[P]) {
	around := *item
	for d := range len(around.Lo) {
		around.Lo[d]--
		around.Hi[d]++
	}
	if root := t.cut(t.root, item, &around, e); root != nil {
		t.root = root
	}
	for len(t.root.children) == 1 {
		old := t.root
		t.root = old.children[0].node
		t.release(old)
	}
}

// cut returns the node as changed, or nil if nothing in it has changed.
func (t *Tree[P]) cut(n *node[P], item, around *geometry.Box[P], e Editor[P]) *node[P] {
	t.store.Checks += int64(len(n.boxes))
	met := geometry.Overlapping(n.boxes, around)
	if n.isLeaf() {
		return t.cutLeaf(n, met, item, e)
	}
	var changed uint64
	for ; met != 0; met &= met - 1 {
		i := bits.TrailingZeros64(met)
		if m := t.cut(n.children[i].node, item, around, e); m != nil {
			n = t.own(n)
			n.children[i].node = m
			changed |= 1 << i
		}
	}
	if changed == 0 {
		return nil
	}
	for changed != 0 {
		i := bits.Len64(changed) - 1
		changed &^= 1 << i
		t.tidy(n, i)
	}
	return n
}

func (t *Tree[P]) cutLeaf(n *node[P], met uint64, item *geometry.Box[P], e Editor[P]) (changed *node[P]) {
	var removed uint64
	for ; met != 0; met &= met - 1 {
		i := bits.TrailingZeros64(met)
		if !n.boxes[i].Overlaps(item) {
			e.Touched(&n.boxes[i])
			continue
		}
		n = t.own(n)
		changed = n
		if !e.Cut(&n.boxes[i]) {
			removed |= 1 << i
		}
	}
	for removed != 0 {
		i := bits.Len64(removed) - 1
		removed &^= 1 << i
		n.boxes = append(n.boxes[:i], n.boxes[i+1:]...)
		t.size--
	}
	return changed
}

// tidy follows a change of child i: it goes if it is empty, and takes in the
// next child if they are small enough.
func (t *Tree[P]) tidy(n *node[P], i int) {
	m := n.children[i].node
	if len(m.boxes) == 0 {
		t.removeChild(n, i)
		return
	}
	if i+1 < len(n.children) {
		if next := n.children[i+1].node; len(m.boxes)+len(next.boxes) <= m.capacity()*3/4 {
			seam := len(m.children)
			m.boxes, m.children = append(m.boxes, next.boxes...), append(m.children, next.children...)
			if seam > 0 {
				m.children[seam].from = n.children[i+1].from
			}
			t.removeChild(n, i+1)
		}
	}
	t.summarise(n, i)
}

func (t *Tree[P]) removeChild(n *node[P], i int) {
	t.release(n.children[i].node)
	n.boxes, n.children = slices.Delete(n.boxes, i, i+1), slices.Delete(n.children, i, i+1)
}
