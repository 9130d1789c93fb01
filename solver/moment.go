package solver

// Next gives the moment after m, check by check. After the end comes the end.
func (r *Run) Next(m Moment) Moment {
	r.mu.Lock()
	defer r.mu.Unlock()
	switch m = r.clamp(m); m.Phase {
	case Take:
		return r.clamp(Moment{Index: m.Index, Phase: Try})
	case Try:
		visits := r.visitsOf(m.Index)
		switch {
		case m.Check+1 < len(r.tried(m.Index, visits[m.Visit])):
			return Moment{m.Index, Try, m.Visit, m.Check + 1}
		case m.Visit+1 < len(visits):
			return Moment{m.Index, Try, m.Visit + 1, 0}
		}
		return r.outcome(m.Index, Attach)
	case Attach, Update:
		return Moment{Index: m.Index, Phase: m.Phase + 1}
	default:
		return r.clamp(Moment{Index: m.Index + 1})
	}
}

// Previous gives the moment before m. Before the start comes the start.
func (r *Run) Previous(m Moment) Moment {
	r.mu.Lock()
	defer r.mu.Unlock()
	switch m = r.clamp(m); {
	case m.Phase == Take || m.Phase == Done:
		if m.Index == 0 {
			return m
		}
		return r.outcome(m.Index-1, Sort)
	case m.Phase == Update || m.Phase == Sort:
		return Moment{Index: m.Index, Phase: m.Phase - 1}
	case m.Phase != Try:
		return r.lastTry(m.Index, len(r.visitsOf(m.Index))-1)
	case m.Check > 0:
		return Moment{m.Index, Try, m.Visit, m.Check - 1}
	default:
		return r.lastTry(m.Index, m.Visit-1)
	}
}

// Decision gives the moment that settles an entry: the check at which it fits,
// Attach if the run is replayed, or Skip if it stays out.
func (r *Run) Decision(index int) Moment {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !r.isPlaced(index) || r.replayed {
		return r.clamp(Moment{Index: index, Phase: Attach})
	}
	return r.lastTry(index, len(r.visitsOf(index))-1)
}

// lastTry is the last check of a visit, or Take before the first visit.
func (r *Run) lastTry(index, visit int) Moment {
	if visit < 0 {
		return Moment{Index: index}
	}
	return Moment{index, Try, visit, len(r.tried(index, r.visitsOf(index)[visit])) - 1}
}

// outcome is the given phase of an entry that is placed, and Skip of another.
func (r *Run) outcome(index int, phase Phase) Moment {
	if !r.isPlaced(index) {
		phase = Skip
	}
	return Moment{Index: index, Phase: phase}
}

// clamp gives the moment of the run that is nearest to m.
func (r *Run) clamp(m Moment) Moment {
	switch {
	case m.Index >= r.Len() || r.Len() == 0:
		return Moment{Index: r.Len(), Phase: Done}
	case m.Index < 0:
		return Moment{}
	case m.Phase <= Take:
		return Moment{Index: m.Index}
	case m.Phase > Try:
		return r.outcome(m.Index, min(m.Phase, Sort))
	}
	visits := r.visitsOf(m.Index)
	switch {
	case len(visits) == 0:
		return r.outcome(m.Index, Attach)
	case m.Visit < 0:
		return Moment{Index: m.Index, Phase: Try}
	case m.Visit >= len(visits):
		return r.lastTry(m.Index, len(visits)-1)
	}
	m.Check = min(max(m.Check, 0), r.lastTry(m.Index, m.Visit).Check)
	return m
}
