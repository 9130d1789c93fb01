package beam

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/room"
)

// maxRated is the most blocks, beyond those asked for, that are rated at a site.
const maxRated = 150

// An option is a block in the list that is scanned at every site.
type option[V room.Vector] struct {
	size  V
	merit float32 // the rating of the block at a site that suits it perfectly
	block int32
	need  need // the block's first
}

// A choice is a block with its rating at the site.
type choice struct {
	rating float32
	block  int32
}

// listOptions sorts the blocks by merit: their value, a little less for those of
// many items, so that small items are kept for the end. Where the weight limit
// is the tighter one, heavy blocks lose merit too.
func (s *search[V]) listOptions(taste taste) {
	s.options, s.meritDensity = s.options[:0], 0
	whole := s.Volume(&s.job.Size)
	for i := range s.blocks {
		b := &s.blocks[i]
		merit := b.value / s.total
		if b.items > 1 {
			merit *= math.Exp(-taste.fewItems * math.Log(float64(b.items)))
		}
		if excess := float64(b.weight) / float64(s.maxWeight) * whole / b.volume; excess > 1 {
			merit *= math.Pow(excess, -taste.lightness)
		}
		s.options = append(s.options, option[V]{b.size, float32(merit), int32(i), b.needs[0]})
		s.meritDensity = max(s.meritDensity, float32(1.001*merit*whole/b.volume))
	}
	slices.SortFunc(s.options, func(a, b option[V]) int {
		if a.merit != b.merit {
			return cmp.Compare(b.merit, a.merit)
		}
		return int(a.block - b.block)
	})
	s.meter.Spend(130 * len(s.options))
}

// measureAxes finds the least useful size of a space, and how much of each
// length can be filled.
func (s *search[V]) measureAxes() {
	smallest := s.job.Size
	var sides []int64
	for d := range s.D {
		sides = sides[:0]
		for i := range s.blocks {
			if b := &s.blocks[i]; b.items == 1 {
				sides = append(sides, s.At(b.size, d))
			}
		}
		smallest[d] = slices.Min(sides)
		s.reach[d], s.shortest[d] = model.Reach(sides, s.job.Size[d]), float32(smallest[d])
		s.scale[d] = 1 / float32(s.job.Size[d])
		s.meter.Spend(3*len(s.blocks) + 10*len(s.reach[d]))
	}
	s.Least = s.Pack(&smallest)
}

// available says whether the items of an option are still there to be placed.
func (s *search[V]) available(st *state[V], o *option[V]) bool {
	if st.left[o.need.demand] < o.need.count {
		return false
	}
	if s.plain {
		return true
	}
	b := &s.blocks[o.block]
	for _, n := range b.needs[1:] {
		if st.left[n.demand] < n.count {
			return false
		}
	}
	return b.weight <= st.spare
}

// sift appends the options that are still available.
func (s *search[V]) sift(kept, options []option[V], st *state[V]) []option[V] {
	for i := range options {
		if s.available(st, &options[i]) {
			kept = append(kept, options[i])
		}
	}
	s.meter.Spend(4 * len(options))
	return kept
}

// choose returns up to count blocks for the site, the best first.
func (s *search[V]) choose(st *state[V], options []option[V], count int) []choice {
	chosen, at := s.chosen[:0], &s.site
	limit, guard, most := at.limit, s.Guard, at.volume*s.meritDensity
	start := sort.Search(len(options), func(i int) bool { return options[i].merit <= most })
	floor, fitting, rated := float32(-1), 0, 0
	i := start
	for ; i < len(options); i++ {
		o := &options[i]
		if !room.Within(o.size, limit, guard) {
			continue
		}
		if o.merit <= floor || rated > pRated+count {
			break
		}
		if fitting++; !s.available(st, o) {
			continue
		}
		if rated++; rated == 1 {
			s.findNeighbours(st)
		}
		rating := s.rate(o, floor)
		if rating <= floor || len(at.tops) > 0 && !s.carried(o.block) {
			continue
		}
		if chosen = insert(chosen, choice{rating, o.block}, count); len(chosen) == count {
			floor = chosen[count-1].rating
		}
	}
	s.meter.Spend(40 + (i-start)*len(guard) + 6*fitting + 10*s.D*rated)
	s.chosen = chosen
	return chosen
}

// insert keeps the best few choices in order.
func insert(chosen []choice, c choice, count int) []choice {
	if len(chosen) < count {
		chosen = append(chosen, c)
	}
	i := len(chosen) - 1
	for ; i > 0 && chosen[i-1].rating < c.rating; i-- {
		chosen[i] = chosen[i-1]
	}
	chosen[i] = c
	return chosen
}

func (s *search[V]) carried(block int32) bool {
	s.meter.Spend(30 + 20*len(s.site.tops))
	return s.Carries(s.site.tops, s.solid(block))
}

// solid gives a block as placed at the site.
func (s *search[V]) solid(block int32) room.Solid[V] {
	b := &s.blocks[block]
	lo := s.corner(b.size)
	return room.Solid[V]{Box: room.Box[V]{Lo: lo, Hi: room.Add(lo, b.size)}, Cell: b.cell, Tag: int(block)}
}

// rate is the VCS function of Araya, Guerrero and Nuñez: merit, times the share
// of the site that stays usable, times a power of the share of the block's
// surface that is covered. It may stop early at a rating below the floor.
func (s *search[V]) rate(o *option[V], floor float32) float32 {
	var size sides
	size[len(size)-1] = 1
	rating := o.merit
	for d := range s.D {
		side := s.At(o.size, d)
		size[d] = float32(side)
		rest := s.site.span[d] - size[d]
		if reach := s.reach[d]; reach != nil {
			rest = float32(reach[int(rest)])
		} else if rest < s.shortest[d] {
			rest = 0
		}
		rating *= (size[d] + rest) / s.site.span[d]
	}
	if rating <= floor {
		return rating
	}
	covered := s.covered(&size)
	covered *= covered
	if s.Support > 0 {
		if pBeta > 0 {
			rating *= rating / o.merit
		}
		if pBeta > 1 {
			rating *= rating / o.merit
		}
		if s.level(&size) {
			covered *= pLevel
		} else {
			covered *= 1 / pLevel
		}
		covered /= pLevel
	}
	return rating * covered * covered
}

var (
	pLevel  = float32(model.Tune("LEVEL", 1))
	pBeta   = model.Tune("BETA", 0)
	pUp     = float32(model.Tune("UP", 1))
	pFew    = model.Tune("FEW", 0.1)
	pClose  = float32(model.Tune("CLOSE", 0.04))
	pJoin   = model.Tune("JOIN", 0.98)
	pBlocks = int(model.Tune("BLOCKS", 10000))
	pRated  = int(model.Tune("RATED", 150))
)

// level says whether a block's top is level with that of a neighbour, or near the ceiling.
func (s *search[V]) level(size *sides) bool {
	up := s.D - 1
	if s.site.depth[up]-size[up] < s.shortest[up] {
		return true
	}
	return slices.Contains(s.site.levels, size[up])
}

// covered is the share of a block's surface that lies against walls or solids.
func (s *search[V]) covered(size *sides) float32 {
	var covered, surface float32
	for d := range s.D {
		u, v := size[s.across[d][0]], size[s.across[d][1]]
		slack, faces := pClose*size[d], &s.site.faces[d]
		area := faces[0].contact(u, v, slack)
		if slack -= s.site.depth[d] - size[d]; slack >= 0 {
			area += faces[1].contact(u, v, slack)
		}
		covered += area / (u * v * size[d])
		surface += 2 / size[d]
	}
	return covered / surface
}

// contact is the area of a block's face, u by v, that has something within slack.
func (f *face) contact(u, v, slack float32) float32 {
	if f.beyond <= slack {
		return u * v
	}
	var area float32
	for i := range f.patches {
		if p := &f.patches[i]; p.distance <= slack && p.u0 < u && p.v0 < v {
			area += (least(u, p.u1) - p.u0) * (least(v, p.v1) - p.v0)
		}
	}
	return least(area, u*v)
}

// least is min without its care for NaN, which costs time.
func least(a, b float32) float32 {
	if b < a {
		return b
	}
	return a
}
