package render

import (
	"math"
	"strconv"

	"orthopack/assets/text"
	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/solver"
)

// A bay is the place of one container among all.
type bay struct {
	container int // index into Result.Containers, or -1 for an empty one in play
	kind      int // index into Problem.Containers
	fill      float64
	inPlay    bool
}

// bays lists the containers of the result, and after them the one in play if
// it stays empty.
func (c *composer) bays() []bay {
	used := c.step.Result.Containers
	bays := make([]bay, len(used), len(used)+1)
	for i := range used {
		bays[i] = bay{container: i, kind: used[i].Type, inPlay: i == c.step.Container}
	}
	// A container's fill so far is its final fill times the share that has arrived.
	arrived, all := make([]float64, len(used)), make([]float64, len(used))
	for i := range c.step.Result.Placements {
		p, volume := &c.step.Result.Placements[i], 1.0
		for _, side := range p.Size {
			volume *= side.Float()
		}
		if all[p.Container] += volume; i < len(c.step.Placements) {
			arrived[p.Container] += volume
		}
	}
	for i := range used {
		if all[i] > 0 {
			bays[i].fill = used[i].Fill * arrived[i] / all[i]
		}
	}
	if c.step.Container < 0 {
		bays = append(bays, bay{container: -1, kind: c.step.Slot.Type, inPlay: true})
	}
	return bays
}

func (b bay) number() string {
	if b.container < 0 {
		return "–"
	}
	return strconv.Itoa(b.container + 1)
}

func percent(l text.Language, share float64) string {
	return l.T("render.percent", text.Str(strconv.FormatFloat(100*share, 'f', 1, 64)))
}

// largest gives the longest side along each axis among the containers of the bays.
func (c *composer) largest(bays []bay) solver.Vector {
	size := make(solver.Vector, len(c.sizes[0]))
	for _, b := range bays {
		for d, side := range c.sizes[b.kind] {
			size[d] = max(size[d], side)
		}
	}
	return size
}

// addOverview adds all containers in a grid, to one scale. Cells too small for
// a picture show only how full they are.
func (c *composer) addOverview() {
	const captionHeight, leastPicture = 20, 26 // dp
	bays, fitted := c.bays(), c.fittedProjection()
	largest := c.largest(bays)
	sides := c.section.proportions(largest)
	area := c.area.Grow(-min(10*c.dp, c.area.Size().X/8, c.area.Size().Y/8))
	shape := fitted.Bounds(&scene.Box{Max: sides}).Size()
	columns, cell := grid(len(bays), area.Size(), shape, captionHeight*c.dp)
	rows := (len(bays) + columns - 1) / columns
	corner := area.Middle().Sub(scene.Point{X: cell.X * float64(columns), Y: cell.Y * float64(rows)}.Mul(0.5))
	spaces := make([]*space, len(bays))
	for i, b := range bays {
		at := corner.Add(scene.Point{X: cell.X * float64(i%columns), Y: cell.Y * float64(i/columns)})
		r := c.lens.rect(scene.Rect{Min: at, Max: at.Add(cell)})
		if !r.Overlaps(c.scene.Bounds()) {
			continue
		}
		c.frame.addBay(r, b.container)
		if size := r.Size(); max(size.X, size.Y) < leastPicture*c.dp {
			c.addGauge(b, r)
			continue
		}
		room := c.addCard(b, r, shape)
		own := c.section.proportions(c.sizes[b.kind])
		if c.section.axes[1] < 0 {
			own[1] = sides[1]
		}
		box := centred(&c.scene.Projection, own.Mul(scaleToFit(&fitted, sides, room.Size())), room.Middle())
		spaces[i] = new(newSpace(&c.section, c.sizes[b.kind], box))
		if c.shows(LayerContainer) {
			c.addWalls(spaces[i], b.kind, false)
		}
	}
	c.addItems(func(container int) *space { return spaces[container] })
}

// grid chooses the columns that draw count things of a shape largest in a size,
// each above a caption, and gives the size of a cell.
func grid(count int, size, shape scene.Point, caption float64) (columns int, cell scene.Point) {
	best := math.Inf(-1)
	for n := 1; n <= count; n += 1 + n/64 {
		width, height := size.X/float64(n), size.Y/float64((count+n-1)/n)
		below := min(caption, height/2.5)
		if scale := min(width/shape.X, (height-below)/shape.Y); scale > best {
			best, columns = scale, n
			cell = scene.Point{X: min(width, 1.25*scale*shape.X+2*below), Y: min(height, 1.1*scale*shape.Y+2*below)}
		}
	}
	return columns, cell
}

// markBay frames a container that is in play or pointed at.
func (c *composer) markBay(b bay, r scene.Rect) {
	radius := min(8*c.dp, r.Size().Y/5)
	switch {
	case b.inPlay && c.step.Phase != solver.Done:
		c.scene.Back = append(c.scene.Back, plate(r, radius, scene.Fade(c.theme.accent, 0.09), c.pen(c.theme.accent, 1.5)))
	case c.isPointed(Target{ContainerTarget, b.container}):
		c.scene.Back = append(c.scene.Back, plate(r, radius, scene.Fade(c.theme.accent, 0.06), c.pen(scene.Fade(c.theme.accent, 0.6), 1)))
	}
}

// addCard adds as much of a container's number and fill as its cell has room
// for, close below a picture of the given shape, and returns the room for that.
func (c *composer) addCard(b bay, cell scene.Rect, shape scene.Point) scene.Rect {
	size := cell.Size()
	margin := min(0.07*min(size.X, size.Y), 14*c.dp)
	c.markBay(b, cell.Grow(-margin/4))
	room := cell.Grow(-margin)
	em := min(12, size.Y/c.dp/3.6)
	if em < 8 {
		return room
	}
	spare := room.Size().Y - 1.4*em*c.dp - room.Size().X*shape.Y/shape.X
	room = shrunk(room, 0, max(spare, 0)/2, 0, max(spare, 0)/2)
	colour := c.theme.muted
	if b.inPlay && c.step.Phase != solver.Done {
		colour = c.theme.accent
	}
	short := b.number() + " · " + percent(c.view.Language, b.fill)
	captions := []string{short, b.number()}
	if name := c.problem().Containers[b.kind].Name; name != "" {
		captions = []string{b.number() + " · " + typeface.Shorten(name, 160, em, true) + " · " + percent(c.view.Language, b.fill), short, b.number()}
	}
	for _, caption := range captions {
		if typeface.Width(caption, em*c.dp, true) < size.X-6*c.dp {
			c.write(caption, scene.Point{X: room.Middle().X, Y: room.Max.Y - em*c.dp/2}, em, colour, true)
			break
		}
	}
	room.Max.Y -= 1.4 * em * c.dp
	return room
}

// addGauge adds a container as a tile that is filled from below.
func (c *composer) addGauge(b bay, cell scene.Rect) {
	size := cell.Size()
	tile := cell.Grow(-min(size.X, size.Y) / 10)
	size = tile.Size()
	quad := scene.Quad{Corner: scene.Point{X: tile.Min.X, Y: tile.Max.Y}, U: scene.Point{X: size.X}, V: scene.Point{Y: -size.Y}}
	c.scene.Back = append(c.scene.Back, scene.Shape{Kind: scene.Patch, Quad: quad, Fill: c.theme.grid})
	if size.X > 2*size.Y {
		quad.U.X *= b.fill
	} else {
		quad.V.Y *= b.fill
	}
	c.scene.Back = append(c.scene.Back, scene.Shape{Kind: scene.Patch, Quad: quad, Fill: scene.Mix(c.theme.accent, c.theme.grid, 0.55)})
	if b.inPlay && c.step.Phase != solver.Done || c.isPointed(Target{ContainerTarget, b.container}) {
		c.front(plate(cell.Grow(2*c.dp), 3*c.dp, scene.Fade(c.theme.accent, 0.3), c.pen(c.theme.accent, 2)))
		c.label(b.number()+" · "+percent(c.view.Language, b.fill), scene.Box{Min: c.scene.Projection.Lift(cell.Middle()), Max: c.scene.Projection.Lift(cell.Middle())}, c.theme.accent)
	}
}
