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
	s := score{byDensity: r.Density, byPacked: 1, byContainers: float64(len(r.Containers)), byLength: length(r).Float()}
	if out > 0 {
		s[byPacked] -= out / all
	}
	return s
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
