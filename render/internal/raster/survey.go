package raster

import (
	"math"
	"slices"

	"orthopack/render/internal/scene"
)

// A Surveyor finds what is seen of the solids of a scene. The zero value is
// ready for use, and keeps its memory from one scene to the next.
type Surveyor struct {
	extents []extent // by solid
	order   []int32
	bins    bins
	buffers []depthBuffer
}

// An extent is the pixels around a solid, and the nearness of its nearest corner.
type extent struct {
	left, right, top, bottom int32
	nearest                  float32
}

// Survey fills sight for a scene, which must have at least one pixel.
func (s *Surveyor) Survey(sc *scene.Scene, sight *Sight) {
	s.measure(sc)
	s.sortNearestFirst()
	s.bins.reset(sc.Size.Y)
	for _, i := range s.order {
		if e := &s.extents[i]; e.left < e.right && e.top < e.bottom {
			s.bins.add(int(i), float64(e.top), float64(e.bottom), 0)
		}
	}
	sight.size, sight.rows = sc.Size, resized(sight.rows, sc.Size.Y)
	eachBand(sc.Size.Y, &s.buffers, func(b *depthBuffer, top, bottom int) {
		solids := s.bins[top/bandRows]
		left, right := int32(sc.Size.X), int32(0)
		for _, i := range solids {
			left, right = min(left, s.extents[i].left), max(right, s.extents[i].right)
		}
		b.reset(sc.Size.X, top, bottom, int(min(left, right)), int(right))
		for _, i := range solids {
			if e := &s.extents[i]; !b.hides(e) {
				b.draw(sc, int(i))
				b.touch(e)
			}
		}
		for y := top; y < bottom; y++ {
			sight.rows[y] = b.runs(y, sight.rows[y][:0])
		}
	})
	sight.measure(len(sc.Solids))
	sight.findPlanes(sc)
}

func (s *Surveyor) measure(sc *scene.Scene) {
	s.extents = resized(s.extents, len(sc.Solids))
	for i := range sc.Solids {
		box := &sc.Solids[i].Box
		r := sc.Projection.Bounds(box).Grow(scene.Touch)
		_, nearest := scene.Reach(box, &sc.Projection.Near)
		s.extents[i] = extent{
			int32(pixel(r.Min.X, 0, sc.Size.X)), int32(pixel(r.Max.X, 0, sc.Size.X)),
			int32(pixel(r.Min.Y, 0, sc.Size.Y)), int32(pixel(r.Max.Y, 0, sc.Size.Y)),
			float32(nearest),
		}
	}
}

// sortNearestFirst is a rough sort by counting. The picture is right in any
// order, but in this one most hidden solids are found out before they are drawn.
func (s *Surveyor) sortNearestFirst() {
	const ranks = 1024
	farthest, nearest := float32(math.Inf(1)), float32(math.Inf(-1))
	for i := range s.extents {
		farthest, nearest = min(farthest, s.extents[i].nearest), max(nearest, s.extents[i].nearest)
	}
	perUnit := (ranks - 1) / (nearest - farthest + 1)
	rank := func(i int) int { return int((nearest - s.extents[i].nearest) * perUnit) }
	var starts [ranks + 1]int32
	for i := range s.extents {
		starts[rank(i)+1]++
	}
	for r := range ranks {
		starts[r+1] += starts[r]
	}
	s.order = resized(s.order, len(s.extents))
	for i := range s.extents {
		s.order[starts[rank(i)]] = int32(i)
		starts[rank(i)]++
	}
}

// FarthestFirst lists the solids of a scene roughly from back to front, which
// will do for glass. The list is valid until the next call of a method.
func (s *Surveyor) FarthestFirst(sc *scene.Scene) []int32 {
	s.measure(sc)
	s.sortNearestFirst()
	slices.Reverse(s.order)
	return s.order
}
