package search_test

import (
	"context"
	"fmt"
	"log"

	"orthopack/solver"
	"orthopack/solver/search"
)

// Neither the listed order nor the longest first cuts these lengths from three
// bars, but evolution finds an order that does.
func ExampleEvolution() {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(10)}},
		Items: []solver.Item{
			{Size: solver.Whole(5), Count: 2},
			{Size: solver.Whole(4), Count: 2},
			{Size: solver.Whole(3), Count: 4},
		},
	}
	evolution, err := search.NewEvolution(p, search.Options{Model: solver.Virtual, Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	var generation *search.Generation
	for range 5 {
		if generation, err = evolution.Next(context.Background(), search.DefaultBreeding()); err != nil {
			log.Fatal(err)
		}
	}
	best := generation.Members[0]
	fmt.Println("generation", generation.Number, "needs", best.Containers, "bars")
	// Output: generation 4 needs 3 bars
}
