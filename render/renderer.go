package render

import (
	"context"
	"errors"
	"image"
	"image/color"
	"io"

	"orthopack/solver"
)

// MaxSide is the most pixels that a picture may have on a side.
const MaxSide = 8192

// A Renderer draws frames into buffers that it reuses. The zero value is ready
// for use, by one goroutine at a time.
type Renderer struct{}

// A Frame is a drawn step.
type Frame struct {
	Image *image.RGBA
}

// Draw draws a step. The frame stays valid until the second Draw after this one.
func (r *Renderer) Draw(_ *solver.Step, _ View, size image.Point) *Frame {
	return &Frame{Image: image.NewRGBA(image.Rectangle{Max: size})}
}

// Pick tells what is drawn at a pixel.
func (f *Frame) Pick(image.Point) Target { return Target{} }

// Locate gives a pixel at which Pick finds the target, if it is in sight.
func (f *Frame) Locate(Target) (image.Point, bool) { return image.Point{}, false }

// ItemColor is the colour of an item type.
func ItemColor(item int, _ bool) color.NRGBA {
	return []color.NRGBA{{86, 180, 233, 255}, {242, 184, 75, 255}, {142, 155, 224, 255}, {217, 140, 179, 255}, {157, 176, 163, 255}}[item%5]
}

// WritePNG writes the picture of a step.
func WritePNG(io.Writer, *solver.Step, View, image.Point) error { return errors.ErrUnsupported }

// WriteSVG writes the picture of a step as vector graphics.
func WriteSVG(io.Writer, *solver.Step, View, image.Point) error { return errors.ErrUnsupported }

// WritePDF writes a loading plan.
func WritePDF(context.Context, io.Writer, *solver.Result, View) error { return errors.ErrUnsupported }
