package search

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"orthopack/solver"
)

// largeProblem has distinct items with sides up to 100, and containers of which
// the items' volume fills about so many; 0 stands for one with an open axis.
func largeProblem(dimensions, items int, containers float64) *solver.Problem {
	rng := rand.New(rand.NewPCG(1, 5))
	side := max(100, 55*math.Pow(float64(items)/max(1, containers), 1/float64(dimensions)))
	c := solver.Container{Size: slices.Repeat(solver.Whole(int(side)), dimensions)}
	switch containers {
	case 0:
		c.Size[0] = solver.Open
	case 1:
		c.Count = 1
	}
	p := &solver.Problem{Containers: []solver.Container{c}}
	for range items {
		size := make(solver.Vector, dimensions)
		for d := range size {
			size[d] = solver.Decimal(100+rng.IntN(901)) * solver.One / 10
		}
		p.Items = append(p.Items, solver.Item{Size: size, Count: 1})
	}
	return p
}

// BenchmarkTimeLimit shows by how much a large search overruns its limit, and
// how full its containers get.
func BenchmarkTimeLimit(b *testing.B) {
	for _, items := range []int{1000, 10_000, 200_000} {
		for _, dimensions := range []int{1, 2, 3, 8} {
			for _, containers := range []int{0, 1, 10, items / 5} {
				for _, support := range []solver.Decimal{0, solver.One * 3 / 4} {
					for _, limit := range []time.Duration{100 * time.Millisecond, 2 * time.Second} {
						name := fmt.Sprintf("items=%d/D=%d/containers=%d/support=%v/limit=%v", items, dimensions, containers, support, limit)
						b.Run(name, func(b *testing.B) {
							p := largeProblem(dimensions, items, float64(containers))
							p.Support = support
							measureOverrun(b, p, limit)
						})
					}
				}
			}
		}
	}
}

func measureOverrun(b *testing.B, p *solver.Problem, limit time.Duration) {
	for b.Loop() {
		started := time.Now()
		r, err := Solve(b.Context(), p, Options{Time: limit})
		if err != nil {
			b.Fatal(err)
		}
		b.ReportMetric(max(0, time.Since(started)-limit).Seconds(), "s-over")
		b.ReportMetric(100*r.Fill, "%-fill")
	}
}
