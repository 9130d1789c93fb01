package format

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"orthopack/solver"
)

// openAmong writes files, given as names and contents, and reads the first.
func openAmong(t *testing.T, o Options, files ...string) (*File, error) {
	t.Helper()
	folder := t.TempDir()
	for i := 0; i < len(files); i += 2 {
		if err := os.WriteFile(filepath.Join(folder, files[i]), []byte(files[i+1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return ReadFile(filepath.Join(folder, files[0]), o)
}

const (
	rectangles = "ID,WIDTH,HEIGHT,ORIENTED,COPIES\n0,4,3,1,4\n1,1,1,0,0\n2,2,5,0,1\n"
	sheets     = "ID,WIDTH,HEIGHT,COPIES\n0,8,3,2\n1,5,5,1\n"
	solution   = "TYPE,ID,COPIES,BIN,X,Y,LX,LY\nBIN,1,1,0,0,0,5,5\nITEM,2,1,0,0,0,5,2\nBIN,0,2,1,0,0,8,3\nITEM,0,2,1,0,0,4,3\nITEM,0,2,1,4,0,4,3\n"
)

func TestPackingSolverProblems(t *testing.T) {
	const pair, box = "8x3 *2; 5x5 *1 | 4x3 *4 none; 2x5", "X,Y,Z\n9,9,9"
	for _, c := range []struct {
		files []string
		readCase
	}{
		{[]string{"items.csv", rectangles, "bins.csv", sheets}, readCase{name: "items", want: pair, format: PackingSolver}},
		{[]string{"a_bins.csv", sheets, "a_items.csv", rectangles, "items.csv", "?"}, readCase{name: "bins with a prefix", want: pair}},
		{[]string{"items.csv", "X,Y,Z\n3,2,1", "bins.csv", box}, readCase{name: "boxes keep still", want: "9x9x9 *1 | 3x2x1 none"}},
		{[]string{"items.csv", "X,Y,Z,ROTATION_XYZ,ROTATION_ZXY\n3,2,1,1,1", "bins.csv", box}, readCase{name: "flags", want: "9x9x9 *1 | 3x2x1 [[1 2 3] [3 1 2]]"}},
		{[]string{"items.csv", "X,Y,Z,ROTATIONS\n3,2,1,3", "bins.csv", box}, readCase{name: "bits", want: "9x9x9 *1 | 3x2x1 upright"}},
		{
			[]string{"items.csv", "X,WEIGHT,PROFIT,GROUP_ID\n3,2,5,0", "bins.csv", "X,COST,MAXIMUM_WEIGHT,COPIES,COPIES_MIN\n9,4,7,-1,1"},
			readCase{name: "conditions", want: "9 max=7 cost=4 | 3 w=2", warnings: warns("not honoured: PROFIT, GROUP_ID", "bins.csv: these columns are not honoured: COPIES_MIN")},
		},
		{
			[]string{"parameters.csv", "NAME,VALUE\nobjective,open-dimension-y\ncut_thickness,3", "items.csv", "WIDTH,HEIGHT\n3,2", "bins.csv", "WIDTH,HEIGHT\n9,9", "defects.csv", ""},
			readCase{name: "open", want: "9x∞ *1 | 3x2", warnings: warns("defects", "cut_thickness = 3")},
		},
		{[]string{"items.csv", rectangles}, readCase{name: "no bins", refusal: "no bins.csv beside them, so there is no container; give it with --container"}},
		{[]string{"items.csv", rectangles}, readCase{name: "bins from the options", options: into(9, 9), want: "9x9 | 4x3 *4 none; 2x5"}},
		{[]string{"bins.csv", sheets}, readCase{name: "no items", refusal: "needs its items.csv"}},
		{[]string{"items.csv", rectangles, "bins.csv", "WIDTH,HEIGHT\n9,9O"}, readCase{name: "fault beside", refusal: `bins.csv: line 2: column HEIGHT: "9O"`}},
		{[]string{"items.csv", "x,y,z,qty\n3,2,1,2"}, readCase{name: "a sheet of that name", options: into(9, 9, 9), want: "9x9x9 | 3x2x1 *2", format: CSV}},
		{[]string{"solution.csv", solution + "ITEM,7,1,0,0,2,1,1", "items.csv", rectangles, "bins.csv", sheets}, readCase{name: "unknown item", refusal: "line 7: the index 7 points nowhere"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			file, err := openAmong(t, c.options, c.files...)
			c.check(t, file, err)
		})
	}
}

func TestPackingSolverSolutions(t *testing.T) {
	oneOfEach := strings.Replace(sheets, "3,2", "3,1", 1)
	for _, c := range []struct {
		name    string
		options Options
		files   []string
		valid   bool
	}{
		{"with its problem", Options{}, []string{"certificate.csv", solution, "items.csv", rectangles, "bins.csv", sheets}, true},
		{"alone", Options{}, []string{"solution.csv", solution}, true},
		{"beyond the stock", Options{}, []string{"solution.csv", solution, "items.csv", rectangles, "bins.csv", oneOfEach}, false},
		{"with unlimited bins", Options{Stock: Unlimited}, []string{"solution.csv", solution, "items.csv", rectangles, "bins.csv", oneOfEach}, true},
	} {
		file, err := openAmong(t, c.options, c.files...)
		if err != nil {
			t.Fatal(c.name, err)
		}
		r := file.Result
		if faults := solver.Verify(r); len(r.Containers) != 3 || len(r.Placements) != 5 || len(r.Unplaced) != 0 || c.valid != (len(faults) == 0) {
			t.Errorf("%s: %+v has the faults %v", c.name, r, faults)
		}
		if _, err := solver.Replay(t.Context(), r, solver.Options{}); c.valid && err != nil {
			t.Error(c.name, err)
		}
	}
}
