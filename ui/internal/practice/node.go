package practice

import (
	"context"
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/narrate"
)

// A NodeQuestion asks which candidate of a container the decoder will choose
// for an item. The choices are the candidates, and after them "none of these".
type NodeQuestion struct {
	survey *Survey
	right  int
	hints  []Hint
}

// AskNode asks about an entry of the run's string. The container is the one
// that gets the item; if that is still empty, it is the one tried before it.
func AskNode(run *solver.Run, index int) *NodeQuestion {
	decision := run.Decision(index)
	if decision.Phase == solver.Try && decision.Visit > 0 && len(Contents(run.At(decision))) == 0 {
		decision = run.Previous(decision)
	}
	s := newSurvey(run, index, run.Entries()[index], run.At(decision).Slot)
	q := &NodeQuestion{survey: s, right: len(s.checks)}
	var fitting []render.Mark
	for k, check := range s.checks {
		if fits(check) {
			q.right = min(q.right, k)
			fitting = append(fitting, render.Mark{Position: check.Position, Tone: render.Good})
		}
	}
	q.hints = []Hint{
		{Text: text.M("practice.node.hint-rule", q.axisOrder())},
		{Text: text.M("practice.node.hint-count", text.Int(len(fitting)), text.Int(len(s.checks)))},
	}
	if len(fitting) > 0 {
		q.hints = append(q.hints, Hint{text.M("practice.node.hint-marked"), fitting})
	}
	return q
}

func (q *NodeQuestion) axisOrder() text.Str {
	step := q.survey.Step
	names := make([]string, len(step.AxisOrder))
	for i, axis := range step.AxisOrder {
		names[i] = string(axisName(step, axis-1))
	}
	return text.Str(strings.Join(names, ", "))
}

// Picture shows the container before the item is tried anywhere. In 3D its
// items are of glass, as candidates lie behind them.
func (q *NodeQuestion) Picture() Picture {
	step := q.survey.Step
	return Picture{Step: step, Layers: discreet().With(render.LayerSeeThrough, len(step.Size) > 2)}
}

// Prompt names the item, and the container where there may be several.
func (q *NodeQuestion) Prompt() text.Arg {
	step := q.survey.Step
	prompt := text.M("practice.node.prompt."+narrate.Noun(step.Model), letter(step.Entry.Item), narrate.Size(step.Size))
	if step.Container > 0 {
		return text.M("practice.node.later-container", prompt, text.Int(step.Container+1))
	}
	return prompt
}

// Hints give the rule, how many candidates fit, and which.
func (q *NodeQuestion) Hints() []Hint { return q.hints }

// Solution is the first candidate at which the item fits.
func (q *NodeQuestion) Solution() Answer { return Answer{Choice: q.right} }

// Survey is the container that the question is about.
func (q *NodeQuestion) Survey() *Survey { return q.survey }

// Judge reads Answer.Choice.
func (q *NodeQuestion) Judge(_ context.Context, a Answer) (*Feedback, error) {
	s, k := q.survey, a.Choice
	switch {
	case k < 0 || k > len(s.checks):
		return nil, text.M("practice.no-such-choice")
	case k == q.right:
		return q.confirm(), nil
	case k == len(s.checks):
		step := s.Step
		return &Feedback{Picture: q.Picture(), Tell: say(
			text.M("practice.node.has-room", letter(step.Entry.Item)),
			text.M("practice.node.has-room.detail", narrate.Size(step.Size)))}, nil
	case s.Fits(k):
		return q.tooLate(k), nil
	}
	return &Feedback{
		Picture: q.Picture().With(s.Preview(k)...),
		Tell:    func(l text.Language) narrate.Account { return s.Tell(k, l) },
	}, nil
}

// confirm shows the decoder's checks up to the one that ends them.
func (q *NodeQuestion) confirm() *Feedback {
	s := q.survey
	f := &Feedback{Right: true, Picture: q.Picture()}
	if tried := min(q.right+1, len(s.checks)); tried > 0 {
		f.Picture = Picture{Step: s.tried(tried)}
	}
	f.Tell = func(l text.Language) narrate.Account { return s.Tell(q.right, l) }
	if q.right == len(s.checks) {
		f.Tell = say(text.M("practice.node.nowhere", letter(s.Step.Entry.Item)), text.M("practice.node.nowhere.detail"))
	}
	return f
}

// tooLate sets a candidate that fits beside the nearest earlier one that does.
func (q *NodeQuestion) tooLate(k int) *Feedback {
	s, earlier := q.survey, k-1
	for !s.Fits(earlier) {
		earlier--
	}
	step, first, second := s.Step, s.checks[earlier].Position, s.checks[k].Position
	name := func(k int) text.Arg { return text.M("narrate.name."+narrate.Noun(step.Model), text.Int(k+1)) }
	detail := text.M("practice.node.late.same-corner", name(earlier))
	if i := slices.IndexFunc(step.AxisOrder, func(axis int) bool { return first[axis-1] != second[axis-1] }); i >= 0 {
		axis := step.AxisOrder[i] - 1
		detail = text.M("practice.node.late.detail", name(earlier), narrate.Point(first), axisName(step, axis), number(first[axis]), number(second[axis]))
	}
	return &Feedback{
		Picture: q.Picture().With(itemMark(step, second, render.Bad), render.Mark{Position: first, Size: step.Size, Tone: render.Good}),
		Tell:    say(text.M("practice.node.late", letter(step.Entry.Item)), detail),
	}
}
