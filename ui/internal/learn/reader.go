package learn

import (
	"cmp"
	"image"
	"slices"
	"strings"

	"gioui.org/io/key"
	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/lesson"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/player"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/stage"
)

// reader is the screen of one lesson.
type reader struct {
	*View
	course *course
	lesson *lesson.Lesson
	page   int
	quiz   *quiz // nil if the lesson has no task

	player    *player.Player // of a page with a timeline
	transport stage.Transport
	entrance  entrance
	table     stage.Table
	chart     evolutionChart

	previous, next kit.Button
	dots           []kit.Button
}

func newReader(v *View, c *course, l *lesson.Lesson) *reader {
	r := &reader{View: v, course: c, lesson: l, player: player.New(v.desk.Loop), dots: make([]kit.Button, len(l.Pages))}
	if l.Task != nil {
		r.quiz = newQuiz(v, practice.Begin(l.Task.Question, l.Task.Hints), r.forward)
	}
	return r
}

func (r *reader) onLast() bool { return r.page == len(r.lesson.Pages)-1 }
func (r *reader) onTask() bool { return r.onLast() && r.quiz != nil }

// over reports whether there is nothing more to do in the lesson.
func (r *reader) over() bool { return r.onLast() && (r.quiz == nil || r.quiz.Over()) }

func (r *reader) turnTo(index int) {
	if index < 0 || index >= len(r.lesson.Pages) {
		return
	}
	page := &r.lesson.Pages[index]
	r.page, r.entrance = index, entrance{}
	r.frame.scroll.Top()
	r.scenes.rig.GlideTo(page.Scenes[0].Camera)
	r.player.Clear(false)
	if r.onTask() {
		r.quiz.focus()
	}
	if page.Shows(lesson.Timeline) {
		r.player.ByCheck = page.Shows(lesson.Narration)
		r.player.Seek(page.Scenes[0].Step.Moment)
		r.player.SetRun(page.Scenes[0].Run)
	}
}

// following is the index of the built-in lesson after this one, or -1.
func (r *reader) following() int {
	if i := slices.Index(r.builtIn(), r.course); i >= 0 && i+1 < len(r.builtIn()) {
		return i + 1
	}
	return -1
}

// forward turns the page, and after the last goes on to the next lesson.
func (r *reader) forward() {
	switch next := r.following(); {
	case !r.onLast():
		r.turnTo(r.page + 1)
	case !r.over():
	case next >= 0:
		r.open(r.courses[next])
	default:
		r.goHome()
	}
}

func (r *reader) shortcuts() []kit.Shortcut {
	th := r.th
	var shortcuts []kit.Shortcut
	if r.onTask() {
		shortcuts = r.quiz.shortcuts()
	}
	shortcuts = append(shortcuts,
		kit.On(th.T("learn.key-next"), r.forward, kit.Plain(key.NameRightArrow), kit.Plain(key.NamePageDown), kit.Plain(key.NameReturn)),
		kit.On(th.T("learn.key-previous"), func() { r.turnTo(r.page - 1) }, kit.Plain(key.NameLeftArrow), kit.Plain(key.NamePageUp)))
	if r.lesson.Pages[r.page].Shows(lesson.Timeline) {
		shortcuts = append(shortcuts,
			kit.On(th.T("stage.key-play"), r.player.Toggle, kit.Plain(key.NameSpace)),
			kit.Shortcut{About: th.T("stage.key-step"), Keys: []kit.Key{kit.Plain(","), kit.Plain(".")}, Do: func(i int) {
				[]func(){r.player.Back, r.player.Forward}[i]()
			}})
	}
	if r.course.path != "" {
		shortcuts = append(shortcuts, kit.On(th.T("learn.key-reload"), func() { r.prepare(r.course, r.page) }, kit.Ctrl("R")))
	}
	return shortcuts
}

func (r *reader) sheet(gtx kit.C) sheet {
	th, page := r.th, &r.lesson.Pages[r.page]
	s := sheet{
		place: r.place(), progress: r.layoutDots,
		title: page.Title.In(th.Language), story: page.Text.In(th.Language), note: page.Note.In(th.Language),
	}
	if r.onTask() {
		r.fillTask(gtx, page, &s)
	} else {
		r.fillPage(gtx, page, &s)
	}
	if r.onLast() && (r.quiz == nil || r.quiz.Solved()) {
		r.finish(r.course)
	}
	s.foot = r.foot()
	return s
}

func (r *reader) place() string {
	page := text.M("learn.at-page", text.Int(r.page+1), text.Int(len(r.lesson.Pages)))
	if i := slices.Index(r.builtIn(), r.course); i >= 0 {
		return r.th.T("learn.place", text.Int(i+1), page)
	}
	return page.In(r.th.Language)
}

func (r *reader) fillTask(gtx kit.C, page *lesson.Page, s *sheet) {
	l, scene := r.th.Language, &page.Scenes[0]
	if r.quiz.Over() {
		scene = &page.Scenes[len(page.Scenes)-1]
	}
	r.quiz.fill(gtx, s, scene.Marks(l))
	s.title = cmp.Or(s.title, l.T("learn.task"))
	if moral := r.lesson.Task.Moral.In(l); r.quiz.Over() && moral != "" {
		s.title, s.story = l.T("learn.moral"), moral
	}
}

func (r *reader) fillPage(gtx kit.C, page *lesson.Page, s *sheet) {
	th, cells := r.th, r.cells(gtx, page)
	step := cells[0].Step
	if page.Shows(lesson.Table) {
		r.table.Update(gtx, step)
		pointed, _ := r.scenes.pointed(gtx, step)
		if k, ok := r.table.Pointed(); ok {
			cells[0].hover = render.Target{Kind: render.CandidateTarget, Index: k}
		}
		s.work = r.table.Layout(th, func(k int) bool {
			return k == pointed || cells[0].selected == render.Target{Kind: render.CandidateTarget, Index: k}
		})
	}
	if page.Shows(lesson.Decoder) {
		s.controls = stage.Outline(th, step, 26)
	}
	if page.Shows(lesson.Chart) {
		s.aside = r.chart.of(th, page)
		s.controls = kit.Column(8, s.controls, s.aside)
	}
	if page.Shows(lesson.Narration) {
		s.band = stage.Account(th, narrate.Tell(step, th.Language))
	}
	s.scene = r.pictures(cells...)
}

// cells are the page's scenes. One with a timeline follows the player, and has
// its marks only at the page's own moment.
func (r *reader) cells(gtx kit.C, page *lesson.Page) []cell {
	l := r.th.Language
	cells := make([]cell, len(page.Scenes))
	for i := range cells {
		scene, c := &page.Scenes[i], &cells[i]
		*c = cell{
			Picture:  practice.Picture{Step: scene.Step, Layers: scene.Layers, Marks: scene.Marks(l)},
			selected: scene.Focus, caption: strings.ReplaceAll(scene.Caption.In(l), "\u00A0", " "),
		}
		var transport layout.Widget
		if page.Shows(lesson.Timeline) {
			c.rewind, transport = stage.Tick(gtx, r.player), r.transport.Layout(r.th, r.player)
			if now := r.player.Step(); now != nil && now.Moment != scene.Step.Moment {
				c.Step, c.Marks, c.selected = now, nil, render.Target{}
			}
		} else if scene.Step.Phase != solver.Done {
			c.rewind = r.entrance.rewind(gtx)
		}
		if page.Shows(lesson.String) {
			c.under = r.tiles(scene.Run, c.Step, scene.Lit)
		}
		if transport != nil {
			c.under = kit.Column(10, kit.If(c.under != nil, centred(c.under)), transport)
		}
	}
	return cells
}

func centred(w layout.Widget) layout.Widget {
	return func(gtx kit.C) kit.D { return layout.N.Layout(gtx, w) }
}

// layoutDots is a bar with a stretch for each page, which leads there.
func (r *reader) layoutDots(gtx kit.C) kit.D {
	th, n, size := r.th, len(r.dots), image.Pt(gtx.Constraints.Max.X, gtx.Dp(16))
	for i := range r.dots {
		if r.dots[i].Clicked(gtx) {
			th.Later(func() { r.turnTo(i) })
		}
		tone := th.Line
		if i <= r.page {
			tone = th.Accent
		}
		kit.In(gtx, image.Rect(size.X*i/n, 0, size.X*(i+1)/n, size.Y), th.Pressable(&r.dots[i], func(gtx kit.C) kit.D {
			kit.Name(gtx, gtx.Constraints.Max, th.T("learn.at-page", text.Int(i+1), text.Int(n)))
			if r.dots[i].Hovered() {
				th.Tip(r.lesson.Pages[i].Title.In(th.Language))
			}
			kit.Fill(gtx, image.Rect(gtx.Dp(1), gtx.Dp(6), gtx.Constraints.Max.X-gtx.Dp(2), gtx.Dp(10)), 2, tone)
			return kit.D{Size: gtx.Constraints.Max}
		}))
	}
	return kit.D{Size: size}
}

func (r *reader) foot() layout.Widget {
	th := r.th
	previous := th.Button(&r.previous, th.T("learn.previous")).Outline().Enabled(r.page > 0).Do(func() { r.turnTo(r.page - 1) })
	label := th.T("learn.next")
	switch {
	case r.onTask() && !r.over():
		return kit.Ends(previous.Layout, r.quiz.help())
	case r.onLast() && r.following() >= 0:
		label = th.T("learn.next-lesson")
	case r.onLast():
		label = th.T("learn.finish")
	case r.quiz != nil && r.page == len(r.lesson.Pages)-2:
		label = th.T("learn.to-task")
	}
	return kit.Ends(previous.Layout, th.Button(&r.next, label).Primary().Do(r.forward).Layout)
}
