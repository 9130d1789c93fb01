package solver_test

import (
	"reflect"
	"testing"

	"orthopack/solver"
)

func newDecoder(t testing.TB, p *solver.Problem, model solver.Model) func([]solver.Entry) *solver.Result {
	d, err := solver.NewDecoder(p, solver.Options{Model: model})
	if err != nil {
		t.Fatal(err)
	}
	return func(s []solver.Entry) *solver.Result {
		r, err := d.Decode(t.Context(), s)
		if err != nil {
			t.Fatal(err)
		}
		return r
	}
}

func TestDecoderForgetsEarlierStrings(t *testing.T) {
	for seed := range 30 {
		rng := seeded(seed)
		p, _ := randomProblem(rng, 1+seed%3, 80, 6)
		for _, model := range solver.Models() {
			again := newDecoder(t, p, model)
			again(p.RandomString(rng))
			got := again(p.RandomString(rng)[:seed])
			want := decode(t, got.Problem, solver.Options{Model: model})
			if got.Seconds = want.Seconds; !reflect.DeepEqual(got, want) {
				t.Fatalf("seed=%d %s: a used Decoder differs from a new one", seed, model)
			}
		}
	}
}

func TestNoAllocationForEachItem(t *testing.T) {
	const n = 1000
	supported := cube(n, 3, 300, 0)
	supported.Support = one / 2
	for _, p := range []*solver.Problem{strip(n, 2), strip(n, 3), supported} {
		for _, model := range tuned {
			again, s := newDecoder(t, p, model), p.PlacementString()
			for range 4 { // until the reused leaves have all grown
				again(s)
			}
			if allocations := testing.AllocsPerRun(1, func() { again(s) }); allocations > n/10 {
				t.Errorf("%s in %v: %.0f allocations for %d items", model, p.Containers[0].Size, allocations, n)
			}
		}
	}
}
