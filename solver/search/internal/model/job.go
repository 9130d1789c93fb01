package model

import "orthopack/solver/search/internal/work"

// A Job asks for the most valuable load of one container.
type Job struct {
	Container int
	Size      Point // the container's, or less
	MaxWeight int64 // likewise
	Demands   []Demand
	// Effort is the work to spend. One greedy pass is made in any case.
	Effort work.Units
	// Improved, if set, is given ever better loads along the way.
	Improved func(*Load)
}

// NewJob asks for a whole container to be filled.
func (p *Problem) NewJob(container int, demands []Demand, effort work.Units) *Job {
	c := &p.Containers[container]
	return &Job{Container: container, Size: c.Size, MaxWeight: c.MaxWeight, Demands: demands, Effort: effort}
}

// A Demand is a kind that may go into a load.
type Demand struct {
	Kind, Count int
	Value       float64 // of one copy, above 0
}

// A Filler does jobs, one at a time. It returns early once a load holds all that
// is demanded, or when its meter stops; the load may be empty.
type Filler interface {
	Fill(*Job) *Load
}

// Hash scatters a number, so that sums of hashes tell multisets apart.
func Hash(n int) uint64 {
	x := uint64(n+1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
