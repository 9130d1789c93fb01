package space

import (
	"slices"

	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/index"
)

// nodes is the paper's baseline: it knows the free nodes only, and tests an
// item against the walls and every placed item.
type nodes[P geometry.Point] struct {
	*Workspace[P]
	walls P
	free  []P // in priority order
	items []geometry.Box[P]
}

// NewNode returns the node model.
func NewNode[P geometry.Point](w *Workspace[P]) Model[P] { return &nodes[P]{Workspace: w} }

func (m *nodes[P]) Clone() Model[P] {
	return &nodes[P]{m.Workspace, m.walls, slices.Clone(m.free), slices.Clone(m.items)}
}

func (m *nodes[P]) Reset(walls P) {
	var origin P
	m.walls, m.free, m.items = walls, append(m.free[:0], origin), m.items[:0]
}

func (m *nodes[P]) Find(item *index.Need[P], accept func(P) bool) (position P, found bool) {
	size := item.Size
	for i := range m.free {
		if verdict, _ := m.test(&m.free[i], &size); verdict == Fits && (accept == nil || accept(m.free[i])) {
			return m.free[i], true
		}
	}
	return position, false
}

func (m *nodes[P]) Try(c *Candidate[P], size P, _ func(P) bool) Outcome[P] {
	verdict, hit := m.test(&c.Position, &size)
	return Outcome[P]{Verdict: verdict, Position: c.Position, Region: -1, Hit: hit}
}

// test stops at the walls, or at the first placed item that is in the way.
func (m *nodes[P]) test(node, size *P) (verdict Verdict, hit int) {
	m.Checks++
	var item geometry.Box[P]
	for d := range len(item.Lo) {
		item.Lo[d], item.Hi[d] = (*node)[d], (*node)[d]+(*size)[d]
		if item.Hi[d] > m.walls[d] {
			return HitsWall, 0
		}
	}
	hit = geometry.FirstOverlapping(m.items, &item)
	m.Checks += int64(min(hit+1, len(m.items)))
	if hit < len(m.items) {
		return HitsItem, hit
	}
	return Fits, 0
}

// Place drops the nodes that the item covers, and adds those of its corners that have room.
func (m *nodes[P]) Place(item geometry.Box[P], log *Log[P]) {
	m.dropCovered(&item, log)
	axes := m.openAxes(&item, &m.walls)
	for far := axes; far != 0; far = (far - 1) & axes {
		var corner P
		item.Corner(far, &corner)
		i, known := slices.BinarySearchFunc(m.free, corner, func(a, b P) int { return geometry.Compare(&a, &b) })
		if known {
			continue
		}
		if verdict, _ := m.test(&corner, &m.Least); verdict == Fits {
			m.free = slices.Insert(m.free, i, corner)
			log.added(corner, nil)
		}
	}
	m.items = append(m.items, item)
}

func (m *nodes[P]) dropCovered(item *geometry.Box[P], log *Log[P]) {
	m.Checks += int64(len(m.free))
	m.free = slices.DeleteFunc(m.free, func(node P) bool {
		for d := range len(node) {
			if node[d]+m.Least[d] <= item.Lo[d] || node[d] >= item.Hi[d] {
				return false
			}
		}
		log.cut(node, nil, nil, nil)
		return true
	})
}

func (m *nodes[P]) Offer() index.Offer[P] { return anyOffer[P](len(m.free) > 0) }

// anyOffer is all that a model without an index knows: whether there is a candidate.
func anyOffer[P geometry.Point](open bool) (offer index.Offer[P]) {
	if open {
		return index.Anything[P]()
	}
	return offer
}

func (m *nodes[P]) Count() (candidates, regions int) { return len(m.free), 0 }

func (m *nodes[P]) Candidates(yield func(*Candidate[P]) bool) {
	var c Candidate[P]
	for _, c.Position = range m.free {
		if !yield(&c) {
			return
		}
	}
}
