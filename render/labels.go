package render

import (
	"slices"

	"orthopack/assets/text"
	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/solver"
)

func sizeText(size solver.Vector) string { return size.Join(" × ") }

// note adds a quiet label if it is wholly in sight and clear of the others
// and of the tried item.
func (c *composer) note(s string, at scene.Point, size float64, bold bool) bool {
	r := scene.Around(at, typeface.Width(s, size*c.dp, bold)+6*c.dp, (size+4)*c.dp)
	if !c.area.Contains(r) || c.isTaken(r) || c.frame.ghost.Meets(r.Grow(-3*c.dp)) {
		return false
	}
	c.taken = append(c.taken, r)
	if c.lens != (lens{zoom: 1}) || c.section.axes[1] < 0 && at.Y > c.area.Max.Y-20*c.dp { // it may lie on items
		c.front(plate(r, 3*c.dp, scene.Fade(c.scene.Background, 0.85), scene.Pen{}))
	}
	c.write(s, at, size, c.theme.muted, bold)
	return true
}

// inView is the part of a rectangle that is in the picture and not under the inset.
func (c *composer) inView(r scene.Rect) scene.Rect {
	return scene.Rect{Min: c.area.Clamp(r.Min), Max: c.area.Clamp(r.Max)}
}

func (c *composer) isTaken(r scene.Rect) bool { return slices.ContainsFunc(c.taken, r.Overlaps) }

// keepClear keeps labels off a badge at a place.
func (c *composer) keepClear(v scene.Vec) {
	c.taken = append(c.taken, scene.Around(c.scene.Projection.Point(v), 18*c.dp, 18*c.dp))
}

func letterOf(item int) text.Arg { return text.Str(solver.ItemLetter(item)) }
