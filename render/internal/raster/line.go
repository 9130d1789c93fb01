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

// line draws a line of the world, fainter where solids hide it.
func (c *canvas) line(l *scene.Line) {
	var t track
	if view := &c.scene.Projection; c.newTrack(&t, view.Point(l.From), view.Point(l.To), l.Width) {
		c.walk(&t, l)
	}
}

// rule draws a line of the picture.
func (c *canvas) rule(a, b scene.Point, pen scene.Pen) {
	var t track
	if c.newTrack(&t, a, b, pen.Width) {
		c.walk(&t, &scene.Line{Pen: pen, Hidden: 1})
	}
}

// walk works in 256ths of a pixel across the line, which are also opacities.
func (c *canvas) walk(t *track, l *scene.Line) {
	colour := inkOf(l.Color)
	seen, hidden := int(opacityOf(l.Color)), int(opacityOf(l.Color)*l.Hidden)
	from, to := &l.From, &l.To
	if t.reversed {
		from, to = to, from
	}
	perPixel, dashes := 1/(t.u1-t.u0), 0.0
	if l.Dash > 0 {
		dashes = math.Sqrt(1+t.slant*t.slant) / l.Dash
	}
	thickness := int(t.half * 512)
	for u := t.first; u < t.last; u++ {
		gone := float64(u) + 0.5 - t.u0
		if int(gone*dashes)&1 == 1 {
			continue
		}
		low := int((t.v0 + gone*t.slant - t.half) * 256)
		low, high := max(low, 0), min(low+thickness, t.vPixels<<8)
		for low < high {
			next := min(low|255+1, high)
			at, opacity := u*t.uStride+low>>8*t.vStride, seen
			if seen != hidden {
				if f := c.faces[at]; f != 0 && behind(c.scene, f, between(from[f.Axis()], to[f.Axis()], gone*perPixel)) {
					opacity = hidden
				}
			}
			c.pixels[at] = colour.over(c.pixels[at], uint32(opacity*(next-low))>>8)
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
