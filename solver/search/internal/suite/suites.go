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
	reference float64 // the optimal length of a strip, or a cost
}

// A measure turns a result into the figure of the table.
type measure struct {
	name string
	mean bool // or total
	of   func(*instance, *solver.Result) float64
}

var (
	containers = measure{"total containers", false, func(_ *instance, r *solver.Result) float64 { return float64(len(r.Containers)) }}
	cost       = measure{"mean cost over that of the items' volume, %", true, func(in *instance, r *solver.Result) float64 {
		var cost solver.Decimal
		for _, used := range r.Containers {
			cost += *in.problem.Containers[used.Type].Cost
		}
		return 100 * (cost.Float()/in.reference - 1)
	}}
	fill   = measure{"mean fill, %", true, func(_ *instance, r *solver.Result) float64 { return 100 * r.Fill }}
	excess = measure{"mean excess length, %", true, func(in *instance, r *solver.Result) float64 {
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
	measure measure
	load    func(folder string) ([]instance, error)
}

// mainSuites is the number of suites, from the first, that run by default.
const mainSuites = 5

var suites = []suite{
	{"2bp", containers, files("2bp/*.2bp", 0, format.Options{})},
	{"thpack", fill, files("thpack/thpack[1-7].txt", 10, format.Options{})},
	{"thpack-support", fill, files("thpack/thpack[1-7].txt", 10, format.Options{Support: new(solver.One)})},
	{"thpack9", containers, files("thpack/thpack9.txt", 0, format.Options{Stock: format.Unlimited})},
	{"hopper-turton", excess, strips("hopper-turton/*")},
	{"pinto-oliveira", excess, strips("pinto-oliveira/*")},
	{"binpack", containers, files("binpack/*.txt", 0, format.Options{})},
	{"many-types", fill, generated(10, manyTypes(0))},
	{"many-types-support", fill, generated(10, manyTypes(solver.One))},
	{"many-bins", containers, generated(32, manyBins)},
	{"cutting-stock", cost, generated(5, stock(1))},
	{"sheets", cost, generated(5, stock(2))},
	{"cartons", cost, generated(5, stock(3))},
	{"pallet", fill, generated(5, pallet)},
	{"dimensions", fill, generated(5, manyDimensions)},
	{"three-containers", fill, generated(5, threeContainers)},
	{"open-3d", fill, generated(5, openContainer)},
}

// files loads the first few instances of each file, or all if that is 0.
func files(pattern string, first int, o format.Options) func(string) ([]instance, error) {
	return func(folder string) (all []instance, err error) {
		paths, _ := filepath.Glob(filepath.Join(folder, pattern))
		if len(paths) == 0 {
			return nil, fmt.Errorf("no files %s in %s", pattern, folder)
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
