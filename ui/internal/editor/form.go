package editor

import (
	"slices"
	"strconv"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

const (
	// maxTicked is the most dimensions whose orientations are offered as a list to tick.
	maxTicked = 3
	// fieldsInLine is how many fields share a line.
	fieldsInLine = 4
)

// form is the state of the controls that are not text fields.
type form struct {
	scroll                         kit.Scroll
	rotation, openAxis, dimensions kit.Menu
	orientations                   [6]kit.Button
	// low says that the keyboard was last among the orientations.
	low bool
	// listed says that a list of orientations has just been asked for.
	listed bool
}

// values are those of the current form, in the order of the Tab key.
func (e *Editor) values() []value {
	var values []value
	for axis := range e.record.size {
		values = append(values, sideValue(axis))
	}
	switch {
	case e.at.Part == solver.PartProblem:
		return []value{nameValue, gapValue, supportValue}
	case e.at.Part == solver.PartContainer:
		return append(values, stockValue, nameValue, limitValue, costValue)
	case e.record.rotation == solver.RotateListed && len(e.record.size) > maxTicked:
		return append(values, countValue, nameValue, weightValue, allowedValue)
	}
	return append(values, countValue, nameValue, weightValue)
}

// A cell is a field as it is shown.
type cell struct {
	value       value
	label, hint string
}

// line sets fields side by side, and the causes of their faults under them all,
// where there is room for a sentence.
func (e *Editor) line(cells ...cell) layout.Widget {
	th := e.th
	var boxes, causes []layout.Widget
	said := map[string]bool{}
	for _, c := range cells {
		e.refresh(c.value)
		field, fault := e.field(c.value), e.faults[c.value.id]
		// A field that has just been emptied is about to be filled.
		if field.Fault = ""; fault != nil && (field.Text() != "" || e.spell.id != c.value.id) {
			field.Fault = text.Err(fault).In(th.Language)
		}
		boxes = append(boxes, th.Labelled(c.label, th.FieldBox(field, c.hint)))
		if !said[field.Fault] {
			said[field.Fault] = true
			causes = append(causes, th.Fault(field.Fault))
		}
	}
	return kit.Column(4, kit.Split(6, boxes...), kit.Column(2, causes...))
}

// sizeLines are the sides, and after them one more field.
func (e *Editor) sizeLines(last cell) layout.Widget {
	var cells []cell
	for axis := range e.record.size {
		cells = append(cells, cell{value: sideValue(axis), label: solver.AxisName(axis, len(e.record.size))})
	}
	cells = append(cells, last)
	lines := (len(cells) + fieldsInLine - 1) / fieldsInLine
	var rows []layout.Widget
	for chunk := range slices.Chunk(cells, (len(cells)+lines-1)/lines) {
		rows = append(rows, e.line(chunk...))
	}
	return kit.Column(8, rows...)
}

func (e *Editor) layoutForm(gtx kit.C) kit.D {
	th := e.th
	body := e.problemForm
	switch e.at.Part {
	case solver.PartItem:
		body = e.itemForm
	case solver.PartContainer:
		body = e.containerForm
	}
	var refused layout.Widget
	if err := e.faults[refusal]; err != nil {
		refused = th.Fault(text.Err(err).In(th.Language))
	}
	return kit.Column(8, body(), refused)(gtx)
}

// followFocus scrolls to the orientations and back, as the keyboard goes there.
// In a low window they lie below the edge.
func (e *Editor) followFocus(gtx kit.C) {
	f := &e.form
	low := e.field(allowedValue).Focused() && slices.ContainsFunc(e.values(), allowedValue.is)
	for i := range f.orientations {
		low = low || f.orientations[i].Focused(gtx)
	}
	switch {
	case low && !f.low || f.listed:
		f.low, f.listed = true, false
		f.scroll.End()
	case f.low && slices.ContainsFunc(e.values(), func(v value) bool { return !v.is(allowedValue) && e.field(v).Focused() }):
		f.low = false
		f.scroll.Top()
	}
}

func (e *Editor) note(s string) layout.Widget { return e.th.Paragraph(s).Size(12).Muted().Layout }

func (e *Editor) itemForm() layout.Widget {
	th := e.th
	rules := []string{th.T("editor.rotation.any"), th.T("editor.rotation.upright"), th.T("editor.rotation.none"), th.T("editor.rotation.listed")}
	rotation := th.Select(&e.form.rotation, rules, int(e.record.rotation), func(i int) {
		e.choose(func(r *record) { r.setRotation(solver.Rotation(i)) })
		e.form.listed = e.record.rotation == solver.RotateListed
	})
	return kit.Column(8,
		e.sizeLines(cell{value: countValue, label: th.T("editor.count")}),
		e.line(cell{value: nameValue, label: th.T("editor.name")}, cell{weightValue, th.T("editor.weight"), "0"}),
		th.Labelled(th.T("editor.rotation"), rotation.Up().Layout),
		e.rotationDetail())
}

func (e *Editor) rotationDetail() layout.Widget {
	th, dimensions := e.th, len(e.record.size)
	switch {
	case e.record.rotation == solver.RotateUpright:
		return e.note(th.T("editor.upright-about", text.Str(solver.AxisName(dimensions-1, dimensions))))
	case e.record.rotation != solver.RotateListed:
		return nil
	case dimensions > maxTicked:
		return kit.Column(4, e.line(cell{value: allowedValue, label: th.T("editor.allowed")}), e.note(th.T("editor.allowed-about", text.Str("21345678"[:dimensions]))))
	case !e.record.complete():
		return e.note(th.T("editor.sides-first"))
	}
	item := e.record.item()
	var boxes, lines []layout.Widget
	for axes := range (&solver.Item{Size: item.Size}).Orientations() {
		boxes = append(boxes, th.Checkbox(&e.form.orientations[len(boxes)], axes.Turn(item.Size).Join(" × "), item.Allows(axes), func(on bool) {
			e.choose(func(r *record) { r.allow(axes, on) })
		}))
	}
	for pair := range slices.Chunk(boxes, 2) {
		lines = append(lines, kit.Split(16, pair...))
	}
	return kit.Column(0, lines...)
}

func (e *Editor) containerForm() layout.Widget {
	th, size := e.th, e.record.size
	axes := []string{th.T("editor.no-open-axis")}
	for axis := range size {
		axes = append(axes, solver.AxisName(axis, len(size)))
	}
	open := th.Select(&e.form.openAxis, axes, slices.Index(size, solver.Open)+1, func(i int) {
		e.choose(func(r *record) { r.openAlong(i - 1) })
	})
	return kit.Column(8,
		e.sizeLines(cell{stockValue, th.T("editor.stock"), solver.Open.String()}),
		e.line(cell{value: nameValue, label: th.T("editor.name")}, cell{limitValue, th.T("editor.limit"), solver.Open.String()}),
		kit.Split(6, e.line(cell{costValue, th.T("editor.cost"), "1"}), th.Labelled(th.T("editor.open-axis"), open.Up().Layout)))
}

func (e *Editor) dimensionsMenu() layout.Widget {
	th, dimensions := e.th, e.seen.Dimensions()
	numbers := make([]string, solver.MaxDimensions)
	for i := range numbers {
		numbers[i] = strconv.Itoa(i+1) + "D"
	}
	return th.Select(&e.form.dimensions, numbers, dimensions-1, func(i int) {
		if i+1 != dimensions {
			e.replace(withDimensions(e.seen, i+1), e.at)
		}
	}).Layout
}

func (e *Editor) problemForm() layout.Widget {
	th, dimensions := e.th, e.seen.Dimensions()
	return kit.Column(10,
		th.Labelled(th.T("editor.dimensions"), e.dimensionsMenu()),
		e.line(cell{value: nameValue, label: th.T("editor.name")}),
		kit.Column(4, e.line(cell{gapValue, th.T("editor.gap"), "0"}), e.note(th.T("editor.gap-about"))),
		kit.Column(4, e.line(cell{supportValue, th.T("editor.support"), "0"}),
			e.note(th.T("editor.support-about", text.Str(solver.AxisName(dimensions-1, dimensions))))))
}
