package lesson

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"math"
	"slices"
	"strings"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/format"
)

func (p *preparer) scene(spec *sceneSpec) (s Scene, err error) {
	if spec.Problem != nil {
		if err := p.setProblem(spec.Problem); err != nil {
			return s, err
		}
	}
	if s.Run, err = p.record(spec, &s); err != nil {
		return s, err
	}
	if s.Step, err = spec.step(s.Run); err != nil {
		return s, err
	}
	if spec.Node != 0 {
		s.Focus = render.Target{Kind: render.CandidateTarget, Index: spec.Node - 1}
	}
	if err := cmp.Or(s.setLayers(spec.Layers), s.setCamera(spec), s.setMarks(spec)); err != nil {
		return s, err
	}
	f := filler{scenes: []Scene{s}}
	s.Caption = f.fill("caption", spec.Caption)
	return s, f.err
}

// setProblem reads a problem in the JSON form, or "example:NAME".
func (p *preparer) setProblem(raw json.RawMessage) error {
	var name string
	if json.Unmarshal(raw, &name) == nil {
		var names []string
		for _, example := range assets.ExampleNames() {
			names = append(names, "example:"+example)
		}
		if err := oneOf("problem", name, names...); err != nil {
			return err
		}
		raw, _ = assets.Example(strings.TrimPrefix(name, "example:"))
	}
	file, err := format.Read(bytes.NewReader(raw), "", format.Options{Format: format.JSON})
	switch {
	case err != nil:
		return inField("problem", err)
	case len(file.Warnings) > 0:
		return inField("problem", file.Warnings[0])
	case file.Problem.Copies() > maxItems:
		return inField("problem", text.M("lesson.too-many-items", text.Int(maxItems)))
	}
	p.problem = file.Problem
	return nil
}

// record decodes the scene's string: the problem's own, the one written in
// the scene, or one that has evolved.
func (p *preparer) record(spec *sceneSpec, s *Scene) (run *solver.Run, err error) {
	problem, model := *p.problem, cmp.Or(spec.Model, p.model)
	if err := oneOf("model", model, solver.Models()...); err != nil {
		return nil, err
	}
	switch {
	case spec.Evolve != nil && spec.String != "":
		return nil, text.M("lesson.either", quoted("string"), quoted("evolve"))
	case spec.Evolve != nil:
		if problem.Sequence, err = p.evolve(spec.Evolve, model, s); err != nil {
			return nil, inField("evolve", err)
		}
	case spec.String != "":
		if problem.Sequence, err = parseString(&problem, spec.String); err == nil {
			err = problem.Validate()
		}
		if err != nil {
			return nil, inField("string", err)
		}
	}
	return solver.Record(p.ctx, &problem, solver.Options{Model: model})
}

// parseString reads entries such as "A B:21 A": a letter, and after a colon
// the item's sides that lie along the axes.
func parseString(p *solver.Problem, written string) ([]solver.Entry, error) {
	var entries []solver.Entry
	for word := range strings.FieldsSeq(written) {
		name, digits, _ := strings.Cut(word, ":")
		item, err := itemNamed(p, name)
		if err != nil {
			return nil, err
		}
		e := solver.Entry{Item: item}
		for _, digit := range digits {
			e.Axes = append(e.Axes, int(digit-'0'))
		}
		entries = append(entries, e)
	}
	return entries, nil
}

func itemNamed(p *solver.Problem, letter string) (int, error) {
	for i := range p.Items {
		if solver.ItemLetter(i) == letter {
			return i, nil
		}
	}
	return 0, text.M("lesson.no-such-item", quoted(letter))
}

// step finds the moment that the scene names.
func (spec *sceneSpec) step(run *solver.Run) (*solver.Step, error) {
	moment, err := spec.moment(run)
	if err != nil {
		return nil, err
	}
	step := run.At(moment)
	if spec.Node == 0 {
		return step, nil
	}
	if step.Phase != solver.Try {
		return step, within("node", spec.Node, len(step.Candidates))
	}
	if err := within("node", spec.Node, len(step.Checks)); err != nil {
		return nil, err
	}
	moment.Check = spec.Node - 1
	return run.At(moment), nil
}

func (spec *sceneSpec) moment(run *solver.Run) (solver.Moment, error) {
	if spec.Item == 0 && spec.Phase == "" {
		return solver.Moment{Index: run.Len(), Phase: solver.Done}, nil
	}
	if spec.Item == 0 {
		return solver.Moment{}, missing("item")
	}
	// In the order of solver's phases.
	phases := []string{"take", "try", "attach", "update", "sort"}
	name := cmp.Or(spec.Phase, "try")
	if err := cmp.Or(within("item", spec.Item, run.Len()), oneOf("phase", name, phases...)); err != nil {
		return solver.Moment{}, err
	}
	moment := solver.Moment{Index: spec.Item - 1, Phase: solver.Phase(slices.Index(phases, name))}
	if moment.Phase == solver.Try {
		return run.Decision(moment.Index), nil
	}
	if _, placed := run.Placement(moment.Index); !placed && moment.Phase != solver.Take {
		return moment, inField("phase", text.M("lesson.stays-out", text.Int(spec.Item)))
	}
	return moment, nil
}

func (s *Scene) setLayers(switches map[render.Layer]bool) error {
	for _, layer := range slices.Sorted(maps.Keys(switches)) {
		if err := oneOf("layers", layer, render.AllLayers()...); err != nil {
			return err
		}
		s.Layers = s.Layers.With(layer, switches[layer])
	}
	return nil
}

// dpPerDegree is how far a drag must go to turn the camera by one degree.
const dpPerDegree = math.Pi / 180 / 0.008

func (s *Scene) setCamera(spec *sceneSpec) error {
	name := cmp.Or(spec.Camera, "3d")
	cameras := map[string]render.Camera{"3d": {}, "top": render.TopCamera(), "front": render.FrontCamera(), "side": render.SideCamera()}
	s.Camera = cameras[name].Orbit(-math.Mod(spec.Turn[0], 360)*dpPerDegree, math.Mod(spec.Turn[1], 360)*dpPerDegree).Fit()
	return oneOf("camera", name, slices.Sorted(maps.Keys(cameras))...)
}
