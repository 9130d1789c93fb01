package format

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/vocabulary"
)

// The tables of PackingSolver. Each is NAME.csv or PREFIX_NAME.csv.
const (
	itemsTable      = "items"
	binsTable       = "bins"
	parametersTable = "parameters"
	solutionTable   = "solution"
	defectsTable    = "defects"
)

// rotationFlags are in the order of boxTurns.
var rotationFlags = []string{"ROTATION_XYZ", "ROTATION_YXZ", "ROTATION_ZYX", "ROTATION_YZX", "ROTATION_XZY", "ROTATION_ZXY"}

// ownColumns are those that no other spreadsheet is likely to have.
var ownColumns = append([]string{"ROTATIONS", "PROFIT", "COPIES_MIN", "GROUP_ID", "STACK_ID", "STACKABILITY_ID", "MAXIMUM_WEIGHT"}, rotationFlags...)

// sharedColumns are those that other spreadsheets may have as well.
var sharedColumns = []string{"ID", "X", "Y", "Z", "WIDTH", "HEIGHT", "COPIES", "ORIENTED", "WEIGHT", "COST"}

// tableName splits the name of a file into the prefix of its set and its table.
func tableName(path string) (prefix, name string) {
	for _, name := range []string{itemsTable, binsTable, parametersTable, solutionTable} {
		if cut := len(path) - len(name+".csv"); cut >= 0 && strings.EqualFold(path[cut:], name+".csv") {
			return path[:cut], name
		}
	}
	folder, _ := filepath.Split(path)
	return folder, ""
}

// isPackingSolver tells its tables from other spreadsheets, whose boxes would
// turn freely, by a column of its own, or by the names of files and columns.
func (r *reading) isPackingSolver(source string) bool {
	t := openTable(r, "", source)
	prefix, name := tableName(r.name)
	if t.isSolution() || name == parametersTable && t.has("NAME") && t.has("VALUE") {
		return true
	}
	if len(t.sideColumns()) == 0 || t.has("Y") && t.has("WIDTH") {
		return false
	}
	own, capitals := false, true
	for _, header := range t.headers {
		upper := strings.ToUpper(header)
		own, capitals = own || slices.Contains(ownColumns, header) && header != "ROTATIONS", capitals && upper == header
		if role := vocabulary.ReadHeading(header).Role; role != "" && role != string(RoleIgnored) &&
			!slices.Contains(ownColumns, upper) && !slices.Contains(sharedColumns, upper) {
			return false
		}
	}
	paired := name == itemsTable && r.exists(prefix+binsTable+".csv") || name == binsTable && r.exists(prefix+itemsTable+".csv")
	return own || paired || capitals && (name == itemsTable || name == binsTable)
}

func (r *reading) exists(path string) bool {
	if !r.onDisk {
		return false
	}
	_, err := os.Stat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

// readPackingSolver reads the problem that the given table belongs to, and the
// packing if it is a solution.
func (r *reading) readPackingSolver(source string) error {
	opened := openTable(r, "", source)
	prefix, name := tableName(r.name)
	if opened.isSolution() {
		name = solutionTable
	} else if name == "" || name == solutionTable {
		// Items under any other name belong to no set.
		name, r.onDisk = itemsTable, false
	}
	set := tableSet{reading: r, tables: map[string]*namedTable{name: opened}}
	if err := set.load(prefix); err != nil {
		return err
	}
	if name == solutionTable {
		return set.readSolution()
	}
	return set.readProblem()
}

// A tableSet is the tables of one instance.
type tableSet struct {
	*reading
	tables map[string]*namedTable
	// items and bins give the index in the problem of each row, or -1 where
	// it has no copies.
	items, bins []int
}

// load opens the tables beside the one that was opened.
func (s *tableSet) load(prefix string) error {
	for _, name := range []string{itemsTable, binsTable, parametersTable} {
		path := prefix + name + ".csv"
		if s.tables[name] != nil || !s.exists(path) {
			continue
		}
		source, err := loadFile(path)
		if err == nil {
			source, err = s.decode(source)
		}
		if err != nil {
			return inFile(filepath.Base(path), text.Err(err))
		}
		s.tables[name] = openTable(s.reading, filepath.Base(path), source)
		s.file.Beside = append(s.file.Beside, path)
	}
	if path := prefix + defectsTable + ".csv"; s.exists(path) {
		s.warn(inFile(filepath.Base(path), text.M("format.defects")))
	}
	return nil
}

func inFile(name string, cause text.Arg) text.Message {
	return text.M("format.in-file", text.Str(name), cause)
}

func (s *tableSet) readProblem() error {
	items, bins := s.tables[itemsTable], s.tables[binsTable]
	if items == nil {
		return text.M("format.no-items-table")
	}
	p := &solver.Problem{}
	var itemLines, binLines []int
	p.Items, s.items, itemLines = readTypes(items, tooManyItems, items.item)
	if items.err != nil {
		return items.err
	}
	if bins == nil && len(s.Containers) == 0 {
		return s.askContainer(items)
	}
	if bins != nil {
		if p.Containers, s.bins, binLines = readTypes(bins, tooManyContainers, bins.bin); bins.err != nil {
			return bins.err
		}
	}
	s.file.Problem = p
	s.place = func(fault *solver.FieldError) error {
		switch fault.Part {
		case solver.PartContainer:
			return bins.at(binLines[fault.Index], fault.Cause)
		case solver.PartItem:
			return items.at(itemLines[fault.Index], fault.Cause)
		default:
			return fault
		}
	}
	return s.readParameters()
}

func (s *tableSet) askContainer(items *namedTable) error {
	preview := &sheet{reading: s.reading, first: &layout{row: items.headerRow}}
	preview.head, _ = firstRows(items.rows) // they were read without an error
	q := preview.ask(NeedContainer, text.M("format.no-bins-table"))
	q.HeaderRow, q.Columns, q.Dimensions = 0, nil, len(items.sideColumns())
	return q
}

// readTypes reads the rows of items or of bins. It returns the types that have
// copies, the index among them of each row, and the line of each type.
func readTypes[T any](t *namedTable, tooMany func() text.Message, read func() (T, bool)) (types []T, indices, lines []int) {
	if len(t.sideColumns()) == 0 {
		t.fail("", text.M("format.no-side-columns"))
	}
	t.used["ID"] = true
	for range t.each {
		if len(indices) == solver.MaxItems {
			t.fail("", tooMany())
		}
		one, hasCopies := read()
		if indices = append(indices, -1); hasCopies {
			indices[len(indices)-1] = len(types)
			types, lines = append(types, one), append(lines, t.row.Number)
		}
	}
	t.warnOfUnused()
	return types, indices, lines
}

func (t *namedTable) item() (solver.Item, bool) {
	item := solver.Item{Size: t.vector(t.sideColumns()), Count: t.whole("COPIES", 1), Weight: t.decimal("WEIGHT", 0)}
	switch {
	case len(item.Size) < 3 && t.flag("ORIENTED"):
		item.Rotation = solver.RotateNone
	case len(item.Size) == 3 && slices.ContainsFunc(rotationFlags, t.has):
		setOrientations(&item, func(i int, _ solver.Axes) bool { return t.flag(rotationFlags[i]) })
	case len(item.Size) == 3:
		// Older files have the six flags as the bits of one number.
		bits := t.whole("ROTATIONS", 1)
		setOrientations(&item, func(i int, _ solver.Axes) bool { return bits>>i&1 == 1 })
	}
	return item, item.Count != 0
}

// bin reads a container. PackingSolver writes -1 for "no limit" and "not given".
func (t *namedTable) bin() (solver.Container, bool) {
	const absent = -solver.One
	bin := solver.Container{Size: t.vector(t.sideColumns())}
	copies := t.whole("COPIES", 1)
	if copies != -1 {
		bin.Count = copies
	}
	if limit := t.text("MAXIMUM_WEIGHT"); limit != "-1" && !vocabulary.IsEndless(limit) {
		bin.MaxWeight = t.decimal("MAXIMUM_WEIGHT", 0)
	}
	if cost := t.decimal("COST", absent); cost != absent {
		bin.Cost = &cost
	}
	return bin, copies != 0
}

// readParameters opens the axis that the objective names.
func (s *tableSet) readParameters() error {
	t := s.tables[parametersTable]
	if t == nil {
		return nil
	}
	for range t.each {
		name, value := t.text("NAME"), strings.ReplaceAll(strings.ToLower(t.text("VALUE")), "-", "")
		axis := slices.Index([]string{"opendimensionx", "opendimensiony", "opendimensionz"}, value)
		switch {
		case name == "objective" && axis >= 0:
			open := Options{Open: axis + 1}
			if err := open.override(s.file.Problem); err != nil {
				t.fail("VALUE", text.Err(err))
			}
		case name != "objective" || strings.HasPrefix(value, "open"):
			s.warn(t.at(t.row.Number, text.M("format.unused-parameter", quantity.Quote(name), quantity.Quote(t.text("VALUE")))))
		}
	}
	return t.err
}
