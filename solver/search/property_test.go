package search

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"orthopack/solver"
)

const propertyRuns = 200

// anyProblem draws every condition at random. Its lengths are small multiples of
// a step; with a large step some are off by a millionth, so that they have no
// common divisor and need the widest arithmetic.
func anyProblem(rng *rand.Rand, maxCopies int) *solver.Problem {
	dimensions := []int{1, 2, 2, 2, 3, 3, 3, 4, 5, 8}[rng.IntN(10)]
	step := []solver.Decimal{1, solver.One / 10, solver.One, solver.One, solver.MaxSide / 40}[rng.IntN(5)]
	size := func(low, high int) solver.Vector {
		v := make(solver.Vector, dimensions)
		for d := range v {
			if v[d] = step * solver.Decimal(low+rng.IntN(high-low+1)); step > solver.One {
				v[d] -= solver.Decimal(rng.IntN(2))
			}
		}
		return v
	}
	p := &solver.Problem{
		Gap:     step * []solver.Decimal{0, 0, 1}[rng.IntN(3)],
		Support: []solver.Decimal{0, 0, 0, 1, solver.One / 2, solver.One * 3 / 4, solver.One}[rng.IntN(7)],
	}
	for range []int{1, 1, 2, 3}[rng.IntN(4)] {
		c := solver.Container{Size: size(6, 16), Count: rng.IntN(3)}
		if rng.IntN(5) == 0 {
			c.Size[rng.IntN(dimensions)] = solver.Open
		}
		if rng.IntN(3) == 0 {
			c.MaxWeight = step * solver.Decimal(4+rng.IntN(20))
		}
		if rng.IntN(2) == 0 {
			c.Cost = new(step * solver.Decimal(rng.IntN(4)))
		}
		p.Containers = append(p.Containers, c)
	}
	for left := 1 + rng.IntN(maxCopies); left > 0; {
		item := solver.Item{
			Size: size(1, 9), Count: 1 + rng.IntN(min(left, 6)),
			Rotation: solver.Rotation(rng.IntN(4)), Weight: step * solver.Decimal(rng.IntN(6)),
		}
		for item.Rotation == solver.RotateListed && len(item.Allowed) < 2 {
			axes := solver.Axes(rng.Perm(dimensions))
			for d := range axes {
				axes[d]++
			}
			item.Allowed = append(item.Allowed, axes)
		}
		p.Items, left = append(p.Items, item), left-item.Count
	}
	return p
}

func TestEveryPackingOnTheWayIsValidAndBetter(t *testing.T) {
	for seed := range uint64(propertyRuns) {
		p := anyProblem(rand.New(rand.NewPCG(seed, 1)), 40)
		var last *solver.Result
		r := solved(t, p, Options{Evaluations: 80, Seed: seed, Progress: func(now Progress) {
			if now.Best == last {
				return
			}
			if faults := solver.Verify(now.Best); len(faults) > 0 || last != nil && !Better(now.Best, last) {
				t.Errorf("seed %d: a packing is no better than the last, or has faults: %v", seed, faults)
			}
			last = now.Best
		}})
		if !reflect.DeepEqual(r.Placements, last.Placements) {
			t.Errorf("seed %d: the result is not the last packing reported", seed)
		}
	}
}

func TestEachItemRestsOnThoseBeforeIt(t *testing.T) {
	for seed := range uint64(100) {
		p := anyProblem(rand.New(rand.NewPCG(seed, 5)), 60)
		if p.Support == 0 && (p.Dimensions() != 3 || p.Gap > 0 || p.Items[0].Size[0] > 10*solver.One) {
			continue // a huge box may touch with less than the least share that can be asked
		}
		r := solved(t, p, Options{Evaluations: 80, Seed: seed})
		asked := *p
		asked.Support = max(p.Support, 1) // even unasked, no box hangs in the air
		for placed := range len(r.Placements) + 1 {
			if faults := solver.Verify(solver.NewResult(&asked, typesOf(r), r.Placements[:placed])); len(faults) > 0 {
				t.Fatalf("seed %d, after %d items: %v", seed, placed, faults[0])
			}
		}
	}
}

func TestWorkersDoNotMatter(t *testing.T) {
	for seed := range uint64(60) {
		p := anyProblem(rand.New(rand.NewPCG(seed, 2)), 60)
		one := solved(t, p, Options{Evaluations: 150, Seed: seed, Workers: 1})
		many := solved(t, p, Options{Evaluations: 150, Seed: seed, Workers: 2 + int(seed%7), Progress: func(Progress) {}})
		if !reflect.DeepEqual(one.Placements, many.Placements) || !slices.Equal(typesOf(one), typesOf(many)) {
			t.Errorf("seed %d: the packings differ", seed)
		}
	}
}

// The decoder shares no code with the bounds, and on a few items some random
// string mostly gives the optimum.
func TestNoDecodedStringBeatsABoundOrAnOptimum(t *testing.T) {
	optimal := 0
	for seed := range uint64(propertyRuns) {
		rng := rand.New(rand.NewPCG(seed, 3))
		p := anyProblem(rng, 8)
		found, bounds := solved(t, p, Options{Evaluations: 30}), LowerBounds(p)
		if found.Optimal {
			optimal++
		}
		for range 30 {
			q := *p
			q.Sequence = p.RandomString(rng)
			decoded, err := solver.Decode(&q, solver.Options{Model: solver.Spaces})
			if err != nil {
				t.Fatal(err)
			}
			checkBounds(t, seed, decoded, bounds)
			if a, b := rankOf(decoded), rankOf(found); found.Optimal && a.compareGoals(b) < 0 {
				t.Fatalf("seed %d: %v beats the optimum %v", seed, a, b)
			}
		}
		checkBounds(t, seed, found, bounds)
	}
	if optimal < propertyRuns/3 {
		t.Errorf("only %d of %d small problems were proven", optimal, propertyRuns)
	}
}

func checkBounds(t *testing.T, seed uint64, r *solver.Result, b Bounds) {
	t.Helper()
	for _, out := range r.Unplaced {
		alone := *r.Problem
		alone.Items, alone.Sequence = r.Problem.Items[out.Item:out.Item+1], nil
		if LowerBounds(&alone).Containers > 0 {
			return // the bounds speak of packings of all that fits
		}
	}
	if length := solver.Decimal(rankOf(r)[lengthKey].Int64()); len(r.Containers) < b.Containers || len(r.Containers) == b.Containers && length < b.Length {
		t.Fatalf("seed %d: %d containers of length %v beat %+v", seed, len(r.Containers), length, b)
	}
}

// cutUp cuts a box into pieces at random.
func cutUp(rng *rand.Rand, size solver.Vector, cuts int) []solver.Vector {
	pieces := []solver.Vector{slices.Clone(size)}
	for range cuts {
		piece, d := pieces[rng.IntN(len(pieces))], rng.IntN(len(size))
		if whole := int(piece[d] / solver.One); whole > 1 {
			rest := slices.Clone(piece)
			rest[d] = solver.Decimal(1+rng.IntN(whole-1)) * solver.One
			piece[d] -= rest[d]
			pieces = append(pieces, rest)
		}
	}
	return pieces
}

// Full containers leave a bound no slack: it must be exactly their number.
func TestPerfectPackingsAreBoundExactlyAndFound(t *testing.T) {
	const runs = 150
	found := 0
	for seed := range uint64(runs) {
		rng := rand.New(rand.NewPCG(seed, 4))
		size, count := solver.Whole(10+rng.IntN(30), 10+rng.IntN(30), 10+rng.IntN(30))[:1+rng.IntN(3)], 1+rng.IntN(4)
		p := &solver.Problem{Containers: []solver.Container{{Size: size}}}
		for range count {
			for _, piece := range cutUp(rng, size, 5) {
				p.Items = append(p.Items, solver.Item{Size: piece, Count: 1, Rotation: solver.Rotation(rng.IntN(3))})
			}
		}
		r := solved(t, p, Options{Evaluations: 400})
		if r.LowerBound != count || r.Optimal != (len(r.Containers) == count) {
			t.Errorf("seed %d: bound %d and optimal %v with %d containers, cut from %d", seed, r.LowerBound, r.Optimal, len(r.Containers), count)
		}
		if r.Optimal {
			found++
		}
	}
	if found < runs*95/100 {
		t.Errorf("found %d of %d perfect packings", found, runs)
	}
}
