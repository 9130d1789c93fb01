package render

import (
	"strings"

	"orthopack/assets/text"
	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/solver"
)

// addContainer adds the container in play with its items.
func (c *composer) addContainer() {
	size, caption := c.sizes[c.step.Slot.Type], c.caption()
	if c.figure.loading {
		c.lens = c.closeUp(newSpace(&c.section, size, c.fitContainer(size, caption != "")))
	}
	c.setPlay(newSpace(&c.section, size, c.fitContainer(size, caption != "")))
	if caption != "" {
		c.addCaption(caption)
	}
	if c.shows(LayerContainer) {
		c.addWalls(&c.play, c.step.Slot.Type, true)
		c.addAxes(&c.play)
	}
	c.addItems(func(container int) *space {
		if container == c.step.Container {
			return &c.play
		}
		return nil
	})
}

// caption tells which container and which slice is shown, where there is a choice.
func (c *composer) caption() string {
	if !c.shows(LayerContainer) {
		return ""
	}
	var parts []string
	l, types := c.view.Language, c.problem().Containers
	if !c.figure.print && (len(c.step.Result.Containers) > 1 || len(types) > 1) {
		number := l.T("render.container", text.Int(c.step.Container+1))
		if c.step.Container < 0 {
			number = l.T("render.empty-container")
		}
		parts = append(parts, number)
	}
	if name := types[c.step.Slot.Type].Name; name != "" && !c.figure.print {
		parts = append(parts, typeface.Shorten(name, 240, 12, false))
	}
	if len(c.section.others) > 0 {
		cuts := make([]string, len(c.section.others))
		for i, d := range c.section.others {
			cuts[i] = c.axisName(d) + " = " + c.section.slice[d].String()
		}
		parts = append(parts, l.T("render.slice", text.Str(strings.Join(cuts, ", "))))
	}
	return strings.Join(parts, " · ")
}

func (c *composer) addCaption(caption string) {
	room := c.area.Size().X - 2*(c.tray.Size().X+16*c.dp)
	caption = typeface.Shorten(caption, room, 12*c.dp, true)
	c.note(caption, scene.Point{X: c.area.Middle().X, Y: c.area.Min.Y + 20*c.dp}, 12, true)
}

func (c *composer) axisName(axis int) string { return solver.AxisName(axis, len(c.sizes[0])) }

// addWalls adds the walls that are behind the items. The end of an open axis has
// no wall, and dashed edges.
func (c *composer) addWalls(s *space, containerType int, ruled bool) {
	p, open := &c.scene.Projection, -1
	for w, d := range s.axes {
		if d >= 0 && c.problem().Containers[containerType].Size[d] == solver.Open {
			open = w
		}
	}
	for w := range 3 {
		if !p.Sees(w) || w == open && p.Near[w] < 0 && (p.Sees((w+1)%3) || p.Sees((w+2)%3)) {
			continue
		}
		wall := s.room
		wall.Min[w] = wall.Min[w] + wall.Max[w] - p.Front(&s.room, w)
		wall.Max[w] = wall.Min[w]
		fill := scene.Mix(c.theme.wall, c.theme.grid, [...]float64{0.3, 0, 0.45}[w])
		if c.flat() {
			fill = c.theme.paper
		}
		c.scene.Back = append(c.scene.Back, scene.Shape{Kind: scene.Patch, Quad: p.Face(&wall, w), Fill: fill})
		if ruled {
			c.addGrid(s, wall, w)
		}
	}
	for w := range 3 {
		for which := range 4 {
			if p.Faces(w, which) == 2 {
				continue
			}
			from, to := s.room.Edge(w, which)
			pen := c.pen(c.theme.frame, 1)
			if open >= 0 && open != w && from[open] == s.room.Max[open] {
				pen.Dash = 4 * c.dp
			}
			c.backRule(from, to, pen)
		}
	}
}

// addGrid rules a wall, which lies across the given axis, at the ticks.
func (c *composer) addGrid(s *space, wall scene.Box, across int) {
	pen := c.pen(c.theme.grid, 1)
	if c.flat() {
		pen.Color = scene.Mix(pen.Color, c.theme.paper, 0.45)
	}
	for _, w := range [...]int{(across + 1) % 3, (across + 2) % 3} {
		if s.axes[w] < 0 {
			continue
		}
		for _, tick := range c.ticks(s, w) {
			from, to := wall.Min, wall.Max
			from[w] += float64(tick) * s.scale[w]
			to[w] = from[w]
			c.backRule(from, to, pen)
		}
	}
}

func (c *composer) backRule(from, to scene.Vec, pen scene.Pen) {
	if a, b := c.scene.Projection.Point(from), c.scene.Projection.Point(to); a != b {
		c.scene.Back = append(c.scene.Back, scene.Shape{Kind: scene.Rule, A: a, B: b, Pen: pen})
	}
}
