package editor

import (
	"errors"
	"slices"

	"orthopack/solver"
)

// A Place is an item, a container, or the conditions of the whole problem. The
// index after the last item or container is that of one being added.
type Place struct {
	Part  solver.Part
	Index int
}

// rows is the length of the list that the place is in.
func (at Place) rows(p *solver.Problem) int {
	switch at.Part {
	case solver.PartItem:
		return len(p.Items)
	case solver.PartContainer:
		return len(p.Containers)
	}
	return 0
}

func (at Place) isNew(p *solver.Problem) bool {
	return at.Part != solver.PartProblem && at.Index >= at.rows(p)
}

// A record is a copy of what the form edits at one place. Its slices are
// replaced, never written to. In a new one, a side that is not typed yet is 0.
type record struct {
	name         string
	size         solver.Vector
	count        int
	weight       solver.Decimal // of an item, or the limit of a container
	cost         *solver.Decimal
	rotation     solver.Rotation
	allowed      []solver.Axes
	gap, support solver.Decimal
}

func recordAt(p *solver.Problem, at Place) record {
	switch {
	case at.Part == solver.PartProblem:
		return record{name: p.Name, gap: p.Gap, support: p.Support}
	case at.isNew(p):
		return blankRecord(p, at.Part)
	case at.Part == solver.PartContainer:
		c := p.Containers[at.Index]
		return record{name: c.Name, size: c.Size, count: c.Count, weight: c.MaxWeight, cost: c.Cost}
	}
	it := p.Items[at.Index]
	return record{name: it.Name, size: it.Size, count: it.Count, weight: it.Weight, rotation: it.Rotation, allowed: it.Allowed}
}

// blankRecord gives a new item the last one's rule of rotation: a list is
// usually of one kind of goods.
func blankRecord(p *solver.Problem, part solver.Part) record {
	r := record{size: make(solver.Vector, p.Dimensions())}
	if part == solver.PartItem {
		r.count = 1
		if n := len(p.Items); n > 0 && p.Items[n-1].Rotation != solver.RotateListed {
			r.rotation = p.Items[n-1].Rotation
		}
	}
	return r
}

func (r *record) complete() bool { return !slices.Contains(r.size, 0) }

// standIn is the size with a length for each side that is not typed yet, so
// that the rest of a new record can be checked.
func (r *record) standIn() solver.Vector {
	size := slices.Clone(r.size)
	for axis, side := range size {
		if side == 0 {
			size[axis] = solver.Decimal(axis+1) * solver.One
		}
	}
	return size
}

func (r *record) item() solver.Item {
	return solver.Item{Name: r.name, Size: r.standIn(), Count: r.count, Weight: r.weight, Rotation: r.rotation, Allowed: r.allowed}
}

// into returns the problem with the record at a place, or the cause why that is not valid.
func (r *record) into(p *solver.Problem, at Place) (*solver.Problem, error) {
	switch at.Part {
	case solver.PartItem:
		return checked(withItem(p, at.Index, r.item()))
	case solver.PartContainer:
		return checked(withContainer(p, at.Index, solver.Container{Name: r.name, Size: r.standIn(), Count: r.count, MaxWeight: r.weight, Cost: r.cost}))
	}
	q := *p
	q.Name, q.Gap, q.Support = r.name, r.gap, r.support
	return checked(&q)
}

// checked leaves the place out of the error: the field that shows it is the place.
func checked(p *solver.Problem) (*solver.Problem, error) {
	err := p.Validate()
	if wrong, ok := errors.AsType[*solver.FieldError](err); ok {
		return nil, wrong.Cause
	}
	return p, err
}

// openAlong makes one axis the open one, or none if that is -1.
func (r *record) openAlong(axis int) {
	size := slices.Clone(r.size)
	if was := slices.Index(size, solver.Open); was >= 0 {
		size[was] = closedSide(size)
	}
	if axis >= 0 {
		size[axis] = solver.Open
	}
	r.size = size
}

// setRotation starts a list with the orientations that were allowed, if they
// are few enough to tick, and otherwise with the one as typed.
func (r *record) setRotation(rule solver.Rotation) {
	item := r.item()
	if len(r.size) > maxTicked && item.Rotation != solver.RotateListed {
		item.Rotation = solver.RotateNone
	}
	if r.rotation, r.allowed = rule, nil; rule == solver.RotateListed {
		r.allowed = slices.Collect(item.Orientations())
	}
}

// allow adds an orientation to the list, or takes out all that give the same sides.
func (r *record) allow(axes solver.Axes, on bool) {
	size := r.standIn()
	r.allowed = slices.DeleteFunc(slices.Clone(r.allowed), func(a solver.Axes) bool {
		return slices.Equal(a.Turn(size), axes.Turn(size))
	})
	if on {
		r.allowed = append(r.allowed, axes)
	}
}
