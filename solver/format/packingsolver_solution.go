package format

import (
	"cmp"
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
)

// A pattern is a bin of a solution with its items, which is used copies times.
type pattern struct {
	line, id, copies int
	size             solver.Vector
	items            []solver.Placement // Item is the ID in the file
	lines            []int              // of the items
}

// readSolution reads a packing, and its problem from the tables beside it or,
// without them, from the packing itself.
func (s *tableSet) readSolution() error {
	t := s.tables[solutionTable]
	patterns := t.patterns()
	if t.err != nil {
		return t.err
	}
	if s.tables[itemsTable] == nil || s.tables[binsTable] == nil {
		s.warn(text.M("format.solution-alone"))
		s.inferProblem(patterns)
	} else if err := s.readProblem(); err != nil {
		return err
	}
	// PackingSolver has a flag for unlimited bins that its files do not record,
	// so a stock is part of the packing's problem and no change to it.
	p, stock := s.file.Problem, Options{Stock: s.Stock}
	if err := cmp.Or(stock.override(p), s.validate(p)); err != nil {
		return err
	}
	types, placements, err := s.expand(patterns)
	if err == nil {
		s.file.Result = solver.NewResult(p, types, placements)
	}
	return err
}

// patterns reads the bins that hold items, in the order of their types.
func (t *namedTable) patterns() []*pattern {
	position, size := t.present("X", "Y", "Z"), t.present("LX", "LY", "LZ")
	if len(position) != len(size) {
		t.fail("", text.M("format.no-side-columns"))
	}
	var patterns []*pattern
	byNumber, placed := map[int]*pattern{}, 0
	for range t.each {
		switch kind := t.text("TYPE"); strings.ToUpper(kind) {
		case "BIN":
			bin := &pattern{line: t.row.Number, id: t.whole("ID", 0), copies: t.whole("COPIES", 1), size: t.vector(size)}
			byNumber[t.whole("BIN", len(patterns))] = bin
			if patterns = append(patterns, bin); len(patterns) > solver.MaxItems {
				t.fail("", tooManyContainers())
			}
			if bin.copies < 1 {
				t.fail("COPIES", text.M("format.negative-count", text.Int(bin.copies)))
			}
		case "ITEM":
			bin := byNumber[t.whole("BIN", len(patterns)-1)]
			if bin == nil {
				t.fail("BIN", text.M("format.no-such-bin"))
				break
			}
			if placed += min(bin.copies, solver.MaxItems+1); placed > solver.MaxItems {
				t.fail("", tooManyItems())
			}
			bin.items = append(bin.items, solver.Placement{Item: t.whole("ID", 0), Position: t.vector(position), Size: t.vector(size)})
			bin.lines = append(bin.lines, t.row.Number)
		default:
			if t.reading.firstOf("rows " + kind) {
				t.reading.warn(t.at(t.row.Number, text.M("format.unused-rows", quantity.Quote(kind))))
			}
		}
	}
	patterns = slices.DeleteFunc(patterns, func(bin *pattern) bool { return len(bin.items) == 0 })
	slices.SortStableFunc(patterns, func(a, b *pattern) int { return cmp.Compare(a.id, b.id) })
	return patterns
}

// inferProblem makes the problem of exactly the bins and items that are used,
// and numbers them anew.
func (s *tableSet) inferProblem(patterns []*pattern) {
	p := &solver.Problem{}
	bins, items := map[int]int{}, map[int]int{}
	var binLines, itemLines []int
	for _, bin := range patterns {
		if _, known := bins[bin.id]; !known {
			bins[bin.id], s.bins, binLines = len(s.bins), append(s.bins, len(s.bins)), append(binLines, bin.line)
			p.Containers = append(p.Containers, solver.Container{Size: bin.size})
		}
		bin.id = bins[bin.id]
		p.Containers[bin.id].Count += bin.copies
		for i := range bin.items {
			at := &bin.items[i]
			if _, known := items[at.Item]; !known {
				items[at.Item], s.items, itemLines = len(s.items), append(s.items, len(s.items)), append(itemLines, bin.lines[i])
				p.Items = append(p.Items, solver.Item{Size: slices.Clone(at.Size)})
			}
			at.Item = items[at.Item]
			p.Items[at.Item].Count += bin.copies
		}
	}
	s.file.Problem, s.place = p, placeInLines(binLines, itemLines)
}

// expand lays out each copy of each pattern.
func (s *tableSet) expand(patterns []*pattern) (types []int, placements []solver.Placement, err error) {
	t, dimensions := s.tables[solutionTable], s.file.Problem.Dimensions()
	for _, bin := range patterns {
		if len(bin.size) != dimensions {
			return nil, nil, t.at(bin.line, text.M("format.wrong-length", text.Int(len(bin.size)), text.Int(dimensions)))
		}
		if !hasRow(s.bins, bin.id) {
			return nil, nil, t.at(bin.line, noSuchIndex(bin.id, len(s.bins)))
		}
		for range bin.copies {
			for i, at := range bin.items {
				if !hasRow(s.items, at.Item) {
					return nil, nil, t.at(bin.lines[i], noSuchIndex(at.Item, len(s.items)))
				}
				at.Item, at.Container = s.items[at.Item], len(types)
				placements = append(placements, at)
			}
			types = append(types, s.bins[bin.id])
		}
	}
	return types, placements, nil
}

func hasRow(indices []int, id int) bool { return id >= 0 && id < len(indices) && indices[id] >= 0 }
