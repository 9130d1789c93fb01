// Suite measures the quality of search.Solve on benchmark problems, and prints a
// table. It shuffles the items of every problem and verifies every result.
//
//	go run ./solver/search/internal/suite [flags] [SUITE...]
//
// Without names it runs the five main suites; "others" runs the rest, and "all"
// both. docs/performance.md says which files it needs.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"time"

	"orthopack/solver"
	"orthopack/solver/search"
)

const heading = `| Suite | Instances | Measure | Result | Target | Lower bound | Proven optimal | Longest run, s |
|---|--:|---|--:|--:|--:|--:|--:|
`

type settings struct {
	search.Options
	folder  string
	only    *regexp.Regexp
	verbose bool
	out     io.Writer
}

func main() {
	s := settings{only: regexp.MustCompile(""), out: os.Stdout}
	flag.StringVar(&s.folder, "data", "../shared/benchmarks", "the `folder` of the benchmark files")
	flag.DurationVar(&s.Time, "time", 0, "time for an instance (2s unless -evaluations is given)")
	flag.Int64Var(&s.Evaluations, "evaluations", 0, "evaluations for an instance")
	flag.IntVar(&s.Workers, "workers", 2, "cores to use")
	flag.Uint64Var(&s.Seed, "seed", 1, "seed of the shuffle and the search")
	flag.BoolVar(&s.verbose, "v", false, "print a line for every instance")
	flag.Func("only", "run the instances whose names, as -v prints them, match a `regexp`", func(pattern string) (err error) {
		s.only, err = regexp.Compile(pattern)
		return err
	})
	flag.Parse()
	if err := s.run(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "suite:", err)
		os.Exit(1)
	}
}

func (s *settings) run(names []string) error {
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	if _, err := fmt.Fprint(s.out, heading); err != nil {
		return err
	}
	for _, next := range chosen {
		if err := s.runSuite(next); err != nil {
			return fmt.Errorf("%s: %w", next.name, err)
		}
	}
	return nil
}

func choose(names []string) (chosen []suite, err error) {
	if len(names) == 0 {
		return suites[:mainSuites], nil
	}
	var known []string
	for _, s := range suites {
		known = append(known, s.name)
	}
	for _, name := range names {
		switch i := slices.Index(known, name); {
		case i >= 0:
			chosen = append(chosen, suites[i])
		case name == "all":
			chosen = append(chosen, suites...)
		case name == "others":
			chosen = append(chosen, suites[mainSuites:]...)
		default:
			return nil, fmt.Errorf("no suite %q: choose all, others or from %q", name, known)
		}
	}
	return chosen, nil
}

// A tally sums up the results of some instances.
type tally struct {
	instances, bound, optimal int
	sum                       float64
	longest                   time.Duration
}

func (t *tally) add(figure float64, r *solver.Result, elapsed time.Duration) {
	t.instances++
	t.sum += figure
	t.bound += r.LowerBound
	t.longest = max(t.longest, elapsed)
	if r.Optimal {
		t.optimal++
	}
}

// row is a line of the table. A target of 0 is none.
func (t *tally) row(name string, m *measure, target float64) string {
	figure, result, bound := t.sum, fmt.Sprintf("%.0f", t.sum), fmt.Sprint(t.bound)
	if m != containers {
		figure /= float64(max(1, t.instances))
		result, bound = fmt.Sprintf("%.2f", figure), ""
	}
	aim, met := fmt.Sprint("≤ ", target), figure <= target
	if m == fill {
		aim, met = fmt.Sprint("≥ ", target), figure >= target
	}
	if target == 0 {
		aim = ""
	} else if !met {
		aim += ", missed"
	}
	return fmt.Sprintf("| `%s` | %d | %s | %s | %s | %s | %d | %.2f |\n", name, t.instances, m.name, result, aim, bound, t.optimal, t.longest.Seconds())
}

func (s *settings) runSuite(suite suite) error {
	instances, err := suite.load(s.folder)
	if err != nil {
		return err
	}
	var total tally
	for i := range instances {
		in := &instances[i]
		if !s.only.MatchString(in.name) {
			continue
		}
		r, elapsed, err := s.solve(in, suite.measure)
		if err != nil {
			return fmt.Errorf("%s: %w", in.name, err)
		}
		figure := suite.measure.of(in, r)
		if total.add(figure, r, elapsed); s.verbose {
			var one tally
			one.add(figure, r, elapsed)
			if _, err := fmt.Fprint(s.out, one.row(in.name, suite.measure, 0)); err != nil {
				return err
			}
		}
	}
	if total.instances < len(instances) {
		suite.target = 0 // it holds for the whole suite
	}
	_, err = fmt.Fprint(s.out, total.row(suite.name, suite.measure, suite.target))
	return err
}

func (s *settings) solve(in *instance, m *measure) (*solver.Result, time.Duration, error) {
	p := in.problem
	rand.New(rand.NewPCG(s.Seed, 0)).Shuffle(len(p.Items), func(i, j int) { p.Items[i], p.Items[j] = p.Items[j], p.Items[i] })
	started := time.Now()
	r, err := search.Solve(context.Background(), p, s.Options)
	elapsed := time.Since(started)
	if err != nil {
		return nil, 0, err
	}
	if faults := solver.Verify(r); len(faults) > 0 {
		return nil, 0, faults[0]
	}
	if m != fill && len(r.Unplaced) > 0 {
		return nil, 0, fmt.Errorf("%d of %d items are placed", len(r.Placements), p.Copies())
	}
	return r, elapsed, nil
}
