package desk

import (
	"context"
	"io"
	"path/filepath"

	"orthopack/assets/text"
	"orthopack/ui/internal/safefile"
	"orthopack/ui/internal/task"
)

// A Chooser asks the user for a file, without blocking. It calls done on any
// goroutine, with an absolute path, or with "" if the user thought better of it.
type Chooser interface {
	Choose(request FileRequest, done func(path string, err error))
}

// A FileRequest is what a file dialog shows.
type FileRequest struct {
	Title      string
	Save       bool
	Name       string   // offered for saving; it may hold a folder
	Kind       string   // the name of the filter
	Extensions []string // without dots; the first is added to a name that is saved with none of them
	// Language is that of the dialog's own words. Desk.Choose sets it.
	Language text.Language
}

// Choose asks for a file, and has the event loop call then unless the user cancels.
func (d *Desk) Choose(request FileRequest, then func(path string)) {
	request.Language = d.Theme.Language
	d.Files.Choose(request, func(path string, err error) {
		d.Loop.Post(func() {
			switch {
			case err != nil:
				d.Fail(err)
			case path != "":
				then(path)
			}
		})
	})
}

// Export asks for a file and writes it atomically as a job, which ends in a
// notice. Write runs on another goroutine.
func (d *Desk) Export(request FileRequest, write func(ctx context.Context, w io.Writer, path string) error) {
	request.Save = true
	d.Choose(request, func(path string) {
		d.Write(path, func(ctx context.Context) error {
			return safefile.Write(path, func(w io.Writer) error { return write(ctx, w, path) })
		})
	})
}

// Write runs the writing of a file as a job, which ends in a notice.
func (d *Desk) Write(path string, write func(context.Context) error) {
	name := text.Str(filepath.Base(path))
	d.Start(text.M("desk.writing", name), func(ctx context.Context, _ *task.Task) (func(), error) {
		return func() { d.Notify(Notice{Message: text.M("desk.written", name)}) }, write(ctx)
	})
}
