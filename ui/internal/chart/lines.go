package chart

import (
	"cmp"
	"slices"
)

// Lines shows series against a common x, each named at its right end.
type Lines struct {
	Heading
	X, Y  Axis
	Lines []Line
	// Cursor, if set, is an x to point out.
	Cursor *float64
}

// A Line is one series of Lines.
type Line struct {
	Label  string
	Look   Look
	Points []Point // by rising x
	// Level says that the points are the corners of a staircase or a level, and
	// not measurements to mark.
	Level bool
}

// maxMarks is the most points that a line may have and still mark each.
const maxMarks = 16

func (c Lines) plot(d *drawing, area rect) {
	var xs, ys []float64
	names := 0.0
	for _, line := range c.Lines {
		names = max(names, textWidth(line.Label, textSize, false))
		for _, p := range line.Points {
			xs, ys = append(xs, p.X), append(ys, p.Y)
		}
	}
	names = min(names, area.width()*0.36)
	plot := rect{area.left, area.top + 4, area.right - names - 30, area.bottom - tickHeight}
	x, y := c.X.fit(xs, 0.02), c.Y.fit(ys, 0.06)
	y.from, y.to = plot.bottom, plot.top
	plot.left += d.yGrid(y, plot)
	x.from, x.to = plot.left, plot.right
	d.xGrid(x, plot, rect{area.left, area.top, plot.right + 24, area.bottom})
	d.write(label{at: Point{plot.right + 30, plot.bottom + 13}, text: c.X.Label, size: 11, colour: d.muted}, names)
	if c.Cursor != nil {
		d.hairline(d.ink, Point{x.place(*c.Cursor), plot.top}, Point{x.place(*c.Cursor), plot.bottom})
	}
	var ends []end
	for _, line := range c.Lines {
		if len(line.Points) > 0 {
			ends = append(ends, end{line, d.line(line, x, y)})
		}
	}
	d.nameEnds(ends, plot, names)
}

// yGrid draws a level line and its label at each tick, and returns the width
// that the labels take from the plot.
func (d *drawing) yGrid(s scale, plot rect) float64 {
	ticks := s.ticks(func(string) float64 { return 26 })
	width := 0.0
	for _, y := range ticks {
		width = max(width, textWidth(s.format(y), 11, false))
	}
	for _, y := range ticks {
		at := s.place(y)
		d.hairline(d.grid, Point{plot.left + width + 8, at}, Point{plot.right, at})
		d.write(label{at: Point{plot.left + width, at}, anchor: flush, text: s.format(y), size: 11, colour: d.muted}, width)
	}
	return width + 8
}

// line draws a series and returns the height at which it ends.
func (d *drawing) line(line Line, x, y scale) float64 {
	points := make([]Point, len(line.Points))
	for k, p := range line.Points {
		points[k] = Point{x.place(p.X), y.place(p.Y)}
	}
	d.stroke(d.colour(line.Look), 1.75, points...)
	if line.Level || len(points) > maxMarks {
		points = points[len(points)-1:]
	}
	for _, p := range points {
		d.mark(line.Look, p, 3.25)
	}
	return points[len(points)-1].Y
}

type end struct {
	Line
	y float64
}

// nameEnds writes each line's mark and name right of the plot, as near to the
// line's end as the other names allow.
func (d *drawing) nameEnds(ends []end, plot rect, room float64) {
	const spacing = 16
	slices.SortStableFunc(ends, func(a, b end) int { return cmp.Compare(a.y, b.y) })
	for k := 1; k < len(ends); k++ {
		ends[k].y = max(ends[k].y, ends[k-1].y+spacing)
	}
	floor := plot.bottom - 4
	for _, e := range slices.Backward(ends) {
		y := min(e.y, floor)
		floor = y - spacing
		d.mark(e.Look, Point{plot.right + 19, y}, 3.75)
		d.write(label{at: Point{plot.right + 30, y}, text: e.Label, size: textSize, colour: d.ink}, room)
	}
}
