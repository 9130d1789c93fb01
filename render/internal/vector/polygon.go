package vector

import (
	"math"

	"orthopack/render/internal/scene"
)

// A Polygon is convex, with its corners in turn.
type Polygon []scene.Point

// sliver is the area, in square pixels, below which a piece is left out.
const sliver = 0.01

func (p Polygon) area() float64 {
	sum := 0.0
	for i := 2; i < len(p); i++ {
		sum += p[i-1].Sub(p[0]).Cross(p[i].Sub(p[0]))
	}
	return math.Abs(sum) / 2
}

func (p Polygon) bounds() scene.Rect {
	r := scene.Rect{Min: p[0], Max: p[0]}
	for _, q := range p[1:] {
		r.Min, r.Max = scene.Point{X: min(r.Min.X, q.X), Y: min(r.Min.Y, q.Y)}, scene.Point{X: max(r.Max.X, q.X), Y: max(r.Max.Y, q.Y)}
	}
	return r
}

// split divides a polygon into the points whose scalar product with the normal
// is below the limit, and the rest. Either part may be nil.
func (p Polygon) split(normal scene.Point, limit float64) (below, above Polygon) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, q := range p {
		low, high = min(low, q.Dot(normal)), max(high, q.Dot(normal))
	}
	if high <= limit+scene.Touch {
		return p, nil
	}
	if low >= limit-scene.Touch {
		return nil, p
	}
	for i, q := range p {
		next := p[(i+1)%len(p)]
		here, there := q.Dot(normal)-limit, next.Dot(normal)-limit
		if here <= 0 {
			below = append(below, q)
		}
		if here >= 0 {
			above = append(above, q)
		}
		if here*there < 0 {
			crossing := q.Towards(next, here/(here-there))
			below, above = append(below, crossing), append(above, crossing)
		}
	}
	return below, above
}

// cut returns the part of the polygon that is in all the bands, or nil, and
// appends the other parts to outside.
func (p Polygon) cut(bands []scene.Band, outside []Polygon) (inside Polygon, _ []Polygon) {
	before, inside := len(outside), p
	for _, band := range bands {
		var under, over Polygon
		under, inside = inside.split(band.Normal, band.Low)
		inside, over = inside.split(band.Normal, band.High)
		if inside.area() < sliver {
			return nil, append(outside[:before], p)
		}
		for _, piece := range [...]Polygon{under, over} {
			if piece.area() >= sliver {
				outside = append(outside, piece)
			}
		}
	}
	return inside, outside
}

// clipped is the part of a quad that is in a rectangle, or nil.
func clipped(q scene.Quad, r scene.Rect) Polygon {
	corners := q.Corners()
	inside, _ := Polygon(corners[:]).cut([]scene.Band{
		{Normal: scene.Point{X: 1}, Low: r.Min.X, High: r.Max.X},
		{Normal: scene.Point{Y: 1}, Low: r.Min.Y, High: r.Max.Y},
	}, nil)
	return inside
}
