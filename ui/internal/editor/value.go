package editor

import (
	"slices"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
)

// A value is a part of a record that is typed into a field.
type value struct {
	id   string // tells it from the others of a form
	show func(*record) string
	// read gets text without spaces at its ends.
	read func(r *record, typed string) error
}

func (v value) is(other value) bool { return v.id == other.id }

var (
	nameValue = value{"name",
		func(r *record) string { return r.name },
		func(r *record, typed string) error { r.name = typed; return nil }}
	countValue = value{"count",
		func(r *record) string { return strconv.Itoa(r.count) },
		func(r *record, typed string) (err error) { r.count, err = readWhole(typed); return err }}
	stockValue = value{"stock",
		func(r *record) string { return unlessZero(solver.Decimal(r.count) * solver.One) },
		readStock}
	weightValue = decimalValue("weight", func(r *record) *solver.Decimal { return &r.weight })
	limitValue  = value{"limit", weightValue.show, readLimit}
	gapValue    = decimalValue("gap", func(r *record) *solver.Decimal { return &r.gap })
	costValue   = value{"cost", showCost, readCost}
	// supportValue is typed in per cent.
	supportValue = value{"support", func(r *record) string { return unlessZero(r.support * 100) }, readSupport}
	allowedValue = value{"allowed", showAllowed, readAllowed}
)

func unlessZero(d solver.Decimal) string {
	if d == 0 {
		return ""
	}
	return d.String()
}

// readDecimal takes an empty field for 0.
func readDecimal(typed string) (solver.Decimal, error) {
	if typed == "" {
		return 0, nil
	}
	return format.ParseNumber(unfinished(typed))
}

// unfinished drops a mark at the end that the next key will give a meaning,
// as in "12." and "40x", so that no fault flashes up on the way.
func unfinished(typed string) string {
	if rest := strings.TrimRight(typed, ".,xXхХ×* "); rest != "" && len([]rune(strings.TrimSpace(typed[len(rest):]))) == 1 {
		return rest
	}
	return typed
}

func readWhole(typed string) (int, error) {
	d, err := readDecimal(typed)
	if typed == "" || err == nil && d%solver.One != 0 {
		return 0, text.M("editor.whole-number")
	}
	return int(d / solver.One), err
}

func decimalValue(id string, field func(*record) *solver.Decimal) value {
	return value{id,
		func(r *record) string { return unlessZero(*field(r)) },
		func(r *record, typed string) (err error) { *field(r), err = readDecimal(typed); return err }}
}

// readStock and readLimit refuse 0, which the problem would take for no limit.
func readStock(r *record, typed string) (err error) {
	if typed == "" || typed == solver.Open.String() {
		r.count = 0
		return nil
	}
	if r.count, err = readWhole(typed); err == nil && r.count < 1 {
		return text.M("editor.stock-range")
	}
	return err
}

func readLimit(r *record, typed string) (err error) {
	if r.weight, err = readDecimal(typed); err == nil && typed != "" && r.weight <= 0 {
		return text.M("editor.limit-range")
	}
	return err
}

func showCost(r *record) string {
	if r.cost == nil {
		return ""
	}
	return r.cost.String()
}

func readCost(r *record, typed string) error {
	cost, err := readDecimal(typed)
	if r.cost = &cost; typed == "" {
		r.cost = nil
	}
	return err
}

func readSupport(r *record, typed string) error {
	percent, err := readDecimal(strings.TrimRight(typed, "% "))
	if err == nil && (percent < 0 || percent > 100*solver.One) {
		return text.M("editor.support-range")
	}
	r.support = (percent + 50) / 100
	return err
}

// sideValue is one side. Several typed into its field, as 40x30x20, fill the
// sides from this one on.
func sideValue(axis int) value {
	show := func(r *record) string { return unlessZero(r.size[axis]) }
	return value{"side" + strconv.Itoa(axis), show, func(r *record, typed string) error {
		sides, err := readSides(typed)
		switch {
		case err != nil:
			return err
		case axis+len(sides) > len(r.size):
			return text.M("editor.too-many-sides", text.Int(len(r.size)))
		case slices.Contains(sides, 0): // which a record would take for a side not yet typed
			return text.M("solver.side-not-positive", text.Int(0))
		}
		r.size = slices.Clone(r.size)
		copy(r.size[axis:], sides)
		return nil
	}}
}

func readSides(typed string) (solver.Vector, error) {
	if typed == "" {
		return nil, text.M("editor.side-missing")
	}
	sides, err := format.ParseSize(unfinished(typed))
	if err != nil && !strings.ContainsAny(typed, "xXхХ×*") {
		// What is wrong with one number is said more plainly than with a size.
		if _, cause := format.ParseNumber(typed); cause != nil {
			err = cause
		}
	}
	return sides, err
}

func showAllowed(r *record) string {
	words := make([]string, len(r.allowed))
	for i, axes := range r.allowed {
		for _, side := range axes {
			words[i] += strconv.Itoa(side)
		}
	}
	return strings.Join(words, ", ")
}

// readAllowed reads orientations such as "1234, 2134". What is not a digit
// gives a side that does not exist, which the problem's own check refuses.
func readAllowed(r *record, typed string) error {
	r.allowed = nil
	for _, word := range strings.FieldsFunc(typed, func(c rune) bool { return strings.ContainsRune(" ,;", c) }) {
		var axes solver.Axes
		for _, digit := range word {
			axes = append(axes, int(digit-'0'))
		}
		r.allowed = append(r.allowed, axes)
	}
	return nil
}
