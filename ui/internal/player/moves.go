package player

import "orthopack/solver"

// By item, the timeline stops at the start, at the decision about each item,
// and at the end. A decision shows the most: the nodes that failed, the one
// chosen, its virtual object and the item in its place.

func toMoment(m solver.Moment) move {
	return func(*solver.Run, solver.Moment) solver.Moment { return m }
}

func toEnd(run *solver.Run, _ solver.Moment) solver.Moment {
	return solver.Moment{Index: run.Len(), Phase: solver.Done}
}

func toDecision(index int) move {
	return func(run *solver.Run, at solver.Moment) solver.Moment {
		switch {
		case index < 0:
			return solver.Moment{}
		case index >= run.Len():
			return toEnd(run, at)
		}
		return run.Decision(index)
	}
}

func nextItem(run *solver.Run, at solver.Moment) solver.Moment {
	if decision := toDecision(at.Index)(run, at); before(at, decision) {
		return decision
	}
	return toDecision(at.Index+1)(run, at)
}

func previousItem(run *solver.Run, at solver.Moment) solver.Moment {
	if decision := toDecision(at.Index)(run, at); before(decision, at) {
		return decision
	}
	return toDecision(at.Index-1)(run, at)
}

// before orders two moments of one item.
func before(a, b solver.Moment) bool {
	if a.Phase != b.Phase {
		return a.Phase < b.Phase
	}
	return a.Visit < b.Visit || a.Visit == b.Visit && a.Check < b.Check
}

// sameAs finds in another run what answers to a step. Checks differ from run
// to run, so any of them becomes the decision.
func sameAs(step *solver.Step) move {
	was := step.Moment
	return func(run *solver.Run, at solver.Moment) solver.Moment {
		switch {
		case was.Phase == solver.Done || was.Index >= run.Len():
			return toEnd(run, at)
		case was.Phase == solver.Take:
			return was
		}
		if _, placed := run.Placement(was.Index); placed && was.Phase >= solver.Attach && was.Phase <= solver.Sort {
			return was
		}
		return run.Decision(was.Index)
	}
}

// Within the stretch of one item on the timeline, the checks lie between these
// shares, and the three phases after them share the rest.
const (
	checksStart = 0.1
	checksEnd   = 0.7
	phaseShare  = 0.1
)

func toShare(share float64, byCheck bool) move {
	return func(run *solver.Run, at solver.Moment) solver.Moment {
		position := share * float64(run.Len())
		index := int(position)
		within := position - float64(index)
		switch {
		case share <= 0:
			return solver.Moment{}
		case !byCheck || index >= run.Len():
			return toDecision(index)(run, at)
		case within < checksStart:
			return solver.Moment{Index: index}
		}
		m := run.Decision(index)
		switch {
		case m.Phase == solver.Skip:
		case within >= checksEnd:
			m = solver.Moment{Index: index, Phase: min(solver.Attach+solver.Phase((within-checksEnd)/phaseShare), solver.Sort)}
		case m.Phase == solver.Try:
			m.Check = int((within - checksStart) / (checksEnd - checksStart) * float64(m.Check+1))
		}
		return m
	}
}

// positionOf is the inverse of toShare by check, in items.
func positionOf(run *solver.Run, step *solver.Step) float64 {
	within := 0.0
	switch step.Phase {
	case solver.Try:
		within = checksStart
		if last := run.Decision(step.Index); last.Phase == solver.Try && last.Visit == step.Visit {
			within += (checksEnd - checksStart) * (float64(step.Check) + 0.5) / float64(last.Check+1)
		}
	case solver.Attach, solver.Update, solver.Sort:
		within = checksEnd + phaseShare*(float64(step.Phase-solver.Attach)+0.5)
	case solver.Skip:
		within = checksEnd
	}
	return float64(step.Index) + within
}
