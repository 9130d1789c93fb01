// Package editor is the panel in which the open problem is changed. Each valid
// keystroke is an edit on the desk, so the packing beside the panel follows at
// once; a wrong value stays in its field, marked, and the old one holds.
package editor

import (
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
	// caret is the value whose field gets the next stroke.
	caret  value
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

// choose changes the record as a step of its own.
func (e *Editor) choose(change func(*record)) {
	r := e.record
	change(&r)
	e.spell = spell{}
	p, err := r.into(e.seen, e.at)
	if err == nil {
		if e.record = r; r.complete() && differ(e.seen, p) {
			e.edit(p, "")
		}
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
