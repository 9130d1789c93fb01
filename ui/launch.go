// Package ui is the window of orthopack.
package ui

import (
	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
)

// Launch says what the window opens on. The zero value is the first example.
type Launch struct {
	Source   string // a path, "-" for standard input, or example:NAME
	Reading  format.Options
	Decoding solver.Options
	Language text.Language // empty unless asked for
}
