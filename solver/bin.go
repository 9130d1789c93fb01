package solver

import (
	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/space"
)

// A bin is one container while it is filled: its free space, and what the
// conditions beyond geometry need to know.
type bin[P geometry.Point] struct {
	model space.Model[P]
	tops  *space.Tops[P] // nil if no support is asked for
	load  Decimal        // stops counting above every limit
}

// newBin returns a bin that needs a reset.
func (f *frame[P]) newBin() *bin[P] {
	b, w := new(bin[P]), f.work
	switch f.options.Model {
	case Node:
		b.model = space.NewNode(w)
	case Virtual:
		b.model = space.NewVirtual(w)
	case Block:
		b.model = space.NewBlock(w)
	case VirtualAll:
		b.model = space.NewVirtualAll(w)
	case Spaces:
		b.model = space.NewSpaces(w)
	}
	if f.problem.Support > 0 {
		b.tops = space.NewTops(w, f.axis[len(f.axis)-1])
	}
	return b
}

func (b *bin[P]) reset(walls P) {
	b.model.Reset(walls)
	b.load = 0
	if b.tops != nil {
		b.tops.Reset()
	}
}

func (b *bin[P]) clone() *bin[P] {
	c := &bin[P]{model: b.model.Clone(), load: b.load}
	if b.tops != nil {
		c.tops = b.tops.Clone()
	}
	return c
}

func (b *bin[P]) attach(item geometry.Box[P], weight Decimal, log *space.Log[P]) {
	b.model.Place(item, log)
	b.load = min(b.load+weight, MaxSide+1)
	if b.tops != nil {
		b.tops.Place(item)
	}
}

// A footing tests positions for support. It is made once and used for many items.
type footing[P geometry.Point] struct {
	needed  Decimal
	accept  func(P) bool // the method value of supported, made once
	tops    *space.Tops[P]
	size    P
	refused bool // some position was refused
}

func newFooting[P geometry.Point](needed Decimal) *footing[P] {
	f := &footing[P]{needed: needed}
	if needed > 0 {
		f.accept = f.supported
	}
	return f
}

// in returns the test for an item in a bin, which is nil if any position will do.
func (f *footing[P]) in(b *bin[P], size P) func(P) bool {
	f.tops, f.size = b.tops, size
	return f.accept
}

func (f *footing[P]) supported(position P) bool {
	_, enough := f.tops.Bear(geometry.At(position, f.size), int64(f.needed))
	f.refused = f.refused || !enough
	return enough
}
