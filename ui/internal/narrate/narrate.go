// Package narrate tells in words what the decoder does. The window and
// "decode --trace" both speak through it, so they always say the same.
//
// Candidates are numbered from 1, in the order of the step's list.
package narrate

import (
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
)

// An Account is what there is to say about one thing.
type Account struct {
	Headline string // fits two lines of 28 characters
	Detail   string // a sentence or two with the real numbers
	Chips    []Chip
}

// A Chip is one comparison, such as "x 45 ≤ 160", and whether it holds.
type Chip struct {
	Text string
	OK   bool
}

// Tell gives the account of a moment of a run.
func Tell(step *solver.Step, l text.Language) Account {
	t := teller{step, l}
	switch step.Phase {
	case solver.Take:
		return t.take()
	case solver.Try:
		return t.try()
	case solver.Attach:
		return t.attach()
	case solver.Update:
		return t.update()
	case solver.Sort:
		return t.sort()
	case solver.Skip:
		return t.skip()
	default:
		return t.done()
	}
}

// Outline gives the decoder's five steps in the words of a model.
func Outline(model solver.Model, l text.Language) []string {
	if model == "" {
		model = solver.Virtual
	}
	return []string{
		l.T("narrate.outline.take"),
		l.T("narrate.outline.find." + Noun(model)),
		l.T("narrate.outline.attach." + Noun(model)),
		l.T("narrate.outline.update." + string(model)),
		l.T("narrate.outline.sort." + Noun(model)),
	}
}

// Lit is the index into an [Outline] of the step that a phase belongs to, or
// -1 when the string is used up.
func Lit(phase solver.Phase) int {
	if phase == solver.Skip {
		phase = solver.Try
	}
	return slices.Index([]solver.Phase{solver.Take, solver.Try, solver.Attach, solver.Update, solver.Sort}, phase)
}

// Reason says in two or three words why an item stays out. A reason from
// another program keeps its own words.
func Reason(reason solver.Reason, l text.Language) string {
	switch reason {
	case solver.TooLarge:
		return l.T("narrate.reason.too-large")
	case solver.TooHeavy:
		return l.T("narrate.reason.too-heavy")
	case solver.NoSupport:
		return l.T("narrate.reason.no-support")
	case solver.NoRoom, "":
		return l.T("narrate.reason.no-room")
	}
	return string(reason)
}

// Noun is what a model calls its candidates, as the end of a catalogue key.
func Noun(model solver.Model) string {
	switch model {
	case solver.Block:
		return "block"
	case solver.Spaces:
		return "space"
	default:
		return "node"
	}
}

// A teller speaks about one step in one language.
type teller struct {
	*solver.Step
	text.Language
}

func (t teller) problem() *solver.Problem     { return t.Result.Problem }
func (t teller) item() *solver.Item           { return &t.problem().Items[t.Entry.Item] }
func (t teller) container() *solver.Container { return &t.problem().Containers[t.Slot.Type] }
func (t teller) letter() text.Str             { return letter(t.Entry.Item) }

// firstAxis is the axis that is compared first, and that blocks cut across.
func (t teller) firstAxis() int { return t.AxisOrder[0] - 1 }

func (t teller) axis(d int) text.Str {
	return text.Str(solver.AxisName(d, t.problem().Dimensions()))
}

// priority reads "smallest x first, then y, z".
func (t teller) priority() text.Arg {
	var rest []string
	for _, d := range t.AxisOrder[1:] {
		rest = append(rest, string(t.axis(d-1)))
	}
	if len(rest) == 0 {
		return text.M("narrate.order", t.axis(t.firstAxis()))
	}
	return text.M("narrate.order-then", t.axis(t.firstAxis()), text.Str(strings.Join(rest, ", ")))
}

// contents counts and weighs the items in the container in play.
func (t teller) contents() (count int, weight solver.Decimal) {
	for _, p := range t.Placements {
		if p.Container == t.Container {
			count++
			weight += t.problem().Items[p.Item].Weight
		}
	}
	return count, weight
}

// sentences joins those that are not empty.
func sentences(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), " ")
}
