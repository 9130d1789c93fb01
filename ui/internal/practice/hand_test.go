package practice

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"orthopack/assets"
	"orthopack/solver"
	"orthopack/solver/search"
)

func TestAnyGameGivesAValidPacking(t *testing.T) {
	for n, name := range assets.ExampleNames() {
		rng := rand.New(rand.NewPCG(uint64(n), 0))
		h := must(Source{Problem: example(name), Model: solver.Models()[n%5]}.Deal(t.Context()))
		for range 60 {
			h = []*Hand{h.Turn(), h.NextItem(1), h.NextItem(-1), h.NextSlot(1), h.NextSlot(-1)}[rng.IntN(5)]
			k := rng.IntN(len(h.Step.Candidates) + 1)
			if rng.IntN(2) == 0 {
				k = slices.IndexFunc(h.checks, fits)
			}
			before := len(h.Result.Placements)
			next := must(h.Place(t.Context(), k))
			if grew := len(next.Result.Placements) == before+1; grew != h.Fits(k) || len(h.Result.Placements) != before {
				t.Fatalf("%s: candidate %d fits: %v, but the packing grew: %v", name, k, h.Fits(k), grew)
			}
			h = next
		}
		if faults := solver.Verify(h.Result); len(faults) > 0 || len(h.Result.Placements) == 0 {
			t.Errorf("%s: %d placed, faults %v", name, len(h.Result.Placements), faults)
		}
	}
}

func TestFollowingTheDecoderGivesItsPacking(t *testing.T) {
	for _, name := range []string{"first", "ambiguity", "strip"} {
		p := example(name)
		h := must(Source{Problem: p}.Deal(t.Context()))
		decoded := must(h.Decoded(t.Context())).Result
		for _, e := range p.PlacementString() {
			h = h.pick(e, solver.Slot{})
			h = must(h.Place(t.Context(), slices.IndexFunc(h.checks, fits)))
		}
		if !reflect.DeepEqual(h.Result.Placements, decoded.Placements) || h.Result.Density != decoded.Density {
			t.Errorf("%s: by hand %v, decoded %v", name, h.Result.Placements, decoded.Placements)
		}
		if h.Finished() != (len(decoded.Unplaced) == 0) {
			t.Errorf("%s: finished is %v with %v left out", name, h.Finished(), decoded.Unplaced)
		}
	}
}

func TestTheOptimiserSolvesAMadePuzzle(t *testing.T) {
	h := must(Source{Dimensions: 2, Seed: 1}.Deal(t.Context()))
	decoded := must(h.Decoded(t.Context()))
	best := must(decoded.Optimised(t.Context())).Result
	if len(best.Unplaced) > 0 || best.Density != 1 || search.Better(decoded.Result, best) {
		t.Errorf("the optimiser has S = %v and leaves out %v", best.Density, best.Unplaced)
	}
}

func TestTurningGoesRound(t *testing.T) {
	p := boxes(solver.Whole(9, 9, 9), solver.Whole(1, 2, 2))
	var sizes []string
	for e, n := (solver.Entry{}), 0; n < 4; e, n = Turned(p, e), n+1 {
		sizes = append(sizes, e.Axes.Turn(p.Items[0].Size).Join(""))
	}
	if want := []string{"122", "212", "221", "122"}; !slices.Equal(sizes, want) {
		t.Errorf("sizes %v, want %v", sizes, want)
	}
}

func TestAGameIsOverWhenNothingFitsInAnyOrientation(t *testing.T) {
	p := boxes(solver.Whole(5, 4), solver.Whole(3, 4), solver.Whole(4, 2), solver.Whole(3, 3))
	h := must(must(Source{Problem: p}.Deal(t.Context())).Place(t.Context(), 0))
	if !h.Stuck() || h.Over || !slices.Equal(h.Stock, []int{1, 2}) {
		t.Fatalf("B fits once it is turned, but stuck is %v, over %v, the stock %v", h.Stuck(), h.Over, h.Stock)
	}
	if h = must(h.Turn().Place(t.Context(), 0)); !h.Over || h.Finished() || h.Step.Entry.Item != 2 {
		t.Errorf("C fits nowhere, but over is %v, finished %v", h.Over, h.Finished())
	}
}

func TestAFullContainerGivesWayToTheNext(t *testing.T) {
	p := boxes(solver.Whole(5), solver.Whole(5), solver.Whole(2))
	p.Containers[0].Count = 2
	h := must(must(Source{Problem: p}.Deal(t.Context())).Place(t.Context(), 0))
	if h.Step.Slot != (solver.Slot{Copy: 1}) || !h.Fits(0) {
		t.Errorf("the hand is at %+v", h.Step.Slot)
	}
}
