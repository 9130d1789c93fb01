package raster

import (
	"image"
	"math"

	"orthopack/render/internal/scene"
)

// A Face is a front face of a solid. The zero Face is none: the background.
type Face int32

// FaceOf names the front face across an axis of the solid with the given index.
func FaceOf(solid, axis int) Face { return Face((solid+1)<<2 | axis) }

// Solid is the index of the face's solid, and -1 for the background.
func (f Face) Solid() int { return int(f>>2) - 1 }

// Axis is the axis that the face lies across.
func (f Face) Axis() int { return int(f & 3) }

// A run is the pixels of a row that show one face, from the end of the run
// before it.
type run struct {
	end  int32
	face Face
}

// A Sight is the id buffer of a scene: the face seen at each pixel, kept as runs.
type Sight struct {
	size  image.Point
	rows  [][]run
	areas []area // by Face
	// A place is behind a face if its coordinate on the face's axis, times towards,
	// is below the face's plane. Unlike a comparison of depths, this needs no
	// allowance for the slant of the face.
	towards scene.Vec // 1 or -1
	planes  []float64 // by Face
}

// area sums up the pixels that show a face.
type area struct{ pixels, x, y float32 }

// At is the face seen at a pixel, which may be outside the picture.
func (s *Sight) At(at image.Point) Face {
	if !at.In(image.Rectangle{Max: s.size}) {
		return 0
	}
	return s.from(at.X, at.Y)[0].face
}

// from returns the runs of a row, starting with the one that holds x.
func (s *Sight) from(x, y int) []run {
	row := s.rows[y]
	low, high := 0, len(row)-1
	for low < high {
		if middle := (low + high) / 2; int(row[middle].end) <= x {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return row[low:]
}

// Pixels counts the pixels that show a face.
func (s *Sight) Pixels(f Face) float64 { return float64(s.areas[f].pixels) }

// Shows reports whether any pixel shows the solid.
func (s *Sight) Shows(solid int) bool {
	faces := s.areas[FaceOf(solid, 0):][:3]
	return faces[0].pixels+faces[1].pixels+faces[2].pixels > 0
}

// Largest is the face of a solid that the most pixels show.
func (s *Sight) Largest(solid int) Face {
	largest := FaceOf(solid, 0)
	for axis := 1; axis < 3; axis++ {
		if face := FaceOf(solid, axis); s.Pixels(face) > s.Pixels(largest) {
			largest = face
		}
	}
	return largest
}

// Middle is the centre of gravity of the pixels that show a face, of which
// there must be some.
func (s *Sight) Middle(f Face) scene.Point {
	a := s.areas[f]
	return scene.Point{X: float64(a.x / a.pixels), Y: float64(a.y / a.pixels)}
}

// Fills reports whether the face, and nothing else, is seen in a rectangle.
func (s *Sight) Fills(f Face, r scene.Rect) bool {
	if r.Min.X < 0 || r.Min.Y < 0 || r.Max.X >= float64(s.size.X) || r.Max.Y >= float64(s.size.Y) {
		return false
	}
	for y := int(r.Min.Y); y <= int(r.Max.Y); y++ {
		if first := s.from(int(r.Min.X), y)[0]; first.face != f || int(first.end) <= int(r.Max.X) {
			return false
		}
	}
	return true
}

// Covers reports whether a solid is before a place at a point of the picture,
// which is where the place is drawn or near it.
func (s *Sight) Covers(v *scene.Vec, at scene.Point) bool {
	f := s.At(image.Pt(int(math.Floor(at.X)), int(math.Floor(at.Y))))
	return f != 0 && v[f.Axis()]*s.towards[f.Axis()] < s.planes[f]
}

// Hides reports whether solids hide a place that is drawn at a point. One on the
// outline of what hides it counts as seen.
func (s *Sight) Hides(v *scene.Vec, at scene.Point) bool {
	for _, step := range [...]scene.Point{{X: -1, Y: -1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: 1, Y: 1}} {
		if !s.Covers(v, at.Add(step)) {
			return false
		}
	}
	return true
}

// findPlanes fills towards and planes.
func (s *Sight) findPlanes(sc *scene.Scene) {
	s.planes = resized(s.planes, len(s.areas))
	s.planes[0] = math.Inf(-1)
	for axis := range 3 {
		s.towards[axis] = math.Copysign(1, sc.Projection.Near[axis])
		for i := range sc.Solids {
			s.planes[FaceOf(i, axis)] = s.towards[axis]*sc.Projection.Front(&sc.Solids[i].Box, axis) - scene.Touch
		}
	}
}

// measure fills areas from the runs.
func (s *Sight) measure(solids int) {
	s.areas = resized(s.areas, int(FaceOf(solids, 0)))
	clear(s.areas)
	for y, row := range s.rows {
		start := int32(0)
		for _, r := range row {
			a, n := &s.areas[r.face], float32(r.end-start)
			a.pixels += n
			a.x += n * float32(start+r.end) / 2
			a.y += n * (float32(y) + 0.5)
			start = r.end
		}
	}
}

// Runs calls visit with the middle pixel and the face of every run of pixels
// that show one solid.
func (s *Sight) Runs(visit func(middle image.Point, f Face)) {
	for y, row := range s.rows {
		start := int32(0)
		for _, r := range row {
			if r.face != 0 {
				visit(image.Pt(int(start+r.end)/2, y), r.face)
			}
			start = r.end
		}
	}
}
