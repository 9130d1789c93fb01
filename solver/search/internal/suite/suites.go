package main

import (
	"fmt"
	"path/filepath"

	"orthopack/solver"
	"orthopack/solver/format"
)

// An instance is a problem, and what its results are measured against.
type instance struct {
	name      string
	problem   *solver.Problem
	reference float64 // the optimal length of a strip, or the cost of the items' volume
}

// A measure turns a result into a figure. The table has the total of
// containers, and the mean of any other.
type measure struct {
	name string
	of   func(*instance, *solver.Result) float64
}

var (
	containers = &measure{"total containers", func(_ *instance, r *solver.Result) float64 { return float64(len(r.Containers)) }}
	cost       = &measure{"mean excess cost, %", func(in *instance, r *solver.Result) float64 {
		var cost solver.Decimal
		for _, used := range r.Containers {
			cost += *in.problem.Containers[used.Type].Cost
		}
		return 100 * (cost.Float()/in.reference - 1)
	}}
	fill   = &measure{"mean fill, %", func(_ *instance, r *solver.Result) float64 { return 100 * r.Fill }}
	excess = &measure{"mean excess length, %", func(in *instance, r *solver.Result) float64 {
		var length solver.Decimal
		for _, placed := range r.Placements {
			length = max(length, placed.Position[1]+placed.Size[1])
		}
		return 100 * (length.Float()/in.reference - 1)
	}}
)

// A suite is a row of the table.
type suite struct {
	name    string
	measure *measure
	target  float64
	load    func(folder string) ([]instance, error)
}

// mainSuites is the number of suites, from the first, that run by default.
const mainSuites = 5

var suites = []suite{
	{"2bp", containers, 7250, files("2bp/*.2bp", 0, format.Options{})},
	{"thpack", fill, 94.5, files("thpack/thpack[1-7].txt", 10, format.Options{})},
	{"thpack-support", fill, 91, files("thpack/thpack[1-7].txt", 10, format.Options{Support: new(solver.One)})},
	{"thpack9", containers, 697, files("thpack/thpack9.txt", 0, format.Options{Stock: format.Unlimited})},
	{"hopper-turton", excess, 1, strips("hopper-turton/*")},

	{"pinto-oliveira", excess, 0, strips("pinto-oliveira/*")},
	{"binpack", containers, 0, files("binpack/*.txt", 0, format.Options{})},
	{"many-types", fill, 0, generated(5, manyTypes(0))},
	{"many-types-support", fill, 0, generated(5, manyTypes(solver.One))},
	{"three-containers", fill, 0, generated(5, threeContainers)},
	{"many-bins", containers, 0, generated(32, manyBins)},
	{"open-length", fill, 0, generated(5, openContainer)},
	{"pallet", fill, 0, generated(5, pallet)},
	{"bars", cost, 0, generated(5, stock(1))},
	{"sheets", cost, 0, generated(5, stock(2))},
	{"cartons", cost, 0, generated(5, stock(3))},
	{"dimensions", fill, 0, generated(5, manyDimensions)},
	{"large", fill, 0, generated(3, large)},
}

// files loads the first few instances of each file, or all if that is 0.
func files(pattern string, first int, o format.Options) func(string) ([]instance, error) {
	return func(folder string) (all []instance, err error) {
		paths, _ := filepath.Glob(filepath.Join(folder, pattern))
		if len(paths) == 0 {
			return nil, fmt.Errorf("no files %s in %s: name the folder of the benchmarks with -data", pattern, folder)
		}
		for _, path := range paths {
			for n, count := 1, 1; n <= count && (first == 0 || n <= first); n++ {
				o.Instance = n
				file, err := format.ReadFile(path, o)
				if err != nil {
					return nil, err
				}
				count = len(file.Instances)
				all = append(all, instance{name: fmt.Sprintf("%s#%d", filepath.Base(path), n), problem: file.Problem})
			}
		}
		return all, nil
	}
}

// strips loads files whose container's height is the optimum, and opens that axis.
func strips(pattern string) func(string) ([]instance, error) {
	return func(folder string) ([]instance, error) {
		all, err := files(pattern, 0, format.Options{})(folder)
		for i := range all {
			c := &all[i].problem.Containers[0]
			all[i].reference, c.Size[1], c.Count = c.Size[1].Float(), solver.Open, 1
		}
		return all, err
	}
}
