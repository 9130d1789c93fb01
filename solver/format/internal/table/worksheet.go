package table

import (
	"strconv"
	"strings"
	"time"
)

// A sheetReader follows the tags of one worksheet.
type sheetReader struct {
	book   *workbook
	part   string
	row    Row
	column int // of the current cell

	cellType, cellStyle  string
	value, formula       string
	hasValue, hasFormula bool
	inline               richText
}

func (b *workbook) rows(part string) Rows {
	return func(yield func(Row, error) bool) {
		s := sheetReader{book: b, part: part}
		for t, err := range b.tags(part) {
			if err == nil {
				err = s.take(t)
			}
			if err != nil {
				yield(Row{}, err)
				return
			}
			if t.closes("row") && len(s.row.Cells) > 0 && !yield(s.row, nil) {
				return
			}
			if t.closes("row") {
				s.row.Cells = s.row.Cells[:0]
			}
		}
	}
}

func (s *sheetReader) take(t *tag) error {
	switch {
	case t.opens("row"):
		return s.startRow(t)
	case t.opens("c"):
		s.column = columnOf(t.attribute("r"), s.column+1)
		s.cellType, s.cellStyle = t.attribute("t"), t.attribute("s")
		s.value, s.hasValue, s.hasFormula = "", false, false
	case t.closes("v"):
		s.value, s.hasValue = trim(string(t.content)), true
	case t.closes("f"):
		s.formula, s.hasFormula = string(t.content), true
	case t.closes("c"):
		cell, ok := s.cell()
		if !ok || s.row.Number == 0 || s.column < 0 {
			return damaged(s.part)
		}
		return s.row.set(s.column, cell)
	}
	return s.inline.take(t)
}

func (s *sheetReader) startRow(t *tag) error {
	number, err := strconv.Atoi(t.attribute("r"))
	if err != nil || number <= s.row.Number {
		number = s.row.Number + 1
	}
	if number > maxRows {
		return tooManyRows()
	}
	s.row, s.column = Row{Number: number, Cells: s.row.Cells[:0], Hidden: isTrue(t.attribute("hidden"))}, -1
	return nil
}

// columnOf reads the column, from 0, of a reference such as AB12.
func columnOf(reference string, otherwise int) int {
	letters := strings.ToUpper(strings.TrimRight(reference, "0123456789"))
	column := 0
	for _, c := range letters {
		if c < 'A' || c > 'Z' {
			return otherwise
		}
		column = min(column*26+int(c-'A')+1, MaxColumns+1)
	}
	if column == 0 {
		return otherwise
	}
	return column - 1
}

func (s *sheetReader) cell() (Cell, bool) {
	switch inline := s.inline.flush(); {
	case s.cellType == "inlineStr":
		return Cell{Text: inline}, true
	case s.value == "" && s.hasFormula && (!s.hasValue || s.cellType != "str"):
		return Cell{Text: "=" + s.formula, Kind: Unresolved}, true
	case s.value == "":
		return Cell{}, true
	}
	switch s.cellType {
	case "s":
		shared, ok := s.book.sharedString(s.value)
		return Cell{Text: shared}, ok
	case "b":
		return Cell{Text: strings.ToUpper(strconv.FormatBool(isTrue(s.value)))}, true
	case "d":
		return Cell{Text: s.value, Kind: Date}, true
	case "str", "e":
		return Cell{Text: s.value}, true
	}
	return s.number(), true
}

func (s *sheetReader) number() Cell {
	n, err := strconv.ParseFloat(s.value, 64)
	if err != nil || strings.Trim(s.value, "0123456789.eE+-") != "" {
		return Cell{Text: s.value}
	}
	var format style
	if i, err := strconv.Atoi(s.cellStyle); err == nil && i >= 0 && i < len(s.book.styles) {
		format = s.book.styles[i]
	}
	if format.isDate {
		return Cell{Text: s.book.date(n), Kind: Date}
	}
	// A workbook holds binary fractions, whose shortest digits are what was typed.
	layout := byte('f')
	if size := max(n, -n); size > 1e20 || size != 0 && size < 1e-20 {
		layout = 'e'
	}
	return Cell{Text: strconv.FormatFloat(n, layout, -1, 64), Kind: Stored, Suffix: format.suffix}
}

func (b *workbook) date(days float64) string {
	const lastDay = 2_958_465 // of the year 9999
	start := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if b.from1904 {
		start = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	return start.AddDate(0, 0, int(min(max(days, 0), lastDay))).Format(time.DateOnly)
}
