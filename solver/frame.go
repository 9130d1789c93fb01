package solver

import (
	"slices"

	"orthopack/assets/text"
	"orthopack/solver/internal/geometry"
	"orthopack/solver/internal/index"
	"orthopack/solver/internal/space"
)

// settled checks the options for a valid problem, and names the default model.
func (o Options) settled(p *Problem) (Options, error) {
	if o.Model == "" {
		o.Model = Virtual
	}
	if !slices.Contains(Models(), o.Model) {
		return o, text.M("solver.unknown-model", excerpt(string(o.Model)))
	}
	if !o.AxisOrder.isPermutation(p.Dimensions()) {
		return o, text.M("solver.bad-axis-order", text.Int(p.Dimensions()))
	}
	o.AxisOrder = slices.Clone(o.AxisOrder)
	return o, nil
}

// priority is the axis order, or by default 1..D with an open axis moved to the front.
func (o Options) priority(p *Problem) Axes {
	if o.AxisOrder != nil {
		return o.AxisOrder
	}
	order := asTyped(p.Dimensions())
	if open := p.openAxis(); open > 0 {
		copy(order[1:], order[:open])
		order[0] = open + 1
	}
	return order
}

// A frame is a problem as the models see it: the axes in priority order, items
// and containers grown by the gap, and spare axes that every item fills.
type frame[P geometry.Point] struct {
	problem *Problem
	options Options // settled
	work    *space.Workspace[P]
	axis    []int // where each axis of the problem lies in a point
	walls   []P   // of each container type
	// growth turns a size into that of the models: the gap, or all of a spare axis.
	growth P
}

func newFrame[P geometry.Point](p *Problem, o Options) *frame[P] {
	f := &frame[P]{problem: p, options: o, axis: make([]int, p.Dimensions())}
	for place, axis := range o.priority(p) {
		f.axis[axis-1] = place
	}
	w := &space.Workspace[P]{Typed: f.axis, Gap: f.point(p.gaps())}
	longest := int64(1)
	for i := range p.Items {
		longest = max(longest, int64(slices.Max(p.Items[i].Size)+p.Gap))
	}
	f.work, f.growth = w, w.Gap
	for d := range len(w.Gap) {
		w.Least[d] = w.Gap[d] + 1
		if d >= len(f.axis) {
			f.growth[d] = longest
		}
	}
	f.walls = make([]P, len(p.Containers))
	for t := range f.walls {
		walls := f.size(p.Containers[t].Size, nil)
		for d := range len(walls) {
			f.walls[t][d] = min(walls[d], geometry.Open)
		}
	}
	w.Store = index.NewStore(f.span(longest), longest)
	return f
}

// span guesses how far the items will reach along each axis: to the walls, or
// as far as they take when they fill half of the cross-section.
func (f *frame[P]) span(longest int64) (span P) {
	items := 0.0
	for i := range f.problem.Items {
		it := &f.problem.Items[i]
		size := f.size(it.Size, nil)
		items += float64(it.Count) * geometry.Volume(&size)
	}
	for _, walls := range f.walls {
		section := 1.0
		for d := len(span) - 1; d >= 0; d-- {
			length := min(float64(walls[d]), 2*items/section+float64(longest))
			span[d] = max(span[d], int64(length))
			section *= length
		}
	}
	return span
}

// point gives a position to the models.
func (f *frame[P]) point(position Vector) (p P) {
	for d, x := range position {
		p[f.axis[d]] = int64(x)
	}
	return p
}

// size gives the models a size, turned.
func (f *frame[P]) size(size Vector, turn Axes) P {
	p := f.growth
	for d, place := range f.axis {
		p[place] += int64(size[turn.side(d)])
	}
	return p
}

func (f *frame[P]) boxOf(p *Placement) geometry.Box[P] {
	return geometry.At(f.point(p.Position), f.size(p.Size, nil))
}

// An arena hands out the parts of one allocation.
type arena[T Decimal | Box | int] []T

// take gives the next n elements, or new ones if the arena is used up.
func (a *arena[T]) take(n int) []T {
	if len(*a) < n {
		return make([]T, n)
	}
	part := (*a)[:n:n]
	*a = (*a)[n:]
	return part
}

// position takes a position from the models.
func (f *frame[P]) position(p *P, numbers *arena[Decimal]) Vector {
	v := numbers.take(len(f.axis))
	for d, place := range f.axis {
		v[d] = Decimal((*p)[place])
	}
	return v
}

// sides gives the size of the largest item that a region takes.
func (f *frame[P]) sides(b *geometry.Box[P], numbers *arena[Decimal]) Vector {
	v := numbers.take(len(f.axis))
	for d, place := range f.axis {
		v[d] = Decimal(b.Hi[place] - b.Lo[place] - f.growth[place])
		if b.Hi[place] == geometry.Open {
			v[d] = Open
		}
	}
	return v
}

// withModel gives the same frame for another model, with a workspace of its own.
func (f *frame[P]) withModel(model Model) *frame[P] {
	g := *f
	g.options.Model = model
	g.work = &space.Workspace[P]{Store: f.work.Fresh(), Gap: f.work.Gap, Least: f.work.Least, Typed: f.axis}
	return &g
}

// listFreeRegions sets Used.Free.
func (f *frame[P]) listFreeRegions(r *Result) {
	var numbers arena[Decimal]
	b := f.withModel(Spaces).newBin()
	for c, own := range r.byContainer() {
		used := &r.Containers[c]
		used.Free = nil
		b.reset(f.walls[used.Type])
		for _, i := range own {
			b.model.Place(f.boxOf(&r.Placements[i]), nil)
		}
		for free := range b.model.Candidates {
			used.Free = append(used.Free, Box{f.position(&free.Position, &numbers), f.sides(&free.Regions[0], &numbers)})
		}
	}
}

// byContainer lists the indices of the placements in each container.
func (r *Result) byContainer() [][]int {
	own := make([][]int, len(r.Containers))
	for i := range r.Placements {
		c := r.Placements[i].Container
		own[c] = append(own[c], i)
	}
	return own
}
