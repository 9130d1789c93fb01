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

var (
	pPower  = model.Tune("POWER", 1.2)
	pRise   = model.Tune("RISE", 0.1)
	pDecay  = model.Tune("DECAY", 0.5)
	pPeriod = int(model.Tune("PERIOD", 200))
	pPair   = model.Tune("PAIR", 0.2)
	pTabu   = int(model.Tune("TABU", 3))
	pTests  = int(model.Tune("TESTS", 50))
)

const (
	maxBinsSeen = 64 // in one move
	maxOut      = 3  // items sent out by one move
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

// A move puts the incoming items into a bin and sends some of its items out.
type move struct {
	price float64 // of those sent out
	hash  uint64  // of the bin afterwards
	bin   int32
	out   uint64 // a bit for each of the bin's first 64 items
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
		entry.base = math.Pow(entry.volume/m.Volume(&hull)+float64(entry.weight)/float64(heaviest), pPower)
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
				s.kinds[k].price *= 1 + pRise*s.rng.Float64()*2
			}
		} else if volume := s.waitingVolume(); volume < record || len(s.waiting) == 0 {
			record = volume * (1 - 1e-12)
			task.Improved(s.loads())
		}
		if moves%max(pPeriod, len(s.kinds)/8) == 0 {
			s.forget()
		}
	}
}

func (s *search[V]) begin(task *Task) {
	s.bins, s.waiting = make([]bin[V], len(task.Loads)), s.waiting[:0]
	for i, load := range task.Loads {
		var items []item[V]
		for _, placed := range s.LoadingOrder(load) {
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

// forget moves all prices part of the way back to where they started.
func (s *search[V]) forget() {
	for i := range s.kinds {
		k := &s.kinds[i]
		k.price = k.base * math.Pow(k.price/k.base, pDecay)
	}
	s.meter.Spend(30 * len(s.kinds))
}

// chooseIncoming moves one or two random waiting items to the end of the pool.
func (s *search[V]) chooseIncoming() {
	count, n := 1, len(s.waiting)
	if n > 1 && s.rng.Float64() < pPair {
		count = 2
	}
	for last := n - 1; last >= n-count; last-- {
		i := s.rng.IntN(last + 1)
		s.waiting[i], s.waiting[last] = s.waiting[last], s.waiting[i]
	}
	s.incoming = append(s.incoming[:0], s.waiting[n-count:]...)
}

// enter makes the cheapest move that is found to fit, and says whether there was one.
func (s *search[V]) enter() bool {
	s.listMoves()
	for tests := 0; len(s.moves) > 0 && tests < pTests && !s.meter.Stopped(); {
		cheapest := 0
		for i := range s.moves {
			if s.moves[i].price < s.moves[cheapest].price {
				cheapest = i
			}
		}
		s.meter.Spend(10 + len(s.moves))
		m := s.moves[cheapest]
		s.moves[cheapest] = s.moves[len(s.moves)-1]
		s.moves = s.moves[:len(s.moves)-1]
		b := &s.bins[m.bin]
		tests++
		if items, ok := s.repack(b, m, s.incoming); ok {
			s.waiting = s.waiting[:len(s.waiting)-len(s.incoming)]
			for i, it := range b.items {
				if m.out>>i&1 == 1 {
					s.waiting = append(s.waiting, it.kind)
				}
			}
			s.store(b, items)
			return true
		}
	}
	return false
}

// listMoves lists the moves that lower the pool's price, leave room by volume
// and weight, and are not known to fail.
func (s *search[V]) listMoves() {
	var in kind
	for _, k := range s.incoming {
		in.add(&s.kinds[k], 1)
	}
	s.moves = s.moves[:0]
	first := s.rng.IntN(len(s.bins))
	for i := range min(len(s.bins), maxBinsSeen) {
		index := (first + i) % len(s.bins)
		b := &s.bins[index]
		lack := kind{volume: in.volume - b.volume, weight: in.weight - b.weight}
		depth := maxOut
		if len(b.items) > 6 {
			depth--
		}
		s.meter.Spend(10 + 4*s.sendOut(b, move{bin: int32(index), hash: b.hash + in.hash}, 0, depth, lack.volume, lack.weight, in.price))
	}
}

func (k *kind) add(other *kind, _ int) {
	k.volume, k.weight, k.hash, k.price = k.volume+other.volume, k.weight+other.weight, k.hash+other.hash, k.price+other.price
}

// sendOut lists a move if it frees the volume and weight that are lacking, and
// then those that also send out items from the given one on. It returns the work done.
func (s *search[V]) sendOut(b *bin[V], m move, from, depth int, volume float64, weight int64, price float64) (work int) {
	if volume <= 0 && weight <= 0 && m.hash != b.hash {
		if work += 3; s.worthTrying(m.hash) {
			s.moves = append(s.moves, m)
		}
	}
	if depth == 0 {
		return work
	}
	for i := from; i < min(len(b.items), 64); i++ {
		work++
		k := &s.kinds[b.items[i].kind]
		if m.price+k.price >= price || depth == 1 && k.volume < volume {
			continue
		}
		next := move{price: m.price + k.price, hash: m.hash - k.hash, bin: m.bin, out: m.out | 1<<i}
		work += 1 + s.sendOut(b, next, i+1, depth-1, volume-k.volume, weight-k.weight, price)
	}
	return work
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
