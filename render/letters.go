package render

import (
	"math"
	"strconv"

	"orthopack/render/internal/raster"
	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/solver"
)

// addLetters writes on each item, where enough of one face is in sight.
func (c *composer) addLetters() {
	if !c.shows(LayerLetters) {
		return
	}
	const leastArea = 130 // square dp
	sight := &c.frame.sight
	for i, o := range c.frame.owners {
		if o.item < 0 || o.target.Kind == PlacementTarget && o.target.Index < c.figure.fresh {
			continue
		}
		faces := [3]raster.Face{raster.FaceOf(i, 1), raster.FaceOf(i, 2), raster.FaceOf(i, 0)}
		for _, pair := range [...][2]int{{0, 1}, {1, 2}, {0, 1}} {
			// The margin keeps the letters of equal faces from flickering between them.
			if a, b := &faces[pair[0]], &faces[pair[1]]; sight.Pixels(*b) > 1.15*sight.Pixels(*a) {
				*a, *b = *b, *a
			}
		}
		for _, f := range faces {
			if sight.Pixels(f) < leastArea*c.dp*c.dp || c.letterFace(f, o) {
				break
			}
		}
	}
}

// letterFace tries ever smaller type, in the middle of what is seen of the face
// and then around it.
func (c *composer) letterFace(f raster.Face, o owner) bool {
	sight, letter := &c.frame.sight, solver.ItemLetter(o.item)
	if c.figure.print {
		letter = strconv.Itoa(o.target.Index + 1)
	}
	quad := c.scene.Projection.Face(&c.scene.Solids[f.Solid()].Box, f.Axis())
	middle, side := sight.Middle(f), math.Sqrt(sight.Pixels(f))/c.dp
	places := [...]scene.Point{
		middle, quad.Middle(),
		middle.Add(quad.U.Mul(0.25)), middle.Add(quad.U.Mul(-0.25)), middle.Add(quad.V.Mul(0.25)), middle.Add(quad.V.Mul(-0.25)),
	}
	tries := 1
	if side > 24 || c.figure.print {
		tries = len(places)
	}
	for _, size := range [...]float64{16, 13, 11, 9} {
		if size > 9 && size > 7+side/8 {
			continue
		}
		width := typeface.Width(letter, size, true) + 4
		for _, at := range places[:tries] {
			if c.hasRoom(f, scene.Around(at, width*c.dp, (0.72*size+4)*c.dp)) {
				c.writeOnItem(f, letter, c.problem().Items[o.item].Name, at, size)
				return true
			}
		}
	}
	return false
}

func (c *composer) hasRoom(f raster.Face, r scene.Rect) bool {
	return c.frame.sight.Fills(f, r) && !c.isTaken(r)
}

// writeOnItem writes a letter, and the item's name below it if there is room.
func (c *composer) writeOnItem(f raster.Face, letter, name string, at scene.Point, size float64) {
	const nameSize = 11
	ink := scene.Fade(itemInk, 0.88)
	if c.scene.Unpainted {
		ink = c.theme.ink
	}
	if name != "" && size > nameSize && !c.figure.print {
		name = typeface.Shorten(name, 160, nameSize, false)
		if width := max(typeface.Width(name, nameSize, false), typeface.Width(letter, size, true)); c.hasRoom(f, scene.Around(at, (width+6)*c.dp, 32*c.dp)) {
			c.write(name, at.Add(scene.Point{Y: 9 * c.dp}), nameSize, ink, false)
			at.Y -= 7 * c.dp
		}
	}
	c.write(letter, at, size, ink, true)
}
