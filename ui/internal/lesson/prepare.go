package lesson

import (
	"cmp"
	"context"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
)

// A preparer works through a file from its first page to its task.
type preparer struct {
	ctx   context.Context
	model solver.Model
	// problem stays in force until a scene gives another.
	problem    *solver.Problem
	evolutions map[evolutionKey]*history
}

// Prepare runs the solver for every scene, which may take a while. It calls
// progress with the share that is done.
func (f *File) Prepare(ctx context.Context, progress func(share float64)) (*Lesson, error) {
	p := &preparer{ctx: ctx, model: cmp.Or(f.model, solver.Virtual), evolutions: map[evolutionKey]*history{}}
	if err := cmp.Or(oneOf("model", p.model, solver.Models()...), p.setProblem(f.problem)); err != nil {
		return nil, err
	}
	l := &Lesson{Title: f.Title}
	for i := range f.pages {
		page, err := p.page(&f.pages[i])
		if err != nil {
			return nil, atPage(i, err)
		}
		l.Pages = append(l.Pages, page)
		progress(float64(i+1) / float64(f.Length()))
	}
	if f.task != nil {
		page, task, err := p.task(f.task)
		if err != nil {
			return nil, atTask(err)
		}
		l.Pages, l.Task = append(l.Pages, page), task
	}
	return l, nil
}

func (p *preparer) page(spec *pageSpec) (Page, error) {
	page := Page{Panels: spec.Show, Scenes: make([]Scene, len(spec.scenes))}
	for i := range spec.scenes {
		var err error
		if page.Scenes[i], err = p.scene(&spec.scenes[i]); err != nil {
			return page, atScene(i, err)
		}
	}
	switch {
	case page.Shows(Timeline) && len(page.Scenes) > 1:
		return page, inField("show", text.M("lesson.one-timeline"))
	case page.Shows(Chart) && !slices.ContainsFunc(page.Scenes, func(s Scene) bool { return s.Evolution != nil }):
		return page, inField("show", text.M("lesson.needs-evolve"))
	}
	f := filler{scenes: page.Scenes}
	page.Title, page.Text, page.Note = f.fill("title", spec.Title), f.fill("text", spec.Text), f.fill("note", spec.Note)
	return page, f.err
}
