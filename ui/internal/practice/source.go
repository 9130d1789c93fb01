package practice

import (
	"math/rand/v2"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/generate"
)

// SampleSize is the most items that a question of Predict is set on. Of a
// larger problem it takes a random sample.
const SampleSize = 200

// Source says what to practise on.
type Source struct {
	// Problem is the user's own. If it is nil, problems are made from the
	// seed, in Dimensions dimensions: 2 or 3.
	Problem    *solver.Problem
	Dimensions int
	Seed       uint64
	Model      solver.Model
}

func (s Source) options() solver.Options { return solver.Options{Model: s.Model} }

func (s Source) container() solver.Vector {
	if s.Dimensions == 3 {
		return solver.Whole(8, 6, 5)
	}
	return solver.Whole(12, 8)
}

// exercise gives a problem with a random placement string, for question n.
// Made problems grow as the round goes on.
func (s Source) exercise(rng *rand.Rand, n int) (*solver.Problem, error) {
	p := s.Problem
	if p == nil {
		p = s.random(rng, 5+n/2)
	}
	if len(p.Items) == 0 {
		return nil, text.M("practice.no-items")
	}
	shuffled := *p
	shuffled.Sequence = p.RandomString(rng)
	if len(shuffled.Sequence) > SampleSize {
		shuffled.Items, shuffled.Sequence = sample(p.Items, shuffled.Sequence[:SampleSize])
	}
	return &shuffled, nil
}

// random makes items with small whole sides, which can be read off the scale.
func (s Source) random(rng *rand.Rand, items int) *solver.Problem {
	p := &solver.Problem{Containers: []solver.Container{{Size: s.container(), Count: 1}}}
	for range items {
		size := make(solver.Vector, p.Dimensions())
		for d := range size {
			size[d] = solver.Decimal(2+rng.IntN(6-len(size))) * solver.One
		}
		p.Items = append(p.Items, solver.Item{Size: size, Count: 1})
	}
	return p
}

// sample keeps the item types that a part of a string uses, and no more copies.
func sample(items []solver.Item, part []solver.Entry) ([]solver.Item, []solver.Entry) {
	counts := make([]int, len(items))
	for _, e := range part {
		counts[e.Item]++
	}
	var kept []solver.Item
	renumbered := make([]int, len(items))
	for i, item := range items {
		if item.Count = counts[i]; item.Count > 0 {
			renumbered[i], kept = len(kept), append(kept, item)
		}
	}
	for i := range part {
		part[i].Item = renumbered[part[i].Item]
	}
	return kept, part
}

// puzzle is the problem to pack by hand. A made one fills its container exactly.
func (s Source) puzzle() (*solver.Problem, error) {
	if s.Problem != nil {
		return s.Problem, nil
	}
	return generate.Perfect(generate.Options{Container: s.container(), Items: 8, Seed: s.Seed})
}
