package solver

import "orthopack/assets/text"

// FaultKind names the rule that a packing breaks.
type FaultKind string

// The kinds of fault.
const (
	FaultMalformed   FaultKind = "malformed"   // a wrong problem, index or number of sides
	FaultOrientation FaultKind = "orientation" // not the item's sides, or not an allowed turn
	FaultWall        FaultKind = "wall"
	FaultOverlap     FaultKind = "overlap"
	FaultGap         FaultKind = "gap"
	FaultSupport     FaultKind = "support"
	FaultWeight      FaultKind = "weight"
	FaultStock       FaultKind = "stock"
	FaultCount       FaultKind = "count"   // placed and unplaced copies do not add up
	FaultMeasure     FaultKind = "measure" // a stated density, fill or lower bound is wrong
)

// A Fault is one thing that is wrong with a packing.
type Fault struct {
	Kind FaultKind
	// Placement is the index of the faulty placement, and Other that of an
	// earlier one that it overlaps or comes too near. Each is -1 if there is none.
	Placement, Other int

	message text.Message
}

// Error tells the fault in English.
func (f Fault) Error() string { return f.message.Error() }

// In tells the fault in the language, counting from 1.
func (f Fault) In(l text.Language) string { return f.message.In(l) }
