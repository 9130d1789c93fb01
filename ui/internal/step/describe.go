package step

import (
	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/narrate"
)

// account tells what the decoder is doing, whichever container is being looked at.
func (v *View) account() narrate.Account { return narrate.Tell(v.told, v.th.Language) }

// place says how far the decoder is through the string.
func (v *View) place() string {
	if v.step.Phase == solver.Done {
		return v.th.T("step.finished")
	}
	return v.th.T("step.item-of", text.Int(v.step.Index+1), text.Int(v.step.Result.Problem.Copies()))
}

// describe tells what a target of the current step is.
func (v *View) describe(target render.Target) (narrate.Account, bool) {
	step, l := v.step, v.th.Language
	switch target.Kind {
	case render.PlacementTarget:
		return narrate.DescribePlacement(step.Result, target.Index, l), true
	case render.CandidateTarget:
		return narrate.DescribeCandidate(step, target.Index, l), true
	case render.ItemTarget:
		return describeItem(step.Result, target.Index, l), true
	case render.CurrentTarget:
		a := describeItem(step.Result, step.Entry.Item, l)
		a.Detail = l.T("step.about-current", narrate.Size(step.Size))
		return a, true
	case render.ContainerTarget:
		used := step.Result.Containers[target.Index]
		return narrate.Account{
			Headline: l.T("step.container-of", text.Int(target.Index+1), text.Int(len(step.Result.Containers))),
			Detail: l.T("step.about-container", narrate.Size(step.Result.Problem.Containers[used.Type].Size),
				narrate.Percent(used.Fill), narrate.Density(used.Density)),
		}, true
	}
	return narrate.Account{}, false
}

func describeItem(r *solver.Result, index int, l text.Language) narrate.Account {
	item, letter := &r.Problem.Items[index], text.Str(solver.ItemLetter(index))
	a := narrate.Account{
		Headline: l.T("narrate.about.item", letter),
		Detail:   l.T("step.about-item", narrate.Size(item.Size), text.Int(item.Count), text.M(rotationKeys[item.Rotation])),
	}
	if len(item.Size) == 1 { // a length has no way to turn
		a.Detail = l.T("step.about-length", narrate.Size(item.Size), text.Int(item.Count))
	}
	if item.Name != "" {
		a.Headline = l.T("narrate.about.named", letter, text.Str(item.Name))
	}
	if item.Weight > 0 {
		a.Detail += " " + l.T("narrate.take.weight", text.Str(item.Weight.String()))
	}
	for _, out := range r.Unplaced {
		if out.Item == index {
			a.Chips = append(a.Chips, narrate.Chip{Text: l.T("step.about-out", text.Int(out.Count), text.Str(narrate.Reason(out.Reason, l)))})
		}
	}
	return a
}

var rotationKeys = map[solver.Rotation]string{
	solver.RotateAny: "step.turns-any", solver.RotateUpright: "step.turns-upright",
	solver.RotateNone: "step.turns-none", solver.RotateListed: "step.turns-listed",
}
