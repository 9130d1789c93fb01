package line

import (
	"math"
	"math/rand/v2"
	"testing"

	"orthopack/solver"
	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/work"
)

// mostValue tries every number of copies of every demand.
func mostValue(p *model.Problem, demands []model.Demand, length, weight int64) (most float64) {
	if len(demands) == 0 {
		return 0
	}
	for copies := 0; copies <= demands[0].Count && length >= 0 && weight >= 0; copies++ {
		most = max(most, float64(copies)*demands[0].Value+mostValue(p, demands[1:], length, weight))
		length, weight = length-p.ShapesOf(demands[0].Kind)[0].Size[0], weight-p.Kinds[demands[0].Kind].Weight
	}
	return most
}

func TestTheLoadIsTheBestThereIs(t *testing.T) {
	for seed := range uint64(500) {
		rng := rand.New(rand.NewPCG(seed, 0))
		source := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(50), MaxWeight: solver.Decimal(20 * rng.IntN(2))}}}
		for range 1 + rng.IntN(6) {
			source.Items = append(source.Items, solver.Item{Size: solver.Whole(1 + rng.IntN(30)), Count: 1 + rng.IntN(4), Weight: solver.Decimal(rng.IntN(9))})
		}
		p := model.New(source)
		var demands []model.Demand
		for k, kind := range p.Kinds {
			demands = append(demands, model.Demand{Kind: k, Count: kind.Count, Value: kind.Volume * (0.5 + rng.Float64())})
		}
		job := p.NewJob(0, demands, work.Endless)
		load, value := New(p, new(work.Meter), rng).Fill(job), 0.0
		for i := range load.Items {
			value += demands[p.KindOf(&load.Items[i])].Value
		}
		if want := mostValue(p, demands, job.Size[0], job.MaxWeight); math.Abs(value-want) > 1e-6 || load.Extent[0] > job.Size[0] || load.Weight > job.MaxWeight {
			t.Errorf("seed %d: value %v, want %v; length %d, weight %d", seed, value, want, load.Extent[0], load.Weight)
		}
	}
}
