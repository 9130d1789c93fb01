package learn

import (
	"context"

	"gioui.org/io/key"

	"orthopack/assets/text"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/stage"
	"orthopack/ui/internal/task"
)

// byHand is the screen of packing by hand.
type byHand struct {
	*View
	toolbar toolbar
	source  practice.Source

	hand *practice.Hand // nil until it is dealt
	// past holds the hand before each placement.
	past   []*practice.Hand
	moving *task.Task
	queue  []move
	err    error

	picker picker
	stock  stock
	rivals rivals

	undoButton, againButton kit.Button
}

// A move makes one hand of another. It may be slow, so a task makes it.
type move func(context.Context, *practice.Hand) (*practice.Hand, error)

func newByHand(v *View) *byHand { return &byHand{View: v, toolbar: newToolbar()} }

func (b *byHand) deal() {
	source := b.source
	b.moving.Discard()
	b.rivals.drop()
	b.hand, b.past, b.queue, b.err = nil, nil, nil, nil
	b.scenes.rig.Reset()
	b.play(func(ctx context.Context, _ *practice.Hand) (*practice.Hand, error) { return source.Deal(ctx) })
}

// play makes a move after those that are under way.
func (b *byHand) play(m move) {
	b.rivals.shown = 0
	if b.moving.Running() {
		b.queue = append(b.queue, m)
		return
	}
	before := b.hand
	b.moving = b.desk.Loop.Go(func(ctx context.Context, _ *task.Task) func() {
		after, err := m(ctx, before)
		return func() { b.arrive(before, after, err) }
	})
	b.moving.Hurry()
}

func (b *byHand) arrive(before, after *practice.Hand, err error) {
	if b.err = err; err != nil {
		b.queue = nil
		return
	}
	switch b.hand = after; {
	case before == nil:
		b.rivals.start(b.desk.Loop, after)
	case after.Result != before.Result:
		b.past = append(b.past, before)
		if after.Over {
			b.picker.cursor = 0 // so that the verdict shows
		}
	}
	if len(b.queue) > 0 {
		next := b.queue[0]
		b.queue = b.queue[1:]
		b.play(next)
	}
}

// pick plays a move that places nothing.
func (b *byHand) pick(change func(*practice.Hand) *practice.Hand) {
	b.play(func(_ context.Context, h *practice.Hand) (*practice.Hand, error) { return change(h), nil })
}

// place puts the item at a candidate of the hand on show, and of no later one.
func (b *byHand) place(k int) {
	if !b.moving.Running() {
		b.play(func(ctx context.Context, h *practice.Hand) (*practice.Hand, error) { return h.Place(ctx, k) })
	}
}

func (b *byHand) turn() { b.pick((*practice.Hand).Turn) }

// backTo takes back all placements but the first n.
func (b *byHand) backTo(n int) {
	if n >= 0 && n < len(b.past) {
		b.moving.Discard()
		b.hand, b.past, b.queue, b.rivals.shown = b.past[n], b.past[:n], nil, 0
	}
}

func (b *byHand) undo() { b.backTo(len(b.past) - 1) }

func (b *byHand) shortcuts() []kit.Shortcut {
	if b.hand == nil {
		return nil
	}
	th := b.th
	return append(b.picker.shortcuts(th, b.place),
		kit.Shortcut{About: th.T("learn.key-item"), Keys: []kit.Key{kit.Plain(key.NameLeftArrow), kit.Plain(key.NameRightArrow)}, Do: func(i int) {
			b.pick(func(h *practice.Hand) *practice.Hand { return h.NextItem(2*i - 1) })
		}},
		kit.On(th.T("step.key-turn"), b.turn, kit.Plain("R")),
		kit.Shortcut{About: th.T("step.key-container"), Keys: []kit.Key{kit.Plain(","), kit.Plain(".")}, Do: func(i int) {
			b.pick(func(h *practice.Hand) *practice.Hand { return h.NextSlot(2*i - 1) })
		}},
		kit.On(th.T("learn.undo"), b.undo, kit.Ctrl("Z"), kit.Plain(key.NameDeleteBackward)),
		kit.On(th.T("learn.key-rival"), b.rivals.showNext, kit.Plain("V")))
}

func (b *byHand) sheet(gtx kit.C) sheet {
	th, source := b.th, b.toolbar.source(gtx, b.desk.Problem())
	if source.Problem != nil {
		source.Seed = 0
	}
	if source != b.source {
		b.source = source
		b.deal()
	}
	s := sheet{title: th.T("learn.hand"), toolbar: b.toolbar.layout(th, nil, source.Problem == nil), foot: kit.Space(0)}
	switch {
	case b.err != nil:
		s.scene = b.waiting(text.Err(b.err).In(th.Language))
	case b.hand == nil:
		s.scene = b.waiting(th.T("learn.making"))
	default:
		b.fill(gtx, &s)
	}
	return s
}

func (b *byHand) fill(gtx kit.C, s *sheet) {
	th := b.th
	if !b.desk.Presenting && gtx.Constraints.Max.Y < gtx.Dp(700) {
		s.title = "" // the lists need the room
	}
	b.updateStock(gtx)
	b.picker.table.Note = b.note
	pointed, chosen := b.picker.update(gtx, b.View, b.hand.Survey)
	if chosen && b.rivals.shown == 0 {
		b.place(pointed)
	}
	h := b.hand
	if h.Survey != b.picker.survey {
		pointed, _ = b.picker.update(gtx, b.View, h.Survey)
	}
	if h.Finished() || pointed >= len(h.Step.Candidates) || b.rivals.shown > 0 {
		pointed = -1
	}
	placed, copies := len(h.Result.Placements), h.Result.Problem.Copies()
	s.place, s.progress = th.T("learn.placed", text.Int(placed), text.Int(copies)), kit.Pad(0, 6, th.Progress(float64(placed)/float64(copies)))
	s.foot = kit.Ends(
		th.Button(&b.undoButton, th.T("learn.undo")).Outline().Enabled(len(b.past) > 0).Do(b.undo).Layout,
		th.Button(&b.againButton, th.T("learn.start-again")).Enabled(len(b.past) > 0).Do(func() { b.backTo(0) }).Layout)
	s.work, s.compact = b.layoutStock(b.picker.table.Layout(th, func(k int) bool { return k == pointed })), b.compactStock()

	c := cell{Picture: h.Picture(pointed), hover: candidate(pointed)}
	if b.rivals.shown > 0 {
		c = b.rivals.cell(th, h)
	}
	s.scene, s.band = b.pictures(c), b.remarkOn(pointed)
	s.controls = b.rivals.board(th, h)
	s.aside = s.controls
}

func (b *byHand) note(k int) (stage.Outcome, string) {
	survey, outcome := b.picker.survey, stage.Failed
	if survey.Fits(k) {
		outcome = stage.Fitted
	}
	return outcome, survey.Verdict(k, b.th.Language)
}

// remarkOn tells of the candidate that is pointed at, or else of the game.
func (b *byHand) remarkOn(pointed int) func(kit.C) kit.D {
	th, h := b.th, b.hand
	switch {
	case pointed >= 0 && h.Fits(pointed):
		return b.remark(kit.IconCheck, th.Good, h.Tell(pointed, th.Language))
	case pointed >= 0:
		return b.remark(kit.IconClose, th.Bad, h.Tell(pointed, th.Language))
	case b.rivals.shown > 0:
		about := []string{th.T("learn.about-decoder"), th.T("learn.about-optimiser")}[b.rivals.shown-1]
		return b.remark(kit.IconInfo, th.Muted, narrate.Account{Detail: about + " " + th.T("learn.back-to-own")})
	case h.Finished():
		return b.remark(kit.IconCheck, th.Good, narrate.Account{Headline: th.T("learn.all-placed"), Detail: b.rivals.verdict(h.Result).In(th.Language)})
	case h.Over:
		return b.remark(kit.IconWarning, th.Warn, narrate.Account{Headline: th.T("learn.no-more"), Detail: b.rivals.verdict(h.Result).In(th.Language)})
	case h.Stuck():
		return b.remark(kit.IconWarning, th.Warn, narrate.Account{Headline: th.T("learn.stuck"), Detail: th.T("learn.stuck-advice")})
	}
	return b.remark(kit.IconInfo, th.Muted, narrate.Account{Detail: th.T("learn.advice-hand")})
}
