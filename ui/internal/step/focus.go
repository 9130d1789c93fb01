package step

import (
	"slices"

	"orthopack/render"
	"orthopack/solver"
)

// focus is what the user points at and has selected, in the scene or in any
// panel. Every panel asks it what to mark.
type focus struct {
	hover, selected render.Target

	run  *solver.Run
	step *solver.Step
	// entries gives, for each placement of the run, its place in the string.
	entries []int
}

// follow keeps the selection on the same thing as the step changes, and drops
// it once that has gone.
func (f *focus) follow(run *solver.Run, step *solver.Step) {
	if step == f.step {
		return
	}
	before := f.step
	f.step = step
	if step == nil || before == nil || step.Result != before.Result {
		f.selected = render.Target{}
	}
	if run != f.run {
		f.run, f.entries = run, placedEntries(run)
	}
	switch target := &f.selected; target.Kind {
	case render.CandidateTarget:
		was := before.Candidates[target.Index].Position
		target.Index = slices.IndexFunc(step.Candidates, func(c solver.Candidate) bool { return slices.Equal(c.Position, was) })
		if target.Index < 0 || step.Slot != before.Slot {
			*target = render.Target{}
		}
	case render.PlacementTarget:
		if target.Index >= len(step.Placements) {
			*target = render.Target{}
		}
	case render.CurrentTarget:
		if step.Index != before.Index {
			*target = render.Target{}
		}
	}
}

func placedEntries(run *solver.Run) []int {
	if run == nil {
		return nil
	}
	entries := make([]int, len(run.Result().Placements))
	for entry := range run.Len() {
		if placement, ok := run.Placement(entry); ok {
			entries[placement] = entry
		}
	}
	return entries
}

// toggle selects a target, or drops it if it is selected already.
func (f *focus) toggle(target render.Target) {
	if f.selected == target {
		target = render.Target{}
	}
	f.selected = target
}

// subject is what to tell about: what is pointed at, or else what is selected.
func (f *focus) subject() render.Target {
	if f.hover.Kind != render.NoTarget {
		return f.hover
	}
	return f.selected
}

// ofEntry is the target that stands for an entry of the placement string. An
// item that is not in the scene is stood for by its type.
func (f *focus) ofEntry(entry int) render.Target {
	if placement, ok := f.run.Placement(entry); ok && placement < len(f.step.Placements) {
		return render.Target{Kind: render.PlacementTarget, Index: placement}
	}
	if entry == f.step.Index {
		return render.Target{Kind: render.CurrentTarget}
	}
	return render.Target{Kind: render.ItemTarget, Index: f.run.Entries()[entry].Item}
}

// entryOf is the place in the string of a target that is one copy of an item, or -1.
func (f *focus) entryOf(target render.Target) int {
	switch {
	case target.Kind == render.PlacementTarget && target.Index < len(f.entries):
		return f.entries[target.Index]
	case target.Kind == render.CurrentTarget && f.step.Phase != solver.Done:
		return f.step.Index
	}
	return -1
}

// itemOf is the item type of a target, or -1.
func (f *focus) itemOf(target render.Target) int {
	if target.Kind == render.ItemTarget {
		return target.Index
	}
	if entry := f.entryOf(target); entry >= 0 {
		return f.run.Entries()[entry].Item
	}
	return -1
}

// marksEntry reports whether an entry of the string is among what is pointed at or selected.
func (f *focus) marksEntry(entry, item int) bool {
	marks := func(t render.Target) bool {
		return f.entryOf(t) == entry || t.Kind == render.ItemTarget && t.Index == item
	}
	return marks(f.hover) || marks(f.selected)
}

// marksItem reports whether an item type, or a copy of it, is pointed at or selected.
func (f *focus) marksItem(item int) bool {
	return f.itemOf(f.hover) == item || f.itemOf(f.selected) == item
}

// marksCandidate reports whether a candidate is pointed at or selected.
func (f *focus) marksCandidate(k int) bool {
	target := render.Target{Kind: render.CandidateTarget, Index: k}
	return f.hover == target || f.selected == target
}
