package desk

import (
	"context"
	"slices"

	"orthopack/solver"
	"orthopack/ui/internal/task"
)

// Options are the model and the axis order that the user has chosen.
func (d *Desk) Options() solver.Options { return d.options }

// SetOptions decodes again in another way, and keeps the step.
func (d *Desk) SetOptions(o solver.Options) {
	d.setOptions(o)
	d.Decode()
}

func (d *Desk) setOptions(o solver.Options) {
	if o.Model == "" {
		o.Model = solver.Virtual
	}
	d.options = solver.Options{Model: o.Model, AxisOrder: o.AxisOrder}
}

// Decoding is the task that decodes the open work. While it runs, the player
// still has the run from before the last edit, or none.
func (d *Desk) Decoding() *task.Task { return d.decoding }

// Decode makes the run of the open work afresh, and hands it to the player.
func (d *Desk) Decode() {
	work := d.Work()
	d.watch.see(*work.Problem, d.loads)
	if len(d.options.AxisOrder) != work.Problem.Dimensions() {
		d.options.AxisOrder = nil
	}
	options := d.options
	d.decoding.Discard()
	d.decoding = d.Loop.Go(func(ctx context.Context, t *task.Task) func() {
		copies := float64(work.Problem.Copies())
		options.Progress = func(done int) { t.Report(float64(done) / copies) }
		run, err := work.record(ctx, options)
		stopped := ctx.Err() != nil
		return func() {
			d.Player.SetRun(run)
			if err != nil && !stopped {
				d.Fail(err)
			}
		}
	})
	d.decoding.Hurry()
}

func (w Work) record(ctx context.Context, o solver.Options) (*solver.Run, error) {
	if w.Packing != nil {
		return solver.Replay(ctx, w.Packing, o)
	}
	return solver.Record(ctx, w.Problem, o)
}

// Reopen turns a result from a file into work. If its model decodes its
// problem to the very same packing, the work is that problem, so that every
// check can be seen; otherwise the packing is kept as it is. It may take as long
// as a decode.
func Reopen(ctx context.Context, r *solver.Result) (Work, solver.Options) {
	options := solver.Options{Model: r.Model, AxisOrder: r.AxisOrder}
	if !slices.Contains(solver.Models(), r.Model) {
		return Work{r.Problem, r}, solver.Options{Model: modelForReplay(r.Problem)}
	}
	again, err := solver.Record(ctx, r.Problem, options)
	switch {
	case err != nil:
		return Work{r.Problem, r}, solver.Options{Model: r.Model}
	case samePacking(r, again.Result()):
		return Work{Problem: r.Problem}, options
	}
	return Work{r.Problem, r}, options
}

// modelForReplay shows all the free space of a packing, except in so many
// dimensions that its maximal boxes are past counting.
func modelForReplay(p *solver.Problem) solver.Model {
	if p.Dimensions() > 4 {
		return solver.Virtual
	}
	return solver.Spaces
}

func samePacking(a, b *solver.Result) bool {
	return slices.EqualFunc(a.Containers, b.Containers, func(x, y solver.Used) bool { return x.Type == y.Type }) &&
		slices.EqualFunc(a.Placements, b.Placements, func(x, y solver.Placement) bool {
			return x.Item == y.Item && x.Container == y.Container && slices.Equal(x.Position, y.Position) && slices.Equal(x.Size, y.Size)
		})
}
