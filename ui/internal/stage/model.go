package stage

import (
	"slices"

	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

// ModelSelect chooses one of the five models.
func ModelSelect(th *kit.Theme, state *kit.Menu, chosen solver.Model, choose func(solver.Model)) kit.MenuStyle {
	models := solver.Models()
	labels := make([]string, len(models))
	for i, model := range models {
		labels[i] = th.T("model." + string(model))
	}
	return th.Select(state, labels, slices.Index(models, chosen), func(i int) { choose(models[i]) })
}

// NextModel is the model after the given one, going round.
func NextModel(model solver.Model) solver.Model {
	models := solver.Models()
	return models[(slices.Index(models, model)+1)%len(models)]
}

// SlotOf finds the slot of a used container: copies of a type are used in order.
func SlotOf(r *solver.Result, container int) solver.Slot {
	slot := solver.Slot{Type: r.Containers[container].Type}
	for _, earlier := range r.Containers[:container] {
		if earlier.Type == slot.Type {
			slot.Copy++
		}
	}
	return slot
}
