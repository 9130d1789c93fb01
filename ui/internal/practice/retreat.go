package practice

import (
	"context"
	"slices"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/narrate"
)

// A RetreatQuestion asks which of the ways to retreat a cut virtual object keeps.
type RetreatQuestion struct {
	step   *solver.Step
	change solver.Change
	ways   []solver.Box
	right  int
}

// Ambiguity finds the virtual object that has the most to lose at a step: the
// first that could retreat in more than one way.
func Ambiguity(step *solver.Step) (solver.Change, bool) {
	for _, c := range step.Changes {
		if c.Kind == solver.Cut && len(c.Before) == 1 && len(c.Kept) == 1 && len(c.Lost) > 0 {
			return c, true
		}
	}
	return solver.Change{}, false
}

// AskRetreat asks about an entry of a run of the model Virtual, if it leaves a
// virtual object a choice.
func AskRetreat(run *solver.Run, index int) (*RetreatQuestion, bool) {
	if _, placed := run.Placement(index); !placed {
		return nil, false
	}
	step := run.At(solver.Moment{Index: index, Phase: solver.Sort})
	change, ok := Ambiguity(step)
	if !ok {
		return nil, false
	}
	q := &RetreatQuestion{step: step, change: change, ways: slices.Concat(change.Kept, change.Lost)}
	// In the order of the axes, which says nothing of the volumes.
	slices.SortFunc(q.ways, func(a, b solver.Box) int { return slices.Compare(a.Size, b.Size) })
	q.right = slices.IndexFunc(q.ways, func(b solver.Box) bool { return slices.Equal(b.Size, change.Kept[0].Size) })
	return q, true
}

// Choices names the ways to retreat by their axes.
func (q *RetreatQuestion) Choices() []text.Arg {
	choices := make([]text.Arg, len(q.ways))
	for i, way := range q.ways {
		axis := 0
		for way.Size[axis] == q.change.Before[0].Size[axis] {
			axis++
		}
		choices[i] = text.M("practice.retreat.choice", axisName(q.step, axis), narrate.Size(way.Size))
	}
	return choices
}

// Preview shows one of the choices.
func (q *RetreatQuestion) Preview(choice int) Picture {
	return q.showing(q.ways[choice], render.Accent)
}

func (q *RetreatQuestion) showing(b solver.Box, tone render.Tone) Picture {
	picture := Picture{Step: q.step, Layers: discreet().With(render.LayerNodes, false)}
	return picture.With(boxMark(b, tone, narrate.Size(b.Size)), render.Mark{Position: b.Position})
}

// Picture shows the virtual object before it retreats.
func (q *RetreatQuestion) Picture() Picture { return q.showing(q.change.Before[0], render.Accent) }

// Prompt names the item, the node and its virtual object.
func (q *RetreatQuestion) Prompt() text.Arg {
	return text.M("practice.retreat.prompt", letter(q.step.Entry.Item), narrate.Size(q.change.Before[0].Size), narrate.Point(q.change.Position))
}

// Hints give the rule.
func (q *RetreatQuestion) Hints() []Hint { return []Hint{{Text: text.M("practice.retreat.hint")}} }

// Solution is the way that the decoder has kept.
func (q *RetreatQuestion) Solution() Answer { return Answer{Choice: q.right} }

// Judge reads Answer.Choice.
func (q *RetreatQuestion) Judge(_ context.Context, a Answer) (*Feedback, error) {
	if a.Choice < 0 || a.Choice >= len(q.ways) {
		return nil, text.M("practice.no-such-choice")
	}
	way := q.ways[a.Choice]
	size, given, kept := narrate.Size(way.Size), VolumeOf(way.Size), VolumeOf(q.ways[q.right].Size)
	if a.Choice == q.right {
		return &Feedback{Right: true, Picture: q.showing(way, render.Good), Tell: say(text.M("practice.retreat.right", size), text.M("practice.retreat.right.detail", kept))}, nil
	}
	detail := text.M("practice.object.lesser.detail", given, kept)
	if given.equals(kept) {
		detail = text.M("practice.tie.detail", given)
	}
	return &Feedback{Picture: q.showing(way, render.Bad), Tell: say(text.M("practice.retreat.wrong", size), detail)}, nil
}
