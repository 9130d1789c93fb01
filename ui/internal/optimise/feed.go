package optimise

import (
	"sync/atomic"

	"orthopack/solver"
	"orthopack/solver/search"
)

// A feed carries the state of a search from its goroutine to the event loop,
// which reads only the latest, so that nothing piles up between frames.
type feed struct {
	latest atomic.Pointer[standing]

	// The rest belongs to the goroutine of the search.
	earlier *solver.Result // the best of the searches before, or nil
	own     *solver.Result // the best of this one
}

// A standing is how far a search has got. It does not change.
type standing struct {
	search.Progress
	// finds are the best packing's measures each time it improved, by seconds.
	finds curve
	// inherited says that Best comes from an earlier search.
	inherited bool
}

// read gives the zero standing until a packing is found.
func (f *feed) read() standing {
	if s := f.latest.Load(); s != nil {
		return *s
	}
	return standing{}
}

// tell is for the goroutine of the search.
func (f *feed) tell(p search.Progress) {
	s := f.read()
	if p.Best != f.own {
		f.own = p.Best
		s.finds = s.finds.with(sample{x: p.Elapsed.Seconds(), best: scoreOf(p.Best)})
		s.inherited = f.earlier != nil && search.Better(f.earlier, p.Best)
	}
	if s.Progress = p; s.inherited {
		s.Best = f.earlier
	}
	f.latest.Store(&s)
}
