package index

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"orthopack/solver/internal/geometry"
)

const longest = 60

// A pair is a tree and a plain list of the boxes that it should have.
type pair[P geometry.Point] struct {
	tree Tree[P]
	list []geometry.Box[P]
}

// trimmer shortens a box along its first axis up to an item, or removes it.
type trimmer[P geometry.Point] struct {
	item    geometry.Box[P]
	touched int
}

func (e *trimmer[P]) Touched(*geometry.Box[P]) { e.touched++ }

func (e *trimmer[P]) Cut(b *geometry.Box[P]) bool {
	b.Hi[0] = e.item.Lo[0]
	return b.Lo[0] < b.Hi[0]
}

func (p *pair[P]) cut(item geometry.Box[P]) error {
	got, want := trimmer[P]{item: item}, trimmer[P]{item: item}
	p.tree.Cut(&item, &got)
	var kept []geometry.Box[P]
	for _, b := range p.list {
		if b.Distance(&item) == 0 {
			want.Touched(&b)
		}
		if !b.Overlaps(&item) || want.Cut(&b) {
			kept = append(kept, b)
		}
	}
	if p.list = kept; got != want || p.tree.Len() != len(kept) {
		return fmt.Errorf("%d touched and %d left, want %d and %d", got.touched, p.tree.Len(), want.touched, len(kept))
	}
	return nil
}

func (p *pair[P]) ask(q geometry.Box[P], size P) error {
	var first *P
	overlapping := 0
	for i := range p.list {
		b := &p.list[i]
		if b.Takes(&size) && (first == nil || geometry.Precedes(&b.Lo, first)) {
			first = &b.Lo
		}
		if b.Overlaps(&q) {
			overlapping++
		}
	}
	var need Need[P]
	p.tree.store.Prepare(&need, size)
	got, found := p.tree.First(&need, nil)
	if offer := p.tree.Offer(); found != (first != nil) || found && (got != *first || !offer.Meets(&need)) {
		return fmt.Errorf("the first for %v is %v, want %v", size, got, first)
	}
	if got := len(p.tree.AppendOverlapping(nil, &q)); got != overlapping {
		return fmt.Errorf("%d overlap %v, want %d", got, q, overlapping)
	}
	return nil
}

func TestTreesAndTheirClonesAreAsLists(t *testing.T) {
	t.Run("2D", testAgainstLists[[2]int64])
	t.Run("3D", testAgainstLists[[3]int64])
	t.Run("4D", testAgainstLists[[4]int64])
	t.Run("8D", testAgainstLists[[8]int64])
}

func testAgainstLists[P geometry.Point](t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	point := func(most int64) (p P) {
		for d := range len(p) {
			p[d] = 1 + rng.Int64N(most)
		}
		return p
	}
	// The span is a bad guess, and some boxes are longer than any item.
	store := NewStore(point(2000), longest)
	room := []int64{2: 2000, 3: 500, 4: 250, 8: 80}[len(point(1))]
	pairs := []*pair[P]{{tree: New(&store)}}
	for step := range 3000 {
		p := pairs[rng.IntN(len(pairs))]
		if step%700 == 699 {
			pairs = append(pairs, &pair[P]{p.tree.Clone(), slices.Clone(p.list)})
		}
		item := geometry.At(point(room), point(longest))
		if step < 2000 {
			for range 4 {
				p.list = append(p.list, geometry.At(point(room), point(longest+10)))
				p.tree.Insert(&p.list[len(p.list)-1])
			}
		} else { // larger items now empty the trees
			item = geometry.At(point(room), point(room/2))
		}
		if err := p.cut(item); err != nil {
			t.Fatalf("step %d: %v", step, err)
		}
		if err := p.ask(geometry.At(point(room), point(room)), point(longest)); err != nil {
			t.Fatalf("step %d: %v", step, err)
		}
	}
}
