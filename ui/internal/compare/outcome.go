package compare

import (
	"cmp"
	"slices"
	"sort"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/narrate"
)

// An outcome is two runs of one string, and where and why they part.
type outcome struct {
	runs    [2]*solver.Run
	spots   [2][]spot // of each entry of the string
	differs []bool    // for each entry
	count   int       // of the entries that differ
	first   int       // the first of them, or -1
	behind  int       // the side that passes over the spot where the other puts that

	headline text.Arg
	why      []text.Arg // sentences
}

// A spot is where a run puts an entry. Its position is nil if that stays out.
type spot struct {
	slot      solver.Slot
	container int
	placement int
	position  solver.Vector
}

func spotsOf(run *solver.Run) []spot {
	r := run.Result()
	slots, used := make([]solver.Slot, len(r.Containers)), map[int]int{}
	for i, c := range r.Containers {
		slots[i] = solver.Slot{Type: c.Type, Copy: used[c.Type]}
		used[c.Type]++
	}
	spots := make([]spot, run.Len())
	for index := range spots {
		if k, placed := run.Placement(index); placed {
			p := r.Placements[k]
			spots[index] = spot{slots[p.Container], p.Container, k, p.Position}
		}
	}
	return spots
}

// compare orders spots as the decoder prefers them, with staying out last.
func (s spot) compare(other spot, order solver.Axes) int {
	if s.position == nil || other.position == nil {
		return len(other.position) - len(s.position)
	}
	c := cmp.Or(s.slot.Type-other.slot.Type, s.slot.Copy-other.slot.Copy)
	for _, axis := range order {
		c = cmp.Or(c, cmp.Compare(s.position[axis-1], other.position[axis-1]))
	}
	return c
}

// judge compares two runs. It works out steps of them, which may be slow.
func judge(runs [2]*solver.Run) *outcome {
	o := &outcome{runs: runs, spots: [2][]spot{spotsOf(runs[0]), spotsOf(runs[1])}}
	start := runs[0].At(solver.Moment{})
	o.differs = make([]bool, runs[0].Len())
	for index := range o.differs {
		if o.spots[0][index].compare(o.spots[1][index], start.AxisOrder) != 0 {
			o.differs[index] = true
			o.count++
		}
	}
	if o.first = slices.Index(o.differs, true); o.first < 0 {
		o.headline, o.why = text.M("compare.alike"), []text.Arg{o.whyAlike()}
		if len(o.differs) == 0 {
			o.headline, o.why = text.M("compare.nothing"), []text.Arg{text.M("compare.no-items")}
		}
		return o
	}
	if o.spots[0][o.first].compare(o.spots[1][o.first], start.AxisOrder) < 0 {
		o.behind = 1
	}
	o.explain(1-o.behind, o.behind)
	return o
}

// twin is the other side's placement of the entry that has the given placement
// on this side.
func (o *outcome) twin(side, placement int) (other int, placed bool) {
	index := slices.IndexFunc(o.spots[side], func(s spot) bool { return s.position != nil && s.placement == placement })
	s := o.spots[1-side][index]
	return s.placement, s.position != nil
}

func (o *outcome) model(side int) solver.Model { return o.runs[side].Result().Model }

func (o *outcome) name(side int) text.Message { return text.M("model." + string(o.model(side))) }

// whyAlike tells the law by which the two models always agree, if there is one.
func (o *outcome) whyAlike() text.Message {
	p := o.runs[0].Result().Problem
	among := func(models ...solver.Model) bool {
		return slices.Contains(models, o.model(0)) && slices.Contains(models, o.model(1))
	}
	switch {
	case o.model(0) == o.model(1):
		return text.M("compare.alike-same")
	case p.Dimensions() == 1:
		return text.M("compare.alike-line")
	case among(solver.Node, solver.VirtualAll):
		return text.M("compare.alike-all-objects")
	case among(solver.Node, solver.VirtualAll, solver.Virtual) && p.Dimensions() < 3:
		return text.M("compare.alike-flat")
	case among(solver.Block, solver.Spaces) && p.Support == 0:
		return text.M("compare.alike-first-position")
	}
	return text.M("compare.alike-chance")
}

// explain tells why the side that is behind passes over the spot that the other
// takes. Up to that item both have the same packing, so the room is there.
func (o *outcome) explain(ahead, behind int) {
	run, taken, instead := o.runs[behind], o.spots[ahead][o.first], o.spots[behind][o.first]
	m := miss{run: run, index: o.first, entry: run.Entries()[o.first], spot: taken}
	letter := text.Str(solver.ItemLetter(m.entry.Item))
	size := narrate.Size(m.entry.Axes.Turn(run.Result().Problem.Items[m.entry.Item].Size))
	o.headline = text.M("compare.first", text.Int(o.first+1), letter)
	ending := text.M("compare.leaves-out", letter)
	if instead.position != nil {
		ending = text.M("compare.goes-on", o.place(instead))
	}
	o.why = slices.Concat(
		[]text.Arg{text.M("compare.puts", o.name(ahead), letter, size, o.place(taken))},
		m.why(o.name(behind)), []text.Arg{ending})
}

// place names a spot, with its container where there are several.
func (o *outcome) place(s spot) text.Arg {
	if len(o.runs[0].Result().Containers) < 2 && len(o.runs[1].Result().Containers) < 2 {
		return narrate.Point(s.position)
	}
	return text.M("compare.in-container", narrate.Point(s.position), text.Int(s.container+1))
}

// A miss is an entry of a run, and a spot with room for it that the run passes over.
type miss struct {
	run   *solver.Run
	index int
	entry solver.Entry
	spot  spot
}

// survey tries the entry at the spot in the state before the given entry. It
// returns a step that holds all checks, and the index of the spot's, or -1.
func (m miss) survey(before int) (step solver.Step, k int) {
	step = *m.run.Look(solver.Moment{Index: before}, m.spot.slot)
	step.Entry, step.Size = m.entry, m.entry.Axes.Turn(step.Result.Problem.Items[m.entry.Item].Size)
	step.Candidates, step.Checks = m.run.Survey(before, m.entry, m.spot.slot)
	return step, slices.IndexFunc(step.Checks, func(c solver.Check) bool { return slices.Equal(c.Position, m.spot.position) })
}

func (m miss) why(name text.Message) []text.Arg {
	step, k := m.survey(m.index)
	switch {
	case k < 0:
		return []text.Arg{text.M("compare.not-offered."+narrate.Noun(step.Model), name)}
	case step.Model != solver.Virtual || step.Checks[k].Verdict != solver.TooSmall:
		return []text.Arg{text.M("compare.refuses", name), checkDetail{&step, k}}
	}
	axis, object := step.Checks[k].Axis, step.Candidates[k].Regions[0].Size
	return []text.Arg{
		text.M("compare.too-small", name, text.Int(k+1), narrate.Size(object), text.Str(step.Size[axis].String()),
			text.Str(object[axis].String()), text.Str(solver.AxisName(axis, len(object)))),
		m.loss(),
	}
}

// loss tells when the node's virtual object ceased to take the entry. A
// virtual object only ever shrinks, so the moment can be found by halving.
func (m miss) loss() text.Message {
	culprit := sort.Search(m.index, func(index int) bool {
		step, k := m.survey(index + 1)
		return k >= 0 && step.Checks[k].Verdict == solver.TooSmall
	})
	number, letter := text.Int(culprit+1), text.Str(solver.ItemLetter(m.run.Entries()[culprit].Item))
	if step, k := m.survey(culprit); k >= 0 {
		return text.M("compare.lost-by-cut", number, letter, narrate.Size(step.Candidates[k].Regions[0].Size))
	}
	return text.M("compare.lost-at-birth", number, letter)
}

// checkDetail is the narrator's sentence about a check.
type checkDetail struct {
	step *solver.Step
	k    int
}

func (c checkDetail) In(l text.Language) string { return narrate.Check(c.step, c.k, l).Detail }
