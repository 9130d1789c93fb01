package format

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"orthopack/solver"
)

const publicBenchmarks = "../../../shared/benchmarks"

func needPublicBenchmarks(t *testing.T) {
	t.Helper()
	if _, err := os.Stat(publicBenchmarks); err != nil {
		t.Skip("the public benchmarks are not in " + publicBenchmarks)
	}
}

func TestEveryPublicInstanceLoadsAndDecodes(t *testing.T) {
	needPublicBenchmarks(t)
	formats := map[string]Format{
		"thpack": Thpack, "2bp": TwoBP, "hopper-turton": Strip, "pinto-oliveira": Strip,
		"binpack": Binpack, "2dpacklib": PackLib, "packingsolver": PackingSolver,
	}
	for folder, format := range formats {
		err := filepath.WalkDir(filepath.Join(publicBenchmarks, folder), func(path string, entry fs.DirEntry, err error) error {
			for instance, count := 1, 1; err == nil && !entry.IsDir() && instance <= count; instance++ {
				count = len(checkPublicInstance(t, path, instance, format).Instances)
			}
			return err
		})
		if err != nil {
			t.Error(err)
		}
	}
}

func checkPublicInstance(t *testing.T, path string, instance int, format Format) *File {
	t.Helper()
	file, err := ReadFile(path, Options{Instance: instance})
	if err != nil {
		t.Fatal(path, instance, err)
	}
	lacksAFlag := filepath.Base(path) == "thpack9.txt" && 18 <= instance && instance <= 20
	if file.Format != format || lacksAFlag != (len(file.Warnings) > 0) || strings.HasSuffix(path, "solution.csv") != (file.Result != nil) {
		t.Errorf("%s %d: read as %s with the warnings %v", path, instance, file.Format, file.Warnings)
	}
	result := file.Result
	if result == nil {
		result, err = solver.Decode(file.Problem, solver.Options{})
	} else {
		_, err = solver.Replay(t.Context(), result, solver.Options{})
	}
	if err != nil {
		t.Fatal(path, instance, err)
	}
	if faults := solver.Verify(result); len(faults) > 0 || len(result.Placements) == 0 {
		t.Errorf("%s %d: %d placements with the faults %v", path, instance, len(result.Placements), faults)
	}
	return file
}

// PackingSolver's copies of the classic instances are an independent reading of
// the order of their sides and of their flags.
func TestPublicInstancesAgreeWithTheirCopies(t *testing.T) {
	needPublicBenchmarks(t)
	for original, copied := range map[string]string{
		"thpack/thpack1.txt": "box/BR1.txt_1", "thpack/thpack8.txt": "box/thpack8.txt_1", "thpack/thpack9.txt": "box/thpack9.txt_1",
		"hopper-turton/C1_1": "rectangle/C1_1", "2bp/Class_01.2bp": "rectangle/Class_01.2bp_20_1",
	} {
		o := Options{Stock: 1}
		if strings.HasPrefix(original, "2bp") {
			o.Rotation = new(solver.RotateNone)
		}
		var problems []string
		for _, name := range []string{original, "packingsolver/" + copied + "_items.csv"} {
			file, err := ReadFile(filepath.Join(publicBenchmarks, name), o)
			if err != nil {
				t.Fatal(err)
			}
			problems = append(problems, describe(file.Problem))
		}
		if problems[0] != problems[1] {
			t.Errorf("%s is\n%s, but its copy is\n%s", original, problems[0], problems[1])
		}
	}
}
