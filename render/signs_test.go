package render_test

import (
	"image"
	"slices"
	"testing"

	"orthopack/render"
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

func TestTheAmbiguityIsLabelled(t *testing.T) {
	for model, labels := range map[solver.Model][]string{
		solver.Virtual:    {"kept 10 × 3 × 4", "lost 4 × 7 × 4"},
		solver.VirtualAll: {"kept 10 × 3 × 4", "kept 4 × 7 × 4"},
	} {
		step := record(t, example(t, "ambiguity"), model).At(solver.Moment{Index: 3, Phase: solver.Update})
		written := svgOf(t, step, render.View{}, image.Pt(800, 500)).Texts
		for _, label := range labels {
			if !slices.Contains(written, label) {
				t.Errorf("%s: %q is not among %q", model, label, written)
			}
		}
	}
}

func TestOnlyTheLatestCrossesAreRed(t *testing.T) {
	var renderer render.Renderer
	run := record(t, example(t, "paper"), solver.Virtual)
	renderer.Draw(run.At(run.Decision(80)), render.View{}, image.Pt(900, 560))
	strokes := slices.DeleteFunc(slices.Clone(render.LastScene(&renderer).Front), func(s scene.Shape) bool { return s.Kind != scene.Stroke })
	red := 0
	for _, s := range strokes {
		if int(s.Pen.Color.R) > int(s.Pen.Color.B)+40 {
			red++
		}
	}
	if red == 0 || red > 2*8 || len(strokes) < 200 {
		t.Errorf("%d of %d strokes are red", red, len(strokes))
	}
}
