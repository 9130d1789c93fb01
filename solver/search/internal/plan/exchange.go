package plan

import (
	"cmp"
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/pool"
	"orthopack/solver/search/internal/work"
)

// exchange aims at a cheaper set of containers than the best packing has, and
// lets items change places until all are in. While some items are left out, it
// keeps the containers and aims at leaving out less.
func exchange(a *Agent) {
	searcher := pool.New(a.p, a.meter, a.rng)
	effort, growth := float64(5*work.Millisecond), 2.0
	if len(a.p.Containers) > 1 {
		effort, growth = effort/10, 1.02 // there are many aims to try
	}
	for !a.meter.Stopped() {
		start, limit := a.Best, a.meter.Used()+work.Units(effort)
		task := pool.Task{
			Loads: a.aim(start), Waiting: a.p.Counts(), Record: start.Score.LeftOut * (1 - 1e-12),
			Improved: func(loads []*model.Load) { a.offer(loads) },
			GoOn: func() bool {
				return a.meter.Before(limit) && (a.Best.Score.LeftOut > 0 || a.Best.Score.CompareGoals(start.Score) == 0)
			},
		}
		if task.Loads == nil {
			return
		}
		for _, l := range task.Loads {
			a.p.Tally(task.Waiting, l, -1)
		}
		if searcher.Search(&task); !a.meter.Before(limit) {
			effort *= growth
		}
	}
}

// aim returns the loads to start from, or nil if no cheaper set of containers
// comes to mind that has room for all the items.
func (a *Agent) aim(best *model.Packing) []*model.Load {
	if best.Score.LeftOut > 0 {
		return best.Loads
	}
	loads := a.emptiestFirst(best.Loads)
	for try := range 200 {
		trial := slices.Clone(loads)
		a.meter.Spend(100 + 10*len(loads))
		// Mostly the emptiest containers go, and others of random types come.
		for range 1 + a.rng.IntN(min(len(a.p.Containers), 3, 1+try)) {
			if n := len(trial); n > 0 {
				i := a.rng.IntN(1 + a.rng.IntN(min(n, 3*len(a.p.Containers)+try)))
				trial = slices.Delete(trial, i, i+1)
			}
		}
		spare := a.p.Spare(trial)
		for range a.rng.IntN(min(len(a.p.Containers), 4)) {
			if t := a.rng.IntN(len(spare)); spare[t] > 0 {
				spare[t]--
				trial = append(trial, &model.Load{Container: t})
			}
		}
		if len(trial) >= max(1, a.bounds.Containers) && a.cheaper(trial, loads) && a.roomy(trial, loads) {
			return trial
		}
	}
	return nil
}

func (a *Agent) emptiestFirst(loads []*model.Load) []*model.Load {
	a.meter.Spend(200 * len(loads))
	return slices.SortedStableFunc(slices.Values(loads), func(x, y *model.Load) int { return cmp.Compare(a.p.Fill(x), a.p.Fill(y)) })
}

// cheaper says whether the containers of some loads rank above those of others.
func (a *Agent) cheaper(loads, others []*model.Load) bool {
	price := func(loads []*model.Load) (s model.Score) {
		for _, l := range loads {
			c := &a.p.Containers[l.Container]
			if s.Cost += c.Cost; c.Open < 0 {
				s.Volume += c.Volume
			}
		}
		return s
	}
	return price(loads).Compare(price(others)) < 0
}

// roomy says whether the containers of some loads could take the volume and the
// weight of the items of others.
func (a *Agent) roomy(loads, others []*model.Load) bool {
	var volume, weight float64
	for _, l := range loads {
		c := &a.p.Containers[l.Container]
		volume, weight = volume+a.p.Volume(&c.Size)*(1+1e-9), weight+float64(c.MaxWeight)*(1+1e-9)
	}
	for _, l := range others {
		volume, weight = volume-l.Volume, weight-float64(l.Weight)
	}
	return volume >= 0 && weight >= 0
}
