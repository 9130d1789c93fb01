package search

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"orthopack/assets"
	"orthopack/solver"
	"orthopack/solver/format"
)

// solved returns a result that has passed the checker.
func solved(t *testing.T, p *solver.Problem, o Options) *solver.Result {
	t.Helper()
	r, err := Solve(t.Context(), p, o)
	if err != nil {
		t.Fatal(err)
	}
	if faults := solver.Verify(r); len(faults) > 0 {
		t.Fatalf("%d faults, the first: %v\nproblem: %+v", len(faults), faults[0], *p)
	}
	return r
}

func parsed(t *testing.T, problem []byte) *solver.Problem {
	t.Helper()
	file, err := format.Read(bytes.NewReader(problem), "problem.json", format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Problem
}

func typesOf(r *solver.Result) []int {
	var types []int
	for _, used := range r.Containers {
		types = append(types, used.Type)
	}
	return types
}

// The cases are problems that users of other packers have reported as faults.
func TestReportedProblems(t *testing.T) {
	data, err := os.ReadFile("testdata/reports.json")
	if err != nil {
		t.Fatal(err)
	}
	var cases []struct {
		Kind    string
		Problem json.RawMessage
		Expect  struct {
			PlacedAtLeast, ContainersAtMost int
			Types                           []int
			ReasonHas                       string
		}
	}
	if err := json.Unmarshal(data, &cases); err != nil || len(cases) == 0 {
		t.Fatal(len(cases), err)
	}
	for i, c := range cases {
		t.Run(fmt.Sprint(i+1, " ", c.Kind), func(t *testing.T) {
			for seed := range uint64(3) {
				r, want := solved(t, parsed(t, c.Problem), Options{Evaluations: 500, Seed: seed}), c.Expect
				if len(r.Placements) < want.PlacedAtLeast {
					t.Errorf("placed %d, want %d", len(r.Placements), want.PlacedAtLeast)
				}
				if want.ContainersAtMost > 0 && len(r.Containers) > want.ContainersAtMost {
					t.Errorf("%d containers, want at most %d", len(r.Containers), want.ContainersAtMost)
				}
				if want.Types != nil && !slices.Equal(typesOf(r), want.Types) {
					t.Errorf("types %v, want %v", typesOf(r), want.Types)
				}
				if want.ReasonHas != "" && (len(r.Unplaced) == 0 || !strings.Contains(string(r.Unplaced[0].Reason), want.ReasonHas)) {
					t.Errorf("left out %v, want a reason with %q", r.Unplaced, want.ReasonHas)
				}
			}
		})
	}
}

func TestAllBoxesOfThePaperFit(t *testing.T) {
	data, _ := assets.Example("paper")
	for _, support := range []solver.Decimal{0, solver.One} {
		p := parsed(t, data)
		p.Support = support
		if r := solved(t, p, Options{Evaluations: 2000}); len(r.Placements) != 90 || len(r.Containers) != 1 || !r.Optimal {
			t.Errorf("support %v: %d boxes in %d containers, optimal %v", support, len(r.Placements), len(r.Containers), r.Optimal)
		}
	}
}
