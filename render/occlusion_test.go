package render_test

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"orthopack/render"
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// A hit is where a ray from the viewer enters a solid.
type hit struct {
	solid, axis int
	nearness    float64
}

// cast lists the solids under a point of the picture, the nearest first. It shares
// nothing with the depth buffer or with the cutting of polygons.
func cast(sc *scene.Scene, at scene.Point) (hits []hit) {
	origin := sc.Projection.Lift(at)
	for i, s := range sc.Solids {
		h, leaves := hit{solid: i, nearness: math.Inf(1)}, math.Inf(-1)
		for axis, step := range sc.Projection.Near {
			a, b := (s.Min[axis]-origin[axis])/step, (s.Max[axis]-origin[axis])/step
			if max(a, b) < h.nearness {
				h.axis, h.nearness = axis, max(a, b)
			}
			leaves = max(leaves, min(a, b))
		}
		if leaves < h.nearness {
			hits = append(hits, h)
		}
	}
	slices.SortFunc(hits, func(a, b hit) int { return cmp.Compare(b.nearness, a.nearness) })
	return hits
}

// plainFace gives the face at a point, whose solid is -1 for the background, and
// whether there is no other within a distance.
func plainFace(sc *scene.Scene, at scene.Point, distance float64) (face hit, plain bool) {
	front := func(at scene.Point) hit {
		if hits := cast(sc, at); len(hits) > 0 {
			return hit{solid: hits[0].solid, axis: hits[0].axis}
		}
		return hit{solid: -1}
	}
	face = front(at)
	for i := range 16 {
		sin, cos := math.Sincos(float64(i) * math.Pi / 8)
		if front(at.Add(scene.Point{X: cos, Y: sin}.Mul(distance))) != face {
			return face, false
		}
	}
	return face, true
}

// checkOcclusion holds the pixels, the picking and the SVG of a packing in one
// container against rays, and returns the scene.
func checkOcclusion(t *testing.T, step *solver.Step, camera render.Camera) *scene.Scene {
	t.Helper()
	var renderer render.Renderer
	view, size := render.View{Camera: camera, Layers: only(render.LayerItems)}, image.Pt(320, 240)
	// With no room for a waiting item, a file is laid out as a frame is.
	frame, sc, drawing := renderer.Draw(step, view, size), render.LastScene(&renderer), svgOf(t, step, view, size)
	onItems := 0
	for i := 0; i < size.X*size.Y; i += 37 {
		pixel := image.Pt(i%size.X, i/size.X)
		at := scene.Point{X: float64(pixel.X) + 0.5, Y: float64(pixel.Y) + 0.5}
		face, plain := plainFace(sc, at, 2.5)
		if !plain {
			continue
		}
		colour, target, fills := sc.Background, render.Target{}, []string(nil)
		if face.solid >= 0 {
			colour = sc.Projection.Shade(sc.Solids[face.solid].Fill, face.axis)
			target, fills = render.Target{Kind: render.PlacementTarget, Index: face.solid}, []string{hex(colour)}
			onItems++
		}
		if got := frame.Pick(pixel); got != target {
			t.Fatalf("%v picks %v, want %v", pixel, got, target)
		}
		if got := frame.Image.At(pixel.X, pixel.Y); hex(got) != hex(colour) {
			t.Fatalf("%v is %s, want %s", pixel, hex(got), hex(colour))
		}
		if got := drawing.fillsAt(at); !slices.Equal(got, fills) {
			t.Fatalf("the SVG has %v at %v, want %v", got, at, fills)
		}
	}
	if onItems < 50 {
		t.Fatalf("only %d of the rays meet an item", onItems)
	}
	for _, edge := range drawing.segments() {
		for _, share := range []float64{0.1, 0.5, 0.9} {
			at := edge[0].Towards(edge[1], share)
			if _, plain := plainFace(sc, at, 0.1); plain {
				t.Fatalf("the SVG has a hidden edge at %v", at)
			}
		}
	}
	return sc
}

func TestThreeBoxesThatHideEachOtherInACycle(t *testing.T) {
	result := &solver.Result{
		Problem:    &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(2, 2, 2)}}},
		Containers: []solver.Used{{}},
		Placements: []solver.Placement{
			{Item: 0, Position: solver.Whole(1, 0, 0), Size: solver.Whole(1, 2, 1)},
			{Item: 1, Position: solver.Whole(0, 0, 0), Size: solver.Whole(1, 1, 2)},
			{Item: 2, Position: solver.Whole(0, 1, 1), Size: solver.Whole(2, 1, 1)},
		},
	}
	for _, p := range result.Placements {
		result.Problem.Items = append(result.Problem.Items, solver.Item{Size: p.Size, Count: 1})
	}
	run, err := solver.Replay(t.Context(), result, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	sc := checkOcclusion(t, end(run), render.Camera{})
	var hides [3][3]bool
	for i := 0; i < sc.Size.X*sc.Size.Y; i += 7 {
		if hits := cast(sc, scene.Point{X: float64(i % sc.Size.X), Y: float64(i / sc.Size.X)}); len(hits) > 1 {
			hides[hits[0].solid][hits[1].solid] = true
		}
	}
	if !hides[0][1] || !hides[1][2] || !hides[2][0] {
		t.Errorf("the boxes make no cycle on screen: %v", hides)
	}
}

func TestOcclusionFromEveryAngle(t *testing.T) {
	rng, step := rand.New(rand.NewPCG(1, 2)), end(record(t, heap(40, 3), solver.Virtual))
	cameras := []render.Camera{render.TopCamera(), render.FrontCamera(), render.SideCamera()}
	for range 12 {
		cameras = append(cameras, render.Camera{}.Orbit(800*rng.Float64(), 360*rng.Float64()-240).Fit())
	}
	cameras = append(cameras, render.Camera{}.Zoom(4, image.Pt(120, 110), image.Pt(320, 240)))
	for i, camera := range cameras {
		t.Run(fmt.Sprint(i), func(t *testing.T) { checkOcclusion(t, step, camera) })
	}
}
