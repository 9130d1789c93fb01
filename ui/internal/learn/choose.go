package learn

import (
	"gioui.org/io/key"
	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/stage"
)

// A picker lets the user choose a candidate: in the picture, in a table, in a
// menu where there is no room for the table, or with the arrow keys.
type picker struct {
	table stage.Table
	menu  kit.Menu
	// cursor is 1 + the candidate that the arrow keys are on.
	cursor int
	// steered says that they have just moved it, so that Enter is now meant for
	// the candidate and not for a button that has the focus.
	steered bool
	survey  *practice.Survey
}

// update returns the candidate that is pointed at, or -1, and whether it has
// been chosen.
func (p *picker) update(gtx kit.C, v *View, s *practice.Survey) (k int, chosen bool) {
	if p.survey != s {
		p.survey, p.cursor = s, min(p.cursor, len(s.Step.Candidates))
	}
	if p.steered {
		p.steered = false
		gtx.Execute(key.FocusCmd{})
	}
	if k, pressed := p.table.Update(gtx, s.Step); pressed {
		return k, true
	}
	if k, clicked := v.scenes.pointed(gtx, s.Step); clicked {
		return s.Meant(k), true
	} else if k >= 0 {
		p.cursor = 0
		return k, false
	}
	if k, ok := p.table.Pointed(); ok && !v.desk.Presenting && (p.cursor == 0 || !p.table.Hovered()) {
		p.cursor = 0
		return k, false
	}
	return p.cursor - 1, false
}

func (p *picker) shortcuts(th *kit.Theme, choose func(int)) []kit.Shortcut {
	return []kit.Shortcut{
		{About: th.T("learn.key-point"), Keys: []kit.Key{kit.Plain(key.NameUpArrow), kit.Plain(key.NameDownArrow)}, Do: func(i int) {
			if p.survey != nil {
				p.cursor, p.steered = min(max(p.cursor+2*i-1, 1), len(p.survey.Step.Candidates)), true
				p.table.Reveal(max(p.cursor-1, 0))
			}
		}},
		kit.On(th.T("learn.key-choose"), func() {
			if p.cursor > 0 {
				choose(p.cursor - 1)
			}
		}, kit.Plain(key.NameReturn)),
	}
}

// compact is the table as a menu.
func (p *picker) compact(th *kit.Theme, choose func(int)) layout.Widget {
	step := p.survey.Step
	return th.Menu(&p.menu, th.T("learn.choose"), func() []kit.MenuItem {
		items := make([]kit.MenuItem, len(step.Candidates))
		for k, c := range step.Candidates {
			items[k] = kit.MenuItem{
				Label: th.T("narrate.name."+narrate.Noun(step.Model), text.Int(k+1)),
				Hint:  string(narrate.Point(c.Position)), Do: func() { choose(k) },
			}
		}
		return items
	}).Look(kit.ButtonStyle.Outline).Up().Layout
}

func candidate(k int) render.Target {
	if k < 0 {
		return render.Target{}
	}
	return render.Target{Kind: render.CandidateTarget, Index: k}
}

// nodeForm answers with one of the candidates, or with none.
type nodeForm struct {
	*quiz
	question *practice.NodeQuestion
	picker   picker
	none     kit.Button
	missed   map[int]bool
}

func (f *nodeForm) choose(k int) {
	if f.Over() {
		return
	}
	then := f.Take
	if f.missed[k] {
		then = f.Recall
	}
	f.missed[k] = true
	f.judge(practice.Answer{Choice: k}, then)
}

func (f *nodeForm) chooseNone() { f.choose(len(f.question.Survey().Step.Candidates)) }

func (f *nodeForm) advice() string { return f.th.T("learn.advice-node") }

func (f *nodeForm) shortcuts() []kit.Shortcut {
	return append(f.picker.shortcuts(f.th, f.choose), kit.On(f.th.T("learn.none"), f.chooseNone, kit.Plain("0")))
}

func (f *nodeForm) fill(gtx kit.C, s *sheet, c *cell) {
	th, survey := f.th, f.question.Survey()
	f.picker.table.Note = f.note
	pointed, chosen := f.picker.update(gtx, f.View, survey)
	if chosen {
		f.choose(pointed)
	}
	c.hover = candidate(pointed)
	none := kit.If(!f.Over(), th.Button(&f.none, th.T("learn.none")).Outline().Height(28).Do(f.chooseNone).Layout)
	s.controls, s.work = none, f.picker.table.Layout(th, func(k int) bool { return k == pointed })
	if f.Over() {
		return
	}
	s.compact = kit.Row(8, f.picker.compact(th, f.choose), none)
	if pointed >= 0 && !f.missed[pointed] && survey.Step.Model != solver.Block {
		for _, region := range survey.Step.Candidates[pointed].Regions {
			c.Picture = c.With(render.Mark{Position: region.Position, Size: region.Size})
		}
	}
	c.Marks = append(practice.Numbers(survey.Step), c.Marks...) // under the ticks of a hint
}

// note gives the verdicts that the learner has earned: on their own misses
// and, in the end, on all that the decoder tries.
func (f *nodeForm) note(k int) (stage.Outcome, string) {
	survey, right := f.question.Survey(), f.question.Solution().Choice
	switch {
	case f.Over() && k == right:
		return stage.Fitted, survey.Verdict(k, f.th.Language)
	case f.missed[k] && survey.Fits(k) && k != right:
		return stage.Failed, f.th.T("learn.too-late")
	case f.missed[k] && k != right || f.Over() && k < right:
		return stage.Failed, survey.Verdict(k, f.th.Language)
	}
	return stage.Untouched, ""
}

// retreatForm answers with one of the ways to retreat.
type retreatForm struct {
	*quiz
	question *practice.RetreatQuestion
	buttons  []kit.Button
	// last is 1 + the last answer, whose feedback its button does not cover.
	last int
}

func (f *retreatForm) advice() string { return f.th.T("learn.advice-retreat") }

func (f *retreatForm) shortcuts() []kit.Shortcut { return nil }

func (f *retreatForm) fill(gtx kit.C, s *sheet, c *cell) {
	if f.Over() {
		return
	}
	buttons := make([]layout.Widget, len(f.buttons))
	for i, choice := range f.question.Choices() {
		b := &f.buttons[i]
		if (b.Hovered() || b.Focused(gtx)) && f.last != i+1 {
			c.Picture = f.question.Preview(i)
		}
		buttons[i] = f.th.Button(b, choice.In(f.th.Language)).Outline().Do(func() {
			f.last = i + 1
			f.answer(practice.Answer{Choice: i})
		}).Layout
	}
	s.controls, s.compact = kit.Column(8, buttons...), kit.Row(8, buttons...)
}
