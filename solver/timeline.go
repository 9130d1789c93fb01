package solver

import (
	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/space"
)

// A timeline can bring back any container as it was after any number of its
// items: it places them again with the real model, from the nearest snapshot.
type timeline[P geometry.Point] struct {
	*frame[P]
	*story
	footing   *footing[P]
	snapshots map[Slot][]snapshot[P]
	last      snapshot[P] // what stateOf gave last; later items are placed into it
	lastSlot  Slot
	// followers are the containers in the run's model while a twin decodes; otherwise nil.
	followers map[Slot]*bin[P]
	misses    map[int]*Placement // by entry, as far as they are known
}

// A snapshot is a container after some of its items.
type snapshot[P geometry.Point] struct {
	items int
	bin   *bin[P]
}

// The distance between the snapshots of a container is from 1/64 to 1/10 of the
// string. Within that, it keeps all of them together under snapshotBudget regions.
const (
	mostSnapshots   = 64
	fewestSnapshots = 10
	leastDistance   = 16
	snapshotBudget  = 4 << 20
)

func (d *decoder[P]) newTimeline(entries []Entry) *timeline[P] {
	return &timeline[P]{frame: d.frame, story: newStory(entries), footing: d.footing, snapshots: map[Slot][]snapshot[P]{}, misses: map[int]*Placement{}}
}

func (f *frame[P]) put(b *bin[P], p *Placement, log *space.Log[P]) {
	b.attach(f.boxOf(p), f.problem.Items[p.Item].Weight, log)
}

func (t *timeline[P]) finish(r *Result, replayed bool) *Run {
	t.conclude(r)
	return &Run{story: t.story, history: t, model: t.options.Model, order: t.options.priority(t.problem), replayed: replayed}
}

// leftOut notes that the next entry stays out. A nil timeline notes nothing.
func (t *timeline[P]) leftOut(reason Reason) {
	if t != nil {
		t.skip(reason)
	}
}

// placed notes that the next entry has gone into a container, which is now b.
func (t *timeline[P]) placed(s Slot, b *bin[P], node P, item object[P]) {
	if t == nil {
		return
	}
	if t.followers != nil {
		if t.followers[s] == nil {
			t.followers[s] = t.emptyBin(s)
		}
		b = t.followers[s]
		b.attach(geometry.At(node, item.size), item.weight, nil)
	}
	t.note(s, b)
}

func (t *timeline[P]) emptyBin(s Slot) *bin[P] {
	b := t.newBin()
	b.reset(t.walls[s.Type])
	return b
}

// note adds a placement to the story, and takes a snapshot if one is due.
func (t *timeline[P]) note(s Slot, b *bin[P]) {
	candidates, regions := b.model.Count()
	items, since := t.place(s, candidates == 0), 0
	snapshots := t.snapshots[s]
	if len(snapshots) > 0 {
		since = snapshots[len(snapshots)-1].items
	}
	n := len(t.entries)
	affordable := int(int64(max(candidates, regions)) * int64(n) / snapshotBudget)
	if items-since >= max(leastDistance, n/mostSnapshots, min(affordable, n/fewestSnapshots)) {
		t.snapshots[s] = append(snapshots, snapshot[P]{items, b.clone()})
	}
}

// stateOf gives a container after some of its items. It is valid until the next call.
func (t *timeline[P]) stateOf(s Slot, items int) *bin[P] {
	var nearest snapshot[P]
	for _, snap := range t.snapshots[s] {
		if snap.items <= items {
			nearest = snap
		}
	}
	if t.last.bin == nil || t.lastSlot != s || t.last.items < nearest.items || items < t.last.items {
		t.restore(s, nearest)
	}
	for _, i := range t.own(s)[t.last.items:items] {
		t.put(t.last.bin, &t.result.Placements[i], nil)
	}
	t.last.items = items
	return t.last.bin
}

// restore sets t.last to a copy of a snapshot, or for none to the empty container.
func (t *timeline[P]) restore(s Slot, from snapshot[P]) {
	if t.last.bin == nil {
		t.last.bin = t.newBin()
	}
	t.last.bin.reset(t.walls[s.Type]) // which also frees its memory for the copy to grow into
	if t.last.items, t.lastSlot = from.items, s; from.bin != nil {
		t.last.bin = from.bin.clone()
	}
}
