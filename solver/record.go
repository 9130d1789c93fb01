package solver

import (
	"context"
	"slices"
)

// fewDimensions is the most in which all maximal boxes are few enough to keep unasked.
const fewDimensions = 3

func (d *decoder[P]) record(ctx context.Context) (*Run, error) {
	t := d.newTimeline(d.problem.PlacementString())
	if twin := d.twin(len(t.entries)); twin != "" {
		t.followers = map[Slot]*bin[P]{}
		d = d.withModel(twin).newDecoder(d.lowerBound)
	}
	r, err := d.decodeWith(ctx, d.problem, t.entries, t)
	if err != nil {
		return nil, err
	}
	if t.followers != nil {
		t.followers, r.Model, r.Seconds, r.Checks = nil, t.options.Model, 0, 0
	}
	run := t.finish(r, false)
	if err := t.foreseeMisses(ctx); err != nil {
		return nil, err
	}
	return run, nil
}

// twin names an indexed model that places exactly as a baseline does, if the
// string is too long to wait for the baseline.
func (f *frame[P]) twin(entries int) Model {
	const longestWait = 1000
	switch {
	case entries <= longestWait || len(f.axis) > fewDimensions:
		return ""
	case f.options.Model == Node:
		return VirtualAll
	case f.options.Model == Block && f.problem.Support == 0:
		return Spaces
	}
	return ""
}

func (d *decoder[P]) replay(ctx context.Context, r *Result) (*Run, error) {
	entries, reasons := r.placementString()
	t := d.newTimeline(entries)
	slots, bins := r.slots(), make([]*bin[P], len(r.Containers))
	for i := range r.Placements {
		if err := d.proceed(ctx, i); err != nil {
			return nil, err
		}
		p := &r.Placements[i]
		if bins[p.Container] == nil {
			bins[p.Container] = d.emptyBin(slots[p.Container].Type)
		}
		d.put(bins[p.Container], p, nil)
		t.note(slots[p.Container], bins[p.Container])
	}
	for _, reason := range reasons {
		t.leftOut(reason)
	}
	if d.options.FreeRegions {
		r = new(*r)
		r.Containers = slices.Clone(r.Containers)
		d.listFreeRegions(r)
	}
	return t.finish(r, true), nil
}
