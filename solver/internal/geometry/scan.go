package geometry

// The loops of this file are where decoding spends its time. Each spells out
// the first, the second and the last axis, so that no inner loop is left in two
// and three dimensions, and joins its comparisons by the sign bits of
// differences, so that it does not branch on each.

// Overlapping gives the bit set of those of at most 64 boxes that overlap q.
func Overlapping[P Point](boxes []Box[P], q *Box[P]) (set uint64) {
	z := len(q.Lo) - 1
	lo0, lo1, loZ, hi0, hi1, hiZ := q.Lo[0], q.Lo[1], q.Lo[z], q.Hi[0], q.Hi[1], q.Hi[z]
	for i := len(boxes) - 1; i >= 0; i-- {
		b := &boxes[i]
		signs := (b.Lo[0] - hi0) & (lo0 - b.Hi[0]) & (b.Lo[1] - hi1) & (lo1 - b.Hi[1]) & (b.Lo[z] - hiZ) & (loZ - b.Hi[z])
		for d := 2; d < z; d++ {
			signs &= (b.Lo[d] - q.Hi[d]) & (q.Lo[d] - b.Hi[d])
		}
		set = set<<1 | uint64(signs)>>63
	}
	return set
}

// FirstOverlapping gives the index of the first box that overlaps q, or len(boxes).
func FirstOverlapping[P Point](boxes []Box[P], q *Box[P]) int {
	z := len(q.Lo) - 1
	lo0, lo1, loZ, hi0, hi1, hiZ := q.Lo[0], q.Lo[1], q.Lo[z], q.Hi[0], q.Hi[1], q.Hi[z]
	for i := range boxes {
		b := &boxes[i]
		signs := (b.Lo[0] - hi0) & (lo0 - b.Hi[0]) & (b.Lo[1] - hi1) & (lo1 - b.Hi[1]) & (b.Lo[z] - hiZ) & (loZ - b.Hi[z])
		for d := 2; d < z; d++ {
			signs &= (b.Lo[d] - q.Hi[d]) & (q.Lo[d] - b.Hi[d])
		}
		if signs < 0 {
			return i
		}
	}
	return len(boxes)
}

// FirstTaking gives the index of the first box that takes the size, or len(boxes).
func FirstTaking[P Point](boxes []Box[P], size *P) int {
	z := len(*size) - 1
	w0, w1, wZ := (*size)[0], (*size)[1], (*size)[z]
	for i := range boxes {
		b := &boxes[i]
		signs := (b.Hi[0] - b.Lo[0] - w0) | (b.Hi[1] - b.Lo[1] - w1) | (b.Hi[z] - b.Lo[z] - wZ)
		for d := 2; d < z; d++ {
			signs |= b.Hi[d] - b.Lo[d] - (*size)[d]
		}
		if signs >= 0 {
			return i
		}
	}
	return len(boxes)
}

// FirstContaining gives the index of the first box that contains q, or len(boxes).
func FirstContaining[P Point](boxes []Box[P], q *Box[P]) int {
	z := len(q.Lo) - 1
	lo0, lo1, loZ, hi0, hi1, hiZ := q.Lo[0], q.Lo[1], q.Lo[z], q.Hi[0], q.Hi[1], q.Hi[z]
	for i := range boxes {
		b := &boxes[i]
		signs := (lo0 - b.Lo[0]) | (b.Hi[0] - hi0) | (lo1 - b.Lo[1]) | (b.Hi[1] - hi1) | (loZ - b.Lo[z]) | (b.Hi[z] - hiZ)
		for d := 2; d < z; d++ {
			signs |= (q.Lo[d] - b.Lo[d]) | (b.Hi[d] - q.Hi[d])
		}
		if signs >= 0 {
			return i
		}
	}
	return len(boxes)
}

// Bounds gives the box around one or more boxes.
func Bounds[P Point](boxes []Box[P]) Box[P] {
	all := boxes[0]
	z := len(all.Lo) - 1
	lo0, lo1, loZ, hi0, hi1, hiZ := all.Lo[0], all.Lo[1], all.Lo[z], all.Hi[0], all.Hi[1], all.Hi[z]
	for i := range boxes {
		b := &boxes[i]
		lo0, lo1, loZ = min(lo0, b.Lo[0]), min(lo1, b.Lo[1]), min(loZ, b.Lo[z])
		hi0, hi1, hiZ = max(hi0, b.Hi[0]), max(hi1, b.Hi[1]), max(hiZ, b.Hi[z])
		for d := 2; d < z; d++ {
			all.Lo[d], all.Hi[d] = min(all.Lo[d], b.Lo[d]), max(all.Hi[d], b.Hi[d])
		}
	}
	all.Lo[0], all.Lo[1], all.Lo[z], all.Hi[0], all.Hi[1], all.Hi[z] = lo0, lo1, loZ, hi0, hi1, hiZ
	return all
}
