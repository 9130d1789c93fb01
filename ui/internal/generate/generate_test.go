package generate

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"orthopack/solver"
)

func randomOptions(rng *rand.Rand) Options {
	o := Options{Containers: 1 + rng.IntN(3), Items: 3 + rng.IntN(120), Kinds: rng.IntN(9), Seed: rng.Uint64()}
	for range 1 + rng.IntN(solver.MaxDimensions) {
		o.Container = append(o.Container, solver.Decimal(1+rng.IntN(3000))*solver.One/10)
	}
	return o
}

func TestPerfectItemsFillTheContainersExactly(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		o := randomOptions(rng)
		p, err := Perfect(o)
		if err != nil {
			t.Fatalf("%+v: %v", o, err)
		}
		pieces, _ := o.cut()
		types := map[string]int{}
		for i, item := range p.Items {
			types[item.Size.Join(" ")] = i
		}
		for k := range pieces {
			pieces[k].Item = types[pieces[k].Size.Join(" ")]
		}
		r := solver.NewResult(p, make([]int, o.Containers), pieces)
		if faults := solver.Verify(r); len(faults) > 0 || p.Copies() != o.Items || len(r.Unplaced) > 0 || r.Fill < 1-1e-9 {
			t.Fatalf("%+v: %d items, fill %v, left out %v, faults %v", o, p.Copies(), r.Fill, r.Unplaced, faults)
		}
	}
}

func TestRandomItemsFitAndAreAsManyAsAsked(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 200 {
		o := randomOptions(rng)
		p, err := Random(o)
		if err != nil || p.Copies() != o.Items || o.Kinds > 0 && len(p.Items) != min(o.Kinds, o.Items) {
			t.Fatalf("%+v: %v, %v", o, p, err)
		}
		for _, item := range p.Items {
			for d, side := range item.Size {
				if side > o.Container[d] {
					t.Fatalf("%+v: item %v", o, item.Size)
				}
			}
		}
	}
}

func TestRandomItemsHaveTheVolumeOfTheContainers(t *testing.T) {
	p, err := Random(Options{Container: solver.Whole(1200, 230, 20), Containers: 2, Items: 2000})
	if err != nil {
		t.Fatal(err)
	}
	volume := 0.0
	for _, item := range p.Items {
		volume += item.Size[0].Float() * item.Size[1].Float() * item.Size[2].Float()
	}
	if share := volume / (2 * 1200 * 230 * 20); share < 0.9 || share > 1.1 {
		t.Errorf("the items have %.2f of the containers' volume", share)
	}
}

func TestTheSeedDecides(t *testing.T) {
	for _, generate := range []func(Options) (*solver.Problem, error){Random, Perfect} {
		with := func(seed uint64) *solver.Problem {
			p, _ := generate(Options{Container: solver.Whole(100, 80), Items: 30, Seed: seed})
			return p
		}
		if first := with(1); !reflect.DeepEqual(first, with(1)) || reflect.DeepEqual(first, with(2)) {
			t.Error("one seed must give one problem, and another seed another")
		}
	}
}

func TestBadOptionsAreNamed(t *testing.T) {
	for want, o := range map[string]Options{
		"from 1 to 200000":    {Container: solver.Whole(10), Items: 1e9},
		"all its sides":       {Container: solver.Vector{solver.One, solver.Open}, Items: 5},
		"at least 4 items":    {Container: solver.Whole(10), Items: 3, Containers: 4},
		"to cut into 9 items": {Container: solver.Vector{2, 4}, Items: 9},
	} {
		if _, err := Perfect(o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", o, err, want)
		}
	}
}
