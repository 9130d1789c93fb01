package step

import "orthopack/solver"

// tally counts what is placed at a step. It goes from one step to the next by
// their difference, so that playing a large problem stays cheap.
type tally struct {
	result     *solver.Result
	counted    int              // placements
	items      []int            // placed copies of each type
	held       []int            // items in each container
	weights    []solver.Decimal // of those items; without a weight limit the sum may overflow
	containers int              // those that hold any
}

func (t *tally) follow(step *solver.Step) {
	if step == nil {
		*t = tally{}
		return
	}
	if r := step.Result; r != t.result {
		used := len(r.Containers)
		*t = tally{result: r, items: make([]int, len(r.Problem.Items)), held: make([]int, used), weights: make([]solver.Decimal, used)}
	}
	for ; t.counted < len(step.Placements); t.counted++ {
		t.add(t.result.Placements[t.counted], 1)
	}
	for ; t.counted > len(step.Placements); t.counted-- {
		t.add(t.result.Placements[t.counted-1], -1)
	}
}

func (t *tally) add(p solver.Placement, n int) {
	t.containers -= min(t.held[p.Container], 1)
	t.items[p.Item] += n
	t.held[p.Container] += n
	t.weights[p.Container] += solver.Decimal(n) * t.result.Problem.Items[p.Item].Weight
	t.containers += min(t.held[p.Container], 1)
}

// placed is the number of placed copies of an item type.
func (t *tally) placed(item int) int {
	if item >= len(t.items) {
		return 0
	}
	return t.items[item]
}
