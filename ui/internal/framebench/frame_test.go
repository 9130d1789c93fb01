package framebench

import (
	"image"
	"os"
	"slices"
	"testing"
	"time"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/generate"
)

var frameSize = image.Pt(1280, 800)

// pile decodes n random boxes into one container, whose first axis is open.
func pile(b *testing.B, n int) *solver.Run {
	p, err := generate.Random(generate.Options{Container: solver.Whole(1500, 1000, 1000), Items: n, Rotation: solver.RotateNone, Seed: 1})
	if err != nil {
		b.Fatal(err)
	}
	p.Containers[0].Size[0] = solver.Open
	return record(b, p)
}

func record(b *testing.B, p *solver.Problem) *solver.Run {
	run, err := solver.Record(b.Context(), p, solver.Options{})
	if err != nil {
		b.Fatal(err)
	}
	if r := run.Result(); len(r.Containers) != 1 || len(r.Unplaced) > 0 {
		b.Fatal("the items are not all in one container")
	}
	return run
}

// orbiting returns a function that draws the fullest step of a run, the last
// item's last check, from a camera that has moved on each time. A flat picture
// does not turn, but is drawn anew all the same.
func orbiting(run *solver.Run, view render.View) func() *image.RGBA {
	var renderer render.Renderer
	step := run.At(run.Decision(run.Len() - 1))
	return func() *image.RGBA {
		view.Camera = view.Camera.Orbit(7, 0)
		return renderer.Draw(step, view, frameSize).Image
	}
}

// A stopwatch keeps the times of frames.
type stopwatch []time.Duration

func (s *stopwatch) time(frame func() *image.RGBA) {
	start := time.Now()
	frame()
	*s = append(*s, time.Since(start))
}

// median is in milliseconds.
func (s stopwatch) median() float64 {
	slices.Sort(s)
	return s[len(s)/2].Seconds() * 1000
}

// BenchmarkFrame draws other scenes in turn with one of 1,000 boxes.
func BenchmarkFrame(b *testing.B) {
	thousand := pile(b, 1000)
	against := func(b *testing.B, other func() *image.RGBA) {
		var ours, theirs stopwatch
		base := orbiting(thousand, render.View{})
		for b.Loop() {
			ours.time(base)
			theirs.time(other)
		}
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(ours.median(), "1000-ms")
		b.ReportMetric(theirs.median(), "this-ms")
		b.ReportMetric(theirs.median()/ours.median(), "this/1000")
	}
	b.Run("10000-boxes", func(b *testing.B) { against(b, orbiting(pile(b, 10_000), render.View{})) })
	b.Run("15000-rectangles", func(b *testing.B) {
		const path = "../../../../shared/benchmarks/pinto-oliveira/15000"
		if _, err := os.Stat(path); err != nil {
			b.Skip("the public benchmarks are not beside the repository")
		}
		file, err := format.ReadFile(path, format.Options{Open: 2})
		if err != nil {
			b.Fatal(err)
		}
		against(b, orbiting(record(b, file.Problem), render.View{}))
	})
	b.Run("1000-see-through", func(b *testing.B) {
		against(b, orbiting(thousand, render.View{Layers: render.Layers{}.With(render.LayerSeeThrough, true)}))
	})
}
