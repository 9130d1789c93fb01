package solver

import (
	"math"
	"slices"
)

// A story is what a run keeps of each entry: where it went. It does not
// change once it is concluded.
type story struct {
	result  *Result
	entries []Entry
	// placedBefore[i] is the number of placements that the first i entries made.
	placedBefore []int
	reasons      map[int]Reason // of the entries that stay out
	lives        map[Slot]*life
	slots        []Slot    // of each container of the result
	byType       [][]*life // in the order of the copies
	progress     []volumes // after each number of placements
}

// A life is the story of one used container.
type life struct {
	container  int   // index into Result.Containers
	placements []int // indices into Result.Placements
	closed     int   // from this number of placements on it has no candidate
}

func newStory(entries []Entry) *story {
	return &story{
		entries: entries, placedBefore: make([]int, 1, len(entries)+1),
		reasons: map[int]Reason{}, lives: map[Slot]*life{},
	}
}

func (s *story) skip(reason Reason) {
	index := len(s.placedBefore) - 1
	s.reasons[index] = reason
	s.placedBefore = append(s.placedBefore, s.placedBefore[index])
}

// place notes the next placement, and returns how many its container now has.
func (s *story) place(slot Slot, closes bool) int {
	placement := s.placedBefore[len(s.placedBefore)-1]
	s.placedBefore = append(s.placedBefore, placement+1)
	l := s.lifeOf(slot)
	l.placements = append(l.placements, placement)
	if closes {
		l.closed = placement + 1
	}
	return len(l.placements)
}

func (s *story) lifeOf(slot Slot) *life {
	if s.lives[slot] == nil {
		s.lives[slot] = &life{closed: math.MaxInt}
	}
	return s.lives[slot]
}

func (s *story) conclude(r *Result) {
	s.result, s.slots, s.byType = r, r.slots(), make([][]*life, len(r.Problem.Containers))
	for c, slot := range s.slots {
		l := s.lifeOf(slot)
		l.container = c
		s.byType[slot.Type] = append(s.byType[slot.Type], l)
	}
	s.progress = make([]volumes, len(r.Placements)+1)
	hulls := make([]hull, len(r.Containers))
	for i := range r.Placements {
		p := &r.Placements[i]
		h, size := &hulls[p.Container], r.Problem.Containers[s.slots[p.Container].Type].Size
		before := h.volumes(size)
		h.add(p)
		s.progress[i+1] = s.progress[i].plus(h.volumes(size).minus(before))
	}
	// The end is summed as the result is, so that the two agree to the last digit.
	var total volumes
	for c, slot := range s.slots {
		total = total.plus(hulls[c].volumes(r.Problem.Containers[slot.Type].Size))
	}
	s.progress[len(r.Placements)] = total
}

// used gives the life of a container, or nil if the result does not have it.
func (s *story) used(slot Slot) *life {
	if copies := s.byType[slot.Type]; slot.Copy < len(copies) {
		return copies[slot.Copy]
	}
	return nil
}

// own lists the placements of a container.
func (s *story) own(slot Slot) []int {
	if l := s.used(slot); l != nil {
		return l.placements
	}
	return nil
}

// itemsBefore is the number of items in a container before entry index.
func (s *story) itemsBefore(slot Slot, index int) int {
	n, _ := slices.BinarySearch(s.own(slot), s.placedBefore[index])
	return n
}

func (s *story) isPlaced(index int) bool {
	return index >= 0 && index < len(s.entries) && s.placedBefore[index+1] > s.placedBefore[index]
}

// home is the container that gets entry index, or else the last that got any.
func (s *story) home(index int) Slot {
	last := s.placedBefore[min(index+1, len(s.entries))] - 1
	if last < 0 {
		return Slot{}
	}
	return s.slots[s.result.Placements[last].Container]
}

// visits lists the containers in which the decoder tries entry index: of each
// type the used copies that have a candidate, then an empty one if there is any.
func (s *story) visits(index int) (visits []Slot) {
	placed, home := s.placedBefore[index], Slot{-1, -1}
	if s.isPlaced(index) {
		home = s.home(index)
	}
	for t, copies := range s.byType {
		for slot := (Slot{t, 0}); s.result.Problem.Containers[t].inStock(slot.Copy); slot.Copy++ {
			empty := slot.Copy == len(copies) || copies[slot.Copy].placements[0] >= placed
			if empty || copies[slot.Copy].closed > placed {
				visits = append(visits, slot)
			}
			if slot == home {
				return visits
			}
			if empty {
				break
			}
		}
	}
	return visits
}

// slots names the containers of a result: those of a type are its copies, in order.
func (r *Result) slots() []Slot {
	slots, copies := make([]Slot, len(r.Containers)), make([]int, len(r.Problem.Containers))
	for c, used := range r.Containers {
		slots[c] = Slot{used.Type, copies[used.Type]}
		copies[used.Type]++
	}
	return slots
}

// placementString gives the string of a valid packing: its placements, and
// then the copies that it leaves out, with their reasons.
func (r *Result) placementString() (entries []Entry, reasons []Reason) {
	p := *r.Problem
	p.Sequence = make([]Entry, len(r.Placements))
	for i, at := range r.Placements {
		p.Sequence[i] = Entry{at.Item, p.Items[at.Item].orientationOf(at.Size)}
	}
	stated := map[int][]Unplaced{}
	for _, u := range r.Unplaced {
		if u.Count > 0 && slices.Contains([]Reason{TooLarge, TooHeavy, NoSupport, NoRoom}, u.Reason) {
			stated[u.Item] = append(stated[u.Item], u)
		}
	}
	for _, missing := range r.leftOut() {
		left := missing.Count
		for _, u := range append(stated[missing.Item], missing) {
			n := min(u.Count, left)
			reasons, left = append(reasons, slices.Repeat([]Reason{u.Reason}, n)...), left-n
		}
	}
	return p.PlacementString(), reasons
}
