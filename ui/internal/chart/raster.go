package chart

import (
	"image"
	"image/draw"
	"image/png"
	"io"
	"math"

	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"
)

// WritePNG writes the figure at two pixels to a point, enough for print.
func (f Figure) WritePNG(w io.Writer) error { return png.Encode(w, f.Image(2)) }

// Image draws the figure with the given number of pixels to a point.
func (f Figure) Image(scale float64) *image.RGBA {
	d := f.draw()
	size := image.Pt(int(math.Round(d.width*scale)), int(math.Round(d.height*scale)))
	p := painter{image: image.NewRGBA(image.Rectangle{Max: size}), scale: scale}
	draw.Draw(p.image, p.image.Rect, image.NewUniform(d.paper), image.Point{}, draw.Src)
	for _, s := range d.shapes {
		p.shape(s)
	}
	for _, l := range d.labels {
		p.label(l)
	}
	return p.image
}

type painter struct {
	image  *image.RGBA
	scale  float64
	raster vector.Rasterizer
}

func (p *painter) shape(s shape) {
	outlines := s.outlines()
	var bounds image.Rectangle
	for _, outline := range outlines {
		for _, at := range outline {
			x, y := int(at.X*p.scale), int(at.Y*p.scale)
			bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	if bounds = bounds.Intersect(p.image.Rect); bounds.Empty() {
		return
	}
	p.raster.Reset(bounds.Dx(), bounds.Dy())
	for _, outline := range outlines {
		to := p.raster.MoveTo
		for _, at := range outline {
			to(float32(at.X*p.scale)-float32(bounds.Min.X), float32(at.Y*p.scale)-float32(bounds.Min.Y))
			to = p.raster.LineTo
		}
		p.raster.ClosePath()
	}
	p.raster.Draw(p.image, bounds, image.NewUniform(s.colour), image.Point{})
}

// outlines gives polygons whose union is the shape. Those of a line all run
// clockwise, so that they do not cancel where they overlap.
func (s shape) outlines() [][]Point {
	if s.width == 0 {
		return [][]Point{s.points}
	}
	var outlines [][]Point
	radius := s.width / 2
	for k, b := range s.points {
		outlines = append(outlines, polygon(b, radius, 12, 0))
		a := s.points[max(k-1, 0)]
		if length := math.Hypot(b.X-a.X, b.Y-a.Y); length > 0 {
			x, y := (b.Y-a.Y)*radius/length, (a.X-b.X)*radius/length
			outlines = append(outlines, []Point{{a.X + x, a.Y + y}, {b.X + x, b.Y + y}, {b.X - x, b.Y - y}, {a.X - x, a.Y - y}})
		}
	}
	return outlines
}

func (p *painter) label(l label) {
	pen := font.Drawer{Dst: p.image, Src: image.NewUniform(l.colour), Face: face(l.size*p.scale, l.bold)}
	x := l.at.X*p.scale - l.anchor*float64(pen.MeasureString(l.text))/64
	pen.Dot = fixed.P(int(math.Round(x)), int(math.Round(l.baseline()*p.scale)))
	pen.DrawString(l.text)
}
