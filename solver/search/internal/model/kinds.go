package model

import (
	"cmp"
	"encoding/binary"
	"math/rand/v2"
	"slices"
)

// addKinds merges equal items and drops those that fit nowhere. The kinds end
// up in order of falling volume.
func (p *Problem) addKinds() {
	weighed := p.Weighed()
	items := p.Source.Items
	limit := p.orientationLimit()
	known := make(map[string]int, len(items))
	p.Kinds = make([]Kind, 0, len(items))
	p.Shapes = make([]Shape, 0, len(items)*limit)
	rng := rand.New(rand.NewPCG(1, 1))
	var key []byte
	var sizes []Point
	for _, entry := range p.byVolume() {
		item := &items[entry.item]
		kind := Kind{Volume: entry.volume, First: len(p.Shapes)}
		if weighed {
			kind.Weight = int64(item.Weight)
		}
		sizes, kind.Partial = p.orientations(sizes[:0], item, limit, rng)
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
