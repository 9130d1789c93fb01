// Package beam fills one container by beam search over blocks of items on
// maximal spaces, after Araya and Riff's BSG. Each partial load is judged by
// completing it greedily, and the search starts again with a wider beam for as
// long as its effort lasts.
package beam

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"orthopack/solver"
	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/room"
	"orthopack/solver/search/internal/work"
)

const (
	maxWidth = 1024
	// Blocks are joined where there are fewer copies of a kind than this, on
	// average, and the effort is worth the making.
	joinBelowCopies = 6
	joinFromEffort  = 30 * work.Millisecond
	// siftEvery is the number of blocks after which a long greedy pass shortens its list.
	siftEvery = 128
)

// New returns a filler for the containers of a problem.
func New(p *model.Problem, meter *work.Meter, rng *rand.Rand) model.Filler {
	if m := room.NewMason[room.Narrow](p); m != nil {
		return newSearch(m, meter, rng)
	}
	if m := room.NewMason[room.Medium](p); m != nil {
		return newSearch(m, meter, rng)
	}
	return newSearch(room.NewMason[room.Wide](p), meter, rng)
}

// A state is a partial load. Its solids are tagged with their blocks.
type state[V room.Vector] struct {
	room.Room[V]
	left  []int32 // copies of each demand
	items int     // copies left in all
	spare int64   // weight
	value float64
	hash  uint64 // of the items placed
}

func (st *state[V]) copyFrom(other *state[V]) {
	st.CopyFrom(&other.Room)
	st.left = append(st.left[:0], other.left...)
	st.items, st.spare, st.value, st.hash = other.items, other.spare, other.value, other.hash
}

type search[V room.Vector] struct {
	*room.Mason[V]
	meter    *work.Meter
	rng      *rand.Rand
	twoSided int                          // blocks may go to either end of the axes below this one
	across   [solver.MaxDimensions][2]int // two axes of the faces across each axis

	job             *model.Job
	limit           work.Units
	maxWeight       int64
	total           float64 // the value of all demands
	blocks          []block[V]
	needs           []need
	joinFill        float64 // the least share of a joined block that its items take
	plain           bool    // no block is joined or has weight
	options         []option[V]
	meritDensity    float32 // the most merit for a volume, as a share of the container
	reach           [solver.MaxDimensions][]int32
	shortest, scale sides

	root, trial, best state[V]
	reported          float64
	site              site[V]
	ranks             []uint64
	lengths           []int64
	chosen            []choice
	live, late        []option[V]
	children          []child[V]
	beams             [2][]node[V]
}

// A node is a state in the beam, and a child one that may enter it.
type (
	node[V room.Vector] struct {
		state[V]
		outcome
	}
	child[V room.Vector] struct {
		outcome
		parent int
		solid  room.Solid[V]
	}
)

// An outcome is what the greedy completion of a state holds.
type outcome struct {
	worth float64
	items uint64
}

func newSearch[V room.Vector](m *room.Mason[V], meter *work.Meter, rng *rand.Rand) *search[V] {
	s := &search[V]{Mason: m, meter: meter, rng: rng, twoSided: m.D}
	if m.Support > 0 {
		s.twoSided--
	}
	for d := range m.D {
		for i := range s.across[d] {
			if s.across[d][i] = (d + 1 + i) % m.D; i+1 >= m.D {
				s.across[d][i] = len(sides{}) - 1
			}
		}
	}
	return s
}

func (s *search[V]) Fill(job *model.Job) *model.Load {
	s.begin(job)
	if s.makeGrids(); len(s.blocks) == 0 {
		return s.load()
	}
	s.measureAxes()
	s.listOptions(s.randomTaste())
	s.trial.copyFrom(&s.root)
	s.complete(&s.trial, s.options)
	joinable := (s.Support == 0 || s.Gap[0] == 0) && s.root.items < joinBelowCopies*len(job.Demands)
	started := s.meter.Used()
	for width := 2.0; s.goOn(); width = min(maxWidth, width*(1.3+0.25*s.rng.Float64())+0.5) {
		s.report()
		if used := s.meter.Used() - started; joinable && used > joinFromEffort/4 && s.limit-started > joinFromEffort {
			s.joinBlocks()
			joinable, s.plain, width = false, false, 2
			s.listOptions(s.randomTaste())
		} else if used > 20*listingWork*work.Units(len(s.options)) {
			s.listOptions(s.randomTaste())
		}
		if exhausted := s.run(int(width)); exhausted && job.Improved == nil {
			break
		}
	}
	return s.load()
}

func (s *search[V]) begin(job *model.Job) {
	s.job, s.limit, s.maxWeight = job, s.meter.Used()+job.Effort, job.MaxWeight
	s.plain, s.total, s.reported = s.maxWeight == model.NoLimit, 0, 0
	s.root = state[V]{Room: s.root.Room, left: s.root.left[:0], spare: s.maxWeight}
	s.root.Reset(s.Pack(&job.Size))
	for _, demand := range job.Demands {
		s.root.left = append(s.root.left, int32(demand.Count))
		s.root.items += demand.Count
		s.total += float64(demand.Count) * demand.Value
	}
	s.best.copyFrom(&s.root)
}

func (s *search[V]) goOn() bool { return s.best.items > 0 && s.meter.Before(s.limit) }

func (s *search[V]) report() {
	if s.job.Improved != nil && s.best.value > s.reported {
		s.reported = s.best.value
		s.job.Improved(s.load())
	}
}

func (s *search[V]) load() *model.Load {
	items := make([]model.Placed, 0, s.root.items-s.best.items)
	for _, solid := range s.best.Solids {
		items = s.unfold(items, &s.blocks[solid.Tag], solid.Lo)
	}
	s.meter.Spend(200 + 30*len(items))
	return s.NewLoad(s.job.Container, items)
}

// run makes one beam search, and says whether the beam was wide enough for all
// that it met.
func (s *search[V]) run(width int) (exhausted bool) {
	beam, next := resize(s.beams[0], 1), s.beams[1]
	beam[0].copyFrom(&s.root)
	beam[0].outcome = outcome{}
	exhausted = true
	for branches := width * width; len(beam) > 0 && s.goOn(); branches = width {
		s.children = s.children[:0]
		for i := 0; i < len(beam) && s.goOn(); i++ {
			s.expand(&beam[i], i, branches)
		}
		exhausted = exhausted && len(s.children) < width
		children := s.survivors(width)
		next = resize(next, len(children))
		for i, c := range children {
			next[i].copyFrom(&beam[c.parent].state)
			next[i].outcome = c.outcome
			s.place(&next[i].state, c.solid)
		}
		beam, next = next, beam
	}
	s.beams = [2][]node[V]{beam, next}
	return exhausted
}

// resize sets the length of a beam, and keeps the memory of its nodes.
func resize[V room.Vector](beam []node[V], length int) []node[V] {
	return slices.Grow(beam[:cap(beam)], max(0, length-cap(beam)))[:length]
}

// expand adds the children of a node: its best few blocks at its next site.
func (s *search[V]) expand(parent *node[V], index, branches int) {
	s.live = s.sift(s.live[:0], s.options, &parent.state)
	first := len(s.children)
	for _, c := range s.step(&parent.state, s.live, branches) {
		s.children = append(s.children, child[V]{parent: index, solid: s.solid(c.block)})
	}
	for i := first; i < len(s.children) && s.goOn(); i++ {
		c := &s.children[i]
		if i == first && parent.worth > 0 {
			c.outcome = parent.outcome // the greedy completion of the parent began with this block
			continue
		}
		s.trial.copyFrom(&parent.state)
		s.place(&s.trial, c.solid)
		s.complete(&s.trial, s.live)
		c.outcome = outcome{s.trial.value, s.trial.hash}
	}
}

// survivors returns the best children, those with the same outcome as another last.
func (s *search[V]) survivors(width int) []child[V] {
	children := s.children
	slices.SortStableFunc(children, func(a, b child[V]) int { return cmp.Compare(b.worth, a.worth) })
	s.meter.Spend(150 * len(children))
	seen := make(map[uint64]bool, min(width, len(children)))
	kept := 0
	for i := 0; i < len(children) && kept < width; i++ {
		if !seen[children[i].items] {
			seen[children[i].items] = true
			children[kept], children[i] = children[i], children[kept]
			kept++
		}
	}
	return children[:min(width, len(children))]
}

// step finds the next site that takes a block, and returns its best few blocks.
func (s *search[V]) step(st *state[V], options []option[V], count int) []choice {
	for st.items > 0 && !s.meter.Stopped() {
		i := s.nextSpace(st)
		if i < 0 {
			break
		}
		space := &st.Spaces[i]
		s.survey(st, space)
		if chosen := s.choose(st, options, count); len(chosen) > 0 {
			return chosen
		}
		if len(s.site.tops) == 0 {
			st.Drop(i)
		} else {
			space.Key, space.Seat = 0, space.Seat+1
		}
	}
	return nil
}

func (s *search[V]) place(st *state[V], solid room.Solid[V]) {
	b := &s.blocks[solid.Tag]
	for _, n := range b.needs {
		st.left[n.demand] -= n.count
	}
	st.items -= b.items
	st.spare -= b.weight
	st.value += b.value
	st.hash += hashNeeds(b.needs)
	s.meter.Spend(40 + s.Place(&st.Room, solid))
}

// complete adds the best block again and again, and keeps the best load.
func (s *search[V]) complete(st *state[V], options []option[V]) {
	for placed := 1; ; placed++ {
		chosen := s.step(st, options, 1)
		if len(chosen) == 0 {
			break
		}
		s.place(st, s.solid(chosen[0].block))
		if placed%siftEvery == 0 {
			s.late = s.sift(s.late[:0], options, st)
			options = s.late
		}
	}
	if st.value > s.best.value || st.items == 0 {
		s.best.copyFrom(st)
	}
}
