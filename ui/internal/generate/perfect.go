package generate

import (
	"math/rand/v2"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
)

// Perfect cuts the containers into the given number of items, so that a packing
// of density 1 exists. The items are listed in random order, equal ones as one
// type, and the stock is just enough.
func Perfect(o Options) (*solver.Problem, error) {
	p, err := o.start()
	if err != nil {
		return nil, err
	}
	p.Containers[0].Count = o.Containers
	pieces, err := o.cut()
	if err != nil {
		return nil, err
	}
	o.random().Shuffle(len(pieces), func(i, j int) { pieces[i], pieces[j] = pieces[j], pieces[i] })
	types := map[string]int{}
	for _, piece := range pieces {
		key := piece.Size.Join(" ")
		if _, ok := types[key]; !ok {
			types[key] = len(p.Items)
			p.Items = append(p.Items, solver.Item{Size: piece.Size, Rotation: o.Rotation})
		}
		p.Items[types[key]].Count++
	}
	return p, p.Validate()
}

// cut returns the pieces of all containers, each with its place in the packing
// that proves the problem perfect.
func (o *Options) cut() ([]solver.Placement, error) {
	c := cutter{rng: o.random(), unit: unitFor(slices.Min(o.typicalSize()))}
	for c.container = range o.Containers {
		count := (o.Items + o.Containers - 1 - c.container) / o.Containers
		if c.cells(o.Container) < count {
			return nil, text.M("generate.too-small", text.Int(count))
		}
		c.split(make(solver.Vector, len(o.Container)), slices.Clone(o.Container), count)
	}
	return c.pieces, nil
}

// A cutter makes straight cuts at multiples of its unit.
type cutter struct {
	rng       *rand.Rand
	unit      solver.Decimal
	container int
	pieces    []solver.Placement
}

// cells is the most pieces that a box can be cut into, up to MaxItems.
func (c *cutter) cells(size solver.Vector) int {
	cells := solver.Decimal(1)
	for _, side := range size {
		cells = min(cells*min(max(side/c.unit, 1), solver.MaxItems), solver.MaxItems)
	}
	return int(cells)
}

// split cuts a box across its longest side, and shares the count between the
// two parts by their volumes.
func (c *cutter) split(position, size solver.Vector, count int) {
	if count == 1 {
		c.pieces = append(c.pieces, solver.Placement{Container: c.container, Position: position, Size: size})
		return
	}
	axis := slices.Index(size, slices.Max(size))
	units, share := size[axis]/c.unit, 0.25+0.5*c.rng.Float64()
	near, far, farPosition := slices.Clone(size), slices.Clone(size), slices.Clone(position)
	near[axis] = min(max(solver.Decimal(share*float64(units)+0.5), 1), units-1) * c.unit
	far[axis] -= near[axis]
	farPosition[axis] += near[axis]
	nearCount := int(float64(count)*float64(near[axis])/float64(size[axis]) + c.rng.Float64())
	nearCount = min(max(nearCount, 1, count-c.cells(far)), count-1, c.cells(near))
	c.split(position, near, nearCount)
	c.split(farPosition, far, count-nearCount)
}
