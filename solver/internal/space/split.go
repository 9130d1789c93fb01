package space

import (
	"math/bits"
	"slices"

	"orthopack/solver/internal/geometry"
)

// A face of an item is 2·axis for the near one, and 2·axis + 1 for the far one.

// piece gives the part of a region that lies beyond a face of an item that
// cuts it, and whether that part counts as room.
func (w *Workspace[P]) piece(region, item *geometry.Box[P], face int) (geometry.Box[P], bool) {
	piece, d := *region, face>>1
	if face&1 == 0 {
		piece.Hi[d] = item.Lo[d]
	} else {
		piece.Lo[d] = item.Hi[d]
	}
	return piece, piece.Hi[d]-piece.Lo[d] >= w.Least[d]
}

// abuts tells whether a box ends at the plane of an item's face, from outside.
func abuts[P geometry.Point](b, item *geometry.Box[P], face int) bool {
	d := face >> 1
	if face&1 == 0 {
		return b.Hi[d] == item.Lo[d]
	}
	return b.Lo[d] == item.Hi[d]
}

// split appends to kept the maximal pieces beyond one face of the regions that
// the item cuts. A piece can be swallowed only by another beyond the same
// face, or by an uncut region that abuts that face.
func (w *Workspace[P]) split(kept, cut, uncut []geometry.Box[P], item *geometry.Box[P], face int) []geometry.Box[P] {
	pieces := w.pieces[:0]
	for i := range cut {
		if piece, ok := w.piece(&cut[i], item, face); ok {
			pieces = append(pieces, piece)
		}
	}
	own := len(pieces)
	if own == 0 {
		return kept
	}
	for i := range uncut {
		if abuts(&uncut[i], item, face) {
			pieces = append(pieces, uncut[i])
		}
	}
	w.pieces = pieces
	start := len(kept)
	for i := range own {
		if !w.swallowed(&pieces[i], pieces[i+1:]) && !w.swallowed(&pieces[i], kept[start:]) {
			kept = append(kept, pieces[i])
		}
	}
	return kept
}

func (w *Workspace[P]) swallowed(piece *geometry.Box[P], by []geometry.Box[P]) bool {
	i := geometry.FirstContaining(by, piece)
	w.Checks += int64(min(i+1, len(by)))
	return i < len(by)
}

// ways is the bit set of the axes along which a box at a node can retreat from
// an item: those on which the item starts beyond the node. If there is none,
// an item that cuts the box covers the node.
func (w *Workspace[P]) ways(node *P, item *geometry.Box[P]) (axes uint8) {
	for d := range len(*node) {
		axes |= uint8(uint64((*node)[d]+w.Least[d]-1-item.Lo[d])>>63) << d
	}
	return axes
}

// retreat appends to kept the maximal boxes that are left at a node when the
// item cuts some of its boxes: those stay anchored, so they retreat behind a near face.
func (w *Workspace[P]) retreat(kept, cut, uncut []geometry.Box[P], item *geometry.Box[P]) []geometry.Box[P] {
	for ways := w.ways(&cut[0].Lo, item); ways != 0; ways &= ways - 1 {
		kept = w.split(kept, cut, uncut, item, 2*bits.TrailingZeros8(ways))
	}
	return kept
}

// sortPieces tells, for the log, which pieces of the regions are among those
// that survive. It looks at every step-th face.
func (w *Workspace[P]) sortPieces(regions, survivors []geometry.Box[P], item *geometry.Box[P], step int) (kept, lost []geometry.Box[P]) {
	for i := range regions {
		for face := 0; face < 2*len(item.Lo); face += step {
			piece, ok := w.piece(&regions[i], item, face)
			switch {
			case !ok:
			case slices.Contains(survivors, piece):
				kept = append(kept, piece)
			default:
				lost = append(lost, piece)
			}
		}
	}
	return kept, lost
}

// The steps of sortPieces.
const (
	allFaces  = 1
	nearFaces = 2
)
