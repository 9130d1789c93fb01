package format

import "testing"

func TestStatedUnits(t *testing.T) {
	flat, inMillimetres := into(9, 9), into(9, 9)
	inMillimetres.Unit = "mm"
	const rows = "name,length,width\na,5,30 mm\n"
	for _, title := range []string{"All dimensions in cm", "Order 7: sizes are in centimetres.", "Units:,cm", "Все размеры указаны в см", "Cut list (cm)"} {
		runCases(t, []readCase{{name: title, input: title + "\n" + rows, options: flat, want: "9x9 | a 5x3", warnings: warns("converted to cm")}})
	}
	for _, title := range []string{"Container dimensions in m", "Sizes in the table are final", "Shirts of size M", "Sizes M and L", "Max size 2 m"} {
		runCases(t, []readCase{{name: title, input: title + "\n" + rows, options: flat, want: "9x9 | a 5x30", warnings: warns("taken to be in mm")}})
	}
	runCases(t, []readCase{
		{name: "footnote", input: rows + "All dimensions in cm", options: flat, want: "9x9 | a 5x3", warnings: warns("has no sides", "converted to cm")},
		{name: "header wins", input: "All dimensions in cm\nlength (mm),width (mm)\n5,3", options: flat, want: "9x9 | 5x3"},
		{name: "converted on request", input: "All dimensions in cm\n" + rows, options: inMillimetres, want: "9x9 | a 50x30"},
		{name: "one for each table", input: "Sizes in cm\nname,size\na,5x3\nSizes in mm\nname,size\nb,5x3", options: flat, want: "9x9 | a 50x30; b 5x3", warnings: warns("converted to mm")},
		{name: "under a title", input: "Containers\nSizes in cm\nname,size\nvan,9x9\nItems\nname,size\na,5x3", want: "van 9x9 | a 5x3"},
		{name: "weights", input: "Sizes in cm; weights in kg\nsize,weight\n3x2,500 g\n3x2,18", options: flat, want: "9x9 | 3x2 w=0.5; 3x2 w=18", warnings: warns("converted to kg")},
	})
}

func TestBareWeights(t *testing.T) {
	flat := into(9, 9)
	const header = "size,weight\n"
	runCases(t, []readCase{
		{name: "hardly grams", input: header + "3x2,500 g\n3x2,18", options: flat, refusal: `line 3: column "weight": "18" has no unit`},
		{name: "hardly tonnes", input: header + "3x2,1.5 t\n3x2,18", options: flat, refusal: "in the header"},
		{name: "grams alike", input: header + "3x2,500 g\n3x2,350", options: flat, want: "9x9 | 3x2 w=500; 3x2 w=350", warnings: warns("taken to be in g")},
		{name: "kilograms", input: header + "3x2,500 kg\n3x2,18", options: flat, want: "9x9 | 3x2 w=500; 3x2 w=18", warnings: warns("taken to be in kg")},
		{name: "limit beside grams", input: "kind,size,weight (g),payload\nbin,9x9,,800\nitem,3x2,5,", want: "9x9 max=800 | 3x2 w=5", warnings: warns("taken to be in g")},
	})
}
