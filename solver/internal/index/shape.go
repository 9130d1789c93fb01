package index

// A shape is the class of a box by its first three sides, each cut into eight
// ranges from the longest down. The first side picks a row, and the next two a
// bit of it; in two dimensions the second side has all 64 bits to itself.
type shape struct {
	row  uint64
	bits uint64
}

// shapes is the set of the shapes of some boxes. A row includes the rows of
// longer first sides. Unlike a reach, it tells a long thin hole from a cube.
type shapes [8]uint64

// shape reads the class off the size of a sketch.
func (s *scale[P]) shape(size uint64) shape {
	axes := len(s.shifts)
	width := 32 / axes
	leading := func(axis, bits int) uint64 { return size >> ((axes-axis+1)*width - 1 - bits) & (1<<bits - 1) }
	if axes == 2 {
		return shape{leading(0, 3), 1 << leading(1, 6)}
	}
	return shape{leading(0, 3), 1 << (leading(1, 3)<<3 | leading(2, 3))}
}

// andLarger adds the bits of the classes with sides at least as long.
func (s shape) andLarger(axes int) shape {
	s.bits |= s.bits - 1
	if axes > 2 {
		const everyByte = 0x0101010101010101
		last := s.bits
		for last > 0xff {
			last >>= 8
		}
		s.bits &= last * everyByte
	}
	return s
}

func (s *scale[P]) shapesOf(sizes []uint64) (all shapes) {
	for _, size := range sizes {
		one := s.shape(size)
		all[one.row&7] |= one.bits
	}
	for row := 1; row < len(all); row++ {
		all[row] |= all[row-1]
	}
	return all
}

func (all *shapes) add(s shape) {
	for row := s.row; row < 8 && all[row]&s.bits == 0; row++ {
		all[row] |= s.bits
	}
}

// has tells whether one of the classes is in the set.
func (all *shapes) has(s shape) bool { return all[s.row&7]&s.bits != 0 }
