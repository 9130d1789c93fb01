package space

import "orthopack/solver/internal/geometry"

// virtualAll gives each free node all its maximal virtual objects, so that no
// room is lost at a node.
type virtualAll[P geometry.Point] struct{ anchors[P] }

// NewVirtualAll returns the model of all virtual objects.
func NewVirtualAll[P geometry.Point](w *Workspace[P]) Model[P] { return &virtualAll[P]{newAnchors(w)} }

func (m *virtualAll[P]) Clone() Model[P] { return &virtualAll[P]{m.clone()} }

// Candidates joins the regions that share a corner into one node.
func (m *virtualAll[P]) Candidates(yield func(*Candidate[P]) bool) {
	var node Candidate[P]
	for rest := m.inOrder(); len(rest) > 0; {
		node.Regions, rest = firstNode(rest)
		node.Position = node.Regions[0].Lo
		if !yield(&node) {
			return
		}
	}
}

// firstNode takes the objects of the first node from objects in priority order.
func firstNode[P geometry.Point](objects []geometry.Box[P]) (its, rest []geometry.Box[P]) {
	n := 1
	for n < len(objects) && objects[n].Lo == objects[0].Lo {
		n++
	}
	return objects[:n], objects[n:]
}

// Place keeps every retreat that no other object of its node swallows, and
// gives each new node all maximal empty boxes anchored at it.
func (m *virtualAll[P]) Place(item geometry.Box[P], log *Log[P]) {
	m.takeOut(&item)
	sortBoxes(m.cut)
	for rest := m.cut; len(rest) > 0; {
		var cut []geometry.Box[P]
		cut, rest = firstNode(rest)
		m.kept = m.kept[:0]
		if node := cut[0].Lo; m.ways(&node, &item) != 0 {
			m.kept = m.retreat(m.kept, cut, m.touchedAt(node), &item)
			m.insert(m.kept)
		}
		if log != nil {
			m.logRetreat(log, cut, &item)
		}
	}
	var known cornerSet
	for i := range m.touched {
		if corner, ok := item.CornerAt(&m.touched[i].Lo); ok {
			known.add(corner)
		}
	}
	for objects := range m.newNodes(&item, &known) {
		m.insert(objects)
		if log != nil {
			sortBoxes(objects)
			log.added(objects[0].Lo, objects)
		}
	}
	m.items.Insert(&item)
}

// touchedAt picks the objects of one node from those that the item touches.
func (m *virtualAll[P]) touchedAt(node P) []geometry.Box[P] {
	m.anchored = m.anchored[:0]
	for i := range m.touched {
		if b := &m.touched[i]; b.Lo == node {
			m.anchored = append(m.anchored, *b)
		}
	}
	return m.anchored
}

// logRetreat tells of all objects of a node, cut or not, once it is updated.
func (m *virtualAll[P]) logRetreat(log *Log[P], cut []geometry.Box[P], item *geometry.Box[P]) {
	node, before := cut[0].Lo, clone(cut)
	var after []geometry.Box[P]
	tiny := geometry.At(node, m.Least)
	m.free.Overlapping(&tiny, func(object *geometry.Box[P]) bool {
		if object.Lo == node {
			after = append(after, *object)
			if geometry.FirstContaining(m.kept, object) == len(m.kept) {
				before = append(before, *object)
			}
		}
		return true
	})
	sortBoxes(before)
	sortBoxes(after)
	_, lost := m.sortPieces(cut, m.kept, item, nearFaces)
	log.cut(node, before, after, lost)
}
