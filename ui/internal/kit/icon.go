package kit

import (
	"image"
	"image/color"
	"image/draw"

	"gioui.org/layout"
	"gioui.org/op/paint"
	"gioui.org/unit"
	"golang.org/x/exp/shiny/iconvg"
	"golang.org/x/exp/shiny/materialdesign/icons"
)

// Icon is a picture in the IconVG format, such as those of
// golang.org/x/exp/shiny/materialdesign/icons.
type Icon string

// NoIcon stands for the lack of one.
const NoIcon Icon = ""

// The icons that several panels share.
var (
	IconCheck    = Icon(icons.NavigationCheck)
	IconClose    = Icon(icons.NavigationClose)
	IconDropDown = Icon(icons.NavigationArrowDropDown)
	IconLeft     = Icon(icons.NavigationChevronLeft)
	IconRight    = Icon(icons.NavigationChevronRight)
	IconPlay     = Icon(icons.AVPlayArrow)
	IconPause    = Icon(icons.AVPause)
	IconStop     = Icon(icons.AVStop)
	IconAdd      = Icon(icons.ContentAdd)
	IconInfo     = Icon(icons.ActionInfoOutline)
	IconWarning  = Icon(icons.AlertWarning)
	IconError    = Icon(icons.AlertErrorOutline)
)

type iconKey struct {
	icon  Icon
	side  int
	color color.NRGBA
}

// Icon draws an icon in a square. Unlike widget.Icon it keeps every size and
// colour that it has drawn, as a table shows one icon in several.
func (th *Theme) Icon(icon Icon, side unit.Dp, c color.NRGBA) layout.Widget {
	return func(gtx C) D {
		key := iconKey{icon, gtx.Dp(side), c}
		picture, ok := th.icons[key]
		if !ok {
			picture = paint.NewImageOp(key.draw())
			th.icons[key] = picture
		}
		return Picture(gtx, picture)
	}
}

func (k iconKey) draw() *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, k.side, k.side))
	var z iconvg.Rasterizer
	z.SetDstImage(img, img.Bounds(), draw.Src)
	palette := iconvg.DefaultPalette
	palette[0] = color.RGBA{R: k.color.R, G: k.color.G, B: k.color.B, A: 0xFF}
	if err := iconvg.Decode(&z, []byte(k.icon), &iconvg.DecodeOptions{Palette: &palette}); err != nil {
		panic(err) // the icons are part of the program
	}
	return img
}
