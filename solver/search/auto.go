package search

import "orthopack/solver"

func auto(t *tracker) error {
	t.offer(solver.NewResult(t.problem, nil, nil))
	return nil
}
