package render_test

import (
	"image"
	"os"
	"testing"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/format"
)

var benchSize = image.Pt(1280, 800)

// orbit draws a step from a camera that keeps moving.
func orbit(b *testing.B, step *solver.Step, view render.View) {
	b.ReportAllocs()
	var r render.Renderer
	for b.Loop() {
		view.Camera = view.Camera.Orbit(7, 0)
		r.Draw(step, view, benchSize)
	}
}

// lastDecision is the window's fullest picture: every node, most of them tried.
func lastDecision(b *testing.B, p *solver.Problem) *solver.Step {
	run := record(b, p, solver.Virtual)
	return run.At(run.Decision(run.Len() - 1))
}

func BenchmarkFrame(b *testing.B) {
	b.Run("1000 boxes", func(b *testing.B) { orbit(b, lastDecision(b, heap(1000, 3)), render.View{}) })
	b.Run("10000 boxes", func(b *testing.B) { orbit(b, lastDecision(b, heap(10_000, 3)), render.View{}) })
	b.Run("pinto-oliveira 15000", func(b *testing.B) {
		const path = "../../shared/benchmarks/pinto-oliveira/15000"
		if _, err := os.Stat(path); err != nil {
			b.Skip("the public benchmarks are not beside the repository")
		}
		file, err := format.ReadFile(path, format.Options{Open: 2})
		if err != nil {
			b.Fatal(err)
		}
		orbit(b, lastDecision(b, file.Problem), render.View{})
	})
	b.Run("1000 boxes of glass", func(b *testing.B) {
		orbit(b, lastDecision(b, heap(1000, 3)), render.View{Layers: render.Layers{}.With(render.LayerSeeThrough, true)})
	})
	b.Run("overview of 10000 boxes", func(b *testing.B) {
		p := heap(10_000, 3)
		p.Containers[0] = solver.Container{Size: solver.Whole(200, 150, 150)}
		orbit(b, lastDecision(b, p), render.View{Overview: true})
	})
}
