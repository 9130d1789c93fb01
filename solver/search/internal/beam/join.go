package beam

import (
	"cmp"
	"math"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/room"
)

// joinBlocks adds blocks made of two with nearly the same face. They stand in
// for grids where there are few copies of each kind.
func (s *search[V]) joinBlocks() {
	type identity struct {
		size  V
		needs uint64
	}
	// Tops that must be level leave fewer pairs, so those may be looser.
	if s.joinFill = 0.978 + 0.008*s.rng.Float64(); s.Support > 0 {
		s.joinFill -= 0.022
	}
	known := map[identity]bool{}
	for from := 0; from < len(s.blocks) && len(s.blocks) < maxBlocks; {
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
				return len(s.blocks) < end+(maxBlocks-end)*(axis+1)/s.D
			})
		}
		from = end
	}
}

// A side is a block's face across one axis. Faces of like shape share a class.
type side struct {
	class uint64
	area  float64
	block int32
}

// sidesAcross sorts the first few blocks by the class and the area of a face.
func (s *search[V]) sidesAcross(axis, end int) []side {
	list, shift := make([]side, end), s.rng.Float64()
	for i := range list {
		size := s.Unpack(s.blocks[i].size)
		list[i] = side{area: s.Volume(&size) / float64(size[axis]), block: int32(i)}
		for d, rest := s.D-1, s.D-2; rest > 0; d-- {
			if d == axis {
				continue
			}
			class := int(size[d]) // tops must be level
			if s.Support == 0 || d < s.D-1 {
				class = int(shift + math.Log(float64(size[d]))/(3*(1-s.joinFill)))
			}
			list[i].class, rest = model.Hash(class+int(list[i].class>>1)), rest-1
		}
	}
	slices.SortFunc(list, func(a, b side) int {
		if a.class != b.class {
			return cmp.Compare(a.class, b.class)
		}
		return cmp.Or(cmp.Compare(a.area, b.area), int(a.block-b.block))
	})
	s.meter.Spend(200 * end)
	return list
}

// eachPair visits pairs of the blocks before end, at least one of them not
// before from, whose faces across an axis are nearly the same.
func (s *search[V]) eachPair(axis, from, end int, visit func(a, b int32) bool) {
	const reach = 50
	list := s.sidesAcross(axis, end)
	for apart, near := 1, 1; apart < min(end, reach) && near > 0 && !s.meter.Stopped(); apart++ {
		near = 0
		for i, b := range list[apart:] {
			if a := list[i]; a.class == b.class && a.area >= (2*s.joinFill-1)*b.area {
				near++
				if int(max(a.block, b.block)) >= from && !visit(b.block, a.block) {
					return
				}
			}
		}
		s.meter.Spend(2*end + 25*near)
	}
}

func (s *search[V]) join(first, second int32, axis int) (joined block[V], ok bool) {
	a, b := &s.blocks[first], &s.blocks[second]
	var size model.Point
	for d := range s.D {
		size[d] = max(s.At(a.size, d), s.At(b.size, d))
	}
	size[axis] = s.At(a.size, axis) + s.At(b.size, axis)
	if size[axis] > s.job.Size[axis] || a.volume+b.volume < s.joinFill*s.Volume(&size) || a.weight+b.weight > s.maxWeight {
		return joined, false
	}
	top := s.Pack(&size)
	if s.Support > 0 {
		if top, ok = s.joinTops(a, b, axis); !ok {
			return joined, false
		}
	}
	needs, ok := s.mergeNeeds(a.needs, b.needs)
	return block[V]{
		size: s.Pack(&size), top: top, value: a.value + b.value, volume: a.volume + b.volume, weight: a.weight + b.weight,
		items: a.items + b.items, needs: needs, shape: -1, first: first, second: second, axis: axis,
	}, ok
}

// joinTops gives the top of two joined blocks. It fails unless the second rests
// on the first, or the two tops are level and meet.
func (s *search[V]) joinTops(a, b *block[V], axis int) (top V, ok bool) {
	up := s.D - 1
	if axis == up {
		return s.Splice(b.top, room.Add(a.size, b.size), up), room.Within(s.Splice(b.size, a.top, up), a.top, s.Guard)
	}
	var shared model.Point
	for d := range s.D {
		shared[d] = min(s.At(a.top, d), s.At(b.top, d))
	}
	shared[axis] = s.At(a.size, axis) + s.At(b.top, axis)
	return s.Pack(&shared), s.At(a.size, up) == s.At(b.size, up) && s.At(a.top, axis) == s.At(a.size, axis)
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
