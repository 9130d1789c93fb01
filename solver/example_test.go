package solver_test

import (
	"context"
	"fmt"
	"log"
	"math/rand/v2"

	"orthopack/solver"
)

func ExampleDecode() {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(10, 6), Count: 1}},
		Items: []solver.Item{
			{Name: "door", Size: solver.Whole(6, 4), Count: 2},
			{Name: "shelf", Size: solver.Whole(4, 2), Count: 2},
		},
	}
	r, err := solver.Decode(p, solver.Options{Model: solver.Virtual})
	if err != nil {
		log.Fatal(err)
	}
	for _, at := range r.Placements {
		fmt.Println(p.Items[at.Item].Name, "at", at.Position)
	}
	for _, out := range r.Unplaced {
		fmt.Println(out.Count, p.Items[out.Item].Name, "left out:", out.Reason)
	}
	fmt.Printf("S = %.3f\n", r.Density)
	// Output:
	// door at [0 0]
	// shelf at [0 4]
	// shelf at [4 4]
	// 1 door left out: no room left
	// S = 0.833
}

// A saw takes 0.3 between two pieces, and the roll has no end.
func ExampleDecode_strip() {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Vector{10 * solver.One, solver.Open}}},
		Items:      []solver.Item{{Size: solver.Whole(4, 3), Count: 3}},
		Gap:        3 * solver.One / 10,
	}
	r, err := solver.Decode(p, solver.Options{Model: solver.Spaces})
	if err != nil {
		log.Fatal(err)
	}
	for _, at := range r.Placements {
		fmt.Println(at.Position)
	}
	// Output:
	// [0 0]
	// [4.3 0]
	// [0 3.3]
}

// The paper's loop, with chance as the optimiser: propose strings, decode each, keep the best.
func ExampleDecoder() {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(5, 5)}},
		Items:      []solver.Item{{Size: solver.Whole(3, 2), Count: 4}},
	}
	d, err := solver.NewDecoder(p, solver.Options{Model: solver.Spaces})
	if err != nil {
		log.Fatal(err)
	}
	rng, fewest := rand.New(rand.NewPCG(1, 2)), p.Copies()
	for range 200 {
		r, err := d.Decode(context.Background(), p.RandomString(rng))
		if err != nil {
			log.Fatal(err)
		}
		fewest = min(fewest, len(r.Containers))
	}
	fmt.Println("containers:", fewest)
	// Output: containers: 1
}

// The nodes and virtual objects after one item, and the checks of the next.
func ExampleRecord() {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(10, 6)}},
		Items:      []solver.Item{{Size: solver.Whole(4, 4), Count: 2}},
	}
	run, err := solver.Record(context.Background(), p, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	step := run.At(run.Decision(1))
	for _, node := range step.Candidates {
		fmt.Println("node", node.Position, "has P =", node.Regions[0].Size)
	}
	for _, check := range step.Checks {
		fmt.Println("fits at", check.Position, check.Verdict == solver.Fits)
	}
	// Output:
	// node [0 4] has P = [10 2]
	// node [4 0] has P = [6 6]
	// node [4 4] has P = [6 2]
	// fits at [0 4] false
	// fits at [4 0] true
}

// A packing from another program is measured and checked.
func ExampleVerify() {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(10, 6)}},
		Items:      []solver.Item{{Size: solver.Whole(4, 4), Count: 2}},
	}
	r := solver.NewResult(p, []int{0}, []solver.Placement{
		{Position: solver.Whole(0, 0), Size: solver.Whole(4, 4)},
		{Position: solver.Whole(3, 2), Size: solver.Whole(4, 4)},
	})
	for _, fault := range solver.Verify(r) {
		fmt.Println(fault)
	}
	// Output: placement 2 (item A): it overlaps placement 1 (item A)
}
