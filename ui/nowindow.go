//go:build !cgo && !windows

package ui

import "orthopack/assets/text"

// Run reports that this build, made without cgo, has only the commands.
func Run(Launch) error { return text.M("cli.no-window") }
