package solver_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"

	"orthopack/solver"
)

func sameBoxes(a, b []solver.Box) bool {
	sorted := func(boxes []solver.Box) (list []string) {
		for _, box := range boxes {
			list = append(list, fmt.Sprint(box))
		}
		slices.Sort(list)
		return list
	}
	return slices.Equal(sorted(a), sorted(b))
}

func TestModelsPlaceAsBruteForce(t *testing.T) {
	items := [...]int{1: 14, 14, 10, 7, 6, 5, 4, 4}
	for dimensions := 1; dimensions <= solver.MaxDimensions; dimensions++ {
		for seed := range 240 / max(1, dimensions-2) {
			p, order := randomProblem(seeded(seed), dimensions, items[dimensions], 4)
			for _, model := range solver.Models() {
				r := decode(t, p, solver.Options{Model: model, AxisOrder: order})
				mustBeValid(t, r)
				want, _ := (&reference{p, model, order}).decode()
				if got := landingsOf(r); !slices.Equal(got, want) {
					t.Fatalf("D=%d seed=%d %s:\ngot  %v\nwant %v", dimensions, seed, model, got, want)
				}
			}
		}
	}
}

// TestLaws uses problems too large for brute force, which fill several levels of the index.
func TestLaws(t *testing.T) {
	items := [...]int{1: 400, 500, 250, 70, 35, 20, 14, 10}
	virtualDiffered := false
	for dimensions := 1; dimensions <= solver.MaxDimensions; dimensions++ {
		for seed := range 24 {
			p, order := randomProblem(seeded(seed), dimensions, items[dimensions], 12)
			if c := p.Containers[0].Size; seed%2 == 0 && c[0] < solver.MaxSide/64 {
				for d := range c {
					c[d] = min(c[d], solver.Open/4) * 4
				}
			}
			placed := map[solver.Model][]landing{}
			for _, model := range solver.Models() {
				r := decode(t, p, solver.Options{Model: model, AxisOrder: order})
				mustBeValid(t, r)
				placed[model] = landingsOf(r)
			}
			same := func(a, b solver.Model) bool { return slices.Equal(placed[a], placed[b]) }
			virtualDiffered = virtualDiffered || !same(solver.Virtual, solver.Node)
			switch {
			case !same(solver.VirtualAll, solver.Node):
				t.Errorf("D=%d seed=%d: virtual-all differs from node", dimensions, seed)
			case dimensions <= 2 && !same(solver.Virtual, solver.Node):
				t.Errorf("D=%d seed=%d: virtual differs from node", dimensions, seed)
			case p.Support == 0 && !same(solver.Block, solver.Spaces):
				t.Errorf("D=%d seed=%d: block differs from spaces", dimensions, seed)
			}
		}
	}
	if !virtualDiffered {
		t.Error("virtual never differed from node, so the problems are too easy")
	}
}

func TestLawsOnStrips(t *testing.T) {
	for _, p := range []*solver.Problem{strip(1500, 2), strip(500, 3), cube(1500, 2, 150, 0)} {
		for _, pair := range [][2]solver.Model{{solver.VirtualAll, solver.Node}, {solver.Spaces, solver.Block}} {
			a, b := decode(t, p, solver.Options{Model: pair[0]}), decode(t, p, solver.Options{Model: pair[1]})
			if !reflect.DeepEqual(a.Placements, b.Placements) {
				t.Errorf("%v: %s differs from %s", p.Containers[0].Size, pair[0], pair[1])
			}
		}
	}
}

func TestFreeSpaceIsAsBruteForce(t *testing.T) {
	for seed := range 150 {
		dimensions := 1 + seed%4
		p, order := randomProblem(seeded(seed), dimensions, 11-dimensions*3/2, 4)
		for _, model := range []solver.Model{solver.Node, solver.Virtual, solver.VirtualAll, solver.Spaces} {
			run := record(t, p, solver.Options{Model: model, AxisOrder: order, FreeRegions: true})
			ref := &reference{p, model, order}
			_, bins := ref.decode()
			for c, b := range slices.Concat(bins...) {
				var free, got, want []solver.Box
				for _, position := range ref.grid(b) {
					free = append(free, maximal(ref.anchored(b, position))...)
				}
				free = maximal(free)
				for _, node := range b.nodes {
					want = append(want, maximal(ref.anchored(b, node.Position))...)
				}
				candidates := run.Look(solver.Moment{Index: run.Len()}, b.slot).Candidates
				for _, candidate := range candidates {
					got = append(got, candidate.Regions...)
				}
				want = map[solver.Model][]solver.Box{solver.Virtual: b.nodes, solver.VirtualAll: want, solver.Spaces: free}[model]
				if !sameBoxes(got, want) || model != solver.Spaces && len(candidates) != len(b.nodes) {
					t.Fatalf("seed=%d %s: regions\ngot  %v\nwant %v", seed, model, got, want)
				}
				if got := run.Result().Containers[c].Free; !sameBoxes(got, free) {
					t.Fatalf("seed=%d %s: free regions\ngot  %v\nwant %v", seed, model, got, free)
				}
			}
		}
	}
}

// The expected means come from a plain implementation on 100 other random
// strings; the margin is three standard errors of the difference.
func TestMeanDensityOfThePapersExperiment(t *testing.T) {
	for _, c := range []struct {
		rotation     solver.Rotation
		model        solver.Model
		mean, spread float64
	}{
		{solver.RotateAny, solver.Node, 0.739, 0.03}, {solver.RotateAny, solver.Virtual, 0.732, 0.03},
		{solver.RotateNone, solver.Node, 0.814, 0.06}, {solver.RotateNone, solver.Virtual, 0.812, 0.06},
	} {
		const runs = 400
		p, rng, mean := readCase(t, "paper"), seeded(1), 0.0
		for i := range p.Items {
			p.Items[i].Rotation = c.rotation
		}
		for range runs {
			p.Sequence = p.RandomString(rng)
			mean += decode(t, p, solver.Options{Model: c.model}).Density / runs
		}
		if math.Abs(mean-c.mean) > 3*c.spread*math.Sqrt(1.0/100+1.0/runs) {
			t.Errorf("%s, rotation %d: mean density %.3f, want about %.3f", c.model, c.rotation, mean, c.mean)
		}
	}
}
