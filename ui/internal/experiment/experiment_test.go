package experiment

import (
	"bytes"
	"context"
	"encoding/csv"
	"encoding/json"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"orthopack/assets/text"
	"orthopack/solver"
)

func paper() *solver.Problem {
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(300, 100, 100), Count: 1}}}
	for _, row := range [][]int{{25, 25, 25, 20}, {25, 30, 25, 20}, {10, 30, 60, 20}, {45, 30, 60, 10}, {30, 30, 30, 20}} {
		p.Items = append(p.Items, solver.Item{Size: solver.Whole(row[:3]...), Count: row[3]})
	}
	return p
}

func run(t *testing.T, p *solver.Problem, setup Setup) *Report {
	t.Helper()
	r, err := Run(t.Context(), p, setup)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestSamplesAreTheDecodersOwn(t *testing.T) {
	p := paper()
	r := run(t, p, Setup{Runs: 4, Seed: 9})
	for _, series := range r.Models {
		for k, s := range series.Samples {
			p.Sequence = String(p, 9, k)
			want, err := solver.Decode(p, solver.Options{Model: series.Model})
			if err != nil || s.Density != want.Density || s.Placed != len(want.Placements) || s.Checks != want.Checks {
				t.Errorf("%s, run %d: %+v, %v", series.Model, k, s, err)
			}
		}
	}
	twins := map[solver.Model]solver.Model{solver.VirtualAll: solver.Node, solver.Spaces: solver.Block}
	for _, pair := range r.Pairs {
		if (pair.Same == 4) != (twins[pair.Model] == pair.Baseline) {
			t.Errorf("%s and %s agree on %d of 4 strings", pair.Model, pair.Baseline, pair.Same)
		}
	}
	if len(r.Pairs) != 10 || len(r.Findings()) != 4 {
		t.Errorf("%d pairs and %d findings", len(r.Pairs), len(r.Findings()))
	}
}

func TestPairedStatistics(t *testing.T) {
	model, baseline := Series{Model: solver.Virtual}, Series{Model: solver.Node}
	for k := range 5 { // differences of −0.01 to −0.05 under a far larger spread
		level := 0.4 + 0.1*float64(k)
		baseline.Samples = append(baseline.Samples, Sample{Density: level, Seconds: 3 * level})
		model.Samples = append(model.Samples, Sample{Density: level - 0.01*float64(k+1), Seconds: level, Packing: 1})
	}
	p := pair(model, baseline)
	const margin = 2.776445 * 0.01581139 / 2.236068 // t(0.975, 4) · s / √5
	if math.Abs(p.Density.Interval.Low+0.03+margin) > 1e-6 || math.Abs(p.Density.Interval.High+0.03-margin) > 1e-6 {
		t.Errorf("interval %+v", p.Density.Interval)
	}
	want := "Less dense by 0.0300 (95 % interval −0.0496 to −0.0104; denser on 0 strings, less dense on 5, the same packing on 0). 3 times as fast."
	if got := p.Verdict(text.English); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if got := pair(baseline, model).Verdict(text.English); !strings.HasPrefix(got, "Denser by 0.0300") || !strings.HasSuffix(got, "3 times as long.") {
		t.Errorf("the other way round: %s", got)
	}
	model.Samples[0].Density += 0.2
	if got := pair(model, baseline).Verdict(text.English); !strings.Contains(got, "may be chance") {
		t.Errorf("an interval around 0: %s", got)
	}
}

func TestStopKeepsTheFinishedStrings(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	r, err := Run(ctx, paper(), Setup{Runs: 1000, Growth: true, Progress: func(p Progress) {
		if p.Report().Runs == 3 {
			cancel()
		}
	}})
	if err != nil || !r.Stopped || r.Runs != 3 || len(r.Models[4].Samples) != 3 {
		t.Fatalf("%+v, %v", r, err)
	}
}

func TestGrowthKeepsTheMixAndTheRoom(t *testing.T) {
	if got := ladder(90); !slices.Equal(got, []int{11, 22, 45, 90, 180, 360, 720, 1440}) {
		t.Errorf("ladder(90) = %v", got)
	}
	if q := resized(paper(), 360, 1); q.Items[3].Count != 40 || q.Copies() != 360 || q.Containers[0].Size[0] != 1200*solver.One {
		t.Errorf("four times the problem: %+v", q)
	}
	r := run(t, paper(), Setup{Models: []solver.Model{solver.Virtual}, Runs: 1, Growth: true})
	if rows := r.GrowthTable(text.English); len(rows) != len(r.Growth)+1 || rows[4][0] != "90" || r.Growth[3].Checks <= r.Growth[0].Checks {
		t.Errorf("%v from %+v", rows, r.Growth)
	}
}

func TestJSONAndCSVAgree(t *testing.T) {
	r := run(t, paper(), Setup{Models: []solver.Model{solver.Spaces, solver.Spaces}, Runs: 3})
	var out struct {
		Runs   int
		Models []struct {
			Model                            string
			Density, Placed, Seconds, Checks float64
		}
	}
	data, _ := json.Marshal(r)
	if err := json.Unmarshal(data, &out); err != nil || out.Runs != 3 || len(out.Models) != 1 {
		t.Fatalf("%s: %v", data, err)
	}
	var sheet bytes.Buffer
	if err := r.WriteCSV(&sheet); err != nil {
		t.Fatal(err)
	}
	rows, _ := csv.NewReader(&sheet).ReadAll()
	sum := 0.0
	for _, row := range rows[1:] {
		x, _ := strconv.ParseFloat(row[slices.Index(rows[0], "density")], 64)
		sum += x
	}
	if m := out.Models[0]; m.Model != "spaces" || math.Abs(m.Density-sum/3) > 1e-12 || m.Placed < 80 || m.Seconds <= 0 || m.Checks <= 0 {
		t.Errorf("%+v beside %v", m, rows)
	}
}

func TestThinDataStillMakesEveryOutput(t *testing.T) {
	stopped, cancel := context.WithCancel(t.Context())
	cancel()
	none, _ := Run(stopped, paper(), Setup{Runs: 5})
	empty := &solver.Problem{Containers: paper().Containers}
	for _, r := range []*Report{none, run(t, paper(), Setup{Runs: 1}), run(t, empty, Setup{Runs: 2, Growth: true})} {
		var out bytes.Buffer
		if err := json.NewEncoder(&out).Encode(r); err != nil {
			t.Error(err)
		}
		if err := r.Figure(text.Russian, true).WriteSVG(&out); err != nil || strings.Contains(out.String(), "NaN") {
			t.Errorf("%d runs: %v\n%s", r.Runs, err, &out)
		}
	}
}

func TestBadSetupIsRefused(t *testing.T) {
	for _, setup := range []Setup{{}, {Runs: MaxRuns + 1}, {Runs: 1, Models: []solver.Model{"skyline"}}} {
		if _, err := Run(t.Context(), paper(), setup); err == nil {
			t.Errorf("%+v is accepted", setup)
		}
	}
}
