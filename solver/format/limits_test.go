package format

import (
	"archive/zip"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"orthopack/solver"
)

// allocated is how many bytes are allocated during work, freed or not.
func allocated(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

// declaring is an archive whose one part claims the given size.
func declaring(t *testing.T, size uint64) string {
	t.Helper()
	var out strings.Builder
	archive := zip.NewWriter(&out)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/sheet.xml", UncompressedSize64: size}); err != nil {
		t.Fatal(err)
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestLimitsAreNamedBeforeMemoryIsSpent(t *testing.T) {
	const million, items, sides, dimensions = 1_000_000, "limit of 200000", "1000000000", "limit of 8 dimensions"
	for _, c := range []readCase{
		{name: "JSON count", input: withItem(`{"size": [1, 1], "count": 1000000000000}`), refusal: items},
		{name: "JSON count with an exponent", input: withItem(`{"size": [1, 1], "count": 1e400}`), refusal: items},
		{name: "JSON counts that overflow", input: withItem(`{"size": [1, 1]}, {"size": [1, 1], "count": 99999999999999999999}`), refusal: items},
		{name: "JSON side", input: withItem(`{"size": [1, 1000000000.000001]}`), refusal: sides},
		{name: "JSON exponent", input: withItem(`{"size": [1, 1e999999999999]}`), refusal: sides},
		{name: "JSON digits", input: withItem(`{"size": [1, ` + strings.Repeat("9", million) + `]}`), refusal: sides},
		{name: "JSON dimensions", input: withItem(`{"size": [` + strings.Repeat("1,", million) + `1]}`), refusal: dimensions},
		{name: "JSON brackets", input: strings.Repeat("[", million), refusal: "limit of 32 levels"},
		{name: "JSON brackets in an unknown key", input: `{"a":` + strings.Repeat(`{"a":`, million/5), refusal: "limit of 32 levels"},
		{name: "JSON unplaced", input: strings.Replace(withPlacements(""), "{", `{"unplaced": [{"item": 0, "count": 1e12}],`, 1), refusal: items},
		{name: "thpack instances", input: "2000000000\n1\n5 5 5\n1\n1 1 1 1 1 1 1 1", refusal: items},
		{name: "thpack types", input: "1\n1\n5 5 5\n2000000000\n1 1 1 1 1 1 1 1", refusal: items},
		{name: "thpack copies", input: "1\n1\n5 5 5\n1\n1 1 1 1 1 1 1 1000000000000", refusal: items},
		{name: "2bp rows", input: "1 PROBLEM CLASS\n2000000000\n1 1\n10 10\n1 1", refusal: items},
		{name: "2bp rows without comments", input: "1\n2000000000\n1 1\n10 10\n1 1", refusal: items},
		{name: "strip rows", input: "2000000000\n20 20\n1 1 1", refusal: items},
		{name: "strip rows after the container", input: "20 20\n2000000000\n1 1", refusal: items},
		{name: "binpack rows", input: "1\nu\n150 2000000000 1\n42", refusal: items},
		{name: "bpplib rows", input: "2000000000\n150\n42", refusal: items},
		{name: "count alone", input: "2000000000", refusal: items},
		{name: "2dpacklib demand", input: "1\n20 20\n1 2 2 1000000000000 1 0", refusal: items},
		{name: "sheet count", input: "size,qty\n1x1,1 000 000 000 000", refusal: items},
		{name: "sheet count with an exponent", input: "size,qty\n1x1,1E+12", refusal: items},
		{name: "sheet side", input: "length (mm),width\n1,1000001 m", refusal: sides},
		{name: "sheet dimensions", input: "size\n1x1x1x1x1x1x1x1x1", refusal: dimensions},
		{name: "sheet columns", input: "size\n1x1" + strings.Repeat("\t1", million), refusal: "limit of 1024 columns"},
		{name: "sheet rows", input: "size" + strings.Repeat("\n", 2*million) + "1x1", refusal: "limit of 1048576 rows"},
		{name: "PackingSolver copies", input: "X,PROFIT,COPIES\n1,1,1000000000000", options: into(9), refusal: items},
		{name: "PackingSolver pattern", input: "TYPE,ID,COPIES,BIN,X,LX\nBIN,0,1000000000000,0,0,9\nITEM,0,1,0,0,1", refusal: items},
		{name: "workbook of gigabytes", input: declaring(t, 5<<30), refusal: "limit of 256 MB"},
		{name: "workbook that overflows", input: declaring(t, 1<<63), refusal: "limit of 256 MB"},
		{name: "workbook parts", input: zipSignature + strings.Repeat("PK\x01\x02", million), refusal: "limit of 100000 parts"},
		{name: "workbook row", input: bareWorkbook(t, strings.NewReader(`<row r="2000000000"/>`)), refusal: "limit of 1048576 rows"},
		{name: "workbook column", input: bareWorkbook(t, strings.NewReader(`<row><c r="ZZZZZZZZZZZZZZZZ1"><v>1</v></c></row>`)), refusal: "limit of 1024 columns"},
		{name: "workbook cell", input: bareWorkbook(t, strings.NewReader("<row><c><v>"+strings.Repeat("1", 20*million))), refusal: "limit of 1 MB"},
	} {
		t.Run(c.name, func(t *testing.T) {
			var file *File
			var err error
			spent := allocated(func() { file, err = read(c.input, c.options) })
			c.check(t, file, err)
			if allowed := uint64(16<<20 + 4*len(c.input)); spent > allowed {
				t.Errorf("%d bytes were allocated, more than %d", spent, allowed)
			}
		})
	}
}

// blanks is a stream that never ends.
type blanks struct{}

func (blanks) Read(p []byte) (int, error) { return copy(p, strings.Repeat(" ", len(p))), nil }

func TestFileAboveTheLimit(t *testing.T) {
	tooLarge := readCase{refusal: "limit of 64 MB"}
	path := filepath.Join(t.TempDir(), "large.csv")
	if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Truncate(path, MaxFileSize+1)); err != nil {
		t.Fatal(err)
	}
	var err error
	if spent := allocated(func() { _, err = ReadFile(path, Options{}) }); spent > 1<<20 {
		t.Errorf("%d bytes were allocated", spent)
	}
	tooLarge.check(t, nil, err)
	_, err = Read(blanks{}, "", Options{})
	tooLarge.check(t, nil, err)
}

func TestRowsAreReadUpToTheLimitAndNoFurther(t *testing.T) {
	for _, kind := range tallFiles {
		if kind.format == XLSX {
			continue // its rows are counted by the same code as those of CSV
		}
		if file := mustRead(t, kind.write(t, solver.MaxItems), into(99, 99)); file.Problem.Copies() != solver.MaxItems || file.Format != kind.format {
			t.Errorf("%s: %d items as %s", kind.format, file.Problem.Copies(), file.Format)
		}
		_, err := read(kind.write(t, solver.MaxItems+1), into(99, 99))
		readCase{refusal: "limit of 200000"}.check(t, nil, err)
	}
}

func TestLargestNumbersAreExact(t *testing.T) {
	size := strings.Repeat("999999999.999999x", 7) + "1000000000"
	runCases(t, []readCase{{name: "eight sides", input: "kind,size\ncontainer," + size + "\nitem," + size, want: size + " | " + size}})
}
