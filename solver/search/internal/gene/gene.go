// Package gene holds placement strings in the compact form that a population
// needs, and the operations that breed them.
package gene

import (
	"slices"

	"orthopack/solver"
)

// A Gene is an entry of a placement string in eight bytes.
type Gene struct {
	Item int32
	Turn Turn
}

// A Turn is an orientation: four bits for each axis, the first axis lowest.
type Turn uint32

func turnOf(a solver.Axes) Turn {
	var t Turn
	for d, side := range a {
		t |= Turn(side) << (4 * d)
	}
	return t
}

func (t Turn) axes() solver.Axes {
	var a solver.Axes
	for ; t != 0; t >>= 4 {
		a = append(a, int(t&15))
	}
	return a
}

// sides gives the sides of an item of the given size in this orientation.
func (t Turn) sides(size solver.Vector) (sides [solver.MaxDimensions]solver.Decimal) {
	for d := range size {
		sides[d] = size[t>>(4*d)&15-1]
	}
	return sides
}

// A String is a whole placement string.
type String []Gene

// Pack converts entries, none of which has nil Axes.
func Pack(entries []solver.Entry) String {
	s := make(String, len(entries))
	for k, e := range entries {
		s[k] = Gene{int32(e.Item), turnOf(e.Axes)}
	}
	return s
}

// An Unpacker converts strings back, and lets their entries share Axes. It
// serves one goroutine.
type Unpacker map[Turn]solver.Axes

// Entries returns the string as the decoder takes it.
func (u Unpacker) Entries(s String) []solver.Entry {
	entries := make([]solver.Entry, len(s))
	for k, g := range s {
		axes, known := u[g.Turn]
		if !known {
			axes = g.Turn.axes()
			u[g.Turn] = axes
		}
		entries[k] = solver.Entry{Item: int(g.Item), Axes: axes}
	}
	return entries
}

// Cross returns the head of the first string, up to the cut, followed by the
// copies that the head lacks in the order and orientations of the second. Of an
// item's copies in the second string, the earliest count as those of the head.
func Cross(first, second String, cut, itemTypes int) String {
	child := append(make(String, 0, len(first)), first[:cut]...)
	taken := make([]int32, itemTypes)
	for _, g := range child {
		taken[g.Item]++
	}
	for _, g := range second {
		if taken[g.Item] > 0 {
			taken[g.Item]--
		} else {
			child = append(child, g)
		}
	}
	return slices.Clip(child)
}
