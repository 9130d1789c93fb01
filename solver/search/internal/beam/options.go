package beam

import (
	"math"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/room"
)

// listingWork is the work of listing one option.
const listingWork = 80

// An option is a block in the list that is scanned at every site.
type option[V room.Vector] struct {
	size  V
	merit float32 // the rating of the block at a site that suits it perfectly
	block int32
	need  need // the block's first
}

// A taste is what varies from one run of the search to the next: the powers with
// which a block's number of items, its weight and its value count.
type taste struct{ fewItems, lightness, thrift float64 }

func (s *search[V]) randomTaste() taste {
	return taste{fewItems: 0.1 + 0.2*s.rng.Float64(), lightness: 2 * s.rng.Float64(), thrift: 6 * s.rng.Float64()}
}

// listOptions sorts the blocks by merit: their value, a little less for those of
// many items, so that small items are kept for the end.
func (s *search[V]) listOptions(taste taste) {
	whole, dearest := s.Volume(&s.job.Size), 0.0
	for _, demand := range s.job.Demands {
		dearest = max(dearest, demand.Value/s.Kinds[demand.Kind].Volume)
	}
	var fewness [32]float64
	s.ranks, s.meritDensity = s.ranks[:0], 0
	shape, appeal := -1, 0.0
	for i := range s.blocks {
		b := &s.blocks[i]
		if b.shape < 0 || b.shape != shape { // the grids of a shape have the same appeal
			shape, appeal = b.shape, taste.appeal(b.value/b.volume/dearest, float64(b.weight)/float64(s.maxWeight)*whole/b.volume)
		}
		few := &fewness[min(b.items, len(fewness))-1]
		if *few == 0 || b.items >= len(fewness) {
			*few = math.Exp(-taste.fewItems * math.Log(float64(b.items)))
		}
		merit := float32(b.value / s.total * appeal * *few)
		s.ranks = append(s.ranks, uint64(^math.Float32bits(merit))<<32|uint64(i))
		s.meritDensity = max(s.meritDensity, merit*float32(1.001*whole/b.volume))
	}
	slices.Sort(s.ranks)
	s.options = slices.Grow(s.options[:0], len(s.ranks))
	for _, rank := range s.ranks {
		b := &s.blocks[uint32(rank)]
		s.options = append(s.options, option[V]{b.size, math.Float32frombits(^uint32(rank >> 32)), int32(uint32(rank)), b.needs[0]})
	}
	s.meter.Spend(listingWork * len(s.options))
}

// appeal is below 1 for items that have less value for their volume than the
// best, and for those so heavy that a containerful would exceed the weight limit.
func (t taste) appeal(dearness, heaviness float64) float64 {
	appeal := 1.0
	if dearness < 0.999 {
		appeal = math.Exp(t.thrift * math.Log(max(dearness, 1e-3)))
	}
	if heaviness > 1 {
		appeal *= math.Exp(-t.lightness * math.Log(heaviness))
	}
	return appeal
}

// measureAxes finds the least useful size of a space and, if the job is worth
// it, how much of each length can be filled.
func (s *search[V]) measureAxes() {
	smallest := s.job.Size
	for d := range s.D {
		s.lengths = s.lengths[:0]
		for i := range s.blocks {
			if b := &s.blocks[i]; b.items == 1 {
				s.lengths = append(s.lengths, s.At(b.size, d))
			}
		}
		smallest[d], s.reach[d] = slices.Min(s.lengths), nil
		if s.job.Size[d] <= 128+int64(s.job.Effort)/200 {
			s.reach[d] = model.Reach(s.lengths, s.job.Size[d])
		}
		s.shortest[d], s.scale[d] = float32(smallest[d]), 1/float32(s.job.Size[d])
		s.meter.Spend(3*len(s.blocks) + 10*len(s.reach[d]))
	}
	s.Least = s.Pack(&smallest)
}

// available says whether the items of an option are still there to be placed.
func (s *search[V]) available(st *state[V], o *option[V]) bool {
	if st.left[o.need.demand] < o.need.count {
		return false
	}
	if s.plain {
		return true
	}
	b := &s.blocks[o.block]
	for _, n := range b.needs[1:] {
		if st.left[n.demand] < n.count {
			return false
		}
	}
	return b.weight <= st.spare
}

// sift appends the options that are still available.
func (s *search[V]) sift(kept, options []option[V], st *state[V]) []option[V] {
	for i := range options {
		if s.available(st, &options[i]) {
			kept = append(kept, options[i])
		}
	}
	s.meter.Spend(4 * len(options))
	return kept
}
