package ink

import (
	"image"
	"image/color"
	"math"

	"gioui.org/op/paint"
)

// A Shape is a rectangle with round corners. All its measures are in pixels.
type Shape struct {
	Size   image.Point
	Radius int
	// Edge, unless it is 0, leaves only a line of that width along the inside of the outline.
	Edge  int
	Color color.NRGBA
}

var shapes cache[Shape, paint.ImageOp]

// Picture is of the shape's size.
func (s Shape) Picture() paint.ImageOp {
	mu.Lock()
	defer mu.Unlock()
	return shapes.get(s, func() (paint.ImageOp, int) { return tint(s.mask(), s.Color) })
}

func (s Shape) mask() *image.Alpha {
	mask, radius := image.NewAlpha(image.Rectangle{Max: s.Size}), float64(s.Radius)
	for y := range s.Size.Y {
		for x := range s.Size.X {
			// depth is how far inside the outline the middle of the pixel lies.
			across, down := float64(min(x, s.Size.X-1-x))+0.5, float64(min(y, s.Size.Y-1-y))+0.5
			depth := min(across, down)
			if across < radius && down < radius {
				depth = radius - math.Hypot(radius-across, radius-down)
			}
			cover := min(max(depth+0.5, 0), 1)
			if s.Edge > 0 {
				cover -= min(max(depth-float64(s.Edge)+0.5, 0), 1)
			}
			mask.Pix[y*mask.Stride+x] = uint8(cover*255 + 0.5)
		}
	}
	return mask
}
