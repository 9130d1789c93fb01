package space

import (
	"iter"
	"math/bits"

	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/index"
)

// anchors is what Virtual and VirtualAll have in common: regions that are
// anchored at nodes, and the placed items, from which those of a new node are found.
type anchors[P geometry.Point] struct {
	regions[P]
	items index.Tree[P]
	walls P
}

func newAnchors[P geometry.Point](w *Workspace[P]) anchors[P] {
	return anchors[P]{regions: newRegions(w), items: index.New(&w.Store)}
}

func (a *anchors[P]) clone() anchors[P] {
	return anchors[P]{a.regions.clone(), a.items.Clone(), a.walls}
}

func (a *anchors[P]) Reset(walls P) {
	a.regions.Reset(walls)
	a.items.Clear()
	a.walls = walls
}

// openAxes is the bit set of the axes along which there is room between the
// item and the far wall. Each subset but the empty one is a corner that may become a node.
func (w *Workspace[P]) openAxes(item *geometry.Box[P], walls *P) (axes uint8) {
	for d := range len(item.Hi) {
		if (*walls)[d]-item.Hi[d] >= w.Least[d] {
			axes |= 1 << d
		}
	}
	return axes
}

// A cornerSet is a set of the corners of an item, each a bit set of axes.
type cornerSet [4]uint64

func (s *cornerSet) has(corner uint8) bool { return s[corner/64]>>(corner%64)&1 == 1 }

func (s *cornerSet) add(corner uint8) { s[corner/64] |= 1 << (corner % 64) }

// fewItems is the number of items up to which it is quicker to gather those
// beyond an item once than to search the index from each of its corners.
const fewItems = 128

// newNodes yields, for each corner of the item that has room and is not known
// as a node, the maximal empty boxes anchored there.
func (a *anchors[P]) newNodes(item *geometry.Box[P], known *cornerSet) iter.Seq[[]geometry.Box[P]] {
	return func(yield func([]geometry.Box[P]) bool) {
		few := a.items.Len() <= fewItems
		if few {
			a.beyond = a.items.AppendOverlapping(a.beyond[:0], &geometry.Box[P]{Lo: item.Lo, Hi: a.walls})
		}
		axes := a.openAxes(item, &a.walls)
		for far := axes; far != 0; far = (far - 1) & axes {
			if !known.has(far) && a.anchorAt(item, far, few) && !yield(a.anchored) {
				return
			}
		}
	}
}

// anchorAt leaves in a.anchored the maximal empty boxes that have their corner
// at one of a placed item, and tells whether there are any.
func (a *anchors[P]) anchorAt(placed *geometry.Box[P], far uint8, few bool) bool {
	a.anchored, a.obstacles = append(a.anchored[:0], geometry.Box[P]{}), a.obstacles[:0]
	room := &a.anchored[0]
	placed.Corner(far, &room.Lo)
	room.Hi = a.walls
	if few {
		a.Checks += int64(len(a.beyond))
		for i := range a.beyond {
			if item := &a.beyond[i]; item.Overlaps(room) && !a.meet(room, item) {
				return false
			}
		}
	} else if !a.items.Overlapping(room, func(item *geometry.Box[P]) bool { return a.meet(room, item) }) {
		return false
	}
	for i := range a.obstacles {
		a.avoid(&a.obstacles[i])
	}
	return true
}

// meet deals with an item in the room beyond a node, and tells whether the node
// is still free. An item that starts beyond the node on one axis only leaves no
// choice: it bounds every box, which soon narrows the search. Others are noted as obstacles.
func (a *anchors[P]) meet(room, item *geometry.Box[P]) (free bool) {
	ways := a.ways(&room.Lo, item)
	if ways&(ways-1) != 0 {
		a.obstacles = append(a.obstacles, *item)
	} else if ways != 0 {
		axis := bits.TrailingZeros8(ways)
		room.Hi[axis] = item.Lo[axis]
	}
	return ways != 0
}

// avoid makes the boxes in a.anchored retreat from an item.
func (a *anchors[P]) avoid(item *geometry.Box[P]) {
	boxes := a.anchored
	a.Checks += int64(len(boxes))
	first := geometry.FirstOverlapping(boxes, item)
	if first == len(boxes) {
		return
	}
	cut, uncut := a.kept[:0], boxes[:first]
	for i := first; i < len(boxes); i++ {
		if boxes[i].Overlaps(item) {
			cut = append(cut, boxes[i])
		} else {
			uncut = append(uncut, boxes[i])
		}
	}
	a.kept, a.anchored = cut, a.retreat(uncut, cut, uncut, item)
}
