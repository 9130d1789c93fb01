package format

import "testing"

func TestRowsThatAddUp(t *testing.T) {
	flat := into(9, 9)
	const rows, both = "name,length,width,qty\na,3,2,2\nb,5,4,3\n", "9x9 | a 3x2 *2; b 5x4 *3"
	const weighed, bothWeighed = "Имя;Длина;Ширина;Кол-во;Вес\nа;3;2;2;0,1\nб;5;4;3;0,2\n", "9x9 | а 3x2 *2 w=0.1; б 5x4 *3 w=0.2"
	total := warns("line 4: the row is taken as a total")
	runCases(t, []readCase{
		{name: "no name", input: rows + ",8,6,5", options: flat, want: both, warnings: total},
		{name: "among other words", input: rows + "Kitchen total,8,6,5", options: flat, want: both, warnings: total},
		{name: "some sides", input: rows + ",8,,5", options: flat, want: both, warnings: total},
		{name: "subtotals", input: rows + "Subtotal A,8,6,5\nc,1,1,4\nSubtotal B,1,1,4\nGrand total,9,7,9", options: flat, want: both + "; c 1x1 *4", warnings: warns("line 4", "line 6")},
		{name: "nameless subtotals", input: rows + ",8,6,5\nc,1,1,1\nd,2,1,1\n,3,2,2\n,11,8,7", options: flat, want: both + "; c 1x1; d 2x1", warnings: warns("line 4", "line 7", "line 8")},
		{name: "decimals", input: weighed + "Итого по заказу:;8;6;5;0,3", options: flat, want: bothWeighed, warnings: total},
		{name: "weight of all copies", input: weighed + ";8;6;5;0,8", options: flat, want: bothWeighed, warnings: total},
		{name: "with a row left out", input: rows + "c,1,1,0\n,9,7,5", options: flat, want: both, warnings: warns("count of 0", "taken as a total")},
		{name: "one number differs", input: rows + ",8,7,5", options: flat, want: both + "; 8x7 *5"},
		{name: "named", input: rows + "c,8,6,5", options: flat, want: both + "; c 8x6 *5"},
		{name: "one row above", input: "name,size\na,3x2\n,3x2", options: flat, want: "9x9 | a 3x2; 3x2"},
		{name: "a container", input: "kind,name,length\nitem,a,4\nitem,b,5\nbin,,9", want: "9 | a 4; b 5"},
		{name: "no names at all", input: "length,width\n1,1\n2,2\n3,3", options: flat, want: "9x9 | 1x1; 2x2; 3x3"},
		{name: "no names, and counts", input: "size,qty\n3x2,2\n5x4,3\n8x6,5", options: flat, want: "9x9 | 3x2 *2; 5x4 *3; 8x6 *5", warnings: warns("line 4: the row may be a total")},
	})
}
