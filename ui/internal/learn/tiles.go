package learn

import (
	"image"
	"slices"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/stage"
)

// A tileRow is a placement string as a row of tiles, with each entry's sides
// under it where there is room.
type tileRow struct {
	problem *solver.Problem
	entries []solver.Entry
	look    func(index int) stage.TileLook
	// around is the entry to keep in sight if not all can be.
	around int
}

// pitch is the width that each tile takes, in pixels.
func (r tileRow) pitch(gtx kit.C) int {
	return min(max(gtx.Constraints.Max.X/max(len(r.entries), 1), gtx.Dp(20)), gtx.Dp(unit.Dp(14+14*r.problem.Dimensions())))
}

func (r tileRow) layout(gtx kit.C, th *kit.Theme) kit.D {
	pitch := r.pitch(gtx)
	side := min(gtx.Metric.PxToDp(pitch)-5, 32)
	count := min(len(r.entries), gtx.Constraints.Max.X/pitch)
	first := max(min(r.around-count/2, len(r.entries)-count), 0)
	size := image.Pt(count*pitch, gtx.Dp(side+6))
	labels := make([]kit.Drawn, count)
	for i, e := range r.entries[first : first+count] {
		at := image.Pt(i*pitch+(pitch-gtx.Dp(side))/2, gtx.Dp(3))
		kit.At(gtx, at, stage.Tile(th, e.Item, side, r.look(first+i)))
		labels[i] = kit.Measure(gtx, th.Text(e.Axes.Turn(r.problem.Items[e.Item].Size).Join("×")).Size(11.5).Muted().Layout)
	}
	if count == 0 || slices.ContainsFunc(labels, func(d kit.Drawn) bool { return d.Size.X > pitch-gtx.Dp(3) }) {
		return kit.D{Size: size}
	}
	for i, label := range labels {
		label.At(gtx, image.Pt(i*pitch+(pitch-label.Size.X)/2, size.Y+gtx.Dp(2)))
	}
	return kit.D{Size: size.Add(image.Pt(0, labels[0].Size.Y+gtx.Dp(2)))}
}

// tiles shows the string of a run as it stands at a step. If any entries are
// lit, the others fade.
func (v *View) tiles(run *solver.Run, step *solver.Step, lit []int) layout.Widget {
	row := tileRow{problem: run.Result().Problem, entries: run.Entries(), look: func(i int) stage.TileLook {
		look := stage.LookOf(run, step, i)
		look.Faded = look.Faded || lit != nil && !slices.Contains(lit, i)
		return look
	}}
	if step.Phase != solver.Done {
		row.around = step.Index
	}
	return func(gtx kit.C) kit.D { return row.layout(gtx, v.th) }
}
