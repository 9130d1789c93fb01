package learn

import (
	"image"
	"slices"

	"gioui.org/io/event"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/op/clip"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/stage"
)

var iconTurn = kit.Icon(icons.ImageRotateRight)

// orderForm answers with a placement string. Every change is an answer.
type orderForm struct {
	*quiz
	question *practice.OrderQuestion
	entries  []solver.Entry
	selected int

	pitch                       int // of the tiles, as last drawn
	dragging                    bool
	earlier, later, turn, reset kit.Button
}

func (f *orderForm) advice() string { return f.th.T("learn.advice-order") }

// run is that of the last string that was judged.
func (f *orderForm) run() *solver.Run {
	if f.Feedback != nil {
		return f.Feedback.Run
	}
	return f.question.Start()
}

func (f *orderForm) problem() *solver.Problem { return f.question.Start().Result().Problem }

func (f *orderForm) clamp(index int) int { return min(max(index, 0), len(f.entries)-1) }

// shift moves the selected entry without asking the decoder yet.
func (f *orderForm) shift(to int) {
	f.entries, f.selected = practice.Moved(f.entries, f.selected, f.clamp(to)), f.clamp(to)
}

// send keeps a hint on show, as the learner is now following it.
func (f *orderForm) send() {
	hinting := f.hinting
	f.judge(practice.Answer{String: f.entries}, func(feedback *practice.Feedback) {
		f.Take(feedback)
		f.hinting = hinting && !feedback.Right
	})
}

func (f *orderForm) move(by int) {
	f.shift(f.selected + by)
	f.send()
}

func (f *orderForm) turnSelected() {
	f.entries = slices.Clone(f.entries)
	f.entries[f.selected] = practice.Turned(f.problem(), f.entries[f.selected])
	f.send()
}

func (f *orderForm) startAgain() {
	f.entries = f.question.Start().Entries()
	f.send()
}

func (f *orderForm) shortcuts() []kit.Shortcut {
	th := f.th
	return []kit.Shortcut{
		{About: th.T("learn.key-select"), Keys: []kit.Key{kit.Plain(key.NameUpArrow), kit.Plain(key.NameDownArrow)}, Do: func(i int) {
			f.selected = f.clamp(f.selected + 2*i - 1)
		}},
		{About: th.T("step.key-move"), Keys: []kit.Key{kit.Plain("<"), kit.Plain(">")}, Do: func(i int) { f.move(2*i - 1) }},
		kit.On(th.T("step.key-turn"), f.turnSelected, kit.Plain("R")),
	}
}

func (f *orderForm) fill(gtx kit.C, _ *sheet, c *cell) {
	th := f.th
	if f.Over() {
		c.caption, c.under = f.question.Standing(f.run().Result()).In(th.Language), f.tiles(f.run(), c.Step, nil)
		return
	}
	f.update(gtx)
	run := f.run()
	if target, clicked := f.scenes.stages[0].Update(gtx, &f.scenes.rig); clicked && target.Kind == render.PlacementTarget {
		for i := range f.entries {
			if placement, placed := run.Placement(i); placed && placement == target.Index {
				f.selected = i
			}
		}
	}
	if placement, placed := run.Placement(f.selected); placed && !f.dragging && c.Step.Result == run.Result() {
		c.selected = render.Target{Kind: render.PlacementTarget, Index: placement}
	}
	c.caption = f.question.Standing(run.Result()).In(th.Language)
	c.under = kit.Column(8, centred(f.layoutTiles), centred(kit.Row(8,
		th.Button(&f.earlier, th.T("learn.earlier")).Outline().Icon(kit.IconLeft).Enabled(f.selected > 0).Do(func() { f.move(-1) }).Layout,
		th.Button(&f.later, th.T("learn.later")).Outline().Icon(kit.IconRight).Enabled(f.selected < len(f.entries)-1).Do(func() { f.move(1) }).Layout,
		th.Button(&f.turn, th.T("step.turn")).Outline().Icon(iconTurn).
			Enabled(practice.CanTurn(&f.problem().Items[f.entries[f.selected].Item])).Do(f.turnSelected).Layout,
		th.Button(&f.reset, th.T("learn.start-again")).Enabled(f.Feedback != nil).Do(f.startAgain).Layout)))
}

// update lets the pointer select a tile, drag it, or turn it with the right button.
func (f *orderForm) update(gtx kit.C) {
	for e := range kit.Events[pointer.Event](gtx, pointer.Filter{Target: f, Kinds: pointer.Press | pointer.Drag | pointer.Release | pointer.Cancel}) {
		index := f.clamp(int(e.Position.X) / max(f.pitch, 1))
		switch {
		case e.Kind == pointer.Press:
			if f.selected = index; e.Buttons == pointer.ButtonSecondary {
				f.turnSelected()
			}
		case e.Kind == pointer.Drag && index != f.selected:
			f.dragging = true
			f.shift(index)
		case e.Kind != pointer.Drag && f.dragging:
			f.dragging = false
			f.send()
		}
	}
}

func (f *orderForm) layoutTiles(gtx kit.C) kit.D {
	run := f.run()
	row := tileRow{problem: f.problem(), entries: f.entries, look: func(i int) stage.TileLook {
		_, placed := run.Placement(i)
		return stage.TileLook{Current: i == f.selected, Out: !placed && !f.dragging}
	}}
	f.pitch = row.pitch(gtx)
	drawn := kit.Measure(gtx, func(gtx kit.C) kit.D { return row.layout(gtx, f.th) })
	drawn.At(gtx, image.Point{})
	defer clip.Rect{Max: drawn.Size}.Push(gtx.Ops).Pop()
	event.Op(gtx.Ops, f)
	kit.Name(gtx, drawn.Size, f.th.T("step.string"))
	pointer.CursorGrab.Add(gtx.Ops)
	return kit.D{Size: drawn.Size}
}
