package plan

import (
	"slices"

	"orthopack/solver/search/internal/model"
	"orthopack/solver/search/internal/room"
	"orthopack/solver/search/internal/work"
)

// A tiler divides a container that takes very many kinds into cells, and gives
// each to another filler with a sample of the kinds. That loses a little room at
// the cells' walls, and makes the work grow only in step with the items.
type tiler struct {
	*Agent
	inner   model.Filler
	perCell float64 // the kinds that a cell should take
}

var pOver = model.Tune("OVER", 1.5)

func (t *tiler) Fill(job *model.Job) *model.Load {
	cell, cells := t.cell(job)
	if cells == 1 {
		return t.inner.Fill(job)
	}
	if job.Improved == nil {
		return t.pass(job, &cell, job.Effort/work.Units(cells))
	}
	limit, best := t.meter.Used()+job.Effort, t.pass(job, &cell, 0)
	for t.meter.Before(limit) {
		job.Improved(best)
		if next := t.pass(job, &cell, t.meter.Used()/work.Units(2*cells)); next.Volume > best.Volume {
			best = next
		}
	}
	return best
}

// cell chooses the size of the cells. Where items need support, each cell
// reaches from the floor to the top.
func (t *tiler) cell(job *model.Job) (size model.Point, cells int) {
	if size, cells = job.Size, 1; float64(len(job.Demands)) < 2*t.perCell {
		return size, cells
	}
	var longest model.Point
	for _, demand := range job.Demands {
		for _, shape := range t.p.ShapesOf(demand.Kind) {
			for d := range t.p.D {
				longest[d] = max(longest[d], shape.Size[d])
			}
		}
	}
	wanted := float64(len(job.Demands)) * min(1, t.p.Volume(&size)/t.volume(job.Demands)) / t.perCell
	parts := slices.Repeat([]int64{1}, t.p.D)
	for float64(cells) < wanted*0.7 {
		axis, most := -1, 1.5
		for d := range t.p.D {
			if items := float64(job.Size[d]/(parts[d]+1)) / float64(longest[d]); items > most && (t.p.Support == 0 || d < t.p.D-1) {
				axis, most = d, items
			}
		}
		if axis < 0 {
			break
		}
		cells = cells / int(parts[axis]) * int(parts[axis]+1)
		parts[axis]++
		size[axis] = (job.Size[axis] + parts[axis] - 1) / parts[axis]
	}
	return size, cells
}

func (t *tiler) volume(demands []model.Demand) (volume float64) {
	for _, demand := range demands {
		volume += float64(demand.Count) * t.p.Kinds[demand.Kind].Volume
	}
	return volume
}

// pass fills every cell once. The kinds wait in a queue, where those that a
// cell leaves stay in front.
func (t *tiler) pass(job *model.Job, cell *model.Point, effort work.Units) *model.Load {
	queue := slices.Clone(job.Demands)
	t.rng.Shuffle(len(queue), func(i, j int) { queue[i], queue[j] = queue[j], queue[i] })
	t.meter.Spend(20 * len(queue))
	placed := make([]int, len(t.p.Kinds))
	var items []model.Placed
	var at, origin model.Point
	part := model.Job{Container: job.Container, MaxWeight: job.MaxWeight, Effort: effort}
	for more := true; more && len(queue) > 0 && !t.meter.Stopped(); more = room.NextCell(&at, &origin, &job.Size, cell, t.p.D) {
		for d := range t.p.D {
			part.Size[d] = min(cell[d], job.Size[d]-at[d])
		}
		offered := 0
		for volume := pOver * t.p.Volume(cell); offered < len(queue) && volume > 0; offered++ {
			volume -= t.volume(queue[offered : offered+1])
		}
		part.Demands = queue[:offered]
		load := t.inner.Fill(&part)
		if part.MaxWeight != model.NoLimit {
			part.MaxWeight -= load.Weight
		}
		t.p.Tally(placed, load, 1)
		queue = withoutPlaced(queue, offered, placed)
		for _, item := range load.Items {
			for d := range t.p.D {
				item.At[d] += at[d]
			}
			items = append(items, item)
		}
	}
	return t.p.NewLoad(job.Container, items)
}

// withoutPlaced takes the placed copies off the first few demands of a queue,
// and sets their counts back to 0.
func withoutPlaced(queue []model.Demand, first int, placed []int) []model.Demand {
	front := first
	for i := first - 1; i >= 0; i-- {
		demand := queue[i]
		demand.Count -= placed[demand.Kind]
		if placed[demand.Kind] = 0; demand.Count > 0 {
			front--
			queue[front] = demand
		}
	}
	return queue[front:]
}
