package render

import (
	"slices"

	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/solver"
)

func (c *composer) currentCheck() (solver.Check, bool) {
	if c.step.Phase != solver.Try || len(c.step.Checks) == 0 {
		return solver.Check{}, false
	}
	return c.step.Checks[len(c.step.Checks)-1], true
}

// addTry adds the current item at the candidate where it is being tried.
func (c *composer) addTry() {
	check, trying := c.currentCheck()
	if !trying || !c.shows(LayerTries) {
		return
	}
	k := len(c.step.Checks) - 1
	at, item := triedAt(c.step, k), c.step.Entry.Item
	box := c.play.box(at, c.step.Size)
	c.keepClear(c.play.point(c.step.Candidates[k].Position))
	width := 2.0
	if c.isPointed(Target{Kind: CurrentTarget}) {
		width = 3
	}
	switch {
	case !c.shows(LayerItems) || !c.play.cuts(at, c.step.Size):
		c.outline(box, c.dashed(c.theme.accent, 1.5), 0.5)
	case check.Verdict == solver.Fits:
		box = c.settling(box, true)
		c.addPreview(box, owner{Target{Kind: CurrentTarget}, item}, c.pen(c.theme.accent, width))
	default:
		moving := box
		if k > 0 {
			moving = box.Towards(c.play.box(triedAt(c.step, k-1), c.step.Size), c.rewind)
		}
		c.glass(moving, c.itemColor(item), 0.6, 0.7)
		c.outline(moving, c.pen(c.theme.accent, width-0.5), 0.7)
		c.addFault(check, at, box)
		box = moving
	}
	c.frame.ghost, c.frame.hasGhost = box, true
}

// addPreview adds an item that is not placed, and can be made out even behind others.
func (c *composer) addPreview(box scene.Box, o owner, pen scene.Pen) {
	if c.flat() {
		box = box.Move(scene.Vec{0, 0, 1})
	}
	fill := c.itemColor(o.item)
	c.addSolid(box, fill, o)
	if c.scene.Unpainted {
		c.glass(box, fill, 0.8, 1)
	} else {
		c.glass(box, fill, 1, 0.45)
	}
	c.edges(box, pen, 0.6, 0)
}

// addFault marks the part of the tried item that is at fault, once it has arrived.
func (c *composer) addFault(check solver.Check, at solver.Vector, box scene.Box) {
	reason := ""
	switch check.Verdict {
	case solver.TooSmall, solver.HitsWall:
		box, reason = c.excess(check, at, box)
	case solver.HitsItem:
		hit := c.step.Placements[check.Hit]
		other := c.play.box(hit.Position, hit.Size)
		for w := range 3 { // the overlap, or the gap that is too narrow
			low, high := max(box.Min[w], other.Min[w]), min(box.Max[w], other.Max[w])
			box.Min[w], box.Max[w] = min(low, high), max(low, high)
		}
		reason = c.view.Language.T("render.hits", letterOf(hit.Item))
	case solver.NoSpot:
		reason = c.view.Language.T("render.no-spot")
	case solver.Overweight:
		reason = c.view.Language.T("render.too-heavy")
	case solver.Unsupported:
		up := min(len(at), 3) - 1
		box.Max[up] = min(box.Max[up], box.Min[up]+4*c.dp)
		reason = c.view.Language.T("render.no-support")
	}
	c.glass(box, c.theme.bad, 0.6*(1-c.rewind), 0.85)
	c.outline(box, c.pen(scene.Fade(c.theme.bad, 1-c.rewind), 1.8), 0.85)
	if c.rewind < 0.3 {
		c.label(reason, box, c.theme.bad)
	}
}

// excess cuts the item's box down to what sticks out along the failing axis,
// if that axis is shown, and gives the comparison that fails.
func (c *composer) excess(check solver.Check, at solver.Vector, box scene.Box) (scene.Box, string) {
	d, regions := check.Axis, c.step.Candidates[len(c.step.Checks)-1].Regions
	end := c.problem().Containers[c.step.Slot.Type].Size[d]
	if check.Verdict == solver.TooSmall {
		if check.Region < 0 || check.Region >= len(regions) {
			return box, ""
		}
		end = regions[check.Region].Position[d] + regions[check.Region].Size[d]
	}
	if w := slices.Index(c.section.axes[:], d); w >= 0 {
		box.Min[w] = min(c.play.room.Min[w]+float64(end)*c.play.scale[w], box.Max[w])
	}
	return box, c.axisName(d) + ": " + c.step.Size[d].String() + " > " + (end - at[d]).String()
}

// addMissed adds the place where an item that stays out would have fitted.
func (c *composer) addMissed() {
	missed := c.step.Missed
	if missed == nil || missed.Container != c.step.Container || !c.shows(LayerTries) {
		return
	}
	box := c.play.box(missed.Position, missed.Size)
	c.glass(box, c.itemColor(missed.Item), 0.5*(1-c.rewind), 0.7)
	c.outline(box, c.dashed(c.theme.bad, 2), 0.8)
	c.label(c.view.Language.T("render.missed", letterOf(missed.Item)), box, c.theme.bad)
}

// addTray adds the current item beside the container, while it is nowhere in it.
// It is drawn to scale unless it is too large for that.
func (c *composer) addTray() {
	phase := c.step.Phase
	waits := phase == solver.Take || phase == solver.Skip || phase == solver.Try && !c.shows(LayerTries)
	if !waits || c.tray == (scene.Rect{}) || c.step.Size == nil {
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
