package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/export"
)

// files are those that -o asks for.
type files []string

// fileFlag adds -o, which may repeat, for files of the given kinds.
func (s *session) fileFlag(c *cobra.Command, paths *files, kinds ...export.Kind) {
	c.Flags().FuncP("output", "o", s.T("cli.flag.output", listed(kinds)), func(path string) error {
		*paths = append(*paths, path)
		_, err := export.KindOf(path, kinds)
		return err
	})
}

// vet refuses, before any work is spent, a file that has no folder to go to or
// that would destroy the input.
func (f files) vet(input string) error {
	read, _ := os.Stat(input)
	for _, path := range f {
		if folder, _ := os.Stat(filepath.Dir(path)); folder == nil || !folder.IsDir() {
			return text.M("safefile.failed", text.Str(path), text.M("safefile.no-folder"))
		}
		if old, _ := os.Stat(path); os.SameFile(read, old) {
			return misuse(text.M("cli.usage.overwrites-input", text.Str(path)))
		}
	}
	return nil
}

// save writes the content into each file.
func (s *session) save(paths files, content export.Content) error {
	content.View.Language = s.Language
	return s.saveEach(paths, func(ctx context.Context, path string) error { return export.Write(ctx, path, content) })
}

// saveEach goes on after a failure, so that one bad name does not cost the
// other files. It returns the last error, and tells of any before it.
func (s *session) saveEach(paths files, write func(ctx context.Context, path string) error) (failure error) {
	ctx, stop := interruptible()
	defer stop()
	for _, path := range paths {
		err := write(ctx, path)
		if err == nil {
			continue
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if failure != nil {
			s.note(text.Err(failure))
		}
		failure = err
	}
	return failure
}

func writeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// A delivery is how the user wants a packing.
type delivery struct {
	json, placements bool
	files            files
}

func (s *session) deliveryFlags(c *cobra.Command, d *delivery) {
	c.Flags().BoolVar(&d.placements, "placements", false, s.T("cli.flag.placements"))
	c.Flags().BoolVar(&d.json, "json", false, s.T("cli.flag.json"))
	s.fileFlag(c, &d.files, export.Kinds()...)
}

// deliver prints a packing and saves it. The files are written even if nobody
// reads what is printed, as after "| head".
func (s *session) deliver(d delivery, r *solver.Result, title string, facts table) error {
	saved := s.save(d.files, export.Content{Result: r})
	if d.json {
		return cmp.Or(format.WriteResult(s.out, r), saved)
	}
	s.summarise(r, title, facts, d.placements)
	return saved
}
