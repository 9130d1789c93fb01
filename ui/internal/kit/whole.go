package kit

import (
	"strconv"
	"strings"

	"gioui.org/layout"

	"orthopack/assets/text"
)

// WholeField is the state of a field for a whole number within limits.
type WholeField struct {
	Value, Least, Most int // Value is the last valid number, or the one to start with

	field        Field
	begun, wrong bool
}

// Valid reports whether the field holds Value.
func (f *WholeField) Valid() bool { return !f.wrong }

// Entered reads what was typed, and reports whether Enter was pressed. Call
// it, if at all, before the field is laid out.
func (f *WholeField) Entered(gtx C) bool {
	if !f.begun {
		f.begun = true
		f.field.SetText(strconv.Itoa(f.Value))
	}
	changed, entered := f.field.Update(gtx)
	if changed {
		n, err := strconv.Atoi(strings.TrimSpace(f.field.Text()))
		if f.wrong = err != nil || n < f.Least || n > f.Most; !f.wrong {
			f.Value = n
		}
	}
	return entered
}

// WholeField shows the field under its label, and names the limits while it is wrong.
func (th *Theme) WholeField(f *WholeField, label string) layout.Widget {
	return func(gtx C) D {
		f.Entered(gtx)
		if f.field.Fault = ""; f.wrong {
			f.field.Fault = th.T("kit.whole-range", text.Int(f.Least), text.Int(f.Most))
		}
		return th.Field(&f.field, label, "")(gtx)
	}
}
