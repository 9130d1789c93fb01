package model

import (
	"cmp"
	"math"
	"slices"

	"orthopack/solver/search/internal/work"
)

// manyToSettle is the number of items from which Settle makes one round only.
const manyToSettle = 1000

// Settle pushes the items of a load towards the origin and lets them fall along
// the last axis, so that none hangs in the air. It leaves a load as it is where
// support is asked for, which moving could take away. Once the meter has stopped,
// the items only fall.
func (p *Problem) Settle(l *Load, meter *work.Meter) *Load {
	if p.Support > 0 {
		return l
	}
	s := settler{Problem: p, items: slices.Clone(l.Items), meter: meter}
	for round, moved := 0, true; moved && round < 3 && round*len(l.Items) < manyToSettle; round++ {
		moved = false
		for d := range p.D {
			if d == p.D-1 || !meter.Stopped() {
				moved = s.push(d) || moved
			}
		}
	}
	return p.NewLoad(l.Container, s.items)
}

// Drop is NewLoad after the items have fallen along the last axis.
func (p *Problem) Drop(container int, items []Placed, meter *work.Meter) *Load {
	if p.Support == 0 && p.D > 1 {
		s := settler{Problem: p, items: items, meter: meter}
		s.push(p.D - 1)
	}
	return p.NewLoad(container, items)
}

// A settler moves items along one axis at a time. It sorts them into shafts
// along that axis, so that each meets only those near it.
type settler struct {
	*Problem
	items []Placed
	meter *work.Meter

	order   []entry
	shafts  []int32 // the last entry of each, from 1
	entries []entry
}

// An entry is an item in a shaft.
type entry struct {
	item, previous int32
	reach          int64 // the farthest end of this item and those before it
}

// push moves each item down an axis until it meets another or the wall.
func (s *settler) push(axis int) (moved bool) {
	s.order = s.order[:0]
	for i := range s.items {
		s.order = append(s.order, entry{item: int32(i), reach: s.items[i].At[axis]})
	}
	slices.SortFunc(s.order, func(a, b entry) int { return cmp.Compare(a.reach, b.reach) })
	u, v := s.divide(axis, 1), s.divide(axis, 2)
	s.shafts, s.entries = append(s.shafts[:0], make([]int32, u.parts*v.parts)...), append(s.entries[:0], entry{})
	var crossed []int64
	for _, next := range s.order {
		item := &s.items[next.item]
		size := &s.Shapes[item.Shape].Size
		firstU, lastU := u.span(item, size)
		firstV, lastV := v.span(item, size)
		var stop int64
		crossed = crossed[:0]
		for i := firstU; i <= lastU; i++ {
			for j := firstV; j <= lastV; j++ {
				crossed = append(crossed, i*v.parts+j)
				stop = s.obstacle(s.shafts[i*v.parts+j], item, axis, stop)
			}
		}
		moved, item.At[axis] = moved || stop < item.At[axis], stop
		for _, shaft := range crossed {
			last := s.shafts[shaft]
			s.shafts[shaft] = int32(len(s.entries))
			s.entries = append(s.entries, entry{next.item, last, max(s.entries[last].reach, stop+size[axis])})
		}
	}
	return moved
}

// obstacle raises a stop to the farthest end of the items of a shaft that are in
// an item's way.
func (s *settler) obstacle(last int32, item *Placed, axis int, stop int64) int64 {
	met := 0
	for e := &s.entries[last]; e.reach > stop && stop < item.At[axis]; e, met = &s.entries[e.previous], met+1 {
		other := &s.items[e.item]
		if end := other.At[axis] + s.Shapes[other.Shape].Size[axis]; end > stop && s.inLine(item, other, axis) {
			stop = end
		}
	}
	s.meter.Spend(80 + 10*met)
	return stop
}

// A division cuts an axis into parts of one length.
type division struct {
	axis          int
	parts, length int64
}

// divide cuts the n-th axis after the given one into parts about two items long.
func (s *settler) divide(after, n int) division {
	d := division{axis: (after + n) % s.D, parts: 1, length: math.MaxInt64}
	if n >= s.D || len(s.items) < 50 {
		return d
	}
	var sum float64
	var extent int64
	for i := range s.items {
		side := s.Shapes[s.items[i].Shape].Size[d.axis]
		sum, extent = sum+float64(side), max(extent, s.items[i].At[d.axis]+side)
	}
	count := float64(len(s.items))
	d.parts = 1 + int64(min(float64(extent)*count/sum/2, math.Sqrt(count)))
	d.length = extent/d.parts + 1
	return d
}

// span gives the first and the last part that an item is in.
func (d *division) span(item *Placed, size *Point) (first, last int64) {
	return item.At[d.axis] / d.length, (item.At[d.axis] + size[d.axis] - 1) / d.length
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
