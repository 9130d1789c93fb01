package solver

import (
	"slices"

	"orthopack/assets/text"
)

// Part names a part of a problem.
type Part string

// The parts of a problem.
const (
	PartProblem   Part = "problem"
	PartContainer Part = "container"
	PartItem      Part = "item"
	PartSequence  Part = "sequence"
)

// A FieldError says which value of a problem is wrong, and why.
type FieldError struct {
	Part  Part
	Index int // into Containers, Items or Sequence; 0 for PartProblem
	// Field is the value's key in the JSON form: size, count, maxWeight, cost,
	// rotation, weight, item, axes, containers, items, gap or support.
	Field string
	Axis  int // of a wrong side, from 0; otherwise -1
	Cause text.Message
}

// Error gives place and cause in English.
func (e *FieldError) Error() string { return e.In(text.English) }

// In gives place and cause in the language, counting from 1.
func (e *FieldError) In(l text.Language) string {
	number := text.Int(e.Index + 1)
	var place text.Message
	switch e.Part {
	case PartContainer:
		place = text.M("solver.in-container", number)
	case PartItem:
		place = text.M("solver.in-item", number)
	case PartSequence:
		place = text.M("solver.in-sequence", number)
	default:
		return e.Cause.In(l)
	}
	if e.Axis >= 0 {
		place = text.M("solver.at-side", place, text.Int(e.Axis+1))
	}
	return l.T("solver.place-and-cause", place, e.Cause)
}

func wrong(field string, cause text.Message) *FieldError {
	return &FieldError{Part: PartProblem, Field: field, Axis: -1, Cause: cause}
}

func (e *FieldError) at(part Part, index int) *FieldError {
	e.Part, e.Index = part, index
	return e
}

// shown makes a Decimal an argument of a message.
func shown(d Decimal) text.Str { return text.Str(d.String()) }

// Validate returns a *FieldError for the first wrong value of the problem, or
// nil. A problem needs a container, but no items.
func (p *Problem) Validate() error {
	if len(p.Containers) == 0 {
		return wrong("containers", text.M("solver.no-container"))
	}
	for _, validate := range []func() *FieldError{
		p.validateContainers, p.validateItems, p.validateConditions, p.validateOpenLength,
	} {
		if err := validate(); err != nil {
			return err
		}
	}
	return p.validateString(p.Sequence, make([]int, len(p.Items)))
}

func (p *Problem) validateContainers() *FieldError {
	if n := p.Dimensions(); n < 1 || n > MaxDimensions {
		return wrong("size", text.M("solver.dimensions", text.Int(n), text.Int(MaxDimensions))).at(PartContainer, 0)
	}
	for i := range p.Containers {
		if err := p.Containers[i].validate(p.Dimensions()); err != nil {
			return err.at(PartContainer, i)
		}
	}
	return nil
}

func (c *Container) validate(dimensions int) *FieldError {
	if err := validateSize(c.Size, dimensions, true); err != nil {
		return err
	}
	if c.Count < 0 {
		return wrong("count", text.M("solver.negative-stock", text.Int(c.Count)))
	}
	if outOfRange(c.MaxWeight) {
		return wrong("maxWeight", text.M("solver.max-weight-range", shown(c.MaxWeight), shown(MaxSide)))
	}
	if c.Cost != nil && outOfRange(*c.Cost) {
		return wrong("cost", text.M("solver.cost-range", shown(*c.Cost), shown(MaxSide)))
	}
	return nil
}

func outOfRange(d Decimal) bool { return d < 0 || d > MaxSide }

func validateSize(size Vector, dimensions int, mayBeOpen bool) *FieldError {
	if len(size) != dimensions {
		return wrong("size", text.M("solver.other-dimensions", text.Int(len(size)), text.Int(dimensions)))
	}
	for axis, side := range size {
		var cause text.Message
		switch {
		case side == Open && !mayBeOpen:
			cause = text.M("solver.open-item")
		case side == Open && slices.Index(size, Open) < axis:
			cause = text.M("solver.two-open-sides")
		case side <= 0:
			cause = text.M("solver.side-not-positive", shown(side))
		case side > MaxSide && side != Open:
			cause = text.M("solver.side-too-long", shown(side), shown(MaxSide))
		default:
			continue
		}
		return &FieldError{Field: "size", Axis: axis, Cause: cause}
	}
	return nil
}

func (p *Problem) validateItems() *FieldError {
	copies := 0
	for i := range p.Items {
		it := &p.Items[i]
		if err := it.validate(p.Dimensions()); err != nil {
			return err.at(PartItem, i)
		}
		if it.Count > MaxItems-copies {
			return wrong("count", text.M("solver.too-many-items", text.Int(MaxItems))).at(PartItem, i)
		}
		copies += it.Count
	}
	return nil
}

func (it *Item) validate(dimensions int) *FieldError {
	if err := validateSize(it.Size, dimensions, false); err != nil {
		return err
	}
	switch {
	case it.Count < 1:
		return wrong("count", text.M("solver.count-not-positive", text.Int(it.Count)))
	case outOfRange(it.Weight):
		return wrong("weight", text.M("solver.weight-range", shown(it.Weight), shown(MaxSide)))
	case it.Rotation < RotateAny || it.Rotation > RotateListed:
		return wrong("rotation", text.M("solver.unknown-rotation"))
	case it.Rotation != RotateListed:
		return nil
	case len(it.Allowed) == 0:
		return wrong("rotation", text.M("solver.no-orientation"))
	}
	for _, a := range it.Allowed {
		if a == nil || !a.isPermutation(dimensions) {
			return wrong("rotation", notAPermutation(dimensions))
		}
	}
	return nil
}

func notAPermutation(dimensions int) text.Message {
	return text.M("solver.not-a-permutation", text.Int(dimensions))
}

func (p *Problem) validateConditions() *FieldError {
	if outOfRange(p.Gap) {
		return wrong("gap", text.M("solver.gap-range", shown(p.Gap), shown(MaxSide)))
	}
	if p.Support < 0 || p.Support > One {
		return wrong("support", text.M("solver.support-range", shown(p.Support)))
	}
	return nil
}

// maxOpenLength keeps every position along an open axis within what ParseDecimal reads back.
const maxOpenLength = 1e12 * One

func (p *Problem) validateOpenLength() *FieldError {
	if p.openAxis() < 0 {
		return nil
	}
	left := maxOpenLength
	for i := range p.Items {
		it := &p.Items[i]
		length := slices.Max(it.Size) + p.Gap
		if Decimal(it.Count) > left/length {
			return wrong("count", text.M("solver.open-too-long", shown(maxOpenLength))).at(PartItem, i)
		}
		left -= length * Decimal(it.Count)
	}
	return nil
}

// openAxis is the open axis of the first container that has one, or -1.
func (p *Problem) openAxis() int {
	for i := range p.Containers {
		if axis := slices.Index(p.Containers[i].Size, Open); axis >= 0 {
			return axis
		}
	}
	return -1
}

// validateString checks the start of a placement string, and counts the copies
// of each item in seen, which must be zero.
func (p *Problem) validateString(s []Entry, seen []int) error {
	for i, e := range s {
		if err := p.validateEntry(e, seen); err != nil {
			return err.at(PartSequence, i)
		}
	}
	return nil
}

func (p *Problem) validateEntry(e Entry, seen []int) *FieldError {
	if e.Item < 0 || e.Item >= len(p.Items) {
		return wrong("item", text.M("solver.no-such-item", text.Int(e.Item), text.Int(len(p.Items))))
	}
	it := &p.Items[e.Item]
	seen[e.Item]++
	switch {
	case seen[e.Item] > it.Count:
		return wrong("item", text.M("solver.too-many-copies", text.Int(e.Item+1), text.Int(it.Count)))
	case it.Allows(e.Axes):
		return nil
	case !e.Axes.isPermutation(len(it.Size)):
		return wrong("axes", notAPermutation(len(it.Size)))
	default:
		return wrong("axes", text.M("solver.orientation-not-allowed", text.Int(e.Item+1), text.Str(e.Axes.Turn(it.Size).Join(" × "))))
	}
}
