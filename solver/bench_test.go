package solver_test

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"runtime"
	"slices"
	"testing"
	"time"

	"orthopack/solver"
	"orthopack/solver/format"
)

var tuned = []solver.Model{solver.Virtual, solver.VirtualAll, solver.Spaces}

// A side is one of the things that a benchmark compares.
type side struct {
	name string
	work func()
}

// compare runs two sides in turn, for at least some rounds, and reports the
// median time of each and the ratio of the first to the second.
func compare(b *testing.B, rounds int, first, second side) {
	var times [2][]time.Duration
	for b.Loop() {
		for range rounds {
			times[0], times[1] = append(times[0], timed(first.work)), append(times[1], timed(second.work))
		}
	}
	x, y := milliseconds(times[0], 0.5), milliseconds(times[1], 0.5)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(x, first.name+"-ms")
	b.ReportMetric(y, second.name+"-ms")
	b.ReportMetric(x/y, first.name+"/"+second.name)
}

func timed(work func()) time.Duration {
	start := time.Now()
	work()
	return time.Since(start)
}

func milliseconds(times []time.Duration, quantile float64) float64 {
	slices.Sort(times)
	return times[int(quantile*float64(len(times)-1))].Seconds() * 1000
}

func decoding(b *testing.B, name string, p *solver.Problem, model solver.Model) side {
	return side{name, func() { decode(b, p, solver.Options{Model: model}) }}
}

// BenchmarkPaper decodes 100 random strings of the paper's 90 boxes with one Decoder.
func BenchmarkPaper(b *testing.B) {
	p, rng := readCase(b, "paper"), seeded(1)
	strings := make([][]solver.Entry, 100)
	for i := range strings {
		strings[i] = p.RandomString(rng)
	}
	experiment := func(model solver.Model) side {
		again := newDecoder(b, p, model)
		return side{string(model), func() {
			for _, s := range strings {
				again(s)
			}
		}}
	}
	for _, model := range solver.Models()[1:] {
		b.Run(string(model), func(b *testing.B) { compare(b, 15, experiment(solver.Node), experiment(model)) })
	}
}

// BenchmarkOneContainer decodes 2,000 random boxes, which all fit into one cube.
func BenchmarkOneContainer(b *testing.B) {
	p := cube(2000, 3, 750, 1)
	for _, model := range tuned {
		b.Run(string(model), func(b *testing.B) {
			compare(b, 1, decoding(b, "node", p, solver.Node), decoding(b, string(model), p, model))
		})
	}
}

// BenchmarkStrip is our side of the comparison with other packers.
func BenchmarkStrip(b *testing.B) {
	for _, n := range []int{1000, 10_000} {
		p := strip(n, 2)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				decode(b, p, solver.Options{Model: solver.Spaces})
			}
		})
	}
}

// BenchmarkTenTimesTheItems shows how the time grows with the items of a strip.
func BenchmarkTenTimesTheItems(b *testing.B) {
	for dimensions := 2; dimensions <= 3; dimensions++ {
		many, few := strip(20_000, dimensions), strip(2000, dimensions)
		for _, model := range tuned {
			b.Run(fmt.Sprintf("%dD/%s", dimensions, model), func(b *testing.B) {
				compare(b, 7, decoding(b, "20000", many, model), decoding(b, "2000", few, model))
			})
		}
	}
}

// BenchmarkMemory decodes 100,000 items. It reports all memory that is
// allocated on the way, freed or not, which bounds what is in use at any time.
func BenchmarkMemory(b *testing.B) {
	const n = 100_000
	for _, c := range []struct {
		name    string
		problem *solver.Problem
	}{{"2D-one", strip(n, 2)}, {"2D-many", cube(n, 2, 250, 0)}, {"3D-one", strip(n, 3)}, {"3D-many", cube(n, 3, 200, 0)}} {
		for _, model := range tuned {
			b.Run(c.name+"/"+string(model), func(b *testing.B) {
				var before, after runtime.MemStats
				var r *solver.Result
				runtime.ReadMemStats(&before)
				var last time.Duration
				for b.Loop() {
					last = timed(func() { r = decode(b, c.problem, solver.Options{Model: model}) })
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(last.Seconds(), "s")
				runtime.ReadMemStats(&after)
				b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/float64(b.N)/1e6, "MB")
				b.ReportMetric(float64(len(r.Containers)), "containers")
			})
		}
	}
}

// pintoOliveira reads the public instance of 15,000 rectangles.
func pintoOliveira(b *testing.B) *solver.Problem {
	const path = "../../shared/benchmarks/pinto-oliveira/15000"
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		b.Skipf("%s is absent", path)
	}
	file, err := format.ReadFile(path, format.Options{})
	if err != nil {
		b.Fatal(err)
	}
	return file.Problem
}

// BenchmarkJump records a run and jumps to random moments of every phase. It
// compares their mean and their 99th percentile with a full decode.
func BenchmarkJump(b *testing.B) {
	for _, model := range solver.Models() {
		o := solver.Options{Model: model}
		b.Run("pinto-oliveira/"+string(model), func(b *testing.B) {
			p := pintoOliveira(b)
			benchmarkJump(b, p, p, o)
		})
		b.Run("10000-boxes/"+string(model), func(b *testing.B) {
			p := strip(10_000, 3)
			if !slices.Contains(tuned, model) {
				// A full decode would take minutes. That of a part is shorter, so the ratios are upper bounds.
				benchmarkJump(b, p, truncated(p, 4000), o)
			} else {
				benchmarkJump(b, p, p, o)
			}
		})
	}
}

func benchmarkJump(b *testing.B, p, decoded *solver.Problem, o solver.Options) {
	decodings, count := 1, 20
	if slices.Contains(tuned, o.Model) {
		decodings, count = 5, 100
	}
	var decodes, jumps []time.Duration
	for range decodings {
		decodes = append(decodes, timed(func() { decode(b, decoded, o) }))
	}
	var run *solver.Run
	recording, rng := timed(func() { run = record(b, p, o) }), seeded(1)
	for b.Loop() {
		for range count {
			m := solver.Moment{Index: rng.IntN(run.Len()), Phase: solver.Phase(rng.IntN(int(solver.Done))), Check: math.MaxInt}
			jumps = append(jumps, timed(func() { run.At(m) }))
		}
	}
	full, mean := milliseconds(decodes, 0.5), 0.0
	for _, jump := range jumps {
		mean += jump.Seconds() * 1000 / float64(len(jumps))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(full, "decode-ms")
	b.ReportMetric(recording.Seconds()*1000, "record-ms")
	b.ReportMetric(mean, "jump-ms")
	b.ReportMetric(mean/full, "mean/decode")
	b.ReportMetric(milliseconds(jumps, 0.99)/full, "p99/decode")
}

// BenchmarkVerify checks packings of 200,000 and 20,000 rectangles.
func BenchmarkVerify(b *testing.B) {
	checking := func(n int) side {
		r := decode(b, strip(n, 2), solver.Options{})
		return side{fmt.Sprint(n), func() { mustBeValid(b, r) }}
	}
	compare(b, 3, checking(200_000), checking(20_000))
}
