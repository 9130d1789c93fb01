package lesson

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/practice"
)

var tones = map[string]render.Tone{"accent": render.Accent, "good": render.Good, "bad": render.Bad}

func (s *Scene) setMarks(spec *sceneSpec) error {
	if len(spec.Marks) > maxMarks {
		return tooMany("marks", maxMarks)
	}
	for i := range spec.Marks {
		m, err := s.mark(&spec.Marks[i])
		if err != nil {
			return atMark(i, err)
		}
		s.marks = append(s.marks, m)
	}
	if spec.Numbers {
		for _, m := range practice.Numbers(s.Step) {
			s.marks = append(s.marks, mark{m, Words{text.English: m.Label}})
		}
	}
	return nil
}

func (s *Scene) mark(spec *markSpec) (m mark, err error) {
	tone := cmp.Or(spec.Tone, "accent")
	if err := oneOf("tone", tone, slices.Sorted(maps.Keys(tones))...); err != nil {
		return m, err
	}
	box, err := s.place(spec)
	if err != nil {
		return m, err
	}
	m.Mark = render.Mark{Position: box.Position, Size: box.Size, Tone: tones[tone]}
	if spec.Item != "" {
		item, err := itemNamed(s.problem(), spec.Item)
		if err != nil {
			return m, inField("item", err)
		}
		m.Item, m.Size = &item, s.problem().Items[item].Size
	}
	if spec.Size != nil {
		if m.Size, err = s.vector("size", spec.Size); err != nil {
			return m, err
		}
	}
	f := filler{scenes: []Scene{*s}}
	m.label = f.fill("label", spec.Label)
	return m, f.err
}

// place finds where a mark is and, if the solver says so, how large.
func (s *Scene) place(spec *markSpec) (box solver.Box, err error) {
	switch {
	case spec.Box != "":
		if err := oneOf("box", spec.Box, slices.Sorted(maps.Keys(boxes))...); err != nil {
			return box, err
		}
		box, err = boxes[spec.Box](s)
		return box, inField("box", err)
	case spec.Node != 0:
		if err := within("node", spec.Node, len(s.Step.Candidates)); err != nil {
			return box, err
		}
		c := s.Step.Candidates[spec.Node-1]
		if spec.Region == 0 {
			return solver.Box{Position: c.Position}, nil
		}
		if err := within("region", spec.Region, len(c.Regions)); err != nil {
			return box, err
		}
		return c.Regions[spec.Region-1], nil
	case spec.At != nil:
		box.Position, err = s.vector("at", spec.At)
		return box, err
	}
	return box, text.M("lesson.mark-nowhere")
}

func (s *Scene) vector(field string, numbers []json.Number) (solver.Vector, error) {
	dimensions := s.problem().Dimensions()
	wrong := inField(field, text.M("lesson.want-vector", text.Int(dimensions), text.Str(solver.MaxSide.String())))
	if len(numbers) != dimensions {
		return nil, wrong
	}
	v := make(solver.Vector, dimensions)
	for d, n := range numbers {
		var err error
		if v[d], _, err = solver.ParseDecimal(string(n)); err != nil || v[d] < 0 || v[d] > solver.MaxSide {
			return nil, wrong
		}
	}
	return v, nil
}

func (s *Scene) problem() *solver.Problem { return s.Step.Result.Problem }

// boxes are the regions of a scene that marks and placeholders can name.
var boxes = map[string]func(*Scene) (solver.Box, error){
	"before": cut(func(c solver.Change) []solver.Box { return c.Before }),
	"kept":   cut(func(c solver.Change) []solver.Box { return c.Kept }),
	"lost":   cut(func(c solver.Change) []solver.Box { return c.Lost }),
	"bounds": (*Scene).bounds,
	"missed": func(s *Scene) (solver.Box, error) {
		if m := s.Step.Missed; m != nil {
			return solver.Box{Position: m.Position, Size: m.Size}, nil
		}
		return solver.Box{}, text.M("lesson.not-here")
	},
}

// cut names a part of what the scene's item does to a free region: to that of
// the node in focus, or else to one that has a choice, or else to the first.
func cut(part func(solver.Change) []solver.Box) func(*Scene) (solver.Box, error) {
	return func(s *Scene) (solver.Box, error) {
		changes := s.Step.Changes
		if c, ok := practice.Ambiguity(s.Step); ok && s.Focus.Kind == render.NoTarget {
			changes = []solver.Change{c}
		}
		for _, c := range changes {
			meant := s.Focus.Kind == render.NoTarget || slices.Equal(c.Position, s.Step.Candidates[s.Focus.Index].Position)
			if meant && c.Kind == solver.Cut && len(part(c)) > 0 {
				return part(c)[0], nil
			}
		}
		return solver.Box{}, text.M("lesson.not-here")
	}
}

// bounds is the box V* of the container in play.
func (s *Scene) bounds() (solver.Box, error) {
	inside := practice.Contents(s.Step)
	if len(inside) == 0 {
		return solver.Box{}, text.M("lesson.not-here")
	}
	box := solver.Box{Position: slices.Clone(inside[0].Position), Size: make(solver.Vector, len(inside[0].Size))}
	for d := range box.Size {
		var end solver.Decimal
		for _, p := range inside {
			box.Position[d], end = min(box.Position[d], p.Position[d]), max(end, p.Position[d]+p.Size[d])
		}
		box.Size[d] = end - box.Position[d]
	}
	return box, nil
}
