package practice

import (
	"cmp"
	"context"
	"slices"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
)

// A Hand is a packing made by hand, with the item and the container that the
// user has picked for the next move. It never changes: a move returns another
// Hand, so undoing is going back to the one before. Making one may be slow.
type Hand struct {
	// Survey is the picked item tried all over the picked container. Once no
	// item is left it has no tries, and only shows the container.
	*Survey
	// Result measures what has been placed so far.
	Result *solver.Result
	// Stock is the item types that have a copy left, in their order.
	Stock []int
	// Over says that no item is left, or that none of them fits anywhere.
	Over bool

	options solver.Options
	moves   []move
	left    []int // copies of each item type
	run     *solver.Run
}

type move struct {
	slot      solver.Slot
	placement solver.Placement
}

// Deal starts with empty containers and the first item picked.
func (s Source) Deal(ctx context.Context) (*Hand, error) {
	p, err := s.puzzle()
	if err != nil {
		return nil, err
	}
	if len(p.Items) == 0 {
		return nil, text.M("practice.no-items")
	}
	h, err := replay(ctx, p, s.options(), nil)
	if err != nil {
		return nil, err
	}
	return h.pick(h.firstEntry(0), solver.Slot{}), nil
}

// replay has the solver measure the moves, and work out the free space.
func replay(ctx context.Context, p *solver.Problem, o solver.Options, moves []move) (*Hand, error) {
	h := &Hand{options: o, moves: moves, left: make([]int, len(p.Items))}
	for i := range p.Items {
		h.left[i] = p.Items[i].Count
	}
	used := h.used()
	types := make([]int, len(used))
	for i, slot := range used {
		types[i] = slot.Type
	}
	placements := make([]solver.Placement, len(moves))
	for i, m := range moves {
		placements[i] = m.placement
		placements[i].Container = slices.Index(used, m.slot)
		h.left[m.placement.Item]--
	}
	h.Result = solver.NewResult(p, types, placements)
	for item, left := range h.left {
		if left > 0 {
			h.Stock = append(h.Stock, item)
		}
	}
	var err error
	if h.run, err = solver.Replay(ctx, h.Result, o); err != nil {
		return nil, err
	}
	h.Over = !h.mayGoOn(ctx)
	return h, ctx.Err()
}

// mayGoOn reports whether some item fits somewhere. Where that takes too long
// to tell, the answer is yes.
func (h *Hand) mayGoOn(ctx context.Context) bool {
	effort := 200_000 // checks
	for _, slot := range slices.Backward(h.Slots()) {
		for _, item := range h.Stock {
			for axes := range h.Result.Problem.Items[item].Orientations() {
				_, checks := h.run.Survey(len(h.moves), solver.Entry{Item: item, Axes: axes}, slot)
				if effort -= 1 + len(checks); effort < 0 || ctx.Err() != nil || slices.ContainsFunc(checks, fits) {
					return true
				}
			}
		}
	}
	return false
}

// used lists the containers that hold something, in the order of a result.
func (h *Hand) used() []solver.Slot {
	slots := make([]solver.Slot, len(h.moves))
	for i, m := range h.moves {
		slots[i] = m.slot
	}
	slices.SortFunc(slots, func(a, b solver.Slot) int { return cmp.Or(a.Type-b.Type, a.Copy-b.Copy) })
	return slices.Compact(slots)
}

// Slots are the containers on offer: those in use, and an empty one of each
// type that is still in stock.
func (h *Hand) Slots() []solver.Slot {
	containers := h.Result.Problem.Containers
	copies := make([]int, len(containers))
	for _, used := range h.Result.Containers {
		copies[used.Type]++
	}
	var slots []solver.Slot
	for t, c := range containers {
		if c.Count == 0 || copies[t] < c.Count {
			copies[t]++
		}
		for k := range copies[t] {
			slots = append(slots, solver.Slot{Type: t, Copy: k})
		}
	}
	return slots
}

// Left is the number of copies of an item type that are still to place.
func (h *Hand) Left(item int) int { return h.left[item] }

// Finished reports whether every item is placed.
func (h *Hand) Finished() bool { return len(h.Stock) == 0 }

// Stuck reports whether the picked item fits nowhere in the picked container.
func (h *Hand) Stuck() bool { return !h.Finished() && !slices.ContainsFunc(h.checks, fits) }

func (h *Hand) pick(e solver.Entry, slot solver.Slot) *Hand {
	picked := *h
	if h.Finished() {
		picked.Survey = &Survey{Step: h.run.Look(solver.Moment{Index: h.run.Len(), Phase: solver.Done}, slot)}
	} else {
		picked.Survey = newSurvey(h.run, len(h.moves), e, slot)
	}
	return &picked
}

// firstEntry is the first item type from the given one on, going round, that
// has a copy left.
func (h *Hand) firstEntry(from int) solver.Entry {
	if i, _ := slices.BinarySearch(h.Stock, from); !h.Finished() {
		item := h.Stock[i%len(h.Stock)]
		for axes := range h.Result.Problem.Items[item].Orientations() {
			return solver.Entry{Item: item, Axes: slices.Clone(axes)}
		}
	}
	return solver.Entry{}
}

// PickItem picks an item type or, if it is used up, the next that is not.
func (h *Hand) PickItem(item int) *Hand { return h.pick(h.firstEntry(item), h.Step.Slot) }

// NextItem picks the nearest item type with a copy left, by 1 forwards or by -1 back.
func (h *Hand) NextItem(by int) *Hand {
	if h.Finished() {
		return h
	}
	return h.PickItem(beside(h.Stock, h.Step.Entry.Item, by))
}

// NextSlot picks the container after or before the present one.
func (h *Hand) NextSlot(by int) *Hand { return h.PickSlot(beside(h.Slots(), h.Step.Slot, by)) }

// beside is the element after or before one of a list, going round.
func beside[E comparable](list []E, e E, by int) E {
	return list[(slices.Index(list, e)+by+len(list))%len(list)]
}

// Picture shows the packing, with the item at candidate k unless that is -1.
func (h *Hand) Picture(k int) Picture {
	picture := Picture{Step: h.Step, Layers: discreet().With(render.LayerBounds, true)}
	if k < 0 || h.Finished() {
		return picture
	}
	return picture.With(h.Preview(k)...)
}

// PickSlot picks one of Slots.
func (h *Hand) PickSlot(slot solver.Slot) *Hand { return h.pick(h.Step.Entry, slot) }

// Turn picks the item's next allowed orientation.
func (h *Hand) Turn() *Hand {
	if h.Finished() {
		return h
	}
	return h.pick(Turned(h.Result.Problem, h.Step.Entry), h.Step.Slot)
}

// Place puts the picked item at candidate k, unless it does not fit there. If
// that fills the container, the next one is picked.
func (h *Hand) Place(ctx context.Context, k int) (*Hand, error) {
	if !h.Fits(k) {
		return h, nil
	}
	step := h.Step
	m := move{step.Slot, solver.Placement{Item: step.Entry.Item, Position: h.checks[k].Position, Size: step.Size}}
	next, err := replay(ctx, h.Result.Problem, h.options, append(slices.Clip(h.moves), m))
	if err != nil {
		return nil, err
	}
	e := step.Entry
	if next.left[e.Item] == 0 {
		e = next.firstEntry(e.Item)
	}
	if next = next.pick(e, step.Slot); len(next.checks) == 0 && !next.Over {
		return next.NextSlot(1), nil
	}
	return next, nil
}

// Turned is an entry in its item's next allowed orientation, going round.
func Turned(p *solver.Problem, e solver.Entry) solver.Entry {
	item := &p.Items[e.Item]
	size := e.Axes.Turn(item.Size)
	var first solver.Axes
	passed := false
	for axes := range item.Orientations() {
		if passed {
			return solver.Entry{Item: e.Item, Axes: slices.Clone(axes)}
		}
		if first == nil {
			first = slices.Clone(axes)
		}
		passed = slices.Equal(axes.Turn(item.Size), size)
	}
	return solver.Entry{Item: e.Item, Axes: first}
}

// CanTurn reports whether an item has more than one orientation.
func CanTurn(item *solver.Item) bool {
	count := 0
	for range item.Orientations() {
		if count++; count > 1 {
			return true
		}
	}
	return false
}
