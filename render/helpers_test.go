package render_test

import (
	"bytes"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"orthopack/assets"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/format"
)

func record(t testing.TB, p *solver.Problem, model solver.Model) *solver.Run {
	t.Helper()
	run, err := solver.Record(t.Context(), p, solver.Options{Model: model})
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func example(t testing.TB, name string) *solver.Problem {
	t.Helper()
	data, _ := assets.Example(name)
	file, err := format.Read(bytes.NewReader(data), name+".json", format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Problem
}

func end(run *solver.Run) *solver.Step { return run.At(solver.Moment{Index: run.Len()}) }

// heap is n boxes with sides from 20 to 100, in a strip that they fill to about
// twice its width.
func heap(n, dimensions int) *solver.Problem {
	rng := rand.New(rand.NewPCG(1, uint64(n)))
	side := 100 + solver.Decimal(50*math.Pow(float64(n), 1/float64(dimensions)))
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Vector{solver.Open}, Count: 1}}}
	for range dimensions - 1 {
		p.Containers[0].Size = append(p.Containers[0].Size, side*solver.One)
	}
	for range n {
		size := make([]int, dimensions)
		for d := range size {
			size[d] = 20 + rng.IntN(81)
		}
		p.Items = append(p.Items, solver.Item{Size: solver.Whole(size...), Count: 1, Rotation: solver.RotateNone})
	}
	return p
}

// only is a choice of just the given layers.
func only(on ...render.Layer) (layers render.Layers) {
	for _, l := range render.AllLayers() {
		layers = layers.With(l, slices.Contains(on, l))
	}
	return layers
}

// oddlyNamed has names with Cyrillic and with the signs of markup.
func oddlyNamed() *solver.Problem {
	return &solver.Problem{
		Name:       "Склад <№ 1> & (двор)",
		Containers: []solver.Container{{Name: `Фура "A&B"`, Size: solver.Whole(20, 10, 10)}},
		Items: []solver.Item{
			{Name: "Ящик <b>&amp;", Size: solver.Whole(10, 10, 10), Count: 1},
			{Name: `</text>) Tj \ ё`, Size: solver.Whole(10, 10, 10), Count: 1},
		},
	}
}
