package search

import (
	"context"
	"math/rand/v2"
	"testing"
	"time"

	"orthopack/solver"
)

func TestBadOptionsAndProblemsAreRefused(t *testing.T) {
	p := largeProblem(2, 10, 2)
	for _, o := range []Options{{Time: -1}, {Evaluations: -1}, {Workers: -1}, {Method: "guess"}, {Method: Evolve, Model: "guess"}} {
		if r, err := Solve(t.Context(), p, o); r != nil || err == nil {
			t.Errorf("%+v is taken", o)
		}
	}
	if r, err := Solve(t.Context(), &solver.Problem{Items: p.Items}, Options{}); r != nil || err == nil {
		t.Error("a problem without containers is taken")
	}
}

func TestASearchWithNoTimeStillPacksEverything(t *testing.T) {
	for dimensions := 1; dimensions <= solver.MaxDimensions; dimensions++ {
		for _, containers := range []float64{0, 5} {
			p := largeProblem(dimensions, 300, containers)
			if r := solved(t, p, Options{Time: time.Nanosecond}); len(r.Unplaced) > 0 {
				t.Errorf("%d dimensions: %d items are placed", dimensions, len(r.Placements))
			}
		}
	}
}

// Cancelling interrupts every tactic in mid-pass, and nothing half made may come of that.
func TestCancellingKeepsTheBest(t *testing.T) {
	for seed := range uint64(60) {
		p := anyProblem(rand.New(rand.NewPCG(seed, 6)), 150)
		ctx, cancel := context.WithTimeout(t.Context(), time.Duration(seed)*200*time.Microsecond)
		var last *solver.Result
		r, err := Solve(ctx, p, Options{Time: time.Hour, Progress: func(now Progress) { last = now.Best }})
		cancel()
		if err != nil {
			t.Fatal(err)
		}
		if faults := solver.Verify(r); len(faults) > 0 || Better(last, r) {
			t.Errorf("seed %d: the result is worse than the last report, or has faults: %v", seed, faults)
		}
	}
}

func TestAProvenOptimumEndsTheSearch(t *testing.T) {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(10, 10, 10)}},
		Items:      []solver.Item{{Size: solver.Whole(4, 4, 4), Count: 17}}, // by volume two would do
	}
	if r := solved(t, p, Options{Time: time.Hour}); !r.Optimal || r.LowerBound != 3 || len(r.Containers) != 3 {
		t.Errorf("%d containers, bound %d, optimal %v", len(r.Containers), r.LowerBound, r.Optimal)
	}
}

func TestAnItemThatFitsNowhereIsProvenToStayOut(t *testing.T) {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(3, 3)}},
		Items:      []solver.Item{{Size: solver.Whole(4, 1), Count: 2}},
	}
	if r := solved(t, p, Options{Time: time.Hour}); !r.Optimal || len(r.Unplaced) != 1 || r.Unplaced[0].Reason != solver.TooLarge {
		t.Errorf("left out %v, optimal %v", r.Unplaced, r.Optimal)
	}
}
