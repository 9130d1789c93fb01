package index

import (
	"math/bits"
	"slices"

	"orthopack/solver/internal/geometry"
)

// An Editor decides about the boxes that an item meets.
type Editor[P geometry.Point] interface {
	// Touched gets a box that the item touches without overlap.
	Touched(*geometry.Box[P])
	// Cut gets a box that the item overlaps. It returns false to remove the
	// box, or shrinks it towards its near corner.
	Cut(*geometry.Box[P]) (keep bool)
}

type cutting[P geometry.Point] struct {
	item, around geometry.Box[P] // around overlaps what the item touches
	sieve        sieve
	editor       Editor[P]
}

// Cut hands the editor the boxes that the item overlaps or touches.
func (t *Tree[P]) Cut(item *geometry.Box[P], e Editor[P]) {
	c := cutting[P]{*item, *item, t.store.scale.meeting(item), e}
	for d := range len(item.Lo) {
		c.around.Lo[d]--
		c.around.Hi[d]++
	}
	if root := t.cut(t.root, &c); root != nil {
		t.root = root
	}
	for len(t.root.children) == 1 {
		old := t.root
		t.root = old.children[0].node
		t.release(old)
	}
}

// cut returns the node as changed, or nil if nothing in it has changed.
func (t *Tree[P]) cut(n *node[P], c *cutting[P]) *node[P] {
	t.store.Checks += int64(len(n.boxes))
	if n.isLeaf() {
		return t.cutLeaf(n, c)
	}
	var changed uint64
	for met := geometry.Overlapping(n.boxes, &c.around); met != 0; met &= met - 1 {
		i := bits.TrailingZeros64(met)
		if m := t.cut(n.children[i].node, c); m != nil {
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

func (t *Tree[P]) cutLeaf(n *node[P], c *cutting[P]) (changed *node[P]) {
	var removed uint64
	for met := c.sieve.sift(n.places); met != 0; met &= met - 1 {
		i := bits.TrailingZeros64(met)
		if distance := n.boxes[i].Distance(&c.item); distance >= 0 {
			if distance == 0 {
				c.editor.Touched(&n.boxes[i])
			}
			continue
		}
		if changed == nil {
			n = t.own(n)
			changed = n
		}
		if c.editor.Cut(&n.boxes[i]) {
			n.places[i], n.sizes[i] = t.store.scale.sketch(&n.boxes[i])
		} else {
			removed |= 1 << i
		}
	}
	for removed != 0 {
		i := bits.Len64(removed) - 1
		removed &^= 1 << i
		last := len(n.boxes) - 1
		n.boxes[i], n.boxes = n.boxes[last], n.boxes[:last]
		n.swap(i, last)
		n.keep(last)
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
			if m.boxes = append(m.boxes, next.boxes...); m.isLeaf() {
				m.addFrom(&next.sketches, 0)
			} else {
				seam := len(m.children)
				m.children = append(m.children, next.children...)
				m.children[seam].from = n.children[i+1].from
			}
			t.removeChild(n, i+1)
			t.summarise(n, i)
			return
		}
	}
	if t.size > smallTree {
		t.summarise(n, i)
	}
}

func (t *Tree[P]) removeChild(n *node[P], i int) {
	t.release(n.children[i].node)
	n.boxes, n.children = slices.Delete(n.boxes, i, i+1), slices.Delete(n.children, i, i+1)
}
