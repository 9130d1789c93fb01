package files

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/source"
	"orthopack/ui/internal/task"
)

// maxFaults is how many faults of a result are named.
const maxFaults = 30

// wishes say how what is opened should be shown.
type wishes struct {
	decoding solver.Options // they override a result's, and the current model
	// again says that the open file is read in another way: what was offered
	// for it is not offered again, and a finished timeline stays at its end.
	again bool
	// atStart says that the window has just opened, so that what it has to
	// say by now is not about an earlier problem.
	atStart bool
	// asker is the preview that waits for the outcome, if any.
	asker *preview
}

// A sentence is a cause that stands alone, and not after a colon.
type sentence struct{ cause text.Arg }

func (s sentence) In(l text.Language) string { return kit.Sentence(s.cause.In(l)) }

func (f *Files) chooseAndOpen() {
	f.desk.Choose(desk.FileRequest{Title: f.desk.Theme.T("files.open-title"), Name: f.folder()}, func(path string) {
		f.open(origin{source: path}, wishes{})
	})
}

func (f *Files) paste(cells []byte) {
	if strings.TrimSpace(string(cells)) == "" {
		f.desk.Notify(desk.Notice{Severity: desk.Warning, Message: text.M("files.nothing-to-paste")})
		return
	}
	f.open(origin{content: cells, title: text.M("files.pasted")}, wishes{})
}

// reread opens the open file again, with other options.
func (f *Files) reread(change func(*origin)) {
	from := f.doc.origin
	change(&from)
	f.open(from, wishes{again: true})
}

// open reads as a job, in place of any that is reading still. The open problem
// is touched only once all has gone well.
func (f *Files) open(from origin, w wishes) {
	f.opening.Discard()
	f.opening = f.desk.Start(text.M("files.opening", from), func(ctx context.Context, _ *task.Task) (func(), error) {
		out, err := from.read(ctx)
		return func() { f.received(from, w, out, err) }, ctx.Err()
	})
	f.opening.Hurry()
}

func (f *Files) received(from origin, w wishes, out *opened, err error) {
	if w.asker != nil {
		if f.desk.Dialog != desk.Dialog(w.asker) {
			return // the user has left the preview meanwhile
		}
		f.desk.Dialog = nil
	}
	question, asked := errors.AsType[*format.Question](err)
	switch {
	case asked:
		f.desk.Dialog = f.newPreview(from, w, question)
	case err != nil && w.asker != nil:
		w.asker.fault, f.desk.Dialog = text.Err(err), w.asker
	case err != nil:
		f.refuse(from, err)
	case len(out.faults) > 0:
		f.nameFaults(out, w)
	default:
		f.accept(out, w)
	}
}

func (f *Files) refuse(from origin, err error) {
	message := text.M("files.not-opened", from, text.Err(err))
	if from.source == "" {
		message = text.M("files.not-pasted", text.Err(err))
	}
	f.desk.Notify(desk.Notice{Severity: desk.Failure, Message: message})
	if errors.Is(err, fs.ErrNotExist) {
		f.desk.Settings.Change(func(s *settings.Settings) { s.Forget(from.source) })
	}
}

func (f *Files) nameFaults(out *opened, w wishes) {
	notice := desk.Notice{
		Severity: desk.Failure, Message: text.M("files.faulty", out.doc.origin, text.Int(len(out.faults))),
		Actions: []desk.Action{{Label: text.M("files.open-problem"), Do: func() { f.accept(out, w) }}},
	}
	for _, fault := range out.faults[:min(len(out.faults), maxFaults)] {
		notice.Details = append(notice.Details, sentence{fault})
	}
	if more := len(out.faults) - maxFaults; more > 0 {
		notice.Details = append(notice.Details, text.M("files.more-faults", text.Int(more)))
	}
	f.desk.Notify(notice)
}

// accept shows what was read, once unsaved edits are seen to.
func (f *Files) accept(out *opened, w wishes) {
	f.confirm(func(saved bool) {
		if saved && source.IsPath(out.doc.source) && f.doc.source == out.doc.source {
			f.open(out.doc.origin, wishes{decoding: w.decoding}) // what was read has just been overwritten
			return
		}
		finished, said := f.desk.Player.Share() == 1, f.desk.Notice()
		editing := f.desk.Editing && (w.again || w.atStart)
		f.show(out, w.decoding)
		f.desk.Editing = editing
		if w.again && finished {
			f.desk.Player.End()
		}
		if w.atStart && said != nil {
			f.desk.Notify(*said)
		}
		f.remark(out, !w.again)
	})
}

// show puts work on the desk.
func (f *Files) show(out *opened, decoding solver.Options) {
	d := f.desk
	own := d.Options().Model
	if own == f.doc.model {
		own = f.doc.displaced
	}
	decoding.Model = cmp.Or(decoding.Model, out.decoding.Model, own)
	out.doc.model, out.doc.displaced = out.decoding.Model, own
	if decoding.AxisOrder == nil {
		decoding.AxisOrder = out.decoding.AxisOrder
	}
	f.doc = &out.doc
	d.Editing = false
	d.Dismiss()
	d.Load(out.work, decoding, out.isResult)
	if d.Tab == desk.LessonsTab {
		d.Tab = desk.StepTab
	}
	switch {
	case source.IsPath(out.doc.source):
		f.remember(out.doc.source)
	case out.doc.source == "" && out.doc.content != nil:
		d.MarkSaved(desk.Work{}) // no file holds pasted cells
	}
}

func (f *Files) remember(path string) {
	f.desk.Settings.Change(func(s *settings.Settings) { s.Remember(path) })
}

// remark shows the warnings of a file and, if asked to, offers its variant.
func (f *Files) remark(out *opened, offer bool) {
	var notice desk.Notice
	if v := out.doc.variant; offer && v != noVariant && !v.chosenIn(out.doc.reading) {
		label, reason := v.words()
		notice = desk.Notice{Severity: desk.Offer, Message: reason, Actions: []desk.Action{{Label: label, Do: func() { f.chooseVariant(true) }}}}
	}
	if n := len(out.warnings); n > 0 {
		for _, warning := range out.warnings {
			notice.Details = append(notice.Details, sentence{warning})
		}
		if notice.Message != nil {
			notice.Details = append(notice.Details, notice.Message)
		}
		notice.Severity, notice.Message = desk.Warning, text.M("files.warnings", f.name(), text.Int(n))
	}
	if notice.Message != nil {
		f.desk.Notify(notice)
	}
}

func (f *Files) chooseVariant(on bool) {
	f.reread(func(o *origin) { f.doc.variant.choose(&o.reading, on) })
}

// pickInstance opens another problem of a file of many, counted from 1.
func (f *Files) pickInstance(n int) {
	if n >= 1 && n <= len(f.doc.instances) && n != f.doc.instance {
		f.reread(func(o *origin) { o.pick(n) })
	}
}
