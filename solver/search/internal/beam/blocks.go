package beam

import (
	"math"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/room"
)

const maxBlocks = 10_000

// A block is a box of items that is placed as one: a grid of one shape, or two
// blocks side by side.
type block[V room.Vector] struct {
	size, cell    V
	top           V       // the part of the size whose top gives support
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
	share := maxBlocks / max(1, shapes)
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
		size: s.Pack(size), top: s.Pack(size), cell: s.Pack(cell), shape: shape, items: int(copies), needs: s.needs[len(s.needs)-1:],
		value: float64(copies) * s.job.Demands[demand].Value, volume: s.Volume(size),
		weight: copies * s.Kinds[s.Shapes[shape].Kind].Weight,
	})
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
