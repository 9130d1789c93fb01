package compare

import (
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/experiment"
	"orthopack/ui/internal/task"
)

// A trial is the experiment on the open problem: its setup, its task and its
// report. It needs no window.
type trial struct {
	desk     *desk.Desk
	setup    experiment.Setup // its Models are nil until the user chooses
	baseline solver.Model

	task *task.Task
	// latest is the report so far, which the task's goroutine sets.
	latest *atomic.Pointer[experiment.Report]
}

// reportEvery is the least time between the reports of a running experiment.
// Drawing them takes a core, which a small machine would miss in the timings.
const reportEvery = 500 * time.Millisecond

func newTrial(d *desk.Desk) *trial {
	t := &trial{desk: d, setup: experiment.Setup{Runs: 100, Growth: true}}
	t.clear()
	d.Watch(t.clear)
	return t
}

func (t *trial) clear() {
	t.task.Discard()
	t.latest = new(atomic.Pointer[experiment.Report])
}

// report is nil until an experiment has told anything.
func (t *trial) report() *experiment.Report { return t.latest.Load() }

func slow(m solver.Model) bool { return m == solver.Node || m == solver.Block }

// models are those to run: by default all, but on many items not the slow ones.
func (t *trial) models() []solver.Model {
	switch {
	case t.setup.Models != nil:
		return t.setup.Models
	case t.desk.Problem().Copies() > manyItems:
		return slices.DeleteFunc(solver.Models(), slow)
	}
	return solver.Models()
}

// include adds a model or takes it out, and keeps the usual order.
func (t *trial) include(model solver.Model, on bool) {
	before := t.models()
	t.setup.Models = slices.DeleteFunc(solver.Models(), func(m solver.Model) bool {
		return m == model && !on || m != model && !slices.Contains(before, m)
	})
}

func (t *trial) start() {
	t.clear()
	p, setup, latest := t.desk.Problem(), t.setup, t.latest
	setup.Models, setup.AxisOrder = t.models(), t.desk.Options().AxisOrder
	t.task = t.desk.Loop.Go(func(ctx context.Context, work *task.Task) func() {
		due := time.Now().Add(reportEvery)
		setup.Progress = func(progress experiment.Progress) {
			if start := time.Now(); start.After(due) {
				latest.Store(progress.Report())
				due = time.Now().Add(max(reportEvery, 20*time.Since(start)))
			}
			work.Report(share(progress, setup.Runs))
		}
		report, err := experiment.Run(ctx, p, setup)
		if latest.Store(report); err != nil {
			return func() { t.desk.Fail(err) }
		}
		return nil
	})
}

// share is how much of an experiment is done. The few sizes of the growing
// problem count as much as all the strings, since each takes far longer.
func share(p experiment.Progress, runs int) float64 {
	done := float64(min(p.Done, runs)) / float64(runs)
	if sizes := p.Total - runs; sizes > 0 {
		return (done + float64(max(p.Done-runs, 0))/float64(sizes)) / 2
	}
	return done
}

// exportTable saves every measurement of the report.
func (t *trial) exportTable() {
	report, th := t.report(), t.desk.Theme
	request := desk.FileRequest{Title: th.T("compare.export-table"), Name: "experiment.csv", Kind: "CSV", Extensions: []string{"csv"}}
	t.desk.Export(request, func(_ context.Context, w io.Writer, _ string) error { return report.WriteCSV(w) })
}

// exportPicture saves the charts as they are shown, as SVG or else as PNG.
func (t *trial) exportPicture() {
	th := t.desk.Theme
	figure := t.report().Against(t.baseline).Figure(th.Language, th.Dark())
	request := desk.FileRequest{Title: th.T("compare.export-picture"), Name: "experiment.png", Kind: "PNG, SVG", Extensions: []string{"png", "svg"}}
	t.desk.Export(request, func(_ context.Context, w io.Writer, path string) error {
		if strings.EqualFold(filepath.Ext(path), ".svg") {
			return figure.WriteSVG(w)
		}
		return figure.WritePNG(w)
	})
}
