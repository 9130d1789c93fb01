package solver

import (
	"context"
	"maps"
	"slices"
)

// offersAll tells whether the model offers every place that the maximal empty
// boxes do. Blocks do, unless support narrows the choice.
func (f *frame[P]) offersAll() bool {
	return f.options.Model == Spaces || f.options.Model == Block && f.problem.Support == 0
}

// missed gives a place for an entry that stays out, which the model did not offer, or nil.
func (t *timeline[P]) missed(index int) *Placement {
	if _, known := t.misses[index]; !known && !t.offersAll() {
		_ = t.findMisses(context.Background(), []int{index}) // it fails only when cancelled
	}
	return t.misses[index]
}

// foreseeMisses finds all misses in one pass, where that is cheap, so that no jump has to.
func (t *timeline[P]) foreseeMisses(ctx context.Context) error {
	if len(t.reasons) == 0 || t.offersAll() || len(t.axis) > fewDimensions {
		return nil
	}
	return t.findMisses(ctx, slices.Sorted(maps.Keys(t.reasons)))
}

// findMisses follows the run with the maximal empty boxes, and tries the given
// entries, which stay out, in the used containers. Keeping only boxes that may
// take one of them makes that quick.
func (t *timeline[P]) findMisses(ctx context.Context, indices []int) error {
	d := t.withModel(Spaces).newDecoder(0)
	least := t.objectOf(t.entries[indices[0]]).size
	for _, index := range indices {
		size := t.objectOf(t.entries[index]).size
		for axis := range len(size) {
			least[axis] = min(least[axis], size[axis])
		}
	}
	d.work.Least = least
	placed := 0
	for _, index := range indices {
		for ; placed < t.placedBefore[index] && ctx.Err() == nil; placed++ {
			p := &t.result.Placements[placed]
			d.attach(t.slots[p.Container], t.point(p.Position), object[P]{t.size(p.Size, nil), t.problem.Items[p.Item].Weight})
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		t.misses[index] = t.firstPlace(d, t.entries[index])
	}
	return nil
}

func (t *timeline[P]) firstPlace(d *decoder[P], e Entry) *Placement {
	item := t.objectOf(e)
	d.work.Prepare(&d.need, item.size)
	for containerType := range d.stocks {
		if nth, position, found := d.fitInUsed(containerType, item); found {
			container, size := t.used(Slot{containerType, nth}).container, e.Axes.Turn(t.problem.Items[e.Item].Size)
			return &Placement{e.Item, container, t.position(&position, new(arena[Decimal])), size}
		}
	}
	return nil
}
