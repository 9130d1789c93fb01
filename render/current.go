package render

import (
	"slices"

	"orthopack/assets/text"
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

func (c *composer) currentCheck() (solver.Check, bool) {
	if c.step.Phase != solver.Try || len(c.step.Checks) == 0 {
		return solver.Check{}, false
	}
	return c.step.Checks[len(c.step.Checks)-1], true
}

// isTried reports whether the current item is to be shown at a candidate.
func (c *composer) isTried() bool {
	check, trying := c.currentCheck()
	return trying && check.Verdict != solver.NoSpot && c.shows(LayerTries)
}

// waits reports whether there is a current item that is nowhere in a container.
func (c *composer) waits() bool {
	return c.step.Size != nil && !isPlaced(c.step) && !c.isTried()
}

// setPlay sets the space of the container in play, and with it the outline of
// the tried item, which labels keep clear of.
func (c *composer) setPlay(s space) {
	c.play = s
	if c.isTried() {
		c.frame.ghost = c.scene.Projection.Outline(new(c.triedBox()))
	}
}

// triedBox is the tried item on its way: down to where it fits, or over from the
// candidate before.
func (c *composer) triedBox() scene.Box {
	k := len(c.step.Checks) - 1
	box := c.play.box(triedAt(c.step, k), c.step.Size)
	switch {
	case c.step.Checks[k].Verdict == solver.Fits:
		return c.settling(box, true)
	case k > 0:
		return box.Towards(c.play.box(triedAt(c.step, k-1), c.step.Size), c.rewind)
	}
	return box
}

// addTry adds the current item at the candidate where it is being tried.
func (c *composer) addTry() {
	check, trying := c.currentCheck()
	if !trying || !c.shows(LayerTries) {
		return
	}
	k := len(c.step.Checks) - 1
	at, item := triedAt(c.step, k), c.step.Entry.Item
	c.keepClear(c.play.point(c.step.Candidates[k].Position))
	if !c.isTried() {
		c.addNoSpot(at)
		return
	}
	box, width := c.triedBox(), 2.0
	if c.isPointed(Target{Kind: CurrentTarget}) {
		width = 3
	}
	switch {
	case !c.shows(LayerItems) || !c.play.cuts(at, c.step.Size):
		c.outline(box, c.dashed(c.theme.accent, 1.5), 0.5)
	case check.Verdict == solver.Fits:
		c.addPreview(box, owner{Target{Kind: CurrentTarget}, item}, c.pen(c.theme.accent, width))
	default:
		c.glass(box, c.itemColor(item), 0.8, 0.9)
		c.edges(box, c.pen(c.theme.accent, width-0.2), 0.85, 0)
		c.addFault(check, at, c.play.box(at, c.step.Size))
	}
	c.focus = c.frame.ghost
	c.sheltered = append(c.sheltered, scene.Around(c.inView(c.focus.Bounds).Middle(), 26*c.dp, 20*c.dp))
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
		c.glass(box, fill, 1, 0.78)
	}
	c.edges(box, pen, 0.7, 0)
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
	case solver.Overweight:
		reason = c.view.Language.T("render.too-heavy")
	case solver.Unsupported:
		up := min(len(at), 3) - 1
		box.Max[up] = min(box.Max[up], box.Min[up]+4*c.dp)
		reason = c.view.Language.T("render.no-support")
	}
	c.glass(box, faultColour, 0.78*(1-c.rewind), 1)
	c.edges(box, c.pen(scene.Fade(c.theme.bad, 1-c.rewind), 1.8), 0.9, 0)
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
	if missed == nil || !c.shows(LayerTries) {
		return
	}
	if missed.Container != c.step.Container {
		label := c.view.Language.T("render.missed-elsewhere", letterOf(missed.Item), text.Int(missed.Container+1))
		c.pills = append(c.pills, pill{text: label, colour: c.theme.bad, anchor: c.tray.Middle().Add(scene.Point{X: 200 * c.dp}), about: c.area})
		return
	}
	box := c.play.box(missed.Position, missed.Size)
	c.glass(box, c.itemColor(missed.Item), 0.5*(1-c.rewind), 0.7)
	c.outline(box, c.dashed(c.theme.bad, 2), 0.8)
	c.label(c.view.Language.T("render.missed", letterOf(missed.Item)), box, c.theme.bad)
}
