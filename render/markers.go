package render

import (
	"math"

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

// findNodes chooses the markers of the candidates: the more are in the picture and
// the smaller the items, the smaller and sparser, and at last none that is hidden.
func (c *composer) findNodes() {
	const few, many = 150, 700
	if c.view.Overview || !c.shows(LayerNodes) && !c.shows(LayerTries) {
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
	cell := 0.0
	switch side := c.typicalSide(); {
	case inSight > many || side < 7:
		c.nodeRadius, cell = 1.9, 14
	case inSight > few || side < 14:
		c.nodeRadius, cell = 2.6, 7
	default:
		c.nodeRadius = 3.3
	}
	c.gatherMarkers(cell*c.dp, inSight <= many)
}

// typicalSide is the mean side of the latest items in the picture, in dp. It is
// endless while there are too few for their nodes to crowd.
func (c *composer) typicalSide() float64 {
	const sample = 100
	solids, sum := c.scene.Solids, 0.0
	if len(solids) < sample {
		return math.Inf(1)
	}
	for _, s := range solids[len(solids)-sample:] {
		sum += c.meanSide(&s.Box)
	}
	return sum / sample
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
// items. Unless exact, one on their outline may count as behind them, and glass hides.
func (c *composer) isHidden(position solver.Vector, at scene.Point, exact bool) bool {
	if !c.play.holds(position) {
		return true
	}
	if c.scene.Unpainted && exact || c.flat() {
		return false
	}
	var v scene.Vec
	c.play.locate(position, &v)
	if exact {
		return c.frame.sight.Hides(&v, at)
	}
	return c.frame.sight.Covers(&v, at)
}
