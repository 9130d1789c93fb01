package experiment

import (
	"encoding/csv"
	"io"
	"strconv"
)

// WriteCSV writes a row for each string and model, and then one for each size
// and model of the growing problem. The first column tells them apart.
func (r *Report) WriteCSV(w io.Writer) error {
	whole := strconv.Itoa
	number := func(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
	nanos := func(x float64) string { return strconv.FormatFloat(x, 'f', 9, 64) }
	rows := [][]string{{"kind", "run", "model", "items", "density", "fill", "placed", "containers", "seconds", "checks"}}
	for run := range r.Runs {
		for _, series := range r.Models {
			s := series.Samples[run]
			rows = append(rows, []string{
				"string", whole(run + 1), string(series.Model), whole(r.Items), number(s.Density), number(s.Fill),
				whole(s.Placed), whole(s.Containers), nanos(s.Seconds), number(checks(s)),
			})
		}
	}
	for _, p := range r.Growth {
		rows = append(rows, []string{
			"growth", "", string(p.Model), whole(p.Items), "", "", "", "", nanos(p.Seconds), fixed(p.Checks, 0),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}
