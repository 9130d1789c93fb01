package pool

import (
	"math/rand/v2"

	"orthopack/solver"
	"orthopack/solver/search/internal/room"
	"orthopack/solver/search/internal/work"
)

const (
	ordersTried = 3 // for one set of items
	// From so many items in a bin, some are first left where they are.
	manyStaying = 5
	orderNoise  = 0.5 // of an item's priority
	memoSize    = 1 << 17
	maxLayouts  = 1 << 20 // items in the layouts that the memo keeps
)

// A verdict is what is known of a set of items in a container.
type verdict struct {
	hash     uint64
	layout   int32 // 1 + where its layout starts, if it fits
	failures int32
}

// A packer tries to fit a set of items into one container.
type packer[V room.Vector] struct {
	*room.Mason[V]
	meter *work.Meter
	rng   *rand.Rand
	kinds []kind
	sizes []V // of the shapes

	memo    *[memoSize]verdict
	layouts []item[V]

	room        room.Room[V]
	size        V
	stay        []item[V]
	layout      []item[V]
	order       []turn
	tops, seats []room.Solid[V]
	pull        [solver.MaxDimensions]float32
}

// A turn is an item's place in the order of packing.
type turn struct {
	kind     int32
	priority float64
}

func newPacker[V room.Vector](m *room.Mason[V], meter *work.Meter, rng *rand.Rand) packer[V] {
	p := packer[V]{Mason: m, meter: meter, rng: rng, memo: new([memoSize]verdict)}
	least := m.Hull()
	for i := range m.Shapes {
		p.sizes = append(p.sizes, m.Pack(&m.Shapes[i].Size))
		for d := range m.D {
			least[d] = min(least[d], m.Shapes[i].Size[d])
		}
	}
	m.Least = m.Pack(&least)
	return p
}

// worthTrying gives a set that has failed another chance, the more rarely the
// more often it has.
func (p *packer[V]) worthTrying(hash uint64) bool {
	v := &p.memo[hash%memoSize]
	if v.hash != hash || v.layout > 0 {
		return true
	}
	f := float64(v.failures)
	return p.rng.Float64()*(1+2*f*f) < 1
}

// repack looks for a layout of a bin after a move. It is valid until the next call.
func (p *packer[V]) repack(b *bin[V], m move, incoming []int32) (layout []item[V], ok bool) {
	p.stay = p.stay[:0]
	for i, it := range b.items {
		if m.out>>i&1 == 0 {
			p.stay = append(p.stay, it)
		}
	}
	v := &p.memo[m.hash%memoSize]
	if v.hash != m.hash {
		*v = verdict{hash: m.hash}
	}
	if v.layout > 0 {
		return p.layouts[v.layout-1:][:len(p.stay)+len(incoming)], true
	}
	p.size = p.Pack(&p.Containers[b.container].Size)
	if !p.arrange(incoming) {
		v.failures++
		return nil, false
	}
	if len(p.layouts) > maxLayouts {
		p.layouts, *p.memo = p.layouts[:0], [memoSize]verdict{}
	}
	*v = verdict{hash: m.hash, layout: int32(len(p.layouts) + 1)}
	p.layouts = append(p.layouts, p.layout...)
	return p.layout, true
}

// arrange tries a few orders of the items that stay and those that come. Where
// there are many, it first leaves some or all of the former where they are.
func (p *packer[V]) arrange(incoming []int32) bool {
	if len(p.stay) >= manyStaying && p.D > 1 {
		if p.attempt(incoming, p.size, 1) {
			return true
		}
		d := p.rng.IntN(p.D)
		corner := p.Unpack(p.size)
		corner[d] = p.rng.Int64N(corner[d] + 1)
		if p.attempt(incoming, p.Pack(&corner), 1) {
			return true
		}
	}
	var origin V
	return p.attempt(incoming, origin, ordersTried)
}

// attempt leaves the items that end within a corner where they are, and packs
// the others from the largest. An item that fails goes earlier in the next try.
func (p *packer[V]) attempt(incoming []int32, corner V, tries int) bool {
	p.room.Reset(p.size)
	p.layout, p.order = p.layout[:0], p.order[:0]
	for _, k := range incoming {
		p.enqueue(k)
	}
	for _, it := range p.stay {
		if p.meter.Stopped() {
			return false
		}
		if solid := p.solid(it); room.Within(solid.Hi, corner, p.Guard) && p.stands(solid) {
			p.put(it)
		} else {
			p.enqueue(it.kind)
		}
	}
	for {
		failed := p.packInOrder()
		if tries--; failed < 0 || tries == 0 || failed == 0 {
			return failed < 0
		}
		to, late := p.rng.IntN(failed+1), p.order[failed]
		copy(p.order[to+1:], p.order[to:failed])
		p.order[to] = late
		p.room.Reset(p.size)
		p.layout = p.layout[:0]
	}
}

func (p *packer[V]) enqueue(kind int32) {
	next := turn{kind, p.kinds[kind].price * (1 + orderNoise*p.rng.Float64())}
	i := len(p.order)
	for p.order = append(p.order, next); i > 0 && p.order[i-1].priority < next.priority; i-- {
		p.order[i] = p.order[i-1]
	}
	p.order[i] = next
	p.meter.Spend(20 + len(p.order))
}

// packInOrder returns the index of the first item that finds no place, or -1.
func (p *packer[V]) packInOrder() int {
	for d := range p.D {
		pull := p.rng.Float32() + 0.01
		p.pull[d] = pull * pull / float32(p.At(p.size, d))
	}
	for i, next := range p.order {
		it, ok := p.findPlace(next.kind)
		if !ok {
			return i
		}
		if i == len(p.order)-1 {
			p.layout = append(p.layout, it)
		} else {
			p.put(it)
		}
	}
	return -1
}

// findPlace chooses the space and the orientation of an item.
func (p *packer[V]) findPlace(kind int32) (best item[V], found bool) {
	first, end := p.Kinds[kind].First, p.Kinds[kind].End
	bestCost, work := float32(0), 15
	consider := func(lo, hi V) {
		work += 2 * (end - first)
		for shape := first; shape < end; shape++ {
			if it := (item[V]{lo, kind, int32(shape)}); room.Within(p.sizes[shape], room.Sub(hi, lo), p.Guard) {
				work += 5 * p.D
				if cost := p.cost(it); (!found || cost < bestCost) && p.stands(p.solid(it)) {
					best, bestCost, found = it, cost, true
				}
			}
		}
	}
	for i := 0; i < len(p.room.Spaces) && !p.meter.Stopped(); i++ {
		space := p.room.Spaces[i].Box
		if !p.Raised(space) {
			consider(space.Lo, space.Hi)
			continue
		}
		p.seats = p.Tops(p.seats[:0], &p.room, space)
		for _, top := range p.seats {
			consider(p.Above(space, top.Box).Lo, space.Hi)
		}
		p.meter.Spend(50 + 3*len(p.room.Solids))
	}
	p.meter.Spend(work)
	return best, found
}

// cost is the lower the farther an item ends from the container's far corner.
func (p *packer[V]) cost(it item[V]) (cost float32) {
	rest := room.Sub(p.size, room.Add(it.lo, p.sizes[it.shape]))
	for d := range p.D {
		x := float32(p.At(rest, d)) * p.pull[d]
		cost -= x * x
	}
	return cost
}

func (p *packer[V]) solid(it item[V]) room.Solid[V] {
	size := p.sizes[it.shape]
	hi := room.Add(it.lo, size)
	return room.Solid[V]{Box: room.Box[V]{Lo: it.lo, Hi: hi}, Cell: size, Top: hi}
}

// stands says whether an item has the support that it needs.
func (p *packer[V]) stands(solid room.Solid[V]) bool {
	if !p.Raised(solid.Box) {
		return true
	}
	p.tops = p.Tops(p.tops[:0], &p.room, solid.Box)
	p.meter.Spend(50 + 2*len(p.room.Solids))
	return p.Carries(p.tops, solid)
}

func (p *packer[V]) put(it item[V]) {
	p.layout = append(p.layout, it)
	p.meter.Spend(10 + p.Place(&p.room, p.solid(it)))
}
