package format

import (
	"errors"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestMergedCells(t *testing.T) {
	flat := into(9, 9)
	merged := func(ranges string, rows ...[]any) string {
		return workbook(t, func(book *excelize.File) (err error) {
			for cells := range strings.FieldsSeq(ranges) {
				from, to, _ := strings.Cut(cells, ":")
				err = errors.Join(err, book.MergeCell("Cargo", from, to))
			}
			return err
		}, testSheet{"Cargo", rows})
	}
	header, first := []any{"name", "size", "qty", "rotation", "weight", "notes"}, []any{"a", "3x2", 5, "none", 7}
	const a = "9x9 | a 3x2 *5 none w=7"
	runCases(t, []readCase{
		{name: "rotation", input: merged("E2:E3", header, first, []any{"b", "5x4", 2}, []any{"c", "1x1", 1}), options: flat, want: a + "; b 5x4 *2 none; c 1x1"},
		{name: "weight", input: merged("F2:F3", header, first, []any{"b", "5x4", 2}), options: flat, want: a + "; b 5x4 *2 w=7", warnings: warns(`row 2: column "weight": this and any other merged`)},
		{name: "count", input: merged("D2:D3", header, first, []any{"b", "5x4"}), options: flat, want: a + "; b 5x4 *5", warnings: warns(`column "qty"`)},
		{name: "name and sides", input: merged("B2:B3 C2:C3", header, first, []any{nil, nil, 5}), options: flat, want: a + "; a 3x2 *5"},
		{name: "kind", input: merged("B2:B3", []any{"kind", "size"}, []any{"bin", "9x9"}, []any{nil, "8x8"}, []any{"item", "3x2"}), want: "9x9; 8x8 | 3x2"},
		{name: "one item on two rows", input: merged("B2:B3 C2:C3 D2:D3", header, first, []any{nil, nil, nil, nil, nil, "fragile"}), options: flat, want: a},
		{name: "contents of a carton", input: merged("C2:C3 D2:D3", header, first, []any{"lids"}), options: flat, want: a, warnings: warns(`"lids" has no sides`)},
		{name: "over a total", input: merged("F2:F3", header, first, []any{nil, nil, 5}), options: flat, want: a},
		{name: "in the header", input: merged("B1:B2 C1:D1", []any{"Name", "Size"}, []any{nil, "L", "W"}, []any{"a", 3, 2}), options: flat, want: "9x9 | a 3x2"},
		{name: "down from the header", input: merged("F1:F2", header, []any{"b", "5x4", 2}), options: flat, want: "9x9 | b 5x4 *2"},
		{name: "to the last row", input: bareWorkbook(t, strings.NewReader(bareRows+`<row><c><v>5</v></c></row><x:mergeCell ref='B2:XFD1048576'/>`)), options: flat, want: "9x9 | 3x2; 5x2"},
	})
}
