package quick

import (
	"math"

	"orthopack/solver/search/internal/model"
)

const leafSize = 12

// A key holds the logarithms of a shape's sides and then, where it matters, of
// its weight.
type key [len(model.Point{}) + 1]float32

func logarithm(n int64) float32 { return float32(math.Log(float64(n) + 1e-3)) }

// An index finds the remaining shape that suits a room best. It is a k-d tree
// of keys, whose nodes are numbered as in a heap from 1.
type index struct {
	p     *model.Problem
	left  []int // copies of each kind
	width int   // numbers in a key

	keys   []float32
	shapes []int32 // of each key
	leafOf []int32 // of each shape
	leaves []span  // the last half of the nodes
	// bounds holds for each node the least and then the most of each number
	// in the keys that remain.
	bounds []float32

	query
	work int
}

// A span is the part of the keys that remains in a leaf.
type span struct{ from, to int }

// A query asks for the shape within a size and a weight that has the highest
// product of its sides, each raised to a power.
type query struct {
	size   model.Point
	weight int64
	powers key
	// Once it has looked at so many nodes the search settles for what it has
	// found, and after so many more for nothing.
	patience, persistence int

	room  key
	found int32
	score float32
}

func newIndex(p *model.Problem, left []int) *index {
	x := &index{p: p, left: left, width: p.D, leafOf: make([]int32, len(p.Shapes))}
	if p.Weighed() {
		x.width++
	}
	x.keys, x.shapes = make([]float32, 0, len(p.Shapes)*x.width), make([]int32, 0, len(p.Shapes))
	for s := range p.Shapes {
		if shape := &p.Shapes[s]; left[shape.Kind] > 0 {
			k := x.keyOf(&shape.Size, p.Kinds[shape.Kind].Weight)
			x.keys, x.shapes = append(x.keys, k[:x.width]...), append(x.shapes, int32(s))
		}
	}
	leaves := 1
	for leaves*leafSize < len(x.shapes) {
		leaves *= 2
	}
	x.leaves, x.bounds = make([]span, leaves), make([]float32, 4*leaves*x.width)
	x.build(1, 0, len(x.shapes), 0)
	x.work = 300 * len(x.shapes)
	return x
}

func (x *index) keyOf(size *model.Point, weight int64) (k key) {
	for d := range x.p.D {
		k[d] = logarithm(size[d])
	}
	if x.width > x.p.D {
		k[x.p.D] = logarithm(weight)
	}
	return k
}

func (x *index) key(i int) []float32 { return x.keys[i*x.width:][:x.width] }

func (x *index) boundsOf(node int) (least, most []float32) {
	both := x.bounds[2*node*x.width:]
	return both[:x.width], both[x.width:][:x.width]
}

func (x *index) build(node, from, to, axis int) {
	if leaf := node - len(x.leaves); leaf >= 0 {
		x.leaves[leaf] = span{from, to}
		for _, shape := range x.shapes[from:to] {
			x.leafOf[shape] = int32(leaf)
		}
	} else {
		middle := (from + to) / 2
		x.partition(from, to-1, middle, axis)
		x.build(2*node, from, middle, (axis+1)%x.width)
		x.build(2*node+1, middle, to, (axis+1)%x.width)
	}
	x.measure(node)
}

// measure brings the bounds of a node up to date, and says whether they changed.
func (x *index) measure(node int) (changed bool) {
	least, most := x.boundsOf(node)
	for d := range least {
		low, high := float32(math.MaxFloat32), float32(-math.MaxFloat32)
		if leaf := node - len(x.leaves); leaf >= 0 {
			for i := x.leaves[leaf].from; i < x.leaves[leaf].to; i++ {
				low, high = min(low, x.keys[i*x.width+d]), max(high, x.keys[i*x.width+d])
			}
		} else {
			children, w := x.bounds[4*node*x.width+d:], x.width
			low, high = min(children[0], children[2*w]), max(children[w], children[3*w])
		}
		changed = changed || low != least[d] || high != most[d]
		least[d], most[d] = low, high
	}
	return changed
}

// partition orders the keys from first to last so that, on one axis, none before
// the middle one is above it and none after it below.
func (x *index) partition(first, last, middle, axis int) {
	keys, width := x.keys[axis:], x.width
	for first < last {
		pivot, i, j := keys[middle*width], first, last
		for i <= j {
			for keys[i*width] < pivot {
				i++
			}
			for keys[j*width] > pivot {
				j--
			}
			if i <= j {
				x.swap(i, j)
				i, j = i+1, j-1
			}
		}
		if j < middle {
			first = i
		}
		if middle < i {
			last = j
		}
	}
}

func (x *index) swap(i, j int) {
	a, b := x.key(i), x.key(j)
	for d := range a {
		a[d], b[d] = b[d], a[d]
	}
	x.shapes[i], x.shapes[j] = x.shapes[j], x.shapes[i]
}

// take uses up one copy of a kind.
func (x *index) take(kind int) {
	if x.left[kind]--; x.left[kind] > 0 {
		return
	}
	for shape := x.p.Kinds[kind].First; shape < x.p.Kinds[kind].End; shape++ {
		leaf := &x.leaves[x.leafOf[shape]]
		i := leaf.from
		for int(x.shapes[i]) != shape {
			i++
		}
		leaf.to--
		x.swap(i, leaf.to)
		for node := len(x.leaves) + int(x.leafOf[shape]); node > 0 && x.measure(node); {
			node /= 2
		}
		x.work += 50 * x.width
	}
}

// find answers the query, whose room has been set, or returns -1.
func (x *index) find() (shape int) {
	x.found, x.score = -1, -math.MaxFloat32
	x.search(1, x.promise(1))
	return int(x.found)
}

// promise is a score that no shape of a node beats.
func (x *index) promise(node int) (score float32) {
	least, most := x.boundsOf(node)
	for d, low := range least {
		side := x.room[d]
		if low > side {
			return -math.MaxFloat32
		}
		if most[d] < side {
			side = most[d]
		}
		score += x.powers[d] * side
	}
	return score
}

func (x *index) search(node int, promise float32) {
	if promise <= x.score || x.patience <= 0 && (x.found >= 0 || x.patience <= -x.persistence) {
		return
	}
	x.patience--
	if leaf := node - len(x.leaves); leaf >= 0 {
		x.searchLeaf(x.leaves[leaf])
		return
	}
	x.work += 10 * x.width
	if first, second := x.promise(2*node), x.promise(2*node+1); first >= second {
		x.search(2*node, first)
		x.search(2*node+1, second)
	} else {
		x.search(2*node+1, second)
		x.search(2*node, first)
	}
}

func (x *index) searchLeaf(leaf span) {
	x.work += 30 * x.width
next:
	for i := leaf.from; i < leaf.to; i++ {
		var score float32
		for d, side := range x.key(i) {
			if side > x.room[d] {
				continue next
			}
			score += x.powers[d] * side
		}
		// Keys are rounded, so only the shape itself can tell that it fits.
		if shape := &x.p.Shapes[x.shapes[i]]; score > x.score && x.p.Fits(&shape.Size, &x.size) && x.p.Kinds[shape.Kind].Weight <= x.weight {
			x.found, x.score = x.shapes[i], score
		}
	}
}
