// Package model restates a problem in the form that the searches work on: whole
// numbers, equal items merged, orientations listed, and the gap added to items
// and containers alike so that items may touch.
package model

import (
	"slices"

	"orthopack/solver"
)

// A Point is a position or a size in units of the problem. Axes beyond the
// problem's dimensions are 0.
type Point [solver.MaxDimensions]int64

// A Problem holds the items that fit some empty container, and the containers.
type Problem struct {
	Source *solver.Problem
	D      int
	Unit   solver.Decimal // the greatest common divisor of the items' sides and the gap
	Gap    Point          // what was added to every size
	// Support is the share of a base that must rest on something.
	Support    solver.Decimal
	Kinds      []Kind
	Shapes     []Shape
	Containers []Container // as in Source
	Copies     int         // of all kinds
}

// A Kind stands for all items that can take each other's place.
type Kind struct {
	Items  []int // indices into Source.Items
	Count  int
	Weight int64   // 0 if no container limits weight
	Volume float64 // without the gap
	// Its orientations are Shapes[First:End]. Partial says that it has more.
	First, End int
	Partial    bool
}

// A Shape is a kind in one orientation.
type Shape struct {
	Kind int
	Size Point
}

// A Container is a type of container.
type Container struct {
	// Size is the usable part: no row of items ends beyond it. An open axis is
	// long enough for all the items in one row.
	Size      Point
	Open      int // the open axis, or -1
	Stock     int
	MaxWeight int64
	Cost      float64
	// Volume is the real one, without the gap; with an open axis, of one unit of length.
	Volume float64
}

// NoLimit is the MaxWeight of a container that has none.
const NoLimit = 1 << 62

// New restates a valid problem.
func New(source *solver.Problem) *Problem {
	p := &Problem{Source: source, D: source.Dimensions(), Support: source.Support, Unit: source.Gap}
	for i := range source.Items {
		for _, side := range source.Items[i].Size {
			p.Unit = gcd(side, p.Unit)
		}
	}
	p.Unit = max(p.Unit, 1)
	for d := range p.D {
		if d < p.D-1 || p.Support == 0 {
			p.Gap[d] = int64(source.Gap / p.Unit)
		}
	}
	for i := range source.Containers {
		p.Containers = append(p.Containers, p.container(&source.Containers[i]))
	}
	p.addKinds()
	p.trimContainers()
	return p
}

func gcd(a, b solver.Decimal) solver.Decimal {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// scale gives a size in units, rounded down, with the gap added.
func (p *Problem) scale(size solver.Vector) Point {
	var scaled Point
	for d, side := range size {
		scaled[d] = int64(min(side, solver.Open/2)/p.Unit) + p.Gap[d]
	}
	return scaled
}

func (p *Problem) container(source *solver.Container) Container {
	c := Container{
		Size: p.scale(source.Size), Open: slices.Index(source.Size, solver.Open),
		Stock: solver.MaxItems, MaxWeight: NoLimit, Cost: CostOf(source).Float(), Volume: 1,
	}
	if source.Count > 0 {
		c.Stock = min(source.Count, c.Stock)
	}
	if source.MaxWeight > 0 {
		c.MaxWeight = int64(source.MaxWeight)
	}
	for d, side := range source.Size {
		if d != c.Open {
			c.Volume *= float64(side) / float64(p.Unit)
		}
	}
	return c
}

// CostOf is the cost of one container of a type.
func CostOf(c *solver.Container) solver.Decimal {
	if c.Cost == nil {
		return solver.One
	}
	return *c.Cost
}

// Fits says whether a size is within a room on every axis.
func (p *Problem) Fits(size, room *Point) bool {
	for d := range p.D {
		if size[d] > room[d] {
			return false
		}
	}
	return true
}

// Holds says whether one copy of a kind fits an empty container.
func (p *Problem) Holds(c *Container, kind int) bool {
	shapes := p.ShapesOf(kind)
	for i := range shapes {
		if p.Fits(&shapes[i].Size, &c.Size) {
			return p.Kinds[kind].Weight <= c.MaxWeight
		}
	}
	return false
}

// ShapesOf lists the orientations of a kind.
func (p *Problem) ShapesOf(kind int) []Shape {
	return p.Shapes[p.Kinds[kind].First:p.Kinds[kind].End]
}

// Volume is the product of a size's sides.
func (p *Problem) Volume(size *Point) float64 {
	volume := 1.0
	for d := range p.D {
		volume *= float64(size[d])
	}
	return volume
}

// Hull is the smallest size that every container fits into.
func (p *Problem) Hull() Point {
	var hull Point
	for i := range p.Containers {
		for d := range p.D {
			hull[d] = max(hull[d], p.Containers[i].Size[d])
		}
	}
	return hull
}

// Stock is the number of containers of all types.
func (p *Problem) Stock() int {
	stock := 0
	for i := range p.Containers {
		stock += p.Containers[i].Stock
	}
	return stock
}

// HasOpen says whether some container has an open axis.
func (p *Problem) HasOpen() bool {
	return slices.ContainsFunc(p.Containers, func(c Container) bool { return c.Open >= 0 })
}

// Weighed says whether some container limits weight.
func (p *Problem) Weighed() bool {
	return slices.ContainsFunc(p.Containers, func(c Container) bool { return c.MaxWeight != NoLimit })
}
