package model

import (
	"cmp"
	"encoding/binary"
	"slices"

	"orthopack/solver"
)

// orientationLimit is the most orientations of an item that are listed. In up to
// five dimensions a problem of usual size has them all.
func (p *Problem) orientationLimit() int {
	items := max(1, len(p.Source.Items))
	switch {
	case p.D <= 2:
		return p.D
	case p.D == 3:
		return max(1, min(6, 120_000/items))
	default:
		return max(1, min(120, 15_000/items))
	}
}

// addKinds merges equal items and drops those that fit nowhere. The kinds end
// up in order of falling volume.
func (p *Problem) addKinds() {
	weighed := p.Weighed()
	items := p.Source.Items
	limit := p.orientationLimit()
	known := make(map[string]int, len(items))
	p.Kinds = make([]Kind, 0, len(items))
	p.Shapes = make([]Shape, 0, len(items)*limit)
	var key []byte
	var sizes []Point
	for _, entry := range p.byVolume() {
		item := &items[entry.item]
		kind := Kind{Volume: entry.volume, First: len(p.Shapes)}
		if weighed {
			kind.Weight = int64(item.Weight)
		}
		sizes, kind.Partial = p.orientations(sizes[:0], item, limit)
		if len(sizes) == 0 {
			continue
		}
		key = p.fingerprint(key[:0], &kind, sizes, entry.item)
		k, seen := known[string(key)]
		if !seen {
			k, known[string(key)] = len(p.Kinds), len(p.Kinds)
			for _, size := range sizes {
				p.Shapes = append(p.Shapes, Shape{k, size})
			}
			kind.End = len(p.Shapes)
			p.Kinds = append(p.Kinds, kind)
		}
		p.Kinds[k].Items = append(p.Kinds[k].Items, entry.item)
		p.Kinds[k].Count += item.Count
		p.Copies += item.Count
	}
}

type measuredItem struct {
	item   int
	volume float64
}

func (p *Problem) byVolume() []measuredItem {
	order := make([]measuredItem, len(p.Source.Items))
	for i := range order {
		order[i] = measuredItem{i, 1}
		for _, side := range p.Source.Items[i].Size {
			order[i].volume *= float64(side / p.Unit)
		}
	}
	slices.SortFunc(order, func(a, b measuredItem) int {
		return cmp.Or(cmp.Compare(b.volume, a.volume), a.item-b.item)
	})
	return order
}

// fingerprint is the same for items that can take each other's place.
func (p *Problem) fingerprint(key []byte, kind *Kind, sizes []Point, item int) []byte {
	if kind.Partial {
		return binary.AppendVarint(key, -1-int64(item))
	}
	key = binary.AppendVarint(key, kind.Weight)
	for i := range sizes {
		for _, side := range sizes[i][:p.D] {
			key = binary.AppendVarint(key, side)
		}
	}
	return key
}

// orientations appends the sizes in which an item fits some container. Of an
// item with more orientations than the limit it takes the first ones and, so
// that the item is never lost, one that suits each container.
func (p *Problem) orientations(sizes []Point, item *solver.Item, limit int) (_ []Point, partial bool) {
	add := func(turned solver.Vector) {
		size := p.scale(turned)
		for i := range p.Containers {
			if c := &p.Containers[i]; int64(item.Weight) <= c.MaxWeight && p.Fits(&size, &c.Size) {
				sizes = append(sizes, size)
				return
			}
		}
	}
	seen := 0
	for axes := range item.Orientations() {
		if seen++; seen > limit && item.Rotation != solver.RotateListed {
			partial = true
			break
		}
		add(axes.Turn(item.Size))
	}
	if partial {
		for i := range p.Source.Containers {
			add(matched(item, p.Source.Containers[i].Size))
		}
	}
	slices.SortFunc(sizes, func(a, b Point) int { return slices.Compare(b[:p.D], a[:p.D]) })
	return slices.Compact(sizes), partial
}

// matched turns an item that may turn freely or stay upright so that its
// shortest side lies along the room's shortest, and so on. If any orientation
// fits the room, this one does.
func matched(item *solver.Item, room solver.Vector) solver.Vector {
	free := len(item.Size)
	if item.Rotation == solver.RotateUpright {
		free--
	}
	axes := make([]int, free)
	for d := range axes {
		axes[d] = d
	}
	slices.SortStableFunc(axes, func(a, b int) int { return cmp.Compare(room[a], room[b]) })
	turned := slices.Clone(item.Size)
	for rank, side := range slices.Sorted(slices.Values(item.Size[:free])) {
		turned[axes[rank]] = side
	}
	return turned
}
