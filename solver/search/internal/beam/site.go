package beam

import (
	"math"

	"orthopack/solver"
	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/room"
)

// asleep is the key of a space that has nothing to stand on so far.
const asleep = math.MaxFloat32

// closeness is the distance, as a share of a block's side, up to which a face
// counts as covered by its neighbour.
const closeness = 0.04

// A site is the corner of a space at which the next block goes, with all that is
// needed to rate blocks there. Its lengths are measured from that corner.
type site[V room.Vector] struct {
	box room.Box[V]
	far [solver.MaxDimensions]bool // on which axes the corner is at the box's far end
	// depth is the size of the box, and span that of the part with support.
	depth, span sides
	// limit is the largest block worth trying, and volume its volume.
	limit  V
	volume float32
	tops   []room.Solid[V] // empty if no support is needed
	// faces holds the neighbours at the corner's side of each axis, then those opposite.
	faces [solver.MaxDimensions][2]face
}

// sides has a last element of 1, which stands in for axes that a problem lacks.
type sides [solver.MaxDimensions + 1]float32

// A face is a side of a site, and what lies against it.
type face struct {
	beyond  float32 // the distance to the wall
	patches []patch
}

// A patch is a neighbour's shadow on a face, along two of the face's axes.
type patch struct{ distance, u0, u1, v0, v1 float32 }

// nextSpace returns the space with a corner nearest to one of the container, or -1.
func (s *search[V]) nextSpace(st *state[V]) int {
	best, bestKey := -1, float32(asleep)
	for i := range st.Spaces {
		space := &st.Spaces[i]
		if space.Key == 0 {
			space.Key = s.keyOf(st, space)
		}
		if space.Key < bestKey {
			best, bestKey = i, space.Key
		}
	}
	s.meter.Spend(10 + 2*len(st.Spaces))
	return best
}

// keyOf ranks a space by its distance from a corner of the container, and then
// from the largest.
func (s *search[V]) keyOf(st *state[V], space *room.Space[V]) float32 {
	seat, ok := s.seatOf(st, space)
	if !ok {
		return asleep
	}
	volume := float32(1)
	for d := range s.D {
		volume *= float32(s.At(seat.Hi, d)-s.At(seat.Lo, d)) * s.scale[d]
	}
	return 2 + s.distance(seat) - volume
}

func (s *search[V]) distance(box room.Box[V]) float32 {
	var distance float32
	for d := range s.D {
		near := s.At(box.Lo, d)
		if d < s.twoSided {
			near = min(near, s.job.Size[d]-s.At(box.Hi, d))
		}
		distance += float32(near)
	}
	return distance
}

// seatOf gives the part of a space in which to look for a corner: all of it, or
// where support is needed the part above one of its tops, the next not yet tried.
func (s *search[V]) seatOf(st *state[V], space *room.Space[V]) (seat room.Box[V], ok bool) {
	s.site.tops = s.site.tops[:0]
	if !s.Raised(space.Box) {
		return space.Box, true
	}
	tops := s.Tops(s.site.tops, &st.Room, space.Box)
	s.site.tops = tops
	s.meter.Spend(20 + 2*len(st.Solids) + 20*len(tops)*int(space.Seat+1))
	if int(space.Seat) >= len(tops) {
		return seat, false
	}
	for i := range int(space.Seat) + 1 {
		nearest := float32(asleep)
		for j := i; j < len(tops); j++ {
			above := s.Above(space.Box, tops[j].Box)
			if distance := s.distance(above); distance < nearest {
				nearest, seat = distance, above
				tops[i], tops[j] = tops[j], tops[i]
			}
		}
	}
	return seat, true
}

// survey sets up the site in a space.
func (s *search[V]) survey(st *state[V], space *room.Space[V]) {
	at := &s.site
	seat, _ := s.seatOf(st, space)
	at.box = space.Box
	for d := range s.D {
		at.far[d] = d < s.twoSided && s.job.Size[d]-s.At(seat.Hi, d) < s.At(seat.Lo, d)
		if at.far[d] {
			at.box.Hi = s.Splice(at.box.Hi, seat.Hi, d)
		} else {
			at.box.Lo = s.Splice(at.box.Lo, seat.Lo, d)
		}
	}
	at.limit = room.Sub(at.box.Hi, at.box.Lo)
	if len(at.tops) > 0 {
		s.limitToTops()
	}
	at.volume = 1
	for d := range s.D {
		at.depth[d], at.span[d] = float32(s.At(at.box.Hi, d)-s.At(at.box.Lo, d)), float32(s.At(at.limit, d))
		at.volume *= at.span[d] * s.scale[d]
	}
}

// limitToTops shortens the site to what its tops can carry.
func (s *search[V]) limitToTops() {
	at := &s.site
	limit := s.Unpack(at.limit)
	for d := range s.D - 1 {
		var reach int64
		for i := range at.tops {
			if at.far[d] {
				reach = max(reach, s.At(at.box.Hi, d)-s.At(at.tops[i].Lo, d))
			} else {
				reach = max(reach, s.At(at.tops[i].Hi, d)-s.At(at.box.Lo, d))
			}
		}
		if carried := float64(reach) / s.Support.Float(); carried+1 < float64(limit[d]) {
			limit[d] = int64(math.Ceil(carried))
		}
	}
	at.limit = s.Pack(&limit)
}

// findNeighbours notes the walls and solids that lie against the site's faces.
func (s *search[V]) findNeighbours(st *state[V]) {
	at := &s.site
	margin, size := s.Unpack(at.limit), &s.job.Size
	lo, hi := s.Unpack(at.box.Lo), s.Unpack(at.box.Hi)
	outerLo, outerHi := lo, hi
	for d := range s.D {
		near, opposite := lo[d], size[d]-hi[d]
		if at.far[d] {
			near, opposite = opposite, near
		}
		at.faces[d][0] = face{beyond: float32(near), patches: at.faces[d][0].patches[:0]}
		at.faces[d][1] = face{beyond: float32(opposite), patches: at.faces[d][1].patches[:0]}
		reach := int64(closeness * float64(margin[d]))
		outerLo[d], outerHi[d] = max(0, lo[d]-reach), min(size[d], hi[d]+reach)
	}
	outer, found := room.Box[V]{Lo: s.Pack(&outerLo), Hi: s.Pack(&outerHi)}, 0
	for i := range st.Solids {
		if solid := &st.Solids[i]; room.BothWithin(solid.Lo, outer.Hi, outer.Lo, solid.Hi, s.Guard) {
			s.addPatch(solid.Box, &lo, &hi)
			found++
		}
	}
	s.meter.Spend(40 + 2*len(st.Solids) + 8*s.D*found)
}

// addPatch adds a solid to the face that it lies against, if there is just one.
func (s *search[V]) addPatch(solid room.Box[V], lo, hi *model.Point) {
	at := &s.site
	var from, to sides
	to[len(to)-1] = 1
	axis, side, distance := -1, 0, int64(0)
	for d := range s.D {
		start, end := s.At(solid.Lo, d)-lo[d], s.At(solid.Hi, d)-lo[d]
		length := hi[d] - lo[d]
		if at.far[d] {
			start, end = length-end, length-start
		}
		from[d], to[d] = float32(max(start, 0)), float32(end)
		if end > 0 && start < length {
			continue
		}
		if axis >= 0 {
			return
		}
		if axis, distance = d, -end; end > 0 {
			side, distance = 1, start-length
		}
	}
	u, v := s.across[axis][0], s.across[axis][1]
	f := &at.faces[axis][side]
	f.patches = append(f.patches, patch{float32(distance), from[u], to[u], from[v], to[v]})
}

// corner gives the near corner of a block of the given size at the site.
func (s *search[V]) corner(size V) V {
	lo, farthest := s.site.box.Lo, room.Sub(s.site.box.Hi, size)
	for d := range s.D {
		if s.site.far[d] {
			lo = s.Splice(lo, farthest, d)
		}
	}
	return lo
}
