package quick

import (
	"container/heap"
	"slices"

	"orthopack/solver/search/internal/model"
)

// A box is empty. Where items need support its whole floor gives it, unless the
// box overhangs: then only an item in its corner has enough.
type box struct {
	at, size  model.Point
	overhangs bool
}

// A queue gives the box that starts lowest on an axis, and then on the others.
type queue struct {
	boxes []box
	axis  int
}

func (q *queue) reset(axis int) { q.boxes, q.axis = q.boxes[:0], axis }

func (q *queue) add(b box) {
	q.boxes = append(q.boxes, b)
	heap.Fix(q, len(q.boxes)-1)
}

func (q *queue) take() box {
	b := q.boxes[0]
	heap.Pop(q)
	return b
}

func (q *queue) Len() int      { return len(q.boxes) }
func (q *queue) Swap(i, j int) { q.boxes[i], q.boxes[j] = q.boxes[j], q.boxes[i] }

func (q *queue) Less(i, j int) bool {
	a, b := &q.boxes[i].at, &q.boxes[j].at
	if a[q.axis] != b[q.axis] {
		return a[q.axis] < b[q.axis]
	}
	return slices.Compare(a[:], b[:]) < 0
}

// Push and Pop complete heap.Interface; add and take spare their allocations.
func (q *queue) Push(b any) { q.boxes = append(q.boxes, b.(box)) }

func (q *queue) Pop() any {
	q.boxes = q.boxes[:len(q.boxes)-1]
	return nil
}
