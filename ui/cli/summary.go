package cli

import (
	"slices"
	"strconv"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/source"
)

// shortTable is the most containers that the summary lists unless asked for all.
const shortTable = 20

// title names the problem that was read from a source, and counts what it holds.
func (s *session) title(name string, file *format.File) string {
	title := source.Title(name, s.Language)
	if len(file.Instances) > 1 {
		title = s.T("cli.title.instance", text.Str(title), text.Int(file.Instance))
	}
	p := file.Problem
	return printable(s.T("cli.title", text.Str(title), text.M("count.items", text.Int(p.Copies())), text.Int(p.Dimensions())))
}

// summarise prints a packing for people. The facts say how it was made.
func (s *session) summarise(r *solver.Result, title string, facts table, inFull bool) {
	s.println(title)
	s.paragraph("", append(s.measures(r), facts...))
	containers := s.containerTable(r)
	if hidden := len(r.Containers) - shortTable; hidden > 1 && !inFull {
		s.paragraph("", containers[:1+shortTable])
		s.println(s.T("cli.table.more", text.Int(hidden)))
	} else {
		s.paragraph("", containers)
	}
	if inFull {
		s.paragraph(s.T("cli.table.placements"), s.placementTable(r))
	}
	s.paragraph(s.T("cli.table.free"), s.freeTable(r))
	s.paragraph(s.T("cli.table.left-out"), s.leftOutTable(r))
}

// paragraph prints a table after an empty line, unless it is only a header.
func (s *session) paragraph(title string, t table) {
	if len(t) < 2 {
		return
	}
	s.println("")
	if title != "" {
		s.println(title)
	}
	s.print(t)
}

func (s *session) measures(r *solver.Result) (t table) {
	t.add(s.T("cli.fact.placed"), s.T("cli.fact.of", text.Int(len(r.Placements)), text.Int(r.Problem.Copies())))
	containers := strconv.Itoa(len(r.Containers))
	if r.LowerBound > len(r.Containers) {
		containers = s.T("cli.fact.too-few", text.Str(containers), text.Int(r.LowerBound))
	} else if r.LowerBound > 0 {
		containers = s.T("cli.fact.bounded", text.Str(containers), text.Int(r.LowerBound))
	}
	t.add(s.T("cli.fact.containers"), containers)
	if narrate.Priced(r.Problem) {
		t.add(s.T("cli.fact.cost"), narrate.Cost(r))
	}
	t.add(s.T("cli.fact.density"), string(narrate.Density(r.Density)))
	t.add(s.T("cli.fact.fill"), string(narrate.Percent(r.Fill)))
	return t
}

func (s *session) seconds(seconds float64) string {
	if seconds < 1 {
		return s.T("cli.fact.milliseconds", text.Str(strconv.FormatFloat(seconds*1000, 'f', 2, 64)))
	}
	return s.T("cli.fact.seconds", text.Str(strconv.FormatFloat(seconds, 'f', 2, 64)))
}

// A load is what one container holds.
type load struct {
	items  int
	weight float64
	length solver.Decimal // along its open axis, if it has one
}

func loads(r *solver.Result) []load {
	all := make([]load, len(r.Containers))
	for _, p := range r.Placements {
		l := &all[p.Container]
		l.items++
		l.weight += float64(r.Problem.Items[p.Item].Weight)
		if d := slices.Index(r.Problem.Containers[r.Containers[p.Container].Type].Size, solver.Open); d >= 0 {
			l.length = max(l.length, p.Position[d]+p.Size[d])
		}
	}
	return all
}

func (s *session) containerTable(r *solver.Result) (t table) {
	t.add(s.T("cli.column.container"), s.T("cli.column.name"), s.T("cli.column.size"), s.T("cli.column.length"),
		s.T("cli.column.items"), s.T("cli.column.weight"), s.T("cli.fact.density"), s.T("cli.fact.fill"))
	for i, l := range loads(r) {
		used := r.Containers[i]
		c := r.Problem.Containers[used.Type]
		var length, weight string
		if l.length > 0 {
			length = l.length.String()
		}
		if l.weight > 0 {
			weight = strconv.FormatFloat(l.weight/float64(solver.One), 'f', -1, 64)
		}
		if weight != "" && c.MaxWeight > 0 {
			weight = s.T("cli.fact.of", text.Str(weight), text.Str(c.MaxWeight.String()))
		}
		t.add(strconv.Itoa(i+1), c.Name, string(narrate.Size(c.Size)), length,
			strconv.Itoa(l.items), weight, string(narrate.Density(used.Density)), string(narrate.Percent(used.Fill)))
	}
	return t
}

func (s *session) placementTable(r *solver.Result) (t table) {
	t.add(s.T("cli.column.step"), s.T("cli.column.item"), s.T("cli.column.name"),
		s.T("cli.column.container"), s.T("cli.column.position"), s.T("cli.column.size"))
	for i, p := range r.Placements {
		t.add(strconv.Itoa(i+1), solver.ItemLetter(p.Item), r.Problem.Items[p.Item].Name,
			strconv.Itoa(p.Container+1), p.Position.Join(", "), string(narrate.Size(p.Size)))
	}
	return t
}

func (s *session) freeTable(r *solver.Result) (t table) {
	t.add(s.T("cli.column.container"), s.T("cli.column.position"), s.T("cli.column.size"))
	for i, used := range r.Containers {
		for _, box := range used.Free {
			t.add(strconv.Itoa(i+1), box.Position.Join(", "), string(narrate.Size(box.Size)))
		}
	}
	return t
}

func (s *session) leftOutTable(r *solver.Result) (t table) {
	t.add(s.T("cli.column.item"), s.T("cli.column.name"), s.T("cli.column.size"), s.T("cli.column.count"), s.T("cli.column.reason"))
	for _, out := range r.Unplaced {
		item := r.Problem.Items[out.Item]
		t.add(solver.ItemLetter(out.Item), item.Name, string(narrate.Size(item.Size)), strconv.Itoa(out.Count), narrate.Reason(out.Reason, s.Language))
	}
	return t
}
