package quick

import (
	"math"

	"orthopack/solver/search/internal/model"
)

const (
	leafSize  = 16
	maxLeaves = 16
	none      = math.MaxInt32
)

// An index finds the largest remaining shape that fits a room. It is a k-d tree
// over sides and weight; as shapes are numbered by falling volume, the largest
// is the one with the least number.
type index struct {
	p      *model.Problem
	left   []int // copies of each kind; the owner lowers them
	width  int   // numbers in a key: the sides, then the weight
	keys   []int64
	shapes []int32 // of each key
	// For each node, numbered as in a heap from 1: the least of each number of
	// its keys, and a shape no later than its first remaining one.
	least []int64
	first []int32

	room     [len(model.Point{}) + 1]int64
	found    int32
	insist   bool
	patience int // leaves that a search may still look at
}

func newIndex(p *model.Problem, left []int) *index {
	x := &index{p: p, left: left, width: p.D + 1}
	n := 0
	for k := range left {
		n += min(left[k], 1) * len(p.ShapesOf(k))
	}
	x.keys, x.shapes = make([]int64, 0, n*x.width), make([]int32, 0, n)
	for s := range p.Shapes {
		if shape := &p.Shapes[s]; left[shape.Kind] > 0 {
			x.keys = append(append(x.keys, shape.Size[:p.D]...), p.Kinds[shape.Kind].Weight)
			x.shapes = append(x.shapes, int32(s))
		}
	}
	nodes := 2
	for size := n; size > leafSize; size = (size + 1) / 2 {
		nodes *= 2
	}
	x.least, x.first = make([]int64, nodes*x.width), make([]int32, nodes)
	x.build(1, 0, n, 0)
	return x
}

func (x *index) key(i int) []int64        { return x.keys[i*x.width : (i+1)*x.width] }
func (x *index) leastOf(node int) []int64 { return x.least[node*x.width : (node+1)*x.width] }

func (x *index) build(node, from, to, axis int) {
	least := x.leastOf(node)
	for d := range least {
		least[d] = math.MaxInt64
	}
	lower := func(key []int64) {
		for d := range least {
			least[d] = min(least[d], key[d])
		}
	}
	if to-from <= leafSize {
		for i := from; i < to; i++ {
			lower(x.key(i))
		}
		return
	}
	if axis == x.p.D && x.key(from)[axis] == 0 {
		axis = 0 // no use in splitting by weight where there is none
	}
	middle := (from + to) / 2
	x.partition(from, to-1, middle, axis)
	x.build(2*node, from, middle, (axis+1)%x.width)
	x.build(2*node+1, middle, to, (axis+1)%x.width)
	lower(x.leastOf(2 * node))
	lower(x.leastOf(2*node + 1))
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

// largest returns the largest remaining shape within a size and a weight.
// After maxLeaves it settles for a smaller one, or unless it is to insist, for none.
func (x *index) largest(size *model.Point, weight int64, insist bool) (shape int, ok bool) {
	x.patience, x.insist = maxLeaves, insist
	copy(x.room[:], size[:])
	x.room[x.p.D], x.found = weight, none
	x.search(1, 0, len(x.shapes))
	return int(x.found), x.found != none
}

func (x *index) within(key []int64) bool {
	for d, number := range key {
		if number > x.room[d] {
			return false
		}
	}
	return true
}

// search also brings first up to date in the nodes that it visits.
func (x *index) search(node, from, to int) {
	if x.first[node] >= x.found || x.patience <= 0 && (x.found != none || !x.insist) || !x.within(x.leastOf(node)) {
		return
	}
	if to-from <= leafSize {
		x.searchLeaf(node, from, to)
		return
	}
	middle := (from + to) / 2
	if x.first[2*node] < x.first[2*node+1] {
		x.search(2*node, from, middle)
		x.search(2*node+1, middle, to)
	} else {
		x.search(2*node+1, middle, to)
		x.search(2*node, from, middle)
	}
	x.first[node] = min(x.first[2*node], x.first[2*node+1])
}

func (x *index) searchLeaf(node, from, to int) {
	x.patience--
	first := int32(none)
	for i := from; i < to; i++ {
		shape := x.shapes[i]
		if shape < x.found && x.within(x.key(i)) {
			if x.left[x.p.Shapes[shape].Kind] > 0 {
				x.found = shape
			} else {
				shape, x.shapes[i] = none, none
			}
		}
		first = min(first, shape)
	}
	x.first[node] = first
}
