// Package solver packs boxes into containers with the decoder of V. A. Chekanin
// and A. V. Chekanin, in one to eight dimensions and in exact arithmetic.
//
// A [Problem] has containers, items, conditions (rotation, stock, weight,
// support, gap) and a placement string: the order in which the items are
// placed, each with an orientation. All its numbers are a [Decimal].
//
//   - [Decode] turns the string into a [Result], with one of five models of the
//     free space: see [Model]. A [Decoder] does so for many strings in the same memory.
//   - [Verify] checks any result, and [NewResult] measures a packing made elsewhere.
//   - [Record] and [Replay] give a [Run], which shows any [Moment] of a packing as a [Step].
//
// The decoder does not look for a good string: package search does. Package
// format reads and writes problems and results.
package solver

import "slices"

// The limits of a problem.
const (
	MaxDimensions         = 8
	MaxItems              = 200_000             // after counts
	MaxSide       Decimal = 1_000_000_000 * One // also of a weight, a cost and the gap
)

// A Problem is what to pack, into what, and under which conditions. Nothing in
// this module changes a problem that it is given, so one may be shared.
type Problem struct {
	Name       string
	Containers []Container
	Items      []Item
	// Gap is the least distance between two items. There is none at the
	// walls, and none along the last axis when Support is above 0.
	Gap Decimal
	// Support is the share of an item's base, from 0 to One, that must rest
	// on the floor or on items placed before it. The last axis is up.
	Support Decimal
	// Sequence is the start of the placement string. Copies that it leaves
	// out follow in the order of Items.
	Sequence []Entry
}

// A Container is a type of container and its stock.
type Container struct {
	Name      string
	Size      Vector   // one side may be Open
	Count     int      // copies in stock; 0 means unlimited
	MaxWeight Decimal  // 0 means no limit
	Cost      *Decimal // of one copy; nil means One
}

// An Item is a type of box to pack.
type Item struct {
	Name     string
	Size     Vector
	Count    int // at least 1
	Rotation Rotation
	Allowed  []Axes // the orientations of RotateListed
	Weight   Decimal
}

// An Entry of a placement string is one copy of an item in one orientation.
type Entry struct {
	Item int // index into Problem.Items
	Axes Axes
}

// Rotation says which orientations an item may take.
type Rotation int

// The rules of rotation.
const (
	RotateAny     Rotation = iota
	RotateUpright          // the last axis stays
	RotateNone
	RotateListed // those of Item.Allowed
)

// Axes is a permutation of 1..D; nil stands for 1, 2, ..., D. As an orientation
// it names the item's side that lies along each axis of the container. As an
// axis order it names the axes from the most significant one.
type Axes []int

// Dimensions is the number of axes, D.
func (p *Problem) Dimensions() int {
	if len(p.Containers) == 0 {
		return 0
	}
	return len(p.Containers[0].Size)
}

// Copies is the number of items after counts: the length of a placement string.
func (p *Problem) Copies() int {
	n := 0
	for i := range p.Items {
		n += p.Items[i].Count
	}
	return n
}

// Clone returns a copy that shares no memory with p.
func (p *Problem) Clone() *Problem {
	q := *p
	q.Containers = slices.Clone(p.Containers)
	for i := range q.Containers {
		c := &q.Containers[i]
		c.Size = slices.Clone(c.Size)
		if c.Cost != nil {
			c.Cost = new(*c.Cost)
		}
	}
	q.Items = slices.Clone(p.Items)
	for i := range q.Items {
		item := &q.Items[i]
		item.Size = slices.Clone(item.Size)
		item.Allowed = slices.Clone(item.Allowed)
		for k, axes := range item.Allowed {
			item.Allowed[k] = slices.Clone(axes)
		}
	}
	q.Sequence = slices.Clone(p.Sequence)
	for i := range q.Sequence {
		q.Sequence[i].Axes = slices.Clone(q.Sequence[i].Axes)
	}
	return &q
}
