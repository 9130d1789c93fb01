package render

import "slices"

// closeUp is the lens for a step of a loading plan, given the fitted container. If
// the new items are too small there for their numbers, it shows only their stretch
// of the longest axis, with the whole cross-section.
func (c *composer) closeUp(s space) lens {
	const legible, leastZoom = 40, 1.2 // the first is an item's side in dp
	fresh := c.step.Placements[c.figure.fresh:]
	sides := s.room.Max.Add(s.room.Min.Mul(-1))
	w := slices.Index(sides[:], slices.Max(sides[:]))
	part, side := s.room, 0.0
	part.Min[w], part.Max[w] = part.Max[w], part.Min[w]
	for _, p := range fresh {
		box := s.box(p.Position, p.Size)
		part.Min[w], part.Max[w] = min(part.Min[w], box.Min[w]), max(part.Max[w], box.Max[w])
		own := c.meanSide(&box)
		if !c.flat() { // a number is half as high as it is wide
			own = min(own, 2*(box.Max[2]-box.Min[2])/c.dp)
		}
		side += own / float64(len(fresh))
	}
	p := &c.scene.Projection
	room := c.withoutAxes(c.area, s.size, p)
	length := max(part.Max[w]-part.Min[w], sides[w]*side/legible)
	start := min(max(part.Middle()[w]-length/2, s.room.Min[w]), s.room.Max[w]-length)
	part.Min[w], part.Max[w], sides[w] = start, start+length, length
	zoom := min(legible/side, scaleToFit(p, sides, room.Size()))
	if zoom < leastZoom {
		return c.lens
	}
	return lens{zoom, room.Middle().Sub(p.Point(part.Middle()).Mul(zoom))}
}
