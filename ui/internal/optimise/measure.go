package optimise

import (
	"slices"

	"orthopack/solver"
)

// A measure is something to plot of a packing.
type measure int

const (
	byDensity measure = iota
	byPacked          // the share of the items' volume that is placed
	byContainers
	byLength // along open axes
	measures
)

type score [measures]float64

func scoreOf(r *solver.Result) score {
	return score{byDensity: r.Density, byPacked: packed(r), byContainers: float64(len(r.Containers)), byLength: length(r).Float()}
}

// packed is the share of the items' volume that is placed.
func packed(r *solver.Result) float64 {
	if len(r.Unplaced) == 0 {
		return 1
	}
	volume := func(item int) float64 {
		v := 1.0
		for _, side := range r.Problem.Items[item].Size {
			v *= side.Float()
		}
		return v
	}
	var all, out float64
	for i, item := range r.Problem.Items {
		all += volume(i) * float64(item.Count)
	}
	for _, u := range r.Unplaced {
		out += volume(u.Item) * float64(u.Count)
	}
	return 1 - out/all
}

// length is what a packing takes of its containers' open axes in all.
func length(r *solver.Result) solver.Decimal {
	ends := make([]solver.Decimal, len(r.Containers))
	for _, p := range r.Placements {
		if open := slices.Index(r.Problem.Containers[r.Containers[p.Container].Type].Size, solver.Open); open >= 0 {
			ends[p.Container] = max(ends[p.Container], p.Position[open]+p.Size[open])
		}
	}
	var total solver.Decimal
	for _, end := range ends {
		total = min(total+end, solver.Open)
	}
	return total
}
