package solver

import (
	"cmp"
	"slices"
)

// At gives what can be seen at the moment of the run that is nearest to m.
func (r *Run) At(m Moment) *Step {
	r.mu.Lock()
	defer r.mu.Unlock()
	m = r.clamp(m)
	return r.step(m, r.inPlay(m))
}

// Look gives the same moment as At with another container in play. Checks and
// Changes belong to the decoder's own container, so in any other they are nil,
// whatever the phase.
func (r *Run) Look(m Moment, s Slot) *Step {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.step(r.clamp(m), r.clampSlot(s))
}

func (r *Run) inPlay(m Moment) Slot {
	if m.Phase == Try {
		return r.visitsOf(m.Index)[m.Visit]
	}
	return r.home(m.Index)
}

func (r *Run) step(m Moment, s Slot) *Step {
	placed, attached := r.placedBefore[m.Index], m.Phase >= Attach && m.Phase <= Sort
	step := &Step{
		Moment: m, Result: r.result, Model: r.model, AxisOrder: r.order, Replayed: r.replayed,
		Slot: s, Container: -1, LeftOut: m.Index - placed,
	}
	if l := r.used(s); l != nil && len(l.placements) > 0 {
		step.Container = l.container
	}
	if m.Phase != Done {
		step.Entry = r.entries[m.Index]
		step.Size = step.Entry.Axes.Turn(r.result.Problem.Items[step.Entry.Item].Size)
	}
	if attached {
		placed++
	}
	step.Placements = r.result.Placements[:placed:placed]
	step.Density, step.Fill = r.progress[placed].measures()
	if m.Phase == Skip {
		step.Reason, step.Missed = r.reasons[m.Index], r.missedBy(m.Index)
		step.LeftOut++
	}
	if attached && s == r.inPlay(m) {
		step.Candidates = r.arranged.get(m, func() []Candidate { return r.arrange(m) })
		step.Changes = r.changesBy(m.Index)
		return step
	}
	step.Candidates = r.listed(s, r.itemsBefore(s, m.Index))
	if m.Phase == Try && s == r.inPlay(m) {
		step.Checks = slices.Clip(r.tried(m.Index, s)[:m.Check+1])
	}
	return step
}

func (r *Run) missedBy(index int) *Placement {
	if r.replayed {
		return nil
	}
	return r.history.missed(index)
}

func (r *Run) changesBy(index int) []Change {
	return r.effects.get(index, func() []Change {
		s := r.home(index)
		return r.history.changes(s, r.itemsBefore(s, index))
	})
}

// arrange lists the candidates during Attach, Update or Sort.
func (r *Run) arrange(m Moment) []Candidate {
	s := r.home(m.Index)
	items := r.itemsBefore(s, m.Index)
	switch m.Phase {
	case Attach:
		old := r.listed(s, items)
		return r.appendNew(slices.Clip(old), m.Index)
	case Update:
		return newLast(r.markedNew(m.Index))
	default:
		return r.markedNew(m.Index)
	}
}

// appendNew appends the nodes or blocks that entry index adds.
func (r *Run) appendNew(list []Candidate, index int) []Candidate {
	if r.model == Block {
		// A change does not tell the slice and the items of a block.
		made := slices.DeleteFunc(r.markedNew(index), func(c Candidate) bool { return !c.New })
		return append(list, made...)
	}
	var made []Candidate
	for _, c := range r.changesBy(index) {
		if c.Kind == Added {
			made = append(made, Candidate{Position: c.Position, Regions: c.Kept, New: true})
		}
	}
	return append(list, made...)
}

// markedNew lists the candidates after entry index, and marks those that it has made.
func (r *Run) markedNew(index int) []Candidate {
	changes, s := r.changesBy(index), r.home(index)
	list := r.history.candidates(s, r.itemsBefore(s, index)+1)
	for _, c := range changes {
		if c.Kind == Added {
			list[r.firstAt(list, c.Position)].New = true
		}
		if r.model != Spaces {
			continue
		}
		for _, piece := range c.Kept {
			at := list[r.firstAt(list, piece.Position):]
			at[slices.IndexFunc(at, func(c Candidate) bool { return slices.Equal(c.Regions[0].Size, piece.Size) })].New = true
		}
	}
	return list
}

// firstAt finds the first candidate at a position in a list in priority order.
func (r *Run) firstAt(list []Candidate, position Vector) int {
	i, _ := slices.BinarySearchFunc(list, position, func(c Candidate, position Vector) int {
		for _, axis := range r.order {
			if order := cmp.Compare(c.Position[axis-1], position[axis-1]); order != 0 {
				return order
			}
		}
		return 0
	})
	return i
}

// newLast moves the new candidates to the end of the list.
func newLast(list []Candidate) []Candidate {
	var made []Candidate
	old := 0
	for i := range list {
		if list[i].New {
			made = append(made, list[i])
		} else {
			list[old] = list[i]
			old++
		}
	}
	return append(list[:old], made...)
}
