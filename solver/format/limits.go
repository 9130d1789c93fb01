package format

import (
	"orthopack/assets/text"
	"orthopack/solver"
)

// MaxFileSize is the size in bytes of the largest file that is read.
const MaxFileSize = 64 << 20

// maxListed bounds the orientations and free regions of a file, all together,
// which no other limit does.
const maxListed = 2_000_000

// maxLooseCells bounds the cells in a sheet's rows without sides, each of which
// is slowly tried as a heading.
const maxLooseCells = 500_000

func tooManyListed() text.Message { return text.M("format.limit-listed", text.Int(maxListed)) }

func tooManyItems() text.Message { return text.M("format.limit-items", text.Int(solver.MaxItems)) }

func tooManySides() text.Message {
	return text.M("format.limit-dimensions", text.Int(solver.MaxDimensions))
}

func tooManyContainers() text.Message {
	return text.M("format.limit-containers", text.Int(solver.MaxItems))
}
