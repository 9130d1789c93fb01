package render

import (
	"math"

	"orthopack/assets/text"
	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/solver"
)

const tickSize = 11 // dp

// ticks lists the round values on an axis of the world that may be in the picture.
func (c *composer) ticks(s *space, w int) []solver.Decimal {
	const mostTicks = 200
	p, length := &c.scene.Projection, s.size[s.axes[w]]
	along := p.Along(w)
	perDecimal := along.Length() * s.scale[w]
	if perDecimal*float64(length) < 20*c.dp {
		return nil
	}
	level := math.Abs(along.X) / along.Length()
	step := roundStep((38 + level*(typeface.Width(length.String(), tickSize, false)+2)) * c.dp / perDecimal)
	if length%solver.One == 0 && length > 2*solver.One && c.lens.zoom < 2 {
		step = max(step, solver.One)
	}
	first, last := solver.Decimal(0), length
	if length/step > mostTicks {
		start := p.Point(s.room.Min)
		middle := c.area.Middle().Sub(start).Dot(along) / along.Length() / perDecimal
		first = max(solver.Decimal(min(middle, float64(length)))/step-mostTicks/2, 0) * step
		last = min(first+mostTicks*step, length)
	}
	var ticks []solver.Decimal
	for tick := first; tick <= last; tick += step {
		ticks = append(ticks, tick)
	}
	return ticks
}

// A ruler is the edge of a container along which an axis is labelled.
type ruler struct {
	axis     int // of the world
	from, to scene.Point
	out      scene.Point // away from the container, of length 1
}

// ruler chooses the lowest edge along an axis, or for an upright one the
// rightmost in a slanting view and the leftmost in a square one.
func (c *composer) ruler(s *space, w int) (ruler, bool) {
	p := &c.scene.Projection
	along := p.Along(w)
	if s.axes[w] < 0 || along.Length()*(s.room.Max[w]-s.room.Min[w]) < 20*c.dp {
		return ruler{}, false
	}
	r := ruler{axis: w, out: scene.Point{X: -along.Y, Y: along.X}.Mul(1 / along.Length())}
	upright, slanting := math.Abs(r.out.Y) < 1e-6, p.Sees(0) && p.Sees(1)
	if upright && (r.out.X > 0) != slanting || !upright && r.out.Y < 0 {
		r.out = r.out.Mul(-1)
	}
	farthest := math.Inf(-1)
	for which := range 4 {
		from, to := s.room.Edge(w, which)
		if reach := p.Point(from).Dot(r.out); reach > farthest {
			farthest, r.from, r.to = reach, p.Point(from), p.Point(to)
		}
	}
	return r, true
}

// addAxes labels the axes: first their ends, then their names, then what
// ticks there is room for.
func (c *composer) addAxes(s *space) {
	var rulers []ruler
	for w := range 3 {
		if r, ok := c.ruler(s, w); ok {
			rulers = append(rulers, r)
		}
	}
	for _, r := range rulers {
		if d := s.axes[r.axis]; c.problem().Containers[c.step.Slot.Type].Size[d] != solver.Open {
			c.addTick(s, r, s.size[d])
		}
	}
	for _, r := range rulers {
		c.addAxisName(s, r)
	}
	for i, r := range rulers {
		for _, tick := range c.ticks(s, r.axis) {
			if tick < s.size[s.axes[r.axis]] && (tick > 0 || i == 0 || c.flat() || i == 1 && c.scene.Projection.Near[1] > 0) {
				c.addTick(s, r, tick)
			}
		}
	}
}

// beside returns the middle of a label of the given size, in dp, that stands off
// a point of the ruler. In a flat picture it stays in sight when the edge does not.
func (c *composer) beside(r ruler, at scene.Point, width, height, gap, keep float64) scene.Point {
	reach := (math.Abs(r.out.X)*width + math.Abs(r.out.Y)*height) / 2
	middle := at.Add(r.out.Mul((gap + reach) * c.dp))
	if c.flat() && r.axis == 0 {
		middle.Y = min(middle.Y, c.area.Max.Y-(keep+reach)*c.dp)
	} else if c.flat() {
		middle.X = max(middle.X, c.area.Min.X+(keep+reach)*c.dp)
	}
	return middle
}

// addTick labels a value. The end of an axis may give way a little to that of another.
func (c *composer) addTick(s *space, r ruler, value solver.Decimal) {
	label, length := value.String(), s.size[s.axes[r.axis]]
	at := r.from.Towards(r.to, float64(value)/float64(length))
	for _, back := range [...]float64{0, 5, 10} {
		from := at.Towards(r.from, back*c.dp/r.to.Sub(r.from).Length())
		if c.note(label, c.beside(r, from, typeface.Width(label, tickSize, false), tickSize, 8, 6), tickSize, false) {
			c.scene.Back = append(c.scene.Back, scene.Shape{Kind: scene.Rule, A: at, B: at.Add(r.out.Mul(4 * c.dp)), Pen: c.pen(c.theme.frame, 1)})
			return
		}
		if value != length || c.flat() {
			return
		}
	}
}

func (c *composer) addAxisName(s *space, r ruler) {
	d, l := s.axes[r.axis], c.view.Language
	names := []string{c.axisName(d)}
	if order := c.step.AxisOrder; len(order) > 1 && order[0] == d+1 && !c.step.Replayed && math.Abs(r.out.Y) > 0.5 {
		names = []string{l.T("render.filled-first", text.Str(names[0])), names[0]}
	}
	ticks := math.Abs(r.out.X)*typeface.Width(s.size[d].String(), tickSize, false) + math.Abs(r.out.Y)*tickSize
	for _, name := range names {
		at := c.beside(r, r.from.Towards(r.to, 0.5), typeface.Width(name, 12, true), 12, ticks+17, -100)
		if c.note(name, at, 12, true) {
			return
		}
	}
}
