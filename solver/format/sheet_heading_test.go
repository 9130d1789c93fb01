package format

import "testing"

func TestHeadersOfWeights(t *testing.T) {
	flat := into(9, 9)
	for _, header := range []string{"G.W.", "G.W. (kg)", "GW", "G/W kgs", "N.W.", "Gr. Wt", "G.W./CTN", "W (kg)"} {
		runCases(t, []readCase{{name: header, input: "L,W," + header + "\n3,2,12", options: flat, want: "9x9 | 3x2 w=12"}})
	}
	runCases(t, []readCase{
		{name: "no width", input: "L,H,G.W. (kg)\n3,2,12", options: flat, want: "9x9 | 3x2 w=12"},
		{name: "beside a size", input: "Carton size (cm),G.W. (kg)\n3x2,12", options: flat, want: "9x9 | 3x2 w=12"},
		{name: "no grams", input: "size,G. Weight\n3x2,12\n3x2,1 kg", options: flat, want: "9x9 | 3x2 w=12; 3x2 w=1", warnings: warns("to be in kg")},
		{name: "gross wins", input: "size,N.W.,G.W.\n3x2,11,12", options: flat, want: "9x9 | 3x2 w=12", warnings: warns("N.W.")},
		{name: "gross alone wins", input: "size,Net weight,Gross (kg)\n3x2,11,12", options: flat, want: "9x9 | 3x2 w=12", warnings: warns("Net weight")},
		{name: "gross total wins", input: "size,qty,Total N.W.,Total G.W.\n3x2,2,10,12", options: flat, want: "9x9 | 3x2 *2 w=6", warnings: warns("Total N.W.", "divided")},
		{name: "side in kilograms", input: "L,W,H (kg)\n3,2,12", options: flat, want: "9x9 | 3x2", warnings: warns("not honoured: H (kg)")},
	})
}

func TestHeadersOfCounts(t *testing.T) {
	flat := into(9, 9)
	for _, header := range []string{"Order Qty", "Ship qty", "Qty to ship", "Q-ty", "Q'ty", "Q’TY (pcs)", "CTNS", "No. of ctns", "Qty (ctn)", "Кол-во к отгрузке"} {
		runCases(t, []readCase{{name: header, input: "size," + header + "\n3x2,12", options: flat, want: "9x9 | 3x2 *12"}})
	}
	runCases(t, []readCase{
		{name: "pieces in a carton", input: "Pcs/Ctn,Qty per carton,CTNS,size\n48,48,10,3x2", options: flat, want: "9x9 | 3x2 *10", warnings: warns("Pcs/Ctn, Qty per carton")},
		{name: "plain before ordered", input: "size,Order qty,Qty\n3x2,5,4", options: flat, want: "9x9 | 3x2 *4", warnings: warns("Order qty")},
		{name: "ordered before stock", input: "size,Stock,Order qty\n3x2,90,4", options: flat, want: "9x9 | 3x2 *4", warnings: warns("Stock")},
		{name: "ordered and shipped", input: "size,Order qty,Ship qty\n3x2,5,4", options: flat, refusal: "for the same thing"},
		{name: "pieces and cartons", input: "size,Qty (pcs),Cartons\n3x2,480,10", options: flat, refusal: `or of the packages in "Cartons"`},
		{name: "money", input: "size,Order amount\n3x2,500", options: flat, want: "9x9 | 3x2", warnings: warns("Order amount")},
		{name: "counts under No.", input: "size,No.\n3x2,12\n5x4,4", options: flat, want: "9x9 | 3x2; 5x4", warnings: warns(`line 2: column "No.": the numbers do not look`)},
		{name: "counts in front", input: "No.,size\n2,3x2\n2,5x4", options: flat, want: "9x9 | 3x2; 5x4", warnings: warns(`line 3: column "No."`)},
		{name: "row numbers", input: "size,No.\n3x2,1\n5x4,2", options: flat, want: "9x9 | 3x2; 5x4"},
		{name: "row numbers with gaps", input: "No.,size\n4,3x2\n7,5x4", options: flat, want: "9x9 | 3x2; 5x4"},
		{name: "beside counts", input: "size,qty,No.\n3x2,2,12", options: flat, want: "9x9 | 3x2 *2"},
	})
}
