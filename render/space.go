package render

import (
	"slices"

	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// DefaultSlice is where a view without a Slice cuts the axes that it does not
// show: through the corner of the current item, or through the origin.
func DefaultSlice(step *solver.Step) solver.Vector {
	switch {
	case step.Phase == solver.Try && len(step.Checks) > 0:
		return slices.Clone(triedAt(step, len(step.Checks)-1))
	case isPlaced(step):
		return slices.Clone(step.Placements[len(step.Placements)-1].Position)
	case step.Missed != nil:
		return slices.Clone(step.Missed.Position)
	}
	return make(solver.Vector, step.Result.Problem.Dimensions())
}

// isPlaced reports whether the current item is the last of the placements.
func isPlaced(step *solver.Step) bool {
	return step.Phase >= solver.Attach && step.Phase <= solver.Sort && len(step.Placements) > 0
}

// triedAt is where the item is tried in the check with the given index.
func triedAt(step *solver.Step, check int) solver.Vector {
	if at := step.Checks[check].Position; at != nil {
		return at
	}
	return step.Candidates[check].Position
}

// A section is the part of a problem's space that is shown.
type section struct {
	axes   [3]int // the problem's axis along each of the world's; -1 if it has too few
	others []int  // the axes that are cut
	slice  solver.Vector
}

func newSection(step *solver.Step, view *View) section {
	dimensions := step.Result.Problem.Dimensions()
	s := section{axes: [3]int{0, 1, 2}}
	for w := dimensions; w < 3; w++ {
		s.axes[w] = -1
	}
	if dimensions <= 3 {
		return s
	}
	if a := view.Axes; a[0] != a[1] && a[1] != a[2] && a[0] != a[2] && slices.Min(a[:]) >= 0 && slices.Max(a[:]) < dimensions {
		s.axes = a
	}
	s.slice = view.Slice
	if len(s.slice) != dimensions {
		s.slice = DefaultSlice(step)
	}
	for d := range dimensions {
		if !slices.Contains(s.axes[:], d) {
			s.others = append(s.others, d)
		}
	}
	return s
}

// A space puts the coordinates of one container into the world.
type space struct {
	*section
	size  solver.Vector // of the container as drawn, so never Open
	room  scene.Box     // the container in the world
	scale scene.Vec     // pixels to a Decimal
}

// newSpace returns the space of a container that fills a box of the world.
func newSpace(s *section, size solver.Vector, room scene.Box) space {
	sp := space{section: s, size: size, room: room}
	for w, d := range s.axes {
		if d >= 0 {
			sp.scale[w] = (room.Max[w] - room.Min[w]) / float64(size[d])
		}
	}
	return sp
}

// box is a box in the world. It fills the container along the axes that the
// problem lacks, and ends with the drawn container if it is endless.
func (s *space) box(position, size solver.Vector) scene.Box {
	b := s.room
	for w, d := range s.axes {
		if d < 0 {
			continue
		}
		b.Min[w] = s.room.Min[w] + float64(position[d])*s.scale[w]
		if size[d] < solver.Open/2 {
			b.Max[w] = s.room.Min[w] + float64(position[d]+size[d])*s.scale[w]
		} else {
			b.Max[w] = max(b.Max[w], b.Min[w])
		}
	}
	return b
}

func (s *space) region(b solver.Box) scene.Box { return s.box(b.Position, b.Size) }

// point is a position in the world, halfway up a bar.
func (s *space) point(position solver.Vector) (v scene.Vec) {
	s.locate(position, &v)
	return v
}

// locate is point for busy loops, where copying arrays is most of the cost.
func (s *space) locate(position solver.Vector, v *scene.Vec) {
	v[1], v[2] = (s.room.Min[1]+s.room.Max[1])/2, s.room.Max[2]
	for w, d := range &s.axes {
		if d >= 0 {
			v[w] = s.room.Min[w] + float64(position[d])*s.scale[w]
		}
	}
}

// cuts reports whether the slice passes through a box. A slice on a far wall
// counts as just inside it.
func (s *space) cuts(position, size solver.Vector) bool {
	for _, d := range s.others {
		if at := min(s.slice[d], s.size[d]-1); at < position[d] || at-position[d] >= size[d] {
			return false
		}
	}
	return true
}

// holds reports whether a position is in the slice.
func (s *space) holds(position solver.Vector) bool {
	for _, d := range s.others {
		if position[d] != s.slice[d] {
			return false
		}
	}
	return true
}

// proportions are the sides of a container in the world, up to a factor. A
// side too thin to see anything in is drawn thicker.
func (s *section) proportions(size solver.Vector) (sides scene.Vec) {
	const thinnest, bar = 1.0 / 80, 1.0 / 7
	for w, d := range s.axes {
		if d >= 0 {
			sides[w] = float64(size[d])
		}
	}
	longest := slices.Max(sides[:])
	for w, d := range s.axes {
		if d >= 0 {
			sides[w] = max(sides[w], longest*thinnest)
		} else if w == 1 {
			sides[w] = longest * bar
		}
	}
	return sides
}

// drawnSizes gives the size of each container type, with a length for an open
// axis that stays the same through the run: a little beyond the farthest item.
func drawnSizes(r *solver.Result) []solver.Vector {
	types := r.Problem.Containers
	sizes, open := make([]solver.Vector, len(types)), make([]int, len(types))
	for t := range types {
		sizes[t], open[t] = slices.Clone(types[t].Size), slices.Index(types[t].Size, solver.Open)
		if open[t] >= 0 {
			sizes[t][open[t]] = 0
			sizes[t][open[t]] = max(slices.Max(sizes[t])/3, 1)
		}
	}
	for i := range r.Placements {
		p := &r.Placements[i]
		if t := r.Containers[p.Container].Type; open[t] >= 0 {
			sizes[t][open[t]] = max(sizes[t][open[t]], p.Position[open[t]]+p.Size[open[t]])
		}
	}
	for t, d := range open {
		if d >= 0 {
			step := roundStep(float64(sizes[t][d]) / 20)
			sizes[t][d] = (sizes[t][d]+sizes[t][d]/16)/step*step + step
		}
	}
	return sizes
}

// roundStep is the least of 1, 2, 5, 10, 20 and so on millionths that is at least the given one.
func roundStep(least float64) solver.Decimal {
	for power := solver.Decimal(1); ; power *= 10 {
		for _, k := range [...]solver.Decimal{1, 2, 5} {
			if float64(k*power) >= least || power > solver.Open/100 {
				return k * power
			}
		}
	}
}
