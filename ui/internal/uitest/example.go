package uitest

import (
	"testing"

	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/source"
)

// Example reads a built-in problem.
func Example(t testing.TB, name string) *solver.Problem {
	t.Helper()
	file, err := source.Open(source.Example(name), format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Problem
}
