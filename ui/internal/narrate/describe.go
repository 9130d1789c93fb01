package narrate

import (
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
)

// DescribePlacement says what the placement with the given index in a result
// is. The indices of a step's placements are those of its result.
func DescribePlacement(r *solver.Result, index int, l text.Language) Account {
	placed := r.Placements[index]
	item := &r.Problem.Items[placed.Item]
	headline := l.T("narrate.about.item", letter(placed.Item))
	if name := shortName(item.Name); name != "" {
		headline = l.T("narrate.about.named", letter(placed.Item), name)
	}
	where := l.T("narrate.about.placement", Size(placed.Size), Point(placed.Position), text.Int(placed.Container+1), text.Int(index+1))
	turned := ""
	if !slices.Equal(placed.Size, item.Size) {
		turned = l.T("narrate.about.turned", Size(item.Size))
	}
	return Account{Headline: headline, Detail: sentences(where, turned, teller{Language: l}.weight(item))}
}

// DescribeCandidate says what candidate k of a step is. If the current item
// has been tried there, the chips show how that went.
func DescribeCandidate(step *solver.Step, k int, l text.Language) Account {
	t, c := teller{step, l}, step.Candidates[k]
	a := Account{Headline: l.T("narrate.name."+Noun(step.Model), text.Int(k+1))}
	switch {
	case step.Model == solver.Block:
		d := t.firstAxis()
		end := min(c.Slice.Position[d]+c.Slice.Size[d], solver.Open)
		a.Detail = l.T("narrate.about.block", t.axis(d), number(c.Slice.Position[d]), number(end),
			text.M("count.items", text.Int(len(c.Items))), text.Int(len(c.Regions)))
	case len(c.Regions) == 0:
		a.Detail = l.T("narrate.about.node", Point(c.Position))
	case step.Model == solver.Spaces:
		a.Detail = l.T("narrate.about.spaces", Point(c.Position), sizes(c.Regions))
	case len(c.Regions) == 1:
		a.Detail = l.T("narrate.about.virtual", Point(c.Position), sizes(c.Regions))
	default:
		a.Detail = l.T("narrate.about.virtual-all", Point(c.Position), text.Int(len(c.Regions)), sizes(c.Regions))
	}
	if k < len(step.Checks) {
		a.Chips = t.check(k).Chips
	}
	return a
}
