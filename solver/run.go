package solver

import (
	"context"
	"sync"
)

// A Run is a decoding, or a given packing, that can be watched at any moment.
// It keeps the placements and a few snapshots, and works out the rest on
// demand with the models themselves. It is safe for concurrent use.
type Run struct {
	*story
	model    Model
	order    Axes
	replayed bool

	mu       sync.Mutex // guards the fields below
	history  history
	lists    recent[state, []Candidate]
	tries    recent[state, []Check]
	effects  recent[int, []Change]
	arranged recent[Moment, []Candidate]
	visited  recent[int, []Slot]
}

// A history is a timeline for points of any length.
type history interface {
	candidates(s Slot, items int) []Candidate
	checks(s Slot, items int, e Entry, listed []Candidate, all bool) []Check
	changes(s Slot, items int) []Change
	missed(index int) *Placement
}

// Record decodes the problem's placement string, as [Decode] does, so that it
// can be watched. A cancelled context gives its error.
//
// Node and Block would search for minutes on thousands of items. So beyond
// 1,000 items, in up to three dimensions, Record takes their positions from
// VirtualAll and Spaces where those place exactly alike, and leaves Seconds
// and Checks of the result 0. Every step still shows the model asked for.
func Record(ctx context.Context, p *Problem, o Options) (*Run, error) {
	d, err := NewDecoder(p, o)
	if err != nil {
		return nil, err
	}
	return d.engine.record(ctx)
}

// Replay lets any valid packing, also a partial one, be watched item by item
// with the free space of o.Model. The copies that it leaves out end the string.
// A faulty placement gives its [Fault] as the error; what the result states
// about itself, such as its density, is not looked at.
func Replay(ctx context.Context, r *Result, o Options) (*Run, error) {
	if faults := verifyPacking(r); len(faults) > 0 {
		return nil, faults[0]
	}
	d, err := NewDecoder(r.Problem, o)
	if err != nil {
		return nil, err
	}
	return d.engine.replay(ctx, r)
}

// Result is the packing at the end of the run.
func (r *Run) Result() *Result { return r.result }

// Len is the length of the placement string.
func (r *Run) Len() int { return len(r.entries) }

// Entries is the placement string. It must not be changed.
func (r *Run) Entries() []Entry { return r.entries }

// Placement gives the index in Result.Placements of an entry, or false if it stays out.
func (r *Run) Placement(index int) (int, bool) {
	if !r.isPlaced(index) {
		return 0, false
	}
	return r.placedBefore[index], true
}

// Survey tries e at every candidate of a container, as it is before entry
// index, which may be Len. It gives no checks for an entry that is no item of
// the problem in some orientation.
func (r *Run) Survey(index int, e Entry, s Slot) ([]Candidate, []Check) {
	r.mu.Lock()
	defer r.mu.Unlock()
	p := r.result.Problem
	s = r.clampSlot(s)
	items := r.itemsBefore(s, min(max(index, 0), r.Len()))
	listed := r.listed(s, items)
	if !inRange(e.Item, len(p.Items)) || !e.Axes.isPermutation(p.Dimensions()) {
		return listed, nil
	}
	return listed, r.history.checks(s, items, e, listed, true)
}

func (r *Run) clampSlot(s Slot) Slot {
	return Slot{min(max(s.Type, 0), len(r.byType)-1), max(s.Copy, 0)}
}

// A state is a container at a point of the run.
type state struct {
	slot Slot
	n    int // items in it, or the index of the entry that is tried in it
}

func (r *Run) listed(s Slot, items int) []Candidate {
	return r.lists.get(state{s, items}, func() []Candidate { return r.history.candidates(s, items) })
}

// tried gives the checks of entry index in a container that it visits.
func (r *Run) tried(index int, s Slot) []Check {
	return r.tries.get(state{s, index}, func() []Check {
		items := r.itemsBefore(s, index)
		return r.history.checks(s, items, r.entries[index], r.listed(s, items), false)
	})
}

func (r *Run) visitsOf(index int) []Slot {
	if r.replayed {
		return nil
	}
	return r.visited.get(index, func() []Slot { return r.visits(index) })
}

// recent remembers the last few values of a function.
type recent[K comparable, V any] struct {
	keys   [3]K // the latest first
	values [3]V
	n      int
}

func (c *recent[K, V]) get(key K, compute func() V) V {
	i := 0
	for i < c.n && c.keys[i] != key {
		i++
	}
	if i == c.n {
		value := compute() // which may use c too
		c.n = min(c.n+1, len(c.keys))
		i = c.n - 1
		c.keys[i], c.values[i] = key, value
	}
	value := c.values[i]
	copy(c.keys[1:], c.keys[:i])
	copy(c.values[1:], c.values[:i])
	c.keys[0], c.values[0] = key, value
	return value
}
