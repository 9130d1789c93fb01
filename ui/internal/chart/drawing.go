package chart

import (
	"image/color"
	"math"
)

// A Point is a place in a drawing, or a pair of values in a chart.
type Point struct{ X, Y float64 }

type rect struct{ left, top, right, bottom float64 }

func (r rect) width() float64  { return r.right - r.left }
func (r rect) height() float64 { return r.bottom - r.top }

// A drawing is a laid-out figure: shapes from back to front, and text on top.
type drawing struct {
	palette
	width, height float64
	shapes        []shape
	labels        []label
}

// A shape is a filled polygon, or a line with round ends through its points.
// A line through one point is a disc.
type shape struct {
	points []Point
	width  float64 // of a line; 0 for a polygon
	colour color.NRGBA
}

// A label is a line of text, centred on the height of its point.
type label struct {
	at     Point
	anchor float64 // the share of the text that lies left of the point
	text   string
	size   float64
	bold   bool
	colour color.NRGBA
}

const (
	textSize = 12.0
	centred  = 0.5
	flush    = 1.0 // to the right
)

func (d *drawing) fill(colour color.NRGBA, points ...Point) {
	d.shapes = append(d.shapes, shape{points, 0, colour})
}

func (d *drawing) stroke(colour color.NRGBA, width float64, points ...Point) {
	d.shapes = append(d.shapes, shape{points, width, colour})
}

// hairline draws a level or upright line that covers whole pixels.
func (d *drawing) hairline(colour color.NRGBA, from, to Point) {
	left, top := math.Floor(from.X), math.Floor(from.Y)
	right, bottom := math.Floor(to.X)+1, math.Floor(to.Y)+1
	d.fill(colour, Point{left, top}, Point{right, top}, Point{right, bottom}, Point{left, bottom})
}

// write adds the label, shortened if it is wider than room.
func (d *drawing) write(l label, room float64) {
	l.text = shorten(l.text, l.size, l.bold, room)
	if l.text != "" {
		d.labels = append(d.labels, l)
	}
}

// baseline is the height on which the label's letters stand.
func (l label) baseline() float64 { return l.at.Y + 0.355*l.size }
