package bound

import (
	"cmp"
	"math/big"
	"slices"

	"orthopack/solver/search/internal/model"
)

// Limits on the search for the cheapest fleet.
const (
	maxFleetTypes = 64
	maxFleetNodes = 10_000
)

// A fleet is a choice of containers that might hold all the items: there are
// enough of them, with enough volume and weight, and one for every kind.
type fleet struct {
	p      *model.Problem
	needs  []uint64 // for the kinds, sets of types of which one is needed
	counts []int
	nodes  int

	best      []int
	bestPrice price
}

// A price is the exact cost and volume of some containers.
type price struct{ cost, volume *big.Int }

func (a price) plus(b price) price {
	return price{new(big.Int).Add(a.cost, b.cost), new(big.Int).Add(a.volume, b.volume)}
}

func (a price) below(b price) bool { return cmp.Or(a.cost.Cmp(b.cost), a.volume.Cmp(b.volume)) < 0 }

// A lack is what a fleet has still to provide.
type lack struct {
	containers     int
	volume, weight float64
}

// cheapestFleet returns the counts of the fleet of least cost and then volume,
// or nil if there is none or too many to go through.
func cheapestFleet(p *model.Problem, containers int) []int {
	if len(p.Containers) == 1 {
		return []int{containers}
	}
	if len(p.Containers) > maxFleetTypes || p.HasOpen() {
		return nil
	}
	f := &fleet{p: p, counts: make([]int, len(p.Containers))}
	all := lack{containers: containers, volume: itemVolume(p) * (1 - margin)}
	for k := range p.Kinds {
		all.weight += float64(p.Kinds[k].Count) * float64(p.Kinds[k].Weight) * (1 - margin)
		var types uint64
		for t := range p.Containers {
			if p.Holds(&p.Containers[t], k) {
				types |= 1 << t
			}
		}
		f.needs = append(f.needs, types)
	}
	slices.Sort(f.needs)
	f.needs = slices.Compact(f.needs)
	if f.extend(0, 0, all, price{new(big.Int), new(big.Int)}); f.nodes > maxFleetNodes {
		return nil
	}
	return f.best
}

// extend tries every number of containers of one type, and goes on to the next.
func (f *fleet) extend(t int, used uint64, rest lack, paid price) {
	if t == len(f.counts) {
		return
	}
	c, each := &f.p.Containers[t], f.priceOf(t)
	f.extend(t+1, used, rest, paid)
	for used |= 1 << t; f.counts[t] < c.Stock && f.nodes <= maxFleetNodes; f.nodes++ {
		f.counts[t]++
		if paid = paid.plus(each); f.best != nil && !paid.below(f.bestPrice) {
			break
		}
		rest = lack{rest.containers - 1, rest.volume - f.p.Volume(&c.Size), rest.weight - float64(c.MaxWeight)}
		enough := rest.containers <= 0 && rest.volume <= 0 && rest.weight <= 0
		if enough && !slices.ContainsFunc(f.needs, func(types uint64) bool { return types&used == 0 }) {
			f.best, f.bestPrice = slices.Clone(f.counts), paid
			break
		}
		if f.extend(t+1, used, rest, paid); enough {
			break
		}
	}
	f.counts[t] = 0
}

func (f *fleet) priceOf(t int) price {
	f.nodes++
	source := &f.p.Source.Containers[t]
	volume := big.NewInt(1)
	for _, side := range source.Size {
		volume.Mul(volume, big.NewInt(int64(side)))
	}
	return price{big.NewInt(int64(model.CostOf(source))), volume}
}
