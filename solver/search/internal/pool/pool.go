// Package pool packs items into a given set of containers that each hold a few.
//
// The items that are not in a container wait in a pool. A move puts one of them
// into a container and sends up to three others out, if that lowers the price of
// the pool. An item's price starts from its size and rises while it waits, so
// the items that are hard to place end up placed first.
package pool

import (
	"math"
	"math/rand/v2"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/room"
	"orthopack/solver/search/internal/work"
)

// A Task is a set of containers and the items to get into them.
type Task struct {
	Loads   []*model.Load // to start from; some may be empty
	Waiting []int         // copies of each kind
	// Record is a volume. Whenever less than ever is waiting, and less than
	// this, Improved is given the loads that are not empty.
	Record   float64
	Improved func([]*model.Load)
	// GoOn is asked before every move.
	GoOn func() bool
}

// A Searcher does tasks, one at a time, until nothing waits or it is told to
// stop. It remembers from task to task which sets of items fit together.
type Searcher interface{ Search(*Task) }

// New returns a searcher for a problem.
func New(p *model.Problem, meter *work.Meter, rng *rand.Rand) Searcher {
	if m := room.NewMason[room.Narrow](p); m != nil {
		return newSearch(m, meter, rng)
	}
	if m := room.NewMason[room.Medium](p); m != nil {
		return newSearch(m, meter, rng)
	}
	return newSearch(room.NewMason[room.Wide](p), meter, rng)
}

const (
	pricePower  = 1.2 // of an item's size, so that large items count for more
	priceRise   = 0.2 // at most, when an item finds no place
	forgetEvery = 200 // moves
)

// A kind is what the search knows of a model.Kind.
type kind struct {
	volume      float64 // the least of its shapes, with the gap
	weight      int64
	hash        uint64
	base, price float64
}

// An item is a copy in a bin.
type item[V room.Vector] struct {
	lo          V
	kind, shape int32
}

// A bin is a container with its items, each supported by those before it.
type bin[V room.Vector] struct {
	container int
	items     []item[V]
	volume    float64     // still free
	weight    int64       // still free
	hash      uint64      // of the container and the kinds
	load      *model.Load // the same items, if that is up to date
}

type search[V room.Vector] struct {
	packer[V]
	bins     []bin[V]
	waiting  []int32 // kinds
	incoming []int32
	moves    []move
}

func newSearch[V room.Vector](m *room.Mason[V], meter *work.Meter, rng *rand.Rand) *search[V] {
	s := &search[V]{packer: newPacker(m, meter, rng)}
	hull, heaviest := m.Hull(), int64(0)
	for i := range m.Containers {
		heaviest = max(heaviest, m.Containers[i].MaxWeight)
	}
	for k := range m.Kinds {
		entry := kind{volume: math.Inf(1), weight: m.Kinds[k].Weight, hash: model.Hash(k)}
		for _, shape := range m.ShapesOf(k) {
			entry.volume = min(entry.volume, m.Volume(&shape.Size))
		}
		entry.base = math.Pow(entry.volume/m.Volume(&hull)+float64(entry.weight)/float64(heaviest), pricePower)
		s.kinds = append(s.kinds, entry)
	}
	meter.Spend(50 * len(m.Shapes))
	return s
}

func (s *search[V]) Search(task *Task) {
	s.begin(task)
	record := task.Record
	for moves := 1; len(s.waiting) > 0 && !s.meter.Stopped() && task.GoOn(); moves++ {
		if s.chooseIncoming(); !s.enter() {
			for _, k := range s.incoming {
				s.kinds[k].price *= 1 + priceRise*s.rng.Float64()
			}
		} else if volume := s.waitingVolume(); volume < record || len(s.waiting) == 0 {
			record = volume * (1 - 1e-12)
			task.Improved(s.loads())
		}
		if moves%max(forgetEvery, len(s.kinds)/8) == 0 {
			s.forget()
		}
	}
}

func (s *search[V]) begin(task *Task) {
	s.bins, s.waiting = make([]bin[V], len(task.Loads)), s.waiting[:0]
	for i, load := range task.Loads {
		var items []item[V]
		for _, placed := range s.FloorUp(load) {
			items = append(items, item[V]{s.Pack(&placed.At), int32(s.KindOf(placed)), int32(placed.Shape)})
		}
		s.bins[i].container = load.Container
		s.store(&s.bins[i], items)
		s.bins[i].load = load
		s.meter.Spend(200 + 80*len(items))
	}
	for k, count := range task.Waiting {
		s.kinds[k].price = s.kinds[k].base
		for range count {
			s.waiting = append(s.waiting, int32(k))
		}
	}
}

// store gives a bin a copy of the items.
func (s *search[V]) store(b *bin[V], items []item[V]) {
	c := &s.Containers[b.container]
	*b = bin[V]{
		container: b.container, items: append(b.items[:0], items...),
		volume: s.Volume(&c.Size) * (1 + 1e-12), weight: c.MaxWeight, hash: model.Hash(-2 - b.container),
	}
	for _, it := range items {
		k := &s.kinds[it.kind]
		b.volume, b.weight, b.hash = b.volume-k.volume, b.weight-k.weight, b.hash+k.hash
	}
}

// forget moves all prices half of the way back to where they started.
func (s *search[V]) forget() {
	for i := range s.kinds {
		k := &s.kinds[i]
		k.price = k.base * math.Sqrt(k.price/k.base)
	}
	s.meter.Spend(30 * len(s.kinds))
}

func (s *search[V]) waitingVolume() (volume float64) {
	for _, k := range s.waiting {
		volume += s.Kinds[k].Volume
	}
	s.meter.Spend(20 + len(s.waiting))
	return volume
}

func (s *search[V]) loads() []*model.Load {
	loads := make([]*model.Load, len(s.bins))
	for i := range s.bins {
		b := &s.bins[i]
		if b.load == nil {
			items := make([]model.Placed, len(b.items))
			for j, it := range b.items {
				items[j] = model.Placed{Shape: int(it.shape), At: s.Unpack(it.lo)}
			}
			b.load = s.NewLoad(b.container, items)
		}
		loads[i] = b.load
	}
	return slices.DeleteFunc(loads, func(l *model.Load) bool { return len(l.Items) == 0 })
}
