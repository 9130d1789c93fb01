package editor

import (
	"gioui.org/io/key"

	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

// undo takes back what the user did last: text that is wrong or unfinished if
// there is any, and otherwise the last edit.
func (e *Editor) undo() {
	if e.pending() {
		e.Select(e.at)
	} else {
		e.travel(e.desk.Undo)
	}
}

func (e *Editor) redo() { e.travel(e.desk.Redo) }

// travel moves through the history, and shows the place that this changes.
func (e *Editor) travel(move func()) {
	before := e.desk.Problem()
	move()
	if at, found := firstChange(before, e.desk.Problem()); found && e.desk.Editing {
		e.Select(at)
	}
}

func (e *Editor) historyKeys() []kit.Shortcut {
	return []kit.Shortcut{
		kit.On(e.th.T("editor.undo"), e.undo, kit.Ctrl("Z")),
		kit.On(e.th.T("editor.redo"), e.redo, kit.Ctrl("Y"), kit.Ctrl("Z").Shift()),
	}
}

// Shortcuts are the keys of editing. Most work while the editor is closed, too.
func (e *Editor) Shortcuts() []kit.Shortcut {
	th, enter := e.th, kit.Ctrl(key.NameReturn)
	shortcuts := append(e.historyKeys(),
		kit.On(th.T("editor.add-item"), func() { e.Add(solver.PartItem) }, enter),
		kit.On(th.T("editor.add-container"), func() { e.Add(solver.PartContainer) }, enter.Shift()))
	if !e.desk.Editing {
		return append(shortcuts, kit.On(th.T("editor.key-open"), func() { e.Open(e.existing(e.at)) }, kit.Ctrl("E")))
	}
	return append(shortcuts,
		kit.On(th.T("editor.key-remove"), e.remove, kit.Plain(key.NameDeleteForward)),
		kit.On(th.T("editor.key-close"), e.Close, kit.Ctrl("E"), kit.Plain(key.NameEscape)))
}
