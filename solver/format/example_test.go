package format_test

import (
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"orthopack/solver"
	"orthopack/solver/format"
)

func ExampleRead() {
	sheet := `Kind;Name;Length, cm;Width, cm;Qty
container;board;244;122;
item;door;71,5;450 mm;4`
	file, err := format.Read(strings.NewReader(sheet), "cuts.csv", format.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Warnings[0])
	if err := format.WriteProblem(os.Stdout, file.Problem); err != nil {
		log.Fatal(err)
	}
	// Output:
	// the lengths are in different units and are all converted to cm
	// {
	//   "version": 1,
	//   "containers": [
	//     {"name": "board", "size": [244, 122]}
	//   ],
	//   "items": [
	//     {"name": "door", "size": [71.5, 45], "count": 4, "rotation": "any"}
	//   ]
	// }
}

func ExampleQuestion() {
	const pasted = "crate\t60x40x35\t12"
	_, err := format.Read(strings.NewReader(pasted), "", format.Options{})
	question, ok := errors.AsType[*format.Question](err)
	if !ok {
		log.Fatal(err)
	}
	fmt.Println(question.Cause, question.Columns)

	answers := format.Options{Columns: question.Columns, Containers: []solver.Vector{solver.Whole(300, 170, 140)}}
	file, err := format.Read(strings.NewReader(pasted), "", answers)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Problem.Copies(), "items")
	// Output:
	// no column is known to hold the sides of the items [name size count]
	// 12 items
}

func ExampleParseSize() {
	fmt.Println(format.ParseSize("120 x 80,5 x open"))
	// Output: [120 80.5 ∞] <nil>
}

func ExampleReadFile() {
	file, err := format.ReadFile("testdata/version1/result.json", format.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Format, len(file.Result.Placements), "placed, faults:", len(solver.Verify(file.Result)))
	// Output: json 2 placed, faults: 0
}

// A benchmark file does not say that it is a strip, so the options do.
func ExampleOptions() {
	const benchmark = "2\n20 20\n10 8\n10 12\n"
	file, err := format.Read(strings.NewReader(benchmark), "", format.Options{Open: 2, Rotation: new(solver.RotateNone)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Format, file.Problem.Containers[0].Size)
	// Output: strip [20 ∞]
}

func ExampleWriteCSV() {
	result, err := solver.Decode(&solver.Problem{
		Containers: []solver.Container{{Name: "shelf", Size: solver.Whole(10, 4), Count: 1}},
		Items:      []solver.Item{{Name: "tin", Size: solver.Whole(4, 3), Count: 3}},
	}, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	var table strings.Builder
	if err := format.WriteCSV(&table, result); err != nil {
		log.Fatal(err)
	}
	for line := range strings.Lines(strings.TrimPrefix(table.String(), "\ufeff")) {
		fmt.Println(strings.TrimSpace(line))
	}
	// Output:
	// step,container,container name,item,label,name,x,y,size x,size y,weight,left out
	// 1,1,shelf,1,A,tin,0,0,4,3,0,
	// 2,1,shelf,1,A,tin,4,0,4,3,0,
	// ,,,1,A,tin,,,4,3,0,no room left
}
