package compare

import (
	"context"
	"math/rand/v2"

	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/player"
	"orthopack/ui/internal/stage"
	"orthopack/ui/internal/task"
)

// A duel is two models on the open problem's string, and their one timeline.
// It needs no window.
type duel struct {
	desk *desk.Desk
	// chosen are the user's models; where one is empty, a default stands in.
	chosen [2]solver.Model

	terms     terms // of the last recording
	recording *task.Task
	outcome   *outcome // nil until a recording has ended well

	// The first player is the timeline, and the second follows it.
	players  [2]*player.Player
	followed *solver.Step
	// steps are the last two that the players had at the same item.
	steps [2]*solver.Step
}

// manyItems is where nodes and blocks begin to keep the user waiting.
const manyItems = 2000

// terms are all that the two runs depend on.
type terms struct {
	problem *solver.Problem
	models  [2]solver.Model
	order   [solver.MaxDimensions]int
}

func newDuel(d *desk.Desk) *duel {
	u := &duel{desk: d, players: [2]*player.Player{player.New(d.Loop), player.New(d.Loop)}}
	d.Watch(u.clear)
	return u
}

func (u *duel) timeline() *player.Player { return u.players[0] }

// clear stops the work on a problem that has gone, and forgets it.
func (u *duel) clear() {
	u.recording.Discard()
	u.terms, u.outcome, u.steps = terms{}, nil, [2]*solver.Step{}
	for _, p := range u.players {
		p.Clear(true)
	}
}

// models are those compared. By default they are the paper's two where those
// can differ; in fewer dimensions virtual objects meet maximal spaces. On many
// items, nodes give way to the faster model that places just as they do.
func (u *duel) models() [2]solver.Model {
	switch {
	case u.chosen[0] != "":
		return u.chosen
	case u.desk.Problem().Dimensions() < 3:
		return [2]solver.Model{solver.Virtual, solver.Spaces}
	case u.desk.Problem().Copies() > manyItems:
		return [2]solver.Model{solver.Virtual, solver.VirtualAll}
	}
	return [2]solver.Model{solver.Virtual, solver.Node}
}

func (u *duel) choose(side int, model solver.Model) {
	u.chosen = u.models()
	u.chosen[side] = model
}

// nextModel gives a side the model after its own.
func (u *duel) nextModel(side int) { u.choose(side, stage.NextModel(u.models()[side])) }

// shuffle gives the open problem a random string, as a step to undo.
func (u *duel) shuffle() {
	p := *u.desk.Problem()
	p.Sequence = p.RandomString(rand.New(rand.NewPCG(rand.Uint64(), 0)))
	u.desk.Edit(&p, "")
}

// update records the runs if their terms have changed, and keeps the second
// player at the item of the first.
func (u *duel) update() {
	now := terms{problem: u.desk.Problem(), models: u.models()}
	copy(now.order[:], u.desk.Options().AxisOrder)
	if now != u.terms {
		u.terms = now
		u.record()
	}
	lead, follower := u.timeline().Step(), u.players[1]
	if lead != nil && lead != u.followed {
		if u.followed = lead; lead.Phase == solver.Take || lead.Phase == solver.Done {
			follower.Seek(lead.Moment)
		} else {
			follower.SeekItem(lead.Index)
		}
	}
	if steps := [2]*solver.Step{lead, follower.Step()}; u.together(steps) {
		u.steps = steps
	}
}

func (u *duel) together(steps [2]*solver.Step) bool {
	for side, step := range steps {
		if step == nil || u.outcome == nil || step.Result != u.outcome.runs[side].Result() {
			return false
		}
	}
	return steps[0].Index == steps[1].Index && (steps[0].Phase == solver.Take) == (steps[1].Phase == solver.Take)
}

func (u *duel) record() {
	p, models, order := u.terms.problem, u.terms.models, u.desk.Options().AxisOrder
	u.recording.Discard()
	u.recording = u.desk.Loop.Go(func(ctx context.Context, t *task.Task) func() {
		var runs [2]*solver.Run
		for side, model := range models {
			report := func(done int) { t.Report((float64(side) + float64(done)/float64(p.Copies())) / 2) }
			run, err := solver.Record(ctx, p, solver.Options{Model: model, AxisOrder: order, Progress: report})
			if err != nil {
				return u.giveUp(ctx, err)
			}
			runs[side] = run
		}
		o := judge(runs)
		return func() {
			u.outcome, u.followed = o, nil
			for side, run := range runs {
				u.players[side].SetRun(run)
			}
		}
	})
	u.recording.Hurry()
}

// giveUp is the end of a recording that was stopped or has failed.
func (u *duel) giveUp(ctx context.Context, err error) func() {
	stopped := ctx.Err() != nil
	return func() {
		terms := u.terms
		u.clear()
		if u.terms = terms; !stopped {
			u.desk.Fail(err)
		}
	}
}

// canJump reports whether there is a first difference to go to.
func (u *duel) canJump() bool { return u.outcome != nil && u.outcome.first >= 0 }
