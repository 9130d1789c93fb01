package format

import (
	"slices"
	"strconv"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/jsonscan"
	"orthopack/solver/format/internal/quantity"
)

// unstated marks a measure that the file leaves out, until it is worked out.
const unstated = -1 << 30

// A resultReader reads a result as it is claimed, and measures only what the
// file leaves out, so that the checker sees what the file's maker wrote.
type resultReader struct {
	*jsonReader
	source      string
	result      solver.Result
	hasUsed     bool
	hasUnplaced bool
}

func (j *jsonReader) readResult(source string) error {
	r := &resultReader{jsonReader: j, source: source}
	r.result = solver.Result{Density: unstated, Fill: unstated, LowerBound: unstated}
	if r.fields(r.field, "problem", "placements"); r.Err() != nil {
		return r.Err()
	}
	r.reading.file.Problem, r.reading.place = r.result.Problem, placeInJSON(source, "problem")
	if len(r.result.Problem.Containers) == 0 && len(r.reading.Containers) > 0 {
		return nil
	}
	if err := r.reading.validate(r.result.Problem); err != nil {
		return err
	}
	if err := r.checkShape(); err != nil {
		return err
	}
	r.complete()
	r.reading.file.Result = &r.result
	return nil
}

func (r *resultReader) field(key string) bool {
	result := &r.result
	switch key {
	case "version":
		r.version()
	case "problem":
		result.Problem = r.problem()
	case "model":
		result.Model = r.model()
	case "axisorder":
		result.AxisOrder = r.axes()
	case "containers":
		result.Containers, r.hasUsed = listOfJSON(r.jsonReader, tooManyContainers, r.used), true
	case "placements":
		result.Placements = listOfJSON(r.jsonReader, tooManyItems, r.placement)
	case "unplaced":
		result.Unplaced, r.hasUnplaced = listOfJSON(r.jsonReader, tooManyItems, r.unplaced), true
	case "density":
		result.Density = r.float()
	case "fill":
		result.Fill = r.float()
	case "lowerbound":
		result.LowerBound = r.whole()
	case "optimal":
		result.Optimal = r.Bool()
	case "seconds":
		result.Seconds = r.float()
	case "checks":
		result.Checks = int64(r.whole())
	default:
		return false
	}
	return true
}

func (r *resultReader) model() solver.Model {
	model := solver.Model(r.name())
	if model != "" && !slices.Contains(solver.Models(), model) {
		r.warn("model", text.M("format.unknown-model", quantity.Quote(string(model))))
		return ""
	}
	return model
}

func (r *resultReader) used() solver.Used {
	used := solver.Used{Density: unstated, Fill: unstated}
	r.fields(func(key string) bool {
		switch key {
		case "type":
			used.Type = r.whole()
		case "density":
			used.Density = r.float()
		case "fill":
			used.Fill = r.float()
		case "free":
			for range r.Array() {
				r.countListed()
				used.Free = append(used.Free, r.box())
			}
		default:
			return false
		}
		return true
	}, "type")
	return used
}

func (r *resultReader) box() (b solver.Box) {
	r.fields(func(key string) bool { return r.boxField(key, &b.Position, &b.Size) }, "position", "size")
	return b
}

func (r *resultReader) boxField(key string, position, size *solver.Vector) bool {
	switch key {
	case "position":
		*position = r.vector()
	case "size":
		*size = r.vector()
	default:
		return false
	}
	return true
}

func (r *resultReader) placement() (at solver.Placement) {
	r.fields(func(key string) bool {
		switch key {
		case "item":
			at.Item = r.whole()
		case "container":
			at.Container = r.whole()
		default:
			return r.boxField(key, &at.Position, &at.Size)
		}
		return true
	}, "item", "position", "size")
	return at
}

func (r *resultReader) unplaced() solver.Unplaced {
	left := solver.Unplaced{Count: 1, Reason: solver.NoRoom}
	r.fields(func(key string) bool {
		switch key {
		case "item":
			left.Item = r.whole()
		case "count":
			left.Count = r.whole()
		case "reason":
			left.Reason = r.reason()
		default:
			return false
		}
		return true
	}, "item")
	return left
}

func (r *resultReader) reason() solver.Reason {
	reason := solver.Reason(r.name())
	if !slices.Contains([]solver.Reason{solver.TooLarge, solver.TooHeavy, solver.NoSupport, solver.NoRoom}, reason) {
		r.warn("reason", text.M("format.unknown-reason", quantity.Quote(string(reason))))
		return solver.NoRoom
	}
	return reason
}

// checkShape refuses what is no packing at all: an index that points nowhere,
// or a box of other dimensions. Faults of geometry are left to the checker.
func (r *resultReader) checkShape() error {
	result, p := &r.result, r.result.Problem
	if !r.hasUsed {
		r.inferContainers()
	}
	if order := result.AxisOrder; order != nil && !(&solver.Item{Size: p.Containers[0].Size}).Allows(order) {
		return r.seek(text.M("format.bad-axis-order", text.Int(p.Dimensions())), "axisOrder")
	}
	s := shapeCheck{reader: r}
	for i, used := range result.Containers {
		s.index("containers", i, "type", used.Type, len(p.Containers))
		for _, free := range used.Free {
			s.sides("containers", i, "free", free.Position, false)
			s.sides("containers", i, "free", free.Size, true)
		}
	}
	for i, at := range result.Placements {
		s.index("placements", i, "item", at.Item, len(p.Items))
		s.index("placements", i, "container", at.Container, len(result.Containers))
		s.sides("placements", i, "position", at.Position, false)
		s.sides("placements", i, "size", at.Size, false)
	}
	for i, left := range result.Unplaced {
		s.index("unplaced", i, "item", left.Item, len(p.Items))
		if left.Count > solver.MaxItems {
			s.fail("unplaced", i, "count", tooManyItems())
		}
	}
	return s.err
}

// inferContainers lists the used containers where they can only be of one type.
func (r *resultReader) inferContainers() {
	if len(r.result.Problem.Containers) > 1 {
		return
	}
	last := -1
	for _, at := range r.result.Placements {
		last = max(last, min(at.Container, len(r.result.Placements)-1))
	}
	r.result.Containers = slices.Repeat([]solver.Used{{Density: unstated, Fill: unstated}}, last+1)
}

func (r *resultReader) seek(cause text.Message, path ...string) error {
	return jsonscan.New(r.source).Seek(path, cause)
}

// A shapeCheck keeps the first fault of a result's lists.
type shapeCheck struct {
	reader *resultReader
	err    error
}

func (s *shapeCheck) fail(list string, i int, key string, cause text.Message) {
	if s.err == nil {
		s.err = s.reader.seek(cause, list, strconv.Itoa(i), key)
	}
}

func (s *shapeCheck) index(list string, i int, key string, index, length int) {
	if index < 0 || index >= length {
		s.fail(list, i, key, noSuchIndex(index, length))
	}
}

func noSuchIndex(index, length int) text.Message {
	return text.M("format.no-such-index", text.Int(index), text.Int(length))
}

func (s *shapeCheck) sides(list string, i int, key string, v solver.Vector, mayBeOpen bool) {
	if want := s.reader.result.Problem.Dimensions(); len(v) != want {
		s.fail(list, i, key, text.M("format.wrong-length", text.Int(len(v)), text.Int(want)))
	}
	if !mayBeOpen && slices.Contains(v, solver.Open) {
		s.fail(list, i, key, text.M("format.null-here"))
	}
}

// complete works out the measures that the file does not state.
func (r *resultReader) complete() {
	result := &r.result
	types := make([]int, len(result.Containers))
	for c, used := range result.Containers {
		types[c] = used.Type
	}
	measured := solver.NewResult(result.Problem, types, result.Placements)
	fillIn(&result.Density, measured.Density)
	fillIn(&result.Fill, measured.Fill)
	fillIn(&result.LowerBound, measured.LowerBound)
	for c := range result.Containers {
		fillIn(&result.Containers[c].Density, measured.Containers[c].Density)
		fillIn(&result.Containers[c].Fill, measured.Containers[c].Fill)
	}
	if !r.hasUnplaced {
		result.Unplaced = measured.Unplaced
	}
}

func fillIn[N int | float64](stated *N, measured N) {
	if *stated == unstated {
		*stated = measured
	}
}
