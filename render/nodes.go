package render

import (
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// A marker is a candidate as it is drawn.
type marker struct {
	at     scene.Point
	index  int
	hidden bool // by items, or off the slice
}

// A crowd thins markers out to one in each cell of a grid.
type crowd struct {
	cell    float64
	columns int
	seats   []int32 // the index of the marker in each cell, plus 1
}

func (g *crowd) reset(size scene.Point, cell float64) {
	g.cell, g.columns = cell, int(size.X/cell)+1
	g.seats = append(g.seats[:0], make([]int32, g.columns*(int(size.Y/cell)+1))...)
}

func (g *crowd) seat(at scene.Point) *int32 {
	return &g.seats[int(at.Y/g.cell)*g.columns+int(at.X/g.cell)]
}

// addNodes marks the candidates: the more are in the picture, the smaller and
// sparser, and at last only those that are not hidden.
func (c *composer) addNodes() {
	const few, many = 150, 700
	if !c.shows(LayerNodes) && !c.shows(LayerTries) {
		return
	}
	inSight, bounds, p := 0, c.scene.Bounds(), &c.scene.Projection
	var v scene.Vec
	for k := range c.step.Candidates {
		c.play.locate(c.step.Candidates[k].Position, &v)
		at := p.Along(0).Mul(v[0]).Add(p.Along(1).Mul(v[1])).Add(p.Along(2).Mul(v[2]))
		c.frame.nodes = append(c.frame.nodes, at)
		if bounds.Holds(at) {
			inSight++
		}
	}
	radius, cell := 3.3, 0.0
	if inSight > many {
		radius, cell = 1.9, 14
	} else if inSight > few {
		radius, cell = 2.6, 7
	}
	c.gatherMarkers(cell*c.dp, inSight <= many)
	for _, hidden := range [...]bool{true, false} {
		for _, m := range c.frame.markers {
			if m.hidden == hidden {
				c.addMarker(m, radius)
			}
		}
	}
	c.addChangedNodes(radius)
	c.addChiefNodes()
}

// tried is how many candidates are to be shown as tried.
func (c *composer) tried() int {
	if !c.shows(LayerTries) {
		return 0
	}
	return len(c.step.Checks)
}

// gatherMarkers keeps, of candidates drawn at one point or in one cell of the
// given side, the first that is not hidden.
func (c *composer) gatherMarkers(cell float64, withHidden bool) {
	bounds, nodes := c.scene.Bounds(), c.frame.nodes
	if !c.shows(LayerNodes) {
		nodes = nodes[:c.tried()]
	}
	c.crowd.reset(bounds.Max, max(cell, 6*c.dp))
	for k, at := range nodes {
		if !bounds.Holds(at) {
			continue
		}
		seat := c.crowd.seat(at)
		var rival *marker
		if *seat > 0 && (cell > 0 || c.frame.markers[*seat-1].at.Sub(at).Length() < 0.5) {
			rival = &c.frame.markers[*seat-1]
		}
		if rival != nil && !rival.hidden {
			continue
		}
		hidden := c.isHidden(c.step.Candidates[k].Position, at, withHidden)
		switch m := (marker{at: at, index: k, hidden: hidden}); {
		case rival != nil && !hidden:
			*rival = m
		case rival == nil && (withHidden || !hidden):
			c.frame.markers = append(c.frame.markers, m)
			*seat = int32(len(c.frame.markers))
		}
	}
}

// isHidden tells whether a node drawn at a point is off the slice or behind
// items. Unless exact, one on their outline may count as behind them.
func (c *composer) isHidden(position solver.Vector, at scene.Point, exact bool) bool {
	if !c.play.holds(position) {
		return true
	}
	if c.scene.Unpainted || c.flat() {
		return false
	}
	var v scene.Vec
	c.play.locate(position, &v)
	if exact {
		return c.frame.sight.Hides(&v, at)
	}
	return c.frame.sight.Covers(&v, at)
}

func (c *composer) addMarker(m marker, radius float64) {
	opacity := 1.0
	if m.hidden {
		opacity = 0.36
	}
	switch isNew := c.step.Candidates[m.index].New; {
	case m.index < c.tried():
		if !m.hidden && radius > 2 {
			c.cross(m.at, radius, c.pen(scene.Fade(c.theme.paper, 0.75), radius+0.6))
		}
		c.cross(m.at, radius, c.pen(scene.Fade(c.theme.bad, opacity+0.14*(1-opacity)), 0.55*radius))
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

// addChangedNodes rings the nodes whose regions are being cut, in the bad
// colour where a retreat is lost, and lets those that are dropped fade.
func (c *composer) addChangedNodes(radius float64) {
	const most = 60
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
