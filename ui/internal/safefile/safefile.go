// Package safefile writes a file so that a failure or a crash at any moment
// leaves either the old content or the new, whole.
package safefile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"orthopack/assets/text"
)

// maxLinks is as many symbolic links in a row as Linux follows.
const maxLinks = 40

// Write replaces the file at path with what fill writes. The file keeps its
// permissions, and a symbolic link keeps pointing at it. The error says why in
// the user's language, and wraps its cause.
func Write(path string, fill func(io.Writer) error) error {
	old, err := os.Stat(path)
	exists := err == nil
	switch {
	case exists && old.IsDir():
		err = text.M("safefile.is-folder")
	case exists && !old.Mode().IsRegular():
		err = stream(path, fill)
	default:
		err = replace(path, old, fill)
	}
	if err != nil {
		return &failure{path: path, cause: err, kept: exists && old.Mode().IsRegular()}
	}
	return nil
}

// stream writes into a device or a pipe, which a rename would destroy.
func stream(path string, fill func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return errors.Join(pour(file, fill), file.Close())
}

// replace fills a new file beside the old one, if any, and renames it.
func replace(path string, old fs.FileInfo, fill func(io.Writer) error) error {
	path, err := follow(path)
	if err != nil {
		return err
	}
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = old.Mode().Perm()
		if mode&0o222 == 0 { // a rename would get round the protection
			return fs.ErrPermission
		}
	}
	folder, _ := filepath.Split(path)
	draft := folder + ".orthopack-" + rand.Text()[:10] + ".tmp"
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft) }() // finds nothing after the rename
	if old != nil {
		_ = file.Chmod(mode) // undoes the umask; some file systems have no modes
	}
	if err = pour(file, fill); err == nil {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

func pour(file *os.File, fill func(io.Writer) error) error {
	buffer := bufio.NewWriter(file)
	if err := fill(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

// follow gives the path that a chain of symbolic links ends at, which need
// not exist. Paths are not cleaned: ".." after a linked folder is no plain text.
func follow(path string) (string, error) {
	for range maxLinks {
		if info, _ := os.Lstat(path); info == nil || info.Mode()&fs.ModeSymlink == 0 {
			return path, nil
		}
		target, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		if !filepath.IsAbs(target) {
			folder, _ := filepath.Split(path)
			target = folder + target
		}
		path = target
	}
	return "", text.M("safefile.link-loop")
}

type failure struct {
	path  string
	cause error
	kept  bool // there was a file, and it is as it was
}

func (f *failure) Error() string { return f.In(text.English) }
func (f *failure) Unwrap() error { return f.cause }

func (f *failure) In(l text.Language) string {
	why := text.Str(strings.TrimSuffix(explain(f.cause).In(l), "."))
	if f.kept {
		return l.T("safefile.failed-kept", text.Str(f.path), why)
	}
	return l.T("safefile.failed", text.Str(f.path), why)
}

// explain gives the cause without the name of the draft, which the user never saw.
func explain(err error) text.Arg {
	switch {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, syscall.ENOTDIR):
		return text.M("safefile.no-folder")
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS):
		return text.M("safefile.denied")
	case errors.Is(err, syscall.ENOSPC):
		return text.M("safefile.full")
	}
	if inPath, ok := errors.AsType[*fs.PathError](err); ok {
		return text.Err(inPath.Err)
	}
	if inRename, ok := errors.AsType[*os.LinkError](err); ok {
		return text.Err(inRename.Err)
	}
	return text.Err(err)
}
