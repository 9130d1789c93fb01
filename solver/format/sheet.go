package format

import (
	"errors"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/table"
	"orthopack/solver/format/internal/vocabulary"
)

// A sheet is a table being read as a problem. First the header gives a layout,
// then the rows of items and containers are collected as records, then the
// records are surveyed for the decimal mark and the units, and last they are
// turned into numbers.
type sheet struct {
	*reading
	rows      table.Rows
	merged    table.Rows // the same rows, with what merged cells give them
	title     string     // of a workbook's sheet
	separator byte       // of delimited text; 0 in a workbook
	headed    bool       // a workbook's sheet has a header

	head    []table.Row // the first rows
	first   *layout     // of the first table, if the sheet has several
	records []record
}

// read makes the problem of the sheet. stock is nil or a sheet of containers.
func (s *sheet) read(stock *sheet) error {
	if err := s.collect(s.Columns, s.HeaderRow); err != nil {
		return err
	}
	s.settleKinds(stock != nil)
	if stock != nil && len(s.Containers) == 0 && !slices.ContainsFunc(s.records, record.isContainer) {
		if err := stock.collect(nil, 0); err != nil {
			return text.M("format.in-sheet", text.Str(stock.title), causeOf(err))
		}
		for _, container := range stock.records {
			container.kind = vocabulary.Container
			s.records = append(s.records, container)
		}
	}
	if len(s.Containers) > 0 {
		s.dropContainers()
		if stock != nil {
			s.warn(text.M("format.stock-replaced", text.Str(stock.title)))
		}
	} else if len(s.records) == 0 {
		return text.M("format.no-rows")
	}
	if !slices.ContainsFunc(s.records, func(r record) bool { return !r.isContainer() }) {
		s.warn(text.M("format.no-items"))
	}
	return s.build()
}

// causeOf is the error without the flag that would answer it.
func causeOf(err error) text.Arg {
	if question, ok := errors.AsType[*Question](err); ok {
		return question.Cause
	}
	return text.Err(err)
}

// at puts the line, or the sheet and the row, before a message.
func (s *sheet) at(row int, cause text.Arg) text.Message {
	if s.separator != 0 {
		return atLine(row, cause)
	}
	return text.M("format.in-sheet", text.Str(s.title), text.M("format.at-row", text.Int(row), cause))
}

// warnAt makes a warning about a row, once for each topic.
func (s *sheet) warnAt(topic string, row int, cause text.Message) {
	if s.firstOf(topic) {
		s.warn(s.at(row, cause))
	}
}

// ask makes a question with a preview of the sheet.
func (s *sheet) ask(missing Need, cause text.Message) *Question {
	const shownRows, mostRows = 30, 500
	q := &Question{Missing: missing, Cause: cause, HeaderRow: s.first.row, Instance: s.file.Instance}
	if len(s.file.Instances) > 1 {
		q.Instances = s.file.Instances
	}
	width := 0
	for _, row := range s.head {
		width = max(width, len(row.Cells))
	}
	last := min(max(s.first.row, s.head[0].Number)+shownRows, s.head[len(s.head)-1].Number, mostRows)
	for range last {
		q.Rows = append(q.Rows, make([]string, width))
	}
	for _, row := range s.head {
		for i := 0; i < len(row.Cells) && row.Number <= last; i++ {
			q.Rows[row.Number-1][i] = string(quantity.Quote(row.Cells[i].Text))
		}
	}
	q.Columns = slices.Repeat([]Role{RoleIgnored}, width)
	for i, c := range s.first.columns[:min(width, len(s.first.columns))] {
		q.Columns[i] = c.role
	}
	return q
}

// build turns the records into the problem.
func (s *sheet) build() error {
	numbers, err := s.survey()
	if err != nil {
		return err
	}
	p := &solver.Problem{}
	var containers, items []*record
	for i := range s.records {
		rec := &s.records[i]
		v := values{numbers: numbers, record: rec}
		if rec.isContainer() {
			p.Containers, containers = append(p.Containers, v.container()), append(containers, rec)
		} else {
			p.Items, items = append(p.Items, v.item()), append(items, rec)
		}
		if v.err != nil {
			return v.err
		}
	}
	s.file.Problem, s.place = p, placeInRecords(containers, items)
	if len(p.Containers) == 0 && len(s.Containers) == 0 {
		return s.askContainer(p, numbers.length.target)
	}
	return nil
}

// askContainer first makes sure that the answer will do.
func (s *sheet) askContainer(p *solver.Problem, unit quantity.Unit) error {
	trial := solver.Problem{Items: p.Items, Containers: []solver.Container{{Size: slices.Repeat(solver.Whole(1), len(p.Items[0].Size))}}}
	if err := s.validate(&trial); err != nil {
		return err
	}
	cause := text.M("format.no-container")
	if unit != quantity.None {
		cause = text.M("format.no-container-in", text.Str(unit.Name))
	}
	q := s.ask(NeedContainer, cause)
	q.Dimensions = trial.Dimensions()
	return q
}

// placeInRecords names the row and the column that a faulty value came from.
func placeInRecords(containers, items []*record) func(*solver.FieldError) error {
	roles := map[string]Role{"count": RoleCount, "rotation": RoleRotation, "weight": RoleWeight, "maxWeight": RoleMaxWeight, "cost": RoleCost}
	return func(fault *solver.FieldError) error {
		records := map[solver.Part][]*record{solver.PartContainer: containers, solver.PartItem: items}[fault.Part]
		if fault.Index >= len(records) {
			return fault
		}
		rec := records[fault.Index]
		c := rec.layout.byRole[roles[fault.Field]]
		if sides := rec.layout.sides; fault.Axis >= 0 {
			c = sides[min(fault.Axis, len(sides)-1)]
		}
		return rec.at(c, fault.Cause)
	}
}
