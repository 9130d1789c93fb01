package format

import (
	"errors"
	"slices"
	"strconv"

	"orthopack/assets/text"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/table"
)

// headRows is how many rows that are not empty are searched for the header.
const headRows = 100

// firstRows returns the top of a table, also the part before an error.
func firstRows(rows table.Rows) (head []table.Row, err error) {
	for row, err := range rows {
		if err != nil {
			return head, err
		}
		row.Cells = slices.Clone(row.Cells)
		if head = append(head, row); len(head) == headRows {
			break
		}
	}
	return head, nil
}

func startsWithDigit(s string) bool { return s != "" && '0' <= s[0] && s[0] <= '9' }

func isNumber(cell table.Cell) bool {
	if cell.Kind == table.Stored {
		return true
	}
	if !startsWithDigit(cell.Text) {
		return false
	}
	_, err := quantity.Parse(cell.Text, quantity.Point)
	return err == nil || isSize(cell)
}

func isSize(cell table.Cell) bool {
	sides := quantity.SplitSize(cell.Text)
	return len(sides) > 1 && !slices.ContainsFunc(sides, func(side string) bool {
		_, err := quantity.Parse(side, quantity.Point)
		return err != nil
	})
}

func isWord(cell table.Cell) bool { return cell.Text != "" && !isNumber(cell) }

func hasNumbers(row table.Row) bool { return slices.ContainsFunc(row.Cells, isNumber) }

// headerStrength is the number of roles that the row names, or 0 if it cannot
// be a header: it names no side, or it has more numbers than roles.
func headerStrength(row table.Row) int {
	numbers := 0
	for _, cell := range row.Cells {
		if isNumber(cell) {
			numbers++
		}
	}
	if numbers*2 >= len(row.Cells) {
		return 0
	}
	if l := layoutOf(row); l.namesSides() && (numbers == 0 || l.known() > numbers+1) {
		return l.known()
	}
	return 0
}

// findHeader returns the index of the first row that names a side and something
// else, or failing that only a side, or -1.
func findHeader(head []table.Row) int {
	weak := -1
	for i, row := range head {
		switch strength := headerStrength(row); {
		case strength > 1:
			return i
		case strength == 1 && weak < 0 && i+1 < len(head) && hasNumbers(head[i+1]):
			weak = i
		}
	}
	return weak
}

// findLayout reads the header, by the user's answers if there are any.
func (s *sheet) findLayout(roles []Role, headerRow int) (err error) {
	if s.head, err = firstRows(s.rows); err != nil {
		return err
	}
	if len(s.head) == 0 {
		return text.M("format.empty")
	}
	if s.first, err = s.header(headerRow); err != nil {
		return err
	}
	l := s.first
	l.sheet = s
	if isPlacementList(l) {
		return text.M("format.placement-list")
	}
	var sample table.Row
	if i := slices.IndexFunc(s.head, func(row table.Row) bool { return row.Number > l.row && hasNumbers(row) }); i >= 0 {
		sample = s.head[i]
	}
	var doubt error
	if len(roles) > 0 {
		doubt = l.impose(roles)
	} else if doubt = l.choose(sample); len(l.sides) == 0 {
		l.propose(sample)
		return s.ask(NeedColumns, text.M("format.no-side-columns"))
	}
	if doubt == nil && len(l.sides) == 0 {
		doubt = text.M("format.no-side-columns")
	}
	if cause, ok := errors.AsType[text.Message](doubt); ok {
		return s.ask(NeedColumns, cause)
	}
	if unused := l.unused(); len(unused) > 0 && len(roles) == 0 {
		s.warn(unusedColumns(unused))
	}
	return nil
}

// header finds the header, of one row or two.
func (s *sheet) header(number int) (*layout, error) {
	i := slices.IndexFunc(s.head, func(row table.Row) bool { return row.Number >= number })
	switch {
	case number < 0:
		return &layout{row: NoHeader}, nil
	case number > 0 && i < 0:
		return nil, text.M("format.no-such-header", text.Int(number), text.Int(s.head[len(s.head)-1].Number))
	case number > 0 && s.head[i].Number > number:
		return &layout{row: number, top: number}, nil
	case number == 0:
		i = findHeader(s.head)
	}
	if i < 0 {
		return s.unknownHeader(), nil
	}
	if i > 0 && len(s.head[i-1].Cells) > 1 && !hasNumbers(s.head[i-1]) {
		if upper := layoutOf(s.head[i-1]); upper.extend(s.head[i]) {
			return upper, nil
		}
	}
	l := layoutOf(s.head[i])
	if i+1 < len(s.head) {
		l.extend(s.head[i+1])
	}
	return l, nil
}

// unknownHeader takes the row of words above the first numbers for the header.
func (s *sheet) unknownHeader() *layout {
	if i := slices.IndexFunc(s.head, hasNumbers); i > 0 {
		return layoutOf(s.head[i-1])
	}
	return &layout{row: NoHeader}
}

func isPlacementList(l *layout) bool {
	return len(l.columns) > len(placementHeader) &&
		slices.EqualFunc(l.columns[:len(placementHeader)], placementHeader, func(c *column, name string) bool { return c.header == name })
}

// numbersTheColumns reports whether the row is the "1 2 3 4" that forms have
// under their header. Only a number in place of a name tells it from an item.
func (l *layout) numbersTheColumns(row table.Row) bool {
	if row.Number != l.row+1 || len(row.Cells) != len(l.columns) || l.byRole[RoleName] == nil {
		return false
	}
	next := 1
	for _, cell := range row.Cells {
		if cell.Text == strconv.Itoa(next) {
			next++
		} else if cell.Text != "" {
			return false
		}
	}
	const likeliestName = 1
	return next > 3 && l.byRole[RoleName].heading.Rank <= likeliestName
}
