// Package ink turns text and rounded rectangles into small pictures, and keeps
// them. Gio draws both as paths, anew in every frame, and without a GPU those
// take most of the frame's time. Its functions may be called from any goroutine.
package ink

import (
	"image"
	"image/color"
	"math"
	"sync"

	"gioui.org/op/paint"
)

// mu guards every cache and font of the package.
var mu sync.Mutex

// A cache keeps the values that were used lately, up to twice its budget.
type cache[K comparable, V any] struct {
	recent, older map[K]weighed[V]
	weight        int
}

type weighed[V any] struct {
	value  V
	weight int
}

// budget is that of one cache, in bytes.
const budget = 12 << 20

// get returns the value of a key. If there is none, create makes it and tells its size.
func (c *cache[K, V]) get(key K, create func() (V, int)) V {
	entry, ok := c.recent[key]
	if ok {
		return entry.value
	}
	if entry, ok = c.older[key]; !ok {
		entry.value, entry.weight = create()
	}
	if c.recent == nil || c.weight > budget {
		c.recent, c.older, c.weight = map[K]weighed[V]{}, c.recent, 0
	}
	const overhead = 128
	c.recent[key], c.weight = entry, c.weight+entry.weight+overhead
	return entry.value
}

// A ramp gives the pixel for each coverage of one colour.
type ramp [256]color.RGBA

var ramps cache[color.NRGBA, *ramp]

// rampOf premultiplies in linear light, where Gio blends. Blended there, thin
// dark strokes look faint and light ones bold, so coverage is bent the other way.
func rampOf(c color.NRGBA) *ramp {
	return ramps.get(c, func() (*ramp, int) {
		r, g, b := linear(c.R), linear(c.G), linear(c.B)
		light := math.Sqrt(0.2126*r + 0.7152*g + 0.0722*b)
		var pixels ramp
		for i := range pixels {
			cover := float64(i) / 255
			alpha := ((1-light)*cover*(2-cover) + light*math.Pow(cover, 1.3)) * float64(c.A) / 255
			pixels[i] = color.RGBA{R: encoded(r * alpha), G: encoded(g * alpha), B: encoded(b * alpha), A: uint8(alpha*255 + 0.5)}
		}
		return &pixels, 4 * len(pixels)
	})
}

// linear and encoded are the two directions of the sRGB curve.
func linear(channel uint8) float64 {
	v := float64(channel) / 255
	if v <= 0.04045 {
		return v / 12.92
	}
	return math.Pow((v+0.055)/1.055, 2.4)
}

func encoded(v float64) uint8 {
	if v <= 0.0031308 {
		return uint8(v*12.92*255 + 0.5)
	}
	return uint8((1.055*math.Pow(v, 1/2.4)-0.055)*255 + 0.5)
}

// tint colours a mask, and returns the picture with its size in bytes.
func tint(mask *image.Alpha, c color.NRGBA) (paint.ImageOp, int) {
	img, pixels := image.NewRGBA(image.Rectangle{Max: mask.Rect.Size()}), rampOf(c)
	for i, cover := range mask.Pix {
		p := pixels[cover]
		img.Pix[4*i], img.Pix[4*i+1], img.Pix[4*i+2], img.Pix[4*i+3] = p.R, p.G, p.B, p.A
	}
	return paint.NewImageOp(img), len(img.Pix)
}
