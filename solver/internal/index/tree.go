// Package index keeps boxes by where they are, so that a step of the decoder touches
// only those that are near an item or large enough for it.
package index

import (
	"slices"

	"orthopack/solver/internal/geometry"
)

// The most boxes of a leaf and children of a branch. Sets of them are held in 64 bits.
const (
	leafSize   = 64
	branchSize = 16
)

// smallTree is the size up to which a tree is quicker to search with loose
// bounds and offers than to keep them tight after every cut.
const smallTree = 3 * leafSize

// A Store is what the trees of one goroutine share.
type Store[P geometry.Point] struct {
	Checks int64 // comparisons of two boxes so far

	scale  scale[P]
	spare  []*node[P]
	owners uint64
}

// NewStore returns a Store for items with no side above longest. The span is
// how far they are likely to reach along each axis, and affects speed only.
func NewStore[P geometry.Point](span P, longest int64) Store[P] {
	return Store[P]{scale: newScale(span, longest)}
}

// Fresh returns a new Store for the same items.
func (s *Store[P]) Fresh() Store[P] { return Store[P]{scale: s.scale} }

// A Tree is a B+ tree of boxes. Its leaves follow the Z-order of the near
// corners, which keeps neighbours together along every axis; within a leaf
// there is no order. A branch knows the bounds and the offer of each child,
// and answers rest on those alone. Clones share nodes until one of them writes.
type Tree[P geometry.Point] struct {
	store *Store[P]
	root  *node[P]
	owner uint64
	size  int
}

type node[P geometry.Point] struct {
	owner    uint64            // the one tree that may change it
	boxes    []geometry.Box[P] // a leaf's boxes, or the bounds of each child
	sketches                   // of a leaf's boxes
	children []child[P]        // none in a leaf
}

type child[P geometry.Point] struct {
	offer Offer[P]
	node  *node[P]
	from  P // earlier keys belong to earlier children
}

func (n *node[P]) isLeaf() bool { return len(n.children) == 0 }

func (n *node[P]) capacity() int {
	if n.isLeaf() {
		return leafSize
	}
	return branchSize
}

// New returns an empty tree.
func New[P geometry.Point](s *Store[P]) Tree[P] {
	t := Tree[P]{store: s, owner: s.newOwner()}
	t.root = t.newNode()
	return t
}

func (s *Store[P]) newOwner() uint64 {
	s.owners++
	return s.owners
}

// Len is the number of boxes.
func (t *Tree[P]) Len() int { return t.size }

// Clone returns an independent tree with the same boxes, in constant time.
func (t *Tree[P]) Clone() Tree[P] {
	clone := *t
	t.owner, clone.owner = t.store.newOwner(), t.store.newOwner()
	return clone
}

// Clear empties the tree and keeps its memory in the store.
func (t *Tree[P]) Clear() {
	t.releaseAll(t.root)
	t.root, t.size = t.newNode(), 0
}

func (t *Tree[P]) releaseAll(n *node[P]) {
	if n.owner != t.owner {
		return // and all below it is shared too
	}
	for i := range n.children {
		t.releaseAll(n.children[i].node)
	}
	t.release(n)
}

func (t *Tree[P]) release(n *node[P]) {
	if n.owner == t.owner {
		t.store.spare = append(t.store.spare, n)
	}
}

func (t *Tree[P]) newNode() *node[P] {
	spare := t.store.spare
	if len(spare) == 0 {
		return &node[P]{owner: t.owner}
	}
	n := spare[len(spare)-1]
	t.store.spare = spare[:len(spare)-1]
	n.owner, n.boxes, n.children = t.owner, n.boxes[:0], n.children[:0]
	n.keep(0)
	return n
}

// own returns the node, or a copy if a clone shares it.
func (t *Tree[P]) own(n *node[P]) *node[P] {
	if n.owner == t.owner {
		return n
	}
	return t.copyFrom(n, 0)
}

// copyFrom returns a new node with the entries of n from index i on.
func (t *Tree[P]) copyFrom(n *node[P], i int) *node[P] {
	m := t.newNode()
	m.boxes = append(slices.Grow(m.boxes, n.capacity()), n.boxes[i:]...)
	if n.isLeaf() {
		m.addFrom(&n.sketches, i)
	} else {
		m.children = append(slices.Grow(m.children, branchSize), n.children[i:]...)
	}
	return m
}

// summarise works out bounds and offer of child i anew.
func (t *Tree[P]) summarise(n *node[P], i int) {
	c := &n.children[i]
	n.boxes[i], c.offer = geometry.Bounds(c.node.boxes), t.offerOf(c.node)
}
