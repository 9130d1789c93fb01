package render

import (
	"image"
	"image/color"
	"math"
	"slices"

	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
)

const (
	pillSize   = 12 // dp
	pillHeight = 22
)

// A pill is a label on a plate, which is moved if its place is taken.
type pill struct {
	text   string
	colour color.NRGBA
	anchor scene.Point // what it speaks of
	about  scene.Rect  // it needs no leader while its middle is in here
	rect   scene.Rect  // empty if it found no room
}

// label asks for a pill on a box, which may be a point. Earlier pills have the
// first choice of room.
func (c *composer) label(s string, box scene.Box, colour color.NRGBA) {
	c.labelAt(s, c.scene.Projection.Bounds(&box), colour)
}

// labelAt is label for a part of the picture.
func (c *composer) labelAt(s string, bounds scene.Rect, colour color.NRGBA) {
	if s == "" || c.figure.brisk || !bounds.Grow(1).Overlaps(c.area) {
		return
	}
	seen := c.inView(bounds)
	s = typeface.Shorten(s, c.area.Size().X-28*c.dp, pillSize*c.dp, true)
	c.pills = append(c.pills, pill{text: s, colour: colour, anchor: seen.Middle(), about: scene.Around(seen.Middle(), seen.Size().X/2, seen.Size().Y/2)})
}

// placePills gives each pill the free place near its anchor that costs least.
// One on something small does not cover it.
func (c *composer) placePills() {
	const rings, perRing, spacing = 14, 16, 12 // the last in dp
	for i := range c.pills {
		p := &c.pills[i]
		if !p.rect.Empty() {
			continue
		}
		width, height := max(typeface.Width(p.text, pillSize, true)+16, pillHeight)*c.dp, pillHeight*c.dp
		if c.figure.loose {
			width *= 1.16
		}
		inside := scene.Around(c.area.Middle(), c.area.Size().X-width-8*c.dp, c.area.Size().Y-height-8*c.dp)
		size := p.about.Size().Mul(2)
		small, least := size.X*size.Y < 3*width*height, math.Inf(1)
		for try := perRing - 1; try < rings*perRing && float64(try/perRing*spacing) < least; try++ {
			distance := float64(try / perRing * spacing)
			sin, cos := math.Sincos(2 * math.Pi * float64(try%perRing) / perRing)
			r := scene.Around(inside.Clamp(p.anchor.Add(scene.Point{X: sin * 1.6, Y: -cos}.Mul(distance*c.dp))), width, height)
			if c.isTaken(r.Grow(2*c.dp)) || slices.ContainsFunc(c.sheltered, r.Overlaps) || small && r.Overlaps(p.about.Grow(6*c.dp)) {
				continue
			}
			if cost := distance + c.costOfCovering(r) + c.costOfCrossing(pill{anchor: p.anchor, rect: r}, c.pills[:i]); cost < least {
				p.rect, least = r, cost
			}
		}
		if !p.rect.Empty() {
			c.taken = append(c.taken, p.rect)
		}
	}
}

// costOfCovering is how far a pill would rather move, in dp, than hide what is
// in a rectangle. In a flat picture it hides only plain colour.
func (c *composer) costOfCovering(r scene.Rect) (cost float64) {
	const onItems, onFocus, samples = 75, 90, 10
	if c.flat() {
		return 0
	}
	if c.focus.Meets(r) {
		cost = onFocus
	}
	for i := range samples {
		x, y := r.Min.X+r.Size().X*float64(i/2)/(samples/2-1), r.Min.Y+r.Size().Y*float64(i%2)
		if c.frame.sight.At(image.Pt(int(x), int(y))) != 0 {
			cost += onItems / float64(samples)
		}
	}
	return cost
}

// costOfCrossing is like costOfCovering, for leaders that would pass under pills.
func (c *composer) costOfCrossing(p pill, others []pill) (cost float64) {
	const crossing = 70
	for _, q := range others {
		if !q.rect.Empty() && (!q.rect.Clip(p.leader(c.dp), p.anchor).Empty() || !p.rect.Clip(q.leader(c.dp), q.anchor).Empty()) {
			cost += crossing
		}
	}
	return cost
}

// leader is where the line to the anchor starts.
func (p pill) leader(dp float64) scene.Point { return p.rect.Grow(-6 * dp).Clamp(p.anchor) }

// addLeader draws the line from a pill to what it speaks of, short of any letter there.
func (c *composer) addLeader(p pill) {
	start, end := p.leader(c.dp), p.anchor
	for _, shelter := range c.sheltered {
		if shelter.Holds(end) {
			end = start.Towards(end, shelter.Clip(start, end).From)
		}
	}
	c.front(scene.Shape{Kind: scene.Stroke, A: start, B: end, Pen: c.pen(p.colour, 1)})
	if p.about.Size() != (scene.Point{}) { // a point has a mark of its own
		c.disc(end, 2, p.colour, scene.Pen{})
	}
}

// addPills adds those that found room, over the leaders of those that had to move away.
func (c *composer) addPills() {
	c.pills = slices.DeleteFunc(c.pills, func(p pill) bool { return p.rect.Empty() })
	for _, p := range c.pills {
		if !p.rect.Overlaps(p.about) {
			c.addLeader(p)
		}
	}
	for _, p := range c.pills {
		c.front(plate(p.rect, pillHeight*c.dp, c.theme.paper, c.pen(p.colour, 1.2)))
		c.write(p.text, p.rect.Middle(), pillSize, p.colour, true)
	}
}
