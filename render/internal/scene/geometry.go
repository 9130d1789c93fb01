package scene

import "math"

// A Point is a place in the picture, in pixels from its top left corner.
type Point struct{ X, Y float64 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Mul returns p times k.
func (p Point) Mul(k float64) Point { return Point{p.X * k, p.Y * k} }

// Dot returns the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross returns the signed area of the parallelogram of p and q.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Length is the distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.Dot(p)) }

// Towards returns the point that is the share t of the way from p to q.
func (p Point) Towards(q Point, t float64) Point { return p.Add(q.Sub(p).Mul(t)) }

// A Rect is an upright rectangle in the picture.
type Rect struct{ Min, Max Point }

// Around returns the rectangle with the given middle, width and height.
func Around(middle Point, width, height float64) Rect {
	half := Point{width / 2, height / 2}
	return Rect{middle.Sub(half), middle.Add(half)}
}

// Size is the width and the height.
func (r Rect) Size() Point { return r.Max.Sub(r.Min) }

// Empty reports whether it is the zero Rect, which stands for none.
func (r Rect) Empty() bool { return r == Rect{} }

// Middle is the centre.
func (r Rect) Middle() Point { return r.Min.Towards(r.Max, 0.5) }

// Grow moves every side outwards.
func (r Rect) Grow(by float64) Rect { return Rect{r.Min.Sub(Point{by, by}), r.Max.Add(Point{by, by})} }

// Overlaps reports whether the rectangles share more than a border.
func (r Rect) Overlaps(s Rect) bool {
	return r.Min.X < s.Max.X && s.Min.X < r.Max.X && r.Min.Y < s.Max.Y && s.Min.Y < r.Max.Y
}

// Holds reports whether p is inside or on the border.
func (r Rect) Holds(p Point) bool {
	return r.Min.X <= p.X && p.X <= r.Max.X && r.Min.Y <= p.Y && p.Y <= r.Max.Y
}

// Contains reports whether all of s is inside or on the border.
func (r Rect) Contains(s Rect) bool { return r.Holds(s.Min) && r.Holds(s.Max) }

// Clamp returns the point of the rectangle that is nearest to p.
func (r Rect) Clamp(p Point) Point {
	return Point{max(min(p.X, r.Max.X), r.Min.X), max(min(p.Y, r.Max.Y), r.Min.Y)}
}

// A Span is a stretch of a segment, whose start is 0 and whose end is 1.
type Span struct{ From, To float64 }

// Within narrows the span to where a value, which runs evenly from start to
// end along the segment, is between low and high. It may come out empty.
func (s Span) Within(start, end, low, high float64) Span {
	if math.Abs(end-start) < 1e-9 {
		if start < low || start > high {
			return Span{}
		}
		return s
	}
	a, b := (low-start)/(end-start), (high-start)/(end-start)
	return Span{max(s.From, min(a, b)), min(s.To, max(a, b))}
}

// Empty reports whether the span has no length.
func (s Span) Empty() bool { return s.From >= s.To }

// Clip returns the part of the segment from a to b that is in the rectangle.
func (r Rect) Clip(a, b Point) Span {
	return Span{0, 1}.Within(a.X, b.X, r.Min.X, r.Max.X).Within(a.Y, b.Y, r.Min.Y, r.Max.Y)
}

// A Quad is a parallelogram in the picture: a corner and the two sides from it.
type Quad struct{ Corner, U, V Point }

// Corners lists the four corners in turn.
func (q Quad) Corners() [4]Point {
	return [4]Point{q.Corner, q.Corner.Add(q.U), q.Corner.Add(q.U).Add(q.V), q.Corner.Add(q.V)}
}

// Middle is the centre.
func (q Quad) Middle() Point { return q.Corner.Add(q.U.Add(q.V).Mul(0.5)) }

// Area is in square pixels.
func (q Quad) Area() float64 { return math.Abs(q.U.Cross(q.V)) }

// A Vec is a place in the world, whose axes are the container's and whose unit
// is the pixel.
type Vec [3]float64

// Add returns v + w.
func (v Vec) Add(w Vec) Vec { return Vec{v[0] + w[0], v[1] + w[1], v[2] + w[2]} }

// Mul returns v times k.
func (v Vec) Mul(k float64) Vec { return Vec{v[0] * k, v[1] * k, v[2] * k} }

// Towards returns the place that is the share t of the way from v to w.
func (v Vec) Towards(w Vec, t float64) Vec { return v.Add(w.Add(v.Mul(-1)).Mul(t)) }

// A Box has its edges along the axes of the world.
type Box struct{ Min, Max Vec }

// Middle is the centre.
func (b Box) Middle() Vec { return b.Min.Towards(b.Max, 0.5) }

// Move shifts the box.
func (b Box) Move(by Vec) Box { return Box{b.Min.Add(by), b.Max.Add(by)} }

// Towards returns the box that is the share t of the way from b to c.
func (b Box) Towards(c Box, t float64) Box {
	return Box{b.Min.Towards(c.Min, t), b.Max.Towards(c.Max, t)}
}

// Edge returns the ends of one of the four edges along an axis. Bit 0 of which
// chooses the high side of the next axis, and bit 1 that of the one after it.
func (b Box) Edge(axis, which int) (from, to Vec) {
	from = b.Min
	for bit := range 2 {
		if other := (axis + 1 + bit) % 3; which>>bit&1 == 1 {
			from[other] = b.Max[other]
		}
	}
	to = from
	to[axis] = b.Max[axis]
	return from, to
}
