package format

import (
	"slices"

	"orthopack/assets/text"
	"orthopack/solver/format/internal/table"
)

// fillMerged gives a row the values of the merged cells that reach down into
// it, if there are any. sides is how many the row has of its own.
func (c *collector) fillMerged(row table.Row, sides int) (table.Row, bool) {
	var spanned []*column
	hasOwn := false
	for _, column := range c.layout.byRole {
		if row.Cell(column.index).Text != "" {
			hasOwn = true
		} else if row.Spanning(column.index).Top > c.layout.row {
			spanned = append(spanned, column)
		}
	}
	// A row that shares both the sides and the count only says more of the item above.
	sharesSides := slices.ContainsFunc(spanned, func(c *column) bool { return holdsSides(c.role) })
	isItem := sides > 0 || hasOwn && sharesSides && !slices.Contains(spanned, c.layout.byRole[RoleCount])
	if len(spanned) == 0 || !isItem {
		return row, false
	}
	slices.SortFunc(spanned, func(a, b *column) int { return a.index - b.index })
	cells := make([]table.Cell, max(len(row.Cells), spanned[len(spanned)-1].index+1))
	copy(cells, row.Cells)
	for _, column := range spanned {
		span := row.Spanning(column.index)
		cells[column.index] = span.Cell
		if role := column.role; role == RoleCount || role == RoleWeight || role == RoleTotalWeight {
			c.warnAt("merged "+string(role), span.Top, text.M("format.in-column", column, text.M("format.merged-number")))
		}
	}
	row.Cells = cells
	return row, true
}
