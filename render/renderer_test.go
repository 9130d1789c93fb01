package render_test

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"slices"
	"testing"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
	"orthopack/solver"
)

var small = image.Pt(520, 360)

// moments lists those of an entry, with only the first and the last two checks.
func moments(run *solver.Run, index int) (all []solver.Moment) {
	decision := run.Decision(index)
	for m := (solver.Moment{Index: index}); m.Index == index; m = run.Next(m) {
		if m.Phase != solver.Try || m.Check == 0 || m == decision || m == run.Previous(decision) {
			all = append(all, m)
		}
	}
	return all
}

func inkOf(s scene.Shape) scene.Rect {
	return scene.Around(s.A, typeface.Width(s.Text, s.Size, s.Bold), 0.72*s.Size)
}

func texts(sc *scene.Scene) []scene.Shape {
	return slices.DeleteFunc(slices.Clone(sc.Front), func(s scene.Shape) bool { return s.Kind != scene.Text })
}

// checkLabels wants every text whole in the picture, and clear of the others.
func checkLabels(t *testing.T, sc *scene.Scene, where string) {
	t.Helper()
	all := texts(sc)
	for i, s := range all {
		if ink := inkOf(s); !sc.Bounds().Holds(ink.Min) || !sc.Bounds().Holds(ink.Max) {
			t.Errorf("%s: %q is cut off at %v", where, s.Text, s.A)
		}
		for _, other := range all[:i] {
			if inkOf(s).Overlaps(inkOf(other)) {
				t.Errorf("%s: %q overlaps %q at %v", where, s.Text, other.Text, s.A)
			}
		}
	}
}

func TestEveryKindOfStepInEveryModelAndDimension(t *testing.T) {
	var renderer render.Renderer
	phases := map[solver.Phase]bool{}
	for dimensions := 1; dimensions <= 8; dimensions++ {
		p := heap(7, dimensions)
		p.Items[5].Size[dimensions-1] = 1000 * solver.One // it stays out
		if dimensions == 1 {
			p.Containers[0] = solver.Container{Size: solver.Whole(170)}
		}
		for _, model := range solver.Models() {
			run, last := record(t, p, model), []byte(nil)
			for _, m := range slices.Concat(moments(run, 5), moments(run, 6), []solver.Moment{{Index: 7}}) {
				step, where := run.At(m), fmt.Sprintf("%d dimensions, %s, %+v", dimensions, model, m)
				phases[step.Phase] = true
				frame := renderer.Draw(step, render.View{}, small)
				checkLabels(t, render.LastScene(&renderer), where)
				if step.Phase != solver.Sort && step.Phase != solver.Done && step.Phase != solver.Update && bytes.Equal(frame.Image.Pix, last) {
					t.Errorf("%s: the picture is that of the step before", where)
				}
				last = frame.Image.Pix
				if step.Phase <= solver.Try || step.Phase == solver.Skip {
					if _, ok := frame.Locate(render.Target{Kind: render.CurrentTarget}); !ok {
						t.Errorf("%s: the current item is not in sight", where)
					}
				}
				// Drawn as glass, in mid-movement, no step may hold a number that is none.
				svgOf(t, step, render.View{Layers: only(render.AllLayers()...), Rewind: 0.5, Dark: true}, small).checkFinite(t, where)
			}
		}
	}
	if len(phases) != int(solver.Done)+1 {
		t.Errorf("only the phases %v were drawn", phases)
	}
}

func (d drawing) checkFinite(t *testing.T, where string) {
	t.Helper()
	for _, path := range d.Paths {
		for _, p := range slices.Concat(path.Figures...) {
			if !(math.Abs(p.X)+math.Abs(p.Y) < 2*render.MaxSide) {
				t.Fatalf("%s: the SVG has the point %v", where, p)
			}
		}
	}
}

func TestNoLabelOverlapsAnotherInTheExamples(t *testing.T) {
	var renderer render.Renderer
	views := []render.View{
		{}, {Language: text.Russian, Layers: only(render.AllLayers()...)}, {Overview: true},
		{Camera: render.TopCamera()}, {Camera: render.Camera{}.Orbit(300, -20).Zoom(2.5, image.Pt(200, 200), small)},
	}
	drawn := 0
	for _, name := range assets.ExampleNames() {
		for _, model := range solver.Models() {
			run := record(t, example(t, name), model)
			for _, m := range slices.Concat(moments(run, run.Len()/2), moments(run, run.Len()-1)) {
				drawn++
				renderer.Draw(run.At(m), views[drawn%len(views)], small)
				checkLabels(t, render.LastScene(&renderer), fmt.Sprintf("%s, %s, %+v, view %d", name, model, m, drawn%len(views)))
			}
		}
	}
}

func TestNoLetterShowsThroughTheTriedItem(t *testing.T) {
	var renderer render.Renderer
	for _, name := range []string{"paper", "first"} {
		run := record(t, example(t, name), solver.Node)
		index := min(33, run.Len()-1)
		own, others := solver.ItemLetter(run.Entries()[index].Item), 0
		for m := run.Next(solver.Moment{Index: index}); m.Phase == solver.Try; m = run.Next(m) {
			frame, onIt := renderer.Draw(run.At(m), render.View{}, image.Pt(800, 500)), []string(nil)
			for _, s := range texts(render.LastScene(&renderer)) {
				ink := inkOf(s)
				corners := scene.Quad{Corner: ink.Min, U: scene.Point{X: ink.Size().X}, V: scene.Point{Y: ink.Size().Y}}.Corners()
				if len(s.Text) > 1 || s.Text < "A" || s.Text > "Z" {
					continue
				}
				if others++; slices.ContainsFunc(corners[:], func(p scene.Point) bool { return render.OnTried(frame, p) }) {
					onIt = append(onIt, s.Text)
				}
			}
			if len(onIt) > 1 || len(onIt) == 1 && onIt[0] != own {
				t.Errorf("%s, %+v: the tried %s bears %q", name, m, own, onIt)
			}
		}
		if others == 0 {
			t.Errorf("%s has no letters", name)
		}
	}
}

func TestPickFindsWhatLocateGives(t *testing.T) {
	var renderer render.Renderer
	for _, name := range []string{"line", "first", "paper", "four-dimensions"} {
		run := record(t, example(t, name), solver.Virtual)
		step := run.At(run.Decision(run.Len() / 2))
		frame, found := renderer.Draw(step, render.View{}, image.Pt(900, 600)), 0
		for i := range step.Placements {
			target := render.Target{Kind: render.PlacementTarget, Index: i}
			if at, ok := frame.Locate(target); ok && frame.Pick(at) == target {
				found++
			} else if ok || len(step.Size) < 3 {
				t.Errorf("%s: placement %d is not picked at %v", name, i, at)
			}
		}
		chosen := render.Target{Kind: render.CandidateTarget, Index: len(step.Checks) - 1}
		if at, _ := frame.Locate(chosen); frame.Pick(at) != chosen || found == 0 {
			t.Errorf("%s: %d items are found, and the chosen node at %v is %v", name, found, at, frame.Pick(at))
		}
		for _, at := range []image.Point{{899, 0}, {-1, -1}, {5000, 5000}} {
			if got := frame.Pick(at); got != (render.Target{}) {
				t.Errorf("%s: %v picks %v", name, at, got)
			}
		}
	}
}

func TestAnOverviewPicksContainers(t *testing.T) {
	many := heap(3000, 2)
	many.Containers[0] = solver.Container{Size: solver.Whole(100, 100)}
	for _, p := range []*solver.Problem{example(t, "containers"), many} {
		step := end(record(t, p, solver.Virtual))
		frame := new(render.Renderer).Draw(step, render.View{Overview: true}, small)
		for i := range step.Result.Containers {
			target := render.Target{Kind: render.ContainerTarget, Index: i}
			if at, _ := frame.Locate(target); frame.Pick(at) != target {
				t.Fatalf("container %d of %d is not picked at %v", i, len(step.Result.Containers), at)
			}
		}
	}
}

func TestASliceShowsTheItemsThatItCuts(t *testing.T) {
	var renderer render.Renderer
	step := end(record(t, heap(60, 5), solver.Spaces))
	for _, through := range step.Placements[:10] {
		want := 0
		for _, p := range step.Placements {
			cuts := func(d int) bool {
				return p.Position[d] <= through.Position[d] && through.Position[d] < p.Position[d]+p.Size[d]
			}
			if cuts(1) && cuts(3) {
				want++
			}
		}
		renderer.Draw(step, render.View{Axes: [3]int{4, 0, 2}, Slice: through.Position}, small)
		if got := len(render.LastScene(&renderer).Solids); got != want {
			t.Errorf("the slice at %v shows %d items, want %d", through.Position, got, want)
		}
	}
}

func TestEachLayerChangesThePicture(t *testing.T) {
	var renderer render.Renderer
	run := record(t, example(t, "paper"), solver.Virtual)
	step := run.At(run.Decision(33))
	for _, l := range render.AllLayers() {
		usual := renderer.Draw(step, render.View{}, small)
		switched := renderer.Draw(step, render.View{Layers: render.Layers{}.With(l, !render.Layers{}.Shows(l))}, small)
		if bytes.Equal(usual.Image.Pix, switched.Image.Pix) {
			t.Errorf("the layer %s makes no difference", l)
		}
	}
}

func TestAFrameDoesNotDependOnEarlierOnes(t *testing.T) {
	var used render.Renderer
	for i, name := range slices.Repeat(assets.ExampleNames(), 2) {
		run, size := record(t, example(t, name), solver.Models()[i%5]), small.Add(image.Pt(i%3*57, i%4*31))
		step, view := run.At(run.Decision(run.Len()-1-i%2)), render.View{Overview: i%4 == 3, Dark: i%2 == 0}
		if !bytes.Equal(used.Draw(step, view, size).Image.Pix, new(render.Renderer).Draw(step, view, size).Image.Pix) {
			t.Errorf("%s differs in a renderer that has been used", name)
		}
	}
}

func TestZoomKeepsThePixelUnderThePointer(t *testing.T) {
	var renderer render.Renderer
	for _, name := range []string{"first", "paper"} {
		step, target := end(record(t, example(t, name), solver.Virtual)), render.Target{Kind: render.PlacementTarget}
		view := render.View{Layers: only(render.LayerItems)}
		at, _ := renderer.Draw(step, view, small).Locate(target)
		view.Camera = view.Camera.Zoom(300, at, small).Pan(40, -25, small)
		if got := renderer.Draw(step, view, small).Pick(at.Add(image.Pt(40, -25))); got != target {
			t.Errorf("%s: %v is now under the pointer", name, got)
		}
	}
}
