package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/narrate"
)

type decodeRequest struct {
	reading  format.Options
	decoding solver.Options
	trace    bool
	delivery delivery
}

func (s *session) decodeCommand() *cobra.Command {
	var q decodeRequest
	c := s.command("decode FILE", func(args []string) error { return s.decode(args[0], q) })
	s.decodingFlags(c, &q.decoding)
	c.Flags().BoolVar(&q.trace, "trace", false, s.T("cli.flag.trace"))
	c.Flags().BoolVar(&q.decoding.FreeRegions, "free", false, s.T("cli.flag.free"))
	s.deliveryFlags(c, &q.delivery)
	s.readingFlags(c, &q.reading)
	return c
}

func (s *session) decode(name string, q decodeRequest) error {
	file, err := s.open(name, q.reading, q.delivery.files)
	if err != nil {
		return err
	}
	if q.trace {
		var words io.Writer = s.out
		if q.delivery.json { // standard output is then the JSON alone
			words = os.Stderr
		}
		if err := s.trace(words, file.Problem, q.decoding); err != nil {
			return err
		}
	}
	r, err := solver.Decode(file.Problem, q.decoding)
	if err != nil {
		return err
	}
	return s.deliver(q.delivery, r, s.title(name, file), table{
		{s.T("cli.fact.model"), string(r.Model)},
		{s.T("cli.fact.checks"), strconv.FormatInt(r.Checks, 10)},
		{s.T("cli.fact.time"), s.seconds(r.Seconds)},
	})
}

// trace tells every moment of a run in the window's words.
func (s *session) trace(w io.Writer, p *solver.Problem, o solver.Options) error {
	run, err := solver.Record(context.Background(), p, o)
	if err != nil {
		return err
	}
	for m := (solver.Moment{}); ; m = run.Next(m) {
		step := run.At(m)
		told := inWords(narrate.Tell(step, s.Language))
		switch step.Phase {
		case solver.Done:
			_, err := fmt.Fprintf(w, "%s\n\n", told)
			return err
		case solver.Take:
			_, err = fmt.Fprintf(w, "%s %s\n", s.T("cli.trace.item", text.Int(m.Index+1), text.Int(run.Len())), told)
		case solver.Sort, solver.Skip:
			_, err = fmt.Fprintf(w, "  %s\n\n", told)
		default:
			_, err = fmt.Fprintf(w, "  %s\n", told)
		}
		if err != nil {
			return err
		}
	}
}

// inWords puts an account on one line, with its chips in brackets.
func inWords(a narrate.Account) string {
	line := a.Headline + ". " + a.Detail
	if len(a.Chips) == 0 {
		return line
	}
	chips := make([]string, len(a.Chips))
	for i, chip := range a.Chips {
		chips[i] = chip.Text
	}
	return line + " [" + strings.Join(chips, "; ") + "]"
}
