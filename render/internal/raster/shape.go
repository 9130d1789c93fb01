package raster

import (
	"image"
	"math"

	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
)

// A flatLayer is a list of shapes made ready for painting by bands.
type flatLayer struct {
	bins    bins
	letters []letter
	starts  []int32 // shape i has the letters from starts[i] to starts[i+1]
}

type letter struct {
	mask *image.Alpha
	at   image.Point
}

func (f *flatLayer) prepare(shapes []scene.Shape, height int, glyphs *typeface.Glyphs) {
	f.bins.reset(height)
	f.letters, f.starts = f.letters[:0], append(f.starts[:0], 0)
	for i := range shapes {
		switch s := &shapes[i]; s.Kind {
		case scene.Patch:
			middle := s.Quad.Middle().Y
			f.bins.add(i, middle, middle, (math.Abs(s.Quad.U.Y)+math.Abs(s.Quad.V.Y))/2+1)
		case scene.Text:
			f.bins.add(i, s.A.Y, s.A.Y, s.Size+1)
			f.set(s, glyphs)
		default:
			f.bins.add(i, s.A.Y, s.B.Y, s.Pen.Width+1)
		}
		f.starts = append(f.starts, int32(len(f.letters)))
	}
}

// set lays out a text, with its baseline on a whole pixel.
func (f *flatLayer) set(s *scene.Shape, glyphs *typeface.Glyphs) {
	x := s.A.X - typeface.Width(s.Text, s.Size, s.Bold)/2
	y := int(math.Round(s.A.Y + typeface.Drop*s.Size))
	for _, r := range s.Text {
		whole := math.Floor(x)
		f.letters = append(f.letters, letter{glyphs.Mask(r, s.Size, x-whole, s.Bold), image.Pt(int(whole), y)})
		x += typeface.Advance(r, s.Bold) * s.Size
	}
}

func (f *flatLayer) paint(c *canvas, shapes []scene.Shape) {
	for _, i := range f.bins[c.top/bandRows] {
		switch s := &shapes[i]; s.Kind {
		case scene.Patch:
			c.patch(s)
		case scene.Rule:
			c.rule(s)
		case scene.Stroke:
			c.stroke(s)
		case scene.Plate:
			c.plate(s)
		case scene.Text:
			for _, l := range f.letters[f.starts[i]:f.starts[i+1]] {
				c.letter(l, inkOf(s.Fill), uint32(opacityOf(s.Fill)))
			}
		}
	}
}

func (c *canvas) patch(s *scene.Shape) {
	rows, colour := newScan(s.Quad, c.top, c.bottom), washOf(s.Fill)
	for y := rows.top; y < rows.bottom; y++ {
		if left, right := rows.row(y, c.width); left < right {
			colour.tint(c.row(y)[left:right])
		}
	}
}

// within gives the pixels of the band whose middles are in a rectangle.
func (c *canvas) within(r scene.Rect) (left, right, top, bottom int) {
	return pixel(r.Min.X, 0, c.width), pixel(r.Max.X, 0, c.width), pixel(r.Min.Y, c.top, c.bottom), pixel(r.Max.Y, c.top, c.bottom)
}

// cover is the share of a pixel that lies in a shape, from the distance of its
// middle beyond the shape's border.
func cover(distance float64) float64 { return between(0, 1, 0.5-distance) }

func (c *canvas) stroke(s *scene.Shape) {
	along, radius := s.B.Sub(s.A), s.Pen.Width/2
	left, right, top, bottom := c.within(scene.Around(s.A.Towards(s.B, 0.5), math.Abs(along.X), math.Abs(along.Y)).Grow(radius + 0.5))
	colour, opacity, perSquare := inkOf(s.Pen.Color), opacityOf(s.Pen.Color), 1/(along.Dot(along)+1e-9)
	for y := top; y < bottom; y++ {
		row := c.row(y)
		for x := left; x < right; x++ {
			to := scene.Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}.Sub(s.A)
			distance := to.Sub(along.Mul(between(0, 1, to.Dot(along)*perSquare))).Length() - radius
			row[x] = colour.over(row[x], uint32(opacity*cover(distance)))
		}
	}
}

func (c *canvas) plate(s *scene.Shape) {
	bounds, border := scene.Rect{Min: s.A, Max: s.B}, s.Pen.Width/2
	middle, core := bounds.Middle(), bounds.Grow(-s.Size).Size().Mul(0.5)
	left, right, top, bottom := c.within(bounds.Grow(border + 0.5))
	inside, rim := inkOf(s.Fill), inkOf(s.Pen.Color)
	insideOpacity, rimOpacity := opacityOf(s.Fill), opacityOf(s.Pen.Color)
	for y := top; y < bottom; y++ {
		row, dy := c.row(y), math.Abs(float64(y)+0.5-middle.Y)-core.Y
		for x := left; x < right; x++ {
			dx := math.Abs(float64(x)+0.5-middle.X) - core.X
			distance := dy
			if dx > 0 && dy > 0 {
				distance = math.Sqrt(dx*dx + dy*dy)
			} else if dx > dy {
				distance = dx
			}
			distance -= s.Size
			row[x] = inside.over(row[x], uint32(insideOpacity*cover(distance)))
			if distance > -border-0.5 {
				row[x] = rim.over(row[x], uint32(rimOpacity*(cover(distance-border)-cover(distance+border))))
			}
		}
	}
}

func (c *canvas) letter(l letter, colour ink, opacity uint32) {
	r := l.mask.Rect.Add(l.at).Intersect(image.Rect(0, c.top, c.width, c.bottom))
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := c.row(y)[r.Min.X:r.Max.X]
		for x, share := range l.mask.Pix[l.mask.PixOffset(r.Min.X-l.at.X, y-l.at.Y):][:len(row)] {
			row[x] = colour.over(row[x], (uint32(share)+uint32(share)>>7)*opacity>>8)
		}
	}
}
