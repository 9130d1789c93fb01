package practice

import (
	"context"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/search"
)

// A Rival is a packing to set beside one made by hand.
type Rival struct {
	Result *solver.Result
	// steps show the end of each used container, or else the first, empty.
	steps []*solver.Step
}

func newRival(r *solver.Result) *Rival {
	rival := &Rival{Result: r}
	end := solver.Step{
		Moment: solver.Moment{Index: r.Problem.Copies(), Phase: solver.Done}, Result: r, Model: solver.Spaces, Replayed: true,
		Container: -1, Placements: r.Placements, Density: r.Density, Fill: r.Fill,
	}
	for d := range r.Problem.Dimensions() {
		end.AxisOrder = append(end.AxisOrder, d+1)
	}
	for i, used := range r.Containers {
		if end.Container = i; i > 0 && used.Type == end.Slot.Type {
			end.Slot.Copy++
		} else {
			end.Slot = solver.Slot{Type: used.Type}
		}
		rival.steps = append(rival.steps, new(end))
	}
	if len(rival.steps) == 0 {
		rival.steps = append(rival.steps, &end)
	}
	return rival
}

// Picture shows a container of the packing, or its first if it has no such.
func (r *Rival) Picture(slot solver.Slot) Picture {
	picture := Picture{Step: r.steps[0], Layers: discreet().With(render.LayerBounds, true)}
	for _, step := range r.steps {
		if step.Slot == slot {
			picture.Step = step
		}
	}
	return picture
}

// Decoded is what the decoder makes of the problem's own string.
func (h *Hand) Decoded(ctx context.Context) (*Rival, error) {
	p := h.Result.Problem
	decoder, err := solver.NewDecoder(p, h.options)
	if err != nil {
		return nil, err
	}
	result, err := decoder.Decode(ctx, p.PlacementString())
	if err != nil {
		return nil, err
	}
	return newRival(result), nil
}

// Optimised is the best packing that a short search finds, and never worse than r.
func (r *Rival) Optimised(ctx context.Context) (*Rival, error) {
	// A search may end as soon as the number of containers is proven, and the
	// game is about density; so small problems are evolved as well.
	p, best := r.Result.Problem, r.Result
	found, err := search.Solve(ctx, p, search.Options{Time: search.DefaultTime, Evaluations: 20_000})
	if err != nil {
		return nil, err
	}
	if search.Better(found, best) {
		best = found
	}
	if p.Copies() <= 2*MaxString && best.Density < 1 {
		if found, err = bestString(ctx, r.Result); err != nil {
			return nil, err
		}
		if search.Better(found, best) {
			best = found
		}
	}
	return newRival(best), ctx.Err()
}

// bestString evolves the string of a decoded packing, always in the same way.
func bestString(ctx context.Context, start *solver.Result) (*solver.Result, error) {
	const generations = 80
	evolution, err := search.NewEvolution(start.Problem, search.Options{Model: start.Model, Seed: 1})
	if err != nil {
		return nil, err
	}
	for range generations {
		if _, err := evolution.Next(ctx, search.DefaultBreeding()); err != nil {
			return nil, err
		}
	}
	return evolution.Progress().Best, nil
}
