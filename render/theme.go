package render

import (
	"image/color"
	"math"
	"sync"

	"orthopack/render/internal/scene"
)

// A theme is the colours of everything but the items.
type theme struct {
	background, paper color.NRGBA // paper is that of labels and nodes
	wall, grid, frame color.NRGBA // of containers
	ink, muted        color.NRGBA // of text
	accent, good, bad color.NRGBA
}

var (
	lightTheme = theme{
		background: rgb(0xF6F7F9), paper: rgb(0xFFFFFF),
		wall: rgb(0xEEF0F4), grid: rgb(0xDDE1E8), frame: rgb(0xAEB6C4),
		ink: rgb(0x1B2230), muted: rgb(0x5D687B),
		accent: rgb(0x2563EB), good: rgb(0x0E8F5F), bad: rgb(0xD2431A),
	}
	darkTheme = theme{
		background: rgb(0x14171C), paper: rgb(0x1C2129),
		wall: rgb(0x1D222A), grid: rgb(0x2B323D), frame: rgb(0x515C6D),
		ink: rgb(0xE6EAF0), muted: rgb(0x9AA5B6),
		accent: rgb(0x6EA0FF), good: rgb(0x3DCB94), bad: rgb(0xFF8A66),
	}
	// itemInk is that of letters and edges on items, in both themes.
	itemInk = rgb(0x161B26)
	// faultColour is that of the part of an item that does not fit, in both themes.
	faultColour = rgb(0xFF7A59)
)

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xFF}
}

func (t *theme) tone(tone Tone) color.NRGBA {
	switch tone {
	case Good:
		return t.good
	case Bad:
		return t.bad
	default:
		return t.accent
	}
}

// ItemColor is the colour of the item type with the given index. The first few
// are told apart also with the common kinds of colour blindness, later ones
// differ from their neighbours, and dark letters can be read on all of them.
func ItemColor(item int, dark bool) color.NRGBA {
	colours := itemColours()
	c := colours[max(item, 0)%len(colours)]
	if dark {
		return scene.Mix(c, darkTheme.background, 0.06)
	}
	return c
}

var itemColours = sync.OnceValue(func() []color.NRGBA {
	colours := []color.NRGBA{
		rgb(0x56B4E9), rgb(0xF2B84B), rgb(0x8E9BE0), rgb(0xD98CB3), rgb(0x9DB0A3),
		rgb(0xEDE48A), rgb(0xE88E68), rgb(0x8FDDD0), rgb(0xD5C2F2), rgb(0x9CC46A),
	}
	const goldenAngle, count = 2.39996323, 610
	for i := len(colours); i < count; i++ {
		colours = append(colours, oklch(0.73+0.06*float64(i%3), 0.105-0.025*float64(i%2), goldenAngle*float64(i)))
	}
	return colours
})

// oklch converts from Björn Ottosson's Oklab, where equal lightness looks equal.
func oklch(lightness, chroma, hue float64) color.NRGBA {
	a, b := chroma*math.Cos(hue), chroma*math.Sin(hue)
	cube := func(x float64) float64 { return x * x * x }
	l := cube(lightness + 0.39634*a + 0.21580*b)
	m := cube(lightness - 0.10556*a - 0.06385*b)
	s := cube(lightness - 0.08948*a - 1.29149*b)
	channel := func(linear float64) uint8 { return uint8(255 * math.Pow(min(max(linear, 0), 1), 1/2.2)) }
	return color.NRGBA{
		channel(4.07674*l - 3.30771*m + 0.23097*s),
		channel(-1.26844*l + 2.60976*m - 0.34132*s),
		channel(-0.00420*l - 0.70342*m + 1.70761*s),
		0xFF,
	}
}
