package solver_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"orthopack/solver"
)

// readCase reads the little of the JSON form that the cases use, so that these
// tests do not depend on package format.
func readCase(t testing.TB, name string) *solver.Problem {
	var file struct {
		Containers, Items []struct {
			Size     []int
			Count    int
			Rotation string
		}
		Sequence []solver.Entry
	}
	readJSON(t, name+".json", &file)
	p := &solver.Problem{Sequence: file.Sequence}
	for _, c := range file.Containers {
		p.Containers = append(p.Containers, solver.Container{Size: solver.Whole(c.Size...), Count: c.Count})
	}
	rotations := map[string]solver.Rotation{"any": solver.RotateAny, "none": solver.RotateNone}
	for _, it := range file.Items {
		p.Items = append(p.Items, solver.Item{Size: solver.Whole(it.Size...), Count: it.Count, Rotation: rotations[it.Rotation]})
	}
	return p
}

func readJSON[T any](t testing.TB, name string, into *T) {
	data, err := os.ReadFile(filepath.Join("testdata", "decoder", name))
	if err == nil {
		err = json.Unmarshal(data, into)
	}
	if err != nil {
		t.Fatal(err)
	}
}

func decode(t testing.TB, p *solver.Problem, o solver.Options) *solver.Result {
	t.Helper()
	r, err := solver.Decode(p, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func mustBeValid(t testing.TB, r *solver.Result) {
	t.Helper()
	if faults := solver.Verify(r); len(faults) > 0 {
		t.Fatalf("%s: %d faults, first: %v", r.Model, len(faults), faults[0])
	}
}

func TestDecoderCases(t *testing.T) {
	for _, name := range []string{"paper", "ambiguity", "line", "two-sheets", "four-dimensions"} {
		var expected map[solver.Model][][3]json.RawMessage
		readJSON(t, name+".expected.json", &expected)
		for _, model := range solver.Models() {
			t.Run(name+"/"+string(model), func(t *testing.T) {
				r := decode(t, readCase(t, name), solver.Options{Model: model})
				mustBeValid(t, r)
				var got, want []string
				for _, row := range expected[model] {
					var position []int
					if err := json.Unmarshal(row[2], &position); err != nil {
						t.Fatal(err)
					}
					want = append(want, fmt.Sprintf("%s %s %v", row[0], row[1], position))
				}
				for _, p := range r.Placements {
					got = append(got, fmt.Sprint(p.Item, p.Container, p.Position))
				}
				if !reflect.DeepEqual(got, want) {
					t.Errorf("got  %q\nwant %q", got, want)
				}
			})
		}
	}
}
