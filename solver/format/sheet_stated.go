package format

import (
	"cmp"
	"strings"

	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/table"
	"orthopack/solver/format/internal/vocabulary"
)

// stated is the units that titles and notes give to numbers without one.
type stated struct{ length, mass quantity.Unit }

// longestStatement bounds what is copied of a cell, which may be huge and shared.
const longestStatement = 200

// readStatement takes in the units that a title or a note states, for the rows
// below it, and reports whether it states any. Only on top of the sheet does a
// unit in brackets count, since further down it may end the name of an item.
func (c *collector) readStatement(row table.Row, onTop bool) bool {
	if hasNumbers(row) {
		return false
	}
	var line []string
	for _, cell := range row.Cells {
		if cell.Text != "" {
			line = append(line, cell.Text[:min(len(cell.Text), longestStatement)])
		}
	}
	units := vocabulary.StatedUnits(strings.Join(line, " "), onTop)
	if len(units) == 0 {
		return false
	}
	next := *cmp.Or(c.stated, &stated{})
	for _, unit := range units {
		if unit.Kind == quantity.Length {
			next.length = unit
		} else {
			next.mass = unit
		}
	}
	c.stated = &next
	return true
}

// applyFootnote gives the units of a note below the last row to the rows that
// no title has given any.
func (c *collector) applyFootnote() {
	if n := len(c.records); n > 0 && c.records[n-1].stated == nil {
		for i := range c.records {
			c.records[i].stated = c.stated
		}
	}
}

// columnUnit is the unit of a column's header, or else the one that is stated.
func (r *record) columnUnit(c *column, kind quantity.Kind) quantity.Unit {
	switch {
	case c.heading.Unit != quantity.None || r.stated == nil:
		return c.heading.Unit
	case kind == quantity.Length:
		return r.stated.length
	}
	return r.stated.mass
}
