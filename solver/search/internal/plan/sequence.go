package plan

import (
	"math"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/work"
)

const (
	maxTypesTried = 6   // for one container of a sequence
	minDemands    = 150 // kinds offered to one container, if there are as many
	demandedRooms = 4   // and more, until they would fill it so many times
)

// A sequence fills one container after another.
type sequence struct {
	*Agent
	filler model.Filler
	effort work.Units // for one container
	values []float64  // of one copy of each kind
	left   []int      // copies of each kind
	kinds  []int      // those with copies left
	spare  []int      // containers of each type
	loads  []*model.Load
	score  model.Score // of the containers of loads

	// The best way found to end the sequence with no item left.
	whole      []*model.Load
	wholeScore model.Score
}

// run returns the loads, which hold only some of the items if the meter stops.
func (s *sequence) run() []*model.Load {
	for k, left := range s.left {
		if left > 0 {
			s.kinds = append(s.kinds, k)
		}
	}
	for len(s.kinds) > 0 && (s.whole == nil || s.score.Cost <= s.wholeScore.Cost) {
		load := s.next()
		if load == nil {
			break
		}
		for s.take(load); s.repeatable(load); {
			s.take(load)
		}
		s.kinds = slices.DeleteFunc(s.kinds, func(k int) bool { return s.left[k] == 0 })
		s.meter.Spend(50 + 2*len(s.kinds))
	}
	if len(s.kinds) == 0 {
		s.end(nil)
	}
	if s.whole != nil {
		return s.whole
	}
	return s.loads
}

// next fills a container of each of some types, and returns the best bargain.
func (s *sequence) next() (best *model.Load) {
	copies := 0
	for _, k := range s.kinds {
		copies += s.left[k]
	}
	var bestRate [2]float64
	tried := 0
	for _, t := range s.rng.Perm(len(s.spare)) {
		if s.spare[t] == 0 || tried == maxTypesTried || s.meter.Stopped() {
			continue
		}
		job := s.p.NewJob(t, s.demands(&s.p.Containers[t]), s.effort)
		if len(job.Demands) == 0 {
			continue
		}
		job.Size = s.room(job)
		load := s.filler.Fill(job)
		if len(load.Items) == 0 {
			continue
		}
		tried++
		if load = s.rehouse(load); len(load.Items) == copies {
			s.end(load)
		}
		if rate := s.rate(load); best == nil || slices.Compare(rate[:], bestRate[:]) < 0 {
			best, bestRate = load, rate
		}
	}
	return best
}

// rate is the cost and the volume that a load spends on a unit of value, with a
// little noise, so that near ties go either way.
func (s *sequence) rate(l *model.Load) [2]float64 {
	value := 0.0
	for i := range l.Items {
		value += s.values[s.p.KindOf(&l.Items[i])]
	}
	value *= 1 + 0.03*s.rng.Float64()
	return [2]float64{s.p.Containers[l.Container].Cost / value, s.p.Capacity(l) / value}
}

// demands lists the kinds to offer to a container. Of very many it takes the
// largest and an even sample of the others.
func (s *sequence) demands(c *model.Container) []model.Demand {
	volume := 0.0
	for _, k := range s.kinds {
		volume += float64(s.left[k]) * s.p.Kinds[k].Volume
	}
	wanted := max(minDemands, demandedRooms*s.p.Volume(&c.Size)/volume*float64(len(s.kinds)))
	stride := int(max(1, float64(len(s.kinds))/wanted))
	demands := make([]model.Demand, 0, len(s.kinds)/stride+minDemands/4)
	for i := 0; i < len(s.kinds); i++ {
		if k := s.kinds[i]; s.p.Holds(c, k) {
			demands = append(demands, model.Demand{Kind: k, Count: s.left[k], Value: s.values[k]})
			if len(demands) > minDemands/8 && stride > 1 {
				i += s.rng.IntN(2*stride - 1)
			}
		}
	}
	s.meter.Spend(100 + 2*len(s.kinds) + 15*len(demands))
	return demands
}

// room is the size to fill. An open axis gets a length that is mostly ample.
func (s *sequence) room(job *model.Job) model.Point {
	c := &s.p.Containers[job.Container]
	size := c.Size
	if c.Open < 0 {
		return size
	}
	var volume, longest float64
	for _, demand := range job.Demands {
		for _, shape := range s.p.ShapesOf(demand.Kind) {
			longest = max(longest, float64(shape.Size[c.Open]))
		}
		volume += float64(demand.Count) * s.p.Volume(&s.p.ShapesOf(demand.Kind)[0].Size)
	}
	length := (volume/s.p.Volume(&size)*float64(size[c.Open]) + longest) * math.Pow(1.2, 1+4*s.rng.ExpFloat64())
	if length < float64(size[c.Open]) {
		size[c.Open] = int64(length)
	}
	return size
}

// rehouse moves a load as it is to the cheapest spare container that takes it.
func (s *sequence) rehouse(l *model.Load) *model.Load {
	for t := range s.p.Containers {
		c := &s.p.Containers[t]
		if t == l.Container || s.spare[t] == 0 || l.Weight > c.MaxWeight || !s.p.Fits(&l.Extent, &c.Size) {
			continue
		}
		moved := *l
		moved.Container = t
		var before, after model.Score
		s.p.Charge(&before, l)
		if s.p.Charge(&after, &moved); after.Compare(before) < 0 {
			l = &moved
		}
	}
	return l
}

func (s *sequence) take(l *model.Load) {
	s.loads = append(s.loads, l)
	s.spare[l.Container]--
	s.p.Tally(s.left, l, -1)
	s.p.Charge(&s.score, l)
	s.meter.Spend(30 + 10*len(l.Items))
}

// repeatable says whether there are containers and items for a load twice more.
// The last repeat is left to be chosen afresh, as it decides what remains.
func (s *sequence) repeatable(l *model.Load) bool {
	s.p.Tally(s.left, l, -2)
	defer s.p.Tally(s.left, l, 2)
	return s.spare[l.Container] > 0 && !slices.ContainsFunc(l.Items, func(item model.Placed) bool { return s.left[s.p.KindOf(&item)] < 0 })
}

// end notes that the loads so far, with a last one unless it is nil, hold all the items.
func (s *sequence) end(last *model.Load) {
	score, loads := s.score, slices.Clone(s.loads)
	if last != nil {
		s.p.Charge(&score, last)
		loads = append(loads, last)
	}
	if s.whole == nil || score.Compare(s.wholeScore) < 0 {
		s.whole, s.wholeScore = loads, score
	}
}
