package optimise

import (
	"slices"

	"orthopack/solver/search"
)

// maxSamples is the most points of a curve, about one to a pixel of its chart.
const maxSamples = 512

// A curve is the course of a search, thinned so that it stays small. Its first
// and its latest samples are always there. A curve does not change.
type curve struct {
	samples []sample
	count   int // of all samples ever added
	halved  int // how often it was thinned
}

type sample struct {
	x          float64 // seconds, or the number of a generation
	best, mean score
}

// with returns the curve with a further sample.
func (c curve) with(s sample) curve {
	kept := slices.Clone(c.samples)
	if c.count > 0 && (c.count-1)%(1<<c.halved) != 0 {
		kept = kept[:len(kept)-1] // it was there only for being the latest
	}
	if len(kept) == maxSamples {
		for k := range maxSamples / 2 {
			kept[k] = kept[2*k]
		}
		kept, c.halved = kept[:maxSamples/2], c.halved+1
	}
	return curve{append(kept, s), c.count + 1, c.halved}
}

// telling is the measure that shows the search's progress best: the first by
// which packings are ranked that it has changed. The volume placed has nothing
// to tell once the search has gone on with all items in.
func (c curve) telling() measure {
	n := len(c.samples)
	for _, m := range []measure{byPacked, byContainers, byLength} {
		if n > 1 && c.samples[0].best[m] != c.samples[n-1].best[m] && (m != byPacked || c.samples[n-2].best[m] < 1) {
			return m
		}
	}
	return byDensity
}

func sampleOf(g *search.Generation) sample {
	s := sample{x: float64(g.Number)}
	for k, m := range g.Members {
		own := score{byDensity: m.Density, byPacked: m.Packed, byContainers: float64(m.Containers)}
		if k == 0 {
			s.best = own
		}
		for by, value := range own {
			s.mean[by] += value / float64(len(g.Members))
		}
	}
	return s
}
