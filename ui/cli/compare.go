package cli

import (
	"cmp"
	"context"
	"io"

	"github.com/spf13/cobra"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/experiment"
	"orthopack/ui/internal/export"
	"orthopack/ui/internal/safefile"
)

const defaultRuns = 100

var reportKinds = []export.Kind{export.JSON, export.CSV, export.PNG, export.SVG}

type compareRequest struct {
	reading    format.Options
	setup      experiment.Setup
	json, dark bool
	files      files
}

func (s *session) compareCommand() *cobra.Command {
	q := compareRequest{setup: experiment.Setup{Runs: defaultRuns}}
	c := s.command("compare FILE", func(args []string) error { return s.compare(args[0], q) })
	flags := c.Flags()
	flags.Func("runs", s.T("cli.flag.runs", text.Int(defaultRuns)), into(&q.setup.Runs, between(1, experiment.MaxRuns)))
	flags.Func("seed", s.T("cli.flag.seed"), into(&q.setup.Seed, parseSeed))
	flags.Func("models", s.T("cli.flag.models", listed(solver.Models())), into(&q.setup.Models, commaList(oneOf(solver.Models()...))))
	complete(c, "models", solver.Models()...)
	s.axisOrderFlag(c, &q.setup.AxisOrder)
	flags.BoolVar(&q.setup.Growth, "growth", false, s.T("cli.flag.growth"))
	flags.BoolVar(&q.json, "json", false, s.T("cli.flag.json"))
	s.fileFlag(c, &q.files, reportKinds...)
	flags.BoolVar(&q.dark, "dark", false, s.T("cli.flag.dark"))
	s.readingFlags(c, &q.reading)
	return c
}

func (s *session) compare(name string, q compareRequest) error {
	file, err := s.open(name, q.reading, q.files)
	if err != nil {
		return err
	}
	report, err := s.experiment(file.Problem, q.setup)
	if err != nil {
		return err
	}
	saved := s.saveEach(q.files, func(_ context.Context, path string) error { return s.saveReport(path, report, q.dark) })
	if q.json {
		return cmp.Or(writeJSON(s.out, report), saved)
	}
	s.println(s.title(name, file))
	s.println(report.Summary(s.Language))
	s.paragraph("", report.Table(s.Language))
	for _, pair := range report.Findings() {
		s.section(pair.Title(s.Language), wrap(pair.Verdict(s.Language)))
	}
	s.paragraph(s.T("cli.table.growth"), report.GrowthTable(s.Language))
	return saved
}

// experiment runs to its end, or until Ctrl+C, which keeps the finished runs.
func (s *session) experiment(p *solver.Problem, setup experiment.Setup) (*experiment.Report, error) {
	meter := newMeter()
	setup.Progress = func(now experiment.Progress) {
		meter.show(part(now.Done, now.Total), s.T("cli.fact.of", text.Int(now.Done), text.Int(now.Total)))
	}
	ctx, stop := interruptible()
	defer stop()
	report, err := experiment.Run(ctx, p, setup)
	meter.clear()
	switch {
	case err != nil:
		return nil, err
	case report.Runs == 0:
		return nil, context.Canceled
	case report.Stopped:
		s.note(text.M("cli.compare.stopped", text.Int(report.Runs)))
	}
	return report, nil
}

func (s *session) saveReport(path string, report *experiment.Report, dark bool) error {
	kind, err := export.KindOf(path, reportKinds)
	if err != nil {
		return err
	}
	return safefile.Write(path, func(w io.Writer) error {
		switch kind {
		case export.CSV:
			return report.WriteCSV(w)
		case export.PNG:
			return report.Figure(s.Language, dark).WritePNG(w)
		case export.SVG:
			return report.Figure(s.Language, dark).WriteSVG(w)
		default:
			return writeJSON(w, report)
		}
	})
}
