package files

import (
	"context"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/recovery"
	"orthopack/ui/internal/task"
)

// findOrphans looks for the drafts of earlier windows. All go into the Open menu.
func (f *Files) findOrphans() {
	a := &f.autosave
	if a.slot == nil {
		return
	}
	f.desk.Loop.Go(func(context.Context, *task.Task) func() {
		orphans := recovery.Orphans(a.dir)
		return func() { a.orphans = orphans }
	})
}

// offerLatest waits its turn behind the first file, and what that may ask.
func (f *Files) offerLatest() {
	if a := &f.autosave; !a.offered && len(a.orphans) > 0 && f.desk.Dialog == nil && !f.opening.Running() {
		a.offered = true
		f.offerOrphan(a.orphans[0])
	}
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
	if slices.Contains(solver.Models(), draft.Decoding.Model) {
		out.decoding = draft.Decoding
	}
	f.show(out, solver.Options{})
	f.desk.MarkSaved(desk.Work{})
	f.autosave.forget(orphan)
	f.autosave.recovered = append(f.autosave.recovered, orphan)
}
