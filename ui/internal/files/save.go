package files

import (
	"context"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/export"
	"orthopack/ui/internal/source"
	"orthopack/ui/internal/task"
)

// content is what a JSON file holds.
type content int

const (
	problemOnly   content = iota
	decodedResult         // the decoder makes the same packing of its problem at any time
	keptPacking           // a packing that cannot be had again from its problem
)

func contentOf(w desk.Work, asResult bool) content {
	switch {
	case !asResult:
		return problemOnly
	case w.Packing == nil:
		return decodedResult
	}
	return keptPacking
}

// A target is a JSON file of one problem or result that the window has read or written.
type target struct {
	path  string
	stamp stamp
	holds content
}

// A stamp tells whether a file has changed. That of a missing file is zero.
type stamp struct {
	size, modified int64
}

func stampOf(path string) stamp {
	info, err := os.Stat(path)
	if err != nil {
		return stamp{}
	}
	return stamp{info.Size(), info.ModTime().UnixNano()}
}

// takes reports whether the work can be saved into the file with no packing
// lost, neither the one on the screen nor the one in the file.
func (t *target) takes(w desk.Work) bool {
	return t != nil && (t.holds == decodedResult || (t.holds == keptPacking) == (w.Packing != nil))
}

// adoptInSight sees to it that a user who saves gets the packing on the screen.
func (f *Files) adoptInSight() {
	if r := f.found(); r != nil {
		f.desk.Adopt(r)
	}
}

func (f *Files) saveInSight() {
	f.adoptInSight()
	f.save(nil)
}

func (f *Files) saveInSightAs() {
	f.adoptInSight()
	f.saveAs(f.desk.Work().Packing != nil, nil)
}

// save saves all of the work, asking for a file unless the target takes it, and
// calls then, which may be nil, if that has gone well.
func (f *Files) save(then func()) {
	t, work := f.doc.target, f.desk.Work()
	if !t.takes(work) {
		f.saveAs(work.Packing != nil, then)
		return
	}
	overwrite := func() { f.write(t.path, t.holds != problemOnly, then) }
	if now := stampOf(t.path); now == t.stamp || now == (stamp{}) || f.saving() {
		overwrite()
		return
	}
	f.ask(text.M("files.changed-title"), text.M("files.changed", text.Str(filepath.Base(t.path))),
		answer{text.M("files.cancel"), nil},
		answer{text.M("files.overwrite"), overwrite},
		answer{text.M("files.save-as"), func() { f.saveAs(t.holds != problemOnly, then) }})
}

func (f *Files) saving() bool {
	select {
	case <-f.lastSave:
		return false
	default:
		return f.lastSave != nil
	}
}

func (f *Files) saveAs(asResult bool, then func()) {
	th := f.desk.Theme
	request := desk.FileRequest{Title: th.T("files.save-problem-title"), Save: true, Kind: "JSON", Extensions: []string{"json"}}
	if asResult {
		request.Title = th.T("files.save-result-title")
	}
	request.Name = f.proposeJSON(asResult)
	f.desk.Choose(request, func(path string) { f.write(path, asResult, then) })
}

// proposeJSON never proposes the open file for what it would not take.
func (f *Files) proposeJSON(asResult bool) string {
	t := f.doc.target
	if t.takes(f.desk.Work()) && asResult == (t.holds != problemOnly) {
		return t.path
	}
	if asResult {
		return f.propose("-result", export.JSON)
	}
	if path := f.propose("", export.JSON); path != f.doc.source {
		return path
	}
	return f.propose("-problem", export.JSON)
}

// propose makes a name for a new file, beside the open one if there is any.
func (f *Files) propose(suffix string, kind export.Kind) string {
	stem := "problem"
	if from := f.doc.source; from != "" && from != "-" {
		stem = strings.TrimPrefix(filepath.Base(from), source.Example(""))
		stem = strings.TrimSuffix(strings.TrimSuffix(stem, filepath.Ext(stem)), "-result")
	}
	if len(f.doc.instances) > 0 {
		stem += "-" + strconv.Itoa(f.doc.instance)
	}
	return f.folder() + stem + suffix + string(kind)
}

// folder is that of the open file, with a separator at its end, or else empty.
func (f *Files) folder() string {
	if !source.IsPath(f.doc.source) {
		return ""
	}
	folder, _ := filepath.Split(f.doc.source)
	return folder
}

// write saves as a job, after the saves that were started before it.
func (f *Files) write(path string, asResult bool, then func()) {
	doc, work, packing := f.doc, f.desk.Work(), f.packing()
	before, ended := f.lastSave, make(chan struct{})
	f.lastSave = ended
	f.desk.Start(text.M("desk.writing", text.Str(filepath.Base(path))), func(ctx context.Context, _ *task.Task) (finish func(), err error) {
		defer close(ended)
		if before != nil {
			<-before
		}
		c := export.Content{Problem: work.Problem}
		if asResult {
			if c.Result, err = packing(ctx); err != nil {
				return nil, err
			}
		}
		err = export.Write(ctx, path, c)
		t := &target{path, stampOf(path), contentOf(work, asResult)}
		return func() { f.saved(doc, work, t, then) }, err
	}).Hurry()
}

func (f *Files) saved(doc *document, work desk.Work, t *target, then func()) {
	name := text.Str(filepath.Base(t.path))
	f.remember(t.path)
	if !t.takes(work) {
		f.desk.Notify(desk.Notice{
			Severity: desk.Warning, Message: text.M("files.saved-without-packing", name),
			Actions: []desk.Action{{Label: text.M("files.save-result-as"), Do: func() { f.saveAs(true, nil) }}},
		})
		if doc.target != nil && doc.target.path == t.path {
			doc.target = t
			if doc == f.doc {
				f.desk.MarkSaved(desk.Work{})
			}
		}
		return
	}
	f.desk.Notify(desk.Notice{Message: text.M("files.saved", name)})
	if doc != f.doc {
		return // other work has been opened meanwhile
	}
	*doc = document{origin: origin{source: t.path}, target: t, model: doc.model, displaced: doc.displaced}
	f.desk.MarkSaved(work)
	if then != nil {
		then()
	}
}

// packing returns a function that gives the packing of the work as it is now.
// Any goroutine may call that. It decodes only if the desk has not done so yet.
func (f *Files) packing() func(context.Context) (*solver.Result, error) {
	work, options := f.desk.Work(), f.desk.Options()
	known := work.Packing
	if run := f.run(); known == nil && run != nil {
		known = run.Result()
	}
	return func(ctx context.Context) (*solver.Result, error) {
		if known != nil {
			return known, nil
		}
		decoder, err := solver.NewDecoder(work.Problem, options)
		if err != nil {
			return nil, err
		}
		return decoder.Decode(ctx, work.Problem.PlacementString())
	}
}

// run is that of the open work, or nil while the player has only an older one.
func (f *Files) run() *solver.Run {
	if f.desk.Decoding().Running() {
		return nil
	}
	return f.desk.Player.Run()
}
