package plan

import (
	"context"
	"slices"

	"orthopack/solver"
	"orthopack/solver/search/internal/gene"
	"orthopack/solver/search/internal/model"
)

const (
	// A decode cannot pause for the meter, so only problems this small are permuted.
	fewCopies     = 30
	fewDimensions = 5
	// restartAfter is the number of strings without a gain, for each copy, after which
	// a random one is taken.
	restartAfter = 20
)

func isSmall(p *model.Problem) bool { return p.Source.Copies() <= fewCopies && p.D <= fewDimensions }

// permute climbs from one placement string to the next. The decoder weighs all the
// containers at once, and so finds what tactics that fill them in turn can miss.
func permute(a *Agent) {
	decoder, err := solver.NewDecoder(a.p.Source, solver.Options{Model: solver.Spaces})
	if err != nil {
		return // the problem has been validated, so this does not happen
	}
	pool, unpacker := gene.NewPool(a.p.Source), gene.Unpacker{}
	decode := func(s gene.String) model.Score {
		r, err := decoder.Decode(context.Background(), unpacker.Entries(s))
		if err != nil {
			return a.offer(nil).Score
		}
		a.meter.Spend(2000 + 200*len(s) + 4*a.p.D*int(r.Checks))
		return a.offer(a.p.LoadsOf(r)).Score
	}
	decode(pool.Own())
	for current := pool.Sorted(); !a.meter.Stopped(); current = pool.Random(a.rng) {
		score := decode(current)
		for idle := 0; idle < restartAfter*len(current) && !a.meter.Stopped(); idle++ {
			next := a.neighbour(pool, current)
			nextScore := decode(next)
			if order := nextScore.Compare(score); order <= 0 {
				if current, score = next, nextScore; order < 0 {
					idle = 0
				}
			}
		}
	}
}

// neighbour is a string with an entry moved or turned, and perhaps more.
func (a *Agent) neighbour(pool *gene.Pool, s gene.String) gene.String {
	s = slices.Clone(s)
	for more := true; more; more = a.rng.IntN(3) == 0 {
		at := a.rng.IntN(len(s))
		g, turned := s[at], false
		if a.rng.IntN(2) == 0 {
			s[at].Turn, turned = pool.Turned(g, a.rng)
		}
		if !turned {
			s = slices.Insert(slices.Delete(s, at, at+1), a.rng.IntN(len(s)), g)
		}
	}
	return s
}
