// Package space has the five models of the free space in a container.
//
// The models know nothing of axis orders, weights or decimals. They see the
// axes in priority order, and items and containers grown by the gap, so that
// items that are a gap apart touch.
package space

import (
	"cmp"
	"slices"

	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/index"
)

// A Model keeps the free space of one container. It offers candidates in
// priority order and learns of each item that is placed.
type Model[P geometry.Point] interface {
	// Find gives the first position offered where the item fits
	// and which is accepted. A nil accept takes any.
	Find(item *index.Need[P], accept func(P) bool) (position P, found bool)
	// Place puts an item into free space, at a candidate or not. It tells
	// what that changes to the log, which may be nil.
	Place(item geometry.Box[P], log *Log[P])
	// Offer rules out items that Find has no place for. It need rule out none.
	Offer() index.Offer[P]

	// Candidates yields the candidates in priority order. Each is valid until
	// the next, and no model of the Workspace may list or place meanwhile.
	Candidates(yield func(*Candidate[P]) bool)
	// Try is the test that Find makes at one candidate. If the item fits there
	// only at positions that are not accepted, it Fits at the first of them.
	Try(c *Candidate[P], size P, accept func(P) bool) Outcome[P]
	// Count gives the number of candidates and of their regions, or a little more.
	Count() (candidates, regions int)

	// Reset empties the container and gives it new far walls.
	Reset(walls P)
	// Clone returns an independent model in the same state, with the same Workspace.
	Clone() Model[P]
}

// A Workspace has the rules and the scratch memory that the models of one
// goroutine share.
type Workspace[P geometry.Point] struct {
	index.Store[P]
	// Gap is what items are grown by.
	Gap P
	// Least is the smallest size that counts as room: just above the gap.
	Least P
	// Typed lists the axes in the order in which the user has typed them.
	Typed []int

	cut, touched, pieces, kept  []geometry.Box[P]
	beyond, obstacles, anchored []geometry.Box[P]

	listed *regions[P] // whose regions are in sorted, if they have not changed since
	sorted []geometry.Box[P]
	sorter sorter[P]
}

// A Candidate is a place where an item may be tried.
type Candidate[P geometry.Point] struct {
	Position P
	Regions  []geometry.Box[P]
	Slice    geometry.Box[P] // of a block
	Items    []int32         // that cross a block, counted in the order placed
}

// Verdict is the geometric outcome of trying an item at a candidate.
type Verdict int

// The verdicts.
const (
	Fits Verdict = iota
	TooSmall
	HitsWall
	HitsItem
	NoSpot
)

// An Outcome is the result of Try.
type Outcome[P geometry.Point] struct {
	Verdict  Verdict
	Position P
	Region   int // that fits or comes nearest; -1 if none
	Hit      int // HitsItem: the item, counted in the order placed
}

// ChangeKind says what an item does to a candidate.
type ChangeKind int

// The kinds of change.
const (
	Added ChangeKind = iota
	Cut
	Dropped
)

// A Change is what an item does to one candidate.
type Change[P geometry.Point] struct {
	Kind               ChangeKind
	Position           P
	Before, Kept, Lost []geometry.Box[P]
}

// A Log lists the changes that one item makes. It owns their memory.
type Log[P geometry.Point] []Change[P]

// Sort puts the added candidates first, and each kind in priority order.
func (l *Log[P]) Sort() {
	slices.SortFunc(*l, func(a, b Change[P]) int {
		order := cmp.Or(cmp.Compare(min(a.Kind, Cut), min(b.Kind, Cut)), geometry.Compare(&a.Position, &b.Position))
		if order == 0 && len(a.Before) > 0 && len(b.Before) > 0 {
			return geometry.Compare(&b.Before[0].Hi, &a.Before[0].Hi)
		}
		return order
	})
}

func (l *Log[P]) added(position P, regions []geometry.Box[P]) {
	if l != nil {
		*l = append(*l, Change[P]{Kind: Added, Position: position, Kept: clone(regions)})
	}
}

// cut notes a candidate as cut, or as dropped if nothing is kept.
func (l *Log[P]) cut(position P, before, kept, lost []geometry.Box[P]) {
	if l == nil {
		return
	}
	kind := Cut
	if len(kept) == 0 {
		kind = Dropped
	}
	*l = append(*l, Change[P]{kind, position, clone(before), clone(kept), clone(lost)})
}

func clone[P geometry.Point](boxes []geometry.Box[P]) []geometry.Box[P] {
	return append([]geometry.Box[P](nil), boxes...)
}
