// Package editor is the panel in which the open problem is changed. Each valid
// keystroke is an edit on the desk, so the packing beside the panel follows at
// once; a wrong value stays in its field, marked, and changes nothing.
package editor

import (
	"strconv"
	"strings"

	"gioui.org/io/key"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
)

// Editor belongs to the goroutine of the event loop. It is shown while the
// desk's Editing is set.
type Editor struct {
	desk *desk.Desk
	th   *kit.Theme

	at Place
	// record is what the form shows: the problem's at that place or, for a new
	// one, what has been typed so far.
	record record
	// seen and loads are the desk's problem and count of loads that the form is of.
	seen   *solver.Problem
	loads  int
	opened *opening // nil while the editor is closed

	fields map[string]*kit.Field // by the id of their value
	// faults are by the id of a value, or under refusal for a button or a menu.
	faults map[string]error
	spell  spell
	spells int

	panel panel
	form  form
}

const refusal = ""

// opening is how things stood when the editor was opened.
type opening struct {
	work   desk.Work
	moment solver.Moment
}

// A spell is the keys typed into one field in a row. They make one step to
// undo, and each starts afresh from how things stood before the first: on the
// way from a count of 20 to 25, the "2" must not cut the placement string.
type spell struct {
	id, topic string // id is empty between spells
	problem   *solver.Problem
	record    record
}

// New returns the editor of a desk.
func New(d *desk.Desk) *Editor {
	return &Editor{desk: d, th: d.Theme, at: Place{Part: solver.PartItem}, fields: map[string]*kit.Field{}, faults: map[string]error{}}
}

// Open shows the editor at a place, with the keyboard in its first field.
func (e *Editor) Open(at Place) {
	e.desk.Editing, e.desk.Presenting = true, false
	e.follow()
	e.Select(at)
	e.focusFirst()
}

// Add opens the editor on a new item or container, which joins the problem as
// soon as it has all its sides.
func (e *Editor) Add(part solver.Part) {
	e.Open(Place{part, Place{Part: part}.rows(e.desk.Problem())})
}

// Select shows another place in the form, and drops what was wrong in the last.
func (e *Editor) Select(at Place) {
	e.seen = e.desk.Problem()
	at.Index = min(at.Index, at.rows(e.seen))
	e.at, e.record, e.spell = at, recordAt(e.seen, at), spell{}
	clear(e.faults)
	e.panel.rows.Cursor = at.Index
	e.panel.rows.Reveal(at.Index)
}

// Close hides the editor. If nothing was changed, the timeline goes back to where it was.
func (e *Editor) Close() {
	if o := e.opened; o != nil && o.work == e.desk.Work() {
		e.desk.Player.Seek(o.moment)
	}
	e.desk.Editing, e.opened = false, nil
}

// follow brings the form into line with what has happened to the desk elsewhere.
func (e *Editor) follow() {
	d := e.desk
	if d.Loads() != e.loads {
		e.loads, e.opened, e.at = d.Loads(), nil, Place{Part: solver.PartItem}
	}
	if e.opened == nil {
		e.opened = &opening{work: d.Work()}
		if step := d.Player.Step(); step != nil {
			e.opened.moment = step.Moment
		}
		d.Player.End()
		e.Select(e.existing(e.at))
		if len(e.seen.Items) == 0 { // a blank problem is begun with its container
			e.Select(Place{Part: solver.PartContainer})
			e.focusFirst()
		}
	}
	if e.seen != d.Problem() {
		e.Select(e.existing(e.at))
	}
}

// existing is the place, or the last of its list if it lies beyond that.
func (e *Editor) existing(at Place) Place {
	return Place{at.Part, max(min(at.Index, at.rows(e.desk.Problem())-1), 0)}
}

func (e *Editor) field(v value) *kit.Field {
	if e.fields[v.id] == nil {
		e.fields[v.id] = new(kit.Field)
	}
	return e.fields[v.id]
}

func (e *Editor) focusFirst() {
	e.field(e.values()[0]).Focus()
	e.form.scroll.Top()
}

// typed handles a change of a field's text.
func (e *Editor) typed(v value, typed string) {
	if e.spell.id != v.id {
		e.spells++
		e.spell = spell{v.id, "typing " + strconv.Itoa(e.spells), e.seen, e.record}
	}
	r := e.spell.record
	err := v.read(&r, strings.TrimSpace(typed))
	if err == nil {
		err = e.apply(r, e.spell.problem, e.spell.topic)
	}
	e.setFault(v.id, err)
}

// choose changes the record as a step of its own.
func (e *Editor) choose(change func(*record)) {
	r := e.record
	change(&r)
	e.spell = spell{}
	err := e.apply(r, e.seen, "")
	if err == nil {
		clear(e.faults)
	}
	e.setFault(refusal, err)
}

func (e *Editor) setFault(id string, err error) {
	delete(e.faults, refusal)
	if delete(e.faults, id); err != nil {
		e.faults[id] = err
	}
}

// apply puts a record into a problem, and makes that the desk's.
func (e *Editor) apply(r record, p *solver.Problem, topic string) error {
	p, err := r.into(p, e.at)
	switch {
	case err != nil:
		return err
	case r.complete():
		if _, differs := firstChange(e.seen, p); differs {
			e.edit(p, topic)
		}
	case !e.at.isNew(e.seen): // "40x30" has been cut back to "40" in a record that had joined the problem
		return text.M("editor.side-missing")
	}
	e.record = r
	return nil
}

func (e *Editor) edit(p *solver.Problem, topic string) {
	e.desk.Edit(p, topic)
	e.seen = p
}

// replace makes a problem the desk's as a step of its own, and goes to a place in it.
func (e *Editor) replace(p *solver.Problem, at Place) {
	p, err := checked(p)
	if err == nil {
		e.edit(p, "")
		e.Select(e.existing(at))
	}
	e.setFault(refusal, err)
}

func (e *Editor) canDuplicate() bool { return e.at.Part != solver.PartProblem && !e.at.isNew(e.seen) }

// duplicate adds the copy at the end, so that all items keep their letters.
func (e *Editor) duplicate() {
	p, last := e.seen, Place{e.at.Part, e.at.rows(e.seen)}
	if e.at.Part == solver.PartItem {
		e.replace(withItem(p, last.Index, p.Items[e.at.Index]), last)
	} else {
		e.replace(withContainer(p, last.Index, p.Containers[e.at.Index]), last)
	}
}

func (e *Editor) canRemove() bool {
	return e.canDuplicate() && (e.at.Part == solver.PartItem || len(e.seen.Containers) > 1)
}

func (e *Editor) remove() {
	switch {
	case !e.canRemove():
	case e.at.Part == solver.PartItem:
		e.replace(withoutItem(e.seen, e.at.Index), e.at)
	default:
		e.replace(withoutContainer(e.seen, e.at.Index), e.at)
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
			e.field(v).Focus()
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

// undo takes back what the user did last: text that is wrong or unfinished if
// there is any, and otherwise the last edit.
func (e *Editor) undo() {
	if e.pending() {
		e.Select(e.at)
	} else {
		e.travel(e.desk.Undo)
	}
}

func (e *Editor) redo() { e.travel(e.desk.Redo) }

// travel moves through the history, and shows the place that this changes.
func (e *Editor) travel(move func()) {
	before := e.desk.Problem()
	move()
	if at, found := firstChange(before, e.desk.Problem()); found && e.desk.Editing {
		e.Select(at)
	}
}

func (e *Editor) historyKeys() []kit.Shortcut {
	return []kit.Shortcut{
		kit.On(e.th.T("editor.undo"), e.undo, kit.Ctrl("Z")),
		kit.On(e.th.T("editor.redo"), e.redo, kit.Ctrl("Y"), kit.Ctrl("Z").Shift()),
	}
}

// Shortcuts are the keys of editing. Most work while the editor is closed, too.
func (e *Editor) Shortcuts() []kit.Shortcut {
	th, enter := e.th, kit.Ctrl(key.NameReturn)
	shortcuts := append(e.historyKeys(),
		kit.On(th.T("editor.add-item"), func() { e.Add(solver.PartItem) }, enter),
		kit.On(th.T("editor.add-container"), func() { e.Add(solver.PartContainer) }, enter.Shift()))
	if !e.desk.Editing {
		return append(shortcuts, kit.On(th.T("editor.key-open"), func() { e.Open(e.existing(e.at)) }, kit.Ctrl("E")))
	}
	return append(shortcuts,
		kit.On(th.T("editor.key-remove"), e.remove, kit.Plain(key.NameDeleteForward)),
		kit.On(th.T("editor.key-close"), e.Close, kit.Ctrl("E"), kit.Plain(key.NameEscape)))
}
