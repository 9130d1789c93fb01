package editor

import (
	"slices"
	"strconv"
	"strings"

	"gioui.org/io/key"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
)

// A spell is the keys typed into one field in a row. They make one step to
// undo, and each starts afresh from how things stood before the first: on the
// way from a count of 20 to 25, the "2" must not cut the placement string.
type spell struct {
	id, topic string // id is empty between spells
	work      desk.Work
	record    record
	focused   bool // the keyboard has reached the field, which strokes may do before it
}

func (e *Editor) field(v value) *kit.Field {
	if e.fields[v.id] == nil {
		e.fields[v.id] = new(kit.Field)
	}
	return e.fields[v.id]
}

// refresh has a field show its value, unless it holds what the user has typed.
func (e *Editor) refresh(v value) {
	if e.faults[v.id] == nil && e.spell.id != v.id {
		e.field(v).Replace(v.show(&e.record))
	}
}

func (e *Editor) focus(v value) {
	for _, field := range e.fields {
		field.Leave()
	}
	e.caret, e.spell = v, spell{}
	e.refresh(v)
	e.field(v).Focus()
}

func (e *Editor) focusFirst() {
	e.focus(e.values()[0])
	e.form.scroll.Top()
}

// after is the value that Tab goes on to, if no other control lies between.
// The sides that a whole size has filled are passed over.
func (e *Editor) after(v value) (next value, ok bool) {
	values := e.values()
	i := 1 + slices.IndexFunc(values, v.is)
	if sides, _ := readSides(e.field(v).Text()); i <= len(e.record.size) && len(sides) > 1 && e.faults[v.id] == nil {
		i += len(sides) - 1
	}
	if i >= len(values) || values[i].is(allowedValue) {
		return value{}, false
	}
	return values[i], true
}

// updateFields handles what was typed.
func (e *Editor) updateFields(gtx kit.C) {
	var strokes []kit.Keystroke
	for _, v := range e.values() {
		field := e.field(v)
		_, tab := e.after(v)
		if own := field.Keystrokes(gtx, tab); len(own) > 0 {
			e.caret, strokes = v, own
		}
		switch changed, _ := field.Update(gtx); {
		case changed:
			e.pasted(v, field.Text())
		case e.spell.id == v.id && e.spell.focused && !field.Focused():
			e.spell = spell{}
		case e.spell.id == v.id:
			e.spell.focused = field.Focused()
		}
	}
	for _, stroke := range strokes {
		e.strike(stroke)
	}
}

func (e *Editor) strike(stroke kit.Keystroke) {
	switch field := e.field(e.caret); stroke.Name {
	case key.NameReturn:
		e.next()
	case key.NameTab:
		if next, ok := e.after(e.caret); ok {
			e.focus(next)
		}
	default:
		field.Type(stroke)
		e.typed(e.caret, field.Text())
	}
}

// pasted handles a change that is not a stroke. Cells of a spreadsheet, which
// tabs tell, are a size if they can be one, and otherwise a whole problem.
func (e *Editor) pasted(v value, content string) {
	cells := strings.Split(strings.TrimSpace(content), "\t")
	if len(cells) == 1 || e.desk.PasteCells == nil {
		e.typed(v, content)
		return
	}
	size, trial := strings.Join(cells, " x "), e.record
	if v.is(sideValue(0)) && v.read(&trial, size) == nil {
		e.field(v).SetText(size)
		e.typed(v, size)
		return
	}
	e.Select(e.at)
	e.desk.PasteCells()
}

// typed handles a change of a field's text.
func (e *Editor) typed(v value, typed string) {
	if e.spell.id != v.id {
		e.spells++
		e.spell = spell{id: v.id, topic: "typing " + strconv.Itoa(e.spells), work: e.desk.Work(), record: e.record}
	}
	r, p := e.spell.record, e.spell.work.Problem
	err := v.read(&r, strings.TrimSpace(typed))
	if err == nil {
		p, err = r.into(p, e.at)
	}
	if e.setFault(v.id, err); err != nil {
		r = e.spell.record
	}
	if e.record = r; err == nil && r.complete() && differ(e.spell.work.Problem, p) {
		e.edit(p, e.spell.topic)
	} else { // what the spell has passed through, such as the 12 of "12a", was never meant
		e.desk.Retract(e.spell.work)
		e.seen = e.desk.Problem()
	}
	e.dropMendedFaults(v)
}

// dropMendedFaults clears the marks of the sides that a whole size has just filled.
func (e *Editor) dropMendedFaults(typed value) {
	for axis, side := range e.record.size {
		if v := sideValue(axis); !v.is(typed) && side != e.spell.record.size[axis] {
			delete(e.faults, v.id)
		}
	}
}

// next is what Enter does: it goes on to the next item, as in a spreadsheet,
// and from the last container to the items. It stays while something is wrong.
func (e *Editor) next() {
	for axis, side := range e.record.size {
		if v := sideValue(axis); side == 0 && e.faults[v.id] == nil {
			e.faults[v.id] = text.M("editor.side-missing")
		}
	}
	for _, v := range e.values() {
		if e.faults[v.id] != nil {
			e.focus(v)
			return
		}
	}
	switch following := (Place{e.at.Part, e.at.Index + 1}); {
	case e.at.Part == solver.PartProblem:
		e.spell = spell{}
	case e.at.Part == solver.PartContainer && following.isNew(e.seen):
		e.Add(solver.PartItem)
	default:
		e.Open(following)
	}
}

// pending reports whether the form holds text that is not in the problem.
func (e *Editor) pending() bool {
	if !e.desk.Editing || e.opened == nil {
		return false
	}
	blank := recordAt(e.seen, e.at)
	for _, v := range e.values() {
		if e.faults[v.id] != nil || e.at.isNew(e.seen) && v.show(&e.record) != v.show(&blank) {
			return true
		}
	}
	return false
}
