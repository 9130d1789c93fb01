// Package source opens what the commands and the window call FILE: a path, "-"
// for standard input, or example:NAME.
package source

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/solver/format"
)

const (
	stdin         = "-"
	examplePrefix = "example:"
)

// Example is the source that stands for the built-in example of that name.
func Example(name string) string { return examplePrefix + name }

// IsPath reports whether a source is a file on disk.
func IsPath(source string) bool {
	return source != "" && source != stdin && !strings.HasPrefix(source, examplePrefix)
}

// Open reads a source. Standard input can be read only once.
func Open(source string, o format.Options) (*format.File, error) {
	if source == stdin {
		return format.Read(os.Stdin, "stdin", o)
	}
	name, isExample := strings.CutPrefix(source, examplePrefix)
	if !isExample {
		return format.ReadFile(source, o)
	}
	data, ok := assets.Example(name)
	if !ok {
		return nil, text.M("source.no-example", text.Str(name), text.Str(strings.Join(assets.ExampleNames(), ", ")))
	}
	return format.Read(bytes.NewReader(data), source, o)
}

// Title names a source for people: a file by its name, an example by its title.
func Title(source string, l text.Language) string {
	if source == stdin {
		return l.T("source.stdin")
	}
	if name, isExample := strings.CutPrefix(source, examplePrefix); isExample {
		if _, ok := assets.Example(name); ok {
			return l.T("example." + name)
		}
	}
	return filepath.Base(source)
}
