package vector

import (
	"cmp"
	"math"
	"slices"

	"orthopack/render/internal/scene"
)

// Occluders finds what solids hide of faces and lines. Nothing is sorted by
// depth, so solids that hide each other in a cycle need no special care.
type occluders struct {
	view    *scene.Projection
	picture scene.Rect
	boxes   []*scene.Box
	bounds  []scene.Rect // by box

	side  int       // the grid over the picture has side × side cells
	cells [][]int32 // the boxes that reach into each
	asked []int     // by box, the last query that found it
	query int
}

func newOccluders(sc *scene.Scene, solids []int) *occluders {
	o := &occluders{view: &sc.Projection, picture: sc.Bounds(), side: int(math.Sqrt(float64(len(solids)))/2) + 1}
	o.cells, o.asked = make([][]int32, o.side*o.side), make([]int, len(solids))
	for i, solid := range solids {
		box := &sc.Solids[solid].Box
		o.boxes, o.bounds = append(o.boxes, box), append(o.bounds, o.view.Bounds(box))
		o.eachCell(o.bounds[i], func(cell *[]int32) { *cell = append(*cell, int32(i)) })
	}
	return o
}

func (o *occluders) eachCell(r scene.Rect, visit func(cell *[]int32)) {
	cell := func(x, size float64) int { return int(min(max(x/size*float64(o.side), 0), float64(o.side-1))) }
	size := o.picture.Size()
	for y := cell(r.Min.Y, size.Y); y <= cell(r.Max.Y, size.Y); y++ {
		for x := cell(r.Min.X, size.X); x <= cell(r.Max.X, size.X); x++ {
			visit(&o.cells[y*o.side+x])
		}
	}
}

// near calls visit once with each box whose picture may reach into a rectangle.
func (o *occluders) near(r scene.Rect, visit func(box scene.Box)) {
	o.query++
	o.eachCell(r, func(cell *[]int32) {
		for _, i := range *cell {
			if o.asked[i] != o.query && o.bounds[i].Overlaps(r) {
				o.asked[i] = o.query
				visit(*o.boxes[i])
			}
		}
	})
}

// face divides the front face of a box across an axis into what is seen and what
// is hidden: by the picture of whatever part of a solid is before its plane.
func (o *occluders) face(of *scene.Box, axis int) (seen, hidden []Polygon) {
	whole := clipped(o.view.Face(of, axis), o.picture)
	if whole == nil {
		return nil, nil
	}
	seen = []Polygon{whole}
	plane := o.view.Front(of, axis)
	var rest []Polygon
	o.near(whole.bounds(), func(box scene.Box) {
		if o.view.Near[axis] > 0 {
			box.Min[axis] = max(box.Min[axis], plane)
		} else {
			box.Max[axis] = min(box.Max[axis], plane)
		}
		if len(seen) == 0 || box.Max[axis]-box.Min[axis] < scene.Touch {
			return
		}
		outline := o.view.Outline(&box)
		rest = rest[:0]
		for _, piece := range seen {
			var covered Polygon
			if covered, rest = piece.cut(outline.Bands[:], rest); covered != nil {
				hidden = append(hidden, covered)
			}
		}
		seen, rest = rest, seen
	})
	return seen, hidden
}

// line divides the part of a line that is in the picture into what is seen and
// what is hidden.
func (o *occluders) line(from, to scene.Vec) (seen, hidden []Segment) {
	a, b := o.view.Point(from), o.view.Point(to)
	whole, length := o.picture.Clip(a, b), b.Sub(a).Length()
	add := func(list *[]Segment, start, end float64) {
		if (end-start)*length > 0.05 {
			*list = append(*list, Segment{a.Towards(b, start), a.Towards(b, end)})
		}
	}
	if whole.Empty() || length == 0 {
		return nil, nil
	}
	var shadows []scene.Span
	o.near(Polygon{a, b}.bounds().Grow(scene.Touch), func(box scene.Box) {
		if s := o.shadow(&box, from, to, whole); !s.Empty() {
			shadows = append(shadows, s)
		}
	})
	slices.SortFunc(shadows, func(s, t scene.Span) int { return cmp.Compare(s.From, t.From) })
	start, end := whole.From, whole.From // of the shadow in hand
	for _, s := range shadows {
		if (s.From-end)*length > 0.05 {
			add(&hidden, start, end)
			add(&seen, end, s.From)
			start = s.From
		}
		end = max(end, s.To)
	}
	add(&hidden, start, end)
	add(&seen, end, whole.To)
	return seen, hidden
}

// shadow narrows a span of a line along an axis to the points from which a ray
// to the viewer passes through the inside of a box.
func (o *occluders) shadow(box *scene.Box, from, to scene.Vec, span scene.Span) scene.Span {
	along, ray := 0, scene.Span{To: 1e15}
	for axis, step := range o.view.Near {
		if from[axis] != to[axis] {
			along = axis
			continue
		}
		ray = ray.Within(0, step, box.Min[axis]+scene.Touch-from[axis], box.Max[axis]-scene.Touch-from[axis])
	}
	if ray.Empty() {
		return scene.Span{}
	}
	first, last := ray.From*o.view.Near[along], ray.To*o.view.Near[along]
	return span.Within(from[along], to[along], box.Min[along]-max(first, last), box.Max[along]-min(first, last))
}
