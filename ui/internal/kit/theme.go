// Package kit holds the look of the window and the widgets that it is built of.
//
// As in Gio itself, the state of a widget is a small struct with a useful zero
// value and an Update method for its events, and its look is a style that a
// method of [Theme] returns. Sizes follow a rhythm of 8 dp.
package kit

import (
	"image"
	"image/color"
	"sync"

	"eliasnaur.com/font/roboto/robotomedium"
	"eliasnaur.com/font/roboto/robotoregular"
	"gioui.org/font"
	"gioui.org/font/opentype"
	"gioui.org/io/key"
	"gioui.org/op/paint"
	giotext "gioui.org/text"
	"gioui.org/widget/material"

	"orthopack/assets/text"
)

// Palette names the colours of the window by their role.
type Palette struct {
	Panel, Scene, Raised color.NRGBA // backgrounds: of panels, of the scene, of what floats above both
	Well                 color.NRGBA // a sunken or hovered background
	Line, Border         color.NRGBA // hairlines, and the outlines of controls
	Ink, Muted           color.NRGBA
	Accent, OnAccent     color.NRGBA
	Good, Bad, Warn      color.NRGBA
}

var (
	lightPalette = Palette{
		Panel: rgb(0xFFFFFF), Scene: rgb(0xF6F7F9), Raised: rgb(0xFFFFFF), Well: rgb(0xEEF0F3),
		Line: rgb(0xE4E7EC), Border: rgb(0xCBD1DA), Ink: rgb(0x1B2230), Muted: rgb(0x616B80),
		Accent: rgb(0x2563EB), OnAccent: rgb(0xFFFFFF), Good: rgb(0x0B8255), Bad: rgb(0xC93D15), Warn: rgb(0x9A6700),
	}
	darkPalette = Palette{
		Panel: rgb(0x1C2027), Scene: rgb(0x14171C), Raised: rgb(0x2A303A), Well: rgb(0x323945),
		Line: rgb(0x2E343F), Border: rgb(0x49525F), Ink: rgb(0xE8EBF0), Muted: rgb(0x9BA5B7),
		Accent: rgb(0x6EA0FF), OnAccent: rgb(0x0E1525), Good: rgb(0x3DCB94), Bad: rgb(0xFF8A66), Warn: rgb(0xE8B64C),
	}
)

func rgb(c uint32) color.NRGBA {
	return color.NRGBA{R: uint8(c >> 16), G: uint8(c >> 8), B: uint8(c), A: 0xFF}
}

// Mix returns the colour that lies the given share of the way from a to b.
func Mix(a, b color.NRGBA, share float32) color.NRGBA {
	mix := func(x, y uint8) uint8 { return uint8(float32(x) + (float32(y)-float32(x))*share + 0.5) }
	return color.NRGBA{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: mix(a.A, b.A)}
}

// Tint is the pale background that goes with text of the given colour.
func (p *Palette) Tint(c color.NRGBA) color.NRGBA { return Mix(p.Panel, c, 0.11) }

// Theme is the look and the language of one window. It belongs to the
// goroutine of the event loop.
type Theme struct {
	Palette
	Language text.Language

	dark     bool
	material *material.Theme
	icons    map[iconKey]paint.ImageOp

	// What the widgets of the current frame tell the window; see Frame.
	window   image.Point
	openMenu *Menu
	typing   bool
	tip      tooltip
	actions  []func()
	// pressed are the keys that Dispatch has yet to act on.
	pressed []key.Event
}

var fonts = sync.OnceValue(func() []font.FontFace {
	face := func(ttf []byte, weight font.Weight) font.FontFace {
		f, err := opentype.Parse(ttf)
		if err != nil {
			panic(err) // the fonts are part of the program
		}
		return font.FontFace{Font: font.Font{Typeface: typeface, Weight: weight}, Face: f}
	}
	return []font.FontFace{face(robotoregular.TTF, font.Normal), face(robotomedium.TTF, font.Medium)}
})

const typeface = "Roboto"

// NewTheme returns the light theme in English. The system's fonts stand in
// for Roboto where a name needs other letters.
func NewTheme() *Theme {
	th := &Theme{Language: text.English, material: material.NewTheme(), icons: map[iconKey]paint.ImageOp{}}
	th.material.Shaper = giotext.NewShaper(giotext.WithCollection(fonts()))
	th.material.Face = typeface
	th.SetDark(false)
	return th
}

// Dark reports whether the dark palette is in use.
func (th *Theme) Dark() bool { return th.dark }

// SetDark chooses between the two palettes.
func (th *Theme) SetDark(dark bool) {
	th.dark, th.Palette = dark, lightPalette
	if dark {
		th.Palette = darkPalette
	}
	th.material.Palette = material.Palette{Bg: th.Panel, Fg: th.Ink, ContrastBg: th.Accent, ContrastFg: th.OnAccent}
}

// T gives a message of the catalogue in the window's language.
func (th *Theme) T(key string, args ...text.Arg) string { return th.Language.T(key, args...) }
