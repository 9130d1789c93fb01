// Package desk holds what the views of the window share: the open problem and
// its history, the decoder's run on it, and what the window has to say. It
// belongs to the goroutine of the event loop, and needs no window.
package desk

import (
	"gioui.org/layout"

	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/player"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/task"
)

// Tab names a view of the window.
type Tab int

// The views, in the order of their tabs.
const (
	StepTab Tab = iota
	CompareTab
	OptimiseTab
	LessonsTab
)

// A View fills the window below the top bar.
type View interface {
	Layout(gtx layout.Context) layout.Dimensions
	// Shortcuts are the keys that work in the view as it is now. The window
	// both runs and lists them.
	Shortcuts() []kit.Shortcut
}

// A Dialog lies over the window, which is deaf until the dialog has gone.
type Dialog interface {
	// Layout fills the window, usually with [kit.Theme.Dialog].
	Layout(gtx layout.Context) layout.Dimensions
}

// Desk is the shared state of one window.
type Desk struct {
	Theme *kit.Theme
	Loop  *task.Loop
	// Player is the timeline of the Step through view. It always has the
	// run of the open problem, once that is decoded.
	Player *player.Player
	// Files opens the native dialogs.
	Files    Chooser
	Settings *settings.Store

	Tab Tab
	// Presenting asks the views for the scene and one sentence, in large
	// type and without side panels.
	Presenting bool
	// Editing puts the editor in place of the left panel of Step through.
	Editing bool
	// Dialog, if not nil, is shown above all. Esc sets it to nil.
	Dialog Dialog
	// PasteCells, if not nil, opens the cells on the clipboard as a problem.
	PasteCells func()

	history  history
	loads    int
	options  solver.Options
	decoding *task.Task
	notice   *Notice
	jobs     []*Job
	watch    watch
}

// New returns a desk without a problem. Wake asks the window for a frame, and
// is called from any goroutine.
func New(theme *kit.Theme, files Chooser, store *settings.Store, wake func()) *Desk {
	loop := task.NewLoop(wake)
	return &Desk{
		Theme: theme, Loop: loop, Player: player.New(loop), Files: files, Settings: store,
		options: solver.Options{Model: solver.Virtual},
	}
}
