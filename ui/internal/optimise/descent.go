package optimise

import (
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/search"
)

// A descent is a member's string below those of its parents, with what each
// gave to it.
type descent struct {
	record *record
	index  int
	lines  []line // the parents, and last the member
}

// A line is a string in a descent.
type line struct {
	index   int // of its member, in that member's generation
	entries []solver.Entry
	unused  []bool // the entries that a parent did not pass on
	mutated []bool // the entries of the child that a mutation touched
}

func (d *descent) member() *search.Member { return &d.record.Members[d.index] }

func descentOf(r *record, index int) *descent {
	d := &descent{record: r, index: index}
	m := d.member()
	lineOf := func(g *search.Generation, index int) line {
		entries := g.Members[index].Entries()
		return line{index, entries, make([]bool, len(entries)), make([]bool, len(entries))}
	}
	if r.before != nil {
		for _, parent := range m.Parents {
			d.lines = append(d.lines, lineOf(r.before, parent))
		}
	}
	if len(d.lines) == 2 {
		markCrossover(d.lines[0], d.lines[1], m.Cut)
	}
	child := lineOf(r.Generation, index)
	child.markMutations(m.Mutations)
	d.lines = append(d.lines, child)
	return d
}

func markCrossover(first, second line, cut int) {
	taken := map[int]int{}
	for k, e := range first.entries {
		if first.unused[k] = k >= cut; k < cut {
			taken[e.Item]++
		}
	}
	for k, e := range second.entries {
		if taken[e.Item] > 0 {
			taken[e.Item]--
			second.unused[k] = true
		}
	}
}

// markMutations goes from the last mutation back, and follows where the entry
// that stood at each place has ended up.
func (l line) markMutations(mutations []search.Mutation) {
	end := make([]int, len(l.entries))
	for k := range end {
		end[k] = k
	}
	for _, m := range slices.Backward(mutations) {
		l.mutated[end[m.At]] = true
		switch m.Kind {
		case search.Swap:
			l.mutated[end[m.With]] = true
			end[m.At], end[m.With] = end[m.With], end[m.At]
		case search.TurnAll:
			for k, e := range l.entries {
				l.mutated[k] = l.mutated[k] || e.Item == l.entries[end[m.At]].Item
			}
		}
	}
}

// In tells the descent in words.
func (d *descent) In(l text.Language) string {
	m := d.member()
	number := func(index int) text.Int { return text.Int(index + 1) }
	switch {
	case m.Origin == search.Survivor:
		return l.T("optimise.descent.survivor", number(m.Parents[0]))
	case m.Origin != search.Child:
		return l.T("optimise.descent." + string(m.Origin))
	}
	birth := l.T("optimise.copied", number(m.Parents[0]))
	if len(m.Parents) == 2 {
		birth = l.T("optimise.crossed", text.Int(m.Cut), number(m.Parents[0]), number(m.Parents[1]))
	}
	if len(m.Mutations) == 0 {
		return birth + " " + l.T("optimise.not-mutated")
	}
	changes := make([]string, len(m.Mutations))
	for k, mutation := range m.Mutations {
		changes[k] = l.T("optimise.mutation."+string(mutation.Kind), number(mutation.At), number(mutation.With))
	}
	return birth + " " + l.T("optimise.mutated", text.Str(strings.Join(changes, "; ")))
}
