// Package generate makes problems from a seed, in any number of dimensions:
// random ones, and ones whose items fill their containers exactly.
package generate

import (
	"math"
	"math/rand/v2"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
)

// Options describe the problem to make. The same options give the same problem.
type Options struct {
	Container  solver.Vector // its length is the number of dimensions
	Containers int           // how many the items should fill; 1 if not set
	Items      int           // after counts
	Kinds      int           // Random only: the number of item types; one for each item if not set
	Rotation   solver.Rotation
	Seed       uint64
}

// start checks the options, and returns the problem without its items.
func (o *Options) start() (*solver.Problem, error) {
	o.Containers = max(o.Containers, 1)
	p := &solver.Problem{Containers: []solver.Container{{Size: slices.Clone(o.Container)}}}
	switch err := p.Validate(); {
	case err != nil:
		return nil, err
	case slices.Contains(o.Container, solver.Open):
		return nil, text.M("generate.open")
	case o.Items < 1 || o.Items > solver.MaxItems:
		return nil, text.M("generate.bad-items", text.Int(solver.MaxItems))
	case o.Items < o.Containers:
		return nil, text.M("generate.too-few", text.Int(o.Containers))
	}
	return p, nil
}

func (o *Options) random() *rand.Rand { return rand.New(rand.NewPCG(o.Seed, uint64(o.Items))) }

// Random returns items with random sides whose volume is about that of the
// containers. Each fits a container as typed, and the stock is unlimited.
func Random(o Options) (*solver.Problem, error) {
	p, err := o.start()
	if err != nil {
		return nil, err
	}
	kinds := o.Items
	if o.Kinds > 0 {
		kinds = min(o.Kinds, o.Items)
	}
	rng, typical := o.random(), o.typicalSize()
	for k := range kinds {
		size := make(solver.Vector, len(typical))
		for d, side := range typical {
			unit := unitFor(side)
			units := math.Round(side * (0.4 + 1.2*rng.Float64()) / float64(unit))
			size[d] = min(max(solver.Decimal(units), 1)*unit, o.Container[d])
		}
		count := (o.Items + kinds - 1 - k) / kinds
		p.Items = append(p.Items, solver.Item{Size: size, Count: count, Rotation: o.Rotation})
	}
	return p, p.Validate()
}

// typicalSize is the size, in millionths, of a box that has an item's share of
// the volume and is as near to a cube as the container allows.
func (o *Options) typicalSize() []float64 {
	logVolume := math.Log(float64(o.Containers) / float64(o.Items))
	for _, side := range o.Container {
		logVolume += math.Log(float64(side))
	}
	// A side may be 1.6 times the typical one, and must still fit.
	limit := func(side solver.Decimal) float64 { return float64(side) / 1.6 }
	cube := 0.0
	for k, side := range slices.Sorted(slices.Values(o.Container)) {
		cube = math.Exp(logVolume / float64(len(o.Container)-k))
		logVolume -= math.Log(min(cube, limit(side)))
	}
	size := make([]float64, len(o.Container))
	for d, side := range o.Container {
		size[d] = min(cube, limit(side))
	}
	return size
}

// unitFor gives the grid for sides of about the given length, in millionths:
// whole numbers, unless they would leave too few lengths to choose from.
func unitFor(side float64) solver.Decimal {
	unit := solver.One
	for unit > 1 && side < 3*float64(unit) {
		unit /= 10
	}
	return unit
}
