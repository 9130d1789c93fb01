package format

import (
	"math"
	"strconv"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/table"
	"orthopack/solver/format/internal/vocabulary"
)

// figures are the numbers of a row as a spreadsheet would add them, without
// their units. One that is missing is 0.
type figures [firstSideFigure + solver.MaxDimensions]float64

const (
	countFigure = iota
	weightFigure
	totalWeightFigure
	firstSideFigure
)

// A tally is the sum of a run of rows.
type tally struct {
	figures     figures
	load        float64 // the weights times the counts, which a total may give for the weight
	rows, named int
}

// sums are the runs of rows that a total may add up.
type sums struct {
	sinceTotal, sinceTitle, items tally
	all                           tally // with the containers
	lastAddsUp                    bool  // the last row is the sum of all the items before it
}

func (t *tally) add(f figures, named bool) {
	for i, figure := range f {
		t.figures[i] += figure
	}
	t.load += f[weightFigure] * max(f[countFigure], 1)
	if t.rows++; named {
		t.named++
	}
}

// matches counts the figures of a row if each is the sum of two rows or more,
// and is 0 if not.
func (t *tally) matches(f figures) (n int) {
	const noise = 1e-10 // of adding binary fractions
	for i, figure := range f {
		is := func(sum float64) bool { return math.Abs(sum-figure) <= noise*figure }
		switch {
		case figure == 0:
		case t.rows > 1 && (is(t.figures[i]) || i == weightFigure && is(t.load)):
			n++
		default:
			return 0
		}
	}
	return n
}

// figuresOf reads a row before the sheet has shown its decimal mark, so it goes
// by the likeliest.
func (c *collector) figuresOf(row table.Row) (f figures) {
	mark := quantity.Point
	if c.DecimalMark == ',' || c.DecimalMark == 0 && c.separator == ';' {
		mark = quantity.Comma
	}
	read := func(cell table.Cell) float64 {
		if cell.Text == "" {
			return 0
		}
		amount, err := amountOf(cell, mark)
		if err != nil {
			return 0 // it is reported later, if the row is kept
		}
		figure, _ := strconv.ParseFloat(amount.Digits(), 64)
		return figure
	}
	for i, role := range [...]Role{countFigure: RoleCount, weightFigure: RoleWeight, totalWeightFigure: RoleTotalWeight} {
		f[i] = read(c.cell(row, role))
	}
	next := firstSideFigure
	for _, side := range c.layout.sides {
		for _, part := range partsOf(row.Cell(side.index), side) {
			if next < len(f) {
				f[next], next = read(part), next+1
			}
		}
	}
	return f
}

// addUp takes a row that is no total into the sums.
func (c *collector) addUp(row table.Row, isStock bool) {
	const fewestTelling = 3 // numbers; fewer often add up by chance
	s, f, named := &c.sums, c.figuresOf(row), c.cell(row, RoleName).Text != ""
	s.lastAddsUp = !isStock && !named && f[countFigure] > 0 && s.items.matches(f) >= fewestTelling
	if s.all.add(f, named); !isStock {
		s.sinceTotal.add(f, named)
		s.sinceTitle.add(f, named)
		s.items.add(f, named)
	}
}

// checkLastRow warns of what may be a total in a table whose items have no
// names either.
func (c *collector) checkLastRow() {
	if c.sums.lastAddsUp && len(c.records) > 0 {
		c.warnAt("no total", c.records[len(c.records)-1].row, text.M("format.taken-as-item"))
	}
}

// isSum reports whether all the numbers of a row are sums of the rows above.
// Without a word for a total, it must stand out from them by having no name.
func (c *collector) isSum(row table.Row, mentioned bool) bool {
	unmarked := c.layout.byRole[RoleName] != nil && c.section != vocabulary.Container &&
		vocabulary.IsBlank(c.cell(row, RoleName).Text) && vocabulary.IsBlank(c.cell(row, RoleKind).Text)
	if !mentioned && !unmarked {
		return false
	}
	s, f := &c.sums, c.figuresOf(row)
	for _, t := range []*tally{&s.sinceTotal, &s.sinceTitle, &s.items, &s.all} {
		if t.matches(f) > 0 && (mentioned || 2*t.named > t.rows) {
			return true
		}
	}
	return false
}

// isTotal reports whether a row sums up others. One that has all its sides may
// be an item named "Total", so it must also add up, and gets a warning.
func (c *collector) isTotal(row table.Row, sides int) bool {
	mentioned, labelled := c.totalWords(row, sides)
	count, err := strconv.Atoi(c.cell(row, RoleCount).Text)
	counts := func(t *tally) bool { return t.figures[countFigure] == float64(count) }
	addsUp := err == nil && len(c.records) > 0 && (counts(&c.sums.sinceTotal) || counts(&c.sums.items) || counts(&c.sums.all))
	_, isKind := vocabulary.Total(c.cell(row, RoleKind).Text)
	switch isSum := c.isSum(row, mentioned); {
	case sides == 0 && (mentioned || isSum || addsUp && c.cell(row, RoleName).Text == ""):
	case sides < len(c.layout.sides) && labelled:
	case isSum && labelled:
		c.warnAt("total", row.Number, text.M("format.taken-as-total"))
	case isSum, sides > 0 && labelled && (addsUp || err != nil || isKind):
		c.warnAt("total "+strconv.Itoa(row.Number), row.Number, text.M("format.taken-as-total"))
	case labelled || mentioned && addsUp && len(c.records) > 1:
		c.warnAt("no total", row.Number, text.M("format.taken-as-item"))
		return false
	default:
		return false
	}
	c.sums.sinceTotal, c.sums.lastAddsUp = tally{}, false
	return true
}

// totalWords reports whether a row has a word for a total, and whether that is
// plainly its label. A label stands in front of the numbers, or for a name.
func (c *collector) totalWords(row table.Row, sides int) (mentioned, labelled bool) {
	name := c.layout.byRole[RoleName]
	for i, cell := range row.Cells {
		if sides == 0 || i < c.layout.sides[0].index || name != nil && i == name.index {
			mentions, is := vocabulary.Total(cell.Text)
			mentioned, labelled = mentioned || mentions, labelled || is
		}
	}
	return mentioned, labelled
}
