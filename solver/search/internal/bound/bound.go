// Package bound proves what no packing of a problem can beat. The proofs leave
// support aside, which can only make packing harder.
package bound

import (
	"math"
	"slices"

	"orthopack/solver/search/internal/model"
)

// margin is far above the relative error of any sum here. Each bound gives that
// much away before it is rounded.
const margin = 1e-9

func roundUp(x float64) int64 { return int64(math.Ceil(min(x, 1<<62) * (1 - margin))) }

// Bounds hold for any packing of all of a model's items.
type Bounds struct {
	Containers int
	// Length is the least total length, in units, along the open axis of a
	// packing into that many containers. It is 0 unless all share an open axis.
	Length int64
	// Fleet is a number of containers of each type. No packing costs less than
	// they do or, at the same cost, has less volume. It is nil if none is known.
	Fleet []int
	// Left is, if there is one container in all and that is too few, a number of
	// copies of the last kind: no packing leaves out less volume than theirs.
	Left int
}

// Prove finds the bounds of a problem.
func Prove(p *model.Problem) Bounds {
	if p.Copies == 0 {
		return Bounds{Fleet: make([]int, len(p.Containers))}
	}
	hull, heaviest := p.Hull(), int64(0)
	for i := range p.Containers {
		heaviest = max(heaviest, p.Containers[i].MaxWeight)
	}
	need := 1.0
	if heaviest != model.NoLimit {
		need = max(need, scaledWeight(p, heaviest))
	}
	if !p.HasOpen() {
		need = max(need, scaledVolume(p, &hull, -1), float64(loners(p, &hull, heaviest)))
	}
	b := Bounds{Containers: int(roundUp(need))}
	b.Fleet = cheapestFleet(p, b.Containers)
	if open := p.Containers[0].Open; open >= 0 && !slices.ContainsFunc(p.Containers, func(c model.Container) bool { return c.Open != open }) {
		b.Length = length(p, &hull, open, b.Containers)
	}
	if p.Stock() == 1 && b.Containers > 1 {
		b.Left = 1
		if len(p.Kinds) == 1 {
			b.Left = int(roundUp(float64(p.Copies) - float64(p.Copies)/need*(1+margin)))
		}
	}
	return b
}

// length bounds the total length of so many open containers.
func length(p *model.Problem, hull *model.Point, open, containers int) int64 {
	var longest int64
	for k := range p.Kinds {
		shortest := int64(math.MaxInt64)
		for _, shape := range boundingShapes(p, k) {
			shortest = min(shortest, shape.Size[open])
		}
		longest = max(longest, shortest)
	}
	gap := p.Gap[open]
	return max(longest-gap, roundUp(scaledVolume(p, hull, open)*(1-margin)-float64(containers)*float64(gap)))
}

// maxCompared is the most shapes, from the largest, that are compared in pairs.
const maxCompared = 600

// loners is the size of a set of items of which no two can share a container.
func loners(p *model.Problem, hull *model.Point, maxWeight int64) int {
	clash := func(a, b int) bool {
		return p.Kinds[a].Weight+p.Kinds[b].Weight > maxWeight || !sideBySide(p, a, b, hull)
	}
	var set []int
	count := 0
	for k := 0; k < len(p.Kinds) && p.Kinds[k].End <= maxCompared; k++ {
		if slices.ContainsFunc(set, func(other int) bool { return !clash(k, other) }) {
			continue
		}
		set, count = append(set, k), count+1
		if clash(k, k) {
			count += p.Kinds[k].Count - 1
		}
	}
	return count
}

// sideBySide says whether items of two kinds fit a size together.
func sideBySide(p *model.Problem, a, b int, size *model.Point) bool {
	others := boundingShapes(p, b)
	for _, first := range boundingShapes(p, a) {
		for i := range others {
			for d := range p.D {
				if first.Size[d]+others[i].Size[d] <= size[d] {
					return true
				}
			}
		}
	}
	return false
}
