package render

import (
	"image"
	"image/png"
	"io"

	"orthopack/assets/text"
	"orthopack/render/internal/vector"
	"orthopack/solver"
)

// MaxSide is the most pixels that a picture may have on a side.
const MaxSide = 8192

func checkSize(size image.Point) error {
	if min(size.X, size.Y) < 1 || max(size.X, size.Y) > MaxSide {
		return text.M("render.bad-size", text.Int(size.X), text.Int(size.Y), text.Int(MaxSide))
	}
	return nil
}

// WritePNG writes the picture of a step. Like the other writers it refuses a size
// with a side below 1 or above [MaxSide].
func WritePNG(w io.Writer, step *solver.Step, view View, size image.Point) error {
	if err := checkSize(size); err != nil {
		return err
	}
	r := Renderer{composer: composer{figure: figure{still: true}}}
	return png.Encode(w, r.Draw(step, view, size).Image)
}

// WriteSVG writes the picture of a step as polygons, lines and text. What is
// hidden is cut away, so no part depends on the order of painting.
func WriteSVG(w io.Writer, step *solver.Step, view View, size image.Point) error {
	if err := checkSize(size); err != nil {
		return err
	}
	c, frame, title := composer{figure: figure{still: true, loose: true}}, Frame{}, ""
	c.compose(step, view, size, &frame)
	if c.step != nil {
		title = c.problem().Name
	}
	return vector.WriteSVG(w, &c.scene, &frame.sight, title)
}
