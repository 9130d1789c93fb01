package format

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"orthopack/solver"
)

const (
	cargo        = "crate 60x40x35.5 *12 upright w=18.5; shelf board 180x30x2.5 *8 w=4; lamp box 35x35x60 *3 none w=2.25"
	russianCargo = "фургон 300x170x140 *1 | ящик 60x40x35.5 *12 upright w=18.5; полка 180x30x2.5 *8 w=4; лампа 35x35x60 *3 none w=2.25"
)

func TestSampleSheets(t *testing.T) {
	runCases(t, []readCase{
		{name: "clean", input: sample(t, "sheets/clean.csv"), want: "van 300x170x140 *1 | " + cargo, format: CSV},
		{name: "russian", input: sample(t, "sheets/russian-excel.csv"), want: russianCargo},
		{name: "typed", input: sample(t, "sheets/typed-utf16.txt"), options: into(300, 170, 140), want: "300x170x140 | " + cargo},
		{name: "bad letter", input: sample(t, "sheets/bad-letter.csv"), refusal: `line 3: column "width": "4O" is not a number`},
	})
}

func encode(t *testing.T, s string, to encoding.Encoding) string {
	t.Helper()
	encoded, err := to.NewEncoder().String(s)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestEncodings(t *testing.T) {
	russian, err := charmap.Windows1251.NewDecoder().String(sample(t, "sheets/russian-excel.csv"))
	if err != nil {
		t.Fatal(err)
	}
	polish := into(9, 9)
	polish.Encoding = "windows-1250"
	runCases(t, []readCase{
		{name: "UTF-8", input: russian, want: russianCargo},
		{name: "UTF-8 marked twice", input: "\ufeff\ufeff" + russian, want: russianCargo},
		{name: "UTF-16BE", input: encode(t, russian, unicode.UTF16(unicode.BigEndian, unicode.UseBOM)), want: russianCargo},
		{name: "UTF-16LE unmarked", input: encode(t, russian, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)), want: russianCargo},
		{name: "UTF-32", input: encode(t, russian, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)), want: russianCargo},
		{name: "DOS", input: encode(t, russian, charmap.CodePage866) + "\x1a", want: russianCargo, warnings: warns("cp866")},
		{name: "KOI8", input: encode(t, russian, charmap.KOI8R), want: russianCargo, warnings: warns("koi8-r")},
		{name: "accents apart", input: norm.NFD.String(russian), want: russianCargo},
		{name: "stray byte", input: "name,size\nящик,4x3\nb\xebr,4x3", options: into(9, 9), want: "9x9 | ящик 4x3; b\ufffdr 4x3", warnings: warns("line 3: bytes that are not UTF-8")},
		{name: "padded cells", input: "name,size\ncrate\x00\x00,4x3\x00\n", options: into(9, 9), want: "9x9 | crate 4x3"},
		{name: "zero in a number", input: "name,size\ncrate,4x3\x000", refusal: "neither a text file"},
		{name: "old Mac line ends", input: "name,size\ra,4x3\r", options: into(9, 9), want: "9x9 | a 4x3"},
		{name: "Western", input: encode(t, "name;size\nGröße café;4×3½\n", charmap.Windows1252), options: into(9, 9), want: "9x9 | Größe café 4x3.5", warnings: warns("windows-1252")},
		{name: "little Russian", input: encode(t, "name;size\nящик;4х3\n", charmap.Windows1251), options: into(9, 9), want: "9x9 | ящик 4x3", warnings: warns("windows-1251")},
		{name: "named", input: encode(t, "name;size\nłóżko;4x3\n", charmap.Windows1250), options: polish, want: "9x9 | łóżko 4x3"},
		{name: "unknown", input: "a", options: Options{Encoding: "runes"}, refusal: `no encoding "runes"`},
	})
}

func TestHeaders(t *testing.T) {
	headers := []string{
		"name,length,width,height,count,weight",
		" NAME ; LENGTH ; WIDTH ; HEIGHT ; QTY ; WEIGHT ",
		"Item name,Length (mm),Width [mm],Height in mm,Qty.,Unit weight (kg)",
		"Description,L,W,H,Pcs,Kg",
		"item,length_cm,width_cm,height_cm,copies,weight_g",
		"Part,itemLength,itemWidth,itemHeight,No. of boxes,Gross weight per piece",
		"Label,x,y,z,Number of items,Mass",
		"Product,Length (L),Breadth (B),Thickness,Quantity (pcs),Wt lbs",
		`Name,"Length, in",Width (in),Height in,Units,Weight each`,
		"Name,Width,Depth,Height,Amount,Weight",
		"Наименование груза;Длина, мм;Ширина, мм;Высота, мм;Кол-во, шт.;Вес 1 шт., кг",
		"Название;Д;Ш;В;К-во;Масса, г",
		"Деталь;Длина в мм;Ширина в мм;Высота в мм;Количество мест;Вес ед., т",
		"Название / Name;Длина / Length;Ширина / Width;Высота / Height;Кол-во / Qty;Вес / Weight",
		"Bezeichnung;Länge;Breite;Höhe;Anzahl;Gewicht",
		"name\t\"Length\n(mm)\"\tWidth\u00a0(mm)\tHeight (outer)\tCount*\tWeight:",
		"name|length|width|height|count|weight",
		"name   length  width height count weight",
	}
	for _, header := range headers {
		separator := " "
		for _, candidate := range []string{",", "|", ";", "\t"} {
			if strings.Count(header, candidate) >= 5 {
				separator = candidate
			}
		}
		row := strings.Join([]string{"a", "6", "4", "3", "2", "7"}, separator)
		runCases(t, []readCase{{name: header, input: header + "\n" + row, options: into(9, 9, 9), want: "9x9x9 | a 6x4x3 *2 w=7"}})
	}
}

func TestColumns(t *testing.T) {
	flat, deep := into(9, 9), into(9, 9, 9)
	runCases(t, []readCase{
		{name: "any order", input: "height,qty,width,length\n1,5,2,3", options: deep, want: "9x9x9 | 3x2x1 *5"},
		{name: "one side", input: "length\n35,5\n40", options: into(99), want: "99 | 35.5; 40"},
		{name: "five sides", input: "x5,x4,x3,x2,x1\n5,4,3,2,1", options: into(9, 9, 9, 9, 9), want: "9x9x9x9x9 | 1x2x3x4x5"},
		{name: "size alone", input: "L x W x H\n3 x 2 x 1\n6 x 5 x 4", options: deep, want: "9x9x9 | 3x2x1; 6x5x4"},
		{name: "size in its own order", input: "Размер (ШхВхГ), см\tКол-во\n3х1х2\t2", options: deep, want: "9x9x9 | 3x2x1 *2"},
		{name: "size against its header", input: "Size (LxWxH),qty\n3x2,1", options: flat, refusal: "3 sides that the header names"},
		{name: "size beside sides", input: "size,length,width\nXL,3,2", options: flat, want: "9x9 | 3x2", warnings: warns("not honoured: size")},
		{name: "empty side", input: "length,width,height\n3,2,\n5,4,", options: flat, want: "9x9 | 3x2; 5x4"},
		{name: "missing side", input: "length,width,height\n3,2,1\n5,4,", options: deep, refusal: `line 3: column "height": a number is missing`},
		{name: "thickness of a flat part", input: "length,width,thickness\n3,2,18", options: flat, want: "9x9 | 3x2", warnings: warns("thickness")},
		{name: "unknown columns", input: "#,length,width,Stackable,Notes\n1,3,2,no,red", options: flat, want: "9x9 | 3x2", warnings: warns("not honoured: Stackable")},
		{name: "weight of the row", input: "size,qty,total weight\n3x2,4,10", options: flat, want: "9x9 | 3x2 *4 w=2.5", warnings: warns("divided")},
		{name: "both weights", input: "size,qty,Общий вес,Вес\n3x2,4,8,2", options: flat, want: "9x9 | 3x2 *4 w=2"},
		{name: "gross before net", input: "size,net weight,gross weight\n3x2,4,5", options: flat, want: "9x9 | 3x2 w=5", warnings: warns("net weight")},
		{name: "two rows", input: "Наименование;Размеры, см;;Кол-во\n;Длина;Ширина;\n1;2;3;4\nа;3;20 мм;5", options: flat, want: "9x9 | а 3x2 *5", warnings: warns("converted to cm")},
		{name: "row of units", input: "length,width\ncm,mm\n3,20", options: flat, want: "9x9 | 30x20", warnings: warns("converted to mm")},
		{name: "other dimensions", input: "length,width\n3,2", options: deep, refusal: "the container has 3 sides, but the items have 2"},
		{name: "upright column", input: "size,This side up\n3x2x1,yes\n3x2x1,no", options: deep, want: "9x9x9 | 3x2x1 upright; 3x2x1"},
		{name: "plus and minus", input: "size,поворот\n3x2,+\n3x2,-", options: flat, want: "9x9 | 3x2; 3x2 none"},
		{name: "listed rotation", input: "size,rotation\n3x2x1,123 312", options: deep, want: "9x9x9 | 3x2x1 [[1 2 3] [3 1 2]]"},
		{name: "unknown rotation", input: "size,rotation\n3x2,maybe", options: flat, refusal: `line 2: column "rotation": "maybe"`},
	})
}

func TestRows(t *testing.T) {
	flat := into(9, 9)
	const header = "name,length,width,qty\n"
	runCases(t, []readCase{
		{name: "titles", input: "Cut list, 2026\nSize\n\n" + header + "\na,3,2,1\n,,,\n", options: flat, want: "9x9 | a 3x2"},
		{name: "declared separator", input: "sep=:\nname:size\na,b:3x2", options: flat, want: "9x9 | a,b 3x2"},
		{name: "markdown", input: "| name | size |\n|---|:--|\n| a | 3x2 |", options: flat, want: "9x9 | a 3x2"},
		{name: "quotes", input: header + "\"a, \"\"b\"\"\nc\",3,2,1\n\"X\" crate,3,2,1\n5\" nail,3,2,1", options: flat, want: "9x9 | a, \"b\"\nc 3x2; \"X\" crate 3x2; 5\" nail 3x2"},
		{name: "line after a broken cell", input: header + "\"a\nb\",3,2,1\nc,x,2,1", options: flat, refusal: "line 4"},
		{name: "open quote", input: header + "\"a,3,2,1\nb,3,2,1", options: flat, refusal: "line 2: a quotation mark is never closed"},
		{name: "bare decimal comma", input: header + "a,3,5,2,1", options: flat, refusal: "line 2: the row has 5 cells, but the header has 4"},
		{name: "repeated header", input: header + "a,3,2,1\n" + header + "b,5,4,1", options: flat, want: "9x9 | a 3x2; b 5x4"},
		{name: "totals", input: header + "a,3,2,2\nSubtotal:,,,2\nb,5,4,3\n,,,3\n,,Итого по заказу,5", options: flat, want: "9x9 | a 3x2 *2; b 5x4 *3"},
		{name: "total of all columns", input: header + "a,3,2,2\nb,5,4,3\nTOTAL,8,6,5", options: flat, want: "9x9 | a 3x2 *2; b 5x4 *3", warnings: warns("line 4: the row is taken as a total")},
		{name: "total with the container", input: "kind,name,size,qty\nbin,,9x9,1\nitem,a,3x2,2\n,Total,12x11,3", want: "9x9 *1 | a 3x2 *2", warnings: warns("taken as a total")},
		{name: "total for a kind", input: "kind,size,qty\nitem,3x2,2\nTotal,3x2,7", options: flat, want: "9x9 | 3x2 *2", warnings: warns("taken as a total")},
		{name: "item named total", input: header + "a,3,2,2\nTotal,5,4,7\nTotal oil,1,1,1", options: flat, want: "9x9 | a 3x2 *2; Total 5x4 *7; Total oil 1x1", warnings: warns("taken as an item")},
		{name: "remarks", input: header + "Kitchen\na,3,2,1\n# checked", options: flat, want: "9x9 | a 3x2", warnings: warns(`line 2: "Kitchen" has no sides`)},
		{name: "forgotten sides", input: header + "a,3,2,1\nb,,,4", options: flat, refusal: `line 3: column "length": a number is missing`},
		{name: "words for sides", input: header + "a,ten,two,", options: flat, refusal: `"ten" is not a number`},
		{name: "counts", input: header + "a,3,2,0\nb,3,2,\nc,3,2,2.0\nd,3,2,4 pcs", options: flat, want: "9x9 | b 3x2; c 3x2 *2; d 3x2 *4", warnings: warns("count of 0", "taken as 1")},
		{name: "part of an item", input: header + "a,3,2,1.5", options: flat, refusal: `column "qty": 1.5 is not a whole number`},
		{name: "negative side", input: header + "a,3,−2,1", options: flat, refusal: `line 2: column "width": a side must be above 0`},
		{name: "numbers above", input: "van,9,9\n" + header + "a,3,2,1", options: flat, want: "9x9 | a 3x2", warnings: warns("line 1: this row stands above")},
		{name: "header alone", input: header, refusal: "no rows of items"},
		{name: "nothing", input: " \n", refusal: "empty"},
	})
}

func TestContainers(t *testing.T) {
	runCases(t, []readCase{
		{name: "conditions", input: "kind,size,count,max weight,price,weight\nbin,9x∞,2,50,$7.50,3\nsheet,8x8,,,,\npart,3x2,1,,9,1", want: "9x∞ *2 max=50 cost=7.5; 8x8 | 3x2 w=1"},
		{name: "weight of a container", input: "kind,size,weight\ncontainer,9x9,50\nitem,3x2,1", want: "9x9 max=50 | 3x2 w=1", warnings: warns("the most that it may carry")},
		{name: "replaced", input: "kind,size\ncontainer,8x8\nitem,3x2", options: into(9, 9), want: "9x9 | 3x2", warnings: warns("replaced by the given container: 2")},
		{name: "pallet to fill", input: "kind,size\npallet,9x9\nbox,3x2", want: "9x9 | 3x2", warnings: warns("taken as containers")},
		{name: "pallet to load", input: "kind,size\ntruck,9x9\npallet,3x2", want: "9x9 | 3x2", warnings: warns("taken as items")},
		{name: "type of packaging", input: "type,size\nsheet,5x4\ncarton,3x2", options: into(9, 9), want: "9x9 | 5x4; 3x2"},
		{name: "mistyped kind", input: "kind,size\ncontainer,9x9\ncontaner,8x8", want: "9x9 | 8x8", warnings: warns(`"contaner"`)},
		{name: "two tables", input: "Containers\nname,length,width\nvan,9,9\n\nItems\nqty,width,length\n2,2,3", want: "van 9x9 | 3x2 *2"},
		{name: "open item", input: "kind,size\ncontainer,9x9\nitem,3xopen", refusal: "line 3: column \"size\": only a container"},
	})
}

func TestNumbersInSheets(t *testing.T) {
	flat, comma, inCentimetres := into(9, 9), into(9, 9), into(9, 9)
	comma.DecimalMark, inCentimetres.Unit = ',', "cm"
	runCases(t, []readCase{
		{name: "unknown comma", input: "length;width\n1,234;2", options: flat, refusal: `line 2: column "length": "1,234" is ambiguous`},
		{name: "unknown point", input: "length\twidth\n1.234\t2", options: flat, refusal: "--decimal"},
		{name: "quoted comma", input: "length,width\n\"1,234\",2", options: flat, refusal: "ambiguous"},
		{name: "both marks", input: "length;width\n1,234;2,5\n1;2.5", options: flat, refusal: "ambiguous"},
		{name: "told", input: "length;width\n1,234;2.000", options: comma, want: "9x9 | 1.234x2000"},
		{name: "shown by a later row", input: "length;width\n1,234;2\n1;2,5", options: flat, want: "9x9 | 1.234x2; 1x2.5"},
		{name: "thousands", input: "length,width\n\"1,234\",2.5", options: flat, want: "9x9 | 1234x2.5", warnings: warns("set off thousands")},
		{name: "point between commas", input: "length,width\n1.234,2", options: flat, want: "9x9 | 1.234x2", warnings: warns("taken as a decimal point")},
		{name: "noise", input: "length,width\n0.30000000000000004,0.1234567", options: flat, want: "9x9 | 0.3x0.123457", warnings: warns("0.1234567 is rounded")},
		{name: "date", input: "length;width\n02.янв;2", options: flat, refusal: `"02.янв" is a date`},
		{name: "one unit", input: "length,width\n25 mm,10mm", options: flat, want: "9x9 | 25x10"},
		{name: "one unit here and there", input: "length,width\n25 mm,10", options: flat, want: "9x9 | 25x10", warnings: warns("taken to be in mm")},
		{name: "unit of the header", input: "length (cm),width\n1.2 m,30\n5,2 in", options: flat, want: "9x9 | 120x30; 5x5.08", warnings: warns("converted to cm")},
		{name: "inches and metres", input: "length (in),width (in)\n1/16,1 m", options: flat, want: "9x9 | 1.5875x1000", warnings: warns("converted to mm")},
		{name: "feet and inches", input: "length,width\n8 ft,4 ft\n2 ft,5' 6 1/2\"", options: flat, want: "9x9 | 96x48; 24x66.5", warnings: warns("converted to in")},
		{name: "unit after a size", input: "size\n40x30 cm\n1 m x 20 cm", options: flat, want: "9x9 | 40x30; 100x20", warnings: warns("converted")},
		{name: "column of units", input: "length,width,units\n40,30,cm\n200,100,mm", options: flat, want: "9x9 | 400x300; 200x100", warnings: warns("converted to mm")},
		{name: "bare among mixed", input: "length,width\n1 m,20 cm\n5,4", options: flat, refusal: `line 3: column "length": "5" has no unit`},
		{name: "hardly metres", input: "length,width\n1.2 m,600", options: flat, refusal: "--unit"},
		{name: "unit told", input: "length,width\n1 m,20 mm\n5,4", options: inCentimetres, want: "9x9 | 100x2; 5x4"},
		{name: "weights", input: "size,weight (kg)\n3x2,500 g\n3x2,1 lb\n3x2,n/a", options: flat, want: "9x9 | 3x2 w=0.5; 3x2 w=0.453592; 3x2", warnings: warns("converted to kg")},
		{name: "wrong unit", input: "length,width\n3 kg,2", options: flat, refusal: `the unit of "3 kg"`},
	})
}

func question(t *testing.T, input string, o Options) *Question {
	t.Helper()
	_, err := read(input, o)
	q, ok := errors.AsType[*Question](err)
	if !ok {
		t.Fatalf("got %v, want a question", err)
	}
	return q
}

func TestPastedCellsAreAskedAboutUntilTheyCanBeRead(t *testing.T) {
	const pasted = "\ncrate\t60\t40\t35,5\t12\nlamp\t35\t35\t60\t3\n"
	q := question(t, pasted, Options{})
	rows := [][]string{{"", "", "", "", ""}, {"crate", "60", "40", "35,5", "12"}, {"lamp", "35", "35", "60", "3"}}
	roles := []Role{RoleName, RoleLength, RoleWidth, RoleHeight, RoleCount}
	if q.Missing != NeedColumns || q.HeaderRow != NoHeader || !reflect.DeepEqual(q.Rows, rows) || !reflect.DeepEqual(q.Columns, roles) {
		t.Fatalf("the first question is %#v", *q)
	}
	answers := Options{Columns: q.Columns, HeaderRow: q.HeaderRow}
	if q = question(t, pasted, answers); q.Missing != NeedContainer || q.Dimensions != 3 || !strings.Contains(q.Error(), "--container 300x170x140") {
		t.Fatalf("the second question is %#v", *q)
	}
	answers.Containers = []solver.Vector{solver.Whole(300, 170, 140)}
	if got := describe(mustRead(t, pasted, answers).Problem); got != "300x170x140 | crate 60x40x35.5 *12; lamp 35x35x60 *3" {
		t.Error(got)
	}
}

func TestAnsweringWithWhatWasFoundChangesNothing(t *testing.T) {
	for _, input := range []string{
		sample(t, "sheets/typed-utf16.txt"),
		"Наименование;Размеры, см;;;Кол-во\n;Длина;Ширина;Высота;\nа;3;20 мм;1;5",
		"Size (HxWxL),This side up,type\n1x2x3,yes,sheet",
	} {
		q, o := question(t, input, Options{}), into(300, 170, 140)
		want := describe(mustRead(t, input, o).Problem)
		o.Columns, o.HeaderRow = q.Columns, q.HeaderRow
		if got := describe(mustRead(t, input, o).Problem); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestColumnsByHand(t *testing.T) {
	with := func(columns string, headerRow int) Options {
		o := into(9, 9)
		var err error
		if o.Columns, err = ParseColumns(columns); err != nil {
			t.Fatal(err)
		}
		o.HeaderRow = headerRow
		return o
	}
	const foreign = "Lista\nnombre,largo cm,ancho mm,color,piezas\na,3,20,rojo,4"
	runCases(t, []readCase{
		{name: "unknown words", input: foreign, refusal: "--columns name,length,width,-,count"},
		{name: "answered", input: foreign, options: with("name, L,width,,qty", 0), want: "9x9 | a 30x20 *4", warnings: warns("converted")},
		{name: "header of numbers", input: "1,2\n3,2", options: with("x,y", 1), want: "9x9 | 3x2"},
		{name: "numbers alone", input: "3\t2\n5\t4", options: with("width,length", 0), want: "9x9 | 2x3; 4x5"},
		{name: "role twice", input: "3,2", options: with("width,width", 0), refusal: "the columns A and B are for the same thing"},
		{name: "header twice", input: "length,width,width\n3,2,1", refusal: `"width" and "width" are for the same thing`},
		{name: "sides twice", input: "x,y,length,width\n0,0,3,2", refusal: "the sides may be in"},
		{name: "header below the end", input: "3,2", options: with("x,y", 5), refusal: "cannot be row 5"},
	})
	if _, err := ParseColumns("name,colour"); err == nil || !strings.Contains(err.Error(), `"colour"`) {
		t.Errorf("an unknown role gives %v", err)
	}
}
