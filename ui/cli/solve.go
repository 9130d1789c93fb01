package cli

import (
	"cmp"
	"strconv"

	"github.com/spf13/cobra"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/solver/search"
	"orthopack/ui/internal/narrate"
)

type solveRequest struct {
	reading  format.Options
	search   search.Options
	delivery delivery
}

func (s *session) solveCommand() *cobra.Command {
	var q solveRequest
	c := s.command("solve FILE", func(args []string) error { return s.solve(args[0], q) })
	methods, flags := []search.Method{search.Auto, search.Evolve}, c.Flags()
	flags.Func("time", s.T("cli.flag.time", text.Str(search.DefaultTime.String())), into(&q.search.Time, parseTime))
	flags.Func("evaluations", s.T("cli.flag.evaluations"), into(&q.search.Evaluations, between[int64](1, 1e12)))
	flags.Func("seed", s.T("cli.flag.seed"), into(&q.search.Seed, parseSeed))
	flags.Func("method", s.T("cli.flag.method"), into(&q.search.Method, oneOf(methods...)))
	flags.Func("model", s.T("cli.flag.evolve-model", listed(solver.Models())), into(&q.search.Model, oneOf(solver.Models()...)))
	flags.Func("workers", s.T("cli.flag.workers"), into(&q.search.Workers, between(1, 1024)))
	complete(c, "method", methods...)
	complete(c, "model", solver.Models()...)
	s.deliveryFlags(c, &q.delivery)
	s.readingFlags(c, &q.reading)
	return c
}

func (s *session) solve(name string, q solveRequest) error {
	file, err := s.open(name, q.reading, q.delivery.files)
	if err != nil {
		return err
	}
	method := string(cmp.Or(q.search.Method, search.Auto))
	if q.search.Method == search.Evolve {
		method += ", " + string(cmp.Or(q.search.Model, solver.Virtual))
	} else if q.search.Model != "" {
		s.note(text.M("cli.solve.model-unused"))
	}
	r, err := s.search(file.Problem, q.search)
	if err != nil {
		return err
	}
	if q.search.Method == search.Evolve && r.Model == "" {
		s.note(text.M("cli.solve.no-string"))
	}
	var facts table
	if bound := search.LowerBounds(file.Problem).Length; bound > 0 && len(r.Containers) == 1 {
		length := text.Str(loads(r)[0].length.String())
		facts.add(s.T("cli.column.length"), s.T("cli.fact.bounded", length, text.Str(bound.String())))
	}
	facts.add(s.T("cli.fact.method"), s.T("cli.solve.seeded", text.Str(method), text.Str(strconv.FormatUint(q.search.Seed, 10))))
	facts.add(s.T("cli.fact.time"), s.seconds(r.Seconds))
	if r.Optimal {
		facts.add(s.T("cli.fact.optimal"), s.T("cli.solve.optimal"))
	}
	return s.deliver(q.delivery, r, s.title(name, file), facts)
}

// search runs until its limit or Ctrl+C, and either way gives the best found.
func (s *session) search(p *solver.Problem, o search.Options) (*solver.Result, error) {
	if o.Time == 0 && o.Evaluations == 0 {
		o.Time = search.DefaultTime
	}
	meter, items := newMeter(), text.Int(p.Copies())
	o.Progress = func(now search.Progress) {
		share := max(part(now.Elapsed, o.Time), part(now.Evaluations, o.Evaluations))
		best := now.Best
		meter.show(share, s.T("cli.solve.progress", text.Int(len(best.Placements)), items,
			text.M("count.containers", text.Int(len(best.Containers))), narrate.Percent(best.Fill)))
	}
	ctx, stop := interruptible()
	defer stop()
	r, err := search.Solve(ctx, p, o)
	meter.clear()
	if err == nil && ctx.Err() != nil {
		s.note(text.M("cli.solve.stopped"))
	}
	return r, err
}

// part is the share of a limit that is used up, and 0 where there is no limit.
func part[T ~int | ~int64](used, limit T) float64 {
	if limit == 0 {
		return 0
	}
	return float64(used) / float64(limit)
}
