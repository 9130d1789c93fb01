//go:build cgo || windows

// Package native shows the system's own file dialogs.
package native

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"unicode"

	"github.com/sqweek/dialog"

	"orthopack/assets/text"
	"orthopack/ui/internal/desk"
)

// chooser runs one dialog at a time, always on the same thread: the libraries
// behind the dialogs block, and have no locks.
type chooser struct {
	show func(desk.FileRequest) (string, error)
	work chan func()
	busy atomic.Bool
	// folder is that of the file last chosen. It belongs to the dialogs' thread.
	folder string
}

// New returns the chooser of the program. While a dialog is open, a request for
// another counts as cancelled.
func New() desk.Chooser { return newChooser(show) }

func newChooser(show func(desk.FileRequest) (string, error)) *chooser {
	c := &chooser{show: show, work: make(chan func(), 1)}
	go func() {
		runtime.LockOSThread()
		for do := range c.work {
			do()
		}
	}()
	return c
}

// Choose implements [desk.Chooser].
func (c *chooser) Choose(request desk.FileRequest, done func(path string, err error)) {
	if c.busy.Swap(true) {
		done("", nil)
		return
	}
	c.work <- func() {
		path, err := c.ask(request)
		c.busy.Store(false)
		done(path, err)
	}
}

func (c *chooser) ask(request desk.FileRequest) (string, error) {
	if !filepath.IsAbs(request.Name) && c.folder != "" {
		request.Name = c.folder + request.Name
	}
	for {
		path, err := c.showSafely(request)
		if err != nil || path == "" {
			return "", err
		}
		c.folder, _ = filepath.Split(path)
		if !request.Save || hasExtension(path, request.Extensions) {
			return path, nil
		}
		path += "." + request.Extensions[0]
		if info, _ := os.Lstat(path); info == nil {
			return path, nil
		}
		// The dialog has not seen this name, so it has not asked before
		// replacing the file. Shown the name, it will.
		request.Name = path
	}
}

func hasExtension(path string, extensions []string) bool {
	return len(extensions) == 0 || slices.ContainsFunc(extensions, func(e string) bool {
		return strings.EqualFold(filepath.Ext(path), "."+e)
	})
}

// showSafely turns a panic into an error, and undoes the change of the working
// directory that the dialogs of Windows make.
func (c *chooser) showSafely(request desk.FileRequest) (path string, err error) {
	if dir, err := os.Getwd(); err == nil {
		defer func() { _ = os.Chdir(dir) }()
	}
	defer func() {
		if cause := recover(); cause != nil {
			path, err = "", text.M("native.failed", text.Str(fmt.Sprint(cause)))
		}
	}()
	path, err = c.show(request)
	switch {
	case errors.Is(err, dialog.ErrCancelled), err == nil && path == "":
		return "", nil
	case err != nil:
		return "", text.M("native.failed", text.Err(err))
	}
	return filepath.Abs(path)
}

// show runs the real dialog. A request without extensions gets no filter: the
// widest that the library can make is "*.*", which on Linux hides the many
// benchmark files whose names have no dot.
func show(request desk.FileRequest) (string, error) {
	folder, name := filepath.Split(request.Name)
	if folder == "" {
		folder, _ = os.Getwd()
	}
	d := dialog.File().Title(request.Title).SetStartDir(folder)
	if len(request.Extensions) > 0 {
		d.Filter(request.Kind, patterns(request.Extensions)...).Filter(request.Language.T("native.all-files"), "*")
	}
	if request.Save {
		return d.SetStartFile(name).Save()
	}
	return d.Load()
}

// patterns makes extensions match in any letter case, which GTK's do not.
func patterns(extensions []string) []string {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return extensions
	}
	globs := make([]string, len(extensions))
	for i, extension := range extensions {
		for _, r := range extension {
			globs[i] += "[" + string(unicode.ToLower(r)) + string(unicode.ToUpper(r)) + "]"
		}
	}
	return globs
}
