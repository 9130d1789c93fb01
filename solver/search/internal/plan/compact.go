package plan

import (
	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/work"
)

// maxCompacted is the most kinds in a container that are packed again for density.
const maxCompacted = 1000

// compact is the tactic for density: it packs the items of the emptier
// containers into a smaller box than they take.
func compact(a *Agent) {
	for pass := 0; !a.meter.Stopped() && len(a.Best.Loads) > 0; pass++ {
		best := a.Best
		i := a.rng.IntN(len(best.Loads))
		for range 3 {
			if rival := a.rng.IntN(len(best.Loads)); a.slack(best.Loads[rival]) > a.slack(best.Loads[i]) {
				i = rival
			}
		}
		load := best.Loads[i]
		effort := min(a.meter.Used()/8, work.Units(len(load.Items))*20*work.Microsecond)
		job := a.p.NewJob(load.Container, a.demands(a.contents(load)), effort)
		if len(job.Demands) > maxCompacted {
			return
		}
		job.Size = a.smallerBox(load)
		a.meter.Spend(1000)
		if denser := a.filler(pass).Fill(job); len(denser.Items) == len(load.Items) {
			a.replace(best, i, denser)
		}
	}
}

// slack is the empty volume in the box around a load.
func (a *Agent) slack(l *model.Load) float64 { return a.p.Volume(&l.Extent) - l.Volume }

// smallerBox gives the box around a load less a random part of its slack. One
// side is shortened, and another may grow to the wall in exchange.
func (a *Agent) smallerBox(l *model.Load) model.Point {
	size, c := l.Extent, &a.p.Containers[l.Container]
	volume := a.p.Volume(&size) - a.slack(l)*a.rng.Float64()*a.rng.Float64()
	short, long := a.rng.IntN(a.p.D), a.rng.IntN(2*a.p.D)
	if long < a.p.D && long != short && long != c.Open {
		size[long] += a.rng.Int64N(c.Size[long] - size[long] + 1)
	}
	size[short] = max(1, min(size[short]-1, int64(float64(size[short])*volume/a.p.Volume(&size))))
	return size
}
