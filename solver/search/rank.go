package search

import (
	"math/big"
	"slices"

	"orthopack/solver"
	"orthopack/solver/search/internal/model"
)

// Better says whether a ranks strictly above b, two packings of one problem.
// The first of these that differs decides, compared exactly:
//
//  1. less volume left out;
//  2. less total cost of the containers;
//  3. less volume of the containers, an open axis counting up to the farthest item;
//  4. less total length along open axes;
//  5. higher density.
func Better(a, b *solver.Result) bool { return rankOf(a).compare(rankOf(b)) < 0 }

// The keys of the ranking, in order. Less is better in each.
const (
	leftOutKey = iota
	costKey
	volumeKey
	lengthKey
	envelopeKey // the sum of V*: with the same volume placed, less is denser
	keys
)

// A rank holds a packing's keys, in millionths to the power of their dimension.
type rank [keys]*big.Int

// compare is negative if r is the better rank, and 0 if they are equal.
func (r rank) compare(other rank) int {
	return slices.CompareFunc(r[:], other[:], (*big.Int).Cmp)
}

// compareGoals is compare without regard to density.
func (r rank) compareGoals(other rank) int {
	return slices.CompareFunc(r[:envelopeKey], other[:envelopeKey], (*big.Int).Cmp)
}

func zeroRank() rank {
	var r rank
	for key := range r {
		r[key] = new(big.Int)
	}
	return r
}

func rankOf(result *solver.Result) rank {
	p, r := result.Problem, zeroRank()
	for _, out := range result.Unplaced {
		r.add(leftOutKey, int64(out.Count), p.Items[out.Item].Size...)
	}
	for i, e := range envelopes(result) {
		container := &p.Containers[result.Containers[i].Type]
		r.add(costKey, 1, model.CostOf(container))
		size := container.Size
		if open := slices.Index(size, solver.Open); open >= 0 {
			size = slices.Clone(size)
			size[open] = e.high[open]
			r.add(lengthKey, 1, size[open])
		}
		r.add(volumeKey, 1, size...)
		for d := range size {
			e.high[d] -= e.low[d]
		}
		r.add(envelopeKey, 1, e.high[:len(size)]...)
	}
	return r
}

// add adds count times the product of the factors to a key.
func (r rank) add(key int, count int64, factors ...solver.Decimal) {
	product, factor := big.NewInt(count), new(big.Int)
	for _, f := range factors {
		product.Mul(product, factor.SetInt64(int64(f)))
	}
	r[key].Add(r[key], product)
}

// An envelope is the box V* around the items of one container.
type envelope struct {
	low, high [solver.MaxDimensions]solver.Decimal
	used      bool
}

func envelopes(r *solver.Result) []envelope {
	all := make([]envelope, len(r.Containers))
	for i := range r.Placements {
		placed := &r.Placements[i]
		e := &all[placed.Container]
		for d, x := range placed.Position {
			if !e.used || x < e.low[d] {
				e.low[d] = x
			}
			e.high[d] = max(e.high[d], x+placed.Size[d])
		}
		e.used = true
	}
	return all
}
