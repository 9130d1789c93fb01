package format

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

// A testSheet is a name and rows, whose cells are of any type that excelize takes.
type testSheet struct {
	name string
	rows [][]any
}

// workbook makes an XLSX file. change, unless nil, may alter it before saving.
func workbook(t testing.TB, change func(*excelize.File) error, sheets ...testSheet) string {
	t.Helper()
	book := excelize.NewFile()
	err := book.SetSheetName("Sheet1", sheets[0].name)
	for _, sheet := range sheets {
		_, added := book.NewSheet(sheet.name)
		err = errors.Join(err, added)
		for i, row := range sheet.rows {
			err = errors.Join(err, book.SetSheetRow(sheet.name, fmt.Sprint("B", i+1), &row))
		}
	}
	if change != nil {
		err = errors.Join(err, change(book))
	}
	var out strings.Builder
	if err := errors.Join(err, book.Write(&out), book.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func numberFormat(cell, code string) func(*excelize.File) error {
	return func(book *excelize.File) error {
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &code})
		return errors.Join(err, book.SetCellStyle("Cargo", cell, cell, style))
	}
}

func TestWorkbooks(t *testing.T) {
	flat := into(9, 9)
	header := []any{"Name", "Length (cm)", "Width (cm)", "Rotate"}
	with := func(row ...any) testSheet { return testSheet{"Cargo", [][]any{{"Order 7"}, {}, header, row}} }
	plain := with("a", 3, 2)
	other := testSheet{"Other", [][]any{{"size"}, {"5x4"}}}
	cover := testSheet{"Read me", [][]any{{"Fill in the next sheet."}}}
	second := flat
	second.Instance = 2
	runCases(t, []readCase{
		{name: "stored numbers are exact", input: workbook(t, nil, with(" ящик ", 1.234, 0.30000000000000004, false)), options: flat, format: XLSX, want: "9x9 | ящик 1.234x0.3 none"},
		{name: "numbers as text", input: workbook(t, nil, with("a", "10 1/2", "2,5")), options: flat, want: "9x9 | a 10.5x2.5"},
		{name: "ambiguous text", input: workbook(t, nil, with("a", "1,234", 2.5)), options: flat, refusal: "ambiguous"},
		{name: "shown rounded", input: workbook(t, numberFormat("C4", "[Red]#,##0"), with("a", 1234.56, 2)), options: flat, want: "9x9 | a 1234.56x2"},
		{name: "unit in the format", input: workbook(t, numberFormat("C4", `0" mm"`), with("a", 35, 2)), options: flat, want: "9x9 | a 3.5x2", warnings: warns("converted")},
		{name: "date", input: workbook(t, nil, with("a", time.Date(2026, 1, 2, 0, 0, 0, 0, time.UTC), 2)), options: flat, refusal: `sheet "Cargo", row 4: column "Length (cm)": "2026-01-02" is a date`},
		{name: "own date format", input: workbook(t, numberFormat("D4", "dd/mmm"), with("a", 3, 46024)), options: flat, refusal: `"2026-01-02" is a date`},
		{name: "formula never worked out", input: workbook(t, func(b *excelize.File) error { return b.SetCellFormula("Cargo", "C4", "1+2") }, with("a", nil, 2)), options: flat, refusal: "=1+2 has no saved value"},
		{name: "hidden row", input: workbook(t, func(b *excelize.File) error { return b.SetRowVisible("Cargo", 4, false) }, plain), options: flat, want: "9x9 | a 3x2", warnings: warns("hidden")},
		{name: "hidden sheet", input: workbook(t, func(b *excelize.File) error { return b.SetSheetVisible("Other", false) }, plain, other), options: flat, want: "9x9 | a 3x2"},
		{name: "cover sheet", input: workbook(t, nil, cover, plain), options: flat, want: "9x9 | a 3x2"},
		{name: "first of two", input: workbook(t, nil, plain, other), options: flat, want: "9x9 | a 3x2", warnings: warns(`only the sheet "Cargo"`)},
		{name: "second of two", input: workbook(t, nil, plain, testSheet{name: "Empty"}, other), options: second, want: "9x9 | 5x4"},
		{name: "sheet of containers", input: workbook(t, nil, testSheet{"Containers", [][]any{{"size (mm)", "qty"}, {"90x80", 2}}}, plain), want: "90x80 *2 | a 30x20", warnings: warns("converted to mm")},
		{name: "empty", input: workbook(t, nil, testSheet{name: "Empty"}), refusal: "empty"},
		{name: "cut short", input: workbook(t, nil, plain)[:900], refusal: "cut short"},
		{name: "other archive", input: archiveOf(t, map[string]io.Reader{"content.xml": strings.NewReader("<a/>")}), refusal: "not an XLSX workbook"},
		{name: "broken sheet", input: bareWorkbook(t, strings.NewReader(bareRows+"<row><c>")), options: flat, refusal: "damaged"},
		{name: "crossed tags", input: bareWorkbook(t, strings.NewReader(bareRows+"<row><c><v>1</c></v></row>")), options: flat, refusal: "damaged"},
		{name: "row in a cell", input: bareWorkbook(t, strings.NewReader(bareRows+"<row><c><row/><v>1</v></c></row>")), options: flat, refusal: "damaged"},
		{name: "endless nesting", input: bareWorkbook(t, strings.NewReader(strings.Repeat("<a>", 65)+strings.Repeat("</a>", 65))), refusal: "damaged"},
		{name: "written by hand", input: bareWorkbook(t, strings.NewReader(bareRows)), options: flat, want: "9x9 | 3x2"},
	})
	if q := question(t, workbook(t, nil, cover, plain, other), Options{}); !slices.Equal(q.Instances, []string{"Read me", "Cargo", "Other"}) || q.Instance != 2 {
		t.Errorf("asked about sheet %d of %q", q.Instance, q.Instances)
	}
}

func archiveOf(t testing.TB, parts map[string]io.Reader) string {
	t.Helper()
	var out strings.Builder
	archive := zip.NewWriter(&out)
	for name, content := range parts {
		part, err := archive.Create(name)
		if err == nil {
			_, err = io.Copy(part, content)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// bareRows have no references, and strings of several runs.
const bareRows = `<x:row><x:c t="inlineStr"><is><r><t>len</t></r><r><t>gth</t></r><rPh><t>?</t></rPh></is></x:c><c t="str"><v>width</v></c></x:row>` +
	`<row><c><f>1+2</f><v>3</v></c><c><v>2</v></c></row>`

// bareWorkbook has the least that a workbook can, around the XML of its rows.
func bareWorkbook(t testing.TB, rows io.Reader) string {
	t.Helper()
	return archiveOf(t, bareParts(rows))
}

func bareParts(rows io.Reader) map[string]io.Reader {
	link := func(id, kind, target string) string {
		return `<Relationship Id="` + id + `" Type="r/` + kind + `" Target="` + target + `"/>`
	}
	links := link("a", "worksheet", "/xl/Sheet.xml") + link("b", "sharedStrings", "shared.xml") + link("c", "styles", "styles.xml")
	return map[string]io.Reader{
		"_rels/.rels":                strings.NewReader(link("a", "officeDocument", "xl/workbook.xml")),
		"xl/_rels/workbook.xml.rels": strings.NewReader(links),
		"xl/workbook.xml":            strings.NewReader(`<workbook><sheets><sheet name="A" r:id="a"/></sheets></workbook>`),
		"xl/sheet.xml":               io.MultiReader(strings.NewReader("<worksheet><sheetData>"), rows, strings.NewReader("</sheetData></worksheet>")),
	}
}
