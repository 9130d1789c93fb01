package files

import (
	"context"
	"path/filepath"
	"slices"
	"time"

	"gioui.org/op"

	"orthopack/assets/text"
	"orthopack/solver"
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
		Model: f.desk.Options().Model, Problem: work.Problem, Packing: work.Packing,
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

// findOrphans offers the latest draft of an earlier window. All are in the Open menu.
func (f *Files) findOrphans() {
	a := &f.autosave
	if a.slot == nil {
		return
	}
	f.desk.Loop.Go(func(context.Context, *task.Task) func() {
		orphans := recovery.Orphans(a.dir)
		return func() {
			if a.orphans = orphans; len(orphans) > 0 && f.desk.Dialog == nil {
				f.offerOrphan(orphans[0])
			}
		}
	})
}

func timeOf(orphan *recovery.Orphan) string { return orphan.Time.Local().Format("2006-01-02 15:04") }

func (f *Files) offerOrphan(orphan *recovery.Orphan) {
	f.ask(text.M("files.recover-title"), text.M("files.recover-body", text.Str(orphan.Name), text.Str(timeOf(orphan))),
		answer{text.M("files.later"), nil},
		answer{text.M("files.discard"), func() { f.discardOrphan(orphan) }},
		answer{text.M("files.recover"), func() { f.recoverOrphan(orphan) }})
}

func (a *autosave) forget(orphan *recovery.Orphan) {
	a.orphans = slices.DeleteFunc(a.orphans, func(o *recovery.Orphan) bool { return o == orphan })
}

func (f *Files) discardOrphan(orphan *recovery.Orphan) {
	if err := orphan.Clear(); err != nil {
		f.desk.Fail(err)
		return
	}
	if f.autosave.forget(orphan); len(f.autosave.orphans) > 0 {
		f.offerOrphan(f.autosave.orphans[0])
	}
}

func (f *Files) recoverOrphan(orphan *recovery.Orphan) {
	name := text.Str(orphan.Name)
	f.opening.Discard()
	f.opening = f.desk.Start(text.M("files.opening", name), func(context.Context, *task.Task) (func(), error) {
		draft, err := orphan.Draft()
		if err != nil {
			return nil, text.M("files.not-opened", name, text.Err(err))
		}
		return func() { f.confirm(func(bool) { f.showDraft(orphan, draft) }) }, nil
	})
}

// showDraft opens recovered work as unsaved, and without a target: the file
// that it came from may have changed since.
func (f *Files) showDraft(orphan *recovery.Orphan, draft recovery.Draft) {
	out := &opened{
		doc:  document{origin: origin{source: draft.Path, title: text.Str(draft.Name)}},
		work: desk.Work{Problem: draft.Problem, Packing: draft.Packing}, isResult: true,
	}
	if slices.Contains(solver.Models(), draft.Model) {
		out.decoding.Model = draft.Model
	}
	f.show(out, solver.Options{})
	f.desk.MarkSaved(desk.Work{})
	f.autosave.forget(orphan)
	f.autosave.recovered = append(f.autosave.recovered, orphan)
}
