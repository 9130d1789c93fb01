package files

import (
	"context"
	"path/filepath"
	"time"

	"gioui.org/op"

	"orthopack/assets/text"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/recovery"
	"orthopack/ui/internal/task"
)

// autosavePause is the least time between two drafts, and so about the most
// typing that a crash can cost.
const autosavePause = 500 * time.Millisecond

// autosave keeps a draft of the work on disk for as long as it is unsaved.
type autosave struct {
	dir  string
	slot *recovery.Slot // nil where there is no folder; writing's while that runs
	// kept is what the slot holds, or is about to. It is zero for no draft.
	kept desk.Work
	// forsaken is the work that the user has chosen to close without saving.
	forsaken desk.Work
	writing  *task.Task
	due      time.Time
	warned   bool
	orphans  []*recovery.Orphan
	offered  bool // the latest of the orphans
	// recovered are the orphans whose work has been opened. They go once the
	// slot is up to date.
	recovered []*recovery.Orphan
}

func (a *autosave) start(dir string) {
	if dir != "" {
		a.dir = filepath.Join(dir, "drafts")
		a.slot = recovery.NewSlot(a.dir)
	}
}

// unsaved is the work that a draft should hold, or zero.
func (f *Files) unsaved() desk.Work {
	if work := f.desk.Work(); f.desk.Edited() && work != f.autosave.forsaken {
		return work
	}
	return desk.Work{}
}

func (f *Files) updateAutosave(gtx kit.C) {
	a := &f.autosave
	if a.slot == nil || a.writing.Running() || f.unsaved() == a.kept {
		return
	}
	if gtx.Now.Before(a.due) {
		gtx.Execute(op.InvalidateCmd{At: a.due})
		return
	}
	a.due = gtx.Now.Add(autosavePause)
	store := f.prepareDraft()
	a.writing = f.desk.Loop.Go(func(context.Context, *task.Task) func() {
		err := store()
		return func() {
			if err != nil && !a.warned {
				a.warned = true
				f.desk.Notify(desk.Notice{Severity: desk.Warning, Message: text.M("files.no-autosave", text.Err(err))})
			}
		}
	})
}

// prepareDraft returns a function that brings the slot up to date, on any goroutine.
func (f *Files) prepareDraft() func() error {
	a, work := &f.autosave, f.unsaved()
	slot, recovered := a.slot, a.recovered
	a.kept, a.recovered = work, nil
	draft := recovery.Draft{
		Name: f.name().In(f.desk.Theme.Language), Time: time.Now(),
		Decoding: f.desk.Options(), Problem: work.Problem, Packing: work.Packing,
	}
	if f.folder() != "" {
		draft.Path = f.doc.source
	}
	return func() (err error) {
		if work.Problem == nil {
			err = slot.Clear()
		} else {
			err = slot.Keep(draft)
		}
		for _, orphan := range recovered {
			if err == nil {
				err = orphan.Clear()
			}
		}
		return err
	}
}

func (f *Files) closeAutosave() {
	a := &f.autosave
	if a.slot == nil {
		return
	}
	_ = f.prepareDraft()() // there is no window left to tell
	a.slot.Release()
	for _, orphan := range a.orphans {
		orphan.Release()
	}
}
