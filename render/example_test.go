package render_test

import (
	"context"
	"fmt"
	"image"
	"log"
	"strings"

	"orthopack/render"
	"orthopack/solver"
)

// Draw the second item at the node where it fits, as a vector figure with the box V*.
func Example() {
	problem := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(120, 80, 60)}},
		Items:      []solver.Item{{Name: "crate", Size: solver.Whole(60, 40, 30), Count: 5}},
	}
	run, err := solver.Record(context.Background(), problem, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	view := render.View{Layers: render.Layers{}.With(render.LayerBounds, true)}
	var svg strings.Builder // or a file
	if err := render.WriteSVG(&svg, run.At(run.Decision(1)), view, image.Pt(1280, 800)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Contains(svg.String(), ">V* = 60 × 40 × 30</text>"))
	// Output: true
}

// Look at a sheet, and find out what is under the pointer.
func ExampleFrame_Pick() {
	problem := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(100, 50)}},
		Items: []solver.Item{
			{Name: "door", Size: solver.Whole(70, 50), Count: 1},
			{Name: "shelf", Size: solver.Whole(30, 50), Count: 1},
		},
	}
	run, err := solver.Record(context.Background(), problem, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	var renderer render.Renderer
	step := run.At(solver.Moment{Index: run.Len()})
	frame := renderer.Draw(step, render.View{}, image.Pt(800, 500))
	if target := frame.Pick(image.Pt(700, 250)); target.Kind == render.PlacementTarget {
		placement := step.Placements[target.Index]
		fmt.Println(problem.Items[placement.Item].Name, "at", placement.Position.Join(", "))
	}
	// Output: shelf at 70, 0
}
