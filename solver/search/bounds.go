package search

import (
	"math/big"
	"slices"

	"orthopack/solver"
	"orthopack/solver/search/internal/bound"
	"orthopack/solver/search/internal/model"
)

// Bounds are proven limits on any packing of all the items that fit an empty
// container.
type Bounds struct {
	// Containers is the least number of containers.
	Containers int
	// Length is the least total length along the open axis, in that many
	// containers. It is 0 unless every container has the same open axis.
	Length solver.Decimal
}

// LowerBounds proves bounds for a valid problem: by volume under dual feasible
// functions, by items of which no two can share a container, and by weight.
func LowerBounds(p *solver.Problem) Bounds { return prove(model.New(p)).Bounds }

// A proof tells whether a packing is optimal.
type proof struct {
	Bounds
	inUnits bound.Bounds
	// ideal holds the keys, density aside, of a packing of all that fits which
	// none can beat. Only its volume left out is set unless idealKnown.
	ideal      rank
	idealKnown bool
	// unavoidable is a volume that every packing leaves out, and that only
	// packings into all the containers leave out exactly; nil if none is known.
	unavoidable *big.Int
}

func prove(m *model.Problem) *proof {
	b := bound.Prove(m)
	length := solver.Decimal(min(b.Length, int64(solver.Open/2/m.Unit))) * m.Unit
	pr := &proof{Bounds: Bounds{b.Containers, length}, inUnits: b, ideal: zeroRank()}
	fits := make([]bool, len(m.Source.Items))
	for _, kind := range m.Kinds {
		for _, item := range kind.Items {
			fits[item] = true
		}
	}
	for i, item := range m.Source.Items {
		if !fits[i] {
			pr.ideal.add(leftOutKey, int64(item.Count), item.Size...)
		}
	}
	pr.idealKnown = b.Fleet != nil && pr.chargeFleet(m.Source)
	if b.Containers > m.Stock() && !m.HasOpen() {
		pr.unavoidable = pr.leastLeftOut(m)
	}
	return pr
}

// chargeFleet adds the cheapest containers to the ideal, and says whether that
// makes it a bound.
func (pr *proof) chargeFleet(p *solver.Problem) bool {
	for t, count := range pr.inUnits.Fleet {
		c := &p.Containers[t]
		pr.ideal.add(costKey, int64(count), model.CostOf(c))
		open := slices.Index(c.Size, solver.Open)
		if open < 0 || count == 0 {
			pr.ideal.add(volumeKey, int64(count), c.Size...)
			continue
		}
		if model.CostOf(c) == 0 && p.Gap > 0 && c.Count != count {
			return false // more containers cost nothing, and each saves a gap
		}
		size := slices.Clone(c.Size)
		size[open] = pr.Length
		pr.ideal.add(volumeKey, 1, size...)
		pr.ideal.add(lengthKey, 1, pr.Length)
	}
	return true
}

// leastLeftOut bounds the volume left out of closed containers that are too few.
func (pr *proof) leastLeftOut(m *model.Problem) *big.Int {
	beyond := zeroRank() // the items' volume less the containers'
	for _, item := range m.Source.Items {
		beyond.add(leftOutKey, int64(item.Count), item.Size...)
	}
	for _, c := range m.Containers {
		size := make(solver.Vector, m.D)
		for d := range size {
			size[d] = solver.Decimal(c.Size[d]) * m.Unit
		}
		beyond.add(leftOutKey, -int64(c.Stock), size...)
	}
	least := beyond[leftOutKey]
	if pr.inUnits.Left > 0 {
		smallest := smallestVolume(m)
		smallest.Mul(smallest, big.NewInt(int64(pr.inUnits.Left))).Add(smallest, pr.ideal[leftOutKey])
		least = slices.MaxFunc([]*big.Int{least, smallest}, (*big.Int).Cmp)
	}
	return least
}

// smallestVolume is that of the smallest item that fits a container.
func smallestVolume(m *model.Problem) (smallest *big.Int) {
	for _, kind := range slices.Backward(m.Kinds) {
		if kind.Volume > m.Kinds[len(m.Kinds)-1].Volume*1.001 {
			break
		}
		r := zeroRank()
		if r.add(volumeKey, 1, m.Source.Items[kind.Items[0]].Size...); smallest == nil || r[volumeKey].Cmp(smallest) < 0 {
			smallest = r[volumeKey]
		}
	}
	return smallest
}

// reachedBy says whether no packing can rank above r, density aside.
func (pr *proof) reachedBy(r rank) bool {
	if pr.unavoidable != nil {
		return r[leftOutKey].Cmp(pr.unavoidable) == 0
	}
	return pr.idealKnown && r.compareGoals(pr.ideal) == 0
}
