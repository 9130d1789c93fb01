package learn

import (
	"context"
	"image/color"
	"strings"

	"gioui.org/io/key"
	"gioui.org/layout"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"orthopack/render"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/stage"
	"orthopack/ui/internal/task"
)

var iconHint = kit.Icon(icons.ActionLightbulbOutline)

// quiz is a question on show: the task of a lesson, or one of Predict.
type quiz struct {
	*View
	*practice.Attempt
	form form
	// next is what Enter does once the question is over.
	next func()

	judging *task.Task
	// fault says why the last answer could not be read.
	fault error
	// hinting says that a hint is newer than the feedback.
	hinting    bool
	hint, show kit.Button
}

// A form is the means to answer one kind of question.
type form interface {
	// fill handles the form's events, and adds it to the sheet and the picture.
	fill(gtx kit.C, s *sheet, c *cell)
	shortcuts() []kit.Shortcut
	// advice says how to answer.
	advice() string
}

func newQuiz(v *View, attempt *practice.Attempt, next func()) *quiz {
	q := &quiz{View: v, Attempt: attempt, next: next}
	switch question := attempt.Question.(type) {
	case *practice.NodeQuestion:
		q.form = &nodeForm{quiz: q, question: question, missed: map[int]bool{}}
	case *practice.RetreatQuestion:
		q.form = &retreatForm{quiz: q, question: question, buttons: make([]kit.Button, len(question.Choices()))}
	case *practice.OrderQuestion:
		q.form = &orderForm{quiz: q, question: question, entries: question.Start().Entries()}
	case *practice.ObjectQuestion:
		q.form = &typedForm{quiz: q, object: question}
	default:
		q.form = &typedForm{quiz: q}
	}
	return q
}

func (q *quiz) answer(a practice.Answer) { q.judge(a, q.Take) }
func (q *quiz) giveUp()                  { q.judge(q.Question.Solution(), q.GiveUp) }

func (q *quiz) judge(a practice.Answer, then func(*practice.Feedback)) {
	if q.Over() {
		return
	}
	question := q.Question
	q.judging.Discard()
	q.judging = q.desk.Loop.Go(func(ctx context.Context, _ *task.Task) func() {
		feedback, err := question.Judge(ctx, a)
		return func() {
			if q.fault = err; err == nil {
				q.hinting = false
				then(feedback)
			}
		}
	})
	q.judging.Hurry()
}

// focus lets the user type at once, if that is how the question is answered.
// A presenter keeps the keys that turn the pages.
func (q *quiz) focus() {
	if typed, ok := q.form.(*typedForm); ok && !q.desk.Presenting {
		typed.field.Focus()
	}
}

func (q *quiz) takeHint() {
	q.Hint()
	q.hinting = len(q.Hints()) > 0 && !q.Over()
}

func (q *quiz) shortcuts() []kit.Shortcut {
	if q.Over() {
		return []kit.Shortcut{kit.On(q.th.T("learn.key-go-on"), q.next, kit.Plain(key.NameReturn))}
	}
	return append(q.form.shortcuts(),
		kit.On(q.th.T("learn.hint"), q.takeHint, kit.Plain("H")),
		kit.On(q.th.T("learn.key-answer"), q.giveUp, kit.Plain("A").Shift()))
}

// help is the buttons for a hint and for the answer.
func (q *quiz) help() layout.Widget {
	th := q.th
	return kit.Row(8,
		th.Button(&q.hint, th.T("learn.hint")).Outline().Enabled(q.CanHint()).Do(q.takeHint).Layout,
		th.Button(&q.show, th.T("learn.show-answer")).Outline().Do(q.giveUp).Layout)
}

// fill adds the question to a sheet, and marks to its picture.
func (q *quiz) fill(gtx kit.C, s *sheet, marks []render.Mark) {
	before := q.Feedback
	c := cell{Picture: q.Attempt.Picture()}
	q.form.fill(gtx, s, &c)
	if q.Feedback != before {
		kit.Redraw(gtx)
	}
	c.Picture = c.With(marks...)
	s.story = strings.TrimSpace(s.story + "\n" + q.Question.Prompt().In(q.th.Language))
	s.scene, s.band = q.pictures(c), q.band()
}

// band tells the newest of the advice, the hints and the feedback.
func (q *quiz) band() layout.Widget {
	th, l := q.th, q.th.Language
	switch {
	case q.hinting:
		var hints []string
		for _, hint := range q.Hints() {
			hints = append(hints, hint.Text.In(l))
		}
		return q.remark(iconHint, th.Warn, narrate.Account{Headline: th.T("learn.hint"), Detail: strings.Join(hints, " ")})
	case q.Feedback == nil || q.Feedback.Run != nil && !q.Over():
		return q.remark(kit.IconInfo, th.Muted, narrate.Account{Detail: q.form.advice()})
	}
	account := q.Feedback.Tell(l)
	icon, tone, verdict := kit.IconClose, th.Bad, th.T("learn.wrong")
	switch {
	case q.Solved():
		icon, tone, verdict = kit.IconCheck, th.Good, th.T("learn.right")
	case q.Over():
		icon, tone, verdict = kit.IconInfo, th.Accent, ""
	}
	account.Headline = strings.TrimSpace(verdict + " " + account.Headline)
	return q.remark(icon, tone, account)
}

// remark is an account with a sign before it.
func (v *View) remark(icon kit.Icon, tone color.NRGBA, a narrate.Account) layout.Widget {
	th := v.th
	words := kit.Column(4, th.Title(a.Headline).Size(16).Color(tone).Layout, th.Paragraph(a.Detail).Size(14).Layout, stage.Chips(th, a.Chips))
	return func(gtx kit.C) kit.D {
		return layout.Flex{}.Layout(gtx, layout.Rigid(th.Icon(icon, 20, tone)), layout.Rigid(kit.Space(10)), layout.Flexed(1, words))
	}
}
