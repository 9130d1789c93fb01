package beam

import (
	"sort"

	"orthopack/solver/search/internal/room"
)

// maxRated is the most blocks, beyond those asked for, that are rated at a site.
const maxRated = 150

// A choice is a block with its rating at the site.
type choice struct {
	rating float32
	block  int32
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
		if o.merit <= floor || rated > maxRated+count {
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
	return room.Solid[V]{Box: room.Box[V]{Lo: lo, Hi: room.Add(lo, b.size)}, Cell: b.cell, Top: room.Add(lo, b.top), Tag: int(block)}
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
	return rating * covered * covered
}

// covered is the share of a block's surface that lies against walls or solids.
func (s *search[V]) covered(size *sides) float32 {
	var covered, surface float32
	for d := range s.D {
		u, v := size[s.across[d][0]], size[s.across[d][1]]
		slack, faces := closeness*size[d], &s.site.faces[d]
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
