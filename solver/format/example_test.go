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
