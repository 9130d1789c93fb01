package desk

import (
	"reflect"

	"orthopack/solver"
)

// watch tells views that their work on the problem has lost its point.
type watch struct {
	watchers []func()
	problem  solver.Problem // as they last knew it, without its string
	loads    int
}

// Watch has f called whenever another problem is opened or the open one is
// edited, other than in its placement string. It also reaches a view that is
// out of sight.
func (d *Desk) Watch(f func()) { d.watch.watchers = append(d.watch.watchers, f) }

func (w *watch) see(p solver.Problem, loads int) {
	p.Sequence = nil
	same := loads == w.loads && reflect.DeepEqual(p, w.problem)
	if w.problem, w.loads = p, loads; same {
		return
	}
	for _, f := range w.watchers {
		f()
	}
}
