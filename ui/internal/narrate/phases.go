package narrate

import (
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
)

func (t teller) take() Account {
	size := t.T("narrate.take.size", Size(t.Size))
	if !slices.Equal(t.Size, t.item().Size) {
		size = t.T("narrate.take.turned", Size(t.Size))
	}
	plan := t.T("narrate.take.plan."+Noun(t.Model), t.priority())
	if t.Replayed {
		plan = t.T("narrate.take.replayed")
	}
	return Account{Headline: t.T("narrate.take", t.letter()), Detail: sentences(size, t.weight(t.item()), plan)}
}

func (t teller) weight(item *solver.Item) string {
	if item.Weight == 0 {
		return ""
	}
	return t.T("narrate.take.weight", number(item.Weight))
}

// placed is the current item, from Attach to Sort.
func (t teller) placed() solver.Placement { return t.Placements[len(t.Placements)-1] }

func (t teller) attach() Account {
	placed, added := t.placed(), 0
	for _, c := range t.Candidates {
		if c.New {
			added++
		}
	}
	headline := t.T("narrate.attach", t.letter())
	if added > 0 {
		headline = t.T("narrate.attach.adds."+Noun(t.Model), t.letter(), text.Int(added))
	}
	where := t.T("narrate.attach.at", Point(placed.Position))
	if t.Replayed {
		where = t.T("narrate.attach.replayed", Point(placed.Position), text.Int(placed.Container+1))
	} else if len(t.Result.Containers) > 1 {
		where = t.T("narrate.attach.in", Point(placed.Position), text.Int(placed.Container+1))
	}
	d := t.firstAxis()
	effect := t.T("narrate.attach."+string(t.Model), t.axis(d), number(placed.Position[d]+placed.Size[d]))
	if added == 0 && t.Model != solver.Spaces {
		effect = t.T("narrate.attach.none." + Noun(t.Model))
	}
	return Account{Headline: headline, Detail: sentences(where, effect)}
}

func (t teller) sort() Account {
	density := t.T("narrate.density", Density(t.Density))
	if len(t.Candidates) == 0 {
		return Account{Headline: t.T("narrate.sort.full"), Detail: sentences(t.T("narrate.sort.full.detail"), density)}
	}
	count := text.M("narrate.count."+Noun(t.Model), text.Int(len(t.Candidates)))
	return Account{
		Headline: t.T("narrate.sort." + Noun(t.Model)),
		Detail:   sentences(t.T("narrate.sort.detail", count, t.priority(), Point(t.Candidates[0].Position)), density),
	}
}

func (t teller) skip() Account {
	if t.Missed != nil && !t.Replayed {
		return t.missed()
	}
	var why string
	switch {
	case t.Reason == solver.TooLarge:
		why = t.T("narrate.skip.too-large", Size(t.Size))
	case t.Replayed:
		why = t.T("narrate.skip.replayed")
	case t.Reason == solver.TooHeavy:
		why = t.T("narrate.skip.too-heavy", number(t.item().Weight))
	case t.Reason == solver.NoSupport:
		why = t.T("narrate.skip.no-support", Percent(t.problem().Support.Float()))
	default:
		why = t.T("narrate.skip.no-room", Size(t.Size))
	}
	return Account{Headline: t.T("narrate.skip", t.letter(), text.Str(Reason(t.Reason, t.Language))), Detail: why}
}

func (t teller) missed() Account {
	where, offer := Point(t.Missed.Position), t.T("narrate.missed.spaces", text.M("model.spaces"))
	var detail string
	switch t.Model {
	case solver.Node, solver.VirtualAll:
		detail = sentences(t.T("narrate.missed.node", where), offer)
	case solver.Virtual:
		detail = sentences(t.T("narrate.missed.virtual", where), offer)
	default:
		detail = t.T("narrate.missed.other", where)
	}
	return Account{Headline: t.T("narrate.missed", t.letter()), Detail: detail}
}

func (t teller) done() Account {
	placed, all := len(t.Placements), len(t.Placements)+t.LeftOut
	if all == 0 {
		return Account{Headline: t.T("narrate.done.empty"), Detail: t.T("narrate.done.empty.detail")}
	}
	var a Account
	if placed > 0 {
		a.Detail = sentences(
			t.T("narrate.done.detail", text.Int(len(t.Result.Containers)), Percent(t.Fill)),
			t.T("narrate.density", Density(t.Density)))
	}
	switch {
	case t.LeftOut > 0:
		a.Headline = t.T("narrate.done.some", text.Int(placed), text.Int(all))
		a.Detail = sentences(a.Detail, t.T("narrate.done.left-out", text.Int(t.LeftOut)))
	case all == 1:
		a.Headline = t.T("narrate.done.one")
	default:
		a.Headline = t.T("narrate.done.all", text.Int(all))
	}
	return a
}
