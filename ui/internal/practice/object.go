package practice

import (
	"context"
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/narrate"
)

// An ObjectQuestion asks for the sides of the virtual object of a new node.
type ObjectQuestion struct {
	step      *solver.Step
	right     solver.Box
	obstacles []solver.Placement
}

// NewNodes gives the step after an entry of a run of the model Virtual is
// placed, and the indices of the nodes that it has made.
func NewNodes(run *solver.Run, index int) (*solver.Step, []int) {
	if _, placed := run.Placement(index); !placed {
		return nil, nil
	}
	step := run.At(solver.Moment{Index: index, Phase: solver.Sort})
	var fresh []int
	for k, c := range step.Candidates {
		if c.New && len(c.Regions) == 1 {
			fresh = append(fresh, k)
		}
	}
	return step, fresh
}

// AskObject asks about one of the nodes that NewNodes gives.
func AskObject(step *solver.Step, k int) *ObjectQuestion {
	q := &ObjectQuestion{step: step, right: step.Candidates[k].Regions[0]}
	room := q.room()
	for _, p := range Contents(step) {
		if q.overlaps(room, p) {
			q.obstacles = append(q.obstacles, p)
		}
	}
	return q
}

// room is the sides of the box from the node to the far walls.
func (q *ObjectQuestion) room() solver.Vector {
	room := slices.Clone(q.step.Result.Problem.Containers[q.step.Slot.Type].Size)
	for d := range room {
		if room[d] != solver.Open {
			room[d] -= q.right.Position[d]
		}
	}
	return room
}

// gap is the least distance between two items along an axis.
func (q *ObjectQuestion) gap(axis int) solver.Decimal {
	p := q.step.Result.Problem
	if p.Support > 0 && axis == p.Dimensions()-1 {
		return 0
	}
	return p.Gap
}

// overlaps reports whether a box of the given sides at the node runs into an item.
func (q *ObjectQuestion) overlaps(size solver.Vector, p solver.Placement) bool {
	for d, from := range q.right.Position {
		if from+size[d]+q.gap(d) <= p.Position[d] || p.Position[d]+p.Size[d]+q.gap(d) <= from {
			return false
		}
	}
	return true
}

// Obstacles are the items that stand between the node and the far walls.
func (q *ObjectQuestion) Obstacles() []solver.Placement { return q.obstacles }

// Picture marks the node, and shows no virtual object.
func (q *ObjectQuestion) Picture() Picture {
	return q.plain().With(render.Mark{Position: q.right.Position, Label: string(narrate.Point(q.right.Position))})
}

func (q *ObjectQuestion) plain() Picture {
	return Picture{Step: q.step, Layers: discreet().With(render.LayerNodes, false)}
}

// Prompt names the node and the container's sides.
func (q *ObjectQuestion) Prompt() text.Arg {
	p := q.step.Result.Problem
	size := p.Containers[q.step.Slot.Type].Size
	prompt := text.M("practice.object.prompt", letter(q.step.Entry.Item), narrate.Point(q.right.Position), narrate.Size(size))
	if p.Gap > 0 {
		prompt = text.M("practice.object.with-gap", prompt, number(p.Gap))
	}
	if slices.Contains(size, solver.Open) {
		prompt = text.M("practice.object.with-open", prompt)
	}
	return prompt
}

// Hints give the rule, the room up to the walls, and the first side.
func (q *ObjectQuestion) Hints() []Hint {
	room := solver.Box{Position: q.right.Position, Size: q.room()}
	return []Hint{
		{Text: text.M("practice.object.hint-rule")},
		{text.M("practice.object.hint-walls", narrate.Size(room.Size)), []render.Mark{boxMark(room, render.Accent, "")}},
		{Text: text.M("practice.object.hint-side", axisName(q.step, 0), number(q.right.Size[0]))},
	}
}

// Solution is the virtual object that the decoder has given the node.
func (q *ObjectQuestion) Solution() Answer { return Answer{Typed: string(narrate.Size(q.right.Size))} }

// read takes sides with any usual sign between them, or with spaces alone.
func (q *ObjectQuestion) read(typed string) (solver.Vector, error) {
	dimensions := len(q.right.Size)
	if words := strings.Fields(typed); len(words) == dimensions {
		if size, err := format.ParseSize(strings.Join(words, "x")); err == nil && len(size) == dimensions {
			typed = size.Join("x")
		}
	}
	size, err := format.ParseSize(typed)
	wrong := func(side solver.Decimal) bool { return side <= 0 || side > solver.MaxSide && side != solver.Open }
	if err != nil || len(size) != dimensions || slices.ContainsFunc(size, wrong) {
		return nil, text.M("practice.object.unreadable", text.Int(dimensions), q.Pattern())
	}
	return size, nil
}

// Pattern shows how to type the answer: "x × y".
func (q *ObjectQuestion) Pattern() text.Str {
	names := make([]string, len(q.right.Size))
	for d := range names {
		names[d] = string(axisName(q.step, d))
	}
	return text.Str(strings.Join(names, " × "))
}

// Preview shows what has been typed so far, if that can be read.
func (q *ObjectQuestion) Preview(typed string) []render.Mark {
	size, err := q.read(typed)
	if err != nil {
		return nil
	}
	return []render.Mark{q.mark(size, render.Accent)}
}

func (q *ObjectQuestion) mark(size solver.Vector, tone render.Tone) render.Mark {
	return boxMark(solver.Box{Position: q.right.Position, Size: size}, tone, narrate.Size(size))
}

// Judge reads Answer.Typed.
func (q *ObjectQuestion) Judge(_ context.Context, a Answer) (*Feedback, error) {
	size, err := q.read(a.Typed)
	if err != nil {
		return nil, err
	}
	picture := q.plain().With(render.Mark{Position: q.right.Position})
	if slices.Equal(size, q.right.Size) {
		return &Feedback{Right: true, Picture: picture.With(q.mark(size, render.Good)), Tell: say(
			text.M("practice.object.right", narrate.Size(size)), text.M("practice.object.right.detail"))}, nil
	}
	return &Feedback{Picture: picture.With(q.mark(size, render.Bad)), Tell: q.fault(size)}, nil
}

// fault finds the plainest reason why a box is not the virtual object.
func (q *ObjectQuestion) fault(size solver.Vector) func(text.Language) narrate.Account {
	for d, room := range q.room() {
		if axis := axisName(q.step, d); size[d] > room {
			return say(text.M("practice.object.wall"), text.M("practice.object.wall.detail", axis, number(room), number(size[d])),
				narrate.Chip{Text: string(axis + " " + number(size[d]) + " > " + number(room))})
		}
	}
	for _, p := range q.obstacles {
		if q.overlaps(size, p) {
			return say(text.M("practice.object.hit", letter(p.Item)),
				text.M("practice.object.hit.detail", letter(p.Item), narrate.Point(p.Position), narrate.Size(p.Size)))
		}
	}
	for d := range size {
		if reach := q.reach(size, d); reach > size[d] {
			return say(text.M("practice.object.small"), text.M("practice.object.small.detail", axisName(q.step, d), number(size[d]), number(reach)))
		}
	}
	given, right := VolumeOf(size), VolumeOf(q.right.Size)
	if given.equals(right) {
		return say(text.M("practice.object.tie"), text.M("practice.tie.detail", given))
	}
	return say(text.M("practice.object.lesser"), text.M("practice.object.lesser.detail", given, right))
}

// reach is how long an empty box at the node can grow along an axis.
func (q *ObjectQuestion) reach(size solver.Vector, axis int) solver.Decimal {
	grown := slices.Clone(size)
	grown[axis] = q.room()[axis]
	for _, p := range q.obstacles {
		if q.overlaps(grown, p) {
			grown[axis] = p.Position[axis] - q.gap(axis) - q.right.Position[axis]
		}
	}
	return grown[axis]
}
