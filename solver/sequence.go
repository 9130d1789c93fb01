package solver

import (
	"iter"
	"math/rand/v2"
)

// PlacementString gives the whole placement string of a valid problem:
// Sequence, and then the copies that it leaves out, each in the first allowed
// orientation that fits an empty container. No entry has nil Axes; entries may
// share their Axes with each other and with Sequence.
func (p *Problem) PlacementString() []Entry {
	s := make([]Entry, 0, p.Copies())
	listed := make([]int, len(p.Items))
	typed := asTyped(p.Dimensions())
	for _, e := range p.Sequence {
		if e.Axes == nil {
			e.Axes = typed
		}
		listed[e.Item]++
		s = append(s, e)
	}
	for i := range p.Items {
		if missing := p.Items[i].Count - listed[i]; missing > 0 {
			e := Entry{i, typed}
			if it := &p.Items[i]; !p.takesAsTyped(it) {
				e.Axes = p.defaultOrientation(it)
			}
			for range missing {
				s = append(s, e)
			}
		}
	}
	return s
}

// takesAsTyped is the usual case of defaultOrientation, which needs no memory.
func (p *Problem) takesAsTyped(it *Item) bool {
	for i := range p.Containers {
		if c := &p.Containers[i]; c.carries(it.Weight) && within(it.Size, c.Size) {
			return it.Allows(nil)
		}
	}
	return false
}

// defaultOrientation prefers the containers that can also carry the item.
func (p *Problem) defaultOrientation(it *Item) Axes {
	for _, weight := range [...]Decimal{it.Weight, 0} {
		if a := it.firstOrientation(p.rooms(weight)); a != nil {
			return a
		}
	}
	for a := range it.Orientations() {
		return a
	}
	return nil
}

// rooms yields the sizes of the container types that can carry the weight.
func (p *Problem) rooms(weight Decimal) iter.Seq[Vector] {
	return func(yield func(Vector) bool) {
		for i := range p.Containers {
			if c := &p.Containers[i]; c.carries(weight) && !yield(c.Size) {
				return
			}
		}
	}
}

func (c *Container) carries(weight Decimal) bool {
	return c.MaxWeight == 0 || weight <= c.MaxWeight
}

// RandomString gives a placement string of a valid problem with a random order
// and random allowed orientations.
func (p *Problem) RandomString(rng *rand.Rand) []Entry {
	s := make([]Entry, 0, p.Copies())
	for i := range p.Items {
		orientation := p.Items[i].randomOrientations(rng)
		for range p.Items[i].Count {
			s = append(s, Entry{i, orientation()})
		}
	}
	rng.Shuffle(len(s), func(i, j int) { s[i], s[j] = s[j], s[i] })
	return s
}
