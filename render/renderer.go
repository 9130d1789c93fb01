package render

import (
	"image"

	"orthopack/render/internal/raster"
	"orthopack/solver"
)

// A Renderer draws frames, on all cores, into buffers that it reuses. The zero
// value is ready for use, by one goroutine at a time.
type Renderer struct {
	composer composer
	painter  raster.Painter
	frames   [2]Frame // in turn, as a window may still be reading the last one
	latest   int
}

// Draw draws a step; a nil step gives the bare background. Each side of the size
// is brought within 1 and [MaxSide]. The frame and its image stay as they are
// until the second Draw after this one.
func (r *Renderer) Draw(step *solver.Step, view View, size image.Point) *Frame {
	size = image.Pt(min(max(size.X, 1), MaxSide), min(max(size.Y, 1), MaxSide))
	r.latest = 1 - r.latest
	frame := &r.frames[r.latest]
	frame.Image = imageOf(size, frame.Image)
	r.composer.compose(step, view, size, frame)
	r.painter.Paint(&r.composer.scene, &frame.sight, frame.Image)
	return frame
}

// imageOf returns an image with any content, in the memory of an old one if it can.
func imageOf(size image.Point, old *image.RGBA) *image.RGBA {
	bounds, bytes := image.Rectangle{Max: size}, 4*size.X*size.Y
	if old == nil || cap(old.Pix) < bytes {
		return image.NewRGBA(bounds)
	}
	return &image.RGBA{Pix: old.Pix[:bytes], Stride: 4 * size.X, Rect: bounds}
}
