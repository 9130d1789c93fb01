// Package chartview shows a chart in the window.
package chartview

import (
	"context"
	"image"

	"gioui.org/io/semantic"
	"gioui.org/op/clip"
	"gioui.org/op/paint"

	"orthopack/assets/text"
	"orthopack/ui/internal/chart"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/task"
)

// View is the state of one chart, whose data is told apart by a value of type
// K. The zero value is ready for use.
type View[K comparable] struct {
	asked   subject[K]
	drawing *task.Task
	picture *paint.ImageOp
}

// subject is all that a picture depends on.
type subject[K comparable] struct {
	version  K
	size     image.Point
	scale    float32
	dark     bool
	language text.Language
}

// Layout fills all the room there is with the chart. It is drawn again, beside
// the event loop, only when the version or the look of the window changes; the
// last picture stays until then. The chart's data must not change afterwards.
func (v *View[K]) Layout(gtx kit.C, d *desk.Desk, version K, c chart.Chart) kit.D {
	size := gtx.Constraints.Max
	now := subject[K]{version, size, gtx.Metric.PxPerDp, d.Theme.Dark(), d.Theme.Language}
	if now != v.asked && !v.drawing.Running() {
		v.asked = now
		scale := float64(now.scale)
		figure := chart.Figure{
			Charts: []chart.Chart{c}, Width: float64(size.X) / scale, RowHeight: float64(size.Y) / scale,
			Dark: now.dark, Bare: true,
		}
		v.drawing = d.Loop.Go(func(context.Context, *task.Task) func() {
			picture := paint.NewImageOp(figure.Image(scale))
			return func() { v.picture = &picture }
		})
	}
	if v.picture != nil {
		defer clip.Rect{Max: size}.Push(gtx.Ops).Pop()
		semantic.LabelOp(c.Name()).Add(gtx.Ops)
		kit.Picture(gtx, *v.picture)
	}
	return kit.D{Size: size}
}
