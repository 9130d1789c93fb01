package format

import (
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
)

// rotationNames are indexed by solver.Rotation.
var rotationNames = []string{solver.RotateAny: "any", solver.RotateUpright: "upright", solver.RotateNone: "none"}

// ParseRotation reads a rule of rotation: any, upright or none.
func ParseRotation(name string) (solver.Rotation, error) {
	rule := slices.Index(rotationNames, strings.ToLower(strings.TrimSpace(name)))
	if rule < 0 {
		return 0, text.M("format.unknown-rotation", quantity.Quote(name))
	}
	return solver.Rotation(rule), nil
}

func (j *jsonReader) problem() *solver.Problem {
	p := &solver.Problem{}
	required := []string{"items", "containers"}
	if len(j.reading.Containers) > 0 {
		required = required[:1]
	}
	j.fields(func(key string) bool {
		switch key {
		case "version":
			j.version()
		case "name":
			p.Name = j.name()
		case "containers":
			p.Containers = listOfJSON(j, tooManyContainers, j.container)
		case "items":
			p.Items = listOfJSON(j, tooManyItems, j.item)
		case "gap":
			p.Gap = j.decimal()
		case "support":
			p.Support = j.decimal()
		case "sequence":
			p.Sequence = listOfJSON(j, tooManyItems, j.entry)
		default:
			return false
		}
		return true
	}, required...)
	return p
}

// name takes a string that does not keep the whole file in memory.
func (j *jsonReader) name() string { return strings.Clone(j.Text()) }

func (j *jsonReader) container() (c solver.Container) {
	j.fields(func(key string) bool {
		switch key {
		case "name":
			c.Name = j.name()
		case "size":
			c.Size = j.vector()
		case "count":
			if c.Count = j.whole(); c.Count == 0 {
				j.Fail(text.M("format.zero-stock"))
			}
		case "maxweight":
			if c.MaxWeight = j.decimal(); c.MaxWeight == 0 {
				j.warn("zero load", text.M("format.zero-load"))
			}
		case "cost":
			c.Cost = new(j.decimal())
		default:
			return false
		}
		return true
	}, "size")
	return c
}

func (j *jsonReader) item() solver.Item {
	item := solver.Item{Count: 1}
	j.fields(func(key string) bool {
		switch key {
		case "name":
			item.Name = j.name()
		case "size":
			item.Size = j.vector()
		case "count":
			item.Count = j.whole()
		case "rotation":
			item.Rotation, item.Allowed = j.rotation()
		case "weight":
			item.Weight = j.decimal()
		default:
			return false
		}
		return true
	}, "size")
	return item
}

func (j *jsonReader) rotation() (rule solver.Rotation, allowed []solver.Axes) {
	if j.Peek() == '[' {
		for range j.Array() {
			j.countListed()
			allowed = append(allowed, j.axes())
		}
		return solver.RotateListed, allowed
	}
	if j.Peek() != '"' {
		j.Fail(text.M("format.json-rotation"))
	}
	rule, err := ParseRotation(j.Text())
	if err != nil {
		j.Fail(text.Err(err))
	}
	return rule, nil
}

func (j *jsonReader) entry() (e solver.Entry) {
	j.fields(func(key string) bool {
		switch key {
		case "item":
			e.Item = j.whole()
		case "axes":
			e.Axes = j.axes()
		default:
			return false
		}
		return true
	}, "item")
	return e
}
