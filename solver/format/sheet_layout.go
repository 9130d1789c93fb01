package format

import (
	"cmp"
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/table"
	"orthopack/solver/format/internal/vocabulary"
)

// A column is one column of a table and what it is taken for.
type column struct {
	index   int
	header  string
	heading vocabulary.Heading
	role    Role
	slot    int // where a record keeps its cell
}

// In names the column by its header, or else by its letter.
func (c *column) In(l text.Language) string {
	if c.header == "" {
		return solver.ItemLetter(c.index)
	}
	return l.T("format.quoted", quantity.Quote(c.header))
}

// A layout is the header of a table and the roles of its columns.
type layout struct {
	sheet   *sheet
	row     int // the number of the header's last row, or NoHeader
	top     int // the number of its first row
	width   int // of the header in delimited text
	columns []*column
	byRole  map[Role]*column
	sides   []*column // a size, then single sides in the order of the axes
}

func layoutOf(header table.Row) *layout {
	l := &layout{row: header.Number, top: header.Number, width: header.Width}
	for i, cell := range header.Cells {
		l.column(i).header = cell.Text
		l.columns[i].heading = vocabulary.ReadHeading(cell.Text)
	}
	return l
}

// column returns the column with the given index, adding it if need be.
func (l *layout) column(i int) *column {
	for len(l.columns) <= i {
		l.columns = append(l.columns, &column{index: len(l.columns), role: RoleIgnored})
	}
	return l.columns[i]
}

// known counts the different roles that the headings name.
func (l *layout) known() int {
	roles := map[string]bool{"": true}
	for _, c := range l.columns {
		roles[c.heading.Role] = true
	}
	return len(roles) - 1
}

func (l *layout) namesSides() bool {
	return slices.ContainsFunc(l.columns, func(c *column) bool { return holdsSides(Role(c.heading.Role)) })
}

func holdsSides(role Role) bool { return role == RoleSize || slices.Contains(sideRoles, role) }

// continues reports whether the layout is the second row of a header: it names
// the sides under a merged "Size, mm", or it gives only units and known words.
func (l *layout) continues(upper *layout) bool {
	units, unknown, gaps := false, false, false
	for i, c := range upper.columns {
		gaps = gaps || c.heading.Role == string(RoleSize) || c.heading.Role != "" && (i >= len(l.columns) || l.columns[i].header == "")
	}
	for _, c := range l.columns {
		units = units || c.heading.Unit != quantity.None
		unknown = unknown || c.header != "" && c.heading.Role == "" && c.heading.Unit == quantity.None
	}
	return l.row == upper.row+1 && (l.namesSides() && gaps || upper.namesSides() && !l.namesSides() && units && !unknown)
}

// extend takes in the row as the second of the header, if it is that.
func (l *layout) extend(row table.Row) bool {
	lower := layoutOf(row)
	if hasNumbers(row) || !lower.continues(l) {
		return false
	}
	above := "" // a merged cell has its text in its first column
	for i, below := range lower.columns {
		c := l.column(i)
		if above = cmp.Or(c.header, above); below.header == "" {
			continue
		}
		if c.heading = vocabulary.ReadHeading(above + " " + below.header); c.heading.Role == "" {
			c.heading = below.heading
		}
		if below.heading.Role != "" || c.header == "" {
			c.header = below.header
		}
	}
	l.row, l.width = row.Number, max(l.width, row.Width)
	return true
}

// choose gives each role to the column whose heading fits it best. sample is a
// row of data. It returns the cause if the headings leave a doubt.
func (l *layout) choose(sample table.Row) error {
	var doubt error
	best := map[Role]*column{}
	for _, c := range l.columns {
		unsure := c.heading.Rank == vocabulary.RankUnits || c.heading.Rank == vocabulary.RankStock
		if c.heading.Role == string(RoleCount) && unsure && isWord(sample.Cell(c.index)) {
			c.heading = vocabulary.Heading{Role: string(RoleUnit), Rank: 1}
		}
		role := Role(c.heading.Role)
		if rival := best[role]; role != "" && role != RoleIgnored && (rival == nil || c.heading.Rank < rival.heading.Rank) {
			best[role] = c
		}
	}
	for _, c := range l.columns {
		role := Role(c.heading.Role)
		switch winner := best[role]; {
		case winner == c:
			c.role = role
		case winner != nil && winner.heading.Pieces && c.heading.Packages:
			doubt = text.M("format.pieces-or-packages", winner, c)
		case winner != nil && winner.heading.Rank == c.heading.Rank && role != RoleName && role != RoleKind && role != RoleCost:
			doubt = text.M("format.same-role", winner, c)
		}
	}
	l.index()
	l.dropSpareSides()
	if first, last := l.firstAndLastSide(); doubt == nil && first != nil && isAxis(first.role) != isAxis(last.role) {
		doubt = text.M("format.two-kinds-of-sides", first, last)
	}
	return doubt
}

func isAxis(role Role) bool { return strings.HasPrefix(string(role), "x") }

func (l *layout) firstAndLastSide() (first, last *column) {
	if len(l.sides) == 0 {
		return nil, nil
	}
	return l.sides[0], l.sides[len(l.sides)-1]
}

// dropSpareSides ignores a size beside single sides, and the thickness of what
// is flat or has three sides without it.
func (l *layout) dropSpareSides() {
	if size := l.byRole[RoleSize]; size != nil && len(l.sides) > 2 {
		l.ignore(size)
	}
	given := l.sheet.Containers
	if c := l.byRole[RoleDepth]; c != nil && c.heading.Thickness && (len(l.sides) > 3 || len(given) > 0 && len(given[0]) < len(l.sides)) {
		l.ignore(c)
	}
	if total := l.byRole[RoleTotalWeight]; total != nil && l.byRole[RoleWeight] != nil {
		total.heading.Role = string(RoleIgnored)
		l.ignore(total)
	}
}

// limitColumn returns the column of a container's weight limit, or nil.
func (l *layout) limitColumn() *column { return cmp.Or(l.byRole[RoleMaxWeight], l.byRole[RoleWeight]) }

func (l *layout) ignore(c *column) {
	c.role = RoleIgnored
	l.index()
}

// impose gives the columns the roles that the user has named.
func (l *layout) impose(roles []Role) (doubt error) {
	for i, role := range roles[:min(len(roles), table.MaxColumns)] {
		role, err := parseRole(string(role))
		if err != nil {
			return err
		}
		c := l.column(i)
		if rival := slices.IndexFunc(l.columns, func(c *column) bool { return c.role == role }); rival >= 0 && role != RoleIgnored {
			doubt = text.M("format.same-role", l.columns[rival], c)
		}
		if c.role = role; string(role) != c.heading.Role {
			c.heading = vocabulary.Heading{Unit: cmp.Or(c.heading.Unit, vocabulary.UnitIn(c.header))}
		}
	}
	l.index()
	return doubt
}

// index lists the columns by role.
func (l *layout) index() {
	l.byRole, l.sides = map[Role]*column{}, nil
	for _, c := range l.columns {
		if c.role != RoleIgnored {
			l.byRole[c.role] = c
		}
	}
	for _, role := range append([]Role{RoleSize}, sideRoles...) {
		if c := l.byRole[role]; c != nil {
			l.sides = append(l.sides, c)
		}
	}
}

// propose fills in roles that a row of data suggests, for the user to correct:
// the first words are the name, three numbers the sides, the next the count.
func (l *layout) propose(sample table.Row) {
	numbers := []Role{RoleLength, RoleWidth, RoleHeight, RoleCount}
	if slices.ContainsFunc(sample.Cells, isSize) {
		numbers = numbers[3:]
	}
	for i, cell := range sample.Cells {
		role := RoleIgnored
		switch c := l.column(i); {
		case c.heading.Role != "":
		case isSize(cell):
			role = RoleSize
		case isWord(cell):
			role = RoleName
		case cell.Text != "" && len(numbers) > 0:
			role, numbers = numbers[0], numbers[1:]
		}
		if role != RoleIgnored && l.byRole[role] == nil {
			l.columns[i].role = role
			l.index()
		}
	}
}

// unused lists the headers of the ignored columns that might have mattered.
func (l *layout) unused() (headers []string) {
	for _, c := range l.columns {
		role := Role(c.heading.Role)
		if c.role == RoleIgnored && c.header != "" && role != RoleIgnored && role != RoleName && role != RoleKind {
			headers = append(headers, c.header)
		}
	}
	return headers
}

func unusedColumns(headers []string) text.Message {
	return text.M("format.unused-columns", shortList(headers))
}

// shortList gives the first of some cells, for a message.
func shortList(cells []string) text.Str {
	const most = 12
	shown := make([]text.Str, min(len(cells), most))
	for i := range shown {
		shown[i] = quantity.Quote(cells[i])
	}
	if len(cells) > most {
		shown = append(shown, "…")
	}
	return listOf(shown)
}
