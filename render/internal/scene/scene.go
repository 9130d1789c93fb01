// Package scene describes a picture apart from how it is put out: boxes and
// lines in space, which hide each other, between two layers of flat shapes.
package scene

import (
	"image"
	"image/color"
)

// A Scene is painted in the order of its fields.
type Scene struct {
	Size       image.Point
	Projection Projection
	Background color.NRGBA
	Back       []Shape
	Solids     []Solid
	EdgeWidth  float64 // of solids; at least 1 keeps their outlines smooth
	// Unpainted solids are neither seen nor hide anything, but can be picked.
	Unpainted bool
	Glass     []Glass
	Lines     []Line
	Front     []Shape
}

// Clear empties the scene and keeps its memory.
func (s *Scene) Clear() {
	*s = Scene{Back: s.Back[:0], Solids: s.Solids[:0], Glass: s.Glass[:0], Lines: s.Lines[:0], Front: s.Front[:0]}
}

// Bounds is the whole picture.
func (s *Scene) Bounds() Rect { return Rect{Max: Point{float64(s.Size.X), float64(s.Size.Y)}} }

// A Solid is an opaque box with shaded faces and drawn edges.
type Solid struct {
	Box
	Fill, Edge color.NRGBA
}

// Glass is a box whose front faces tint what is behind them.
type Glass struct {
	Box
	Fill   color.NRGBA
	Hidden color.NRGBA // in place of Fill, where it is behind a solid
}

// A Line runs along an axis of the world.
type Line struct {
	From, To Vec
	Pen
	Hidden float64 // the share of its opacity that is left behind a solid
}

// A Pen draws lines.
type Pen struct {
	Color color.NRGBA
	Width float64
	Dash  float64 // the length of a dash and of a gap; 0 for a full line
}

// A Shape is flat, and hides what was painted before it.
type Shape struct {
	Kind ShapeKind
	Quad Quad  // Patch
	A, B Point // the ends of a Rule or Stroke; the corners of a Plate; A is the middle of a Text
	Fill color.NRGBA
	Pen  Pen     // Rule, Stroke, and the border of a Plate
	Size float64 // the corner radius of a Plate; the em of a Text
	Text string
	Bold bool
}

// ShapeKind tells shapes apart.
type ShapeKind uint8

// The kinds of shape.
const (
	Patch  ShapeKind = iota // a filled parallelogram, to be edged with rules
	Rule                    // a long line
	Stroke                  // a short line with round ends
	Plate                   // a rectangle with round corners, or a disc
	Text
)

// Fade multiplies the opacity of a colour.
func Fade(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(float64(c.A)*opacity + 0.5)
	return c
}

// Mix returns the colour that is the share t of the way from a to b.
func Mix(a, b color.NRGBA, t float64) color.NRGBA {
	k := int(t * 256)
	mix := func(x, y uint8) uint8 { return uint8((int(x)*(256-k) + int(y)*k) >> 8) }
	return color.NRGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), mix(a.A, b.A)}
}
