package search

import (
	"math/rand/v2"
	"testing"

	"orthopack/solver"
)

// Each bar is cut into three pieces of a quarter to a half, after Falkenauer, so
// a packing into as many bars has no slack at all.
func TestTripletsFillTheirBars(t *testing.T) {
	const bars = 20
	for seed := range uint64(3) {
		rng := rand.New(rand.NewPCG(seed, 7))
		p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(1000)}}}
		for range bars {
			first := 380 + rng.IntN(111)
			second := 250 + rng.IntN((1000-first)/2-250)
			for _, length := range []int{first, second, 1000 - first - second} {
				p.Items = append(p.Items, solver.Item{Size: solver.Whole(length), Count: 1})
			}
		}
		if r := solved(t, p, Options{Evaluations: 20_000}); len(r.Containers) != bars || !r.Optimal {
			t.Errorf("seed %d: %d bars, optimal %v", seed, len(r.Containers), r.Optimal)
		}
	}
}

// The items are cut from the three bargains in stock and two dear containers.
func TestTheCheapestContainersInStockAreChosen(t *testing.T) {
	for dimensions := 1; dimensions <= 3; dimensions++ {
		rng := rand.New(rand.NewPCG(uint64(dimensions), 8))
		p := &solver.Problem{Containers: []solver.Container{
			{Size: solver.Whole(20, 10, 10)[:dimensions], Cost: new(5 * solver.One)},
			{Size: solver.Whole(45, 10, 10)[:dimensions], Cost: new(20 * solver.One)},
			{Size: solver.Whole(30, 10, 10)[:dimensions], Cost: new(4 * solver.One), Count: 3},
		}}
		for _, container := range []int{2, 2, 2, 0, 0} {
			for _, piece := range cutUp(rng, p.Containers[container].Size, 3) {
				p.Items = append(p.Items, solver.Item{Size: piece, Count: 1})
			}
		}
		r := solved(t, p, Options{Evaluations: 5000})
		if cost := rankOf(r)[costKey].Int64(); cost != int64(22*solver.One) || !r.Optimal {
			t.Errorf("%d dimensions: types %v, optimal %v", dimensions, typesOf(r), r.Optimal)
		}
	}
}

func TestThousandsOfDistinctItemsArePackedDenselyAtOnce(t *testing.T) {
	for _, c := range []struct {
		dimensions int
		containers float64
		support    solver.Decimal
		fill       float64
	}{
		{2, 0, 0, 0.92}, {2, 1, solver.One, 0.87}, {2, 400, 0, 0.92},
		{3, 0, 0, 0.8}, {3, 1, 0, 0.88}, {3, 1, solver.One * 3 / 4, 0.83}, {3, 400, 0, 0.85},
	} {
		p := largeProblem(c.dimensions, 2000, c.containers)
		p.Support = c.support
		if r := solved(t, p, Options{Evaluations: 1}); r.Fill < c.fill {
			t.Errorf("%+v: fill %.3f", c, r.Fill)
		}
	}
}

// With this much effort the beam joins blocks, whose tops are not whole.
func TestMixedCargoIsSupported(t *testing.T) {
	for _, support := range []solver.Decimal{solver.One / 2, solver.One} {
		p := largeProblem(3, 60, 1)
		p.Support = support
		if r := solved(t, p, Options{Evaluations: 3000}); r.Fill < 0.72 {
			t.Errorf("support %v: fill %.3f", support, r.Fill)
		}
	}
}

func TestCargoIsLoadedFromTheFarWall(t *testing.T) {
	// beyond reports whether a is farther along an axis than b, and in line with it.
	beyond := func(a, b solver.Placement, axis int) bool {
		for d := range 3 {
			if d != axis && (a.Position[d] >= b.Position[d]+b.Size[d] || b.Position[d] >= a.Position[d]+a.Size[d]) {
				return false
			}
		}
		return a.Position[axis] > b.Position[axis]
	}
	for _, support := range []solver.Decimal{0, solver.One} {
		p := largeProblem(3, 60, 1)
		p.Support = support
		placed := solved(t, p, Options{Evaluations: 500}).Placements
		for i, earlier := range placed {
			for j, later := range placed[i+1:] {
				if beyond(earlier, later, 0) || beyond(earlier, later, 2) {
					t.Errorf("support %v: item %d goes behind or under item %d", support, i+j+1, i)
				}
			}
		}
	}
}

// Tactics that fill one container after another end at a total length of 33.
func TestItemsAreSharedOutAmongOpenContainers(t *testing.T) {
	item := func(count, weight int, rotation solver.Rotation, sides ...int) solver.Item {
		return solver.Item{Size: solver.Whole(sides...), Count: count, Weight: solver.Decimal(weight) * solver.One, Rotation: rotation}
	}
	p := &solver.Problem{
		Containers: []solver.Container{{Size: append(solver.Whole(6, 14), solver.Open), Count: 3, MaxWeight: 26 * solver.One}},
		Items: []solver.Item{
			item(3, 2, solver.RotateAny, 4, 4, 8), item(3, 4, solver.RotateUpright, 3, 4, 5),
			item(1, 0, solver.RotateUpright, 5, 3, 1), item(6, 7, solver.RotateNone, 3, 2, 9),
		},
		Gap: solver.One / 2,
	}
	if length := solver.Decimal(rankOf(solved(t, p, Options{Evaluations: 4000}))[lengthKey].Int64()); length > 28*solver.One {
		t.Errorf("the total length is %v", length)
	}
}
