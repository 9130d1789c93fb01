package search_test

import (
	"context"
	"fmt"
	"log"

	"orthopack/solver"
	"orthopack/solver/search"
)

// Four of these tiles fit a sheet only as a pinwheel. Two large sheets cost less
// than four small ones.
func ExampleSolve() {
	p := &solver.Problem{
		Containers: []solver.Container{
			{Name: "small", Size: solver.Whole(4, 3), Cost: new(3 * solver.One)},
			{Name: "large", Size: solver.Whole(5, 5), Cost: new(5 * solver.One)},
		},
		Items: []solver.Item{{Size: solver.Whole(3, 2), Count: 8}},
	}
	result, err := search.Solve(context.Background(), p, search.Options{Evaluations: 1000, Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	for _, used := range result.Containers {
		fmt.Printf("%s sheet, %.0f %% full\n", p.Containers[used.Type].Name, 100*used.Fill)
	}
	fmt.Println("optimal:", result.Optimal)
	// Output:
	// large sheet, 96 % full
	// large sheet, 96 % full
	// optimal: true
}

// By area these tiles need two sheets, but no two of them can share one.
func ExampleLowerBounds() {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(10, 10)}},
		Items:      []solver.Item{{Size: solver.Whole(6, 6), Count: 5}},
	}
	fmt.Println(search.LowerBounds(p).Containers)
	// Output: 5
}
