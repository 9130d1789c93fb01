package solver

// volume is the product of the sides, in cubed millionths and so on. Eight
// sides of Open stay far below the largest float64.
func volume(size Vector) float64 {
	v := 1.0
	for _, side := range size {
		v *= float64(side)
	}
	return v
}

// A hull is the box V* around the items of one container, and their volume.
type hull struct {
	near, far [MaxDimensions]Decimal
	items     float64
}

func (h *hull) add(p *Placement) {
	for d, x := range p.Position {
		if h.items == 0 || x < h.near[d] {
			h.near[d] = x
		}
		h.far[d] = max(h.far[d], x+p.Size[d])
	}
	h.items += volume(p.Size)
}

// volumes gives the numerator and the two denominators of density and fill.
func (h *hull) volumes(container Vector) volumes {
	if h.items == 0 {
		return volumes{}
	}
	v := volumes{h.items, 1, 1}
	for d, side := range container {
		if side == Open {
			side = h.far[d]
		}
		v.hulls *= float64(h.far[d] - h.near[d])
		v.containers *= float64(side)
	}
	return v
}

// volumes are those of the items, the boxes V* and the used containers.
type volumes struct{ items, hulls, containers float64 }

func (v volumes) plus(w volumes) volumes {
	return volumes{v.items + w.items, v.hulls + w.hulls, v.containers + w.containers}
}

func (v volumes) minus(w volumes) volumes {
	return volumes{v.items - w.items, v.hulls - w.hulls, v.containers - w.containers}
}

func (v volumes) measures() (density, fill float64) {
	if v.items <= 0 {
		return 0, 0
	}
	return min(v.items/v.hulls, 1), min(v.items/v.containers, 1)
}

// measure sets density and fill of the result and its containers. It passes
// over placements that are too malformed to have a volume.
func (r *Result) measure() {
	hulls := make([]hull, len(r.Containers))
	for i := range r.Placements {
		if p := &r.Placements[i]; r.wellFormed(p) {
			hulls[p.Container].add(p)
		}
	}
	var total volumes
	for c := range r.Containers {
		if used := &r.Containers[c]; hulls[c].items > 0 {
			v := hulls[c].volumes(r.Problem.Containers[used.Type].Size)
			used.Density, used.Fill = v.measures()
			total = total.plus(v)
		}
	}
	r.Density, r.Fill = total.measures()
}

// wellFormed tells whether the placement's indices and numbers are safe to use.
func (r *Result) wellFormed(p *Placement) bool {
	problem := r.Problem
	if !inRange(p.Item, len(problem.Items)) || !inRange(p.Container, len(r.Containers)) ||
		!inRange(r.Containers[p.Container].Type, len(problem.Containers)) ||
		len(p.Position) != problem.Dimensions() || len(p.Size) != problem.Dimensions() {
		return false
	}
	for d, side := range p.Size {
		if side <= 0 || side > MaxSide || p.Position[d] <= -Open || p.Position[d] >= Open {
			return false
		}
	}
	return true
}

func inRange(index, length int) bool { return 0 <= index && index < length }

// NewResult measures a packing of a valid problem that was made elsewhere.
// types[c] is the type of container c, to which Placement.Container refers.
// The result has the containers in that order, shares the placements, and
// lists the copies that are not placed as Unplaced. NewResult does not check
// the packing, and takes a faulty one too: see [Verify].
func NewResult(p *Problem, types []int, placements []Placement) *Result {
	r := &Result{Problem: p, Containers: make([]Used, len(types)), Placements: placements, LowerBound: p.lowerBound()}
	for c, t := range types {
		r.Containers[c].Type = t
	}
	r.measure()
	r.Unplaced = r.leftOut()
	return r
}

// leftOut lists the copies that have no placement.
func (r *Result) leftOut() []Unplaced {
	p := r.Problem
	placed := make([]int, len(p.Items))
	for i := range r.Placements {
		if item := r.Placements[i].Item; inRange(item, len(placed)) {
			placed[item]++
		}
	}
	var unplaced []Unplaced
	var spare []Decimal
	for i := range p.Items {
		if missing := p.Items[i].Count - placed[i]; missing > 0 {
			if spare == nil {
				spare = r.spareWeights()
			}
			unplaced = append(unplaced, Unplaced{i, missing, p.reasonFor(&p.Items[i], spare)})
		}
	}
	return unplaced
}

// spareWeights gives, for each container type, the most weight that one of its
// copies can still take.
func (r *Result) spareWeights() []Decimal {
	p := r.Problem
	loads := make([]Decimal, len(r.Containers))
	for i := range r.Placements {
		if at := &r.Placements[i]; r.wellFormed(at) {
			loads[at.Container] = min(loads[at.Container]+p.Items[at.Item].Weight, MaxSide)
		}
	}
	spare, used := make([]Decimal, len(p.Containers)), make([]int, len(p.Containers))
	for c, u := range r.Containers {
		if inRange(u.Type, len(spare)) {
			used[u.Type]++
			spare[u.Type] = max(spare[u.Type], p.Containers[u.Type].MaxWeight-loads[c])
		}
	}
	for t, c := range p.Containers {
		if c.MaxWeight == 0 {
			spare[t] = MaxSide
		} else if c.Count == 0 || used[t] < c.Count {
			spare[t] = c.MaxWeight
		}
	}
	return spare
}

// reasonFor says why an item stays out of a packing made elsewhere.
func (p *Problem) reasonFor(it *Item, spare []Decimal) Reason {
	reason := TooLarge
	for t := range p.Containers {
		if it.fitsInto(p.Containers[t].Size) {
			if it.Weight <= spare[t] {
				return NoRoom
			}
			reason = TooHeavy
		}
	}
	return reason
}
