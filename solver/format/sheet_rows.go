package format

import (
	"slices"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/table"
	"orthopack/solver/format/internal/vocabulary"
)

// A record is a row that gives an item or a container.
type record struct {
	layout *layout
	row    int
	kind   vocabulary.Kind
	cells  []table.Cell // by column.slot
	stated *stated      // nil if no title states a unit
}

func (r record) isContainer() bool { return r.kind == vocabulary.Container }

// cell returns the record's cell in a column, which may be nil.
func (r *record) cell(c *column) table.Cell {
	if c == nil {
		return table.Cell{}
	}
	return r.cells[c.slot]
}

// at puts the row and the column, which may be nil, before a message.
func (r *record) at(c *column, cause text.Arg) text.Message {
	if c != nil {
		cause = text.M("format.in-column", c, cause)
	}
	return r.layout.sheet.at(r.row, cause)
}

// A collector sorts the rows of a sheet into records and the rest.
type collector struct {
	*sheet
	layout  *layout
	imposed bool // the user has named the columns

	stated    *stated
	numbering numbering
	sums      sums

	title   title           // the last row of words alone, until the next row shows what it is
	section vocabulary.Kind // what the title of the current table calls its rows
	counted [2]int          // records of items and of containers
	words   int             // cells that were tried as headings
	bytes   int             // of all their cells, which a workbook may share among rows
}

// collect finds the layout and the records.
func (s *sheet) collect(roles []Role, headerRow int) error {
	if err := s.findLayout(roles, headerRow); err != nil {
		return err
	}
	c := &collector{sheet: s, imposed: len(roles) > 0}
	for row, err := range s.merged {
		if err != nil {
			return err
		}
		if row.Number <= s.first.row {
			c.above(row, headerRow == 0)
			continue
		}
		if c.layout == nil {
			c.begin(s.first)
		}
		if err := c.take(row); err != nil {
			return err
		}
	}
	c.passTitle()
	c.checkLastRow()
	c.applyFootnote()
	return nil
}

// above looks at a row above the header or of it.
func (c *collector) above(row table.Row, warn bool) {
	numbers := 0
	for _, cell := range row.Cells {
		if isNumber(cell) {
			numbers++
		}
	}
	if warn && row.Number < c.first.row && (numbers > 1 || slices.ContainsFunc(row.Cells, isSize)) {
		c.warnAt("above", row.Number, text.M("format.above-header"))
	}
	if row.Number >= c.first.top {
		return
	}
	// A statement of units may stand between a title and its table.
	if states := c.readStatement(row, true); !states || vocabulary.SectionOf(c.title.text) == vocabulary.Blank {
		c.title = titleOf(row)
	}
}

// begin starts a table. A title such as "Containers" tells what its rows are.
func (c *collector) begin(l *layout) {
	if c.section = vocabulary.Blank; c.title.alone && l.byRole[RoleKind] == nil {
		c.section = vocabulary.SectionOf(c.title.text)
	}
	c.layout, c.title, c.numbering = l, title{}, numberingOf(l)
	c.sums.sinceTitle = tally{}
	slot := 0
	for _, column := range l.columns {
		if column.role != RoleIgnored {
			column.slot, slot = slot, slot+1
		}
	}
}

// A title is a row of words that may head a table.
type title struct {
	row   int
	text  string // of its first cell
	alone bool   // it is no label of a value beside it, as in "Container: 40HC"
}

func titleOf(row table.Row) title {
	values := 0
	for _, cell := range row.Cells {
		if cell.Text != "" && !strings.HasPrefix(cell.Text, "(") {
			values++
		}
	}
	return title{row: row.Number, text: firstFilled(row).Text, alone: values == 1}
}

func firstFilled(row table.Row) table.Cell {
	return row.Cells[slices.IndexFunc(row.Cells, func(cell table.Cell) bool { return cell.Text != "" })]
}

func (c *collector) take(row table.Row) error {
	l := c.layout
	sides := c.sidesGiven(row)
	if sides == 0 {
		if taken, err := c.takeHeader(row); taken {
			return err
		}
	}
	c.passTitle()
	if filled, ok := c.fillMerged(row, sides); ok {
		row, sides = filled, c.sidesGiven(filled)
	}
	switch {
	case l.numbersTheColumns(row), c.isTotal(row, sides):
	case sides == 0 && c.isRemark(row):
		c.readStatement(row, false)
	case c.separator == ',' && l.width > 0 && len(row.Cells) > l.width:
		return c.at(row.Number, text.M("format.too-many-cells", text.Int(len(row.Cells)), text.Int(l.width)))
	case c.cell(row, RoleCount).Text == "0":
		c.warnAt("zero", row.Number, text.M("format.zero-count"))
		c.addUp(row, false)
	default:
		return c.keep(row)
	}
	return nil
}

func (c *collector) cell(row table.Row, role Role) table.Cell {
	if column := c.layout.byRole[role]; column != nil {
		return row.Cell(column.index)
	}
	return table.Cell{}
}

// sidesGiven counts the columns of sides whose cell has a digit or is open.
func (c *collector) sidesGiven(row table.Row) (n int) {
	for _, side := range c.layout.sides {
		cell := row.Cell(side.index).Text
		if cell != side.header && (vocabulary.HasDigit(cell) || vocabulary.IsEndless(cell)) {
			n++
		}
	}
	return n
}

// takeHeader passes over a repeated header, and starts a new table at another.
func (c *collector) takeHeader(row table.Row) (taken bool, err error) {
	l := c.layout
	if slices.EqualFunc(row.Cells, l.columns, func(cell table.Cell, c *column) bool { return strings.EqualFold(cell.Text, c.header) }) {
		if c.title.row > 0 {
			c.begin(l)
		}
		return true, nil
	}
	if c.imposed || len(row.Cells) < 2 {
		return false, nil
	}
	if c.words += len(row.Cells); c.words > maxLooseCells {
		return true, c.at(row.Number, text.M("format.limit-loose-cells", text.Int(maxLooseCells)))
	}
	if headerStrength(row) < 2 {
		return false, nil
	}
	next := layoutOf(row)
	next.sheet = c.sheet
	if doubt := next.choose(table.Row{}); doubt != nil {
		return true, c.at(row.Number, text.Err(doubt))
	}
	if unused := next.unused(); len(unused) > 0 {
		c.warnAt("unused "+unused[0], row.Number, unusedColumns(unused))
	}
	c.begin(next)
	return true, nil
}

// passTitle warns of the row of words before, which has headed no table.
func (c *collector) passTitle() {
	if c.title.row > 0 && c.layout != nil {
		c.warnAt("remark "+strconv.Itoa(c.title.row), c.title.row, text.M("format.no-sides-row", quantity.Quote(c.title.text)))
	}
	c.title = title{}
}

// isRemark reports whether a row without sides is a title, a note or a rule,
// rather than an item whose sides are missing or mistyped.
func (c *collector) isRemark(row table.Row) bool {
	first := firstFilled(row)
	filled := 0
	for _, column := range c.layout.byRole {
		cell := row.Cell(column.index)
		if strings.Trim(cell.Text, "-=:_ ") == "" {
			continue
		}
		if filled++; !strings.HasPrefix(first.Text, "#") && (isNumber(cell) || holdsSides(column.role) && (cell != first || len(c.layout.sides) == 1 && column.index > 0)) {
			return false
		}
	}
	if filled > 0 && !strings.HasPrefix(first.Text, "# ") {
		c.title, c.sums.sinceTitle = titleOf(row), tally{}
	}
	return true
}

func (c *collector) keep(row table.Row) error {
	rec := record{layout: c.layout, row: row.Number, kind: c.section, stated: c.stated, cells: make([]table.Cell, len(c.layout.byRole))}
	for _, column := range c.layout.byRole {
		rec.cells[column.slot] = row.Cell(column.index)
		c.bytes += len(rec.cells[column.slot].Text)
	}
	if kind := c.layout.byRole[RoleKind]; kind != nil {
		rec.kind = vocabulary.KindOf(rec.cell(kind).Text)
	}
	if row.Hidden {
		c.warnAt("hidden", row.Number, text.M("format.hidden-row"))
	}
	c.checkNumbering(row)
	c.records = append(c.records, rec)
	isStock := rec.kind == vocabulary.Container || rec.kind == vocabulary.Carrier
	if c.addUp(row, isStock); isStock {
		c.counted[1]++
	} else {
		c.counted[0]++
	}
	switch {
	case c.counted[0] > solver.MaxItems:
		return c.at(row.Number, tooManyItems())
	case c.counted[1] > solver.MaxItems:
		return c.at(row.Number, tooManyContainers())
	case c.bytes > MaxFileSize:
		return c.at(row.Number, text.M("format.limit-text", text.Int(MaxFileSize>>20)))
	}
	return nil
}
