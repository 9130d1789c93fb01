package narrate

import (
	"math"

	"orthopack/assets/text"
	"orthopack/solver"
)

// Check gives the account of trying the step's item at candidate k, which must
// be one of those in step.Checks.
func Check(step *solver.Step, k int, l text.Language) Account { return teller{step, l}.check(k) }

// Verdict is the outcome at candidate k in a word or two, for a table row: the
// axis that fails, "hits B", "heavy". It is empty where nothing was tried.
func Verdict(step *solver.Step, k int, l text.Language) string {
	if k < 0 || k >= len(step.Checks) {
		return ""
	}
	t, check := teller{step, l}, step.Checks[k]
	switch check.Verdict {
	case solver.Fits:
		return l.T("narrate.verdict.fits")
	case solver.TooSmall:
		return string(t.axis(check.Axis))
	case solver.HitsWall:
		return l.T("narrate.verdict.wall", t.axis(check.Axis))
	case solver.HitsItem:
		return l.T("narrate.chip.hits", letter(step.Placements[check.Hit].Item))
	case solver.NoSpot:
		return l.T("narrate.chip.no-spot")
	case solver.Overweight:
		return l.T("narrate.verdict.heavy")
	default:
		return l.T("narrate.verdict.unsupported")
	}
}

func (t teller) try() Account {
	account := t.check(len(t.Checks) - 1)
	if t.Visit > 0 && len(t.Checks) == 1 {
		next := t.T("narrate.try.empty-container")
		if t.Container >= 0 {
			next = t.T("narrate.try.container", text.Int(t.Container+1))
		}
		account.Detail = sentences(next, account.Detail)
	}
	return account
}

// A trial is the current item at one candidate.
type trial struct {
	teller
	outcome solver.Check
	regions []solver.Box
	at      text.Arg // "at node 62"
}

func (t teller) check(k int) Account {
	r := trial{t, t.Checks[k], t.Candidates[k].Regions, text.M("narrate.at."+Noun(t.Model), text.Int(k+1))}
	switch r.outcome.Verdict {
	case solver.Fits:
		return Account{t.T("narrate.fits", t.letter(), r.at), r.whyItFits(), append(r.axisChips(), r.conditionChips()...)}
	case solver.TooSmall:
		return Account{t.T("narrate.small", t.letter(), r.at), r.whyTooSmall(), r.axisChips()}
	case solver.HitsWall:
		return r.wall()
	case solver.HitsItem:
		return r.hit()
	case solver.NoSpot:
		return r.noSpot()
	case solver.Overweight:
		return r.overweight()
	default:
		return r.unsupported()
	}
}

// region is the size of the free region that the item is compared with, or nil.
func (r trial) region() solver.Vector {
	if r.outcome.Region < 0 || r.outcome.Region >= len(r.regions) {
		return nil
	}
	return r.regions[r.outcome.Region].Size
}

// span is where the item would start and end along an axis.
func (r trial) span(d int) (from, to solver.Decimal) {
	return r.outcome.Position[d], r.outcome.Position[d] + r.Size[d]
}

// wording is the model whose words suit: a node with a single virtual object
// reads the same however many it may have.
func (r trial) wording() solver.Model {
	if r.Model == solver.VirtualAll && len(r.regions) == 1 {
		return solver.Virtual
	}
	return r.Model
}

func (r trial) whyItFits() string {
	switch r.wording() {
	case solver.Node:
		switch placed, _ := r.contents(); placed {
		case 0:
			return r.T("narrate.fits.node-empty")
		case 1:
			return r.T("narrate.fits.node-one")
		default:
			return r.T("narrate.fits.node", text.Int(placed))
		}
	case solver.Block:
		from, to := r.span(r.firstAxis())
		return r.T("narrate.fits.block", Point(r.outcome.Position), r.axis(r.firstAxis()), number(from), number(to))
	case solver.Spaces:
		return r.T("narrate.fits.spaces", Size(r.region()), Point(r.outcome.Position))
	case solver.VirtualAll:
		return r.T("narrate.fits.virtual-all", Size(r.region()), text.Int(len(r.regions)))
	default:
		return r.T("narrate.fits.virtual", Size(r.region()))
	}
}

func (r trial) whyTooSmall() string {
	region, d := r.region(), r.outcome.Axis
	if region == nil {
		return r.T("narrate.small.nothing")
	}
	return r.T("narrate.small."+string(r.wording()),
		number(r.Size[d]), r.axis(d), number(region[d]), Size(region), text.Int(len(r.regions)))
}

// axisChips compares the item with the free region, or with the room up to the
// walls for the models that look at no single region.
func (r trial) axisChips() []Chip {
	room := r.region()
	if room == nil || r.Model == solver.Block {
		room = make(solver.Vector, len(r.Size))
		for d, side := range r.container().Size {
			if room[d] = side; side != solver.Open {
				room[d] -= r.outcome.Position[d]
			}
		}
	}
	between := " "
	if len(r.Size) > 3 {
		between = ": " // the axes end in digits, as in "x4: 3 ≤ 3"
	}
	chips := make([]Chip, len(r.Size))
	for d := range r.Size {
		comparison, holds := atMost(r.Size[d], room[d])
		chips[d] = Chip{string(r.axis(d)) + between + comparison, holds}
	}
	return chips
}

// conditionChips shows the conditions beyond geometry that the item meets.
func (r trial) conditionChips() []Chip {
	var chips []Chip
	if r.container().MaxWeight > 0 {
		_, load := r.contents()
		chips = append(chips, r.weightChip(load))
	}
	if share := r.problem().Support; share > 0 {
		chips = append(chips, Chip{r.T("narrate.chip.support", "≥ "+Percent(share.Float())), true})
	}
	return chips
}

func (r trial) weightChip(load solver.Decimal) Chip {
	comparison, holds := atMost(load+r.item().Weight, r.container().MaxWeight)
	return Chip{r.T("narrate.chip.weight", text.Str(comparison)), holds}
}

func (r trial) wall() Account {
	d := r.outcome.Axis
	from, to := r.span(d)
	return Account{
		r.T("narrate.wall", r.letter(), r.at),
		r.T("narrate.wall.detail", r.axis(d), number(from), number(to), number(r.container().Size[d])),
		r.axisChips(),
	}
}

func (r trial) hit() Account {
	other := r.Placements[r.outcome.Hit]
	name, where := letter(other.Item), Point(other.Position)
	overlap, least := make(solver.Vector, len(r.Size)), solver.Open
	for d := range overlap {
		from, to := r.span(d)
		overlap[d] = min(to, other.Position[d]+other.Size[d]) - max(from, other.Position[d])
		least = min(least, overlap[d])
	}
	if least > 0 {
		return Account{
			r.T("narrate.hit", r.letter(), r.at, name),
			r.T("narrate.hit.detail", name, where, Size(overlap)),
			append(r.axisChips(), Chip{r.T("narrate.chip.hits", name), false}),
		}
	}
	distance, gap := number(-least), number(r.problem().Gap)
	return Account{
		r.T("narrate.near", r.letter(), r.at, name),
		r.T("narrate.near.detail", name, where, distance, gap),
		append(r.axisChips(), Chip{r.T("narrate.chip.gap", distance+" < "+gap), false}),
	}
}

func (r trial) noSpot() Account {
	from, to := r.span(r.firstAxis())
	return Account{
		r.T("narrate.no-spot", r.letter(), r.at),
		r.T("narrate.no-spot.detail", r.axis(r.firstAxis()), number(from), number(to)),
		[]Chip{{r.T("narrate.chip.no-spot"), false}},
	}
}

func (r trial) overweight() Account {
	load, weight := r.outcome.Load, r.item().Weight
	return Account{
		r.T("narrate.heavy", r.letter(), r.at),
		r.T("narrate.heavy.detail", number(load), number(weight), number(load+weight), number(r.container().MaxWeight)),
		[]Chip{r.weightChip(load)},
	}
}

func (r trial) unsupported() Account {
	// Rounded down, so that a near miss never reads "75 % < 75 %".
	has := Percent(math.Floor(r.outcome.Share*1000+1e-9) / 1000)
	needs := Percent(r.problem().Support.Float())
	return Account{
		r.T("narrate.unsupported", r.letter(), r.at),
		r.T("narrate.unsupported.detail", Point(r.outcome.Position), has, needs),
		append(r.axisChips(), Chip{r.T("narrate.chip.support", has+" < "+needs), false}),
	}
}
