package pool

const (
	pairShare   = 0.2 // of the moves, which bring two items in
	maxBinsSeen = 64  // in one move
	maxOut      = 3   // items sent out by one move
	maxTests    = 50  // of moves, for the same incoming items
)

// A move puts the incoming items into a bin and sends some of its items out.
type move struct {
	price float64 // of those sent out
	hash  uint64  // of the bin afterwards
	bin   int32
	out   uint64 // a bit for each of the bin's first 64 items
}

// chooseIncoming moves one or two random waiting items to the end of the pool.
func (s *search[V]) chooseIncoming() {
	count, n := 1, len(s.waiting)
	if n > 1 && s.rng.Float64() < pairShare {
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
	for tests := 0; len(s.moves) > 0 && tests < maxTests && !s.meter.Stopped(); tests++ {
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
		in.add(&s.kinds[k])
	}
	s.moves = s.moves[:0]
	first := s.rng.IntN(len(s.bins))
	for i := range min(len(s.bins), maxBinsSeen) {
		index := (first + i) % len(s.bins)
		b := &s.bins[index]
		depth := maxOut
		if len(b.items) > 6 {
			depth--
		}
		s.meter.Spend(10 + 4*s.sendOut(b, move{bin: int32(index), hash: b.hash + in.hash}, 0, depth, in.volume-b.volume, in.weight-b.weight, in.price))
	}
}

func (k *kind) add(other *kind) {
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
