// Package quick packs any problem in about n log n steps. It gives each empty box
// the item that suits it best, and cuts the rest of the box into disjoint boxes.
//
// A side of a box is tight if it has room for about one item, and otherwise
// loose. An item suits a box by how well it fills the tight sides, so a large
// container gets walls of items of like depth, made of towers of like width.
package quick

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/work"
)

const (
	// patience is the number of nodes of the index that are searched for a better item.
	patience = 60
	// A tower narrows at an item that takes less than this share of its width.
	leastCarrier = 0.7
)

// A style holds the free choices of a pass.
type style struct {
	// tight is the logarithm of the longest tight side, over the longest side of an item.
	tight float32
	// Each loose side counts so many times less than the one before.
	fading float32
	axes   []int // the order in which sides are cut
}

func plain(p *model.Problem) style {
	s := style{tight: 0.25, fading: 0.015}
	for d := range p.D {
		s.axes = append(s.axes, d)
	}
	return s
}

// A packer is one pass over some items.
type packer struct {
	*index
	style
	meter      *work.Meter
	late       <-chan struct{} // closed when it is time to hurry
	meanVolume float64         // of the items
	boxes      queue
}

func newPacker(p *model.Problem, left []int, style style, meter *work.Meter) *packer {
	k := &packer{index: newIndex(p, left), style: style, meter: meter}
	copies := 0
	for kind, count := range left {
		k.meanVolume, copies = k.meanVolume+float64(count)*p.Kinds[kind].Volume, copies+count
	}
	k.meanVolume /= float64(copies)
	return k
}

// First returns a packing in the style that does best on most problems. Once ctx
// has ended it takes less care, but still places all that it can.
func First(ctx context.Context, p *model.Problem) *model.Packing {
	k := newPacker(p, p.Counts(), plain(p), new(work.Meter))
	k.late = ctx.Done()
	return p.NewPacking(k.pack())
}

// Another returns the loads of a packing in a random style. They hold only some
// of the items if the meter stops.
func Another(p *model.Problem, rng *rand.Rand, meter *work.Meter) []*model.Load {
	random := style{tight: 0.6 * rng.Float32(), fading: float32(math.Exp(-2 - 4*rng.Float64())), axes: rng.Perm(p.D)}
	return newPacker(p, p.Counts(), random, meter).pack()
}

func (k *packer) pack() []*model.Load {
	p := k.p
	var loads []*model.Load
	var items []model.Placed
	for _, t := range byPrice(p) {
		c := &p.Containers[t]
		for range c.Stock {
			if items = k.fill(items[:0], box{size: c.Size}, c.Open, c.MaxWeight); len(items) == 0 {
				break
			}
			loads = append(loads, p.Drop(t, slices.Clone(items), k.meter))
		}
	}
	return loads
}

// Extend adds to a load, beyond its end on the open axis, as many of the given
// copies of each kind as it can, and lowers their counts. The open axis must not
// be the one along which items need support.
func Extend(p *model.Problem, l *model.Load, left []int, meter *work.Meter) *model.Load {
	c := &p.Containers[l.Container]
	rest := box{size: c.Size}
	rest.at[c.Open] = l.Extent[c.Open]
	rest.size[c.Open] -= l.Extent[c.Open]
	k := newPacker(p, left, plain(p), meter)
	return p.NewLoad(l.Container, k.fill(slices.Clone(l.Items), rest, c.Open, c.MaxWeight-l.Weight))
}

// byPrice orders the container types by the cost of their room, and then from
// the largest.
func byPrice(p *model.Problem) []int {
	types := make([]int, len(p.Containers))
	for t := range types {
		types[t] = t
	}
	slices.SortStableFunc(types, func(a, b int) int {
		first, second := &p.Containers[a], &p.Containers[b]
		roomA, roomB := p.Volume(&first.Size), p.Volume(&second.Size)
		return cmp.Or(cmp.Compare(first.Cost*roomB, second.Cost*roomA), cmp.Compare(roomB, roomA))
	})
	return types
}

// fill appends items for a box.
func (k *packer) fill(items []model.Placed, whole box, open int, weight int64) []model.Placed {
	axes := k.cutOrder(open)
	k.boxes.reset(axes[0])
	if open >= 0 {
		k.boxes.reset(open)
	}
	for k.boxes.add(whole); k.boxes.Len() > 0 && !k.meter.Stopped(); {
		b := k.boxes.take()
		loose := k.ask(&b, weight, axes)
		if b.at == whole.at {
			k.persistence = math.MaxInt32
		}
		if shape := k.find(); shape >= 0 {
			kind := k.p.Shapes[shape].Kind
			k.take(kind)
			weight -= k.p.Kinds[kind].Weight
			items = append(items, model.Placed{Shape: shape, At: b.at})
			k.cut(b, &k.p.Shapes[shape].Size, axes, loose)
		}
		k.meter.Spend(200 + k.work)
		k.work = 0
	}
	return items
}

// cutOrder starts with the open axis. Where items need support the last axis
// stays last, so that the box above an item is no wider than the item.
func (k *packer) cutOrder(open int) []int {
	place := func(d int) int {
		switch {
		case d == k.p.D-1 && k.p.Support > 0:
			return 1
		case d == open:
			return -1
		default:
			return 0
		}
	}
	return slices.SortedStableFunc(slices.Values(k.axes), func(a, b int) int { return place(a) - place(b) })
}

// ask sets up the query for a box, and returns a bit for each loose side. The
// larger the box, the longer the search goes on before it leaves the box empty.
func (k *packer) ask(b *box, weight int64, axes []int) (loose uint) {
	k.query = query{
		size: b.size, weight: weight, room: k.keyOf(&b.size, weight),
		patience: patience, persistence: int(min(20*k.p.Volume(&b.size)/k.meanVolume, math.MaxInt32)),
	}
	select {
	case <-k.late:
		k.patience, k.persistence = 0, patience/3+k.persistence/4
	default:
	}
	_, longest := k.boundsOf(1)
	power := float32(1)
	for _, d := range axes {
		if k.powers[d] = 1; k.room[d] > longest[d]+k.tight {
			power *= k.fading
			k.powers[d], loose = power, loose|1<<d
		}
	}
	return loose
}

// cut queues what an item leaves of a box. It cuts the loose sides first, so
// that walls and towers keep their width.
func (k *packer) cut(b box, item *model.Point, axes []int, loose uint) {
	if k.p.Support > 0 {
		if k.stack(b, item, loose) {
			return
		}
		loose &^= 1 << (k.p.D - 1)
	}
	shortest, _ := k.boundsOf(1)
	for _, chosen := range [...]uint{loose, ^loose} {
		for _, d := range axes {
			if chosen>>d&1 == 0 {
				continue
			}
			rest := b
			rest.at[d] += item[d]
			if rest.size[d] -= item[d]; rest.size[d] > 0 && logarithm(rest.size[d]) >= shortest[d] {
				k.boxes.add(rest)
			}
			b.size[d] = item[d]
		}
	}
}

// stack queues only the box above an item, and says whether it has done so. A
// tower keeps its width as long as each item is wide enough to carry the next.
func (k *packer) stack(b box, item *model.Point, loose uint) bool {
	up, share := k.p.D-1, 1.0
	for d := range up {
		share *= float64(item[d]-k.p.Gap[d]) / float64(b.size[d]-k.p.Gap[d])
	}
	carries := share > max(k.p.Support.Float(), leastCarrier)*(1+1e-9)
	if !b.overhangs && (!carries || loose != 1<<up) {
		return false
	}
	if b.overhangs = carries; !carries {
		copy(b.size[:up], item[:up])
	}
	b.at[up] += item[up]
	if b.size[up] -= item[up]; b.size[up] > 0 {
		k.boxes.add(b)
	}
	return true
}
