package model

import (
	"cmp"
	"slices"

	"orthopack/solver/search/internal/work"
)

// maxSettled is the most items that Settle moves, as its work is quadratic.
const maxSettled = 2000

// Settle pushes the items of a load towards the origin and lets them fall along
// the last axis, so that none hangs in the air. It leaves a load as it is where
// support is asked for, which moving could take away.
func (p *Problem) Settle(l *Load, meter *work.Meter) *Load {
	if p.Support > 0 || len(l.Items) > maxSettled {
		return l
	}
	items := slices.Clone(l.Items)
	for range 3 {
		moved := false
		for d := range p.D {
			moved = p.push(items, d) || moved
			meter.Spend(len(items) * (80 + 2*len(items)))
		}
		if !moved {
			break
		}
	}
	return p.NewLoad(l.Container, items)
}

// push moves each item down an axis until it meets another or the wall.
func (p *Problem) push(items []Placed, axis int) (moved bool) {
	slices.SortFunc(items, func(a, b Placed) int { return cmp.Compare(a.At[axis], b.At[axis]) })
	for i := range items {
		item := &items[i]
		var stop int64
		for j := i - 1; j >= 0 && stop < item.At[axis]; j-- {
			other := &items[j]
			if end := other.At[axis] + p.Shapes[other.Shape].Size[axis]; end > stop && p.inLine(item, other, axis) {
				stop = end
			}
		}
		moved = moved || stop < item.At[axis]
		item.At[axis] = stop
	}
	return moved
}

// inLine says whether two items overlap on all axes but one.
func (p *Problem) inLine(a, b *Placed, axis int) bool {
	sizeA, sizeB := &p.Shapes[a.Shape].Size, &p.Shapes[b.Shape].Size
	for d := range p.D {
		if d != axis && (a.At[d] >= b.At[d]+sizeB[d] || b.At[d] >= a.At[d]+sizeA[d]) {
			return false
		}
	}
	return true
}
