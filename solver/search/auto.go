package search

import (
	"time"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/plan"
	"orthopack/solver/search/internal/quick"
	"orthopack/solver/search/internal/work"
)

const (
	// evaluation is the work that Auto counts as one evaluation.
	evaluation = 50 * work.Microsecond
	// fixedLanes is the number of tactics that run side by side in a search
	// bounded by evaluations, whatever the number of workers.
	fixedLanes = 4
	// maxShapes limits the lanes of a large problem, as each has tables of all its shapes.
	maxShapes = 1_000_000
	// Turns grow from the first to the longest, so easy problems end early and
	// hard ones lose little between rounds.
	firstTurn   = 100 * work.Microsecond
	longestTurn = 5 * work.Millisecond
	// Density gets this share of the budget at the end, and no more work than this.
	polishShare = 0.02
	polishWork  = 30 * work.Millisecond
)

// A campaign runs the tactics of Auto and passes their finds to the tracker.
type campaign struct {
	*tracker
	best     *model.Packing
	shown    *model.Packing // the last that the tracker was offered
	showTime time.Duration  // what that took
	agents   int            // started so far
}

// auto makes a quick packing, improves it with the tactics that suit the
// problem, and at last spends a little on density.
func auto(t *tracker) error {
	if t.options.Workers > 1 {
		go t.proof() // show waits for it
	}
	c := &campaign{tracker: t, best: quick.First(t.ctx, t.model)}
	c.show()
	if t.model.Copies == 0 {
		return nil
	}
	goOn := func(work.Units) bool { return !t.proven() && c.within(1-polishShare) }
	if !plan.IsStrip(t.model, c.best) {
		c.run(plan.Choose(t.model, c.best), func(used work.Units) bool { return goOn(used) && !plan.IsStrip(t.model, c.best) })
	}
	if plan.IsStrip(t.model, c.best) {
		c.run(plan.Choose(t.model, c.best), goOn)
	}
	c.run(plan.Polish(t.model), func(used work.Units) bool {
		return used < polishWork && t.best.Density < 1 && c.within(1)
	})
	return nil
}

// within says whether less than a share of the budget is used, with time in hand
// to finish.
func (c *campaign) within(share float64) bool {
	o := &c.options
	return !c.spent() &&
		(o.Evaluations == 0 || float64(c.evaluations) < share*float64(o.Evaluations)) &&
		(o.Time == 0 || float64(time.Since(c.started)+2*c.showTime) < share*float64(o.Time))
}

// run follows tactics in rounds, and after each gives them all the best packing.
func (c *campaign) run(tactics []plan.Tactic, goOn func(used work.Units) bool) {
	lanes := min(c.options.Workers, max(2, maxShapes/len(c.model.Shapes)))
	if c.options.Evaluations > 0 {
		lanes = fixedLanes
	}
	agents, crew := c.hire(tactics, lanes)
	// Stating a large packing takes time, so it is not done after every round.
	showEvery, shownAt := work.Units(c.model.Copies)*20*work.Microsecond, work.Units(0)
	var counted int64
	for length := firstTurn; goOn(crew.Used()) && crew.Round(c.turn(length, lanes), lanes, c.options.Workers); length = min(length+length/4, longestTurn) {
		if c.share(agents); c.best != c.shown && crew.Used()-shownAt >= showEvery {
			c.show()
			shownAt = crew.Used()
		}
		evaluations := int64(crew.Used() / evaluation)
		c.spend(min(c.left(), evaluations-counted))
		counted = evaluations
	}
	crew.Stop()
	c.share(agents)
	c.show()
}

// hire prepares an agent for every tactic, repeating the list to fill the lanes.
func (c *campaign) hire(tactics []plan.Tactic, lanes int) ([]*plan.Agent, *work.Crew) {
	agents := make([]*plan.Agent, max(len(tactics), lanes))
	tasks := make([]func(*work.Meter), len(agents))
	for i := range agents {
		agents[i] = plan.NewAgent(c.model, &c.proof().inUnits, c.best, c.options.Seed, c.agents)
		tasks[i] = func(meter *work.Meter) { agents[i].Run(tactics[i%len(tactics)], meter) }
		c.agents++
	}
	return agents, work.NewCrew(tasks)
}

// turn is measured by the clock unless the search is bounded by evaluations.
func (c *campaign) turn(length work.Units, lanes int) work.Turn {
	if c.options.Evaluations == 0 {
		return work.Turn{Time: time.Duration(length)}
	}
	left := work.Units(min(c.left(), int64(longestTurn))) * evaluation
	return work.Turn{Work: min(length, left/work.Units(lanes))}
}

// share gives every agent the best packing that any has found.
func (c *campaign) share(agents []*plan.Agent) {
	for _, a := range agents {
		if a.Best.Score.Compare(c.best.Score) < 0 {
			c.best = a.Best
		}
	}
	for _, a := range agents {
		a.Best = c.best
	}
}

// show offers the best packing to the tracker, if it has not had it.
func (c *campaign) show() {
	if c.best == c.shown {
		return
	}
	started := time.Now()
	result := c.model.Result(c.best)
	c.shown, c.showTime = c.best, time.Since(started)
	c.offer(result)
}
