package render

import (
	"image/color"
	"math"

	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// addItems adds the placements of the containers that have a space.
func (c *composer) addItems(spaceOf func(container int) *space) {
	if !c.shows(LayerItems) {
		return
	}
	placements := c.step.Placements
	marked, isMarked := c.pointed(ItemTarget, len(c.problem().Items))
	for i := range placements {
		p := &placements[i]
		s := spaceOf(p.Container)
		if s == nil || !s.cuts(p.Position, p.Size) {
			continue
		}
		box, fill := s.box(p.Position, p.Size), c.itemColor(p.Item)
		switch {
		case isMarked && p.Item != marked:
			fill = scene.Mix(fill, c.scene.Background, 0.55)
		case i < c.figure.fresh:
			fill = scene.Mix(fill, c.theme.grid, 0.86)
		}
		if i == len(placements)-1 && c.step.Phase == solver.Attach && !c.view.Overview {
			box = c.settling(box, c.step.Replayed)
		}
		c.addSolid(box, fill, owner{Target{PlacementTarget, i}, p.Item})
	}
	if c.scene.Unpainted {
		c.addItemsOfGlass()
	}
}

// settling lifts an item that is still on its way down, from far if it arrives
// only now. In a flat picture it passes in front of the others.
func (c *composer) settling(box scene.Box, arriving bool) scene.Box {
	lift := 7 * c.dp * c.rewind
	if arriving {
		lift *= 9
	}
	if c.flat() {
		return box.Move(scene.Vec{0, lift, lift})
	}
	return box.Move(scene.Vec{0, 0, lift})
}

// addSolid adds an item, with edges that fade as it gets small in the picture.
func (c *composer) addSolid(box scene.Box, fill color.NRGBA, o owner) {
	strength := 0.62
	if side := c.meanSide(&box); side < 24 {
		strength = 0.22 + 0.4*side/24
	}
	if o.target.Kind == PlacementTarget && o.target.Index < c.figure.fresh {
		strength /= 2
	}
	c.scene.Solids = append(c.scene.Solids, scene.Solid{Box: box, Fill: fill, Edge: scene.Mix(fill, itemInk, strength)})
	c.frame.owners = append(c.frame.owners, o)
}

// meanSide is of the first two sides of a box, in dp.
func (c *composer) meanSide(box *scene.Box) float64 {
	return (box.Max[0] - box.Min[0] + box.Max[1] - box.Min[1]) / (2 * c.dp)
}

// addItemsOfGlass draws the solids so far as glass. Of many, those that others
// would hide are thinner and have no edges, or the pile would be a grey fog.
func (c *composer) addItemsOfGlass() {
	const few = 200
	solids := c.scene.Solids
	opacity, edge, back, crowded := 0.3, 0.75, 0.4, len(solids) > few && !c.flat()
	if c.flat() {
		opacity = 0.4
	} else if crowded {
		opacity, edge, back = 0.16, 0.4, 0
		c.surveyor.Survey(&c.scene, &c.frame.sight)
	}
	inner := 0.8 / math.Cbrt(float64(len(solids)))
	for _, i := range c.surveyor.FarthestFirst(&c.scene) {
		s := &solids[i]
		if crowded && !c.frame.sight.Shows(int(i)) {
			c.glass(s.Box, s.Fill, inner, 1)
			continue
		}
		c.glass(s.Box, s.Fill, opacity, 1)
		c.edges(s.Box, c.pen(scene.Fade(scene.Mix(s.Fill, c.theme.ink, 0.45), edge), 1), 1, back)
	}
}

// addHighlights outlines the items that are hovered, selected, hit or just placed.
func (c *composer) addHighlights() {
	const mostOutlines = 400
	check, trying := c.currentCheck()
	hit, latest := -1, -1
	if trying && check.Verdict == solver.HitsItem && c.shows(LayerTries) {
		hit = check.Hit
	}
	if isPlaced(c.step) {
		latest = len(c.step.Placements) - 1
	}
	copies := 0
	for i, o := range c.frame.owners {
		if o.target.Kind != PlacementTarget {
			continue
		}
		box := c.scene.Solids[i].Box
		if o.target.Index == latest {
			c.focus = c.scene.Projection.Outline(&box)
		}
		switch {
		case o.target.Index == hit:
			c.glass(box, c.theme.bad, 0.22, 0.6)
			c.edges(box, c.pen(c.theme.bad, 2), 0.5, 0)
		case c.isPointed(o.target):
			c.glass(box, lightTheme.paper, 0.2, 1)
			c.edges(box, c.pen(c.theme.accent, 2.5), 0.55, 0)
		case o.target.Index == latest:
			if c.step.Phase == solver.Attach {
				c.showThrough(&c.scene.Solids[i], 0.3+0.4*c.rewind)
			}
			c.edges(box, c.pen(c.theme.accent, 2), 0.45, 0)
		case copies < mostOutlines && c.isPointed(Target{ItemTarget, o.item}):
			copies++
			c.edges(box, c.pen(c.theme.accent, 1.5), 0.25, 0)
		}
	}
}

// addBounds adds the box V* around the items of the container in play.
func (c *composer) addBounds() {
	if !c.shows(LayerBounds) {
		return
	}
	var low, high solver.Vector
	for i := range c.step.Placements {
		p := &c.step.Placements[i]
		if p.Container != c.step.Container {
			continue
		}
		if low == nil {
			low, high = append(low, p.Position...), append(high, p.Position...)
		}
		for d := range low {
			low[d], high[d] = min(low[d], p.Position[d]), max(high[d], p.Position[d]+p.Size[d])
		}
	}
	if low == nil {
		return
	}
	for d := range high {
		high[d] -= low[d]
	}
	box := c.play.box(low, high)
	c.outline(box, c.dashed(c.theme.ink, 1.5), 0.3)
	c.label("V* = "+sizeText(high), scene.Box{Min: box.Max, Max: box.Max}, c.theme.ink)
}
