package solver_test

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"

	"orthopack/solver"
)

func TestValidateNamesPlaceAndCause(t *testing.T) {
	type problem = *solver.Problem
	for _, c := range []struct {
		spoil       func(problem)
		field, text string
	}{
		{func(p problem) { p.Containers = nil }, "containers", "the problem has no container"},
		{func(p problem) { p.Containers[0].Size = make(solver.Vector, 9) }, "size", "container 1: the size has 9 sides, but the limit is 1 to 8 dimensions"},
		{func(p problem) { p.Containers[0].Size = solver.Vector{solver.Open, solver.Open} }, "size", "container 1, side 2: only one side can be open"},
		{func(p problem) { p.Containers[0].Count = -1 }, "count", "container 1: the stock is -1, but it cannot be negative"},
		{func(p problem) { p.Containers[0].Cost = new(-one) }, "cost", "container 1: the cost is -1, but it must be from 0 to 1000000000"},
		{func(p problem) { p.Items[1].Size[1] = solver.MaxSide + 1 }, "size", "item 2, side 2: the side 1000000000.000001 is above the limit of 1000000000"},
		{func(p problem) { p.Items[1].Size[0] = 0 }, "size", "item 2, side 1: a side must be above 0, not 0"},
		{func(p problem) { p.Items[1].Size[0] = solver.Open }, "size", "item 2, side 1: only a container can have an open side"},
		{func(p problem) { p.Items[1].Size = solver.Whole(1) }, "size", "item 2: the size has 1 side, but the first container has 2"},
		{func(p problem) { p.Items[1].Count = math.MaxInt }, "count", "item 2: the items pass the limit of 200000 after counts"},
		{func(p problem) { p.Items[0].Weight = -1 }, "weight", "item 1: the weight is -0.000001, but it must be from 0 to 1000000000"},
		{func(p problem) { p.Items[0].Rotation = solver.RotateListed }, "rotation", "item 1: the list of allowed orientations is empty"},
		{func(p problem) { p.Gap = -one }, "gap", "the gap is -1, but it must be from 0 to 1000000000"},
		{func(p problem) { p.Support = 75 * one }, "support", "the support is 75, but it must be a share from 0 to 1"},
		{func(p problem) { p.Sequence = make([]solver.Entry, 3) }, "item", "entry 3 of the placement string: item 1 has only 2 copies"},
		{func(p problem) { p.Sequence = []solver.Entry{{Axes: solver.Axes{2, 1}}} }, "axes", "entry 1 of the placement string: item 1 may not be turned to 3 × 2"},
		{func(p problem) { p.Sequence = []solver.Entry{{Axes: solver.Axes{1, 1}}} }, "axes", "entry 1 of the placement string: the axes must name each number from 1 to 2 once"},
	} {
		p := shelf().Problem
		c.spoil(p)
		_, err := solver.Decode(p, solver.Options{})
		if wrong, ok := errors.AsType[*solver.FieldError](err); !ok || wrong.Field != c.field || err.Error() != c.text {
			t.Errorf("got %v, want %q about %s", err, c.text, c.field)
		}
	}
	for _, o := range []solver.Options{{Model: "nodes"}, {AxisOrder: solver.Axes{1}}, {AxisOrder: solver.Axes{2, 3}}} {
		if _, err := solver.Decode(shelf().Problem, o); err == nil {
			t.Errorf("%+v is accepted", o)
		}
	}
}

func TestParseDecimal(t *testing.T) {
	for s, want := range map[string]string{
		"35.5": "35.5", "-0": "0", "1e-3": "0.001", "12E+2": "1200", "0e999999999999": "0", "999999999.999999": "999999999.999999",
		"0.30000000000000004": "0.3", "2.9999999999999996": "3",
		"0.1234567": "0.123457 rounded", "-0.0000005": "-0.000001 rounded", "1e-999999999999": "0 rounded",
		"": "error", "01": "error", "1.": "error", ".5": "error", "1e": "error", "1,5": "error", "NaN": "error", "1e12": "error",
	} {
		d, rounded, err := solver.ParseDecimal(s)
		got := d.String()
		if err != nil {
			got = "error"
		} else if rounded {
			got += " rounded"
		}
		if got != want {
			t.Errorf("%q gives %s, want %s", s, got, want)
		}
	}
}

// TestOrientations holds Orientations, Allows and the default string against all permutations.
func TestOrientations(t *testing.T) {
	for seed := range 200 {
		p, _ := randomProblem(seeded(seed), 1+seed%4, 6, 4)
		p.Sequence = nil
		permutations := slices.Collect((&solver.Item{Size: solver.Whole(1, 2, 3, 4)[:p.Dimensions()]}).Orientations())
		for _, e := range p.PlacementString() {
			it, allowed, yielded := &p.Items[e.Item], map[string]bool{}, map[string]bool{}
			for _, a := range permutations {
				if it.Allows(a) {
					allowed[fmt.Sprint(a.Turn(it.Size))] = true
				}
			}
			all := slices.Collect(it.Orientations())
			for _, a := range all {
				yielded[fmt.Sprint(a.Turn(it.Size))] = true
			}
			if !reflect.DeepEqual(allowed, yielded) || len(all) != len(yielded) {
				t.Fatalf("seed=%d %+v: orientations %v, allowed sides %v", seed, it, all, allowed)
			}
			if first := firstThatFits(p, it, all); first != nil && !slices.Equal(e.Axes, first) {
				t.Fatalf("seed=%d %+v: turned %v, want %v", seed, it, e.Axes, first)
			}
		}
	}
}

func firstThatFits(p *solver.Problem, it *solver.Item, orientations []solver.Axes) solver.Axes {
	origin := make(solver.Vector, p.Dimensions())
	for _, a := range orientations {
		for _, c := range p.Containers {
			inside := contains(solver.Box{Position: origin, Size: c.Size}, solver.Box{Position: origin, Size: a.Turn(it.Size)})
			if inside && (c.MaxWeight == 0 || it.Weight <= c.MaxWeight) {
				return a
			}
		}
	}
	return nil
}

func TestLowerBoundCountsVolumeGapAndWeight(t *testing.T) {
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(4, 4)}}, Items: []solver.Item{weighing(one, fixed(9, 2, 2)), fixed(50, 5, 5)}}
	bound := func() int { return decode(t, p, solver.Options{}).LowerBound }
	byVolume := bound()
	p.Gap = one
	withGap := bound()
	p.Containers[0].MaxWeight = 2 * one
	if byWeight := bound(); byVolume != 3 || withGap != 4 || byWeight != 5 {
		t.Errorf("got %d, %d and %d, want 3, 4 and 5", byVolume, withGap, byWeight)
	}
	if p.Containers[0].Count = 2; bound() != 5 {
		t.Errorf("with too small a stock the bound is %d, want 5", bound())
	}
}
