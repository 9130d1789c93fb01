package format

import (
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/table"
)

// A namedTable is a table of PackingSolver, whose first row names the columns.
// After the first error its methods return zeros.
type namedTable struct {
	reading   *reading
	name      string // of its file, unless it is the one that was opened
	rows      table.Rows
	mark      quantity.Mark
	headerRow int
	headers   []string
	columns   map[string]int  // by header in capitals
	used      map[string]bool // the columns that were asked for
	row       table.Row
	err       error
}

func openTable(r *reading, name, source string) *namedTable {
	t := &namedTable{reading: r, name: name, columns: map[string]int{}, used: map[string]bool{}}
	separator, rest, declared := table.Declared(source)
	if first, _, _ := strings.Cut(strings.TrimSpace(rest), "\n"); !declared {
		if separator = ','; strings.ContainsAny(first, ";\t") {
			separator = first[strings.IndexAny(first, ";\t")]
		}
	}
	if t.rows = table.Delimited(rest, separator); separator == ',' {
		t.mark = quantity.LikelyPoint
	}
	for row, err := range t.rows {
		t.row.Number, t.headerRow, t.err = row.Number, row.Number, err
		for i, cell := range row.Cells {
			t.headers, t.columns[strings.ToUpper(cell.Text)] = append(t.headers, cell.Text), i
		}
		break
	}
	return t
}

func (t *namedTable) has(column string) bool {
	_, ok := t.columns[column]
	return ok
}

// present returns the leading ones of the columns that the table has.
func (t *namedTable) present(columns ...string) []string {
	if i := slices.IndexFunc(columns, func(c string) bool { return !t.has(c) }); i >= 0 {
		return columns[:i]
	}
	return columns
}

func (t *namedTable) sideColumns() []string {
	if t.has("WIDTH") && t.has("HEIGHT") {
		return []string{"WIDTH", "HEIGHT"}
	}
	return t.present("X", "Y", "Z")
}

func (t *namedTable) isSolution() bool { return len(t.present("TYPE", "ID", "X", "LX")) == 4 }

// each makes each row below the header the current one.
func (t *namedTable) each(yield func() bool) {
	for row, err := range t.rows {
		if err != nil && t.err == nil {
			t.err = t.inFile(text.Err(err))
		}
		if t.err != nil {
			return
		}
		if t.row = row; len(row.Cells) > len(t.headers) {
			t.fail("", text.M("format.too-many-cells", text.Int(len(row.Cells)), text.Int(len(t.headers))))
		}
		if row.Number > t.headerRow && !yield() {
			return
		}
	}
}

func (t *namedTable) inFile(cause text.Arg) text.Message {
	if t.name == "" {
		return text.M("format.as-is", cause)
	}
	return inFile(t.name, cause)
}

func (t *namedTable) at(line int, cause text.Arg) text.Message { return t.inFile(atLine(line, cause)) }

// fail records an error in the current row, and in the column unless it is "".
func (t *namedTable) fail(column string, cause text.Arg) {
	if t.err != nil {
		return
	}
	if column != "" {
		cause = text.M("format.in-column", text.Str(column), cause)
	}
	t.err = t.at(t.row.Number, cause)
}

func (t *namedTable) warnOfUnused() {
	unused := slices.DeleteFunc(slices.Clone(t.headers), func(h string) bool { return h == "" || t.used[strings.ToUpper(h)] })
	if len(unused) > 0 && t.row.Number > t.headerRow {
		t.reading.warn(t.inFile(unusedColumns(unused)))
	}
}

func (t *namedTable) text(column string) string {
	i, ok := t.columns[column]
	if !ok {
		return ""
	}
	t.used[column] = true
	return t.row.Cell(i).Text
}

func (t *namedTable) amount(column string) quantity.Amount {
	amount, err := quantity.Parse(t.text(column), t.mark)
	if err == nil && amount.Unit != quantity.None {
		err = text.M("format.no-units-here", quantity.Quote(t.text(column)))
	}
	if err != nil {
		t.fail(column, text.Err(err))
		return quantity.Exact("0")
	}
	return amount
}

func (t *namedTable) required(column string) solver.Decimal {
	value, rounded, err := t.amount(column).In(quantity.None)
	if err != nil {
		t.fail(column, text.Err(err))
	}
	if rounded && t.reading.firstOf("rounded") {
		t.reading.warn(t.at(t.row.Number, roundedWarning(t.text(column), value)))
	}
	return value
}

func (t *namedTable) decimal(column string, otherwise solver.Decimal) solver.Decimal {
	if t.text(column) == "" {
		return otherwise
	}
	return t.required(column)
}

func (t *namedTable) vector(columns []string) solver.Vector {
	v := make(solver.Vector, len(columns))
	for d, column := range columns {
		v[d] = t.required(column)
	}
	return v
}

func (t *namedTable) whole(column string, otherwise int) int {
	if t.text(column) == "" {
		return otherwise
	}
	n, err := wholeNumber(t.amount(column).Digits())
	if err != nil {
		t.fail(column, text.Err(err))
	}
	return n
}

func (t *namedTable) flag(column string) bool {
	switch cell := t.text(column); strings.ToLower(cell) {
	case "1", "1.0", "true":
		return true
	case "", "0", "0.0", "false":
	default:
		t.fail(column, notAFlag(cell))
	}
	return false
}
