package learn

import (
	"context"
	"image"

	"gioui.org/io/key"
	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/task"
)

// predict is the screen of a round of questions.
type predict struct {
	*View
	toolbar   toolbar
	topic     int
	topicMenu kit.Menu

	round practice.Round
	// done are the attempts before the present one.
	done   []*practice.Attempt
	quiz   *quiz // nil while a question is being made, and after the last
	making *task.Task
	err    error

	next, again kit.Button
}

func newPredict(v *View) *predict { return &predict{View: v, toolbar: newToolbar()} }

func (p *predict) start() {
	p.done = nil
	p.scenes.rig.Reset()
	p.ask()
}

func (p *predict) ask() {
	round, n := p.round, len(p.done)
	p.quiz, p.err = nil, nil
	p.making.Discard()
	p.making = p.desk.Loop.Go(func(ctx context.Context, _ *task.Task) func() {
		question, err := round.Question(ctx, n)
		return func() {
			if p.err = err; err != nil {
				return
			}
			p.quiz = newQuiz(p.View, practice.Begin(question, question.Hints()), p.forward)
			if !p.toolbar.field.Focused() {
				p.quiz.focus()
			}
		}
	})
	p.making.Hurry()
}

func (p *predict) over() bool { return len(p.done) == practice.RoundLength }

// forward goes to the next question, and after the last to a fresh round.
func (p *predict) forward() {
	switch {
	case p.over():
		p.toolbar.reseed()
	case p.quiz != nil && p.quiz.Over():
		if p.done, p.quiz = append(p.done, p.quiz.Attempt), nil; !p.over() {
			p.ask()
		}
	}
}

func (p *predict) shortcuts() []kit.Shortcut {
	var shortcuts []kit.Shortcut
	if p.quiz != nil {
		shortcuts = p.quiz.shortcuts()
	}
	return append(shortcuts,
		kit.On(p.th.T("learn.next-question"), p.forward, kit.Plain(key.NameRightArrow), kit.Plain(key.NamePageDown), kit.Plain(key.NameReturn)),
		kit.On(p.th.T("learn.new-round"), p.toolbar.reseed, kit.Plain("N")))
}

// attempts are those that count: the earlier ones, and the present one once it is over.
func (p *predict) attempts() []*practice.Attempt {
	if p.quiz != nil && p.quiz.Over() {
		return append(p.done[:len(p.done):len(p.done)], p.quiz.Attempt)
	}
	return p.done
}

func (p *predict) score() (points, most text.Int) {
	for _, a := range p.attempts() {
		points, most = points+text.Int(a.Worth()), most+practice.FullMarks
	}
	return points, most
}

func (p *predict) sheet(gtx kit.C) sheet {
	th := p.th
	if round := (practice.Round{Source: p.toolbar.source(gtx, p.desk.Problem()), Topic: practice.Topic(p.topic)}); round != p.round {
		p.round = round
		p.start()
	}
	topics := []string{th.T("learn.topic-mixed"), th.T("learn.topic-nodes"), th.T("learn.topic-objects")}
	points, most := p.score()
	s := sheet{
		place: th.T("learn.score", points, most), progress: p.layoutMarks,
		title:   th.T("learn.question", text.Int(len(p.done)+1), text.Int(practice.RoundLength)),
		toolbar: p.toolbar.layout(th, choice(th, &p.topicMenu, th.T("learn.topic-tip"), topics, &p.topic), true),
		foot:    kit.Space(0),
	}
	if most == 0 {
		s.place = th.T("learn.predict")
	}
	switch {
	case p.over():
		p.fillSummary(&s)
	case p.err != nil:
		s.scene = p.waiting(text.Err(p.err).In(th.Language))
	case p.quiz == nil:
		s.scene, s.band = p.waiting(th.T("learn.making")), kit.Space(0)
	default:
		if own := p.round.Problem; own != nil && own.Copies() > practice.SampleSize {
			s.note = th.T("learn.sample", text.Int(practice.SampleSize))
		}
		p.quiz.fill(gtx, &s, nil)
		s.foot = p.foot()
	}
	return s
}

func (p *predict) foot() layout.Widget {
	th, q := p.th, p.quiz
	worth := th.Text(th.T("learn.points", text.Int(q.Worth()))).Muted()
	if !q.Over() {
		return kit.Ends(worth.Layout, q.help())
	}
	label := th.T("learn.next-question")
	if len(p.done) == practice.RoundLength-1 {
		label = th.T("learn.see-score")
	}
	if q.Worth() > 0 {
		worth = th.Text("+" + th.T("learn.points", text.Int(q.Worth()))).Bold().Color(th.Good)
	}
	return kit.Ends(worth.Layout, th.Button(&p.next, label).Primary().Do(p.forward).Layout)
}

func (p *predict) fillSummary(s *sheet) {
	th, clean := p.th, 0
	for _, a := range p.done {
		if a.Worth() == practice.FullMarks {
			clean++
		}
	}
	points, most := p.score()
	s.title = th.T("learn.round-over")
	s.story = th.T("learn.summary", text.Int(clean), text.Int(practice.RoundLength)) + "\n" + th.T("learn.share", text.Int(p.round.Seed))
	s.foot = kit.Ends(th.Button(&p.again, th.T("learn.same-again")).Outline().Do(p.start).Layout,
		th.Button(&p.next, th.T("learn.new-round")).Primary().Do(p.forward).Layout)
	discs := make([]layout.Widget, len(p.done))
	for i, a := range p.done {
		discs[i] = p.disc(th.Text(text.Int(a.Worth()).In(th.Language)).Size(15).Bold().Layout, a.Worth() == practice.FullMarks)
	}
	s.scene = func(gtx kit.C) kit.D {
		p.waiting("")(gtx)
		return kit.Align(layout.Center, kit.Width(360, kit.Column(16,
			th.Text(th.T("step.n-of", points, most)).Size(56).Bold().Centred().Layout,
			th.Text(th.T("learn.by-question")).Muted().Centred().Layout, centred(kit.Row(8, discs...)))))(gtx)
	}
}

// layoutMarks is a bar with a stretch for each question, filled by its points.
func (p *predict) layoutMarks(gtx kit.C) kit.D {
	th, size, attempts := p.th, image.Pt(gtx.Constraints.Max.X, gtx.Dp(16)), p.attempts()
	for i := range practice.RoundLength {
		r := image.Rect(size.X*i/practice.RoundLength, gtx.Dp(6), size.X*(i+1)/practice.RoundLength-gtx.Dp(3), gtx.Dp(10))
		switch {
		case i < len(attempts):
			kit.Fill(gtx, r, 2, kit.Mix(th.Panel, th.Bad, 0.3))
			r.Max.X = r.Min.X + r.Dx()*attempts[i].Worth()/practice.FullMarks
			kit.Fill(gtx, r, 2, th.Good)
		case i == len(p.done):
			kit.Fill(gtx, r, 2, th.Accent)
		default:
			kit.Fill(gtx, r, 2, th.Line)
		}
	}
	return kit.D{Size: size}
}
