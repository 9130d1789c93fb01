package solver

// Model names a way to keep track of the free space in a container.
type Model string

// The five models. The zero Model means Virtual.
const (
	Node       Model = "node"        // free nodes; an item is tested against every placed item
	Virtual    Model = "virtual"     // free nodes, each with one virtual object
	Block      Model = "block"       // slices of the container across its first axis
	VirtualAll Model = "virtual-all" // free nodes, each with all its maximal virtual objects
	Spaces     Model = "spaces"      // all maximal empty boxes
)

// Models lists the five models, those of the paper first.
func Models() []Model { return []Model{Node, Virtual, Block, VirtualAll, Spaces} }

// Options say how to decode. The zero value is the paper's decoder with
// virtual objects.
type Options struct {
	Model Model
	// AxisOrder is the order in which positions are compared. By default it
	// is 1..D with an open axis moved to the front.
	AxisOrder Axes
	// FreeRegions asks for Used.Free in the result.
	FreeRegions bool
	// Progress, if set, is told now and then how many entries of the string
	// are done. It is called on the goroutine that decodes or replays.
	Progress func(done int)
}

// A Result is a packing of a problem, and its measures.
type Result struct {
	Problem *Problem
	// Model is the model that decoded Problem's placement string into this
	// packing. It is empty where the packing was found in another way.
	Model      Model
	AxisOrder  Axes        // as in Options
	Containers []Used      // those that hold an item, by type and then by copy
	Placements []Placement // in the order placed
	Unplaced   []Unplaced
	Density    float64 // S: the volume of the items over that of the boxes V* around them
	Fill       float64 // the volume of the items over that of the used containers
	LowerBound int     // no packing of all the items that fit needs fewer containers
	Optimal    bool    // a search has proven that no packing ranks higher, but for density
	Seconds    float64 // spent on decoding or search alone
	Checks     int64   // elementary checks made by the decoder
}

// Used is a container that holds at least one item.
type Used struct {
	Type          int // index into Problem.Containers
	Density, Fill float64
	Free          []Box // the maximal empty boxes left, if Options.FreeRegions asked for them
}

// A Placement is one copy of an item in a container.
type Placement struct {
	Item      int // index into Problem.Items
	Container int // index into Result.Containers
	Position  Vector
	Size      Vector // as turned
}

// Unplaced counts the copies of an item that stay out for one reason.
type Unplaced struct {
	Item   int
	Count  int
	Reason Reason
}

// Reason says why an item stays out.
type Reason string

// The reasons for an item to stay out.
const (
	TooLarge  Reason = "too large"
	TooHeavy  Reason = "too heavy"
	NoSupport Reason = "no support"
	NoRoom    Reason = "no room left"
)
