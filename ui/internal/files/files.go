// Package files is the window's dealings with files: opening, pasting and
// generating problems, saving and exporting them, and seeing to it that no edit
// is lost.
package files

import (
	"cmp"
	"context"
	"image"
	"path/filepath"
	"slices"
	"strconv"

	"gioui.org/layout"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/source"
	"orthopack/ui/internal/task"
)

// Files belongs to the goroutine of the event loop.
type Files struct {
	// Picture gives the scene as it is shown, for export. Its step may be nil.
	Picture func() (*solver.Step, render.View, image.Point)

	desk    *desk.Desk
	doc     *document
	opening *task.Task
	// lastSave is closed when the save that was started last has ended.
	lastSave chan struct{}

	clipboard clipboardReader
	autosave  autosave
	generator generator
	bar       bar
	corner    corner
}

// A document is what is known of the open work beyond the desk's problem.
type document struct {
	origin
	instances []string
	instance  int // from 1
	variant   variant
	// model is the one that a result has brought with it, if any. The next
	// problem goes back to the one that it has displaced.
	model, displaced solver.Model
	// exampleName is the name in the file of an example.
	exampleName string
	// target is the file that Save may write without asking, or nil.
	target *target
}

// New returns the files of a desk. Unsaved work is kept below dir, or nowhere
// if that is empty.
func New(d *desk.Desk, dir string) *Files {
	f := &Files{desk: d, doc: &document{}}
	f.autosave.start(dir)
	d.PasteCells = f.clipboard.request
	return f
}

// Start gives the desk its first problem: an example at once, and then what
// the source holds, unless that is empty. It also offers what a crash has left.
func (f *Files) Start(from string, reading format.Options, decoding solver.Options) {
	first := origin{source: source.Example(assets.ExampleNames()[0])}
	example, err := first.read(context.Background())
	if err != nil {
		panic(err) // the examples are part of the program
	}
	f.show(example, solver.Options{Model: decoding.Model})
	if source.IsPath(from) {
		if path, err := filepath.Abs(from); err == nil {
			from = path
		}
	}
	f.open(origin{source: cmp.Or(from, first.source), reading: reading}, wishes{decoding: decoding, atStart: true})
	f.findOrphans()
}

// Update does what is due in a frame. Call it before the layout.
func (f *Files) Update(gtx layout.Context) {
	if cells, ok := f.clipboard.update(gtx); ok {
		f.paste(cells)
	}
	f.offerLatest()
	f.updateAutosave(gtx)
}

// Title is that of the window.
func (f *Files) Title() string {
	title := f.name().In(f.desk.Theme.Language) + " — orthopack"
	if f.desk.Edited() {
		return "*" + title
	}
	return title
}

// name is what the open work is called.
func (f *Files) name() text.Arg {
	if len(f.doc.instances) == 0 {
		return f.doc.origin
	}
	return text.M("files.name-and-instance", f.doc.origin, text.Str(strconv.Itoa(f.doc.instance)))
}

// RequestClose calls leave, at once or after the user has decided what becomes
// of unsaved edits. If they think better of it, leave is not called.
func (f *Files) RequestClose(leave func()) {
	f.confirm(func(bool) {
		f.autosave.forsaken = f.desk.Work()
		leave()
	})
}

// Close keeps unsaved edits for the next start, unless the user has given them
// up. The desk's loop must be closed first.
func (f *Files) Close() { f.closeAutosave() }

// create shows a problem that no file holds, once unsaved edits are seen to.
// Then may be nil.
func (f *Files) create(p *solver.Problem, title text.Arg, then func()) {
	f.confirm(func(bool) {
		f.opening.Discard()
		f.show(&opened{doc: document{origin: origin{title: title}}, work: desk.Work{Problem: p}}, solver.Options{})
		if then != nil {
			then()
		}
	})
}

// blank starts a problem of one container, with as many axes as the open one,
// and opens the editor on it.
func (f *Files) blank() {
	size := slices.Repeat(solver.Whole(100), f.desk.Problem().Dimensions())
	f.create(&solver.Problem{Containers: []solver.Container{{Size: size}}}, text.M("files.untitled"), func() {
		f.desk.Tab, f.desk.Presenting, f.desk.Editing = desk.StepTab, false, true
	})
}
