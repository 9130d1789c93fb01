package optimise

import (
	"slices"

	"orthopack/solver/search"
)

// historyBudget bounds the memory of the generations kept, in bytes.
const historyBudget = 96 << 20

// A record is a generation and that of its parents.
type record struct {
	*search.Generation
	before *search.Generation // nil for the first
	// milestone says that it is the first generation, or improved on the best.
	milestone bool
	size      int // in bytes, roughly, with the parents
}

// A history keeps the latest generations and the milestones, oldest first.
type history struct {
	records          []*record
	size, milestones int // in bytes
}

// add keeps a generation of strings of the given length, and forgets others as
// it must.
func (h *history) add(g *search.Generation, milestone bool, entries int) {
	const perEntry, perMember = 8, 600
	r := &record{Generation: g, milestone: milestone, size: 2 * len(g.Members) * (entries*perEntry + perMember)}
	if last := h.latest(); last != nil {
		r.before = last.Generation
	}
	h.records = append(h.records, r)
	h.count(r, 1)
	for h.size > historyBudget && len(h.records) > 1 {
		older := h.records[:len(h.records)-1]
		// Milestones may take up to half of the room.
		k := max(slices.IndexFunc(older, func(r *record) bool { return !r.milestone || h.milestones > historyBudget/2 }), 0)
		h.count(older[k], -1)
		h.records = slices.Delete(h.records, k, k+1)
	}
}

func (h *history) count(r *record, sign int) {
	if h.size += sign * r.size; r.milestone {
		h.milestones += sign * r.size
	}
}

func (h *history) latest() *record {
	if len(h.records) == 0 {
		return nil
	}
	return h.records[len(h.records)-1]
}

// index is the place of a generation among those kept, or of the next kept one.
func (h *history) index(number int) (k int, kept bool) {
	return slices.BinarySearchFunc(h.records, number, func(r *record, number int) int { return r.Number - number })
}

// beside is the nearest kept generation before (way −1) or after (way 1) the
// numbered one that passes the test, or nil.
func (h *history) beside(number, way int, passes func(*record) bool) *record {
	k, kept := h.index(number)
	if kept || way < 0 {
		k += way
	}
	for ; k >= 0 && k < len(h.records); k += way {
		if passes(h.records[k]) {
			return h.records[k]
		}
	}
	return nil
}
