package render

import (
	"orthopack/assets/text"
	"orthopack/solver"
)

// A View says how to draw a step. The zero View is the fitted picture of the
// container in play, light and in English.
type View struct {
	Camera Camera
	// Axes are the three axes shown of a problem that has more, counted from
	// 0; the last is up. Unless they are three different axes of the problem,
	// the first three are shown.
	Axes [3]int
	// Slice is where the other axes are cut, with a number for every axis of
	// the problem. If it is nil the cut passes through the current item, or
	// through the origin where there is none.
	Slice  solver.Vector
	Layers Layers
	// Overview shows all containers instead of the one in play. The camera's
	// zoom and pan then move over the grid. Bars, in one dimension, are always
	// an overview.
	Overview bool

	Dark     bool
	Language text.Language
	Scale    float64 // pixels to a dp, the unit of type sizes and line widths; 0 means 1
	Inset    Inset

	Hover, Selected Target
	// Rewind winds the movement of the step's phase back: 1 is its start and
	// 0 its end.
	Rewind float64
	Marks  []Mark
}

// Inset is the margins of a picture, in pixels, that something else covers.
// The scene is fitted between them.
type Inset struct {
	Left, Top, Right, Bottom int
}

// A Mark is an extra box or point in the container in play, such as an answer
// or a preview. Marks are drawn whatever the layers.
type Mark struct {
	Position solver.Vector
	Size     solver.Vector // nil for a point
	Tone     Tone
	Label    string // may be empty
	// Item, if set, draws the box as a copy of that item type, outlined in the
	// tone, instead of as a pane of glass.
	Item *int
}

// Tone is the meaning of a mark, shown by its colour and its shape.
type Tone int

// The tones.
const (
	Accent Tone = iota
	Good
	Bad
)

// A Target is something in a picture that can be pointed at. The zero Target
// is nothing.
type Target struct {
	Kind  TargetKind
	Index int
}

// TargetKind says what a target is, and what its index counts.
type TargetKind int

// The kinds of target.
const (
	NoTarget        TargetKind = iota
	PlacementTarget            // Step.Placements
	CandidateTarget            // Step.Candidates
	ItemTarget                 // Problem.Items: every copy of the type
	ContainerTarget            // Result.Containers; only an overview has them
	CurrentTarget              // the current item while it is not yet placed; no index
)
