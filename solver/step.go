package solver

// Phase is how far the decoder has got with one item.
type Phase int

// The phases, in the order of time. An item that is placed goes through Take,
// Try (once for each check), Attach, Update and Sort; one that stays out
// through Take, Try and Skip.
const (
	Take   Phase = iota // the item is taken from the string; nothing is tried yet
	Try                 // it is tried at one candidate
	Attach              // it is placed: new candidates appear at the end of the list
	Update              // the free regions that it cuts retreat or split, and candidates without room go
	Sort                // the list is in priority order again
	Skip                // it fits nowhere and stays out
	Done                // the string is used up
)

// A Moment is a point in a run. The zero Moment is the start. The state after
// n items is Moment{Index: n}, which for the last n is the phase Done.
type Moment struct {
	Index int // of the current entry in the placement string
	Phase Phase
	Visit int // during Try: how many containers this item was tried in before this one
	Check int // during Try: index of the candidate being tried
}

// A Slot names one copy of a container type, used or not.
type Slot struct {
	Type, Copy int // both from 0
}

// A Step is all that can be seen at a moment of a run. It shares memory with
// the run and with other steps, and must not be changed.
type Step struct {
	Moment
	// Result is the packing at the end of the run, with its Problem.
	Result *Result
	// Model keeps the free space, and AxisOrder, never nil, is the priority.
	Model     Model
	AxisOrder Axes
	// Replayed says that the position was given, not chosen by this decoder.
	// There is then no phase Try.
	Replayed bool

	Entry Entry  // the current item; not set when Done
	Size  Vector // its sides as turned; nil when Done

	// Slot is the container in play: the one being tried during Try, and
	// otherwise the one that gets the item (for Skip and Done, the last one
	// that got any). Container is its index in Result.Containers, or -1 if it
	// stays empty to the end.
	Slot      Slot
	Container int

	// Placements are those made so far in all containers, a prefix of
	// Result.Placements. From Attach to Sort the last is the current item.
	Placements []Placement
	// Candidates are those of the container in play. During Attach the new
	// ones follow the old, which are still uncut; during Update they are cut
	// but not yet sorted; at all other times they are in priority order.
	Candidates []Candidate
	// Checks[k] is the outcome at Candidates[k], for those tried so far. It
	// is set during Try only, and its last element is the current check.
	Checks []Check
	// Changes are what the item does to the free space, from Attach to Sort.
	Changes []Change
	// Reason is set during Skip.
	Reason Reason
	// Missed is, during Skip, a place where the item would have fitted,
	// which the model does not offer. It is nil if there is none.
	Missed *Placement

	Density, Fill float64 // of Placements
	LeftOut       int     // items that stayed out so far
}

// A Candidate is a place where the decoder may try an item: a free node, the
// corner of a maximal empty box, or the start of a block.
type Candidate struct {
	Position Vector
	// Regions is the free space that the model knows here: nothing for Node;
	// the virtual object; all maximal virtual objects; the maximal box; or the
	// maximal free parts of the block. Each is as large as the largest item
	// that it takes, so the gap is already taken off.
	Regions []Box
	Slice   Box   // Block only: the whole block
	Items   []int // Block only: the placements that cross it
	New     bool  // the current item has made it; set from Attach to Sort
}

// Verdict is the outcome of trying an item at a candidate.
type Verdict int

// The verdicts.
const (
	Fits        Verdict = iota
	TooSmall            // the candidate's region is shorter than the item along Check.Axis
	HitsWall            // the item would cross the far wall along Check.Axis
	HitsItem            // it would overlap the placement Check.Hit, or come nearer than the gap
	NoSpot              // no spot of the cross-section is free in all the blocks that it spans
	Overweight          // the container would carry more than its limit
	Unsupported         // too little of its base would rest on something
)

// A Check is one try of an item at a candidate.
type Check struct {
	Verdict  Verdict
	Position Vector  // where the item is tried; within a block, the spot found
	Region   int     // index into Candidate.Regions of the one that fits or comes nearest; -1 if none
	Axis     int     // TooSmall and HitsWall: the first axis that fails, from 0
	Hit      int     // HitsItem: index into Step.Placements
	Load     Decimal // Overweight: what the container carries already
	Share    float64 // Unsupported: the share of the base that would rest
}

// ChangeKind says what a placed item does to a candidate.
type ChangeKind int

// The kinds of change.
const (
	Added   ChangeKind = iota // a new node at one of the item's corners, or a new block
	Cut                       // the item cuts the candidate's free regions, and something is left
	Dropped                   // the candidate has no room left
)

// A Change is what a placed item does to one candidate.
type Change struct {
	Kind     ChangeKind
	Position Vector
	Before   []Box // its regions before the item; none for Added
	Kept     []Box // what the model keeps of them, or the regions of a new candidate
	// Lost is what the model does not keep. For Virtual these are the other
	// ways to retreat, lost for good. For VirtualAll and Spaces they are pieces
	// swallowed by a larger region, so no room is lost.
	Lost []Box
}
