package render

import "orthopack/render/internal/scene"

// suits reports whether a mark has the problem's number of axes.
func (c *composer) suits(m Mark) bool {
	return len(m.Position) == len(c.play.size) && (m.Size == nil || len(m.Size) == len(m.Position))
}

// addBoxMarks adds the marks that are boxes, and asks for the labels of all.
func (c *composer) addBoxMarks() {
	for _, m := range c.view.Marks {
		if !c.suits(m) {
			continue
		}
		colour, at := c.theme.tone(m.Tone), c.play.point(m.Position)
		if m.Size == nil {
			c.keepClear(at)
			c.label(m.Label, scene.Box{Min: at, Max: at}, colour)
			continue
		}
		box, pen := c.play.box(m.Position, m.Size), c.pen(colour, 2)
		if m.Tone == Bad {
			pen = c.dashed(colour, 2)
		}
		switch {
		case m.Item == nil || *m.Item < 0 || *m.Item >= len(c.problem().Items):
			c.glass(box, colour, 0.16, 0.6)
			c.outline(box, pen, 0.55)
		case m.Tone == Bad: // it may overlap items, which must stay in sight
			c.glass(box, c.itemColor(*m.Item), 0.6, 0.7)
			c.outline(box, pen, 0.8)
		default:
			c.addPreview(box, owner{item: *m.Item}, pen)
		}
		c.label(m.Label, box, colour)
	}
}

func (c *composer) addPointMarks() {
	for _, m := range c.view.Marks {
		if c.suits(m) && m.Size == nil {
			c.badge(c.scene.Projection.Point(c.play.point(m.Position)), m.Tone)
		}
	}
}
