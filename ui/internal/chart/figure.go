// Package chart draws small statistical charts. A chart is laid out once, as a
// list of shapes, which then becomes an image for the window, a PNG or an SVG.
package chart

// A Chart is one of [Distributions], [Intervals] and [Lines].
type Chart interface {
	Name() string
	heading() Heading
	plot(d *drawing, area rect)
}

// A Heading stands above a chart.
type Heading struct {
	Title string
	Note  string // how to read the chart
}

// Name is the title, for those who cannot see the chart.
func (h Heading) Name() string { return h.Title }

func (h Heading) heading() Heading { return h }

// A Figure is a grid of charts. Its lengths are in points, which are pixels at
// scale 1.
type Figure struct {
	Title, Note      string // may be empty
	Charts           []Chart
	Columns          int // 1 if not set
	Width, RowHeight float64
	Dark             bool
	// Bare leaves out the margins, for use on a panel of the window.
	Bare bool
}

const (
	margin = 32.0
	gutter = 40.0
)

func (f Figure) draw() *drawing {
	d := &drawing{width: f.Width, palette: light}
	if f.Dark {
		d.palette = dark
	}
	edge := margin
	if f.Bare {
		edge = 0
	}
	top, width := edge, f.Width-2*edge
	if f.Title != "" {
		d.write(label{at: Point{edge, top + 10}, text: f.Title, size: 20, bold: true, colour: d.ink}, width)
		d.write(label{at: Point{edge, top + 36}, text: f.Note, size: 13, colour: d.muted}, width)
		top += 72
	}
	columns := max(f.Columns, 1)
	width = (width - gutter*float64(columns-1)) / float64(columns)
	d.height = top + edge
	for k, c := range f.Charts {
		x := edge + float64(k%columns)*(width+gutter)
		y := top + float64(k/columns)*(f.RowHeight+gutter)
		c.plot(d, d.heading(c.heading(), rect{x, y, x + width, y + f.RowHeight}))
		d.height = y + f.RowHeight + edge
	}
	return d
}

// heading writes the title and the note, and returns the area below them.
func (d *drawing) heading(h Heading, area rect) rect {
	if h.Title != "" {
		d.write(label{at: Point{area.left, area.top + 9}, text: h.Title, size: 14, bold: true, colour: d.ink}, area.width())
		area.top += 21
	}
	for _, line := range wrap(h.Note, textSize, area.width()) {
		d.write(label{at: Point{area.left, area.top + 7}, text: line, size: textSize, colour: d.muted}, area.width())
		area.top += 16
	}
	area.top += 8
	return area
}
