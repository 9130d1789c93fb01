package step

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
)

// An ordering sorts a placement string by a measure of its items, largest first.
type ordering struct {
	key     string // of its name in the catalogue
	measure func(size solver.Vector) float64
}

var orderings = []ordering{
	{"step.sort-volume", volume},
	{"step.sort-side", func(size solver.Vector) float64 { return slices.Max(size).Float() }},
	{"step.sort-smallest", func(size solver.Vector) float64 { return -volume(size) }},
	{"step.sort-listed", func(solver.Vector) float64 { return 0 }},
}

func volume(size solver.Vector) float64 {
	product := 1.0
	for _, side := range slices.Sorted(slices.Values(size)) {
		product *= side.Float()
	}
	return product
}

// sorted keeps the orientations, and the copies of a type together.
func (o ordering) sorted(p *solver.Problem, entries []solver.Entry) []solver.Entry {
	measures := make([]float64, len(p.Items))
	for i := range p.Items {
		measures[i] = o.measure(p.Items[i].Size)
	}
	return slices.SortedStableFunc(slices.Values(entries), func(a, b solver.Entry) int {
		return cmp.Or(cmp.Compare(measures[b.Item], measures[a.Item]), cmp.Compare(a.Item, b.Item))
	})
}

// moved takes one entry out of a string and puts it in at another place.
func moved(entries []solver.Entry, from, to int) []solver.Entry {
	return slices.Insert(slices.Delete(slices.Clone(entries), from, from+1), to, entries[from])
}

// turned is the allowed orientation after the given one, and whether the item has another.
func turned(item *solver.Item, now solver.Axes) (solver.Axes, bool) {
	var first solver.Axes
	size, passed := now.Turn(item.Size), false
	for axes := range item.Orientations() {
		switch {
		case passed:
			return axes, true
		case slices.Equal(axes.Turn(item.Size), size):
			passed = true
		case first == nil:
			first = axes
		}
	}
	return first, first != nil
}

// entries is the string on show, or nil while that of the open problem is not decoded.
func (v *View) entries() []solver.Entry {
	if run := v.desk.Player.Run(); run != nil && v.step != nil && !v.desk.Decoding().Running() {
		return run.Entries()
	}
	return nil
}

func (v *View) setString(entries []solver.Entry) {
	problem := *v.desk.Problem()
	problem.Sequence = entries
	v.desk.Edit(&problem, "")
}

func (v *View) shuffle() {
	if problem := v.desk.Problem(); len(problem.Items) > 0 {
		v.setString(problem.RandomString(rand.New(rand.NewPCG(rand.Uint64(), rand.Uint64()))))
	}
}

func (v *View) sort(o ordering) {
	entries := v.entries()
	if entries == nil {
		entries = v.desk.Problem().PlacementString()
	}
	v.setString(o.sorted(v.desk.Problem(), entries))
}

// entryInHand is the entry that keys act on: the selected copy, or else the current one.
func (v *View) entryInHand() int {
	if v.step == nil {
		return -1
	}
	if entry := v.focus.entryOf(v.focus.selected); entry >= 0 {
		return entry
	}
	return v.desk.Player.Step().Index
}

// move puts an entry at another place. The timeline follows it, unless it
// shows the finished packing.
func (v *View) move(from, to int) {
	entries := v.entries()
	if from == to || min(from, to) < 0 || max(from, to) >= len(entries) {
		return
	}
	finished := v.step.Phase == solver.Done
	v.setString(moved(entries, from, to))
	if !finished {
		v.desk.Player.SeekItem(to)
	}
}

func (v *View) turn(entry int) {
	entries := slices.Clone(v.entries())
	if entry < 0 || entry >= len(entries) {
		return
	}
	e := &entries[entry]
	axes, ok := turned(&v.desk.Problem().Items[e.Item], e.Axes)
	if !ok {
		v.desk.Notify(desk.Notice{Message: text.M("step.no-turn", text.Str(solver.ItemLetter(e.Item)))})
		return
	}
	e.Axes = axes
	v.setString(entries)
}
