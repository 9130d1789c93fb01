package narrate

import (
	"math/big"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
)

// update tells what the placed item does to the free space. It counts all the
// changes, and gives the numbers of the one that teaches most.
func (t teller) update() Account {
	cut, dropped := t.changes(solver.Cut), t.changes(solver.Dropped)
	switch {
	case len(cut)+len(dropped) == 0:
		return Account{Headline: t.T("narrate.update.nothing"), Detail: t.T("narrate.update.nothing.detail", t.letter())}
	case t.Model == solver.Block:
		return t.entersBlocks(len(cut) + len(dropped))
	case len(cut) == 0:
		return t.covers(dropped)
	case t.Model == solver.Virtual:
		return t.retreats(cut, len(dropped))
	default:
		return t.splits(cut)
	}
}

func (t teller) changes(kind solver.ChangeKind) []solver.Change {
	return slices.DeleteFunc(slices.Clone(t.Changes), func(c solver.Change) bool { return c.Kind != kind })
}

func (t teller) entersBlocks(blocks int) Account {
	placed, d := t.placed(), t.firstAxis()
	return Account{
		Headline: t.T("narrate.update.blocks", t.letter(), text.Int(blocks)),
		Detail:   t.T("narrate.update.blocks.detail", t.axis(d), number(placed.Position[d]), number(placed.Position[d]+placed.Size[d])),
	}
}

func (t teller) covers(dropped []solver.Change) Account {
	var where text.Arg = Point(dropped[0].Position)
	if len(dropped) > 1 {
		where = text.M("narrate.update.and-more", where, text.Int(len(dropped)-1))
	}
	a := Account{
		Headline: t.T("narrate.update.dropped."+Noun(t.Model), text.Int(len(dropped))),
		Detail:   t.T("narrate.update.covered", t.letter(), where),
	}
	if t.Model == solver.Node {
		a.Detail = t.T("narrate.update.covered.node", t.letter(), where)
	} else if slices.ContainsFunc(dropped, hasLoss) {
		c := dropped[slices.IndexFunc(dropped, hasLoss)]
		a.Detail = t.T("narrate.update.split.swallowed-whole", Point(c.Position), sizes(c.Before))
	}
	return a
}

func hasLoss(c solver.Change) bool { return len(c.Lost) > 0 }

func (t teller) retreats(cut []solver.Change, dropped int) Account {
	if i := slices.IndexFunc(cut, hasLoss); i >= 0 {
		return t.choice(cut[i])
	}
	c := cut[0]
	a := Account{
		Headline: t.T("narrate.update.shrink", text.Int(len(cut))),
		Detail:   t.T("narrate.update.shrink.detail", Point(c.Position), sizes(c.Before), sizes(c.Kept), t.letter()),
	}
	if dropped > 0 {
		a.Detail = sentences(a.Detail, t.T("narrate.update.also-dropped", text.M("narrate.count.node", text.Int(dropped))))
	}
	return a
}

// choice is the situation of the paper's figure 3.
func (t teller) choice(c solver.Change) Account {
	lost := slices.MaxFunc(c.Lost, func(a, b solver.Box) int { return volume(a).Cmp(volume(b)) })
	args := []text.Arg{Point(c.Position), sizes(c.Before), text.Int(len(c.Lost) + 1), sizes(c.Kept), Size(lost.Size)}
	detail := t.T("narrate.update.choice.detail", args...)
	if volume(lost).Cmp(volume(c.Kept[0])) == 0 {
		detail = t.T("narrate.update.choice.tie", args...)
	}
	return Account{t.T("narrate.update.choice"), detail, []Chip{
		{t.T("narrate.chip.kept", sizes(c.Kept)), true},
		{t.T("narrate.chip.lost", Size(lost.Size)), false},
	}}
}

func volume(b solver.Box) *big.Int {
	v := big.NewInt(1)
	for _, side := range b.Size {
		v.Mul(v, big.NewInt(int64(side)))
	}
	return v
}

func (t teller) splits(cut []solver.Change) Account {
	c := slices.MaxFunc(cut, func(a, b solver.Change) int { return len(a.Kept) - len(b.Kept) })
	a := Account{
		Headline: t.T("narrate.update.split."+Noun(t.Model), text.Int(len(cut))),
		Detail:   t.T("narrate.update.split.node.detail", Point(c.Position), sizes(c.Kept)),
	}
	if t.Model == solver.Spaces {
		a.Detail = t.T("narrate.update.split.space.detail", Point(c.Position), sizes(c.Before), sizes(c.Kept))
	}
	swallowed := 0
	for _, c := range t.Changes {
		swallowed += len(c.Lost)
	}
	if swallowed > 0 {
		a.Detail = sentences(a.Detail, t.T("narrate.update.swallowed", text.Int(swallowed)))
	}
	return a
}
