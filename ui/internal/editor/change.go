package editor

import (
	"slices"

	"orthopack/solver"
)

// The functions of this file return a changed problem that shares with the old
// one all that they leave alone: an edit costs a copy of one list, not of every side.

// withItem puts an item at an index, which may be the one after the last.
func withItem(p *solver.Problem, index int, item solver.Item) *solver.Problem {
	q := *p
	q.Items = put(p.Items, index, item)
	q.Sequence = mendString(&q, func(i int) bool { return i == index })
	return &q
}

// withContainer puts a container at an index, which may be the one after the last.
func withContainer(p *solver.Problem, index int, container solver.Container) *solver.Problem {
	q := *p
	q.Containers = put(p.Containers, index, container)
	return &q
}

func put[T any](list []T, index int, value T) []T {
	changed := make([]T, max(len(list), index+1))
	copy(changed, list)
	changed[index] = value
	return changed
}

func withoutItem(p *solver.Problem, index int) *solver.Problem {
	q := *p
	q.Items, q.Sequence = slices.Concat(p.Items[:index], p.Items[index+1:]), nil
	for _, e := range p.Sequence {
		if e.Item == index {
			continue
		}
		if e.Item > index {
			e.Item--
		}
		q.Sequence = append(q.Sequence, e)
	}
	return &q
}

func withoutContainer(p *solver.Problem, index int) *solver.Problem {
	q := *p
	q.Containers = slices.Concat(p.Containers[:index], p.Containers[index+1:])
	return &q
}

// mendString gives the placement string of a problem in which some items have
// changed. Their last copies go where there are now too many, and a copy that
// lies in a way that is now forbidden is turned. All else keeps its place.
func mendString(p *solver.Problem, changed func(item int) bool) []solver.Entry {
	if len(p.Sequence) == 0 {
		return nil
	}
	mended, seen := make([]solver.Entry, 0, len(p.Sequence)), make([]int, len(p.Items))
	for _, e := range p.Sequence {
		if item := &p.Items[e.Item]; changed(e.Item) {
			if seen[e.Item]++; seen[e.Item] > item.Count {
				continue
			}
			if !item.Allows(e.Axes) {
				e.Axes = usualOrientation(p, *item)
			}
		}
		mended = append(mended, e)
	}
	return mended
}

// usualOrientation is that of a copy which the placement string leaves out. It
// is nil for an item that is not valid.
func usualOrientation(p *solver.Problem, item solver.Item) solver.Axes {
	item.Count = 1
	alone := solver.Problem{Containers: p.Containers, Items: []solver.Item{item}}
	if alone.Validate() != nil {
		return nil
	}
	return alone.PlacementString()[0].Axes
}

// withDimensions drops the last axes, or adds some. A new side is as long as
// the shortest of the others.
func withDimensions(p *solver.Problem, dimensions int) *solver.Problem {
	q := p.Clone()
	for i := range q.Containers {
		q.Containers[i].Size = resize(q.Containers[i].Size, dimensions)
	}
	for i := range q.Items {
		item := &q.Items[i]
		item.Size = resize(item.Size, dimensions)
		var allowed []solver.Axes
		for _, axes := range item.Allowed {
			axes = resizeAxes(axes, dimensions)
			if !slices.ContainsFunc(allowed, func(a solver.Axes) bool { return slices.Equal(a, axes) }) {
				allowed = append(allowed, axes)
			}
		}
		item.Allowed = allowed
	}
	for i, e := range q.Sequence {
		q.Sequence[i].Axes = resizeAxes(e.Axes, dimensions)
	}
	q.Sequence = mendString(q, func(int) bool { return true })
	return q
}

func resize(size solver.Vector, dimensions int) solver.Vector {
	for side := closedSide(size); len(size) < dimensions; {
		size = append(size, side)
	}
	return size[:dimensions]
}

// closedSide is a length for a side that has none.
func closedSide(size solver.Vector) solver.Decimal {
	if side := slices.Min(size); side != solver.Open {
		return side
	}
	return 100 * solver.One
}

func resizeAxes(axes solver.Axes, dimensions int) solver.Axes {
	if axes == nil {
		return nil
	}
	axes = slices.DeleteFunc(axes, func(side int) bool { return side > dimensions })
	for len(axes) < dimensions {
		axes = append(axes, len(axes)+1)
	}
	return axes
}

// firstChange finds what tells two problems apart, as a place in the second.
// There is none where only the placement string differs.
func firstChange(a, b *solver.Problem) (at Place, found bool) {
	if a.Dimensions() != b.Dimensions() || a.Name != b.Name || a.Gap != b.Gap || a.Support != b.Support {
		return Place{Part: solver.PartProblem}, true
	}
	if i, ok := firstDifference(a.Containers, b.Containers, sameContainer); ok {
		return Place{solver.PartContainer, i}, true
	}
	i, ok := firstDifference(a.Items, b.Items, sameItem)
	return Place{solver.PartItem, i}, ok
}

func differ(a, b *solver.Problem) bool {
	_, found := firstChange(a, b)
	return found
}

func firstDifference[T any](a, b []T, same func(x, y *T) bool) (index int, found bool) {
	for i := range min(len(a), len(b)) {
		if !same(&a[i], &b[i]) {
			return i, true
		}
	}
	return max(min(len(a), len(b)-1), 0), len(a) != len(b)
}

func sameContainer(a, b *solver.Container) bool {
	return a.Name == b.Name && slices.Equal(a.Size, b.Size) && a.Count == b.Count && a.MaxWeight == b.MaxWeight &&
		(a.Cost == b.Cost || a.Cost != nil && b.Cost != nil && *a.Cost == *b.Cost)
}

func sameItem(a, b *solver.Item) bool {
	return a.Name == b.Name && slices.Equal(a.Size, b.Size) && a.Count == b.Count && a.Weight == b.Weight &&
		a.Rotation == b.Rotation && slices.EqualFunc(a.Allowed, b.Allowed, slices.Equal)
}
