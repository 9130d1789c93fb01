package ink

import (
	"image"
	"image/draw"
	"sync"

	"eliasnaur.com/font/roboto/robotomedium"
	"eliasnaur.com/font/roboto/robotoregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// A Type is Roboto in one size, in pixels, and one weight.
type Type struct {
	Size int
	Bold bool
}

// face is a font.Face that draws each letter once for each quarter of a pixel.
type face struct {
	font.Face
	font   *sfnt.Font
	buffer sfnt.Buffer
	em     fixed.Int26_6
	glyphs map[glyph]*image.Alpha
}

type glyph struct {
	letter rune
	shift  fixed.Int26_6
}

var (
	regular = sync.OnceValue(func() *sfnt.Font { return must(sfnt.Parse(robotoregular.TTF)) })
	medium  = sync.OnceValue(func() *sfnt.Font { return must(sfnt.Parse(robotomedium.TTF)) })
	faces   cache[Type, *face]
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err) // the fonts are part of the program
	}
	return value
}

func (t Type) face() *face {
	return faces.get(t, func() (*face, int) {
		f := &face{font: regular(), em: fixed.I(t.Size), glyphs: map[glyph]*image.Alpha{}}
		if t.Bold {
			f.font = medium()
		}
		f.Face = must(opentype.NewFace(f.font, &opentype.FaceOptions{Size: float64(t.Size), DPI: 72}))
		const usualGlyphs = 300
		return f, usualGlyphs * t.Size * t.Size
	})
}

func (f *face) index(letter rune) sfnt.GlyphIndex {
	index, _ := f.font.GlyphIndex(&f.buffer, letter) // 0 for a letter that the font lacks
	return index
}

// Kern is at the size of the face; that of package opentype is in the font's own units.
func (f *face) Kern(left, right rune) fixed.Int26_6 {
	kern, _ := f.font.Kern(&f.buffer, f.index(left), f.index(right), f.em, font.HintingNone) // 0 for a pair without any
	return kern
}

// Glyph draws on a baseline of whole pixels.
func (f *face) Glyph(dot fixed.Point26_6, letter rune) (image.Rectangle, image.Image, image.Point, fixed.Int26_6, bool) {
	x := (dot.X + 8) &^ 15
	key := glyph{letter, x & 63}
	mask, ok := f.glyphs[key]
	if !ok {
		bounds, source, at, _, drawn := f.Face.Glyph(fixed.Point26_6{X: key.shift}, letter)
		if mask = image.NewAlpha(bounds); drawn {
			draw.Draw(mask, bounds, source, at, draw.Src)
		}
		f.glyphs[key] = mask
	}
	advance, _ := f.GlyphAdvance(letter)
	return mask.Rect.Add(image.Pt(x.Floor(), dot.Y.Round())), mask, mask.Rect.Min, advance, true
}
