package experiment

import (
	"context"
	"math/rand/v2"
	"slices"

	"orthopack/solver"
)

const (
	growthRuns  = 3    // strings for each size
	growthReach = 2000 // a small problem is doubled while it stays within this many items
	growthSizes = 8
	slowDecode  = 0.25 // seconds; a model that takes longer gets no larger size
)

// A Point is one model's mean effort on the problem at one size.
type Point struct {
	Model   solver.Model `json:"model"`
	Items   int          `json:"items"`
	Seconds float64      `json:"seconds"`
	Checks  float64      `json:"checks"`
}

// ladder gives rising numbers of items, each about twice the one before.
func ladder(items int) []int {
	if items == 0 {
		return nil
	}
	for 2*items <= growthReach {
		items *= 2
	}
	var sizes []int
	for ; items >= 10 && len(sizes) < growthSizes; items /= 2 {
		sizes = append(sizes, items)
	}
	slices.Reverse(sizes)
	return sizes
}

// grow measures time against the number of items.
func (e *experiment) grow(ctx context.Context) error {
	models := e.Models
	for k, items := range e.sizes {
		points, err := e.measureSize(ctx, models, items)
		if err != nil {
			return err
		}
		e.points = append(e.points, points...)
		models = nil
		for _, point := range points {
			if point.Seconds <= slowDecode {
				models = append(models, point.Model)
			}
		}
		e.tell(e.Runs + k + 1)
	}
	return nil
}

func (e *experiment) measureSize(ctx context.Context, models []solver.Model, items int) ([]Point, error) {
	if len(models) == 0 {
		return nil, nil
	}
	p := resized(e.problem, items, e.Seed)
	b, err := newBench(p, models, e.AxisOrder)
	if err != nil {
		return nil, err
	}
	points := make([]Point, len(models))
	for run := range growthRuns {
		samples, err := b.measure(ctx, String(p, e.Seed, run))
		if err != nil {
			return nil, err
		}
		for m, s := range samples {
			sum := points[m]
			points[m] = Point{models[m], items, sum.Seconds + s.Seconds/growthRuns, sum.Checks + checks(s)/growthRuns}
		}
	}
	return points, nil
}

// resized returns a problem with the same mix of items, but the given number
// of them, and with room for as large a share of them as p has.
func resized(p *solver.Problem, items int, seed uint64) *solver.Problem {
	q := p.Clone()
	q.Sequence = nil
	for i := range q.Items {
		q.Items[i].Count = 0
	}
	mix := p.RandomString(rand.New(rand.NewPCG(seed, uint64(items))))
	for k := range items {
		q.Items[mix[k%len(mix)].Item].Count++
	}
	q.Items = slices.DeleteFunc(q.Items, func(item solver.Item) bool { return item.Count == 0 })

	times := solver.Decimal((items + len(mix) - 1) / len(mix))
	for i := range q.Containers {
		if c := &q.Containers[i]; c.Count > 0 {
			c.MaxWeight = min(c.MaxWeight*times, solver.MaxSide)
			if !slices.Contains(c.Size, solver.Open) {
				c.Size[0] = min(c.Size[0]*times, solver.MaxSide)
			}
		}
	}
	return q
}
