// Package cover solves the linear programme of covering demands with columns,
// by the revised simplex method on a dense inverse. Columns may be added between
// solutions. It only steers a search, so no proof rests on its rounding.
package cover

import (
	"math"

	"orthopack/solver/search/internal/work"
)

// Tolerance is the gain below which a column is not worth taking, for costs near 1.
const Tolerance = 1e-7

// A Row asks that the amounts of the columns add up to at least its Demand. A
// negative demand, with negative amounts, is a limit.
type Row struct {
	Demand  float64
	Penalty float64 // for each unit that is missing
}

// An Entry is the amount that a column adds to a row.
type Entry struct {
	Row    int
	Amount float64
}

type column struct {
	cost    float64
	entries []Entry
}

// A Programme asks for the cheapest multiples of its columns that meet its rows.
type Programme struct {
	meter   *work.Meter
	columns []column // a shortage and a surplus for each row, then those added
	next    int      // where the search for a column to enter goes on

	basis   []int
	inverse []float64 // of the basis, row by row
	levels  []float64 // of the columns of the basis
	prices  []float64
	step    []float64
}

// Reset gives the programme new rows and no columns.
func (p *Programme) Reset(rows []Row, meter *work.Meter) {
	n := len(rows)
	*p = Programme{
		meter: meter, columns: p.columns[:0], inverse: append(p.inverse[:0], make([]float64, n*n)...),
		basis: make([]int, n), levels: make([]float64, n), prices: make([]float64, n), step: make([]float64, n),
	}
	for i, row := range rows {
		p.columns = append(p.columns, column{row.Penalty, []Entry{{i, 1}}}, column{0, []Entry{{i, -1}}})
		// Demands that differ a little keep the method from cycling.
		p.levels[i] = math.Abs(row.Demand) + 1e-8*(1+math.Mod(float64(i)*math.Phi, 1))
		if row.Demand > 0 {
			p.basis[i], p.inverse[i*n+i], p.prices[i] = 2*i, 1, row.Penalty
		} else {
			p.basis[i], p.inverse[i*n+i] = 2*i+1, -1
		}
	}
	meter.Spend(100*n + n*n/8)
}

// Add adds a column, and keeps its entries. Columns are numbered from 0.
func (p *Programme) Add(cost float64, entries []Entry) {
	p.columns = append(p.columns, column{cost, entries})
}

// Price is what one more unit of a row's demand would cost.
func (p *Programme) Price(row int) float64 { return p.prices[row] }

// Gain is what taking a column once would save, at the present prices.
func (p *Programme) Gain(cost float64, entries []Entry) float64 {
	for _, e := range entries {
		cost -= p.prices[e.Row] * e.Amount
	}
	return -cost
}

// Cost is that of the present solution, with its penalties.
func (p *Programme) Cost() (cost float64) {
	for i, c := range p.basis {
		cost += p.columns[c].cost * p.levels[i]
	}
	return cost
}

// A Use is how often the solution takes a column.
type Use struct {
	Column int
	Times  float64
}

// Solution lists the columns that are taken.
func (p *Programme) Solution() (uses []Use) {
	for i, c := range p.basis {
		if c -= 2 * len(p.basis); c >= 0 && p.levels[i] > 1e-5 {
			uses = append(uses, Use{c, p.levels[i]})
		}
	}
	return uses
}

// Solve improves the solution until it is optimal or the meter stops.
func (p *Programme) Solve() {
	for range 50 * (1 + len(p.basis)) {
		if c, gain := p.entering(); gain <= Tolerance || p.meter.Stopped() || !p.pivot(c, gain) {
			return
		}
	}
}

// entering returns the column that gains the most among the next few hundred, or
// among more if none of those gains.
func (p *Programme) entering() (best int, most float64) {
	const few = 400
	entries := 0
	for seen := 0; seen < len(p.columns) && (seen < few || most <= Tolerance); seen++ {
		if p.next++; p.next >= len(p.columns) {
			p.next = 0
		}
		c := &p.columns[p.next]
		if gain := p.Gain(c.cost, c.entries); gain > most {
			best, most = p.next, gain
		}
		entries += 3 + len(c.entries)
	}
	p.meter.Spend(entries)
	return best, most
}

// pivot brings a column into the basis, and says whether it could.
func (p *Programme) pivot(entering int, gain float64) bool {
	n, leaving, level := len(p.basis), -1, math.Inf(1)
	entries := p.columns[entering].entries
	for i := range n {
		p.step[i] = 0
		for _, e := range entries {
			p.step[i] += p.inverse[i*n+e.Row] * e.Amount
		}
		if p.step[i] > 1e-6 && p.levels[i] < level*p.step[i] {
			leaving, level = i, p.levels[i]/p.step[i]
		}
	}
	if leaving < 0 {
		return false
	}
	pivotRow, changed := p.inverse[leaving*n:][:n], 0
	for j := range pivotRow {
		pivotRow[j] /= p.step[leaving]
		p.prices[j] -= gain * pivotRow[j]
	}
	for i, step := range p.step {
		if i == leaving || math.Abs(step) < 1e-12 {
			continue
		}
		p.levels[i] = max(0, p.levels[i]-level*step)
		row := p.inverse[i*n:][:n]
		for j, x := range pivotRow {
			row[j] -= step * x
		}
		changed++
	}
	p.basis[leaving], p.levels[leaving] = entering, level
	p.meter.Spend(n * (6 + len(entries) + changed/2))
	return true
}
