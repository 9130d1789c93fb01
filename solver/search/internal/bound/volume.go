package bound

import (
	"math"
	"math/rand/v2"
	"slices"

	"orthopack/solver/search/internal/model"
)

// Limits on the search for good scales.
const (
	maxScales   = 200     // on one axis
	maxShares   = 300_000 // in all tables
	maxProducts = 3_000_000
)

// A gauge looks for the scales, one on each axis, that give items the most volume.
type gauge struct {
	counts []float64 // of each kind
	ends   []int     // of each kind's shapes
	// shares[d][f][s] is the share of shape s on axis d under scale f.
	shares   [][][]float64
	others   []float64
	products int
}

// scaledVolume is a bound on the number of containers of a size that the items
// need, in a fraction. With an open axis it is a bound on the length instead.
func scaledVolume(p *model.Problem, size *model.Point, open int) float64 {
	g := &gauge{}
	lengths := make([][]int64, p.D)
	for k := range p.Kinds {
		for _, shape := range boundingShapes(p, k) {
			for d := range p.D {
				lengths[d] = append(lengths[d], shape.Size[d])
			}
		}
		g.counts, g.ends = append(g.counts, float64(p.Kinds[k].Count)), append(g.ends, len(lengths[0]))
	}
	for d := range p.D {
		if d == open {
			g.addAxis(lengths[d], []scale{func(length int64) float64 { return float64(length) }})
		} else {
			g.addAxis(lengths[d], scales(lengths[d], size[d], min(maxScales, maxShares/p.D/len(lengths[d]))))
		}
	}
	plain := itemVolume(p) / p.Volume(size)
	if open >= 0 {
		plain *= float64(size[open])
	}
	return max(plain, g.most())
}

// scaledWeight is a bound on the number of containers of a weight limit.
func scaledWeight(p *model.Problem, limit int64) float64 {
	g := &gauge{}
	var weights []int64
	for k := range p.Kinds {
		weights = append(weights, p.Kinds[k].Weight)
		g.counts, g.ends = append(g.counts, float64(p.Kinds[k].Count)), append(g.ends, k+1)
	}
	g.addAxis(weights, scales(weights, limit, min(maxScales, maxShares/len(weights))))
	return g.most()
}

// boundingShapes lists shapes of which every orientation of a kind contains one.
func boundingShapes(p *model.Problem, kind int) []model.Shape {
	shapes := p.ShapesOf(kind)
	if !p.Kinds[kind].Partial {
		return shapes
	}
	var cube model.Shape
	shortest := int64(slices.Min(p.Source.Items[p.Kinds[kind].Items[0]].Size) / p.Unit)
	for d := range p.D {
		cube.Size[d] = shortest + p.Gap[d]
	}
	return []model.Shape{cube}
}

// itemVolume is the least volume that all items take with their gaps.
func itemVolume(p *model.Problem) (total float64) {
	for k := range p.Kinds {
		volume := math.Inf(1)
		for _, shape := range boundingShapes(p, k) {
			volume = min(volume, p.Volume(&shape.Size))
		}
		total += float64(p.Kinds[k].Count) * max(volume, p.Kinds[k].Volume)
	}
	return total
}

func (g *gauge) addAxis(lengths []int64, scales []scale) {
	table := make([][]float64, len(scales))
	for f, scale := range scales {
		table[f] = make([]float64, len(lengths))
		for s, length := range lengths {
			table[f][s] = scale(length)
		}
	}
	g.shares = append(g.shares, table)
}

// most climbs, one axis at a time, from the identity and then from random scales.
func (g *gauge) most() (most float64) {
	rng := rand.New(rand.NewPCG(1, 1))
	chosen, combinations := make([]int, len(g.shares)), 1
	for _, table := range g.shares[1:] {
		combinations = min(combinations*len(table), maxProducts)
	}
	for start := 0; start < combinations && g.products < maxProducts; start++ {
		for d, rest := 1, start; d < len(chosen); d++ {
			if chosen[d], rest = rest%len(g.shares[d]), rest/len(g.shares[d]); len(chosen) > 2 && start > 0 {
				chosen[d] = rng.IntN(min(len(g.shares[d]), 1+start))
			}
		}
		volume := g.tune(chosen, 0)
		// In two dimensions the starts go through all pairs, so climbing adds nothing.
		for d, idle := 1, 1; (len(chosen) > 2 || start == 0) && idle < len(chosen) && g.products < maxProducts; d, idle = d+1, idle+1 {
			if next := g.tune(chosen, d%len(chosen)); next > volume*(1+margin) {
				volume, idle = next, 0
			}
		}
		most = max(most, volume)
	}
	return most
}

// tune chooses the best scale for one axis, and returns the volume with it.
func (g *gauge) tune(chosen []int, axis int) (most float64) {
	g.others = slices.Grow(g.others[:0], len(g.shares[0][0]))[:len(g.shares[0][0])]
	for s := range g.others {
		g.others[s] = 1
		for d, f := range chosen {
			if d != axis {
				g.others[s] *= g.shares[d][f][s]
			}
		}
	}
	for f, shares := range g.shares[axis] {
		volume, s := 0.0, 0
		for k, end := range g.ends {
			least := shares[s] * g.others[s]
			for s++; s < end; s++ {
				least = min(least, shares[s]*g.others[s])
			}
			volume += g.counts[k] * least
		}
		if volume > most {
			most, chosen[axis] = volume, f
		}
	}
	g.products += len(g.others) * (len(chosen) + len(g.shares[axis]))
	return most
}
