// Package assets holds the files that are built into the program.
package assets

import "embed"

//go:embed examples/*.json
var examples embed.FS

// ExampleNames lists the built-in problems, from the simplest on. The title of
// each is "example." + name in the catalogue.
func ExampleNames() []string {
	return []string{"first", "paper", "ambiguity", "containers", "strip", "van", "cut-list", "line", "four-dimensions"}
}

// Example returns the built-in problem of that name, as JSON, and whether
// there is one.
func Example(name string) ([]byte, bool) {
	data, err := examples.ReadFile("examples/" + name + ".json")
	return data, err == nil
}
