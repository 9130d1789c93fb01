package format

import (
	"slices"
	"strconv"

	"orthopack/assets/text"
	"orthopack/solver/format/internal/table"
	"orthopack/solver/format/internal/vocabulary"
)

// A numbering follows a column headed "No." in a table without counts, since
// it may be meant for them.
type numbering struct {
	column *column // nil if the table has none
	last   int     // the number in the row before
}

func numberingOf(l *layout) numbering {
	i := slices.IndexFunc(l.columns, func(c *column) bool { return c.role == RoleIgnored && vocabulary.IsNumbering(c.header) })
	if i < 0 || l.byRole[RoleCount] != nil {
		return numbering{}
	}
	return numbering{column: l.columns[i]}
}

// checkNumbering warns of numbers that are no row numbers. Those go up by one,
// or in front of the sides just go up, since rows may have been deleted.
func (c *collector) checkNumbering(row table.Row) {
	column := c.numbering.column
	if column == nil || c.imposed {
		return
	}
	n, err := strconv.Atoi(row.Cell(column.index).Text)
	if err != nil {
		return
	}
	leads := column.index < c.layout.sides[0].index
	if n != c.numbering.last+1 && (!leads || n <= c.numbering.last) {
		c.warnAt("numbering", row.Number, text.M("format.in-column", column, text.M("format.no-row-numbers")))
	}
	c.numbering.last = n
}
