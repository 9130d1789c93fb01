package solver

import (
	"iter"
	"math/rand/v2"
	"slices"
)

// Turn gives the sides of an item of the given size along the container's
// axes, as a new vector.
func (a Axes) Turn(size Vector) Vector {
	turned := make(Vector, len(size))
	a.turnInto(turned, size)
	return turned
}

func (a Axes) turnInto(turned, size Vector) {
	if a == nil {
		copy(turned, size)
	}
	for d, side := range a {
		turned[d] = size[side-1]
	}
}

// asTyped is the permutation 1, 2, ..., D.
func asTyped(dimensions int) Axes {
	a := make(Axes, dimensions)
	for d := range a {
		a[d] = d + 1
	}
	return a
}

func (a Axes) isPermutation(dimensions int) bool {
	if a == nil {
		return true
	}
	var seen uint64
	for _, axis := range a {
		if axis < 1 || axis > dimensions {
			return false
		}
		seen |= 1 << axis
	}
	return len(a) == dimensions && seen == 1<<(dimensions+1)-2
}

// side is the index, from 0, of the item's side that lies along the axis.
func (a Axes) side(axis int) int {
	if a == nil {
		return axis
	}
	return a[axis] - 1
}

// alike tells whether two orientations give an item of this size the same sides.
func alike(a, b Axes, size Vector) bool {
	for d := range size {
		if size[a.side(d)] != size[b.side(d)] {
			return false
		}
	}
	return true
}

// Allows tells whether the item may take the orientation. Orientations that
// give the same sides count as one, so a cube may take any.
func (it *Item) Allows(a Axes) bool {
	last := len(it.Size) - 1
	if last < 0 || !a.isPermutation(len(it.Size)) {
		return false
	}
	switch it.Rotation {
	case RotateAny:
		return true
	case RotateUpright:
		return it.Size[a.side(last)] == it.Size[last]
	case RotateNone:
		return alike(a, nil, it.Size)
	default:
		return slices.ContainsFunc(it.Allowed, func(b Axes) bool { return alike(a, b, it.Size) })
	}
}

// turning is the number of leading sides that may change places freely.
func (it *Item) turning() int {
	switch it.Rotation {
	case RotateAny:
		return len(it.Size)
	case RotateUpright:
		return len(it.Size) - 1
	default:
		return 0
	}
}

// Orientations yields the allowed orientations that give distinct sides: as
// typed first if that is allowed, the others in lexicographic order or as
// listed. Each is a new slice. There can be 8! of them.
func (it *Item) Orientations() iter.Seq[Axes] {
	if it.Rotation == RotateListed {
		return it.listedOrientations
	}
	return func(yield func(Axes) bool) {
		it.permute(asTyped(len(it.Size)), 0, 0, nil, yield)
	}
}

func (it *Item) listedOrientations(yield func(Axes) bool) {
	seen := map[[MaxDimensions]Decimal]bool{}
	fresh := func(a Axes) bool {
		var sides [MaxDimensions]Decimal
		a.turnInto(sides[:], it.Size)
		known := seen[sides]
		seen[sides] = true
		return !known
	}
	if it.Allows(nil) && fresh(nil) && !yield(asTyped(len(it.Size))) {
		return
	}
	for _, a := range it.Allowed {
		if fresh(a) && !yield(slices.Clone(a)) {
			return
		}
	}
}

// permute fills a from the given axis on with the sides that are not in the
// set taken. With a room, it follows only choices that can still end inside it.
func (it *Item) permute(a Axes, axis int, taken uint, room Vector, yield func(Axes) bool) bool {
	n := it.turning()
	if room != nil && !it.restFits(axis, taken, room) {
		return true
	}
	if axis >= n {
		return yield(slices.Clone(a))
	}
	for side, length := range it.Size[:n] {
		if taken>>side&1 == 1 || it.hasFreeTwin(side, taken) || room != nil && length > room[axis] {
			continue
		}
		a[axis] = side + 1
		if !it.permute(a, axis+1, taken|1<<side, room, yield) {
			return false
		}
	}
	return true
}

// hasFreeTwin tells whether an earlier side of the same length is not taken.
func (it *Item) hasFreeTwin(side int, taken uint) bool {
	for other, length := range it.Size[:side] {
		if taken>>other&1 == 0 && length == it.Size[side] {
			return true
		}
	}
	return false
}

// restFits tells whether the sides that are not taken can lie along the room's
// axes from the given one on: they can if they do so shortest to shortest.
func (it *Item) restFits(axis int, taken uint, room Vector) bool {
	n := it.turning()
	sides, walls := make(Vector, 0, MaxDimensions), make(Vector, 0, MaxDimensions)
	for side, length := range it.Size[:n] {
		if taken>>side&1 == 0 {
			sides = append(sides, length)
		}
	}
	walls = append(walls, room[axis:n]...)
	slices.Sort(sides)
	slices.Sort(walls)
	return within(sides, walls) && within(it.Size[n:], room[n:])
}

// within tells whether size ≤ room on every axis.
func within(size, room Vector) bool {
	for d, side := range size {
		if side > room[d] {
			return false
		}
	}
	return true
}

// fitsInto tells whether the item fits into the room in some allowed orientation.
func (it *Item) fitsInto(room Vector) bool {
	if it.Rotation != RotateListed {
		return within(it.Size, room) || it.restFits(0, 0, room)
	}
	var turned [MaxDimensions]Decimal
	for _, a := range it.Allowed {
		if a.turnInto(turned[:], it.Size); within(turned[:len(room)], room) {
			return true
		}
	}
	return false
}

// firstOrientation is the first of Orientations that fits into one of the
// rooms, or nil if none does.
func (it *Item) firstOrientation(rooms iter.Seq[Vector]) (first Axes) {
	if it.Rotation == RotateListed {
		for a := range it.Orientations() {
			size := a.Turn(it.Size)
			for room := range rooms {
				if within(size, room) {
					return a
				}
			}
		}
		return nil
	}
	for room := range rooms {
		if within(it.Size, room) {
			return asTyped(len(it.Size))
		}
		it.permute(asTyped(len(it.Size)), 0, 0, room, func(a Axes) bool {
			if first == nil || slices.Compare(a, first) < 0 {
				first = a
			}
			return false
		})
	}
	return first
}

// orientationOf gives an orientation in which the item has the given sides,
// which must be its own in some order.
func (it *Item) orientationOf(size Vector) Axes {
	a := make(Axes, len(size))
	var taken uint
	for d, length := range size {
		for side := range it.Size {
			if taken>>side&1 == 0 && it.Size[side] == length {
				a[d], taken = side+1, taken|1<<side
				break
			}
		}
	}
	return a
}

// randomOrientations returns a source of allowed orientations, all as likely.
func (it *Item) randomOrientations(rng *rand.Rand) func() Axes {
	if it.Rotation == RotateListed {
		listed := slices.Collect(it.Orientations())
		return func() Axes { return listed[rng.IntN(len(listed))] }
	}
	return func() Axes {
		a := asTyped(len(it.Size))
		rng.Shuffle(it.turning(), func(i, j int) { a[i], a[j] = a[j], a[i] })
		return a
	}
}
