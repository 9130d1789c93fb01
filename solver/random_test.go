package solver_test

import (
	"math"
	"math/rand/v2"
	"slices"

	"orthopack/solver"
)

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0x0dec0de)) }

func randomAxes(rng *rand.Rand, dimensions int) solver.Axes {
	axes := rng.Perm(dimensions)
	for d := range axes {
		axes[d]++
	}
	return axes
}

// randomProblem makes a problem with a random string, axis order and
// conditions. Its sides are small multiples of a unit, so that ties abound.
func randomProblem(rng *rand.Rand, dimensions, items, longest int) (*solver.Problem, solver.Axes) {
	unit := []solver.Decimal{1, solver.One / 10, solver.One, solver.MaxSide / solver.Decimal(4*longest)}[rng.IntN(4)]
	size := func(least, most int) solver.Vector {
		v := make(solver.Vector, dimensions)
		for d := range v {
			v[d] = unit * solver.Decimal(least+rng.IntN(most-least+1))
		}
		return v
	}
	sometimes := func(value int) int { return value * (rng.IntN(3) / 2) }
	p := &solver.Problem{
		Gap:     unit * solver.Decimal(sometimes(1+rng.IntN(2))),
		Support: solver.One / 4 * solver.Decimal(sometimes(1+rng.IntN(4))),
	}
	for range 1 + sometimes(1+rng.IntN(2)) {
		c := solver.Container{Size: size(longest-1, longest*(2+2/dimensions)), Count: rng.IntN(3), MaxWeight: solver.Decimal(sometimes(3 + rng.IntN(2*items)))}
		if rng.IntN(4) == 0 {
			c.Size[rng.IntN(dimensions)] = solver.Open
		}
		p.Containers = append(p.Containers, c)
	}
	for p.Copies() < items {
		it := solver.Item{Size: size(1, longest), Count: 1 + sometimes(2), Rotation: solver.Rotation(rng.IntN(4)), Weight: solver.Decimal(rng.IntN(6))}
		if it.Rotation == solver.RotateListed {
			it.Allowed = []solver.Axes{randomAxes(rng, dimensions), randomAxes(rng, dimensions)}
		}
		p.Items = append(p.Items, it)
	}
	p.Sequence = p.RandomString(rng)
	return p, randomAxes(rng, dimensions)
}

// randomItems gives n different items with whole sides from 1 to 100, which may not turn.
func randomItems(n, dimensions int) []solver.Item {
	rng, items := seeded(n), make([]solver.Item, n)
	for i := range items {
		sides := make([]int, dimensions)
		for d := range sides {
			sides[d] = 1 + rng.IntN(100)
		}
		items[i] = solver.Item{Size: solver.Whole(sides...), Count: 1, Rotation: solver.RotateNone}
	}
	return items
}

// cube is n random items and cubic containers of the given side.
func cube(n, dimensions, side, stock int) *solver.Problem {
	size := solver.Whole(slices.Repeat([]int{side}, dimensions)...)
	return &solver.Problem{Containers: []solver.Container{{Size: size, Count: stock}}, Items: randomItems(n, dimensions)}
}

// strip is n random items and a container that is open along its last axis and 50·n^(1/D) along the others.
func strip(n, dimensions int) *solver.Problem {
	p := cube(n, dimensions, int(math.Round(50*math.Pow(float64(n), 1/float64(dimensions)))), 1)
	p.Containers[0].Size[dimensions-1] = solver.Open
	return p
}
