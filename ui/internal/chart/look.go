package chart

import (
	"image/color"
	"math"
)

// A Look is the colour and the shape of mark of a series, numbered from 0. The
// shapes differ as the colours do, so colour is never the only signal.
type Look int

const looks = 5

type palette struct {
	paper, ink, muted, grid color.NRGBA
	series                  [looks]color.NRGBA
}

var (
	light = palette{
		paper: rgb(0xffffff), ink: rgb(0x1b2230), muted: rgb(0x616b80), grid: rgb(0xe8eaef),
		series: [looks]color.NRGBA{rgb(0xc77700), rgb(0x2563eb), rgb(0xc2548f), rgb(0x1592b8), rgb(0x0e8a5f)},
	}
	dark = palette{
		paper: rgb(0x1c2027), ink: rgb(0xe8ebf0), muted: rgb(0x9ba5b7), grid: rgb(0x2e343f),
		series: [looks]color.NRGBA{rgb(0xf0b040), rgb(0x6f9dff), rgb(0xe68fbd), rgb(0x62cbe8), rgb(0x45c795)},
	}
)

func rgb(c uint32) color.NRGBA { return color.NRGBA{uint8(c >> 16), uint8(c >> 8), uint8(c), 0xff} }

func faded(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(255 * opacity)
	return c
}

func (p *palette) colour(l Look) color.NRGBA { return p.series[l%looks] }

// marks are regular polygons of about equal weight to the eye: a square, a
// disc, a diamond and two triangles.
var marks = [looks]struct {
	corners      int
	turn, radius float64
}{{4, 45, 1.25}, {24, 0, 1}, {4, 0, 1.3}, {3, -90, 1.35}, {3, 90, 1.35}}

// mark draws the look's mark, with a rim that lifts it off what is beneath.
func (d *drawing) mark(l Look, at Point, radius float64) {
	m := marks[l%looks]
	outline := polygon(at, radius*m.radius, m.corners, m.turn*math.Pi/180)
	d.stroke(d.paper, 2.5, append(outline, outline[0])...)
	d.fill(d.colour(l), outline...)
}

// polygon gives the corners of a regular polygon, clockwise on the screen.
func polygon(centre Point, radius float64, corners int, turn float64) []Point {
	points := make([]Point, corners)
	for k := range points {
		sin, cos := math.Sincos(turn + 2*math.Pi*float64(k)/float64(corners))
		points[k] = Point{centre.X + radius*cos, centre.Y + radius*sin}
	}
	return points
}
