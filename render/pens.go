package render

import (
	"image/color"

	"orthopack/render/internal/scene"
)

// pen draws full lines of a width in dp.
func (c *composer) pen(colour color.NRGBA, width float64) scene.Pen {
	return scene.Pen{Color: colour, Width: width * c.dp}
}

func (c *composer) dashed(colour color.NRGBA, width float64) scene.Pen {
	return scene.Pen{Color: colour, Width: width * c.dp, Dash: 4 * c.dp}
}

// outline adds the edges of a box, those at its back fainter. Hidden is the
// share of their opacity that is left behind items.
func (c *composer) outline(box scene.Box, pen scene.Pen, hidden float64) {
	back := 0.35
	if c.figure.brisk {
		back = 0
	}
	c.edges(box, pen, hidden, back)
}

// edges is outline with a choice of the opacity at the back.
func (c *composer) edges(box scene.Box, pen scene.Pen, hidden, back float64) {
	p := &c.scene.Projection
	if !p.Bounds(&box).Grow(pen.Width).Overlaps(c.scene.Bounds()) {
		return
	}
	for w := range 3 {
		u, v := p.Sees((w+1)%3), p.Sees((w+2)%3)
		for which := range 4 {
			line := scene.Line{Pen: pen, Hidden: hidden}
			if p.Faces(w, which) == 0 {
				if !u || !v || back == 0 { // a square view puts it behind another edge
					continue
				}
				line.Color, line.Width = scene.Fade(pen.Color, back), min(pen.Width, c.dp)
			}
			line.From, line.To = box.Edge(w, which)
			c.scene.Lines = append(c.scene.Lines, line)
		}
	}
}

// glass tints what is seen through a box.
func (c *composer) glass(box scene.Box, colour color.NRGBA, opacity, hidden float64) {
	c.scene.Glass = append(c.scene.Glass, scene.Glass{Box: box, Fill: scene.Fade(colour, opacity), Hidden: scene.Fade(colour, opacity*hidden)})
}

// showThrough lets a solid be made out through those that hide it.
func (c *composer) showThrough(s *scene.Solid, opacity float64) {
	c.scene.Glass = append(c.scene.Glass, scene.Glass{Box: s.Box, Hidden: scene.Fade(s.Fill, opacity)})
}

// window is glass that also pales the items in front of it, so that it can be
// made out inside a pile.
func (c *composer) window(box scene.Box, colour color.NRGBA, opacity float64) {
	pale := scene.Fade(scene.Mix(colour, lightTheme.paper, 0.68), min(3.4*opacity, 0.7))
	c.scene.Glass = append(c.scene.Glass, scene.Glass{Box: box, Fill: scene.Fade(colour, opacity), Hidden: pale})
}

func (c *composer) front(s scene.Shape) { c.scene.Front = append(c.scene.Front, s) }

// write adds a text with the given middle and a size in dp.
func (c *composer) write(s string, at scene.Point, size float64, colour color.NRGBA, bold bool) {
	c.front(scene.Shape{Kind: scene.Text, Text: s, A: at, Size: size * c.dp, Fill: colour, Bold: bold})
}

// plate is a rectangle with corners of a radius in pixels.
func plate(r scene.Rect, radius float64, fill color.NRGBA, border scene.Pen) scene.Shape {
	size := r.Size()
	return scene.Shape{Kind: scene.Plate, A: r.Min, B: r.Max, Size: min(radius, size.X/2, size.Y/2), Fill: fill, Pen: border}
}

// disc adds a disc with a radius in dp.
func (c *composer) disc(at scene.Point, radius float64, fill color.NRGBA, border scene.Pen) {
	radius *= c.dp
	c.front(plate(scene.Around(at, 2*radius, 2*radius), radius, fill, border))
}

// stroke adds a line between two points given in radii, in dp, from a middle.
func (c *composer) stroke(at scene.Point, radius, x0, y0, x1, y1 float64, pen scene.Pen) {
	a, b := scene.Point{X: x0, Y: y0}.Mul(radius*c.dp), scene.Point{X: x1, Y: y1}.Mul(radius*c.dp)
	c.front(scene.Shape{Kind: scene.Stroke, A: at.Add(a), B: at.Add(b), Pen: pen})
}

func (c *composer) cross(at scene.Point, radius float64, pen scene.Pen) {
	c.stroke(at, radius, -1, -1, 1, 1, pen)
	c.stroke(at, radius, -1, 1, 1, -1, pen)
}

// badge adds a disc in the colour of a tone, with a tick, a cross or a dot.
func (c *composer) badge(at scene.Point, tone Tone) {
	c.disc(at, 8, c.theme.tone(tone), c.pen(c.theme.paper, 1.5))
	switch pen := c.pen(c.theme.paper, 1.7); tone {
	case Good:
		c.stroke(at, 3.4, -1, 0.1, -0.3, 0.8, pen)
		c.stroke(at, 3.4, -0.3, 0.8, 1, -0.7, pen)
	case Bad:
		c.cross(at, 2.7, pen)
	default:
		c.disc(at, 2.6, c.theme.paper, scene.Pen{})
	}
}
