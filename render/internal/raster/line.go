package raster

import (
	"math"

	"orthopack/render/internal/scene"
)

// A track is a line made ready to be walked along its longer direction, u. The
// other direction is v, and both count from the corner of the band.
type track struct {
	u0, u1           float64 // u0 < u1
	v0, slant        float64 // v at u0, and its change for each pixel of u
	half             float64 // of the thickness along v
	first, last      int     // pixels of u, the last left out
	uStride, vStride int
	vPixels          int
	reversed         bool // u0 is the line's end
	// The line in the world, from its start, with each axis turned towards the
	// viewer. The fourth element spares a check of bounds.
	start, change [4]float64
}

// newTrack reports false if the line does not reach the band.
func (c *canvas) newTrack(t *track, a, b scene.Point, width float64) bool {
	rows := c.bottom - c.top
	a.Y, b.Y = a.Y-float64(c.top), b.Y-float64(c.top)
	if limit := float64(rows) + width; a.Y < -width && b.Y < -width || a.Y > limit && b.Y > limit {
		return false
	}
	uPixels := c.width
	t.uStride, t.vStride, t.vPixels = 1, c.width, rows
	if math.Abs(b.Y-a.Y) > math.Abs(b.X-a.X) {
		a, b = scene.Point{X: a.Y, Y: a.X}, scene.Point{X: b.Y, Y: b.X}
		t.uStride, t.vStride, t.vPixels, uPixels = c.width, 1, c.width, rows
	}
	if t.reversed = a.X > b.X; t.reversed {
		a, b = b, a
	}
	if b.X-a.X < 1e-3 {
		return false
	}
	t.u0, t.u1, t.v0, t.slant = a.X, b.X, a.Y, (b.Y-a.Y)/(b.X-a.X)
	from, to := a.X, b.X
	if math.Abs(b.Y-a.Y) < 1e-6 {
		// A level or upright line is moved onto whole pixels, with square corners.
		t.slant, t.half = 0, float64(max(int(width+0.5), 1))/2
		t.v0 = math.Floor(a.Y-t.half+0.5+scene.Touch) + t.half
		from, to = from-t.half+scene.Touch, to+t.half+scene.Touch
	} else {
		t.half = width / 2 * math.Sqrt(1+t.slant*t.slant)
		enter, leave := t.u0+(-t.half-t.v0)/t.slant, t.u0+(float64(t.vPixels)+t.half-t.v0)/t.slant
		from, to = max(from, min(enter, leave)), min(to, max(enter, leave))
	}
	t.first, t.last = pixel(from, 0, uPixels), pixel(to, 0, uPixels)
	return t.first < t.last
}

// A style is a pen made ready for walking, with opacities from 0 to 256.
type style struct {
	colour       ink
	seen, hidden int
	dash         float64
}

func styleOf(pen *scene.Pen, hidden float64) style {
	return style{inkOf(pen.Color), int(opacityOf(pen.Color)), int(opacityOf(pen.Color) * hidden), pen.Dash}
}

// line draws a line of the world, fainter where solids hide it.
func (c *canvas) line(l *scene.Line) {
	var t track
	if view := &c.scene.Projection; c.newTrack(&t, view.Point(l.From), view.Point(l.To), l.Width) {
		for axis, sign := range c.sight.towards {
			t.start[axis], t.change[axis] = sign*l.From[axis], sign*(l.To[axis]-l.From[axis])
		}
		c.walk(&t, new(styleOf(&l.Pen, l.Hidden)))
	}
}

// rule draws a line of the picture.
func (c *canvas) rule(s *scene.Shape) {
	var t track
	if c.newTrack(&t, s.A, s.B, s.Pen.Width) {
		c.walk(&t, new(styleOf(&s.Pen, 1)))
	}
}

// walk works in 256ths of a pixel across the line, which are also opacities.
func (c *canvas) walk(t *track, s *style) {
	pixels, faces, planes := c.pixels, c.faces, c.sight.planes
	share, perPixel := 0.0, 1/(t.u1-t.u0) // of the way from the start to the end
	if t.reversed {
		share, perPixel = 1, -perPixel
	}
	dashes := 0.0
	if s.dash > 0 {
		dashes = math.Sqrt(1+t.slant*t.slant) / s.dash
	}
	thickness, limit := int(t.half*512), t.vPixels<<8
	gone := float64(t.first) + 0.5 - t.u0
	for u := t.first; u < t.last; u, gone = u+1, gone+1 {
		if dashes > 0 && int(gone*dashes)&1 == 1 {
			continue
		}
		here := between(0, 1, share+gone*perPixel)
		low := int((t.v0 + gone*t.slant - t.half) * 256)
		low, high := max(low, 0), min(low+thickness, limit)
		for at := u*t.uStride + low>>8*t.vStride; low < high; at += t.vStride {
			next, f, opacity := min(low|255+1, high), faces[at], s.seen
			if t.start[f&3]+t.change[f&3]*here < planes[f] {
				opacity = s.hidden
			}
			pixels[at] = s.colour.over(pixels[at], uint32(opacity*(next-low))>>8)
			low = next
		}
	}
}

// between is the share t of the way from a to b, but never beyond them.
func between(a, b, t float64) float64 {
	if t < 0 {
		return a
	}
	if t > 1 {
		return b
	}
	return a + (b-a)*t
}
