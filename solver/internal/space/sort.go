package space

import (
	"math/bits"
	"slices"

	"orthopack/solver/internal/geometry"
)

// fewBoxes is the number of boxes that are sorted quickest by insertion.
const fewBoxes = 12

// sortBoxes puts boxes in priority order, and at one corner the larger first.
func sortBoxes[P geometry.Point](boxes []geometry.Box[P]) {
	if len(boxes) > fewBoxes {
		slices.SortFunc(boxes, func(a, b geometry.Box[P]) int { return compareBoxes(&a, &b) })
		return
	}
	for i := 1; i < len(boxes); i++ {
		for k := i; k > 0 && compareBoxes(&boxes[k], &boxes[k-1]) < 0; k-- {
			boxes[k], boxes[k-1] = boxes[k-1], boxes[k]
		}
	}
}

func compareBoxes[P geometry.Point](a, b *geometry.Box[P]) int {
	for d := range len(a.Lo) {
		if a.Lo[d] != b.Lo[d] {
			return int((a.Lo[d]-b.Lo[d])>>63 | 1)
		}
	}
	return geometry.Compare(&b.Hi, &a.Hi)
}

// A sorter does what sortBoxes does for all the regions of a container, in
// about linear time, which a jump on the timeline needs.
type sorter[P geometry.Point] struct {
	spare []geometry.Box[P]
	ends  []int32 // of the buckets, for each level of the recursion
}

// sort deals the boxes into buckets by the first coordinate in which they
// differ, from the given axis on, and sorts each bucket.
func (s *sorter[P]) sort(boxes []geometry.Box[P], axis int) {
	if len(boxes) <= fewBoxes || axis == len(boxes[0].Lo) {
		sortBoxes(boxes)
		return
	}
	least, most := boxes[0].Lo[axis], boxes[0].Lo[axis]
	for i := range boxes {
		least, most = min(least, boxes[i].Lo[axis]), max(most, boxes[i].Lo[axis])
	}
	if least == most {
		s.sort(boxes, axis+1)
		return
	}
	above, start := len(s.ends), int32(0)
	for _, end := range s.deal(boxes, axis, least, most) {
		if end-start > 1 {
			s.sort(boxes[start:end], axis)
		}
		start = end
	}
	s.ends = s.ends[:above]
}

// deal groups the boxes by ranges of a coordinate. It appends the ends of the groups to s.ends, and returns them.
func (s *sorter[P]) deal(boxes []geometry.Box[P], axis int, least, most int64) []int32 {
	shift := max(bits.Len64(uint64(most-least))-bits.Len(uint(len(boxes))), 0) & 63
	above := len(s.ends)
	s.ends = append(s.ends, make([]int32, (most-least)>>shift+1)...)
	next := s.ends[above:]
	for i := range boxes {
		next[(boxes[i].Lo[axis]-least)>>shift]++
	}
	var start int32
	for bucket, count := range next {
		next[bucket], start = start, start+count
	}
	s.spare = append(s.spare[:0], boxes...)
	for i := range s.spare {
		at := &next[(s.spare[i].Lo[axis]-least)>>shift]
		boxes[*at] = s.spare[i]
		*at++
	}
	return next
}
