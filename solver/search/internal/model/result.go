package model

import (
	"cmp"
	"slices"

	"orthopack/solver"
)

// Result states a packing in the terms of the source problem: containers by
// type and the fullest first, items in an order in which they can be loaded.
func (p *Problem) Result(packing *Packing) *solver.Result {
	loads := slices.Clone(packing.Loads)
	slices.SortStableFunc(loads, func(a, b *Load) int {
		return cmp.Or(a.Container-b.Container, cmp.Compare(b.Volume, a.Volume))
	})
	types := make([]int, len(loads))
	placements := make([]solver.Placement, 0, p.Copies)
	numbers := make(solver.Vector, 2*p.D*p.Copies)
	nextItem := p.itemDealer()
	for c, l := range loads {
		types[c] = l.Container
		for _, item := range p.loadingOrder(l) {
			position, size := numbers[:p.D:p.D], numbers[p.D:2*p.D:2*p.D]
			numbers = numbers[2*p.D:]
			for d := range p.D {
				position[d] = solver.Decimal(item.At[d]) * p.Unit
				size[d] = solver.Decimal(p.Shapes[item.Shape].Size[d]-p.Gap[d]) * p.Unit
			}
			placements = append(placements, solver.Placement{Item: nextItem(p.KindOf(item)), Container: c, Position: position, Size: size})
		}
	}
	return solver.NewResult(p.Source, types, placements)
}

// itemDealer returns a function that names a source item for each next copy of a kind.
func (p *Problem) itemDealer() func(kind int) int {
	cursors := make([]struct{ item, copies int }, len(p.Kinds))
	return func(kind int) int {
		cursor := &cursors[kind]
		item := p.Kinds[kind].Items[cursor.item]
		if cursor.copies++; cursor.copies == p.Source.Items[item].Count {
			cursor.item, cursor.copies = cursor.item+1, 0
		}
		return item
	}
}

// LoadsOf restates the decoder's packing of a small problem. It gives nil if that
// has an orientation, or uses a part of a container, that the problem has left out.
func (p *Problem) LoadsOf(r *solver.Result) []*Load {
	items := make([][]Placed, len(r.Containers))
	for _, placement := range r.Placements {
		kind := slices.IndexFunc(p.Kinds, func(k Kind) bool { return slices.Contains(k.Items, placement.Item) })
		shape := slices.Index(p.ShapesOf(kind), Shape{kind, p.scale(placement.Size)})
		if shape < 0 {
			return nil
		}
		item := Placed{Shape: p.Kinds[kind].First + shape}
		for d, x := range placement.Position {
			item.At[d] = int64(x / p.Unit)
		}
		items[placement.Container] = append(items[placement.Container], item)
	}
	loads := make([]*Load, len(items))
	for i, used := range r.Containers {
		if loads[i] = p.NewLoad(used.Type, items[i]); !p.Fits(&loads[i].Extent, &p.Containers[used.Type].Size) {
			return nil
		}
	}
	return loads
}
