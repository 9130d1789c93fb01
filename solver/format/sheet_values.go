package format

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/table"
	"orthopack/solver/format/internal/vocabulary"
)

// values reads the cells of one record, and keeps the first error.
type values struct {
	*numbers
	record *record
	err    error
}

func (v *values) fail(c *column, cause text.Arg) {
	if v.err == nil {
		v.err = v.record.at(c, cause)
	}
}

func (v *values) need(missing Need, c *column, cause text.Arg) {
	if v.err == nil {
		v.err = v.ask(missing, v.record.at(c, cause))
	}
}

func (v *values) note(topic string, c *column, cause text.Message) {
	if v.firstOf(topic) {
		v.warn(v.record.at(c, cause))
	}
}

// given returns the column of a role and its cell, or nil if the cell is blank.
func (v *values) given(role Role) (*column, table.Cell) {
	c := v.record.layout.byRole[role]
	if cell := v.record.cell(c); !vocabulary.IsBlank(cell.Text) {
		return c, cell
	}
	return nil, table.Cell{}
}

func (v *values) name() string {
	return strings.Clone(v.record.cell(v.record.layout.byRole[RoleName]).Text)
}

func (v *values) item() solver.Item {
	item := solver.Item{Name: v.name(), Size: v.size(), Count: 1}
	if c, cell := v.given(RoleCount); c != nil {
		item.Count = v.count(c, cell)
	} else if c := v.record.layout.byRole[RoleCount]; c != nil {
		v.note("blank count", c, text.M("format.blank-count"))
	}
	item.Rotation, item.Allowed = v.rotation(len(item.Size))
	if c, cell := v.given(RoleWeight); c != nil {
		item.Weight = v.number(c, cell)
	} else if c, cell := v.given(RoleTotalWeight); c != nil && item.Count > 0 {
		item.Weight = v.number(c, cell) / solver.Decimal(item.Count)
		v.note("total weight", c, text.M("format.weight-divided"))
	}
	return item
}

func (v *values) container() solver.Container {
	container := solver.Container{Name: v.name(), Size: v.size()}
	if c, cell := v.given(RoleCount); c != nil && !vocabulary.IsEndless(cell.Text) {
		if container.Count = v.count(c, cell); container.Count == 0 {
			v.fail(c, text.M("format.zero-stock"))
		}
	}
	c, cell := v.given(RoleMaxWeight)
	if v.record.layout.byRole[RoleMaxWeight] == nil {
		if c, cell = v.given(RoleWeight); c != nil {
			v.note("weight as limit", c, text.M("format.weight-as-limit"))
		}
	}
	if c != nil && !vocabulary.IsEndless(cell.Text) {
		container.MaxWeight = v.number(c, cell)
	}
	if c, cell := v.given(RoleCost); c != nil {
		container.Cost = new(v.number(c, cell))
	}
	return container
}

func (v *values) size() (size solver.Vector) {
	for _, c := range v.record.layout.sides {
		for _, part := range v.inAxisOrder(c, partsOf(v.record.cell(c), c)) {
			if vocabulary.IsEndless(part.Text) {
				size = append(size, solver.Open)
			} else {
				size = append(size, v.number(c, part))
			}
		}
		if len(size) > solver.MaxDimensions {
			v.fail(c, tooManySides())
		}
	}
	return size
}

// inAxisOrder sorts the sides of a size whose header names them, such as H×W×D.
func (v *values) inAxisOrder(c *column, parts []table.Cell) []table.Cell {
	named := c.heading.Sides
	if len(named) == 0 || len(parts) == 1 && parts[0].Text == "" {
		return parts
	}
	if len(named) != len(parts) {
		v.fail(c, text.M("format.other-sides", quantity.Quote(v.record.cell(c).Text), text.Int(len(named))))
		return parts
	}
	var sorted []table.Cell
	for _, role := range sideRoles {
		if i := slices.Index(named, string(role)); i >= 0 {
			sorted = append(sorted, parts[i])
		}
	}
	return sorted
}

// amount reads a cell whose unit, if it has one, must suit the column.
func (v *values) amount(c *column, cell table.Cell) (quantity.Amount, bool) {
	amount, err := amountOf(cell, v.mark)
	_, kind := v.scaleOf(c)
	if _, ambiguous := errors.AsType[quantity.AmbiguousError](err); ambiguous {
		v.need(NeedDecimalMark, c, text.Err(err))
	} else if err != nil {
		v.fail(c, text.Err(err))
	} else if amount.Unit != quantity.None && amount.Unit.Kind != kind {
		v.fail(c, text.M("format.wrong-unit", quantity.Quote(cell.Text)))
	}
	switch {
	case v.DecimalMark != 0:
	case amount.Doubt == quantity.AsThousands:
		v.note("thousands", c, text.M("format.as-thousands", quantity.Quote(cell.Text)))
	case amount.Doubt == quantity.AsDecimal && v.mark == quantity.LikelyPoint:
		v.note("decimal", c, text.M("format.as-decimal", quantity.Quote(cell.Text)))
	}
	return amount, v.err == nil
}

// number reads a length, a weight or a cost, in the unit of the problem.
func (v *values) number(c *column, cell table.Cell) solver.Decimal {
	amount, ok := v.amount(c, cell)
	if !ok {
		return 0
	}
	target := amount.Unit
	scale, kind := v.scaleOf(c)
	if scale != nil {
		amount.Unit, target = v.unitOf(c, cell, amount), scale.target
	}
	value, rounded, err := amount.In(target)
	if err != nil {
		v.fail(c, text.Err(err))
	}
	// Pounds have eight decimal places in kilograms, and nobody would notice.
	if rounded && (kind != quantity.Mass || amount.Unit == target) {
		v.note("rounded", c, roundedWarning(cell.Text, value))
	}
	return value
}

// unitOf is the unit of the cell, else of its row, its header, a title, or the sheet.
func (v *values) unitOf(c *column, cell table.Cell, amount quantity.Amount) quantity.Unit {
	scale, kind := v.scaleOf(c)
	if unit := cmp.Or(amount.Unit, v.record.unit(kind), v.record.columnUnit(c, kind)); unit.Kind == kind {
		return unit
	}
	answered := kind == quantity.Length && v.Unit != ""
	switch {
	case scale.target == quantity.None || answered:
	case scale.bare != quantity.None && (len(scale.headers) == 0 || isOddWeight(scale.bare)):
		v.note("bare "+scale.bare.Name, c, text.M("format.bare-taken-as", text.Str(scale.bare.Name)))
	case scale.bare != quantity.None:
	case kind == quantity.Length:
		v.need(NeedUnit, c, text.M("format.no-unit", quantity.Quote(cell.Text)))
	default:
		v.fail(c, text.M("format.ask-weight-unit", text.M("format.no-unit", quantity.Quote(cell.Text))))
	}
	return scale.bare
}

func (v *values) count(c *column, cell table.Cell) int {
	amount, ok := v.amount(c, cell)
	if !ok {
		return 0
	}
	n, err := wholeNumber(amount.Digits())
	if err != nil {
		v.fail(c, text.Err(err))
	}
	return n
}

func (v *values) rotation(dimensions int) (solver.Rotation, []solver.Axes) {
	c := v.record.layout.byRole[RoleRotation]
	cell := v.record.cell(c).Text
	if vocabulary.IsBlank(cell) && (cell != "-" || !v.plusMinus) {
		return solver.RotateAny, nil
	}
	if rule, ok := vocabulary.Rotation(cell, c.heading); ok {
		return rule, nil
	}
	list, ok := vocabulary.Orientations(cell, dimensions)
	if !ok {
		v.fail(c, text.M("format.unknown-rotation-word", quantity.Quote(cell)))
	}
	if v.listed += len(list); v.listed > maxListed {
		v.fail(c, tooManyListed())
	}
	return solver.RotateListed, list
}
