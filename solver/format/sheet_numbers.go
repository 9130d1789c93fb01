package format

import (
	"cmp"
	"maps"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/table"
	"orthopack/solver/format/internal/vocabulary"
)

// numbers is what a whole sheet shows of how to read each of its numbers.
type numbers struct {
	*sheet
	mark         quantity.Mark
	length, mass scale
	plusMinus    bool // rotation is given as + and -, so a dash is no blank
}

// A scale is the units of one kind that a sheet has.
type scale struct {
	headers, cells   map[quantity.Unit]int // how many numbers have each unit from there
	marked, unmarked extent                // of the numbers with a unit in the cell, and with none at all

	target quantity.Unit // of the problem
	bare   quantity.Unit // of a number that has none; None if it cannot be told
}

// An extent is the least and the largest of some numbers above 0.
type extent struct{ least, largest float64 }

func (e *extent) add(amount quantity.Amount) {
	value, _, _ := amount.In(amount.Unit) // one that is too large is reported later
	if n := value.Float(); n > 0 {
		e.least, e.largest = min(cmp.Or(e.least, n), n), max(e.largest, n)
	}
}

// survey finds the decimal mark and the units, and drops the sides that no row has.
func (s *sheet) survey() (*numbers, error) {
	n := &numbers{sheet: s}
	for _, scale := range []*scale{&n.length, &n.mass} {
		scale.headers, scale.cells = map[quantity.Unit]int{}, map[quantity.Unit]int{}
	}
	shown := map[quantity.Mark]bool{}
	filled := map[*column]bool{}
	for i := range s.records {
		rec := &s.records[i]
		n.plusMinus = n.plusMinus || rec.cell(rec.layout.byRole[RoleRotation]).Text == "+"
		for _, c := range rec.layout.byRole {
			filled[c] = filled[c] || !vocabulary.IsBlank(rec.cell(c).Text)
			n.surveyCell(rec, c, shown)
		}
	}
	for i := range s.records {
		if l := s.records[i].layout; len(l.sides) > 1 {
			l.sides = keepFilled(l.sides, filled)
		}
	}
	n.mark = s.markOf(shown)
	n.mass.settle(quantity.Kilogram)
	n.length.settle(quantity.Millimetre)
	if s.Unit != "" {
		unit, _ := quantity.UnitNamed(s.Unit)
		if unit.Kind != quantity.Length {
			return nil, text.M("format.unknown-unit", quantity.Quote(s.Unit))
		}
		n.length.target, n.length.bare = unit, unit
	} else if n.length.isMixed() {
		s.warn(text.M("format.lengths-converted", text.Str(n.length.target.Name)))
	}
	if n.mass.isMixed() {
		s.warn(text.M("format.weights-converted", text.Str(n.mass.target.Name)))
	}
	return n, nil
}

// keepFilled leaves the columns that some row fills, unless there are none.
func keepFilled(columns []*column, filled map[*column]bool) []*column {
	if !slices.ContainsFunc(columns, func(c *column) bool { return filled[c] }) {
		return columns
	}
	return slices.DeleteFunc(columns, func(c *column) bool { return !filled[c] })
}

// scaleOf returns nil for a column whose numbers have no measure.
func (n *numbers) scaleOf(c *column) (*scale, quantity.Kind) {
	switch {
	case holdsSides(c.role):
		return &n.length, quantity.Length
	case c.role == RoleWeight || c.role == RoleTotalWeight || c.role == RoleMaxWeight:
		return &n.mass, quantity.Mass
	case c.role == RoleCost:
		return nil, quantity.Money
	case c.role == RoleCount:
		return nil, quantity.Count
	}
	return nil, quantity.Plain
}

func (n *numbers) surveyCell(rec *record, c *column, shown map[quantity.Mark]bool) {
	scale, kind := n.scaleOf(c)
	if kind == quantity.Plain {
		return
	}
	for _, part := range partsOf(rec.cell(c), c) {
		amount, err := amountOf(part, quantity.Point)
		if err != nil {
			continue // it is reported in the order of the rows, later
		}
		shown[amount.Shows] = true
		if scale != nil {
			scale.count(amount, cmp.Or(amount.Unit, rec.unit(kind)), rec.columnUnit(c, kind), kind)
		}
	}
}

// count notes a number with the units of its cell and of its header.
func (s *scale) count(amount quantity.Amount, ofCell, ofHeader quantity.Unit, kind quantity.Kind) {
	if ofCell.Kind == kind {
		s.cells[ofCell]++
		s.marked.add(amount)
	}
	if ofHeader.Kind == kind {
		s.headers[ofHeader]++
	}
	if ofCell.Kind != kind && ofHeader.Kind != kind {
		s.unmarked.add(amount)
	}
}

// partsOf cuts the cell of a size into its sides. A unit after the last is that
// of all that have none.
func partsOf(cell table.Cell, c *column) []table.Cell {
	if c.role != RoleSize || cell.Kind != table.Typed {
		return []table.Cell{cell}
	}
	sides := quantity.SplitSize(cell.Text)
	last, _ := quantity.Parse(sides[len(sides)-1], quantity.Point) // a wrong side is reported later
	parts := make([]table.Cell, len(sides))
	for i, side := range sides {
		parts[i] = table.Cell{Text: side, Suffix: last.Unit.Name}
	}
	return parts
}

// unit is what the record's own column of units says of numbers of a kind.
func (r *record) unit(kind quantity.Kind) quantity.Unit {
	if c := r.layout.byRole[RoleUnit]; c != nil && kind == quantity.Length {
		if unit, _ := quantity.UnitNamed(r.cell(c).Text); unit.Kind == kind {
			return unit
		}
	}
	return quantity.None
}

func amountOf(cell table.Cell, mark quantity.Mark) (amount quantity.Amount, err error) {
	switch cell.Kind {
	case table.Date:
		return amount, text.M("format.date", quantity.Quote(cell.Text))
	case table.Unresolved:
		return amount, text.M("format.unresolved", quantity.Quote(cell.Text))
	case table.Stored:
		amount = quantity.Exact(cell.Text)
	default:
		amount, err = quantity.Parse(cell.Text, mark)
	}
	if amount.Unit == quantity.None && cell.Suffix != "" {
		amount.Unit, _ = quantity.UnitNamed(cell.Suffix)
	}
	return amount, err
}

// markOf decides the decimal mark by the user's word, else by the numbers that
// show theirs. Commas between cells speak for a point, but prove none.
func (s *sheet) markOf(shown map[quantity.Mark]bool) quantity.Mark {
	switch {
	case s.DecimalMark == '.':
		return quantity.Point
	case s.DecimalMark == ',':
		return quantity.Comma
	case shown[quantity.Point] && shown[quantity.Comma]:
		return quantity.Unknown
	case shown[quantity.Point]:
		return quantity.Point
	case shown[quantity.Comma]:
		return quantity.Comma
	case s.separator == ',':
		return quantity.LikelyPoint
	}
	return quantity.Unknown
}

func (s *scale) units() map[quantity.Unit]int {
	all := maps.Clone(s.headers)
	maps.Copy(all, s.cells)
	return all
}

func (s *scale) isMixed() bool { return len(s.units()) > 1 }

// settle chooses the unit of the problem: the commonest of the headers, or else
// of the cells. Where another would not convert to it in decimals, it takes the
// smallest if that will do, and the given metric unit if not.
func (s *scale) settle(metric quantity.Unit) {
	voters := s.headers
	if len(voters) == 0 {
		voters = s.cells
	}
	if len(voters) == 0 {
		return
	}
	s.target = slices.MinFunc(slices.Collect(maps.Keys(voters)), func(u, v quantity.Unit) int {
		return cmp.Or(voters[v]-voters[u], u.Compare(v))
	})
	if len(voters) == 1 && (len(s.headers) > 0 || s.suitsBare(s.target)) {
		s.bare = s.target
	}
	all := slices.SortedFunc(maps.Keys(s.units()), quantity.Unit.Compare)
	for _, target := range []quantity.Unit{s.target, all[0], metric} {
		if s.target = target; !slices.ContainsFunc(all, func(u quantity.Unit) bool { return !u.ConvertsTo(target) }) {
			return
		}
	}
}

// suitsBare reports whether the numbers without a unit may be in the one that
// other cells have. 600 beside "1.2 m" is hardly in metres, nor 18 beside
// "500 g" in grams.
func (s *scale) suitsBare(unit quantity.Unit) bool {
	const mostMetres, mostApart = 50, 4
	bare := s.unmarked
	if unit.IsLarge() && bare.largest > mostMetres {
		return false
	}
	return !isOddWeight(unit) || bare.largest == 0 || bare.least*mostApart >= s.marked.least && bare.largest <= s.marked.largest*mostApart
}

// isOddWeight reports whether a unit of weight is one that people write out
// because their other weights are in kilograms or pounds.
func isOddWeight(unit quantity.Unit) bool {
	return unit.Kind == quantity.Mass && unit != quantity.Kilogram && unit.Name != "lb"
}
