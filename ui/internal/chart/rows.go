package chart

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
)

// Distributions shows a row for each series: the outline of its distribution,
// a dot for each value, a bar over the middle half, and the mean.
type Distributions struct {
	Heading
	Axis Axis
	Rows []Distribution
}

// A Distribution is one row of Distributions.
type Distribution struct {
	Label  string
	Look   Look
	Values []float64 // at least one
}

// Intervals shows a row for each estimate, beside a line at zero.
type Intervals struct {
	Heading
	Axis Axis
	Rows []Interval
}

// An Interval is one row of Intervals.
type Interval struct {
	Label           string
	Look            Look
	Mean, Low, High float64
}

// A row has a name on its left and a figure on its right.
type row struct {
	name   string
	figure float64
}

// rows draws what stands around the rows of a chart, stretches the scale over
// what is left, and returns the band of each row.
func (d *drawing) rows(rows []row, s *scale, area rect) []rect {
	var names, figures float64
	for _, r := range rows {
		names = max(names, textWidth(r.name, textSize, false))
		figures = max(figures, textWidth(s.format(r.figure), textSize, true))
	}
	names = min(names, area.width()*0.4)
	plot := rect{area.left + names + 12, area.top, area.right - figures - 12, area.bottom - tickHeight}
	s.from, s.to = plot.left, plot.right
	d.xGrid(*s, plot, area)
	height := plot.height() / float64(len(rows))
	bands := make([]rect, len(rows))
	for k, r := range rows {
		y := plot.top + (float64(k)+0.5)*height
		bands[k] = rect{plot.left, y - height/2, plot.right, y + height/2}
		d.write(label{at: Point{area.left, y}, text: r.name, size: textSize, colour: d.ink}, names)
		d.write(label{at: Point{area.right, y}, anchor: flush, text: s.format(r.figure), size: textSize, bold: true, colour: d.ink}, figures)
	}
	return bands
}

func (c Intervals) plot(d *drawing, area rect) {
	var rows []row
	values := []float64{0}
	for _, r := range c.Rows {
		rows, values = append(rows, row{r.Label, r.Mean}), append(values, r.Low, r.High)
	}
	s := c.Axis.fit(values, 0.1)
	for k, band := range d.rows(rows, &s, area) {
		r, y := c.Rows[k], (band.top+band.bottom)/2
		low, high, colour := s.place(r.Low), s.place(r.High), d.colour(r.Look)
		d.hairline(d.muted, Point{s.place(0), band.top}, Point{s.place(0), band.bottom})
		d.stroke(colour, 2, Point{low, y}, Point{high, y})
		d.stroke(colour, 2, Point{low, y - 4}, Point{low, y + 4})
		d.stroke(colour, 2, Point{high, y - 4}, Point{high, y + 4})
		d.mark(r.Look, Point{s.place(r.Mean), y}, 4.5)
	}
}

func (c Distributions) plot(d *drawing, area rect) {
	var rows []row
	var values []float64
	for _, r := range c.Rows {
		rows, values = append(rows, row{r.Label, stat.Mean(r.Values, nil)}), append(values, r.Values...)
	}
	s := c.Axis.fit(values, 0.06)
	for k, band := range d.rows(rows, &s, area) {
		r, y := c.Rows[k], (band.top+band.bottom)/2
		places := make([]float64, len(r.Values))
		for i, x := range r.Values {
			places[i] = s.place(x)
		}
		slices.Sort(places)
		d.violin(places, y, min(band.height()*0.44, 22), r.Look)
		quartile := func(share float64) Point { return Point{stat.Quantile(share, stat.Empirical, places, nil), y} }
		d.stroke(d.colour(r.Look), 3, quartile(0.25), quartile(0.75))
		d.mark(r.Look, Point{s.place(rows[k].figure), y}, 4.5)
	}
}

// maxDots is the most values that get a dot; of more, evenly spaced ranks do.
const maxDots = 150

// violin draws the outline of sorted places, mirrored about the height y, and
// scatters their dots within it.
func (d *drawing) violin(places []float64, y, reach float64, l Look) {
	profile, start := smoothed(places)
	outline := make([]Point, 2*len(profile))
	for k, height := range profile {
		outline[k] = Point{start + float64(k), y - reach*height}
		outline[len(outline)-1-k] = Point{start + float64(k), y + reach*height}
	}
	d.fill(faded(d.colour(l), 0.16), outline...)
	dots := min(len(places), maxDots)
	for k := range dots {
		x := places[k*(len(places)-1)/max(dots-1, 1)]
		_, scatter := math.Modf(0.5 + float64(k)*math.Phi)
		d.stroke(faded(d.colour(l), 0.45), 2.6, Point{x, y + (2*scatter-1)*0.85*reach*profile[int(x-start)]})
	}
}

// smoothed estimates the density of sorted places at every point from start
// on, scaled to a peak of 1. The kernel is Gaussian, of Silverman's width.
func smoothed(places []float64) (profile []float64, start float64) {
	n := len(places)
	width := max(0.9*(places[n*3/4]-places[n/4])/1.34*math.Pow(float64(n), -0.2), 2)
	const overhang = 4
	start = places[0] - overhang
	counts := make([]float64, int(places[n-1]-start)+overhang+1)
	for _, x := range places {
		counts[int(x-start+0.5)]++
	}
	profile = make([]float64, len(counts))
	for k := range profile {
		for j := max(k-int(3*width), 0); j < min(k+int(3*width)+1, len(counts)); j++ {
			z := float64(k-j) / width
			profile[k] += counts[j] * math.Exp(-z*z/2)
		}
	}
	peak := slices.Max(profile)
	for k := range profile {
		profile[k] /= peak
	}
	return profile, start
}
