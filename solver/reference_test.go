package solver_test

import (
	"cmp"
	"math/big"
	"slices"

	"orthopack/solver"
)

// The reference is the decoder by brute force, from the definitions alone. It
// works in the problem's own axes and sizes, and shares nothing with the models.

type reference struct {
	*solver.Problem
	model solver.Model
	order solver.Axes
}

type referenceBin struct {
	slot  solver.Slot
	walls solver.Vector
	items []solver.Box
	load  solver.Decimal
	nodes []solver.Box // position and virtual object
}

func (r *reference) gap(d int) solver.Decimal {
	if r.Support > 0 && d == r.Dimensions()-1 {
		return 0
	}
	return r.Gap
}

func (r *reference) priority(a, b solver.Vector) int {
	for _, axis := range r.order {
		if order := cmp.Compare(a[axis-1], b[axis-1]); order != 0 {
			return order
		}
	}
	return 0
}

func end(b solver.Box, d int) solver.Decimal {
	if b.Size[d] == solver.Open {
		return solver.Open
	}
	return b.Position[d] + b.Size[d]
}

func (r *reference) collide(a, b solver.Box) bool {
	for d := range a.Size {
		if end(a, d)+r.gap(d) <= b.Position[d] || end(b, d)+r.gap(d) <= a.Position[d] {
			return false
		}
	}
	return true
}

func (r *reference) empty(b *referenceBin, box solver.Box) bool {
	for d, wall := range b.walls {
		if box.Size[d] <= 0 || end(box, d) > wall {
			return false
		}
	}
	return !slices.ContainsFunc(b.items, func(item solver.Box) bool { return r.collide(item, box) })
}

func (r *reference) supported(b *referenceBin, box solver.Box) bool {
	up := r.Dimensions() - 1
	if r.Support == 0 || box.Position[up] == 0 {
		return true
	}
	area := func(other solver.Box, factor solver.Decimal) *big.Int {
		a := big.NewInt(int64(factor))
		for d := range up {
			a.Mul(a, big.NewInt(int64(max(0, min(end(box, d), end(other, d))-max(box.Position[d], other.Position[d])))))
		}
		return a
	}
	resting := new(big.Int)
	for _, item := range b.items {
		if end(item, up) == box.Position[up] {
			resting.Add(resting, area(item, solver.One))
		}
	}
	return resting.Cmp(area(box, r.Support)) >= 0
}

// product lists every vector with one of the choices on each axis.
func product(choices []solver.Vector) []solver.Vector {
	all := []solver.Vector{nil}
	for _, values := range choices {
		var longer []solver.Vector
		for _, value := range slices.Compact(slices.Sorted(slices.Values(values))) {
			for _, v := range all {
				longer = append(longer, append(slices.Clip(v), value))
			}
		}
		all = longer
	}
	return all
}

// anchored lists the empty boxes at a position that end at a wall or an item on every axis.
func (r *reference) anchored(b *referenceBin, position solver.Vector) (boxes []solver.Box) {
	choices := make([]solver.Vector, len(position))
	for d, wall := range b.walls {
		if wall != solver.Open {
			wall -= position[d]
		}
		choices[d] = solver.Vector{wall}
		for _, item := range b.items {
			if side := item.Position[d] - r.gap(d) - position[d]; side > 0 {
				choices[d] = append(choices[d], side)
			}
		}
	}
	for _, size := range product(choices) {
		if box := (solver.Box{Position: position, Size: size}); r.empty(b, box) {
			boxes = append(boxes, box)
		}
	}
	return boxes
}

// maximal drops the boxes that lie inside another.
func maximal(boxes []solver.Box) (kept []solver.Box) {
	for i, box := range boxes {
		swallowed := false
		for k, other := range boxes {
			swallowed = swallowed || k != i && contains(other, box)
		}
		if !swallowed {
			kept = append(kept, box)
		}
	}
	return kept
}

func contains(outer, inner solver.Box) bool {
	for d := range outer.Size {
		if outer.Position[d] > inner.Position[d] || end(outer, d) < end(inner, d) {
			return false
		}
	}
	return true
}

func byVolume(a, b solver.Box) int {
	measure := func(box solver.Box) (endless int, volume *big.Int) {
		volume = big.NewInt(1)
		for _, side := range box.Size {
			if side == solver.Open {
				endless = 1
			} else {
				volume.Mul(volume, big.NewInt(int64(side)))
			}
		}
		return endless, volume
	}
	endlessA, volumeA := measure(a)
	endlessB, volumeB := measure(b)
	return cmp.Or(endlessA-endlessB, volumeA.Cmp(volumeB), slices.Compare(a.Size, b.Size))
}

// grid lists the positions that start at a wall or behind an item on every axis.
func (r *reference) grid(b *referenceBin) []solver.Vector {
	choices := make([]solver.Vector, len(b.walls))
	for d := range choices {
		choices[d] = solver.Vector{0}
		for _, item := range b.items {
			choices[d] = append(choices[d], end(item, d)+r.gap(d))
		}
	}
	return slices.SortedFunc(slices.Values(product(choices)), r.priority)
}

// cornered tells whether a position is the corner of a maximal empty box around
// the item. For blocks that box is as long as the item, and starts with a block.
func (r *reference) cornered(b *referenceBin, item solver.Box) bool {
	first := r.order[0] - 1
	for _, box := range r.anchored(b, item.Position) {
		if !contains(box, item) {
			continue
		}
		if r.model == solver.Block {
			box.Size[first] = item.Size[first]
		}
		stuck := true
		for d := range box.Size {
			if box.Position[d] > 0 && (r.model != solver.Block || d != first) {
				grown := solver.Box{Position: slices.Clone(box.Position), Size: slices.Clone(box.Size)}
				grown.Position[d]--
				grown.Size[d] = min(grown.Size[d]+1, solver.Open)
				stuck = stuck && !r.empty(b, grown)
			}
		}
		if stuck {
			return true
		}
	}
	return false
}

// find gives the first position that the model offers for the size, or nil.
func (r *reference) find(b *referenceBin, size solver.Vector) solver.Vector {
	if r.model == solver.Block || r.model == solver.Spaces {
		for _, position := range r.grid(b) {
			item := solver.Box{Position: position, Size: size}
			if r.empty(b, item) && r.supported(b, item) && (r.Support == 0 || r.cornered(b, item)) {
				return position
			}
		}
		return nil
	}
	for _, node := range b.nodes {
		item := solver.Box{Position: node.Position, Size: size}
		if (r.model != solver.Virtual || contains(node, item)) && r.empty(b, item) && r.supported(b, item) {
			return node.Position
		}
	}
	return nil
}

func (r *reference) place(b *referenceBin, item solver.Box) {
	b.items = append(b.items, item)
	var nodes []solver.Box
	for _, node := range b.nodes {
		if retreats := r.retreats(node, item); len(retreats) > 0 {
			nodes = append(nodes, slices.MaxFunc(retreats, byVolume))
		}
	}
	corners := make([]solver.Vector, len(item.Size))
	for d := range corners {
		corners[d] = solver.Vector{item.Position[d], end(item, d) + r.gap(d)}
	}
	for _, corner := range product(corners) {
		node := solver.Box{Position: corner, Size: slices.Repeat(solver.Vector{1}, len(corner))}
		if !r.empty(b, node) || slices.ContainsFunc(nodes, func(n solver.Box) bool { return slices.Equal(n.Position, corner) }) {
			continue
		}
		if r.model == solver.Virtual {
			node = slices.MaxFunc(r.anchored(b, corner), byVolume)
		}
		nodes = append(nodes, node)
	}
	slices.SortFunc(nodes, func(a, b solver.Box) int { return r.priority(a.Position, b.Position) })
	b.nodes = nodes
}

func (r *reference) retreats(object, item solver.Box) (retreats []solver.Box) {
	if !r.collide(object, item) {
		return []solver.Box{object}
	}
	for d := range item.Size {
		size := slices.Clone(object.Size)
		if size[d] = item.Position[d] - r.gap(d) - object.Position[d]; size[d] > 0 {
			retreats = append(retreats, solver.Box{Position: object.Position, Size: size})
		}
	}
	return retreats
}

func (r *reference) newBin(slot solver.Slot) *referenceBin {
	walls := r.Containers[slot.Type].Size
	return &referenceBin{slot: slot, walls: walls, nodes: []solver.Box{{Position: make(solver.Vector, len(walls)), Size: walls}}}
}

// A landing is where an item went.
type landing struct {
	item     int
	slot     solver.Slot
	position string
}

func (r *reference) decode() (landings []landing, bins [][]*referenceBin) {
	bins = make([][]*referenceBin, len(r.Containers))
	for _, e := range r.PlacementString() {
		it := r.Items[e.Item]
		size := e.Axes.Turn(it.Size)
	search:
		for t, c := range r.Containers {
			copies := slices.Clip(bins[t])
			if c.Count == 0 || len(copies) < c.Count {
				copies = append(copies, r.newBin(solver.Slot{Type: t, Copy: len(copies)}))
			}
			for _, b := range copies {
				position := r.find(b, size)
				if position == nil || c.MaxWeight > 0 && b.load+it.Weight > c.MaxWeight {
					continue
				}
				if len(b.items) == 0 {
					bins[t] = copies
				}
				r.place(b, solver.Box{Position: position, Size: size})
				b.load = min(b.load+it.Weight, solver.MaxSide)
				landings = append(landings, landing{e.Item, b.slot, position.Join(" ")})
				break search
			}
		}
	}
	return landings, bins
}

func landingsOf(r *solver.Result) (landings []landing) {
	for _, p := range r.Placements {
		landings = append(landings, landing{p.Item, slotOf(r, p.Container), p.Position.Join(" ")})
	}
	return landings
}

func slotOf(r *solver.Result, container int) solver.Slot {
	t := r.Containers[container].Type
	return solver.Slot{Type: t, Copy: container - slices.IndexFunc(r.Containers, func(u solver.Used) bool { return u.Type == t })}
}
