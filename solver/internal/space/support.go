package space

import (
	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/index"
)

// whole is the share of a base that rests all over, in millionths.
const whole = 1_000_000

// Tops keeps the top faces of the items in a container, to tell what rests on them.
type Tops[P geometry.Point] struct {
	*Workspace[P]
	up    int
	faces index.Tree[P]
}

// NewTops returns the tops of an empty container in which the given axis is up.
func NewTops[P geometry.Point](w *Workspace[P], up int) *Tops[P] {
	return &Tops[P]{w, up, index.New(&w.Store)}
}

// Clone returns an independent copy.
func (t *Tops[P]) Clone() *Tops[P] { return &Tops[P]{t.Workspace, t.up, t.faces.Clone()} }

// Reset empties the container.
func (t *Tops[P]) Reset() { t.faces.Clear() }

// Place adds the top of an item.
func (t *Tops[P]) Place(item geometry.Box[P]) {
	top := t.face(item, item.Hi[t.up])
	t.faces.Insert(&top)
}

// face is the item's outline, without the gap, as a box 1 thick at a height.
func (t *Tops[P]) face(item geometry.Box[P], height int64) geometry.Box[P] {
	for d := range len(item.Hi) {
		item.Hi[d] -= t.Gap[d]
	}
	item.Lo[t.up], item.Hi[t.up] = height, height+1
	return item
}

// Bear gives the share of the item's base that rests on the floor or on tops,
// and tells exactly whether that is at least the needed one, in millionths.
func (t *Tops[P]) Bear(item geometry.Box[P], needed int64) (share float64, enough bool) {
	if item.Lo[t.up] == 0 {
		return 1, true
	}
	base := t.face(item, item.Lo[t.up])
	outline, resting := sides(base), 0.0
	t.faces.Overlapping(&base, func(top *geometry.Box[P]) bool {
		contact := sides(top.Intersect(&base))
		resting += geometry.Volume(&contact)
		return true
	})
	share = resting / geometry.Volume(&outline)
	if ratio := share * whole / float64(needed); ratio < 1-geometry.Doubt || ratio > 1+geometry.Doubt {
		return share, ratio > 1
	}
	return share, t.bearExactly(&base, needed)
}

func (t *Tops[P]) bearExactly(base *geometry.Box[P], needed int64) bool {
	var resting geometry.Exact
	t.faces.Overlapping(base, func(top *geometry.Box[P]) bool {
		contact := sides(top.Intersect(base))
		area := geometry.Product(&contact)
		resting.Add(&area)
		return true
	})
	outline := sides(*base)
	area := geometry.Product(&outline)
	area.Times(needed)
	resting.Times(whole)
	return resting.Compare(&area) >= 0
}

func sides[P geometry.Point](b geometry.Box[P]) P {
	for d := range len(b.Hi) {
		b.Hi[d] -= b.Lo[d]
	}
	return b.Hi
}
