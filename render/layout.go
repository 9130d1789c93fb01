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
	inner := func(r scene.Rect) scene.Rect { return c.withoutAxes(r, size, &p) }
	area := c.area
	if captioned {
		area = shrunk(area, 0, 22*c.dp, 0, 0)
	}
	room := inner(area)
	scale, middle := scaleToFit(&p, sides, room.Size()), room.Middle()
	if box := centred(&p, sides.Mul(scale), middle); c.reserveTray() && c.meetsTray(&p, &box) {
		beside := inner(shrunk(area, c.tray.Max.X-area.Min.X, 0, 0, 0))
		room = inner(shrunk(area, 0, c.tray.Max.Y-area.Min.Y, 0, 0))
		if scaleToFit(&p, sides, beside.Size()) > scaleToFit(&p, sides, room.Size()) {
			room = beside
		}
		scale = scaleToFit(&p, sides, room.Size())
		half := p.Bounds(&scene.Box{Max: sides.Mul(scale)}).Size().Mul(0.5)
		middle = scene.Rect{Min: room.Min.Add(half), Max: room.Max.Sub(half)}.Clamp(middle)
	}
	return centred(&c.scene.Projection, sides.Mul(scale*c.lens.zoom), c.lens.point(middle))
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

// reserveTray sets the place where the current item waits, if one is needed.
func (c *composer) reserveTray() bool {
	if !c.shows(LayerItems) || c.figure.still && c.step.Phase != solver.Take && c.step.Phase != solver.Skip {
		return false
	}
	size := c.area.Size()
	side := min(112*c.dp, 0.2*min(size.X, size.Y))
	if side < 44*c.dp {
		return false
	}
	corner := c.area.Min.Add(scene.Point{X: 12, Y: 12}.Mul(c.dp))
	c.tray = scene.Rect{Min: corner, Max: corner.Add(scene.Point{X: side * 1.15, Y: side})}
	if c.section.axes[1] < 0 {
		c.tray.Max = corner.Add(scene.Point{X: size.X / 2, Y: 56 * c.dp})
	}
	return true
}

// meetsTray reports whether a box, with room for its labels, reaches the tray.
func (c *composer) meetsTray(p *scene.Projection, box *scene.Box) bool {
	reach := scene.Point{X: 8 * c.dp, Y: 8 * c.dp}
	if !p.Sees(0) || !p.Sees(1) {
		reach.X = 48 * c.dp
	}
	tray := scene.Rect{Min: c.tray.Min, Max: c.tray.Max.Add(reach)}
	for _, band := range p.Outline(box) {
		rect := scene.Box{Min: scene.Vec{tray.Min.X, tray.Min.Y}, Max: scene.Vec{tray.Max.X, tray.Max.Y}}
		if low, high := scene.Reach(&rect, &scene.Vec{band.Normal.X, band.Normal.Y}); high < band.Low || low > band.High {
			return false
		}
	}
	return tray.Overlaps(p.Bounds(box))
}
