package chart

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// An Axis says how values are spaced and written.
type Axis struct {
	Label  string // under the x axis of Lines
	Log    bool   // values that are not above 0 then lie at the low end
	Whole  bool   // ticks stand at whole numbers only, and none below 0
	Share  bool   // ticks stand from 0 to 1 only
	Format func(float64) string
}

// Number writes a value to three significant digits, with thousands set apart.
// It is the default format of an axis.
func Number(x float64) string {
	if x < 0 {
		return "−" + Number(-x)
	}
	if x < 1000 {
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 3, 64), 64)
		if rounded < 1000 {
			return strconv.FormatFloat(rounded, 'f', -1, 64)
		}
	}
	digits := strconv.FormatFloat(x, 'f', 0, 64)
	var groups []string
	for len(digits) > 3 {
		groups = append(groups, digits[len(digits)-3:])
		digits = digits[:len(digits)-3]
	}
	groups = append(groups, digits)
	slices.Reverse(groups)
	return strings.Join(groups, "\u00a0")
}

func (a Axis) format(x float64) string {
	if a.Format == nil {
		return Number(x)
	}
	return a.Format(x)
}

// A scale maps the values of an axis to a stretch of the drawing.
type scale struct {
	Axis
	low, high float64 // values
	from, to  float64 // places
}

// fit makes a scale that holds the values, with the given share to spare at
// each end.
func (a Axis) fit(values []float64, spare float64) scale {
	low, high := math.Inf(1), math.Inf(-1)
	for _, x := range values {
		if !a.Log || x > 0 {
			low, high = min(low, a.warp(x)), max(high, a.warp(x))
		}
	}
	pad := (high - low) * spare
	switch {
	case low > high:
		low, high, pad = 0, 1, 0
	case high-low < 1e-9 && (a.Log || a.Whole):
		pad = 1
	case high-low < 1e-9:
		pad = max(math.Abs(low)/20, 0.01)
	}
	return scale{Axis: a, low: a.unwarp(low - pad), high: a.unwarp(high + pad)}
}

func (a Axis) warp(x float64) float64 {
	if a.Log {
		return math.Log10(x)
	}
	return x
}

func (a Axis) unwarp(x float64) float64 {
	if a.Log {
		return math.Pow(10, x)
	}
	return x
}

func (s scale) place(x float64) float64 {
	share := (s.warp(max(x, s.low)) - s.warp(s.low)) / (s.warp(s.high) - s.warp(s.low))
	return s.from + share*(s.to-s.from)
}

// ticks gives the finest round values whose labels differ and have room, where
// room tells how much of the axis a label takes.
func (s scale) ticks(room func(label string) float64) []float64 {
	apart := func(ticks []float64) bool {
		for k := 1; k < len(ticks); k++ {
			a, b := s.format(ticks[k-1]), s.format(ticks[k])
			if a == b || math.Abs(s.place(ticks[k])-s.place(ticks[k-1])) < (room(a)+room(b))/2 {
				return false
			}
		}
		return true
	}
	if s.Log && s.high > 5*s.low {
		for coarseness := 0; ; coarseness++ {
			if ticks := s.logTicks(coarseness); apart(ticks) {
				return ticks
			}
		}
	}
	unit := math.Pow(10, math.Floor(math.Log10(s.high-s.low))-1)
	if s.Whole {
		unit = max(unit, 1)
	}
	for ; ; unit *= 10 {
		for _, step := range []float64{unit, 2 * unit, 5 * unit} {
			if ticks := s.multiples(step); apart(ticks) {
				return ticks
			}
		}
	}
}

func (s scale) multiples(step float64) []float64 {
	var ticks []float64
	low, high := s.low, s.high
	if s.Whole || s.Share {
		low = max(low, 0)
	}
	if s.Share {
		high = min(high, 1+1e-9)
	}
	for k := int64(math.Ceil(low / step)); float64(k)*step <= high; k++ {
		ticks = append(ticks, float64(k)*step)
	}
	return ticks
}

// logTicks gives 1, 2 and 5 of each decade; coarser, 1 and 3; then ever fewer
// powers of ten.
func (s scale) logTicks(coarseness int) []float64 {
	leads := [][]float64{{1, 2, 5}, {1, 3}, {1}}[min(coarseness, 2)]
	var ticks []float64
	for power := int(math.Floor(s.warp(s.low))); math.Pow10(power) <= s.high; power++ {
		for _, lead := range leads {
			if x := lead * math.Pow10(power); x >= s.low && x <= s.high && power%max(coarseness-1, 1) == 0 {
				ticks = append(ticks, x)
			}
		}
	}
	return ticks
}

// tickHeight is the room that the labels of an x axis take below the plot.
const tickHeight = 22.0

// xGrid draws an upright line through the plot at each tick, and labels it
// unless the label would leave the chart's area.
func (d *drawing) xGrid(s scale, plot, area rect) {
	for _, x := range s.ticks(func(label string) float64 { return max(textWidth(label, 11, false)+16, 48) }) {
		at, text := s.place(x), s.format(x)
		d.hairline(d.grid, Point{at, plot.top}, Point{at, plot.bottom})
		if half := textWidth(text, 11, false) / 2; at-half >= area.left && at+half <= area.right {
			d.write(label{at: Point{at, plot.bottom + 13}, anchor: centred, text: text, size: 11, colour: d.muted}, area.width())
		}
	}
}
