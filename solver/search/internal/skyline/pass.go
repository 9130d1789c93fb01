package skyline

import "slices"

// maxLooks is the most pieces that are compared after the first that fits.
const maxLooks = 1000

// A stretch is a level part of the outline.
type stretch struct{ x, y, width int64 }

type placement struct {
	shape int32
	x, y  int64
}

// pass is the memory of one pass through the sequence.
type pass struct {
	outline []stretch
	waiting []piece
	placed  []placement
}

// A niche is the lowest stretch of the outline, with heights measured from it.
type niche struct {
	width, headroom int64
	tall, short     int64 // its two walls
}

// pack makes one pass and returns the value of what it has placed.
func (s *search) pack() (value float64) {
	s.outline = append(s.outline[:0], stretch{width: s.width})
	s.waiting = append(s.waiting[:0], s.sequence...)
	s.placed = s.placed[:0]
	spare := s.job.MaxWeight
	for len(s.waiting) > 0 && !s.meter.Stopped() {
		i := s.lowest()
		floor := s.outline[i]
		if floor.y == s.height {
			break
		}
		left, right := s.wall(i-1)-floor.y, s.wall(i+1)-floor.y
		n := niche{width: floor.width, headroom: s.height - floor.y, tall: max(left, right), short: min(left, right)}
		chosen, ok := s.take(&n, spare)
		if !ok {
			s.raise(i, floor.width, n.short, true)
			continue
		}
		atLeft := left >= right
		if chosen.height != n.tall && chosen.height == n.short {
			atLeft = !atLeft
		}
		x := s.raise(i, chosen.width, chosen.height, atLeft)
		s.placed = append(s.placed, placement{chosen.shape, x, floor.y})
		spare -= chosen.weight
		value += chosen.value
	}
	return value
}

func (s *search) lowest() int {
	lowest := 0
	for i := range s.outline {
		if s.outline[i].y < s.outline[lowest].y {
			lowest = i
		}
	}
	return lowest
}

// wall is the height of a stretch, or beyond the outline that of the container.
func (s *search) wall(i int) int64 {
	if i < 0 || i == len(s.outline) {
		return s.height
	}
	return s.outline[i].y
}

// The fitness of a piece in a niche grows with the edges that it leaves level.
const (
	unfit   = 0
	perfect = 5
)

func (n *niche) fitness(width, height int64) int {
	switch {
	case width > n.width || height > n.headroom:
		return unfit
	case width == n.width && height == n.tall:
		return perfect
	case width == n.width && (height == n.short || height == n.headroom):
		return 4
	case width == n.width:
		return 3
	case height == n.tall:
		return 2
	default:
		return 1
	}
}

// take removes the fittest waiting piece for a niche, and returns it as turned.
func (s *search) take(n *niche, spare int64) (chosen piece, ok bool) {
	best, bestFitness, turn := -1, unfit, false
	i, end := 0, len(s.waiting)
	for ; i < end && bestFitness < perfect; i++ {
		p := &s.waiting[i]
		if best >= 0 && p.width != n.width && p.height != n.width && p.height != n.tall && p.width != n.tall || p.weight > spare {
			continue
		}
		fitness, turned := n.fitness(p.width, p.height), unfit
		if p.turned >= 0 {
			turned = n.fitness(p.height, p.width)
		}
		if max(fitness, turned) > bestFitness {
			best, bestFitness, turn = i, max(fitness, turned), turned > fitness
			end = min(end, i+maxLooks)
		}
	}
	s.meter.Spend(40 + len(s.outline) + 2*i + (len(s.waiting)-best)/4)
	if best < 0 {
		return chosen, false
	}
	if chosen = s.waiting[best]; turn {
		chosen.turn()
	}
	if best < len(s.waiting)/2 && len(s.waiting) > maxLooks {
		copy(s.waiting[1:], s.waiting[:best])
		s.waiting = s.waiting[1:]
	} else {
		s.waiting = slices.Delete(s.waiting, best, best+1)
	}
	return chosen, true
}

// raise lifts one end of a stretch, and returns where the lifted part starts.
func (s *search) raise(i int, width, height int64, atLeft bool) (x int64) {
	floor := s.outline[i]
	lifted := stretch{floor.x, floor.y + height, width}
	if rest := floor.width - width; rest > 0 {
		if atLeft {
			s.outline[i] = stretch{floor.x + width, floor.y, rest}
		} else {
			s.outline[i].width, lifted.x = rest, floor.x+rest
			i++
		}
		s.outline = slices.Insert(s.outline, i, lifted)
	}
	s.outline[i] = lifted
	s.level(i)
	s.level(i - 1)
	return lifted.x
}

// level merges a stretch with the next if they are of one height.
func (s *search) level(i int) {
	if i >= 0 && i+1 < len(s.outline) && s.outline[i].y == s.outline[i+1].y {
		s.outline[i].width += s.outline[i+1].width
		s.outline = slices.Delete(s.outline, i+1, i+2)
	}
}
