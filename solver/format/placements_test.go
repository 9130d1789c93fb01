package format

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"orthopack/solver"
)

func namedResult(t *testing.T) *solver.Result {
	t.Helper()
	r := mustRead(t, sample(t, "version1/result.json"), Options{}).Result
	p := r.Problem
	p.Containers[0].Name, p.Items[0].Name, p.Items[1].Name, p.Items[0].Weight = "полка, верх", "=1+1", " @cmd", solver.One/4
	return r
}

func TestWriteCSV(t *testing.T) {
	var out strings.Builder
	if err := WriteCSV(&out, namedResult(t)); err != nil {
		t.Fatal(err)
	}
	want := "\ufeffstep,container,container name,item,label,name,x,y,size x,size y,weight,left out\r\n" +
		"1,1,\"полка, верх\",1,A,'=1+1,0,0,3,4,0.25,\r\n" +
		"2,1,\"полка, верх\",1,A,'=1+1,3,0,3,4,0.25,\r\n" +
		",,,2,B,' @cmd,,,11,5,0,too large\r\n"
	if out.String() != want {
		t.Errorf("got\n%s\nwant\n%s", out.String(), want)
	}
	runCases(t, []readCase{{name: "not taken for a problem", input: out.String(), refusal: "table of placements"}})
}

func TestWriteXLSX(t *testing.T) {
	var out strings.Builder
	if err := WriteXLSX(&out, namedResult(t)); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(strings.NewReader(out.String()))
	if err != nil {
		t.Fatal(err)
	}
	rows, rowsErr := book.GetRows("Placements")
	formula, formulaErr := book.GetCellFormula("Placements", "F2")
	kind, kindErr := book.GetCellType("Placements", "K2")
	if err := errors.Join(rowsErr, formulaErr, kindErr, book.Close()); err != nil {
		t.Fatal(err)
	}
	if want := []string{"2", "1", "полка, верх", "1", "A", "=1+1", "3", "0", "3", "4", "0.25"}; len(rows) != 4 || !slices.Equal(rows[2], want) {
		t.Errorf("the rows are %q", rows)
	}
	if formula != "" || kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber {
		t.Errorf("the name has the formula %q, and the weight the type %v", formula, kind)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestWritersReportAFullDisk(t *testing.T) {
	r := namedResult(t)
	for i, err := range []error{WriteProblem(fullDisk{}, r.Problem), WriteResult(fullDisk{}, r), WriteCSV(fullDisk{}, r), WriteXLSX(fullDisk{}, r)} {
		if !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("writer %d gives %v", i, err)
		}
	}
}
