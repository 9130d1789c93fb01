package solver_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"orthopack/solver"
)

const one = solver.One

// fixed is some copies of an item that may not turn.
func fixed(count int, sides ...int) solver.Item {
	return solver.Item{Size: solver.Whole(sides...), Count: count, Rotation: solver.RotateNone}
}

func weighing(weight solver.Decimal, it solver.Item) solver.Item {
	it.Weight = weight
	return it
}

func single(sides ...int) []solver.Container {
	return []solver.Container{{Size: solver.Whole(sides...), Count: 1}}
}

// outline writes each placement as "type.copy@position", and then why items stay out.
func outline(r *solver.Result) string {
	var words []string
	for _, p := range r.Placements {
		slot := slotOf(r, p.Container)
		words = append(words, fmt.Sprintf("%d.%d@%s", slot.Type, slot.Copy, p.Position.Join(",")))
	}
	for _, u := range r.Unplaced {
		words = append(words, fmt.Sprintf("%d×%s: %s", u.Count, solver.ItemLetter(u.Item), u.Reason))
	}
	return strings.Join(words, " ")
}

func TestConditionsHoldInEveryModel(t *testing.T) {
	type items = []solver.Item
	tall := solver.Whole(2, 3, 9)
	for name, c := range map[string]struct {
		problem solver.Problem
		want    string
	}{
		"tenths add up exactly": {
			solver.Problem{
				Containers: []solver.Container{{Size: solver.Vector{3 * one / 10}, Count: 1}},
				Items:      items{{Size: solver.Vector{one / 10}, Count: 1}, {Size: solver.Vector{2 * one / 10}, Count: 1}, {Size: solver.Vector{1}, Count: 1}},
			},
			"0.0@0 0.0@0.1 1×C: no room left",
		},
		"the gap is between items and not at the walls": {
			solver.Problem{Containers: single(11, 3), Items: items{fixed(4, 3, 3)}, Gap: one},
			"0.0@0,0 0.0@4,0 0.0@8,0 1×A: no room left",
		},
		"there is no vertical gap with support": {
			solver.Problem{Containers: single(5, 4), Items: items{fixed(4, 2, 2)}, Gap: one, Support: one},
			"0.0@0,0 0.0@0,2 0.0@3,0 0.0@3,2",
		},
		"support of exactly the share is enough": {
			solver.Problem{Containers: single(4, 2), Items: items{fixed(1, 3, 1), fixed(1, 4, 1)}, Support: 3 * one / 4},
			"0.0@0,0 0.0@0,1",
		},
		"a millionth less is not": {
			solver.Problem{Containers: single(4, 2), Items: items{fixed(1, 3, 1), fixed(1, 4, 1)}, Support: 3*one/4 + 1},
			"0.0@0,0 1×B: no support",
		},
		"several tops bear one item": {
			solver.Problem{Containers: single(4, 3), Items: items{fixed(2, 2, 2), fixed(1, 4, 1)}, Support: one},
			"0.0@0,0 0.0@2,0 0.0@0,2",
		},
		"a light item goes back to a container that refused a heavy one": {
			solver.Problem{
				Containers: []solver.Container{{Size: solver.Whole(9), Count: 2, MaxWeight: 5 * one}},
				Items:      items{weighing(3*one, fixed(3, 1)), weighing(2*one, fixed(1, 1)), weighing(6*one, fixed(1, 1))},
			},
			"0.0@0 0.1@0 0.0@1 1×A: too heavy 1×C: too heavy",
		},
		"the stock of one type is used before the next": {
			solver.Problem{
				Containers: []solver.Container{{Size: solver.Whole(2, 2), Count: 2}, {Size: solver.Whole(4, 2)}},
				Items:      items{fixed(1, 3, 2), fixed(3, 2, 2), fixed(1, 5, 1)},
			},
			"1.0@0,0 0.0@0,0 0.1@0,0 1.1@0,0 1×C: too large",
		},
		"an item turns only as it may": {
			solver.Problem{Containers: []solver.Container{{Size: solver.Whole(9, 3, 2)}}, Items: items{
				{Size: tall, Count: 1},
				{Size: tall, Count: 1, Rotation: solver.RotateUpright},
				{Size: tall, Count: 1, Rotation: solver.RotateNone},
				{Size: tall, Count: 1, Rotation: solver.RotateListed, Allowed: []solver.Axes{{3, 1, 2}}},
				{Size: tall, Count: 1, Rotation: solver.RotateListed, Allowed: []solver.Axes{{3, 1, 2}, {3, 2, 1}}},
				{Size: solver.Whole(3, 9, 2), Count: 1, Rotation: solver.RotateUpright},
			}},
			"0.0@0,0,0 0.1@0,0,0 0.2@0,0,0 1×B: too large 1×C: too large 1×D: too large",
		},
	} {
		for _, model := range solver.Models() {
			r := decode(t, &c.problem, solver.Options{Model: model})
			mustBeValid(t, r)
			if got := outline(r); got != c.want {
				t.Errorf("%s, %s:\ngot  %s\nwant %s", name, model, got, c.want)
			}
		}
	}
}

// TestNothingOverflowsAtTheLimits has sides near 10^9 that differ in the sixth
// decimal, so that volumes and areas are far beyond what a float64 tells apart.
func TestNothingOverflowsAtTheLimits(t *testing.T) {
	for seed := range 24 {
		rng, dimensions := seeded(seed), []int{2, 3, 4, solver.MaxDimensions}[seed%4]
		p := &solver.Problem{Gap: solver.Decimal(seed / 4 % 2), Support: []solver.Decimal{0, 1, one}[seed/8]}
		walls := slices.Repeat(solver.Vector{solver.MaxSide}, dimensions)
		if seed%3 == 0 {
			walls[rng.IntN(dimensions)] = solver.Open
		}
		p.Containers = []solver.Container{{Size: walls, MaxWeight: solver.MaxSide}}
		for range 4 + 16/dimensions {
			size := make(solver.Vector, dimensions)
			for d := range size {
				size[d] = solver.MaxSide/solver.Decimal(1+rng.IntN(2)) - solver.Decimal(rng.IntN(3))
			}
			p.Items = append(p.Items, solver.Item{Size: size, Count: 1, Weight: solver.MaxSide / 4})
		}
		order := randomAxes(rng, dimensions)
		for _, model := range solver.Models() {
			o, ref := solver.Options{Model: model, AxisOrder: order}, &reference{p, model, order}
			run := record(t, p, o)
			r := run.Result()
			mustBeValid(t, r)
			if want, _ := ref.decode(); !slices.Equal(landingsOf(r), want) {
				t.Fatalf("seed=%d %s:\ngot  %v\nwant %v", seed, model, landingsOf(r), want)
			}
			if !(0 < r.Fill && r.Fill <= r.Density && r.Density <= 1) || r.LowerBound < 2 || r.LowerBound > len(r.Containers) {
				t.Errorf("seed=%d %s: fill %g, density %g, lower bound %d", seed, model, r.Fill, r.Density, r.LowerBound)
			}
			if err := stepFault(ref, run, nil, run.At(run.Decision(run.Len()-1))); err != nil {
				t.Errorf("seed=%d %s: %v", seed, model, err)
			}
		}
	}
}

func TestTheLongestStripAndTheLargestGap(t *testing.T) {
	const count = 500 // with their gaps, one more would pass the limit of 10^12
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Vector{solver.MaxSide, solver.Open}}},
		Items:      []solver.Item{{Size: solver.Vector{solver.MaxSide, solver.MaxSide}, Count: count, Weight: solver.MaxSide}},
		Gap:        solver.MaxSide,
	}
	for _, model := range solver.Models() {
		r := decode(t, p, solver.Options{Model: model})
		mustBeValid(t, r)
		if last := r.Placements[len(r.Placements)-1]; len(r.Containers) != 1 || last.Position[1] != (count-1)*2*solver.MaxSide {
			t.Errorf("%s: %d containers, the last item at %v", model, len(r.Containers), last.Position)
		}
	}
	if p.Items[0].Count++; p.Validate() == nil {
		t.Error("a longer strip is accepted")
	}
}
