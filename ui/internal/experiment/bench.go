package experiment

import (
	"context"
	"math"
	"slices"
	"sync"
	"time"

	"orthopack/solver"
)

// Other work on the machine can only make a decode slower. So a string is
// decoded in several rounds and each model's best time counts, unless that
// time is too long to be the work of a stall.
const (
	rounds     = 3
	longDecode = 0.25 // seconds
)

// A bench times several models on one problem, fairly: they take turns, a
// different one goes first for each string, and all keep their memory.
type bench struct {
	decoders []*solver.Decoder
	first    int
}

func newBench(p *solver.Problem, models []solver.Model, order solver.Axes) (*bench, error) {
	b := &bench{}
	for _, m := range models {
		d, err := solver.NewDecoder(p, solver.Options{Model: m, AxisOrder: order})
		if err != nil {
			return nil, err
		}
		b.decoders = append(b.decoders, d)
	}
	return b, nil
}

// measure decodes the string with every model.
func (b *bench) measure(ctx context.Context, s []solver.Entry) ([]Sample, error) {
	n := len(b.decoders)
	results := make([]*solver.Result, n)
	for turn := range rounds * n {
		m := (b.first + turn) % n
		if results[m] != nil && results[m].Seconds > longDecode {
			continue
		}
		r, err := timedDecode(ctx, b.decoders[m], s)
		if err != nil {
			return nil, err
		}
		if results[m] == nil || r.Seconds < results[m].Seconds {
			results[m] = r
		}
	}
	b.first++
	samples := make([]Sample, n)
	for m, r := range results {
		samples[m] = Sample{
			Density: r.Density, Fill: r.Fill,
			Placed: len(r.Placements), Containers: len(r.Containers),
			Seconds: r.Seconds, Checks: r.Checks,
			Packing: slices.IndexFunc(results, func(other *solver.Result) bool { return samePacking(r, other) }),
		}
	}
	return samples, nil
}

// timedDecode repeats a decode that is too short for the clock, and gives the
// mean time. On Windows one tick outlasts a decode of the paper's problem.
func timedDecode(ctx context.Context, d *solver.Decoder, s []solver.Entry) (*solver.Result, error) {
	start, total := time.Now(), 0.0
	for count := 1.0; ; count++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		r, err := d.Decode(ctx, s)
		if err != nil {
			return nil, err
		}
		total += r.Seconds
		if time.Since(start) >= 10*clockTick() {
			r.Seconds = total / count
			return r, nil
		}
	}
}

// clockTick is the shortest time that the clock can tell from none.
var clockTick = sync.OnceValue(func() time.Duration {
	tick := time.Duration(math.MaxInt64)
	for range 3 {
		start, passed := time.Now(), time.Duration(0)
		for passed == 0 {
			passed = time.Since(start)
		}
		tick = min(tick, passed)
	}
	return tick
})

func samePacking(a, b *solver.Result) bool {
	return slices.EqualFunc(a.Placements, b.Placements, func(x, y solver.Placement) bool {
		return x.Item == y.Item && x.Container == y.Container &&
			a.Containers[x.Container].Type == b.Containers[y.Container].Type &&
			slices.Equal(x.Position, y.Position) && slices.Equal(x.Size, y.Size)
	})
}
