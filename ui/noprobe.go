//go:build (cgo || windows) && !probe

package ui

import "gioui.org/op"

// probe does nothing in the program that users get; see probe.go.
func probe(*op.Ops) {}
