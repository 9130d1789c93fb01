package format

import (
	"strings"

	"orthopack/solver/format/internal/table"
)

// readCSV reads a spreadsheet that was saved or copied as text.
func (r *reading) readCSV(source string) error {
	rows, separator := delimitedRows(source)
	s := &sheet{reading: r, rows: rows, separator: separator}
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
	separator, mostKnown, mostAlike := byte('\t'), 0, 0
	for _, candidate := range []byte{'\t', ';', '|', ',', table.Spaces} {
		if candidate != '\t' && strings.IndexByte(sample, candidate) < 0 {
			continue
		}
		head, _ := firstRows(table.Delimited(sample, candidate)) // the sample may end inside quotes
		known, alike := 0, rowsAlike(head)
		if i := findHeader(head); i >= 0 {
			known = layoutOf(head[i]).known()
		}
		// Spaces also stand between the words of one heading or name.
		if candidate == table.Spaces && (mostKnown > 1 || mostAlike > 0 && known < 2 || mostKnown == 1 && alike < len(head)) {
			continue
		}
		if known > mostKnown || mostKnown == 0 && alike > mostAlike {
			separator, mostKnown, mostAlike = candidate, known, alike
		}
	}
	return table.Delimited(source, separator), separator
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
