package format

import "testing"

func TestTitlesThatNameAContainer(t *testing.T) {
	flat := into(9, 9)
	const cargo = "name,qty,size\na,2,3x2\n"
	runCases(t, []readCase{
		{name: "its number", input: "Container:,MSKU1234567\n" + cargo, options: flat, want: "9x9 | a 3x2 *2"},
		{name: "its model", input: "Контейнер;40HC\nИмя;Размер\nа;3x2", options: flat, want: "9x9 | а 3x2"},
		{name: "its sides", input: "Container:,12,8\n\n" + cargo, options: flat, want: "9x9 | a 3x2 *2", warnings: warns("above the header")},
		{name: "over a later table", input: cargo + "Container:,MSKU7\n" + cargo, options: flat, want: "9x9 | a 3x2 *2; a 3x2 *2"},
		{name: "with an aside", input: "Containers,(our fleet)\nname,size\nvan,9x9\nItems\n" + cargo, want: "van 9x9 | a 3x2 *2"},
		{name: "over the only table", input: "Container\n" + cargo, options: flat, want: "9x9 | ", warnings: warns("given container: a", "nothing to pack")},
		{name: "containers alone", input: "Containers\n" + cargo, want: "a 3x2 *2 | ", warnings: warns("nothing to pack")},
		{name: "header alone", input: "name,size", options: flat, want: "9x9 | ", warnings: warns("nothing to pack")},
	})
}

func TestColumnOfTypes(t *testing.T) {
	flat := into(9, 9)
	goods := testSheet{"Cargo", [][]any{{"type", "size"}, {"bin", "5x4"}, {"box", "3x2"}}}
	runCases(t, []readCase{
		{name: "goods", input: "type,size\nsheet,8x1\nbin,5x4\nbox,3x2", options: flat, want: "9x9 | 8x1; 5x4; 3x2", warnings: warns(`line 3: rows of the type "bin" are taken as items`)},
		{name: "all of one type", input: "type,size\ncontainer,5x4", options: flat, want: "9x9 | 5x4", warnings: warns("taken as items")},
		{name: "beside a table of containers", input: "Containers\nname,size\nvan,9x9\ntype,size\nbin,5x4\nbox,3x2", want: "van 9x9 | 5x4; 3x2", warnings: warns("taken as items")},
		{name: "beside a sheet of containers", input: workbook(t, nil, goods, testSheet{"Containers", [][]any{{"size"}, {"9x9"}}}), want: "9x9 | 5x4; 3x2", warnings: warns("taken as items")},
		{name: "the only container", input: "type,size\ncontainer,9x9\nbox,3x2", want: "9x9 | 3x2", warnings: warns("taken as containers")},
		{name: "marks alone", input: "type,size\ncontainer,9x9\n,3x2", want: "9x9 | 3x2"},
	})
}

func TestReplacedContainersAreNamed(t *testing.T) {
	flat := into(9, 9)
	stock := testSheet{"Containers", [][]any{{"size", "payload"}, {"8x8", 50}}}
	runCases(t, []readCase{
		{name: "rows", input: "name,type,size\nply,sheet,8x1\nwheelie,bin,5x4\na,part,3x2", options: flat, want: "9x9 | a 3x2", warnings: warns("given container: ply, wheelie")},
		{name: "limit", input: "kind,size,weight,max weight\nbin,8x8,,800\nitem,3x2,5,", options: flat, want: "9x9 | 3x2 w=5", warnings: warns("replaced", `line 2: column "max weight": the weight limit of 800`)},
		{name: "sheet", input: workbook(t, nil, stock, testSheet{"Cargo", [][]any{{"size"}, {"3x2"}}}), options: flat, want: "9x9 | 3x2", warnings: warns(`the sheet "Containers"`)},
		{name: "limit in JSON", input: `{"containers": [{"size": [8, 8], "maxWeight": 30}], "items": [{"size": [3, 2]}]}`, options: flat, want: "9x9 | 3x2", warnings: warns("weight limit of 30")},
	})
}
