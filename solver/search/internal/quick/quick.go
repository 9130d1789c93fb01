// Package quick makes a first packing of any problem in about n log n steps: it
// puts the largest item that fits into each empty box, and cuts the rest of the
// box into disjoint boxes.
package quick

import (
	"cmp"
	"container/heap"
	"slices"

	"orthopack/solver/search/internal/model"
)

// Pack returns a valid packing.
func Pack(p *model.Problem) *model.Packing {
	x := newIndex(p, p.Counts())
	var loads []*model.Load
	for _, t := range byPrice(p) {
		c := &p.Containers[t]
		for range c.Stock {
			items := x.fill(nil, box{size: c.Size}, c.Open, c.MaxWeight)
			if len(items) == 0 {
				break
			}
			loads = append(loads, p.NewLoad(t, items))
		}
	}
	return p.NewPacking(loads)
}

// Extend adds to a load, beyond its end on the open axis, as many of the given
// copies of each kind as it can, and lowers their counts. The open axis must not
// be the one along which items need support.
func Extend(p *model.Problem, l *model.Load, left []int) *model.Load {
	c := &p.Containers[l.Container]
	rest := box{size: c.Size}
	rest.at[c.Open] = l.Extent[c.Open]
	rest.size[c.Open] -= l.Extent[c.Open]
	return p.NewLoad(l.Container, newIndex(p, left).fill(slices.Clone(l.Items), rest, c.Open, c.MaxWeight-l.Weight))
}

// byPrice orders the container types by the cost of their room, and then from
// the largest.
func byPrice(p *model.Problem) []int {
	types := make([]int, len(p.Containers))
	for t := range types {
		types[t] = t
	}
	slices.SortStableFunc(types, func(a, b int) int {
		first, second := &p.Containers[a], &p.Containers[b]
		roomA, roomB := p.Volume(&first.Size), p.Volume(&second.Size)
		return cmp.Or(cmp.Compare(first.Cost*roomB, second.Cost*roomA), cmp.Compare(roomB, roomA))
	})
	return types
}

// A box is empty, and its whole floor gives support.
type box struct{ at, size model.Point }

// fill appends items for a box.
func (x *index) fill(items []model.Placed, whole box, open int, weight int64) []model.Placed {
	p := x.p
	axes := cutOrder(p, open)
	boxes := &queue{boxes: []box{whole}, axis: axes[0]}
	if open >= 0 {
		boxes.axis = open
	}
	for boxes.Len() > 0 {
		b := boxes.take()
		shape, ok := x.largest(&b.size, weight, b.at == whole.at || open >= 0 && b.at[open]+b.size[open] == whole.at[open]+whole.size[open])
		if !ok {
			continue
		}
		shape = x.turn(shape, &b.size, axes)
		kind, size := p.Shapes[shape].Kind, &p.Shapes[shape].Size
		x.left[kind]--
		weight -= p.Kinds[kind].Weight
		items = append(items, model.Placed{Shape: shape, At: b.at})
		for _, d := range axes {
			rest := b
			rest.at[d] += size[d]
			rest.size[d] -= size[d]
			if rest.size[d] >= x.leastOf(1)[d] {
				boxes.add(rest)
			}
			b.size[d] = size[d]
		}
	}
	return items
}

var pTurn = model.Tune("TURN", 0)

// turn chooses the orientation of a shape that leaves the least beside it.
func (x *index) turn(shape int, room *model.Point, axes []int) int {
	kind := &x.p.Kinds[x.p.Shapes[shape].Kind]
	best := 0.0
	for s := kind.First; s < kind.End && pTurn > 0; s++ {
		size := &x.p.Shapes[s].Size
		if !x.p.Fits(size, room) {
			continue
		}
		use := 1.0
		for i, d := range axes {
			if room[d] < 3*size[d] {
				use *= float64(size[d]) / float64(room[d])
			} else {
				use *= 0.33
			}
			if pTurn == 2 {
				use *= 1 + 1e-4*float64(i)*float64(size[d])/float64(slices.Max(size[:]))
			}
		}
		if use > best {
			shape, best = s, use
		}
	}
	return shape
}

// cutOrder starts with the open axis. Where items need support, the last axis
// stays last, so that the box above an item is no wider than the item.
func cutOrder(p *model.Problem, open int) []int {
	var axes []int
	if open >= 0 && (p.Support == 0 || open < p.D-1) {
		axes = append(axes, open)
	}
	for d := range p.D {
		if !slices.Contains(axes, d) {
			axes = append(axes, d)
		}
	}
	return axes
}

// A queue gives the box that starts lowest on an axis, and then on the others.
type queue struct {
	boxes []box
	axis  int
}

func (q *queue) Len() int      { return len(q.boxes) }
func (q *queue) Swap(i, j int) { q.boxes[i], q.boxes[j] = q.boxes[j], q.boxes[i] }

func (q *queue) Less(i, j int) bool {
	a, b := &q.boxes[i].at, &q.boxes[j].at
	return cmp.Or(cmp.Compare(a[q.axis], b[q.axis]), slices.Compare(a[:], b[:])) < 0
}

// Push and Pop complete heap.Interface; add and take spare their allocations.
func (q *queue) Push(b any) { q.boxes = append(q.boxes, b.(box)) }

func (q *queue) Pop() any {
	q.boxes = q.boxes[:len(q.boxes)-1]
	return nil
}

func (q *queue) add(b box) {
	q.boxes = append(q.boxes, b)
	heap.Fix(q, len(q.boxes)-1)
}

func (q *queue) take() box {
	b := q.boxes[0]
	heap.Pop(q)
	return b
}
