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
	const mostPills = 24
	if !c.shows(LayerLetters) {
		return
	}
	ghostIsLettered := false
	for i, o := range c.frame.owners {
		switch {
		case !c.figure.loading:
			if c.letterSolid(i, func() string { return solver.ItemLetter(o.item) }) && o.target.Kind == CurrentTarget {
				ghostIsLettered = true
			}
		case o.target.Index >= c.figure.fresh:
			number := strconv.Itoa(o.target.Index + 1)
			if !c.letterSolid(i, func() string { return number }) && len(c.step.Placements)-c.figure.fresh <= mostPills {
				c.reveal(i, number)
			}
		}
	}
	if !c.frame.ghost.Bounds.Empty() && !ghostIsLettered {
		c.letterGhost()
	}
}

// reveal labels a solid that has no room to be written on: at what is seen of it,
// or if that is little, shown through those that hide it.
func (c *composer) reveal(solid int, label string) {
	s, sight, p := &c.scene.Solids[solid], &c.frame.sight, &c.scene.Projection
	face := sight.Largest(solid)
	if sight.Pixels(face) > 0.6*p.Face(&s.Box, face.Axis()).Area() {
		c.labelAt(label, scene.Around(sight.Middle(face), c.dp, c.dp), c.theme.ink)
		return
	}
	c.showThrough(s, 0.35)
	c.edges(s.Box, c.dashed(s.Edge, 1), 0.9, 0)
	c.label(label, s.Box, c.theme.ink)
}

// letterGhost writes in the middle of the tried item, which is of glass or hidden.
func (c *composer) letterGhost() {
	letter, bounds := solver.ItemLetter(c.step.Entry.Item), c.inView(c.frame.ghost.Bounds)
	r := scene.Around(bounds.Middle(), typeface.Width(letter, 13*c.dp, true)+6*c.dp, 16*c.dp)
	if bounds.Contains(r) && c.frame.ghost.Holds(r.Middle()) && !c.isTaken(r) {
		c.write(letter, r.Middle(), 13, itemInk, true)
	}
}

// letterSolid writes on the largest face of a solid that has room.
func (c *composer) letterSolid(solid int, letter func() string) bool {
	const leastArea = 130 // square dp
	sight := &c.frame.sight
	faces := [3]raster.Face{raster.FaceOf(solid, 1), raster.FaceOf(solid, 2), raster.FaceOf(solid, 0)}
	for _, i := range [...]int{0, 1, 0} {
		// The margin keeps a letter from flickering between equal faces.
		if sight.Pixels(faces[i+1]) > 1.15*sight.Pixels(faces[i]) {
			faces[i], faces[i+1] = faces[i+1], faces[i]
		}
	}
	for _, f := range faces {
		if sight.Pixels(f) >= leastArea*c.dp*c.dp && c.letterFace(f, letter()) {
			return true
		}
	}
	return false
}

// letterFace tries ever smaller type, in the middle of what is seen of the face
// and then around it.
func (c *composer) letterFace(f raster.Face, letter string) bool {
	sight := &c.frame.sight
	quad := c.scene.Projection.Face(&c.scene.Solids[f.Solid()].Box, f.Axis())
	middle, side := sight.Middle(f), math.Sqrt(sight.Pixels(f))/c.dp
	places := [...]scene.Point{
		middle, quad.Middle(),
		middle.Add(quad.U.Mul(0.25)), middle.Add(quad.U.Mul(-0.25)), middle.Add(quad.V.Mul(0.25)), middle.Add(quad.V.Mul(-0.25)),
	}
	tries := 1
	if side > 24 || c.figure.loading {
		tries = len(places)
	}
	for _, size := range [...]float64{16, 13, 11, 9} {
		if size > 9 && size > 7+side/8 && !c.figure.loading {
			continue
		}
		width := typeface.Width(letter, size, true) + 4
		for _, at := range places[:tries] {
			if c.hasRoom(f, scene.Around(at, width*c.dp, (0.72*size+4)*c.dp)) {
				c.writeOnItem(f, letter, at, size)
				return true
			}
		}
	}
	return false
}

func (c *composer) hasRoom(f raster.Face, r scene.Rect) bool {
	if c.frame.owners[f.Solid()].target.Kind != CurrentTarget && c.frame.ghost.Meets(r) {
		return false
	}
	return c.frame.sight.Fills(f, r) && !c.isTaken(r)
}

// writeOnItem writes a letter, and below it if there is room the item's name, or
// in a flat loading plan its size.
func (c *composer) writeOnItem(f raster.Face, letter string, at scene.Point, size float64) {
	const nameSize = 11
	o := c.frame.owners[f.Solid()]
	ink, name := scene.Fade(itemInk, 0.88), c.problem().Items[o.item].Name
	if c.figure.loading && c.flat() {
		name = sizeText(c.step.Placements[o.target.Index].Size)
	}
	if c.scene.Unpainted {
		ink = c.theme.ink
	}
	if name != "" && size > nameSize {
		name = typeface.Shorten(name, 160, nameSize, false)
		if width := max(typeface.Width(name, nameSize, false), typeface.Width(letter, size, true)); c.hasRoom(f, scene.Around(at, (width+6)*c.dp, 32*c.dp)) {
			c.write(name, at.Add(scene.Point{Y: 9 * c.dp}), nameSize, ink, false)
			if c.figure.loading {
				c.sheltered = append(c.sheltered, scene.Around(at, width*c.dp, 32*c.dp))
			}
			at.Y -= 7 * c.dp
		}
	}
	c.write(letter, at, size, ink, true)
	if c.figure.loading {
		c.sheltered = append(c.sheltered, scene.Around(at, typeface.Width(letter, size*c.dp, true), size*c.dp))
	}
}
