package format

import (
	"orthopack/assets/text"
	"orthopack/solver"
)

// Need is what a spreadsheet does not tell.
type Need int

// What a Question may ask for, and the field of Options that answers it.
const (
	NeedColumns     Need = iota + 1 // Columns, and perhaps HeaderRow
	NeedContainer                   // Containers
	NeedDecimalMark                 // DecimalMark
	NeedUnit                        // Unit
)

// A Question is the error for a spreadsheet that can be read once more is
// known. Read it again with the answer in Options; another may follow.
type Question struct {
	Missing Need
	// Cause says what cannot be told and why, without naming any flag.
	Cause text.Message
	// Rows are the first rows of the sheet, empty ones too, so that Rows[i]
	// is row i+1. Each has as many cells as there are Columns.
	Rows [][]string
	// HeaderRow and Columns are what was found, in the form of Options. When
	// the columns are missing they are a proposal for the user to correct.
	// For a table of PackingSolver, whose columns are fixed, both are zero.
	HeaderRow int
	Columns   []Role
	// Dimensions is the number of sides of the items, or 0 if not yet known.
	Dimensions int
	// Instances and Instance are as in File.
	Instances []string
	Instance  int
}

// In gives the cause in the language, and the flag that answers it.
func (q *Question) In(l text.Language) string {
	switch q.Missing {
	case NeedContainer:
		example := solver.Whole(300, 170, 140, 100, 100, 100, 100, 100)
		example = example[:min(max(q.Dimensions, 1), len(example))]
		return l.T("format.ask-container", q.Cause, text.Str(example.Join("x")))
	case NeedDecimalMark:
		return l.T("format.ask-decimal-mark", q.Cause)
	case NeedUnit:
		return l.T("format.ask-unit", q.Cause)
	default:
		return l.T("format.ask-columns", q.Cause, listOf(Roles()))
	}
}

// Error gives the question in English.
func (q *Question) Error() string { return q.In(text.English) }
