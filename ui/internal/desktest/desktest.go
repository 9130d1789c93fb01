// Package desktest sets a view on a desk, for tests without a display.
package desktest

import (
	"testing"
	"time"

	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/uitest"
)

// A Bench drives one view.
type Bench struct {
	*uitest.Headless
	Desk *desk.Desk

	t *testing.T
}

// Open shows the view of a desk that has a built-in problem open.
func Open[V desk.View](t *testing.T, example string, tab desk.Tab, newView func(*desk.Desk) V) (*Bench, V) {
	d := desk.New(kit.NewTheme(), nil, settings.Open(t.TempDir()), func() {})
	t.Cleanup(d.Loop.Close)
	view := newView(d)
	d.Tab = tab
	d.Load(desk.Work{Problem: uitest.Example(t, example)}, solver.Options{}, false)
	return &Bench{uitest.NewHeadless(t, d.Loop, func(gtx kit.C) kit.D {
		d.Loop.Drain()
		dims := d.Theme.Frame(gtx, view.Layout)
		d.Theme.Dispatch(gtx, view.Shortcuts())
		return dims
	}), d, t}, view
}

// Until draws frames beside work that goes on, until a condition holds.
func (b *Bench) Until(what string, holds func() bool) {
	b.t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); b.Frame(time.Millisecond) {
		if time.Now().After(deadline) {
			b.t.Fatalf("waited in vain until %s: %s", what, b.Screen())
		}
		time.Sleep(5 * time.Millisecond)
	}
}

// Answer is a file dialog that always gives one path.
type Answer string

// Choose gives the path.
func (a Answer) Choose(_ desk.FileRequest, done func(string, error)) { done(string(a), nil) }
