// Package table gives the rows of a spreadsheet, one at a time, from delimited
// text and from XLSX workbooks.
//
// It does not use encoding/csv or excelize. Both build a whole row before it
// can be refused, the first cannot take an inch mark and still report a quote
// that is never closed, and the second tells a date or a stored number from
// typed text only with the whole sheet in memory.
package table

import (
	"iter"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"orthopack/assets/text"
)

// MaxColumns is how far to the right a cell may stand.
const MaxColumns = 1024

// maxRows is the height of a sheet in Excel.
const maxRows = 1 << 20

func tooManyRows() error { return text.M("format.limit-rows", text.Int(maxRows)) }

// Kind says how a cell came by its text.
type Kind uint8

// The kinds of cell.
const (
	Typed      Kind = iota // as a person reads it
	Stored                 // a workbook's number, in JSON syntax whatever the locale
	Date                   // a workbook's date, as year-month-day
	Unresolved             // a formula whose value was never worked out
)

// A Cell has no space around its text.
type Cell struct {
	Text string
	Kind Kind
	// Suffix is what the format of a stored number shows beside it, such as a unit.
	Suffix string
}

// A Row has at least one cell, and its last cell is not empty.
type Row struct {
	Number int // from 1: the row of a workbook, or the line on which it starts
	Cells  []Cell
	Width  int // in delimited text, the number of cells with the empty ones at the end
	Hidden bool

	spans map[int]Span // by column
}

// Cell returns the cell in a column, from 0, or an empty one.
func (r Row) Cell(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Rows gives the rows that are not empty, or an error and no more. It can be
// run again. The cells of a row are overwritten by those of the next.
type Rows = iter.Seq2[Row, error]

// set puts a cell into the row, unless it is empty.
func (r *Row) set(column int, cell Cell) error {
	if cell.Text == "" {
		return nil
	}
	if column >= MaxColumns {
		return text.M("format.at-line", text.Int(r.Number), text.M("format.limit-columns", text.Int(MaxColumns)))
	}
	for len(r.Cells) <= column {
		r.Cells = append(r.Cells, Cell{})
	}
	r.Cells[column] = cell
	return nil
}

// trim takes the space from around a cell, and joins letters with their
// accents, which text from a Mac may keep apart.
func trim(s string) string {
	return norm.NFC.String(strings.TrimFunc(s, func(c rune) bool {
		return unicode.IsSpace(c) || c > unicode.MaxASCII && unicode.Is(unicode.Cf, c)
	}))
}
