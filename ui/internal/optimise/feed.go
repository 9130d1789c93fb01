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
}

// A standing is how far a search has got. It does not change.
type standing struct {
	search.Progress
	// finds are the best packing's measures each time it improved, by seconds.
	finds curve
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
	if p.Best != s.Best {
		s.finds = s.finds.with(sample{x: p.Elapsed.Seconds(), best: scoreOf(p.Best)})
	}
	s.Progress = p
	f.latest.Store(&s)
}

// A measure is something to plot of a packing.
type measure int

const (
	byDensity measure = iota
	byPacked          // the share of the items' volume that is placed
	byContainers
	measures
)

type score [measures]float64

func scoreOf(r *solver.Result) score {
	volume := func(item int) float64 {
		v := 1.0
		for _, side := range r.Problem.Items[item].Size {
			v *= side.Float()
		}
		return v
	}
	var all, out float64
	for i, item := range r.Problem.Items {
		all += volume(i) * float64(item.Count)
	}
	for _, u := range r.Unplaced {
		out += volume(u.Item) * float64(u.Count)
	}
	s := score{byDensity: r.Density, byPacked: 1, byContainers: float64(len(r.Containers))}
	if out > 0 {
		s[byPacked] -= out / all
	}
	return s
}
