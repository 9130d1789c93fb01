package render

import (
	"image/color"
	"math"
	"slices"

	"orthopack/assets/text"
	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/solver"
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

func sizeText(size solver.Vector) string { return size.Join(" × ") }

// note adds a quiet label if it is wholly in sight and clear of the others.
func (c *composer) note(s string, at scene.Point, size float64, bold bool) bool {
	r := scene.Around(at, typeface.Width(s, size*c.dp, bold)+6*c.dp, (size+4)*c.dp)
	if !c.area.Holds(r.Min) || !c.area.Holds(r.Max) || c.isTaken(r) {
		return false
	}
	c.taken = append(c.taken, r)
	if c.lens != (lens{zoom: 1}) || c.section.axes[1] < 0 { // it may lie on items
		c.front(plate(r, 3*c.dp, scene.Fade(c.scene.Background, 0.85), scene.Pen{}))
	}
	c.write(s, at, size, c.theme.muted, bold)
	return true
}

func (c *composer) isTaken(r scene.Rect) bool { return slices.ContainsFunc(c.taken, r.Overlaps) }

// keepClear keeps labels off a badge at a place.
func (c *composer) keepClear(v scene.Vec) {
	c.taken = append(c.taken, scene.Around(c.scene.Projection.Point(v), 18*c.dp, 18*c.dp))
}

// label asks for a pill on a box, which may be a point. Earlier pills have the
// first choice of room.
func (c *composer) label(s string, box scene.Box, colour color.NRGBA) {
	bounds := c.scene.Projection.Bounds(&box)
	if s == "" || !bounds.Grow(1).Overlaps(c.area) {
		return
	}
	seen := scene.Rect{Min: c.area.Clamp(bounds.Min), Max: c.area.Clamp(bounds.Max)}
	s = typeface.Shorten(s, c.area.Size().X-28*c.dp, pillSize*c.dp, true)
	c.pills = append(c.pills, pill{text: s, colour: colour, anchor: seen.Middle(), about: scene.Around(seen.Middle(), seen.Size().X/2, seen.Size().Y/2)})
}

// placePills gives each pill the free place nearest to its anchor. One on
// something small does not cover it.
func (c *composer) placePills() {
	const rings, perRing = 9, 12
	for i := range c.pills {
		p := &c.pills[i]
		width, height := max(typeface.Width(p.text, pillSize, true)+16, pillHeight)*c.dp, pillHeight*c.dp
		if c.figure.loose {
			width *= 1.16
		}
		inside := scene.Around(c.area.Middle(), c.area.Size().X-width-8*c.dp, c.area.Size().Y-height-8*c.dp)
		size := p.about.Size().Mul(2)
		small := size.X*size.Y < 3*width*height
		for try := perRing - 1; try < rings*perRing && p.rect == (scene.Rect{}); try++ {
			sin, cos := math.Sincos(2 * math.Pi * float64(try%perRing) / perRing)
			offset := scene.Point{X: sin * 1.6, Y: -cos}.Mul(float64(try/perRing) * 15 * c.dp)
			r := scene.Around(inside.Clamp(p.anchor.Add(offset)), width, height)
			if !c.isTaken(r.Grow(2*c.dp)) && !slices.ContainsFunc(c.sheltered, r.Overlaps) && (!small || !r.Overlaps(p.about.Grow(6*c.dp))) {
				p.rect = r
				c.taken = append(c.taken, r)
			}
		}
	}
}

func (c *composer) addPills() {
	for _, p := range c.pills {
		if p.rect != (scene.Rect{}) && !p.rect.Overlaps(p.about) {
			c.front(scene.Shape{Kind: scene.Stroke, A: p.anchor, B: p.rect.Grow(-6 * c.dp).Clamp(p.anchor), Pen: c.pen(p.colour, 1)})
		}
	}
	for _, p := range c.pills {
		if p.rect != (scene.Rect{}) {
			c.front(plate(p.rect, pillHeight*c.dp, c.theme.paper, c.pen(p.colour, 1.2)))
			c.write(p.text, p.rect.Middle(), pillSize, p.colour, true)
		}
	}
}

func letterOf(item int) text.Arg { return text.Str(solver.ItemLetter(item)) }
