package render

import (
	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/solver"
)

// reserveTray sets the place where the current item waits, if one is needed.
func (c *composer) reserveTray() bool {
	if !c.shows(LayerItems) || c.figure.trayless || c.figure.still && !c.waits() {
		return false
	}
	size := c.area.Size()
	side := min(104*c.dp, 0.15*min(size.X, size.Y))
	if side < 44*c.dp {
		return false
	}
	corner := c.area.Min.Add(scene.Point{X: 12, Y: 12}.Mul(c.dp))
	c.tray = scene.Rect{Min: corner, Max: corner.Add(scene.Point{X: side * 1.1, Y: side})}
	if c.section.axes[1] < 0 {
		c.tray.Max = corner.Add(scene.Point{X: size.X / 2, Y: 56 * c.dp})
	}
	if c.waits() {
		c.taken = append(c.taken, c.tray)
	}
	return true
}

// meetsTray reports whether a box, with room for its labels, reaches the tray.
func (c *composer) meetsTray(p *scene.Projection, box *scene.Box) bool {
	reach := scene.Point{X: 8 * c.dp, Y: 8 * c.dp}
	if !p.Sees(0) || !p.Sees(1) {
		reach.X = 34 * c.dp
	}
	return new(p.Outline(box)).Meets(scene.Rect{Min: c.tray.Min, Max: c.tray.Max.Add(reach)})
}

// addTray adds the current item beside the container, while it is nowhere in it.
// It is drawn to scale unless it is too large for that.
func (c *composer) addTray() {
	phase := c.step.Phase
	if !c.waits() || c.tray.Empty() {
		return
	}
	p, room := &c.scene.Projection, shrunk(c.tray, 6*c.dp, 6*c.dp, 6*c.dp, 24*c.dp)
	box := c.play.box(make(solver.Vector, len(c.step.Size)), c.step.Size)
	sides := box.Max.Add(box.Min.Mul(-1)).Mul(1 / c.lens.zoom)
	scale := min(1, scaleToFit(p, sides, room.Size()))
	if phase == solver.Take {
		scale *= 1 - 0.4*c.rewind
	}
	label, colour := sizeText(c.step.Size), c.theme.accent
	if phase == solver.Skip {
		label, colour = c.view.Language.T("render.stays-out"), c.theme.bad
	}
	card := c.tray
	if c.section.axes[1] < 0 {
		card.Max.X = card.Min.X + max(sides[0]*scale+12*c.dp, 96*c.dp)
	} else if phase == solver.Skip { // a size may be cut short, but not the verdict
		card.Max.X = max(card.Max.X, card.Min.X+(typeface.Width(label, 9, true)+10)*c.dp)
	}
	border := c.pen(c.theme.grid, 1)
	if c.isPointed(Target{Kind: CurrentTarget}) {
		border = c.pen(c.theme.accent, 1.5)
	}
	c.front(plate(card.Grow(-0.5), 8*c.dp, c.theme.paper, border))
	middle := scene.Point{X: card.Middle().X, Y: room.Middle().Y}
	c.addSample(centred(p, sides.Mul(scale), middle), c.pen(colour, 1.5))
	size := min(11, max(8, (card.Size().X/c.dp-10)/typeface.Width(label, 1, true)))
	label = typeface.Shorten(label, card.Size().X-8*c.dp, size*c.dp, true)
	c.write(label, scene.Point{X: middle.X, Y: card.Max.Y - 12*c.dp}, size, colour, true)
	if phase == solver.Skip {
		c.badge(scene.Point{X: card.Max.X - 4*c.dp, Y: card.Min.Y + 4*c.dp}, Bad)
	}
	c.frame.tray = card
}

// addSample draws the current item in front of everything.
func (c *composer) addSample(box scene.Box, pen scene.Pen) {
	p, item := &c.scene.Projection, c.step.Entry.Item
	var faces []scene.Quad
	for w := range 3 {
		if p.Sees(w) {
			faces = append(faces, p.Face(&box, w))
			c.front(scene.Shape{Kind: scene.Patch, Quad: p.Face(&box, w), Fill: p.Shade(c.itemColor(item), w)})
		}
	}
	largest := faces[0]
	for _, face := range faces {
		corners := face.Corners()
		for i, corner := range corners {
			c.front(scene.Shape{Kind: scene.Rule, A: corner, B: corners[(i+1)%4], Pen: pen})
		}
		if face.Area() > largest.Area() {
			largest = face
		}
	}
	letter, at, ink := solver.ItemLetter(item), largest.Middle(), itemInk
	if largest.Area() < 14*c.dp*max(largest.U.Length(), largest.V.Length()) { // too narrow to write on
		at, ink = c.tray.Min.Add(scene.Point{X: 8 + typeface.Width(letter, 12, true)/2, Y: 13}.Mul(c.dp)), c.theme.ink
	}
	c.write(letter, at, 12, ink, true)
}
