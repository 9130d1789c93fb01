package source

import (
	"strings"
	"testing"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
)

func TestExamples(t *testing.T) {
	// What each is there to show: the items that the models virtual and spaces leave out.
	leftOut := map[string][2]int{"first": {0, 0}, "ambiguity": {1, 0}, "strip": {1, 0}, "containers": {0, 0}}
	for _, name := range assets.ExampleNames() {
		file, err := Open(Example(name), format.Options{})
		if err != nil || len(file.Warnings) > 0 {
			t.Fatalf("%s: %v, %+v", name, err, file)
		}
		if en, ru := Title(Example(name), text.English), Title(Example(name), text.Russian); en == ru || strings.HasPrefix(en, "example") {
			t.Errorf("%s has the titles %q and %q", name, en, ru)
		}
		want, known := leftOut[name]
		for i, model := range []solver.Model{solver.Virtual, solver.Spaces} {
			r, err := solver.Decode(file.Problem, solver.Options{Model: model})
			if err != nil {
				t.Fatal(err)
			}
			if got := file.Problem.Copies() - len(r.Placements); known && got != want[i] {
				t.Errorf("%s with %s leaves out %d, want %d", name, model, got, want[i])
			}
		}
	}
}

func TestNames(t *testing.T) {
	for source, want := range map[string]struct {
		title  string
		isPath bool
	}{
		"-": {"Standard input", false}, "example:none": {"example:none", false}, "loads/van.csv": {"van.csv", true},
	} {
		if title := Title(source, text.English); title != want.title || IsPath(source) != want.isPath {
			t.Errorf("%s: %q, %v", source, title, IsPath(source))
		}
	}
}
