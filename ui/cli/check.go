package cli

import (
	"cmp"
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/export"
	"orthopack/ui/internal/safefile"
)

// errFaults ends a check whose faults have been printed.
var errFaults = errors.New("the packing has faults")

// verdict is what check --json prints.
type verdict struct {
	Version int      `json:"version"`
	Valid   bool     `json:"valid"`
	Faults  []string `json:"faults"`
}

type checkRequest struct {
	reading format.Options
	json    bool
	files   files
}

func (s *session) checkCommand() *cobra.Command {
	var q checkRequest
	c := s.command("check RESULT", func(args []string) error { return s.check(args[0], q) })
	c.Flags().BoolVar(&q.json, "json", false, s.T("cli.flag.json"))
	s.fileFlag(c, &q.files, export.JSON)
	s.readingFlags(c, &q.reading)
	return c
}

func (s *session) check(name string, q checkRequest) error {
	if err := q.files.vet(name); err != nil {
		return err
	}
	file, err := s.openPacking(name, q.reading)
	if err != nil { // what cannot be read is no valid packing
		return cmp.Or(s.pronounce(q, []string{text.Err(err).In(s.Language)}), err)
	}
	r, faults := file.Result, []string{}
	for _, fault := range solver.Verify(r) {
		faults = append(faults, fault.In(s.Language))
	}
	switch err = s.pronounce(q, faults); {
	case q.json:
	case len(faults) == 0:
		s.println(s.T("cli.check.valid", text.Int(len(r.Placements)), text.Int(r.Problem.Copies()),
			text.M("count.containers", text.Int(len(r.Containers)))))
	default:
		for _, fault := range faults {
			s.println(printable(fault))
		}
		s.note(s.inFile(name, text.M("cli.check.faults", text.Int(len(faults)))))
	}
	if err == nil && len(faults) > 0 {
		return errFaults
	}
	return err
}

// pronounce gives the verdict as JSON wherever that is asked for.
func (s *session) pronounce(q checkRequest, faults []string) error {
	write := func(w io.Writer) error { return writeJSON(w, verdict{1, len(faults) == 0, faults}) }
	saved := s.saveEach(q.files, func(_ context.Context, path string) error { return safefile.Write(path, write) })
	if q.json {
		return cmp.Or(write(s.out), saved)
	}
	return saved
}

// openPacking reads a result. The reader drops a packing whose problem the
// flags change, but to check it under other conditions is worth asking.
func (s *session) openPacking(name string, flags format.Options) (*format.File, error) {
	reading := flags
	reading.Gap, reading.Support, reading.Rotation, reading.Stock = nil, nil, nil, 0
	file, err := s.open(name, reading, nil)
	switch {
	case err != nil:
		return nil, err
	case file.Result == nil && (flags.Containers != nil || flags.Open != 0):
		return nil, s.inFile(name, text.M("cli.check.other-containers"))
	case file.Result == nil:
		return nil, s.inFile(name, text.M("cli.check.no-packing"))
	}
	impose(file.Result.Problem, flags)
	return file, nil
}

// impose sets the conditions that the flags give.
func impose(p *solver.Problem, flags format.Options) {
	p.Gap, p.Support = *cmp.Or(flags.Gap, &p.Gap), *cmp.Or(flags.Support, &p.Support)
	if flags.Stock != 0 {
		for i := range p.Containers {
			p.Containers[i].Count = max(flags.Stock, 0) // the problem's 0 is the flag's Unlimited
		}
	}
	if flags.Rotation != nil {
		p.Sequence = nil // it may turn an item, and a check does not need it
		for i := range p.Items {
			p.Items[i].Rotation, p.Items[i].Allowed = *flags.Rotation, nil
		}
	}
}
