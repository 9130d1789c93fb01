// Package typeface measures and rasterises text in Roboto.
package typeface

import (
	"image"
	"image/draw"
	"strings"
	"sync"
	"unicode"

	"eliasnaur.com/font/roboto/robotomedium"
	"eliasnaur.com/font/roboto/robotoregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Drop is how far below the middle of a line of capitals its baseline is, in ems.
const Drop = 0.355

// TTF is the font file of a weight.
func TTF(bold bool) []byte {
	if bold {
		return robotomedium.TTF
	}
	return robotoregular.TTF
}

// A weight is a font with the advances, in ems, of the letters that most text
// is made of: all up to the end of Cyrillic.
type weight struct {
	font     *sfnt.Font
	advances [0x460]float64
}

var (
	regular = sync.OnceValue(func() *weight { return load(false) })
	medium  = sync.OnceValue(func() *weight { return load(true) })
)

func weightOf(bold bool) *weight {
	if bold {
		return medium()
	}
	return regular()
}

func load(bold bool) *weight {
	f, err := sfnt.Parse(TTF(bold))
	if err != nil {
		panic(err) // the font is part of the program
	}
	w := &weight{font: f}
	var buffer sfnt.Buffer
	for r := range w.advances {
		w.advances[r] = w.measure(&buffer, rune(r))
	}
	return w
}

// measure takes a letter that the font lacks for its empty box, glyph 0.
func (w *weight) measure(buffer *sfnt.Buffer, r rune) float64 {
	const em = 2048
	index, _ := w.font.GlyphIndex(buffer, r)
	advance, _ := w.font.GlyphAdvance(buffer, index, em, font.HintingNone)
	return float64(advance) / em
}

// Advance is the width of a letter, in ems.
func Advance(r rune, bold bool) float64 {
	w := weightOf(bold)
	if int(r) < len(w.advances) {
		return w.advances[r]
	}
	return w.measure(nil, r)
}

// Width is the width of a text at the given size of the em.
func Width(s string, size float64, bold bool) float64 {
	width := 0.0
	for _, r := range s {
		width += Advance(r, bold)
	}
	return width * size
}

// Shorten makes a text one line of at most the given width, ending it with an
// ellipsis if it has to be cut.
func Shorten(s string, width, size float64, bold bool) string {
	room, used, cut := width/size, 0.0, 0
	for i, r := range s {
		if used+Advance('…', bold) <= room {
			cut = i
		}
		if used += Advance(printable(r), bold); used > room {
			return OneLine(s[:cut]) + "…"
		}
	}
	return OneLine(s)
}

// OneLine turns line breaks and other control characters into spaces.
func OneLine(s string) string { return strings.Map(printable, s) }

func printable(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

// Glyphs is a cache of letter shapes. The zero value is ready for use, by one
// goroutine at a time.
type Glyphs struct {
	masks map[glyph]*image.Alpha
}

type glyph struct {
	letter   rune
	quarters int32 // the em, in quarters of a pixel
	shift    int32 // to the right, in quarters of a pixel
	bold     bool
}

// Mask is the coverage of a letter that starts on the baseline at x, which is
// from 0 to 1. The mask is never changed afterwards.
func (g *Glyphs) Mask(letter rune, size, x float64, bold bool) *image.Alpha {
	const mostMasks = 8192
	key := glyph{letter, int32(size*4 + 0.5), int32(x * 4), bold}
	mask, ok := g.masks[key]
	if !ok {
		if g.masks == nil || len(g.masks) >= mostMasks {
			g.masks = map[glyph]*image.Alpha{}
		}
		mask = key.rasterise()
		g.masks[key] = mask
	}
	return mask
}

func (g glyph) rasterise() *image.Alpha {
	face, err := opentype.NewFace(weightOf(g.bold).font, &opentype.FaceOptions{Size: float64(g.quarters) / 4, DPI: 72})
	if err != nil {
		return &image.Alpha{}
	}
	bounds, source, at, _, _ := face.Glyph(fixed.Point26_6{X: fixed.Int26_6(g.shift * 16)}, g.letter)
	mask := image.NewAlpha(bounds)
	if source != nil {
		draw.Draw(mask, bounds, source, at, draw.Src)
	}
	return mask
}
