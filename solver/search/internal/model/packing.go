package model

import (
	"cmp"
	"math"
)

// Placed is a shape at a position.
type Placed struct {
	Shape int
	At    Point
}

// A Load is the content of one container. It is never changed once made, so
// packings share loads, and one load may stand for several containers.
type Load struct {
	Container int
	Items     []Placed
	Volume    float64 // of the items
	Weight    int64
	Extent    Point // the farthest end of an item on each axis
}

// NewLoad measures the items of one container, and keeps the slice.
func (p *Problem) NewLoad(container int, items []Placed) *Load {
	l := &Load{Container: container, Items: items}
	for i := range items {
		shape := &p.Shapes[items[i].Shape]
		l.Volume += p.Kinds[shape.Kind].Volume
		l.Weight += p.Kinds[shape.Kind].Weight
		for d := range p.D {
			l.Extent[d] = max(l.Extent[d], items[i].At[d]+shape.Size[d])
		}
	}
	return l
}

// KindOf is the kind of a placed item.
func (p *Problem) KindOf(item *Placed) int { return p.Shapes[item.Shape].Kind }

// Capacity is the volume of a load's container, an open axis counting up to the
// farthest item.
func (p *Problem) Capacity(l *Load) float64 {
	c := &p.Containers[l.Container]
	if c.Open < 0 {
		return c.Volume
	}
	return c.Volume * float64(l.Extent[c.Open]-p.Gap[c.Open])
}

// Fill is the share of its container's volume or weight limit that a load
// takes, whichever is larger.
func (p *Problem) Fill(l *Load) float64 {
	c := &p.Containers[l.Container]
	byWeight := float64(l.Weight) / float64(c.MaxWeight)
	if c.Open >= 0 && c.MaxWeight != NoLimit {
		return byWeight
	}
	return max(l.Volume/p.Capacity(l), byWeight)
}

// A Score is the ranking of packings in floating point. Less is better.
type Score struct {
	LeftOut, Cost, Volume, Length float64
	Envelope                      float64 // of the boxes V*
}

// Compare is negative if s is the better score, and 0 if they are equal.
func (s Score) Compare(other Score) int {
	return cmp.Or(s.CompareGoals(other), roughly(s.Envelope, other.Envelope))
}

// CompareGoals is Compare without regard to density.
func (s Score) CompareGoals(other Score) int {
	return cmp.Or(roughly(s.LeftOut, other.LeftOut), roughly(s.Cost, other.Cost),
		roughly(s.Volume, other.Volume), roughly(s.Length, other.Length))
}

// roughly compares two sums, which may differ by the order of their terms.
func roughly(a, b float64) int {
	if math.Abs(a-b) <= 1e-12*max(a, b) {
		return 0
	}
	return cmp.Compare(a, b)
}

// Charge adds a container with its load to a score.
func (p *Problem) Charge(s *Score, l *Load) {
	c := &p.Containers[l.Container]
	s.Cost += c.Cost
	s.Volume += p.Capacity(l)
	if c.Open >= 0 {
		s.Length += float64(l.Extent[c.Open] - p.Gap[c.Open])
	}
	envelope := 1.0
	for d := range p.D {
		envelope *= float64(l.Extent[d] - p.Gap[d])
	}
	s.Envelope += envelope
}

// A Packing is a valid answer to a problem. It is never changed once made.
type Packing struct {
	Loads  []*Load
	Left   []int // for each kind, the copies left out
	Score  Score
	Placed int // copies
}

// ItemsEach is the mean number of items in a load, and at least 1.
func (k *Packing) ItemsEach() int { return max(1, k.Placed/max(1, len(k.Loads))) }

// NewPacking scores loads, none of them empty, and keeps the slice.
func (p *Problem) NewPacking(loads []*Load) *Packing {
	left := p.Counts()
	for _, l := range loads {
		p.Tally(left, l, -1)
	}
	return p.Leaving(loads, left)
}

// Leaving is NewPacking for loads that are known to leave out the given copies.
func (p *Problem) Leaving(loads []*Load, left []int) *Packing {
	packing := &Packing{Loads: loads, Left: left}
	for _, l := range loads {
		p.Charge(&packing.Score, l)
		packing.Placed += len(l.Items)
	}
	for k, count := range left {
		if count > 0 {
			packing.Score.LeftOut += float64(count) * p.Kinds[k].Volume
		}
	}
	return packing
}

// Counts gives the number of copies of each kind, in a new slice.
func (p *Problem) Counts() []int {
	counts := make([]int, len(p.Kinds))
	for k := range counts {
		counts[k] = p.Kinds[k].Count
	}
	return counts
}

// Tally adds the items of a load, so many times, to the counts of their kinds.
func (p *Problem) Tally(counts []int, l *Load, times int) {
	for i := range l.Items {
		counts[p.KindOf(&l.Items[i])] += times
	}
}

// Spare gives, for each type, the containers in stock that the loads leave.
func (p *Problem) Spare(loads []*Load) []int {
	spare := make([]int, len(p.Containers))
	for t := range spare {
		spare[t] = p.Containers[t].Stock
	}
	for _, l := range loads {
		spare[l.Container]--
	}
	return spare
}
