package files

import (
	"cmp"
	"slices"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/kit"
)

// units are those that bare numbers of a sheet may be in.
var units = []string{"mm", "cm", "m", "in", "ft"}

// preview is the dialog that shows the start of a spreadsheet, and asks for
// what the sheet does not tell.
type preview struct {
	files    *Files
	from     origin
	wishes   wishes
	question *format.Question
	// fault is why the last answer did not do.
	fault text.Arg

	grid         grid
	container    kit.Field
	choice       int // among the options of the question
	choices      kit.Segments
	sheets       kit.Menu
	cancel, open kit.Button
}

func (f *Files) newPreview(from origin, w wishes, q *format.Question) *preview {
	p := &preview{files: f, from: from, wishes: w, question: q, grid: newGrid(q), choice: -1}
	p.wishes.asker = p
	if q.Missing != format.NeedContainer {
		p.open.Focus()
		return p
	}
	p.container.Focus()
	// One list after another is often meant for the same container.
	if now := f.desk.Problem(); now.Dimensions() == q.Dimensions && !f.doc.isExample() {
		p.container.SetText(now.Containers[0].Size.Join(" × "))
	}
	return p
}

// submit reads the sheet again with the answers. Another question may follow.
func (p *preview) submit() {
	from, q := p.from, p.question
	from.unanswered = cmp.Or(from.unanswered, &p.from.reading)
	if q.Missing == format.NeedColumns || p.grid.changed {
		from.reading.Columns, from.reading.HeaderRow = slices.Clone(p.grid.roles), p.grid.header
	}
	switch {
	case q.Missing == format.NeedContainer:
		size, err := p.containerSize()
		if err != nil {
			p.container.Fault = text.Err(err).In(p.files.desk.Theme.Language)
			p.container.Focus()
			return
		}
		from.reading.Containers = []solver.Vector{size}
	case q.Missing != format.NeedColumns && p.choice < 0:
		p.fault = text.M("files.choose-one")
		return
	case q.Missing == format.NeedDecimalMark:
		from.reading.DecimalMark = rune(",."[p.choice])
	case q.Missing == format.NeedUnit:
		from.reading.Unit = units[p.choice]
	}
	p.fault = nil
	p.files.open(from, p.wishes)
}

func (p *preview) containerSize() (solver.Vector, error) {
	size, err := parseContainer(p.container.Text())
	if want := p.question.Dimensions; err == nil && want > 0 && len(size) != want && !p.grid.changed {
		return nil, text.M("files.container-sides", text.Int(want))
	}
	return size, err
}

func (p *preview) pickSheet(n int) {
	from := p.from
	from.pick(n)
	p.files.open(from, p.wishes)
}

func (p *preview) Layout(gtx kit.C) kit.D {
	d, th := p.files.desk, p.files.desk.Theme
	changed, entered := p.container.Update(gtx)
	if changed {
		p.container.Fault = ""
	}
	if entered {
		p.submit()
	}
	var fault layout.Widget
	if p.fault != nil {
		fault = th.Paragraph(kit.Sentence(p.fault.In(th.Language))).Lines(3).Color(th.Bad).Layout
	}
	body := kit.Column(12,
		th.Paragraph(kit.Sentence(p.question.Cause.In(th.Language))).Lines(3).Layout,
		p.asked(), fault,
		func(gtx kit.C) kit.D { return p.grid.layout(gtx, th, p.sheetPicker()) })
	return th.Dialog(880, th.T("files.preview-title", p.from), body,
		th.Button(&p.cancel, th.T("files.cancel")).Outline().Do(func() { d.Dialog = nil }).Layout,
		th.Button(&p.open, th.T("files.open")).Primary().Do(p.submit).Layout)(gtx)
}

// asked is the control that answers the question.
func (p *preview) asked() layout.Widget {
	th := p.files.desk.Theme
	choose := func(label string, options []string) layout.Widget {
		return kit.Row(12, th.Text(label).Bold().Layout, th.Segments(&p.choices, options, p.choice, func(i int) { p.choice, p.fault = i, nil }))
	}
	switch p.question.Missing {
	case format.NeedContainer:
		example := solver.Whole(300, 170, 140, 100, 100, 100, 100, 100)[:min(max(p.question.Dimensions, 1), solver.MaxDimensions)]
		hint := th.T("files.such-as", text.Str(example.Join(" x ")))
		return kit.Row(0, kit.Width(400, th.Field(&p.container, th.T("files.container-in-units"), hint)))
	case format.NeedDecimalMark:
		return choose(th.T("files.decimal-mark"), []string{th.T("files.comma"), th.T("files.point")})
	case format.NeedUnit:
		names := make([]string, len(units))
		for i, unit := range units {
			names[i] = th.T("files.unit." + unit)
		}
		return choose(th.T("files.bare-unit"), names)
	default:
		return th.Paragraph(th.T("files.columns-how")).Muted().Layout
	}
}

func (p *preview) sheetPicker() layout.Widget {
	th, q := p.files.desk.Theme, p.question
	if len(q.Instances) < 2 {
		return nil
	}
	return kit.Row(8, th.Text(th.T("files.sheet")).Muted().Layout,
		kit.Width(200, th.Select(&p.sheets, q.Instances, q.Instance-1, func(i int) { p.pickSheet(i + 1) }).Short().Layout))
}
