package render_test

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"orthopack/render"
	"orthopack/solver"
)

func oneOf[T any](rng *rand.Rand, choices ...T) T { return choices[rng.IntN(len(choices))] }

// extremeProblem has sides from a millionth to the limit, and every condition.
func extremeProblem(rng *rand.Rand) *solver.Problem {
	room := make(solver.Vector, oneOf(rng, 1, 2, 2, 3, 3, 3, 4, 8))
	for d := range room {
		room[d] = oneOf(rng, 3, 100*solver.One, 100*solver.One, solver.MaxSide)
	}
	p := &solver.Problem{Gap: oneOf[solver.Decimal](rng, 0, 0, 1, solver.One)}
	for range 1 + rng.IntN(4) {
		size := make(solver.Vector, len(room))
		for d := range size {
			size[d] = oneOf(rng, 1, room[d]/3, room[d]/2, room[d])
		}
		p.Items = append(p.Items, solver.Item{Size: size, Count: 1 + rng.IntN(4), Weight: solver.One, Rotation: solver.RotateNone})
	}
	if rng.IntN(4) == 0 {
		room[rng.IntN(len(room))] = solver.Open
	}
	if len(room) == 2 || len(room) == 3 {
		p.Support = oneOf(rng, 0, solver.One)
	}
	p.Containers = []solver.Container{{Size: room, Count: rng.IntN(3), MaxWeight: oneOf(rng, 0, 3*solver.One)}}
	return p
}

// extremeView may point at things that are not there, and mark boxes that do not suit.
func extremeView(rng *rand.Rand, step *solver.Step, size image.Point) render.View {
	target := func() render.Target {
		return render.Target{Kind: render.TargetKind(rng.IntN(7)), Index: oneOf(rng, -1, 0, 1, 2, 1000)}
	}
	item := step.Result.Problem.Items[0].Size
	view := render.View{
		Axes: [3]int{rng.IntN(9) - 1, rng.IntN(5), rng.IntN(5)}, Slice: oneOf(rng, nil, item, solver.Whole(-1, 0, 0, 0)),
		Overview: rng.IntN(5) == 0, Scale: oneOf(rng, 0, 0.01, 1, 2, 100), Inset: render.Inset{Left: oneOf(rng, 0, 0, 5000), Bottom: oneOf(rng, 0, 40, -40)},
		Hover: target(), Selected: target(), Rewind: oneOf(rng, 0, 0, 0.5, 1, 7),
		Marks: []render.Mark{{Position: oneOf(rng, nil, item), Size: oneOf(rng, nil, item), Tone: render.Tone(rng.IntN(4)), Label: "mark", Item: oneOf(rng, nil, new(0), new(99))}},
	}
	view.Camera = oneOf(rng, render.Camera{}, render.TopCamera(), render.FrontCamera()).
		Orbit(oneOf(rng, 0, 1e-3, 500), oneOf(rng, 0, 1e-3, -1000)).
		Zoom(oneOf(rng, 1, 1, 1e-9, 30, math.Inf(1)), size.Div(2), size).Pan(oneOf(rng, 0, 0, 100, -1e7), 0, size)
	for _, l := range render.AllLayers() {
		view.Layers = view.Layers.With(l, rng.IntN(4) > 0 != (l == render.LayerSeeThrough))
	}
	return view
}

func TestExtremeProblemsAndViews(t *testing.T) {
	var renderer render.Renderer
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 0))
		run := record(t, extremeProblem(rng), oneOf(rng, solver.Models()...))
		for range 10 {
			step := run.At(solver.Moment{Index: rng.IntN(run.Len() + 1), Phase: solver.Phase(rng.IntN(6)), Check: rng.IntN(4)})
			size := oneOf(rng, image.Pt(1, 1), image.Pt(400, 9), image.Pt(64, 64), image.Pt(400, 300))
			view, where := extremeView(rng, step, size), fmt.Sprintf("seed %d, %+v", seed, step.Moment)
			picked := renderer.Draw(step, view, size).Pick(size.Div(2))
			counts := map[render.TargetKind]int{
				render.NoTarget: 1, render.CurrentTarget: 1, render.PlacementTarget: len(step.Placements),
				render.CandidateTarget: len(step.Candidates), render.ContainerTarget: len(step.Result.Containers),
			}
			if picked.Index < 0 || picked.Index >= counts[picked.Kind] {
				t.Errorf("%s: %v is picked", where, picked)
			}
			svgOf(t, step, view, size).checkFinite(t, where)
		}
		if r := run.Result(); seed%10 == 0 && len(r.Containers) == 1 {
			texts, _ := planOf(t, r, "")
			checkRows(t, texts, r.Placements)
		}
	}
}
