package format

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"

	"orthopack/assets/text"
)

func loadFile(path string) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", explain(err)
	}
	defer func() { _ = f.Close() }()
	info, err := f.Stat()
	if err != nil {
		return "", explain(err)
	}
	if info.IsDir() {
		return "", text.M("format.folder")
	}
	return load(f, info.Size())
}

// load reads all of r, whose size is at least the given one.
func load(r io.Reader, size int64) (string, error) {
	tooLarge := text.M("format.limit-file", text.Int(MaxFileSize>>20))
	if size > MaxFileSize {
		return "", tooLarge
	}
	var data strings.Builder
	data.Grow(int(size))
	n, err := io.Copy(&data, io.LimitReader(r, MaxFileSize+1))
	if err != nil {
		return "", explain(err)
	}
	if n > MaxFileSize {
		return "", tooLarge
	}
	return data.String(), nil
}

// A systemError is an error of the system in the catalogue's words.
type systemError struct {
	text.Message
	cause error
}

func (e systemError) Unwrap() error { return e.cause }

func explain(err error) error {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return systemError{text.M("format.no-such-file"), err}
	case errors.Is(err, fs.ErrPermission):
		return systemError{text.M("format.no-permission"), err}
	default:
		return systemError{text.M("format.cannot-read", text.Err(err)), err}
	}
}
