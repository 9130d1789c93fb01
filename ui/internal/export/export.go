// Package export writes a problem, a packing or a picture of it into a file
// whose extension says which. The commands and the window share it.
package export

import (
	"cmp"
	"context"
	"image"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/safefile"
)

// A Kind of file is its extension, in lower case.
type Kind string

// The kinds of file.
const (
	JSON Kind = ".json" // the result, or the problem where there is no packing
	CSV  Kind = ".csv"  // the placements
	XLSX Kind = ".xlsx" // the placements
	PNG  Kind = ".png"  // one step
	SVG  Kind = ".svg"  // one step
	GIF  Kind = ".gif"  // the whole run
	PDF  Kind = ".pdf"  // the loading plan
)

// Kinds lists all that [Write] can make of a packing.
func Kinds() []Kind { return []Kind{JSON, CSV, XLSX, PNG, SVG, GIF, PDF} }

// KindOf tells the kind of a file by its name. One that is not among those
// allowed gets an error that lists them.
func KindOf(path string, allowed []Kind) (Kind, error) {
	kind := Kind(strings.ToLower(filepath.Ext(path)))
	if slices.Contains(allowed, kind) {
		return kind, nil
	}
	names := make([]string, len(allowed))
	for i, k := range allowed {
		names[i] = string(k)
	}
	return "", text.M("export.unknown-kind", text.Str(filepath.Base(path)), text.Str(strings.Join(names, ", ")))
}

// Content is what there is to write. It needs one of Problem, Result and Run;
// the rest follows from that.
type Content struct {
	Problem *solver.Problem
	Result  *solver.Result // by default the run's
	Run     *solver.Run    // by default a replay of the result
	Step    *solver.Step   // for PNG and SVG; by default the end of the run
	View    render.View
	Size    image.Point // of a picture; by default 1280 × 800, and 800 × 500 for a GIF
}

// Write writes the content in the form that the extension of path names. On
// any failure, a cancelled ctx included, a file already there stays as it was.
func Write(ctx context.Context, path string, c Content) error {
	kind, err := KindOf(path, Kinds())
	if err != nil {
		return err
	}
	if c.Result == nil && c.Run != nil {
		c.Result = c.Run.Result()
	}
	return safefile.Write(path, func(w io.Writer) error {
		if err := c.write(ctx, w, kind); err != nil {
			return err
		}
		return ctx.Err()
	})
}

func (c Content) write(ctx context.Context, w io.Writer, kind Kind) error {
	switch {
	case c.Result == nil && kind == JSON:
		return format.WriteProblem(w, c.Problem)
	case c.Result == nil:
		return text.M("export.no-packing")
	case kind == JSON:
		return format.WriteResult(w, c.Result)
	case kind == CSV:
		return format.WriteCSV(w, c.Result)
	case kind == XLSX:
		return format.WriteXLSX(w, c.Result)
	case kind == PDF:
		return render.WritePDF(ctx, w, c.Result, c.View)
	default:
		return c.draw(ctx, w, kind)
	}
}

func (c Content) draw(ctx context.Context, w io.Writer, kind Kind) (err error) {
	if c.Run == nil {
		c.Run, err = solver.Replay(ctx, c.Result, solver.Options{Model: c.Result.Model, AxisOrder: c.Result.AxisOrder})
		if err != nil {
			return err
		}
	}
	if kind == GIF {
		return render.WriteGIF(ctx, w, c.Run, c.View, cmp.Or(c.Size, image.Pt(800, 500)))
	}
	if c.Step == nil {
		c.Step = c.Run.At(solver.Moment{Index: c.Run.Len()})
	}
	picture := render.WritePNG
	if kind == SVG {
		picture = render.WriteSVG
	}
	return picture(w, c.Step, c.View, cmp.Or(c.Size, image.Pt(1280, 800)))
}
