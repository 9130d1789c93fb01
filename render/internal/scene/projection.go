package scene

import (
	"image/color"
	"math"
)

// Touch is the distance in the world within which two things count as touching.
const Touch = 1e-4

// A Projection takes the world to the picture along parallel rays. Its three
// directions are of length 1 and square to each other.
type Projection struct {
	Right, Down Vec
	Near        Vec // towards the viewer
}

// Flat looks down the third axis, with the first to the right and the second up.
var Flat = Projection{Right: Vec{1, 0, 0}, Down: Vec{0, -1, 0}, Near: Vec{0, 0, 1}}

// Point is where v is in the picture.
func (p *Projection) Point(v Vec) Point {
	return Point{
		v[0]*p.Right[0] + v[1]*p.Right[1] + v[2]*p.Right[2],
		v[0]*p.Down[0] + v[1]*p.Down[1] + v[2]*p.Down[2],
	}
}

// Nearness grows towards the viewer.
func (p *Projection) Nearness(v Vec) float64 {
	return v[0]*p.Near[0] + v[1]*p.Near[1] + v[2]*p.Near[2]
}

// Lift returns the place of nearness 0 that is drawn at the point.
func (p *Projection) Lift(at Point) Vec { return p.Right.Mul(at.X).Add(p.Down.Mul(at.Y)) }

// Along is the picture of one unit of an axis.
func (p *Projection) Along(axis int) Point { return Point{p.Right[axis], p.Down[axis]} }

// Sees reports whether faces across the axis are seen as more than a line.
func (p *Projection) Sees(axis int) bool { return p.Near[axis] != 0 }

// Front is where on the axis the box has the face that is turned to the viewer.
func (p *Projection) Front(b *Box, axis int) float64 {
	if p.Near[axis] > 0 {
		return b.Max[axis]
	}
	return b.Min[axis]
}

// Face is the picture of the box's front face across an axis.
func (p *Projection) Face(b *Box, axis int) Quad {
	u, v := (axis+1)%3, (axis+2)%3
	corner := p.Along(axis).Mul(p.Front(b, axis)).Add(p.Along(u).Mul(b.Min[u])).Add(p.Along(v).Mul(b.Min[v]))
	return Quad{corner, p.Along(u).Mul(b.Max[u] - b.Min[u]), p.Along(v).Mul(b.Max[v] - b.Min[v])}
}

// Faces counts the front faces that meet at an edge, given as for Box.Edge:
// 0 at the back, 1 on the outline, 2 in front.
func (p *Projection) Faces(axis, which int) int {
	n := 0
	for bit := range 2 {
		if other := (axis + 1 + bit) % 3; p.Sees(other) && (p.Near[other] > 0) == (which>>bit&1 == 1) {
			n++
		}
	}
	return n
}

// Borders reports whether an edge, given as for Box.Edge, borders one of the
// chosen front faces.
func (p *Projection) Borders(axis, which int, faces *[3]bool) bool {
	u, v := uint(axis+1)%3, uint(axis+2)%3
	return faces[u] && (p.Near[u] > 0) == (which&1 != 0) || faces[v] && (p.Near[v] > 0) == (which&2 != 0)
}

// Reach returns the least and the most that a box reaches in a direction.
func Reach(b *Box, direction *Vec) (low, high float64) {
	for d := range direction {
		from, to := b.Min[d]*direction[d], b.Max[d]*direction[d]
		if direction[d] < 0 {
			from, to = to, from
		}
		low, high = low+from, high+to
	}
	return low, high
}

// Bounds is the rectangle around the picture of a box.
func (p *Projection) Bounds(b *Box) (r Rect) {
	r.Min.X, r.Max.X = Reach(b, &p.Right)
	r.Min.Y, r.Max.Y = Reach(b, &p.Down)
	return r
}

// A Band is the points whose scalar product with Normal is from Low to High.
type Band struct {
	Normal    Point
	Low, High float64
}

// An Outline is the picture of a box: a hexagon, common to three bands. The zero
// Outline is empty.
type Outline struct {
	Bands  [3]Band
	Bounds Rect
}

// Outline returns the picture of a box.
func (p *Projection) Outline(b *Box) Outline {
	o := Outline{Bounds: p.Bounds(b)}
	for axis := range o.Bands {
		along := p.Along(axis)
		if along.Length() == 0 {
			along = p.Along((axis + 1) % 3)
		}
		normal := Point{-along.Y, along.X}.Mul(1 / along.Length())
		low, high := Reach(b, new(p.Lift(normal)))
		o.Bands[axis] = Band{normal, low, high}
	}
	return o
}

// Holds reports whether the point is in the outline.
func (o *Outline) Holds(at Point) bool { return o.Meets(Rect{at, at}) }

// Meets reports whether some of the rectangle is in the outline.
func (o *Outline) Meets(r Rect) bool {
	if o.Bounds.Empty() || !o.Bounds.Overlaps(r) {
		return false
	}
	middle, half := r.Middle(), r.Size().Mul(0.5)
	for _, band := range o.Bands {
		reach := math.Abs(band.Normal.X)*half.X + math.Abs(band.Normal.Y)*half.Y
		if v := band.Normal.Dot(middle); v+reach < band.Low || v-reach > band.High {
			return false
		}
	}
	return true
}

// Shade gives a colour as it looks on a front face across the axis. The light
// comes from above the viewer's left shoulder, and leaves a face that is seen
// squarely as it is.
func (p *Projection) Shade(c color.NRGBA, axis int) color.NRGBA {
	side := math.Copysign(1, p.Near[axis])
	light := 0.8 + side*(0.2*p.Near[axis]-0.22*p.Down[axis]-0.09*p.Right[axis])
	lit := func(v uint8) uint8 { return uint8(min(int(float64(v)*light+0.5), 255)) }
	return color.NRGBA{lit(c.R), lit(c.G), lit(c.B), c.A}
}
