package chart

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/png"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// sample has every kind of chart, over values of the given size and spread.
func sample(rng *rand.Rand, centre, spread float64, log bool) Figure {
	axis, heading := Axis{Log: log}, Heading{"Плотность <S> & more", "A note that is long enough to need a second line in a narrow chart"}
	spreads, intervals, lines := Distributions{heading, axis, nil}, Intervals{heading, Axis{}, nil}, Lines{Heading: heading, X: Axis{Whole: true}, Y: axis}
	for look := range Look(looks) {
		name := fmt.Sprint("Все виртуальные объекты ", look)
		values, points := make([]float64, 1+rng.IntN(40)), []Point{}
		for k := range values {
			values[k] = centre * math.Exp(spread*rng.NormFloat64())
			points = append(points, Point{float64(k), values[k]})
		}
		spreads.Rows = append(spreads.Rows, Distribution{name, look, values})
		intervals.Rows = append(intervals.Rows, Interval{name, look, values[0], -slices.Min(values), slices.Max(values)})
		lines.Lines = append(lines.Lines, Line{name, look, points, false})
	}
	return Figure{Title: "Title", Charts: []Chart{spreads, intervals, lines}, Width: 420 + 500*rng.Float64(), RowHeight: 190}
}

func (l label) bounds() rect {
	width := textWidth(l.text, l.size, l.bold)
	left := l.at.X - l.anchor*width
	return rect{left, l.at.Y - l.size/2, left + width, l.at.Y + l.size/2}
}

func TestNothingIsClippedOrOverlaps(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for k := range 60 {
		d := sample(rng, []float64{0, 1e-5, 0.7, 3e6}[k%4], []float64{0, 0.01, 2}[k%3], k%5 < 2).draw()
		inside := func(p Point) bool { return p.X >= 0 && p.X <= d.width && p.Y >= 0 && p.Y <= d.height }
		for _, s := range d.shapes {
			if slices.ContainsFunc(s.points, func(p Point) bool { return !inside(p) }) {
				t.Fatalf("case %d: a shape leaves the figure: %v", k, s.points)
			}
		}
		for i, l := range d.labels {
			a := l.bounds()
			if !inside(Point{a.left, a.top}) || !inside(Point{a.right, a.bottom}) {
				t.Fatalf("case %d: %q leaves the figure", k, l.text)
			}
			for _, other := range d.labels[:i] {
				if b := other.bounds(); a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom {
					t.Fatalf("case %d: %q overlaps %q", k, l.text, other.text)
				}
			}
		}
	}
}

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		scale scale
		want  string
	}{
		{scale{Axis{}, 0.63, 0.84, 0, 300}, "[0.65 0.7 0.75 0.8]"},
		{scale{Axis{}, -12, 7, 0, 300}, "[−10 −5 0 5]"},
		{scale{Axis{Whole: true}, 0, 2.1, 0, 600}, "[0 1 2]"},
		{scale{Axis{Whole: true}, -1, 1, 0, 600}, "[0 1]"},
		{scale{Axis{Share: true}, 0.95, 1.05, 0, 300}, "[0.96 0.98 1]"},
		{scale{Axis{Log: true}, 0.8, 60, 0, 400}, "[1 2 5 10 20 50]"},
		{scale{Axis{Log: true}, 5, 2e4, 300, 0}, "[10 100 1\u00a0000 10\u00a0000]"},
	} {
		var labels []string
		for _, x := range c.scale.ticks(func(string) float64 { return 50 }) {
			labels = append(labels, c.scale.format(x))
		}
		if got := fmt.Sprint(labels); got != c.want {
			t.Errorf("%v to %v: ticks %s, want %s", c.scale.low, c.scale.high, got, c.want)
		}
	}
}

func TestAMarkStandsAtItsValue(t *testing.T) {
	c := Intervals{Rows: []Interval{{Look: 1, Mean: 1, Low: 0, High: 4}}}
	img := Figure{Charts: []Chart{c}, Width: 400, RowHeight: 62, Bare: true}.Image(2)
	painted := func(y int) (first, last float64) {
		for x := range img.Rect.Dx() {
			if c := img.RGBAAt(x, y); c.A == 0xff && c.B == light.series[1].B {
				if last = float64(x); first == 0 {
					first = last
				}
			}
		}
		return first, last
	}
	const middle = 2 * 24
	low, high := painted(middle)
	x := int(low + (high-low)/4)
	if on, off := img.RGBAAt(x, middle-6), img.RGBAAt(x+30, middle-6); on.B != light.series[1].B || off.B == on.B {
		t.Errorf("a quarter along the interval the colour is %v, and beside it %v", on, off)
	}
}

func TestExports(t *testing.T) {
	f := sample(rand.New(rand.NewPCG(4, 4)), 1, 0.3, true)
	f.Width = 600
	var svg, picture bytes.Buffer
	if err := f.WriteSVG(&svg); err != nil {
		t.Fatal(err)
	}
	var parsed struct {
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal(svg.Bytes(), &parsed); err != nil || !slices.Contains(parsed.Texts, "Плотность <S> & more") {
		t.Errorf("the SVG has the texts %q: %v", parsed.Texts, err)
	}
	if err := f.WritePNG(&picture); err != nil {
		t.Fatal(err)
	}
	if config, err := png.DecodeConfig(&picture); err != nil || config.Width != 1200 {
		t.Errorf("the PNG is %d wide: %v", config.Width, err)
	}
}
