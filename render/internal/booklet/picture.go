package booklet

import (
	"image"
	"image/color"

	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/render/internal/vector"
)

// A picture is drawn in pixels of half a point, with a dp of Scale pixels.
const (
	Scale         = 1.35
	pointsInPixel = 0.5
)

// A Picture draws itself at a size in pixels.
type Picture struct {
	Draw func(size image.Point, canvas vector.Canvas)
	// Shape is the height that suits it over its width.
	Shape float64
	Wide  bool // it is not to be put beside a table
}

// height is the one that suits the picture at a width, within limits.
func (p Picture) height(width, most float64) float64 {
	const axes = 48 // the room that labels take
	return min((width-axes)*p.Shape+axes, most)
}

// Picture adds a picture across the page, no higher than given.
func (b *Booklet) Picture(p Picture, most float64) {
	height := p.height(Width, most)
	b.Keep(height)
	b.picture(p, Width, height)
	b.y += height + 4
}

// Step adds a heading, a picture and its table: side by side if the table is
// short and narrow enough.
func (b *Booklet) Step(heading string, p Picture, t *Table) {
	const pictureWidth, gap, headingSize, mostBeside, mostBelow = 262, 10, 11.5, 260, 340
	beside := t.layOut(margin+pictureWidth+gap, Width-pictureWidth-gap)
	if p.Wide || beside.size < cellSize || beside.height() > mostBeside {
		// The rows stay on the page of their picture, unless they are many.
		rows := new(t.layOut(margin, Width)).height()
		if rows > mostBelow {
			rows = 3 * rowHeight
		}
		b.Keep(p.height(Width, 300) + 3*headingSize + rows)
		b.Heading(heading, headingSize)
		b.Picture(p, 300)
		b.Table(t)
		return
	}
	height := p.height(pictureWidth, 186)
	b.Keep(max(height, beside.height()) + 2.5*headingSize)
	b.Heading(heading, headingSize)
	b.picture(p, pictureWidth, height)
	bottom := b.y + height
	b.table(beside)
	b.y = max(b.y, bottom)
}

func (b *Booklet) picture(p Picture, width, height float64) {
	p.Draw(image.Pt(int(width/pointsInPixel), int(height/pointsInPixel)), canvas{b, scene.Point{X: margin, Y: b.y}})
	b.setOpacity(0xFF)
}

// A canvas draws on the page, from a corner.
type canvas struct {
	*Booklet
	corner scene.Point
}

func (c canvas) at(p scene.Point) (x, y float64) {
	return c.corner.X + p.X*pointsInPixel, c.corner.Y + p.Y*pointsInPixel
}

func (c canvas) trace(points []scene.Point) {
	c.pdf.MoveTo(c.at(points[0]))
	for _, p := range points[1:] {
		c.pdf.LineTo(c.at(p))
	}
}

func (c canvas) Fill(pieces []vector.Polygon, colour color.NRGBA) {
	c.setFill(colour)
	for _, piece := range pieces {
		c.trace(piece)
	}
	c.pdf.DrawPath("F")
}

func (c canvas) Stroke(segments []vector.Segment, pen scene.Pen) {
	c.setStroke(pen.Color, pen.Width*pointsInPixel)
	if pen.Dash > 0 {
		c.pdf.SetDashPattern([]float64{pen.Dash * pointsInPixel}, 0)
		defer c.pdf.SetDashPattern(nil, 0)
	}
	for _, segment := range segments {
		c.trace(segment[:])
	}
	c.pdf.DrawPath("D")
}

func (c canvas) Plate(s *scene.Shape) {
	x, y := c.at(s.A)
	size := s.B.Sub(s.A).Mul(pointsInPixel)
	c.setFill(s.Fill)
	c.pdf.RoundedRect(x, y, size.X, size.Y, s.Size*pointsInPixel, "1234", "F")
	if s.Pen.Width > 0 {
		c.setStroke(s.Pen.Color, s.Pen.Width*pointsInPixel)
		c.pdf.RoundedRect(x, y, size.X, size.Y, s.Size*pointsInPixel, "1234", "D")
	}
}

func (c canvas) Text(s *scene.Shape) {
	x, y := c.at(s.A)
	size := s.Size * pointsInPixel
	c.write(s.Text, x-typeface.Width(s.Text, size, s.Bold)/2, y, size, s.Fill, s.Bold)
}
