// Package skyline fills one flat container. A pass keeps the outline of what is
// packed and gives its lowest stretch the item that suits it best, the earliest
// in a sequence where several do; local search changes the sequence.
package skyline

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/work"
)

// Suits says whether the filler can be used: an outline has two dimensions and
// knows nothing of support.
func Suits(p *model.Problem) bool { return p.D == 2 && p.Support == 0 }

// New returns a filler for the containers of a problem that it suits.
func New(p *model.Problem, meter *work.Meter, rng *rand.Rand) model.Filler {
	return &search{p: p, meter: meter, rng: rng}
}

// A piece is one copy of a kind.
type piece struct {
	width, height int64 // as it is tried first
	weight        int64
	value         float64
	shape, turned int32 // turned is -1 if there is one orientation only
}

type search struct {
	p     *model.Problem
	meter *work.Meter
	rng   *rand.Rand

	job           *model.Job
	up            int // the axis along which the outline rises
	width, height int64
	sequence      []piece
	pass
}

func (s *search) Fill(job *model.Job) *model.Load {
	limit := s.meter.Used() + job.Effort
	s.begin(job)
	current := s.pack()
	best, bestValue := s.load(), current
	for stale := 0; len(best.Items) < len(s.sequence) && s.meter.Before(limit); stale++ {
		i, j := s.rng.IntN(len(s.sequence)), s.rng.IntN(len(s.sequence))
		s.change(i, j)
		value := s.pack()
		if value > bestValue*(1+1e-12) || len(s.placed) == len(s.sequence) {
			best, bestValue, stale = s.load(), value, 0
			if job.Improved != nil {
				job.Improved(best)
			}
		}
		if value >= current*(1-1e-12) || stale > patience*len(s.sequence) && s.rng.IntN(8) == 0 {
			if value < current*(1-1e-12) {
				stale = 0
			}
			current = value
		} else {
			s.change(i, j)
		}
	}
	return best
}

// patience is the number of changes, for each piece, after which a search that
// finds nothing better also takes a worse sequence.
const patience = 20

// change swaps two pieces, or turns one. Doing it again undoes it.
func (s *search) change(i, j int) {
	if (i+j)%4 != 0 || s.sequence[i].turned < 0 {
		s.sequence[i], s.sequence[j] = s.sequence[j], s.sequence[i]
		return
	}
	s.sequence[i].turn()
}

func (p *piece) turn() {
	p.width, p.height, p.shape, p.turned = p.height, p.width, p.turned, p.shape
}

// begin chooses the direction of the outline and the first sequence.
func (s *search) begin(job *model.Job) {
	s.job, s.up = job, s.rng.IntN(2)
	if job.Size[s.up] < job.Size[1-s.up]/2 {
		s.up = 1 - s.up
	}
	s.width, s.height = job.Size[1-s.up], job.Size[s.up]
	s.sequence = s.sequence[:0]
	for _, demand := range job.Demands {
		s.addPieces(demand)
	}
	power := 2 * s.rng.Float64()
	urgency := func(p *piece) float64 {
		area := float64(p.width) * float64(p.height)
		return p.value / area * math.Sqrt(area) * (1 + power*float64(max(p.width, p.height))/math.Sqrt(area))
	}
	slices.SortStableFunc(s.sequence, func(a, b piece) int { return cmp.Compare(urgency(&b), urgency(&a)) })
	s.meter.Spend(200 * len(s.sequence))
}

// addPieces adds as many copies of a demand as could fit by area.
func (s *search) addPieces(demand model.Demand) {
	kind := &s.p.Kinds[demand.Kind]
	next := piece{weight: kind.Weight, value: demand.Value, shape: -1}
	for shape := kind.First; shape < kind.End; shape++ {
		size := &s.p.Shapes[shape].Size
		if s.p.Fits(size, &s.job.Size) {
			next.width, next.height, next.shape, next.turned = size[1-s.up], size[s.up], int32(shape), next.shape
		}
	}
	if next.shape < 0 {
		return
	}
	if next.turned >= 0 && next.width < next.height {
		next.turn()
	}
	for range int(min(float64(demand.Count), s.p.Volume(&s.job.Size)/kind.Volume+0.5)) {
		s.sequence = append(s.sequence, next)
	}
}

func (s *search) load() *model.Load {
	items := make([]model.Placed, len(s.placed))
	for i, placed := range s.placed {
		items[i].Shape = int(placed.shape)
		items[i].At[1-s.up], items[i].At[s.up] = placed.x, placed.y
	}
	s.meter.Spend(100 + 20*len(items))
	return s.p.NewLoad(s.job.Container, items)
}
