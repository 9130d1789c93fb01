package format

import (
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/jsonscan"
)

// checkAnyInput holds for every input: the error can be shown, the question can
// be drawn, or the problem is valid and survives saving.
func checkAnyInput(t *testing.T, input string, o Options) {
	t.Helper()
	file, err := read(input, o)
	if q, ok := errors.AsType[*Question](err); ok && q.Columns != nil {
		if slices.ContainsFunc(q.Rows, func(row []string) bool { return len(row) != len(q.Columns) }) {
			t.Fatalf("the preview is ragged: %#v", *q)
		}
	}
	if err != nil {
		_, translated := errors.AsType[interface {
			error
			text.Arg
		}](err)
		if message := err.Error(); !translated || !utf8.ValidString(message) || len(message) > 2000 {
			t.Fatalf("the error cannot be shown: %q", message)
		}
		return
	}
	if err := file.Problem.Validate(); err != nil {
		t.Fatal(err)
	}
	if again := mustRead(t, saved(t, file), Options{}); !reflect.DeepEqual(again.Problem, file.Problem) {
		t.Fatalf("%+v is opened again as %+v", file.Problem, again.Problem)
	}
	if r := file.Result; r != nil && r.Problem.Copies() < 100 {
		if err := WriteCSV(io.Discard, r); err != nil {
			t.Fatal(err)
		}
		if _, err := solver.Replay(t.Context(), r, solver.Options{}); err != nil && len(solver.Verify(r)) == 0 {
			t.Fatalf("a valid packing cannot be replayed: %v", err)
		}
	}
}

func FuzzJSON(f *testing.F) {
	f.Add(sample(f, "version1/problem.json"))
	f.Add(sample(f, "version1/result.json"))
	f.Add(withPlacements(`{"item": 0, "position": [-1e2, 8], "size": [4, 3]}`))
	f.Fuzz(func(t *testing.T, input string) {
		checkAnyInput(t, input, Options{Format: JSON})
		s := jsonscan.New(input)
		s.Skip()
		s.End()
		if valid := json.Valid([]byte(input)); s.Err() == nil && !valid {
			t.Fatal("taken, though it is not JSON")
		} else if s.Err() != nil && valid && !strings.Contains(s.Err().Error(), "twice") && !strings.Contains(s.Err().Error(), "limit") {
			t.Fatalf("JSON is refused: %v", s.Err())
		}
	})
}

func FuzzPlain(f *testing.F) {
	for i, input := range []string{thpackSample, twoBPSample, "2\n20\n0 3 4\n1 5 6", "1\n20 -1\n1 3 4 6 6 0", binpackSample, "2\n20\n5 6\n3 4"} {
		f.Add(input, uint8(i))
	}
	formats := []Format{Thpack, TwoBP, Strip, PackLib, Binpack, BPPLib}
	f.Fuzz(func(t *testing.T, input string, format uint8) {
		checkAnyInput(t, input, Options{})
		checkAnyInput(t, input, Options{Format: formats[int(format)%len(formats)]})
	})
}

func FuzzSheet(f *testing.F) {
	for _, name := range []string{"clean.csv", "russian-excel.csv", "typed-utf16.txt"} {
		f.Add(sample(f, "sheets/"+name), "", int8(0))
	}
	f.Add("Containers\nname;Size (HxW), cm;max weight\nvan;9xopen;1 t\nItems\nqty;w;l;unit;total weight\n2;1,234;3 1/2;in;5\n2;Total", "", int8(0))
	f.Add("sep=|\nName|Size, mm||rotation\n|L|W\n1|2|3|4\n\"a\n\"|5' 6\"|2|12 21", "name,x,y,rotation", int8(3))
	f.Fuzz(func(t *testing.T, input, columns string, headerRow int8) {
		checkAnyInput(t, input, Options{})
		o := into(9, 9)
		o.Columns, _ = ParseColumns(columns)
		o.HeaderRow = int(headerRow)
		checkAnyInput(t, input, o)
	})
}

func FuzzPackingSolver(f *testing.F) {
	f.Add(rectangles, sheets, solution)
	f.Add("X,Y,Z,ROTATION_XYZ,WEIGHT\n1,2,3,1,4", "X,Y,Z,COST,MAXIMUM_WEIGHT\n5,5,5,-1,9", "TYPE,ID,X,Y,Z,LX,LY,LZ\nBIN,0,0,0,0,5,5,5\nITEM,0,0,0,0,1,2,3")
	f.Fuzz(func(t *testing.T, items, bins, packing string) {
		checkAnyInput(t, packing, Options{Format: PackingSolver})
		checkAnyInput(t, items, Options{Format: PackingSolver})
		file, err := openAmong(t, Options{Format: PackingSolver}, "solution.csv", packing, "items.csv", items, "bins.csv", bins)
		if err == nil {
			checkAnyInput(t, saved(t, file), Options{})
		}
	})
}

// FuzzWorkbook changes the parts before they are packed, or their checksums
// would turn nearly every input away.
func FuzzWorkbook(f *testing.F) {
	f.Add(bareRows+`<row r="5" hidden="1"><c r="A5" t="s"><v>0</v></c><c r="B5" s="1"><v>2.5</v></c></row>`,
		`<sst><si><t>4_x0020_mm</t></si></sst>`,
		`<s><numFmt numFmtId="164" formatCode="0\ &quot;cm&quot;;[Red]0"/><cellXfs><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></s>`,
		`<workbook><workbookPr date1904="1"/><sheet name="A" id="a"/><sheet name="Containers" id="a"/></workbook>`)
	f.Fuzz(func(t *testing.T, rows, shared, styles, main string) {
		parts := bareParts(strings.NewReader(rows))
		parts["xl/shared.xml"], parts["xl/styles.xml"], parts["xl/workbook.xml"] = strings.NewReader(shared), strings.NewReader(styles), strings.NewReader(main)
		checkAnyInput(t, archiveOf(t, parts), Options{})
	})
}

func FuzzParseSize(f *testing.F) {
	for _, typed := range []string{"300x1,5×∞", "10 1/2*1 200.5", "1e-3x5½", `5' 6"`, "1.234,5 by 75%"} {
		f.Add(typed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		size, err := ParseSize(typed)
		if err != nil {
			return
		}
		if again, err := ParseSize(size.Join("x")); err != nil || !slices.Equal(size, again) {
			t.Fatalf("%v is read again as %v, %v", size, again, err)
		}
	})
}
