package solver_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"orthopack/solver"
)

// shelf is a valid packing that meets each of its conditions with nothing to
// spare: two items a gap apart, and a third that rests on both.
func shelf() *solver.Result {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(5, 4), Count: 1, MaxWeight: 3 * one}},
		Items:      []solver.Item{weighing(one, fixed(2, 2, 3)), weighing(one, fixed(1, 5, 1))},
		Gap:        one, Support: 4 * one / 5,
	}
	return solver.NewResult(p, []int{0}, []solver.Placement{
		{Position: solver.Whole(0, 0), Size: solver.Whole(2, 3)},
		{Position: solver.Whole(3, 0), Size: solver.Whole(2, 3)},
		{Item: 1, Position: solver.Whole(0, 3), Size: solver.Whole(5, 1)},
	})
}

func TestVerifyNamesEachFault(t *testing.T) {
	mustBeValid(t, shelf())
	type result = *solver.Result
	for _, c := range []struct {
		spoil func(result)
		kind  solver.FaultKind
		text  string
	}{
		{func(r result) { r.Placements[1].Position[0]-- }, solver.FaultGap, "placement 2 (item A): it is nearer to placement 1 (item A) than the gap of 1"},
		{func(r result) { r.Placements[2].Position[1]-- }, solver.FaultOverlap, "placement 3 (item B): it overlaps placement 1 (item A)"},
		{func(r result) { r.Placements[1].Position[0]++ }, solver.FaultWall, "placement 2 (item A): it crosses the wall along x: 3.000001 + 2 is more than 5"},
		{func(r result) { r.Placements[0].Position[0] = -1 }, solver.FaultWall, "placement 1 (item A): it crosses the wall along x: it starts at -0.000001"},
		{func(r result) { r.Problem.Support++ }, solver.FaultSupport, "placement 3 (item B): 80 % of its base has support when it is placed, but 80.0001 % is needed"},
		{func(r result) { slices.Reverse(r.Placements) }, solver.FaultSupport, "placement 1 (item B): 0 % of its base has support when it is placed, but 80 % is needed"},
		{func(r result) { r.Problem.Containers[0].MaxWeight-- }, solver.FaultWeight, "container 1 carries a weight of 3, but its limit is 2.999999"},
		{func(r result) { r.Problem.Items[1].Size = solver.Whole(1, 5) }, solver.FaultOrientation, "placement 3 (item B): the item may not be turned to 5 × 1"},
		{func(r result) { r.Placements[2].Size[0] = 4 * one }, solver.FaultOrientation, "placement 3 (item B): its size is 4 × 1, but the item is 5 × 1"},
		{
			func(r result) { r.Containers, r.Placements[1].Container = append(r.Containers, solver.Used{}), 1 },
			solver.FaultStock, "container type 1: 2 copies are used, but the stock is 1",
		},
		{func(r result) { r.Problem.Items[0].Count = 1 }, solver.FaultCount, "item A is placed 2 times, but its count is 1"},
		{func(r result) { r.Placements = r.Placements[:2] }, solver.FaultCount, "item B: 0 placed and 0 listed as unplaced do not add up to its count of 1"},
		{func(r result) { r.Density = 0.86 }, solver.FaultMeasure, "the density is stated as 0.86, but it is 0.85"},
		{func(r result) { r.Fill = math.NaN() }, solver.FaultMeasure, "the fill is stated as NaN, but it is 0.85"},
		{func(r result) { r.LowerBound = 2 }, solver.FaultMeasure, "the stated lower bound is 2, but all items are in 1 container"},
		{func(r result) { r.Problem = nil }, solver.FaultMalformed, "the result has no problem"},
		{func(r result) { r.Placements[2].Container = 7 }, solver.FaultMalformed, "placement 3 (item B): there is no container with the index 7"},
		{func(r result) { r.Placements[2].Size = nil }, solver.FaultMalformed, "placement 3 (item B): position and size must each have 2 numbers"},
		{func(r result) { r.Containers[0].Type = -1 }, solver.FaultMalformed, "container 1: there is no container type with the index -1"},
	} {
		r := shelf()
		c.spoil(r)
		if faults := solver.Verify(r); !slices.ContainsFunc(faults, func(f solver.Fault) bool { return f.Kind == c.kind && f.Error() == c.text }) {
			t.Errorf("got %q, want the %s fault %q", faults, c.kind, c.text)
		}
	}
}

// TestVerifyAgreesWithBruteForce moves one item of a valid packing.
func TestVerifyAgreesWithBruteForce(t *testing.T) {
	seen := map[solver.FaultKind]bool{}
	for seed := range 600 {
		rng := seeded(seed)
		p, order := randomProblem(rng, 1+seed%4, 40, 4)
		r := decode(t, p, solver.Options{Model: solver.Spaces, AxisOrder: order})
		if len(r.Placements) == 0 {
			continue
		}
		moved, d := r.Placements[rng.IntN(len(r.Placements))], rng.IntN(p.Dimensions())
		moved.Position[d] = max(0, moved.Position[d]+[]solver.Decimal{-1, 1, -moved.Size[d], moved.Size[d]}[rng.IntN(4)])
		var got []int
		for _, f := range solver.Verify(r) {
			if f.Placement >= 0 {
				got, seen[f.Kind] = append(got, f.Placement), true
			}
		}
		if want := misplaced(r); fmt.Sprint(slices.Compact(got)) != fmt.Sprint(want) {
			t.Fatalf("seed=%d: faults at %v, want %v", seed, got, want)
		}
	}
	if len(seen) != 4 {
		t.Errorf("want faults of wall, overlap, gap and support, got %v", seen)
	}
}

func misplaced(r *solver.Result) (indices []int) {
	ref, bins := &reference{Problem: r.Problem}, map[int]*referenceBin{}
	for i, p := range r.Placements {
		if bins[p.Container] == nil {
			bins[p.Container] = ref.newBin(slotOf(r, p.Container))
		}
		b, box := bins[p.Container], solver.Box{Position: p.Position, Size: p.Size}
		if !ref.empty(b, box) || !ref.supported(b, box) {
			indices = append(indices, i)
		}
		b.items = append(b.items, box)
	}
	return indices
}

func TestVerifyTakesAnyNumber(t *testing.T) {
	for _, x := range []solver.Decimal{math.MinInt64, -solver.Open, solver.Open - 1, solver.Open, math.MaxInt64} {
		for k := range 12 {
			r := shelf()
			p := r.Placements[k/4]
			[]solver.Vector{p.Position, p.Size}[k/2%2][k%2] = x
			if !slices.ContainsFunc(solver.Verify(r), func(f solver.Fault) bool { return f.Placement == k/4 }) {
				t.Errorf("no fault for %+v", p)
			}
		}
	}
}
