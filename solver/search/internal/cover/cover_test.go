package cover

import (
	"math"
	"math/rand/v2"
	"testing"

	"orthopack/solver/search/internal/work"
)

// A solution that meets the rows is optimal if no column gains at its prices and
// it costs what the demands are worth at them.
func TestPricesProveTheSolutionOptimal(t *testing.T) {
	var p Programme
	for seed := range uint64(200) {
		rng := rand.New(rand.NewPCG(seed, 0))
		rows := []Row{{Demand: -float64(rng.IntN(20)), Penalty: math.MaxFloat32}}
		for range 1 + rng.IntN(15) {
			rows = append(rows, Row{Demand: float64(1 + rng.IntN(9)), Penalty: 5})
		}
		p.Reset(rows, new(work.Meter))
		var columns []column
		for range 40 {
			c := column{cost: 0.5 + rng.Float64(), entries: []Entry{{0, -float64(rng.IntN(2))}}}
			for range 1 + rng.IntN(3) {
				c.entries = append(c.entries, Entry{1 + rng.IntN(len(rows)-1), float64(1 + rng.IntN(3))})
			}
			columns = append(columns, c)
			p.Add(c.cost, c.entries)
			p.Solve()
		}
		covered, cost, worth := make([]float64, len(rows)), 0.0, 0.0
		for _, use := range p.Solution() {
			cost += use.Times * columns[use.Column].cost
			for _, e := range columns[use.Column].entries {
				covered[e.Row] += use.Times * e.Amount
			}
		}
		for i, row := range rows {
			if missing := row.Demand - covered[i]; missing > 1e-4 {
				cost += missing * row.Penalty
			}
			if worth += row.Demand * p.Price(i); p.Price(i) < -1e-6 || p.Price(i) > row.Penalty+1e-6 {
				t.Errorf("seed %d: row %d has the price %v", seed, i, p.Price(i))
			}
		}
		for i, c := range columns {
			if gain := p.Gain(c.cost, c.entries); gain > 1e-6 {
				t.Errorf("seed %d: column %d would gain %v", seed, i, gain)
			}
		}
		if math.Abs(cost-worth) > 1e-3 || math.Abs(cost-p.Cost()) > 1e-3 {
			t.Errorf("seed %d: the solution costs %v, is said to cost %v, and is worth %v", seed, cost, p.Cost(), worth)
		}
	}
}
