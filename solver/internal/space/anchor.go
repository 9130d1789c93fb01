package space

import (
	"iter"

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

// farCorners yields the corners of an item, but its position, that have room
// before the walls, in priority order.
func (w *Workspace[P]) farCorners(item *geometry.Box[P], walls *P) []P {
	corners := append(w.corners[:0], item.Lo)
	for d := len(item.Lo) - 1; d >= 0; d-- {
		if (*walls)[d]-item.Hi[d] < w.Least[d] {
			continue
		}
		for _, corner := range corners {
			corner[d] = item.Hi[d]
			corners = append(corners, corner)
		}
	}
	w.corners = corners
	return corners[1:]
}

// newNodes yields, for each corner of the item that has room and is not a node
// yet, the maximal empty boxes anchored there. a.touched must hold the regions
// that the item touches, among which are those of the nodes at its corners.
func (a *anchors[P]) newNodes(item *geometry.Box[P]) iter.Seq[[]geometry.Box[P]] {
	return func(yield func([]geometry.Box[P]) bool) {
		for _, corner := range a.farCorners(item, &a.walls) {
			if len(a.touchedAt(corner)) > 0 {
				continue
			}
			if boxes := a.anchoredAt(corner); len(boxes) > 0 && !yield(boxes) {
				return
			}
		}
	}
}

// touchedAt picks the regions of one node from a.touched.
func (a *anchors[P]) touchedAt(node P) []geometry.Box[P] {
	a.anchored = a.anchored[:0]
	for i := range a.touched {
		if b := &a.touched[i]; b.Lo == node {
			a.anchored = append(a.anchored, *b)
		}
	}
	return a.anchored
}

// anchoredAt gives the maximal empty boxes that have their corner at a node.
func (a *anchors[P]) anchoredAt(node P) []geometry.Box[P] {
	// An item that starts beyond the node on one axis only leaves no choice:
	// it bounds every box. Such items soon narrow the search.
	room := geometry.Box[P]{Lo: node, Hi: a.walls}
	a.obstacles = a.obstacles[:0]
	free := a.items.Overlapping(&room, func(item *geometry.Box[P]) bool {
		ways, axis := 0, 0
		for d := range len(node) {
			if item.Lo[d]-node[d] >= a.Least[d] {
				ways, axis = ways+1, d
			}
		}
		if ways == 1 {
			room.Hi[axis] = item.Lo[axis]
		} else {
			a.obstacles = append(a.obstacles, *item)
		}
		return ways > 0
	})
	if !free {
		return nil
	}
	a.anchored = append(a.anchored[:0], room)
	for i := range a.obstacles {
		a.avoid(&a.obstacles[i])
	}
	return a.anchored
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
