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
	for run := range m.free.Runs {
		for _, object := range run {
			if len(node.Regions) > 0 && object.Lo != node.Position {
				if !yield(&node) {
					return
				}
				node.Regions = node.Regions[:0]
			}
			node.Position, node.Regions = object.Lo, append(node.Regions, object)
		}
	}
	if len(node.Regions) > 0 {
		yield(&node)
	}
}

// Place keeps every retreat that no other object of its node swallows, and
// gives each new node all maximal empty boxes anchored at it.
func (m *virtualAll[P]) Place(item geometry.Box[P], log *Log[P]) {
	m.takeOut(&item)
	for rest, touched := m.cut, m.touched; len(rest) > 0; {
		var cut, uncut []geometry.Box[P]
		node := rest[0].Lo
		cut, rest = ofNode(rest, node)
		uncut, touched = ofNode(touched, node)
		m.kept = m.retreat(m.kept[:0], cut, uncut, &item)
		for _, object := range m.kept {
			m.free.Insert(object)
		}
		if log != nil {
			m.logRetreat(log, cut, &item)
		}
	}
	for objects := range m.newNodes(&item) {
		for _, object := range objects {
			m.free.Insert(object)
		}
		if log != nil {
			sortBoxes(objects)
			log.added(objects[0].Lo, objects)
		}
	}
	m.items.Insert(item)
}

// ofNode finds the objects of a node among objects in priority order.
func ofNode[P geometry.Point](objects []geometry.Box[P], node P) (its, later []geometry.Box[P]) {
	for len(objects) > 0 && geometry.Compare(&objects[0].Lo, &node) < 0 {
		objects = objects[1:]
	}
	n := 0
	for n < len(objects) && objects[n].Lo == node {
		n++
	}
	return objects[:n], objects[n:]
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
	_, lost := m.sortPieces(cut, m.kept, item, nearFaces)
	log.cut(node, before, after, lost)
}
