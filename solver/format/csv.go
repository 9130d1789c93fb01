package format

import (
	"slices"
	"strings"

	"orthopack/solver/format/internal/table"
)

// readCSV reads a spreadsheet that was saved or copied as text.
func (r *reading) readCSV(source string) error {
	rows, separator := delimitedRows(source)
	s := &sheet{reading: r, rows: rows, merged: rows, separator: separator}
	return s.read(nil)
}

// delimitedRows takes the separator that shows the best header, and where none
// does, the one that cuts the most rows alike.
func delimitedRows(source string) (table.Rows, byte) {
	if separator, rest, ok := table.Declared(source); ok {
		return table.Delimited(rest, separator), separator
	}
	const sampleSize = 1 << 16
	sample := source[:min(len(source), sampleSize)]
	best := cutOf(sample, '\t')
	for _, separator := range []byte{';', '|', ',', table.Spaces} {
		if strings.IndexByte(sample, separator) < 0 {
			continue
		}
		if c := cutOf(sample, separator); c.beats(best) {
			best = c
		}
	}
	return table.Delimited(source, best.separator), best.separator
}

// A cut is how the top of a text looks with one separator.
type cut struct {
	separator byte
	known     int  // roles in its header
	alike     int  // rows with the same number of cells
	hasSizes  bool // such as 40 x 30
}

func cutOf(sample string, separator byte) cut {
	head, _ := firstRows(table.Delimited(sample, separator)) // the sample may end inside quotes
	c := cut{separator: separator, alike: rowsAlike(head)}
	if i := findHeader(head); i >= 0 {
		c.known = layoutOf(head[i]).known()
	}
	c.hasSizes = slices.ContainsFunc(head, func(row table.Row) bool { return slices.ContainsFunc(row.Cells, isSize) })
	return c
}

func (c cut) beats(other cut) bool {
	// Spaces also stand inside a heading, a name or a size.
	if c.separator == table.Spaces && (other.known > 1 || other.hasSizes || other.alike > 0 && c.known < 2) {
		return false
	}
	return c.known > other.known || other.known == 0 && c.alike > other.alike
}

// rowsAlike counts the rows that have the commonest number of cells above one.
func rowsAlike(rows []table.Row) int {
	byWidth, most := map[int]int{}, 0
	for _, row := range rows {
		if row.Width > 1 {
			byWidth[row.Width]++
			most = max(most, byWidth[row.Width])
		}
	}
	return most
}
