package render

import (
	"slices"
	"strconv"

	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
)

// addBars adds the containers of a problem in one dimension, one below another.
// If they do not all fit, the one in play is kept in the middle.
func (c *composer) addBars() {
	const leastPitch, mostPitch = 19, 68 // dp
	bays := c.bays()
	largest, playing := c.largest(bays), slices.IndexFunc(bays, func(b bay) bool { return b.inPlay })
	top := 18 * c.dp
	if c.reserveTray() {
		top += c.tray.Size().Y + 6*c.dp
	}
	numbers := typeface.Width(strconv.Itoa(len(bays)), 12, true) + 32
	area := shrunk(c.area, numbers*c.dp, top, 72*c.dp, 52*c.dp)
	pitch := min(max(area.Size().Y/float64(len(bays)), leastPitch*c.dp), mostPitch*c.dp)
	height := pitch * float64(len(bays))
	start := area.Middle().Y - height/2
	if height > area.Size().Y {
		start = min(max(area.Middle().Y-pitch*(float64(playing)+0.5), area.Max.Y-height), area.Min.Y)
	}
	list := c.lens.rect(scene.Rect{Min: scene.Point{X: area.Min.X, Y: start}, Max: scene.Point{X: area.Max.X, Y: start + height}})
	pitch *= c.lens.zoom
	spaces := make([]*space, len(bays))
	for i, b := range bays {
		row := list
		row.Min.Y += pitch * float64(i)
		row.Max.Y = row.Min.Y + pitch
		// Rows end above the scale, which stays at the foot of the picture.
		seen := row.Max.Y > 0 && row.Min.Y < c.area.Max.Y-24*c.dp-min(pitch, leastPitch*c.dp)
		if !seen && !b.inPlay {
			continue
		}
		bar := shrunk(row, 0, 0.14*pitch, 0, 0.14*pitch)
		bar.Max.X = bar.Min.X + bar.Size().X*float64(c.sizes[b.kind][0])/float64(largest[0])
		spaces[i] = new(newSpace(&c.section, c.sizes[b.kind], flatBox(bar)))
		if b.inPlay {
			c.setPlay(*spaces[i])
		}
		c.addRow(b, row, numbers)
		if c.shows(LayerContainer) {
			c.addWalls(spaces[i], b.kind, false)
		}
	}
	if c.shows(LayerContainer) {
		c.addAxes(new(newSpace(&c.section, largest, flatBox(list))))
	}
	c.addItems(func(container int) *space { return spaces[container] })
}

// flatBox is the box of a flat picture that is drawn as the rectangle.
func flatBox(r scene.Rect) scene.Box {
	return scene.Box{Min: scene.Vec{r.Min.X, -r.Max.Y, 0}, Max: scene.Vec{r.Max.X, -r.Min.Y, 1}}
}

// addRow adds what stands around a bar: its number on the left, in the given
// width in dp, and its fill on the right.
func (c *composer) addRow(b bay, row scene.Rect, numbers float64) {
	whole := row
	whole.Min.X -= (numbers - 8) * c.dp
	whole.Max.X += 64 * c.dp
	c.frame.addBay(whole, b.container)
	c.markBay(b, whole)
	if em := min(12, row.Size().Y/c.dp-5); em >= 8 && !c.figure.print {
		y := row.Middle().Y
		c.note(b.number(), scene.Point{X: row.Min.X - (numbers/2-2)*c.dp, Y: y}, em, true)
		c.note(percent(c.view.Language, b.fill), scene.Point{X: row.Max.X + 33*c.dp, Y: y}, em, false)
	}
}
