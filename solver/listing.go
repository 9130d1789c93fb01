package solver

import (
	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/space"
)

// candidates lists those of a container after some of its items.
func (t *timeline[P]) candidates(s Slot, items int) []Candidate {
	model := t.stateOf(s, items).model
	count, regions := model.Count()
	list, boxes := make([]Candidate, count), make(arena[Box], regions)
	vectors := count + regions
	if t.options.Model == Block {
		vectors += count + regions
	}
	numbers := make(arena[Decimal], vectors*len(t.axis))
	n := 0
	for c := range model.Candidates {
		out := &list[n]
		n++
		out.Position = t.position(&c.Position, &numbers)
		if t.options.Model == Block {
			t.describeBlock(out, c, s, &boxes, &numbers)
		} else if len(c.Regions) > 0 {
			out.Regions = boxes.take(len(c.Regions))
			for i := range c.Regions {
				out.Regions[i] = Box{out.Position, t.sides(&c.Regions[i], &numbers)}
			}
		}
	}
	return list[:n:n]
}

func (t *timeline[P]) describeBlock(out *Candidate, c *space.Candidate[P], s Slot, boxes *arena[Box], numbers *arena[Decimal]) {
	out.Slice, out.Regions = t.box(c.Slice, s, numbers), boxes.take(len(c.Regions))
	for i, region := range c.Regions {
		out.Regions[i] = t.box(region, s, numbers)
	}
	out.Items = make([]int, len(c.Items))
	own := t.own(s)
	for i, item := range c.Items {
		out.Items[i] = own[item]
	}
}

// box takes a region from the model. That of a block has the block's length,
// gap or not, up to the far wall.
func (t *timeline[P]) box(b geometry.Box[P], s Slot, numbers *arena[Decimal]) Box {
	if t.options.Model == Block {
		b.Hi[0] = min(b.Hi[0]+t.growth[0], t.walls[s.Type][0])
	}
	return Box{t.position(&b.Lo, numbers), t.sides(&b, numbers)}
}

// changes places one more item into a container, and tells what that does.
func (t *timeline[P]) changes(s Slot, items int) []Change {
	var log space.Log[P]
	t.put(t.stateOf(s, items), &t.result.Placements[t.own(s)[items]], &log)
	t.last.items++
	log.Sort()
	var numbers arena[Decimal]
	boxes := func(regions []geometry.Box[P]) (out []Box) {
		for _, region := range regions {
			out = append(out, t.box(region, s, &numbers))
		}
		return out
	}
	kinds := [...]ChangeKind{space.Added: Added, space.Cut: Cut, space.Dropped: Dropped}
	changes := make([]Change, len(log))
	for i, c := range log {
		changes[i] = Change{kinds[c.Kind], t.position(&c.Position, &numbers), boxes(c.Before), boxes(c.Kept), boxes(c.Lost)}
	}
	return changes
}

// checks tries an entry at the candidates of a container after some of its
// items, which are given as listed: at all of them, or up to the first that takes it.
func (t *timeline[P]) checks(s Slot, items int, e Entry, listed []Candidate, all bool) []Check {
	b, item := t.stateOf(s, items), t.objectOf(e)
	size, container := e.Axes.Turn(t.problem.Items[e.Item].Size), &t.problem.Containers[s.Type]
	accept := t.footing.in(b, item.size)
	verdicts := [...]Verdict{space.Fits: Fits, space.TooSmall: TooSmall, space.HitsWall: HitsWall, space.HitsItem: HitsItem, space.NoSpot: NoSpot}
	checks := make([]Check, len(listed))
	n := 0
	for c := range b.model.Candidates {
		outcome, check, candidate := b.model.Try(c, item.size, accept), &checks[n], &listed[n]
		n++
		check.Verdict, check.Position, check.Region = verdicts[outcome.Verdict], candidate.Position, outcome.Region
		switch check.Verdict {
		case TooSmall:
			check.Axis = firstTooLong(size, candidate.Regions[check.Region].Size, nil)
		case HitsWall:
			check.Axis = firstTooLong(size, container.Size, check.Position)
		case HitsItem:
			check.Hit = t.own(s)[outcome.Hit]
		case Fits:
			if outcome.Position != c.Position {
				check.Position = t.position(&outcome.Position, new(arena[Decimal]))
			}
			t.checkConditions(check, b, container, item, outcome.Position)
		}
		if check.Verdict == Fits && !all {
			break
		}
	}
	return checks[:n:n]
}

// checkConditions judges weight and support where there is room for the item.
func (t *timeline[P]) checkConditions(check *Check, b *bin[P], c *Container, item object[P], position P) {
	if !c.carries(b.load + item.weight) {
		check.Verdict, check.Load = Overweight, b.load
	} else if b.tops != nil {
		if share, enough := b.tops.Bear(geometry.At(position, item.size), int64(t.problem.Support)); !enough {
			check.Verdict, check.Share = Unsupported, share
		}
	}
}

// firstTooLong is the first axis along which an item at an offset, which may be nil, leaves the room.
func firstTooLong(size, room, offset Vector) int {
	for d, side := range size {
		if offset != nil {
			side += offset[d]
		}
		if side > room[d] {
			return d
		}
	}
	return 0
}
