package search

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"orthopack/solver"
)

// mixedProblem has a few types of item under every rule of rotation.
func mixedProblem(rng *rand.Rand, dimensions int) *solver.Problem {
	size := func(least, most int) solver.Vector {
		v := make(solver.Vector, dimensions)
		for d := range v {
			v[d] = solver.Decimal(least+rng.IntN(most-least+1)) * solver.One
		}
		return v
	}
	p := &solver.Problem{Containers: []solver.Container{{Size: size(9, 14), Count: rng.IntN(3)}}}
	for rule := range 6 {
		item := solver.Item{Size: size(2, 9), Count: 1 + rng.IntN(5), Rotation: solver.Rotation(rule % 4)}
		if item.Rotation == solver.RotateListed {
			item.Allowed = []solver.Axes{rng.Perm(dimensions), rng.Perm(dimensions)}
			for d := range dimensions {
				item.Allowed[0][d]++
				item.Allowed[1][d]++
			}
		}
		p.Items = append(p.Items, item)
	}
	return p
}

func generations(t *testing.T, p *solver.Problem, o Options, breedings ...Breeding) (*Evolution, []*Generation) {
	t.Helper()
	e, err := NewEvolution(p, o)
	if err != nil {
		t.Fatal(err)
	}
	var all []*Generation
	for _, b := range breedings {
		g, err := e.Next(t.Context(), b)
		if err != nil || len(g.Members) != b.Population || g.Number != len(all) {
			t.Fatalf("generation %d with %+v: %+v, %v", len(all), b, g, err)
		}
		all = append(all, g)
	}
	return e, all
}

// retold makes a member's string from its parents by what the member tells.
func retold(m Member, before *Generation) []solver.Entry {
	s := before.Members[m.Parents[0]].Entries()
	if len(m.Parents) == 2 {
		rest := before.Members[m.Parents[1]].Entries()
		for _, e := range s[:m.Cut] {
			k := slices.IndexFunc(rest, func(other solver.Entry) bool { return other.Item == e.Item })
			rest = slices.Delete(rest, k, k+1)
		}
		s = append(s[:m.Cut], rest...)
	}
	for _, mutation := range m.Mutations {
		at := mutation.At
		for k := range s {
			if mutation.Kind == Turn && k == at || mutation.Kind == TurnAll && s[k].Item == s[at].Item {
				s[k].Axes = nil // some other orientation
			}
		}
		if mutation.Kind == Swap {
			s[at], s[mutation.With] = s[mutation.With], s[at]
		}
	}
	return s
}

func TestEvolutionMembersTellTheTruth(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	kinds := map[MutationKind]bool{}
	for k := range 20 {
		p, model := mixedProblem(rng, 1+k%4), solver.Models()[k%5]
		_, all := generations(t, p, Options{Model: model, Seed: rng.Uint64()},
			Breeding{12, 0.5, 0.5}, Breeding{30, 1, 1}, Breeding{2, 1, 0}, Breeding{9, 0.5, 1})
		var best *solver.Result
		for n, g := range all {
			var above *solver.Result
			for rank, m := range g.Members {
				q := *p
				q.Sequence = m.Entries()
				r, err := solver.Decode(&q, solver.Options{Model: model})
				if err != nil || r.Density != m.Density || len(r.Placements) != m.Placed || (m.Packed == 1) != (len(r.Unplaced) == 0) {
					t.Fatalf("case %d: member %+v: %v", k, m, err)
				}
				if rank > 0 && Better(r, above) || rank == 0 && best != nil && Better(best, r) {
					t.Fatalf("case %d: member %d of generation %d is out of order", k, rank, n)
				}
				if above = r; rank == 0 {
					best = r
				}
				if n > 0 && !slices.EqualFunc(retold(m, all[n-1]), q.Sequence, func(told, got solver.Entry) bool {
					return told.Item == got.Item && (told.Axes == nil || slices.Equal(told.Axes, got.Axes))
				}) {
					t.Fatalf("case %d: %+v did not come from its parents as it tells", k, m)
				}
				for _, mutation := range m.Mutations {
					kinds[mutation.Kind] = true
				}
			}
		}
	}
	if len(kinds) != 3 {
		t.Errorf("only these mutations were met: %v", kinds)
	}
}

func TestEvolveIsTheSameOnAnyNumberOfWorkers(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for k := range 10 {
		p := mixedProblem(rng, 2+k%2)
		var first *solver.Result
		for _, workers := range []int{1, 2, 7} {
			r, err := Solve(t.Context(), p, Options{Method: Evolve, Model: solver.Models()[k%5], Evaluations: 333, Seed: 5, Workers: workers})
			if err != nil || len(solver.Verify(r)) > 0 || r.Model != solver.Models()[k%5] {
				t.Fatalf("case %d: %+v, %v", k, r, err)
			}
			if first == nil {
				first = r
			} else if !reflect.DeepEqual(r.Placements, first.Placements) {
				t.Errorf("case %d differs on %d workers", k, workers)
			}
		}
	}
}

func TestEvolveBeatsAsManyRandomStrings(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Vector{60 * solver.One, solver.Open}}}}
	for range 40 {
		p.Items = append(p.Items, solver.Item{Size: solver.Whole(3+rng.IntN(25), 3+rng.IntN(25)), Count: 1})
	}
	const evaluations = 4000
	evolved, err := Solve(t.Context(), p, Options{Method: Evolve, Evaluations: evaluations})
	if err != nil {
		t.Fatal(err)
	}
	d, _ := solver.NewDecoder(p, solver.Options{})
	for k := range evaluations {
		if r, _ := d.Decode(t.Context(), p.RandomString(rng)); !Better(evolved, r) {
			t.Fatalf("string %d reaches density %v, evolution %v", k, r.Density, evolved.Density)
		}
	}
}

func TestEvolutionResumesAfterAnInterruption(t *testing.T) {
	p, b := mixedProblem(rand.New(rand.NewPCG(7, 8)), 3), DefaultBreeding()
	_, want := generations(t, p, Options{}, b, b)
	e, _ := generations(t, p, Options{}, b)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := e.Next(ctx, b); !errors.Is(err, context.Canceled) || e.Progress().Best == nil {
		t.Fatalf("cancelled: %v, %+v", err, e.Progress())
	}
	if got, err := e.Next(t.Context(), b); err != nil || !reflect.DeepEqual(got, want[1]) {
		t.Errorf("the generation differs after the interruption: %v", err)
	}
}

func TestEvolutionRefusesBadSettings(t *testing.T) {
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(10)}}}
	e, _ := generations(t, p, Options{}, DefaultBreeding(), DefaultBreeding())
	for _, b := range []Breeding{{}, {1001, 0, 0}, {5, -0.1, 0}, {5, 0, 1.1}} {
		if _, err := e.Next(t.Context(), b); err == nil {
			t.Errorf("%+v is accepted", b)
		}
	}
	if _, err := Solve(t.Context(), p, Options{Method: Evolve, Model: "skyline"}); err == nil {
		t.Error("an unknown model is accepted")
	}
}
