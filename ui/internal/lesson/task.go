package lesson

import (
	"cmp"
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/practice"
)

type taskKind string

const (
	nodeTask    taskKind = "node"
	objectTask  taskKind = "virtual-object"
	retreatTask taskKind = "retreat"
	numberTask  taskKind = "number"
	stringTask  taskKind = "string"
)

// task works out the last page. No kind of task has a key for its answer: that
// always comes from the run.
func (p *preparer) task(spec *taskSpec) (page Page, task *Task, err error) {
	scenes := make([]Scene, 1)
	if scenes[0], err = p.taskScene(spec); err != nil {
		return page, nil, inField("scene", err)
	}
	if spec.Reveal != nil {
		reveal, err := p.scene(&spec.reveal)
		if err != nil {
			return page, nil, inField("reveal", err)
		}
		scenes = append(scenes, reveal)
	}
	question, err := p.question(spec, scenes)
	if err != nil {
		return page, nil, err
	}
	f := filler{scenes: scenes}
	page = Page{Title: f.fill("title", spec.Title), Text: f.fill("text", spec.Text), Scenes: scenes}
	task = &Task{Question: question, Moral: f.fill("moral", spec.Moral)}
	for _, hint := range spec.Hints {
		task.Hints = append(task.Hints, practice.Hint{Text: f.fill("hints", hint)})
	}
	task.Hints = append(task.Hints, question.Hints()...)
	return page, task, f.err
}

// taskScene is the scene at the moment that the kind of task is about.
func (p *preparer) taskScene(spec *taskSpec) (Scene, error) {
	scene := spec.scene
	switch spec.Kind {
	case objectTask, retreatTask:
		scene.Model, scene.Phase = solver.Virtual, "sort"
	case nodeTask:
		scene.Phase = "try"
	}
	return p.scene(&scene)
}

func (p *preparer) question(spec *taskSpec, scenes []Scene) (practice.Question, error) {
	run, index := scenes[0].Run, scenes[0].Step.Index
	switch spec.Kind {
	case nodeTask:
		return practice.AskNode(run, index), nil
	case objectTask:
		step, fresh := practice.NewNodes(run, index)
		if !slices.Contains(fresh, spec.scene.Node-1) {
			return nil, inField("node", text.M("lesson.not-new", numbers(fresh)))
		}
		return practice.AskObject(step, spec.scene.Node-1), nil
	case retreatTask:
		if q, ok := practice.AskRetreat(run, index); ok {
			return q, nil
		}
		return nil, text.M("lesson.no-ambiguity", text.Int(index+1))
	case numberTask:
		return numberQuestion(spec, scenes)
	}
	goal := cmp.Or(spec.Goal, practice.GoalBest)
	if err := oneOf("goal", goal, practice.GoalFit, practice.GoalBetter, practice.GoalBest); err != nil {
		return nil, err
	}
	if run.Len() > practice.MaxString {
		return nil, text.M("lesson.too-many-items", text.Int(practice.MaxString))
	}
	return practice.AskOrder(p.ctx, run, goal)
}

// numberQuestion asks for what a placeholder stands for.
func numberQuestion(spec *taskSpec, scenes []Scene) (practice.Question, error) {
	if len(spec.Text) == 0 {
		return nil, missing("text")
	}
	name, opened := strings.CutPrefix(spec.Answer, "{")
	name, closed := strings.CutSuffix(name, "}")
	if !opened || !closed {
		return nil, inField("answer", text.M("lesson.want-placeholder"))
	}
	f := filler{scenes: scenes}
	value, err := f.value(name)
	if err != nil {
		return nil, inField("answer", err)
	}
	right, _, err := solver.ParseDecimal(strings.ReplaceAll(value.In(text.English), " ", ""))
	if err != nil {
		return nil, inField("answer", text.M("lesson.want-placeholder"))
	}
	picture := func(s *Scene) practice.Picture { return practice.Picture{Step: s.Step, Layers: s.Layers} }
	return &practice.NumberQuestion{Before: picture(&scenes[0]), After: picture(&scenes[len(scenes)-1]), Right: right}, nil
}

// numbers lists indices as people count them.
func numbers(indices []int) text.Str {
	words := make([]string, len(indices))
	for i, k := range indices {
		words[i] = text.Int(k + 1).In("")
	}
	return text.Str(cmp.Or(strings.Join(words, ", "), "—"))
}
