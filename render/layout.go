package render

import (
	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/solver"
)

// shrunk takes margins off a rectangle, but leaves at least a quarter of it.
func shrunk(r scene.Rect, left, top, right, bottom float64) scene.Rect {
	size := r.Size()
	kx, ky := min(1, 0.75*size.X/max(left+right, 1)), min(1, 0.75*size.Y/max(top+bottom, 1))
	return scene.Rect{
		Min: r.Min.Add(scene.Point{X: left * kx, Y: top * ky}),
		Max: r.Max.Sub(scene.Point{X: right * kx, Y: bottom * ky}),
	}
}

// fittedProjection is the one in which a container is to fill its room.
func (c *composer) fittedProjection() scene.Projection {
	if c.flat() {
		return scene.Flat
	}
	return c.view.Camera.fitted.projection()
}

// scaleToFit is the factor that makes a box with the given sides just fit a size.
func scaleToFit(p *scene.Projection, sides scene.Vec, size scene.Point) float64 {
	needs := p.Bounds(&scene.Box{Max: sides}).Size()
	return min(size.X/needs.X, size.Y/needs.Y)
}

// centred returns a box with the given sides whose middle is drawn at a point.
// A flat box is given a thickness.
func centred(p *scene.Projection, sides scene.Vec, at scene.Point) scene.Box {
	if sides[2] == 0 {
		sides[2] = 1
	}
	return scene.Box{Max: sides}.Move(p.Lift(at).Add(sides.Mul(-0.5)))
}

// fitContainer returns the container in play as a box of the world.
func (c *composer) fitContainer(size solver.Vector, captioned bool) scene.Box {
	p, sides := c.fittedProjection(), c.section.proportions(size)
	area := c.area
	if captioned {
		area = shrunk(area, 0, 18*c.dp, 0, 0)
	}
	room := c.withoutAxes(area, size, &p)
	scale, middle := scaleToFit(&p, sides, room.Size()), room.Middle()
	if c.reserveTray() {
		scale, middle = c.clearOfTray(&p, sides, room)
	}
	return centred(&c.scene.Projection, sides.Mul(scale*c.lens.zoom), c.lens.point(middle))
}

// clearOfTray fits a box into a room beside the tray: as large as can be, and
// then as near the middle as can be.
func (c *composer) clearOfTray(p *scene.Projection, sides scene.Vec, room scene.Rect) (scale float64, middle scene.Point) {
	full, shape := scaleToFit(p, sides, room.Size()), p.Bounds(&scene.Box{Max: sides}).Size()
	isClear := func(scale float64, middle scene.Point) bool {
		return !c.meetsTray(p, new(centred(p, sides.Mul(scale), middle)))
	}
	inCorner := func(scale float64) scene.Point { return room.Max.Sub(shape.Mul(scale / 2)) }
	scale = farthest(full/2, full, func(scale float64) bool { return isClear(scale, inCorner(scale)) })
	middle = inCorner(scale)
	middle.X = farthest(middle.X, room.Middle().X, func(x float64) bool { return isClear(scale, scene.Point{X: x, Y: middle.Y}) })
	middle.Y = farthest(middle.Y, room.Middle().Y, func(y float64) bool { return isClear(scale, scene.Point{X: middle.X, Y: y}) })
	return scale, middle
}

// farthest finds by halving how far from start towards goal a condition holds.
func farthest(start, goal float64, holds func(float64) bool) float64 {
	if holds(goal) {
		return goal
	}
	for range 12 {
		if middle := (start + goal) / 2; holds(middle) {
			start = middle
		} else {
			goal = middle
		}
	}
	return start
}

// withoutAxes takes the room for the labels of the axes off a rectangle.
func (c *composer) withoutAxes(r scene.Rect, size solver.Vector, p *scene.Projection) scene.Rect {
	if !c.shows(LayerContainer) {
		return shrunk(r, 14*c.dp, 14*c.dp, 14*c.dp, 14*c.dp)
	}
	widest := 0.0
	for _, d := range c.section.axes {
		if d >= 0 {
			widest = max(widest, typeface.Width(size[d].String(), tickSize, false))
		}
	}
	side := (widest + 26) * c.dp
	if c.flat() || !p.Sees(0) || !p.Sees(1) {
		return shrunk(r, side+12*c.dp, 24*c.dp, max(24, widest/2+8)*c.dp, 52*c.dp)
	}
	return shrunk(r, side-8*c.dp, 20*c.dp, side+12*c.dp, 38*c.dp)
}
