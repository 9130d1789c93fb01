package space

import (
	"slices"

	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/index"
)

// blocks cuts the container across its first axis wherever an item starts or ends.
type blocks[P geometry.Point] struct {
	*Workspace[P]
	walls  P
	list   []block[P] // in order; full blocks are dropped
	placed int32
}

// A block is a slice of the container. Its slices are never changed, so blocks may share them.
type block[P geometry.Point] struct {
	start, end int64
	items      []int32
	// parts are the maximal free parts of the cross-section. Along the first
	// axis they span the container, so that those of two blocks can be intersected.
	parts []geometry.Box[P]
}

// NewBlock returns the block model.
func NewBlock[P geometry.Point](w *Workspace[P]) Model[P] {
	return &blocks[P]{Workspace: w}
}

func (m *blocks[P]) Clone() Model[P] {
	c := *m
	c.list = slices.Clone(m.list)
	return &c
}

func (m *blocks[P]) Reset(walls P) {
	m.walls, m.placed = walls, 0
	m.list = append(m.list[:0], block[P]{end: walls[0], parts: []geometry.Box[P]{{Hi: walls}}})
}

func (m *blocks[P]) Find(item *index.Need[P], accept func(P) bool) (position P, found bool) {
	size := item.Size
	for i := 0; i < len(m.list) && m.inside(m.list[i].start, &size); i++ {
		if position, found = firstSpot(m.list[i].start, m.spots(i, &size), accept); found {
			break
		}
	}
	return position, found
}

func (m *blocks[P]) Try(c *Candidate[P], size P, accept func(P) bool) Outcome[P] {
	start := c.Position[0]
	if !m.inside(start, &size) {
		return Outcome[P]{Verdict: HitsWall, Position: c.Position, Region: -1}
	}
	i := m.search(start)
	spots := m.spots(i, &size)
	if len(spots) == 0 {
		return Outcome[P]{Verdict: NoSpot, Position: c.Position, Region: -1}
	}
	position, found := firstSpot(start, spots, accept)
	if !found {
		position, _ = firstSpot(start, spots, nil)
	}
	item := geometry.At(position, size)
	return Outcome[P]{Verdict: Fits, Position: position, Region: geometry.FirstContaining(m.list[i].parts, &item)}
}

// inside tells whether an item that starts there can lie within the walls.
func (m *blocks[P]) inside(start int64, size *P) bool {
	m.Checks++
	rest := geometry.Box[P]{Hi: m.walls}
	rest.Lo[0] = start
	return rest.Takes(size)
}

// spots gives the maximal parts of the cross-section that take the item and
// are free in every block that it spans from block i on.
func (m *blocks[P]) spots(i int, size *P) []geometry.Box[P] {
	end := m.list[i].start + (*size)[0]
	m.cut = append(m.cut[:0], geometry.Box[P]{Hi: m.walls})
	spots, next := m.cut, m.kept
	for reached := m.list[i].start; reached < end && len(spots) > 0; i++ {
		next = next[:0]
		if i < len(m.list) && m.list[i].start == reached {
			next, reached = m.narrow(next, spots, m.list[i].parts, size), m.list[i].end
		}
		spots, next = next, spots
	}
	m.cut, m.kept = spots, next
	return spots
}

// narrow appends the maximal intersections of spots and parts that take the size.
func (m *blocks[P]) narrow(out, spots, parts []geometry.Box[P], size *P) []geometry.Box[P] {
	m.Checks += int64(len(parts))
	for k := geometry.FirstTaking(parts, size); k < len(parts); k += 1 + geometry.FirstTaking(parts[k+1:], size) {
		m.Checks += int64(len(spots))
		for s := range spots {
			if shared := spots[s].Intersect(&parts[k]); shared.Takes(size) && !m.swallowed(&shared, out) {
				m.Checks += int64(len(out))
				out = append(slices.DeleteFunc(out, func(b geometry.Box[P]) bool { return shared.Contains(&b) }), shared)
			}
		}
	}
	return out
}

// firstSpot gives the first accepted corner of the spots in a block.
func firstSpot[P geometry.Point](start int64, spots []geometry.Box[P], accept func(P) bool) (position P, found bool) {
	sortBoxes(spots)
	for i := range spots {
		position = spots[i].Lo
		position[0] = start
		if accept == nil || accept(position) {
			return position, true
		}
	}
	return position, false
}

// search gives the index of the first block that ends beyond x.
func (m *blocks[P]) search(x int64) int {
	i, _ := slices.BinarySearchFunc(m.list, x, func(b block[P], x int64) int {
		if b.end > x {
			return 1
		}
		return -1
	})
	return i
}

// Place cuts the blocks where the item starts and ends, and takes its
// cross-section out of those in between.
func (m *blocks[P]) Place(item geometry.Box[P], log *Log[P]) {
	first, last := m.search(item.Lo[0]), m.search(item.Hi[0]-1)
	var made []block[P]
	for _, old := range m.list[first : last+1] {
		for _, b := range m.divide(old, &item) {
			if b.start < b.end {
				if len(b.parts) > 0 {
					made = append(made, b)
				}
				m.logBlock(log, &old, &b)
			}
		}
	}
	m.list = slices.Replace(m.list, first, last+1, made...)
	m.placed++
}

// divide gives what lies of a block before, beside and beyond the item. Some may have no length.
func (m *blocks[P]) divide(old block[P], item *geometry.Box[P]) [3]block[P] {
	before, beyond := old, old
	before.end, beyond.start = item.Lo[0], item.Hi[0]
	beside := block[P]{
		start: max(old.start, item.Lo[0]), end: min(old.end, item.Hi[0]),
		items: append(slices.Clip(old.items), m.placed),
	}
	cut, parts := m.cut[:0], m.kept[:0]
	m.Checks += int64(len(old.parts))
	for i := range old.parts {
		if old.parts[i].Overlaps(item) {
			cut = append(cut, old.parts[i])
		} else {
			parts = append(parts, old.parts[i])
		}
	}
	uncut := parts
	for face := 2; face < 2*len(item.Lo); face++ {
		parts = m.split(parts, cut, uncut, item, face)
	}
	m.cut, m.kept, beside.parts = cut, parts, clone(parts)
	return [3]block[P]{before, beside, beyond}
}

func (m *blocks[P]) logBlock(log *Log[P], old, b *block[P]) {
	if log == nil || !m.offers(b) {
		return
	}
	var position P
	position[0] = b.start
	if b.start == old.start {
		log.cut(position, old.regions(nil), b.regions(nil), nil)
	} else if len(b.parts) > 0 {
		log.added(position, b.regions(nil))
	}
}

// offers tells whether an item can start in the block: not in the gap behind the far wall.
func (m *blocks[P]) offers(b *block[P]) bool { return m.walls[0]-b.start >= m.Least[0] }

// regions appends the free parts, each as long as the block.
func (b *block[P]) regions(out []geometry.Box[P]) []geometry.Box[P] {
	for _, part := range b.parts {
		part.Lo[0], part.Hi[0] = b.start, b.end
		out = append(out, part)
	}
	return out
}

func (m *blocks[P]) Candidates(yield func(*Candidate[P]) bool) {
	c := Candidate[P]{Slice: geometry.Box[P]{Hi: m.walls}}
	for i := 0; i < len(m.list) && m.offers(&m.list[i]); i++ {
		b := &m.list[i]
		c.Position[0], c.Slice.Lo[0], c.Slice.Hi[0] = b.start, b.start, b.end
		c.Regions, c.Items = b.regions(c.Regions[:0]), b.items
		if !yield(&c) {
			return
		}
	}
}

func (m *blocks[P]) Count() (candidates, regions int) {
	for ; candidates < len(m.list) && m.offers(&m.list[candidates]); candidates++ {
		regions += len(m.list[candidates].parts)
	}
	return candidates, regions
}

func (m *blocks[P]) Offer() index.Offer[P] {
	return anyOffer[P](len(m.list) > 0 && m.offers(&m.list[0]))
}
