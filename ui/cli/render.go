package cli

import (
	"cmp"
	"context"
	"image"
	"slices"

	"github.com/spf13/cobra"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/export"
)

var (
	cameras = []named[render.Camera]{
		{"3d", render.Camera{}}, {"top", render.TopCamera()}, {"front", render.FrontCamera()}, {"side", render.SideCamera()},
	}
	phases = []named[solver.Phase]{
		{"take", solver.Take}, {"try", solver.Try}, {"attach", solver.Attach}, {"update", solver.Update}, {"sort", solver.Sort},
	}
)

type renderRequest struct {
	reading  format.Options
	decoding solver.Options
	step     *int
	phase    *solver.Phase
	only     int // the one container to draw, from 1
	axes     solver.Axes
	view     render.View
	size     image.Point
	files    files
}

func (s *session) renderCommand() *cobra.Command {
	var q renderRequest
	c := s.command("render FILE -o OUT", func(args []string) error { return s.render(args[0], q) })
	flags := c.Flags()
	s.fileFlag(c, &q.files, export.PNG, export.SVG, export.GIF, export.PDF)
	s.decodingFlags(c, &q.decoding)
	flags.Func("step", s.T("cli.flag.step"), into(&q.step, optional(between(0, solver.MaxItems))))
	flags.Func("phase", s.T("cli.flag.phase", listed(namesOf(phases))), into(&q.phase, optional(byName(phases))))
	flags.Func("only", s.T("cli.flag.only"), into(&q.only, ordinal))
	flags.Func("size", s.T("cli.flag.size"), into(&q.size, parsePixels))
	flags.Func("view", s.T("cli.flag.view", listed(namesOf(cameras))), into(&q.view.Camera, byName(cameras)))
	flags.BoolVar(&q.view.Dark, "dark", false, s.T("cli.flag.dark"))
	flags.Func("show", s.T("cli.flag.show", layerNames(false)), q.switchLayers(true))
	flags.Func("hide", s.T("cli.flag.hide", layerNames(true)), q.switchLayers(false))
	flags.Func("axes", s.T("cli.flag.axes"), into(&q.axes, parseAxes))
	flags.Func("slice", s.T("cli.flag.slice"), into((*[]solver.Decimal)(&q.view.Slice), commaList(upTo(solver.MaxSide))))
	complete(c, "phase", namesOf(phases)...)
	complete(c, "view", namesOf(cameras)...)
	complete(c, "show", render.AllLayers()...)
	complete(c, "hide", render.AllLayers()...)
	s.readingFlags(c, &q.reading)
	return c
}

// layerNames lists the layers that are on by default, or those that are off.
func layerNames(on bool) text.Str {
	return listed(slices.DeleteFunc(render.AllLayers(), func(l render.Layer) bool { return (render.Layers{}).Shows(l) != on }))
}

func (q *renderRequest) switchLayers(on bool) func(string) error {
	return func(words string) error {
		layers, err := commaList(oneOf(render.AllLayers()...))(words)
		for _, layer := range layers {
			q.view.Layers = q.view.Layers.With(layer, on)
		}
		return err
	}
}

func (s *session) render(name string, q renderRequest) error {
	if len(q.files) == 0 {
		return misuse(text.M("cli.usage.no-output"))
	}
	if q.phase != nil && (q.step == nil || *q.step == 0) {
		return misuse(text.M("cli.usage.phase-needs-step"))
	}
	file, err := s.open(name, q.reading, q.files)
	if err != nil {
		return err
	}
	run, err := q.record(file)
	if err != nil {
		return s.inFile(name, text.Err(err))
	}
	content, err := q.compose(run)
	if err != nil {
		return err
	}
	return s.save(q.files, content)
}

// record replays the packing that a file holds, and otherwise decodes its
// problem.
func (q *renderRequest) record(file *format.File) (*solver.Run, error) {
	ctx, saved := context.Background(), file.Result
	if saved == nil {
		return solver.Record(ctx, file.Problem, q.decoding)
	}
	q.decoding.Model = cmp.Or(q.decoding.Model, saved.Model)
	if q.decoding.AxisOrder == nil {
		q.decoding.AxisOrder = saved.AxisOrder
	}
	return solver.Replay(ctx, saved, q.decoding)
}

// compose chooses the moment and the view.
func (q *renderRequest) compose(run *solver.Run) (export.Content, error) {
	content, r := export.Content{Run: run, View: q.view, Size: q.size}, run.Result()
	moment, err := q.moment(run)
	if err != nil {
		return content, err
	}
	content.Step = run.At(moment)
	content.View.Overview = q.step == nil && q.only == 0 && len(r.Containers) > 1
	if q.only > len(r.Containers) {
		return content, text.M("cli.render.no-container", text.Int(q.only), text.Int(len(r.Containers)))
	}
	if q.only > 0 {
		used := r.Containers[q.only-1]
		first := slices.IndexFunc(r.Containers, func(u solver.Used) bool { return u.Type == used.Type })
		content.Step = run.Look(moment, solver.Slot{Type: used.Type, Copy: q.only - 1 - first})
	}
	dimensions := r.Problem.Dimensions()
	if q.axes != nil && (len(q.axes) != 3 || slices.Max(q.axes) > dimensions || dimensions <= 3) {
		return content, text.M("cli.render.bad-axes", text.Int(dimensions))
	}
	for i, axis := range q.axes {
		content.View.Axes[i] = axis - 1
	}
	if q.view.Slice != nil && len(q.view.Slice) != dimensions {
		return content, text.M("cli.render.bad-slice", text.Int(dimensions))
	}
	return content, nil
}

// moment is the state after --step items, or a phase of the last of them.
func (q *renderRequest) moment(run *solver.Run) (solver.Moment, error) {
	n := *cmp.Or(q.step, new(run.Len()))
	if n > run.Len() {
		return solver.Moment{}, text.M("cli.render.no-step", text.Int(n), text.M("count.items", text.Int(run.Len())))
	}
	if q.phase == nil {
		return solver.Moment{Index: n}, nil
	}
	if _, placed := run.Placement(n - 1); *q.phase == solver.Try || !placed && *q.phase != solver.Take {
		return run.Decision(n - 1), nil
	}
	return solver.Moment{Index: n - 1, Phase: *q.phase}, nil
}
