package render

import (
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// addMarkers adds either the markers that are hidden or the others.
func (c *composer) addMarkers(hidden bool) {
	for _, m := range c.frame.markers {
		if m.hidden == hidden {
			c.addMarker(m, c.nodeRadius)
		}
	}
}

// shelterNewNodes keeps pills off the new candidates, if they are few.
func (c *composer) shelterNewNodes() {
	const most = 24
	if !isPlaced(c.step) || !c.shows(LayerNodes) {
		return
	}
	for k := range c.step.Candidates {
		if candidate := &c.step.Candidates[k]; candidate.New && len(c.sheltered) < most {
			c.sheltered = append(c.sheltered, scene.Around(c.scene.Projection.Point(c.play.point(candidate.Position)), 12*c.dp, 12*c.dp))
		}
	}
}

// tried is how many candidates are to be shown as tried.
func (c *composer) tried() int {
	if !c.shows(LayerTries) {
		return 0
	}
	return len(c.step.Checks)
}

func (c *composer) addMarker(m marker, radius float64) {
	opacity := 1.0
	if m.hidden {
		opacity = 0.3
	}
	switch isNew := c.step.Candidates[m.index].New; {
	case m.index < c.tried():
		c.addTried(m, radius)
	case isNew:
		radius += 1.6
		if c.step.Phase == solver.Attach {
			radius *= 1 - c.rewind
		}
		opacity = (1 + opacity) / 2
		c.disc(m.at, radius, scene.Fade(c.theme.accent, opacity), c.pen(scene.Fade(c.theme.paper, opacity), 1.3))
	case m.hidden:
		c.disc(m.at, 0.8*radius, scene.Fade(lightTheme.paper, opacity), c.pen(scene.Fade(itemInk, opacity), 0.3*radius))
	default:
		c.disc(m.at, radius, lightTheme.paper, c.pen(itemInk, 0.38*radius))
	}
}

// addTried adds the cross of a candidate that has failed. The latest are red, and
// earlier ones fade to a small grey, so that a late check is not lost among them.
func (c *composer) addTried(m marker, radius float64) {
	const red, fading = 4, 5 // checks
	age := min(max(float64(c.tried()-1-m.index-red)/fading, 0), 1)
	if c.isPointed(Target{CandidateTarget, m.index}) {
		age = 0
	}
	radius *= 1 - 0.35*age
	colour := scene.Mix(lightTheme.bad, lightTheme.muted, age) // it lies on items, which are light in both themes
	switch {
	case m.hidden:
		colour = scene.Fade(colour, 0.6-0.3*age)
	case radius > 1.5:
		c.cross(m.at, radius, c.pen(scene.Fade(lightTheme.paper, 0.8-0.3*age), radius+0.6))
	}
	c.cross(m.at, radius, c.pen(colour, max(0.55*radius, 1)))
}

// addChangedNodes rings the nodes whose regions are being cut, in the bad
// colour where a retreat is lost, and lets those that are dropped fade.
func (c *composer) addChangedNodes() {
	const most = 60
	radius := c.nodeRadius
	if c.step.Phase != solver.Update || !c.shows(LayerNodes) {
		return
	}
	for _, change := range c.step.Changes[:min(len(c.step.Changes), most)] {
		at := c.scene.Projection.Point(c.play.point(change.Position))
		switch {
		case change.Kind == solver.Dropped:
			c.cross(at, radius, c.pen(scene.Fade(c.theme.ink, 0.45+0.55*c.rewind), 1.3))
		case change.Kind != solver.Cut || !c.shows(LayerRegion):
		case len(change.Lost) > 0 && c.step.Model == solver.Virtual:
			c.disc(at, radius+3, scene.Fade(c.theme.bad, 0.15), c.pen(c.theme.bad, 1.6))
		default:
			c.disc(at, radius+2.5, scene.Fade(c.theme.good, 0), c.pen(scene.Fade(c.theme.good, 0.8), 1.1))
		}
	}
}

// addChiefNodes marks the candidate being tried and those pointed at, whatever
// hides them.
func (c *composer) addChiefNodes() {
	nodes := c.frame.nodes
	for _, t := range [...]Target{c.view.Selected, c.view.Hover} {
		if t.Kind == CandidateTarget && t.Index >= 0 && t.Index < len(nodes) {
			m := marker{at: nodes[t.Index], index: t.Index}
			c.disc(m.at, 10, scene.Fade(c.theme.accent, 0.2), c.pen(c.theme.accent, 2))
			c.addMarker(m, 3.6)
		}
	}
	if check, trying := c.currentCheck(); trying && c.shows(LayerTries) {
		k, tone := len(c.step.Checks)-1, Bad
		if check.Verdict == solver.Fits {
			tone = Good
		}
		c.badge(nodes[k], tone)
		c.frame.markers = append(c.frame.markers, marker{at: nodes[k], index: k})
	}
}
