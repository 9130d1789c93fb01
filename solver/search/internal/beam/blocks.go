package beam

import (
	"cmp"
	"math"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/room"
)

const (
	maxBlocks   = 10_000
	minJoinFill = 0.98 // of a block joined from two others
)

// A block is a box of items that is placed as one: a grid of one shape, or two
// blocks side by side.
type block[V room.Vector] struct {
	size, cell    V
	value, volume float64 // of its items
	weight        int64
	items         int
	needs         []need // in order of demand
	shape         int    // of a grid; -1 for a joined block
	first, second int32  // the parts of a joined block
	axis          int    // along which the second follows the first
}

// A need is a number of copies of one of the job's demands.
type need struct{ demand, count int32 }

// makeGrids lists the grids of every shape, thinned out where there are too many.
func (s *search[V]) makeGrids() {
	s.blocks, s.needs = s.blocks[:0], s.needs[:0]
	shapes := 0
	for _, demand := range s.job.Demands {
		shapes += len(s.ShapesOf(demand.Kind))
	}
	s.blocks, s.needs = slices.Grow(s.blocks, shapes), slices.Grow(s.needs, shapes)
	share := pBlocks / max(1, shapes)
	for i, demand := range s.job.Demands {
		kind := &s.Kinds[demand.Kind]
		most := int64(demand.Count)
		if kind.Weight > 0 {
			most = min(most, s.maxWeight/kind.Weight)
		}
		for shape := kind.First; shape < kind.End && most > 0; shape++ {
			if s.Fits(&s.Shapes[shape].Size, &s.job.Size) {
				s.gridsOf(i, shape, most, share)
			}
		}
	}
	s.meter.Spend(20*shapes + 60*len(s.blocks))
}

// gridsOf adds at most about share grids of up to most copies of a shape.
func (s *search[V]) gridsOf(demand, shape int, most int64, share int) {
	cell := &s.Shapes[shape].Size
	var size model.Point
	var extend func(axis int, copies int64, share int)
	extend = func(axis int, copies int64, share int) {
		if axis == s.D {
			s.addGrid(demand, shape, &size, copies)
			return
		}
		longest := min(s.job.Size[axis]/cell[axis], most/copies)
		choices := min(longest, int64(share))
		if choices > 2 && axis < s.D-1 {
			choices = min(choices, int64(2*math.Pow(float64(share), 1/float64(s.D-axis))))
		}
		choices = max(choices, 1)
		for i := range choices {
			n := spread(i, choices, longest)
			size[axis] = n * cell[axis]
			extend(axis+1, copies*n, share/int(choices))
		}
	}
	extend(0, 1, share)
}

// spread gives the i-th of a few rising numbers from 1 to the longest, closer
// together at the low end.
func spread(i, choices, longest int64) int64 {
	if i == 0 {
		return 1
	}
	return 1 + i + (longest-choices)*i*i/((choices-1)*(choices-1))
}

func (s *search[V]) addGrid(demand, shape int, size *model.Point, copies int64) {
	cell := &s.Shapes[shape].Size
	s.needs = append(s.needs, need{int32(demand), int32(copies)})
	s.blocks = append(s.blocks, block[V]{
		size: s.Pack(size), cell: s.Pack(cell), shape: shape, items: int(copies), needs: s.needs[len(s.needs)-1:],
		value: float64(copies) * s.job.Demands[demand].Value, volume: s.Volume(size),
		weight: copies * s.Kinds[s.Shapes[shape].Kind].Weight,
	})
}

// joinBlocks adds blocks made of two with nearly the same face. They stand in
// for grids where there are few copies of each kind.
func (s *search[V]) joinBlocks() {
	type identity struct {
		size  V
		needs uint64
	}
	known := map[identity]bool{}
	for from := 0; from < len(s.blocks) && len(s.blocks) < pBlocks; {
		end := len(s.blocks)
		for axis := range s.D {
			s.eachPair(axis, from, end, func(a, b int32) bool {
				if joined, ok := s.join(a, b, axis); ok {
					if id := (identity{joined.size, hashNeeds(joined.needs)}); !known[id] {
						known[id] = true
						s.blocks = append(s.blocks, joined)
					}
					s.meter.Spend(100)
				}
				return len(s.blocks) < end+(pBlocks-end)*(axis+1)/s.D
			})
		}
		from = end
	}
}

// eachPair visits pairs of the blocks before end, at least one of them not
// before from, whose faces across an axis have nearly the same area.
func (s *search[V]) eachPair(axis, from, end int, visit func(a, b int32) bool) {
	const reach = 400
	type face struct {
		area  float64
		block int32
	}
	faces := make([]face, end)
	for i := range faces {
		size := s.Unpack(s.blocks[i].size)
		faces[i] = face{s.Volume(&size) / float64(size[axis]), int32(i)}
	}
	slices.SortFunc(faces, func(a, b face) int { return cmp.Or(cmp.Compare(a.area, b.area), int(a.block-b.block)) })
	s.meter.Spend(100 * end)
	for apart := 1; apart < min(end, reach) && !s.meter.Stopped(); apart++ {
		near := 0
		for i, b := range faces[apart:] {
			if a := faces[i]; a.area >= (2*pJoin-1)*b.area {
				near++
				if int(max(a.block, b.block)) >= from && !visit(b.block, a.block) {
					return
				}
			}
		}
		s.meter.Spend(2*end + 15*near)
		if near == 0 {
			return
		}
	}
}

func (s *search[V]) join(first, second int32, axis int) (joined block[V], ok bool) {
	a, b := &s.blocks[first], &s.blocks[second]
	var size model.Point
	for d := range s.D {
		size[d] = max(s.At(a.size, d), s.At(b.size, d))
	}
	size[axis] = s.At(a.size, axis) + s.At(b.size, axis)
	if size[axis] > s.job.Size[axis] || a.volume+b.volume < pJoin*s.Volume(&size) || a.weight+b.weight > s.maxWeight {
		return joined, false
	}
	needs, ok := s.mergeNeeds(a.needs, b.needs)
	return block[V]{
		size: s.Pack(&size), value: a.value + b.value, volume: a.volume + b.volume, weight: a.weight + b.weight,
		items: a.items + b.items, needs: needs, shape: -1, first: first, second: second, axis: axis,
	}, ok
}

// mergeNeeds adds two lists up, and fails if the job lacks the copies.
func (s *search[V]) mergeNeeds(a, b []need) ([]need, bool) {
	start := len(s.needs)
	for len(a) > 0 || len(b) > 0 {
		if len(a) == 0 || len(b) > 0 && b[0].demand < a[0].demand {
			a, b = b, a
		}
		next := a[0]
		if a = a[1:]; len(b) > 0 && b[0].demand == next.demand {
			next.count, b = next.count+b[0].count, b[1:]
		}
		if int(next.count) > s.job.Demands[next.demand].Count {
			s.needs = s.needs[:start]
			return nil, false
		}
		s.needs = append(s.needs, next)
	}
	return s.needs[start:], true
}

func hashNeeds(needs []need) (hash uint64) {
	for _, n := range needs {
		hash += uint64(n.count) * model.Hash(int(n.demand))
	}
	return hash
}

// unfold appends the items of a block whose near corner is at lo.
func (s *search[V]) unfold(items []model.Placed, b *block[V], lo V) []model.Placed {
	if b.shape < 0 {
		first := &s.blocks[b.first]
		items = s.unfold(items, first, lo)
		return s.unfold(items, &s.blocks[b.second], s.Splice(lo, room.Add(lo, first.size), b.axis))
	}
	from, to := s.Unpack(lo), s.Unpack(room.Add(lo, b.size))
	for at, more := from, true; more; more = room.NextCell(&at, &from, &to, &s.Shapes[b.shape].Size, s.D) {
		items = append(items, model.Placed{Shape: b.shape, At: at})
	}
	return items
}
