// Package line fills a container of one dimension, which is the knapsack
// problem, by branch and bound. Given enough effort its load is the best there is.
package line

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/work"
)

// leastEffort is spent on any job, as the first load alone is poor.
const leastEffort = 10 * work.Microsecond

// New returns a filler for a problem of one dimension.
func New(p *model.Problem, meter *work.Meter, rng *rand.Rand) model.Filler {
	return &search{p: p, meter: meter, rng: rng}
}

// A piece is a demand, with what is known of it and of all that follow it.
type piece struct {
	model.Demand
	length, weight int64
	rank           float64
	taken, best    int64 // copies

	shortest             int64
	perLength, perWeight float64 // the most value
}

type search struct {
	p     *model.Problem
	meter *work.Meter
	rng   *rand.Rand

	job    *model.Job
	limit  work.Units
	pieces []piece
	value  float64 // of the best load
}

func (s *search) Fill(job *model.Job) *model.Load {
	s.begin(job)
	s.extend(0, job.Size[0], job.MaxWeight, 0)
	return s.load()
}

// begin puts the pieces in order of their value for the room that they take.
func (s *search) begin(job *model.Job) {
	s.job, s.pieces, s.value = job, s.pieces[:0], 0
	for _, demand := range job.Demands {
		next := piece{Demand: demand, length: s.p.ShapesOf(demand.Kind)[0].Size[0], weight: s.p.Kinds[demand.Kind].Weight}
		share := max(float64(next.length)/float64(job.Size[0]), float64(next.weight)/float64(job.MaxWeight))
		next.rank = demand.Value / share * (1 + 1e-6*s.rng.Float64())
		s.pieces = append(s.pieces, next)
	}
	slices.SortFunc(s.pieces, func(a, b piece) int { return cmp.Compare(b.rank, a.rank) })
	after := &piece{shortest: job.Size[0] + 1}
	for i := len(s.pieces) - 1; i >= 0; i-- {
		p := &s.pieces[i]
		p.shortest = min(after.shortest, p.length)
		p.perLength = max(after.perLength, p.Value/float64(p.length))
		p.perWeight = max(after.perWeight, p.Value/(float64(p.weight)+1e-30))
		after = p
	}
	s.meter.Spend(100 * len(s.pieces))
	s.limit = s.meter.Used() + max(job.Effort, leastEffort)
}

// extend tries every way to add pieces from the given one on.
func (s *search) extend(from int, length, weight int64, value float64) {
	full := true
	for i := from; i < len(s.pieces) && length >= s.pieces[i].shortest; i++ {
		p := &s.pieces[i]
		s.meter.Spend(4)
		if p.length > length || p.weight > weight {
			continue
		}
		if value+min(p.perLength*float64(length), p.perWeight*float64(weight+1)) <= s.value*(1+1e-9) {
			return
		}
		most := min(int64(p.Count), length/p.length, (weight+1)/max(p.weight, 1))
		if most*p.weight > weight {
			most--
		}
		for full, p.taken = false, most; p.taken > 0; p.taken-- {
			s.meter.Spend(10)
			if s.extend(i+1, length-p.taken*p.length, weight-p.taken*p.weight, value+float64(p.taken)*p.Value); !s.meter.Before(s.limit) {
				return
			}
		}
	}
	if full && value > s.value {
		s.keep(value)
	}
}

func (s *search) keep(value float64) {
	s.value = value
	for i := range s.pieces {
		s.pieces[i].best = s.pieces[i].taken
	}
	if s.meter.Spend(len(s.pieces)); s.job.Improved != nil {
		s.job.Improved(s.load())
	}
}

func (s *search) load() *model.Load {
	var items []model.Placed
	var at model.Point
	for i := range s.pieces {
		for range s.pieces[i].best {
			items = append(items, model.Placed{Shape: s.p.Kinds[s.pieces[i].Kind].First, At: at})
			at[0] += s.pieces[i].length
		}
	}
	s.meter.Spend(100 + 40*len(items))
	return s.p.NewLoad(s.job.Container, items)
}
