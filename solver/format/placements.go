package format

import (
	"encoding/csv"
	"errors"
	"io"
	"iter"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"orthopack/solver"
)

// A field is a cell of a table that is written.
type field struct {
	value   string
	numeric bool
}

func words(values ...string) []field {
	fields := make([]field, len(values))
	for i, value := range values {
		fields[i].value = value
	}
	return fields
}

func counted(n int) field { return field{strconv.Itoa(n), true} }

// placementHeader starts the header of the table of placements.
var placementHeader = []string{"step", "container", "container name", "item", "label", "name"}

// placementRows gives a header, a row for each placement, and one for each copy
// that stays out. Like all tables for people, it counts from 1.
func placementRows(r *solver.Result) iter.Seq[[]field] {
	p := r.Problem
	describe := func(item int) []field {
		return append([]field{counted(item + 1)}, words(solver.ItemLetter(item), p.Items[item].Name)...)
	}
	return func(yield func([]field) bool) {
		if !yield(placementHeadings(p.Dimensions())) {
			return
		}
		for i, at := range r.Placements {
			container := p.Containers[r.Containers[at.Container].Type].Name
			row := append([]field{counted(i + 1), counted(at.Container + 1), {value: container}}, describe(at.Item)...)
			row = appendNumbers(appendNumbers(row, at.Position...), at.Size...)
			if !yield(append(appendNumbers(row, p.Items[at.Item].Weight), field{})) {
				return
			}
		}
		for _, left := range r.Unplaced {
			row := append(append(make([]field, 3), describe(left.Item)...), make([]field, p.Dimensions())...)
			row = appendNumbers(appendNumbers(row, p.Items[left.Item].Size...), p.Items[left.Item].Weight)
			row = append(row, field{value: string(left.Reason)})
			for range left.Count {
				if !yield(row) {
					return
				}
			}
		}
	}
}

func placementHeadings(dimensions int) []field {
	header := words(placementHeader...)
	for _, prefix := range []string{"", "size "} {
		for axis := range dimensions {
			header = append(header, field{value: prefix + solver.AxisName(axis, dimensions)})
		}
	}
	return append(header, words("weight", "left out")...)
}

func appendNumbers(row []field, numbers ...solver.Decimal) []field {
	for _, n := range numbers {
		row = append(row, field{n.String(), true})
	}
	return row
}

// WriteCSV writes a row for each placement, and then one for each copy that
// stays out. The file is UTF-8 with a byte order mark, which Excel needs. A name
// that a spreadsheet would run as a formula gets an apostrophe in front.
func WriteCSV(w io.Writer, r *solver.Result) error {
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	var record []string
	for row := range placementRows(r) {
		record = record[:0]
		for _, f := range row {
			if !f.numeric && looksLikeFormula(f.value) {
				f.value = "'" + f.value
			}
			record = append(record, f.value)
		}
		if err := out.Write(record); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

func looksLikeFormula(s string) bool {
	return strings.IndexAny(strings.TrimSpace(s), "=+-@＝＋－＠") == 0
}

// WriteXLSX writes the table of [WriteCSV] as a workbook, in which names are
// text cells and need no apostrophe.
func WriteXLSX(w io.Writer, r *solver.Result) error {
	const sheet = "Placements"
	book := excelize.NewFile()
	defer func() { _ = book.Close() }()
	if err := book.SetSheetName(book.GetSheetName(0), sheet); err != nil {
		return err
	}
	if err := streamRows(book, sheet, placementRows(r)); err != nil {
		return err
	}
	return book.Write(w)
}

// streamRows fills a sheet; the first row is a header, bold and frozen.
func streamRows(book *excelize.File, sheet string, rows iter.Seq[[]field]) error {
	style, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	if err != nil {
		return err
	}
	stream, err := book.NewStreamWriter(sheet)
	if err != nil {
		return err
	}
	const containerName, itemName, nameWidth = 3, 6, 24
	if err := errors.Join(
		stream.SetColWidth(containerName, containerName, nameWidth),
		stream.SetColWidth(itemName, itemName, nameWidth),
		stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}),
	); err != nil {
		return err
	}
	number := 0
	for row := range rows {
		cells := make([]any, len(row))
		for i, f := range row {
			cells[i] = f.cell(style)
		}
		number, style = number+1, 0
		if err := stream.SetRow("A"+strconv.Itoa(number), cells); err != nil {
			return err
		}
	}
	return stream.Flush()
}

func (f field) cell(style int) excelize.Cell {
	cell := excelize.Cell{StyleID: style}
	if f.numeric {
		cell.Value, _ = strconv.ParseFloat(f.value, 64) // the digits are our own
	} else if f.value != "" {
		cell.Value = f.value
	}
	return cell
}
