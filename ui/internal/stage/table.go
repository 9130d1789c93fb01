package stage

import (
	"image"
	"image/color"
	"slices"
	"strconv"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
)

// Table is the state of a list of the candidates of a step.
type Table struct {
	kit.Rows
	// Note, if set, gives the last column in place of the step's own checks.
	Note func(k int) (Outcome, string)

	step *solver.Step
	// changes says what the current item does to the candidate at a position.
	changes map[string]solver.ChangeKind
}

// Outcome is what a row says in its last column.
type Outcome int

// The outcomes.
const (
	Untouched Outcome = iota
	Failed
	Fitted
	added
	cut
)

// tableRow is a row of the table in words.
type tableRow struct {
	number, position, region, note string
	outcome                        Outcome
}

func (t *Table) follow(step *solver.Step) {
	t.step, t.changes = step, map[string]solver.ChangeKind{}
	if step.Phase == solver.Update {
		for _, change := range step.Changes {
			t.changes[change.Position.Join(",")] = change.Kind
		}
	}
	t.Reveal(t.rowOfInterest())
}

// rowOfInterest is the row that the step is about.
func (t *Table) rowOfInterest() int {
	if t.step.Phase == solver.Try && len(t.step.Checks) > 0 {
		return len(t.step.Checks) - 1
	}
	if k := slices.IndexFunc(t.step.Candidates, t.isCut); k >= 0 {
		return k
	}
	return max(slices.IndexFunc(t.step.Candidates, func(c solver.Candidate) bool { return c.New }), 0)
}

func (t *Table) isCut(c solver.Candidate) bool {
	return len(t.changes) > 0 && !c.New && t.changes[c.Position.Join(",")] == solver.Cut
}

func (t *Table) row(k int, l text.Language) tableRow {
	step, c := t.step, t.step.Candidates[k]
	row := tableRow{number: strconv.Itoa(k + 1), position: c.Position.Join(", ")}
	if len(c.Position) > 3 {
		row.position = c.Position.Join(",")
	}
	shown := 0
	switch {
	case t.Note != nil:
		row.outcome, row.note = t.Note(k)
	case k < len(step.Checks):
		row.outcome, row.note, shown = Failed, narrate.Verdict(step, k, l), max(step.Checks[k].Region, 0)
		if step.Checks[k].Verdict == solver.Fits {
			row.outcome = Fitted
		}
	case c.New:
		row.outcome, row.note = added, l.T("step.row-new")
	case t.isCut(c):
		row.outcome, row.note = cut, l.T("step.row-cut")
	}
	switch {
	case step.Model == solver.Block:
		axis := step.AxisOrder[0] - 1
		row.position = c.Slice.Position[axis].String() + " – " + min(c.Slice.Position[axis]+c.Slice.Size[axis], solver.Open).String()
		row.region = l.T("count.items", text.Int(len(c.Items)))
	case len(c.Regions) == 1:
		row.region = string(narrate.Size(c.Regions[0].Size))
	case len(c.Regions) > 1:
		row.region = string(narrate.Size(c.Regions[shown].Size)) + " +" + strconv.Itoa(len(c.Regions)-1)
	}
	return row
}

// Update shows a step, and returns the row that was pressed, if any. Call it
// before Layout.
func (t *Table) Update(gtx kit.C, step *solver.Step) (k int, pressed bool) {
	if t.step != step {
		t.follow(step)
	}
	return t.Rows.Update(gtx, len(step.Candidates))
}

// Layout is the table under its heading, with the marked rows tinted.
func (t *Table) Layout(th *kit.Theme, marked func(k int) bool) layout.Widget {
	kind := KindOf(t.step.Model)
	cell := func(s string) kit.Label { return th.Text(s).Size(12.5).Muted() }
	region := ""
	if t.step.Model != solver.Node {
		region = th.T("step.column-region." + kind)
	}
	header := t.line(cell("k"), cell(th.T("step.column-position."+kind)), cell(region), nil)
	rows := kit.Bleed(th.Rows(&t.Rows, len(t.step.Candidates), 27, func(gtx kit.C, k int) kit.D { return t.layoutRow(gtx, th, k, marked(k)) }).Layout)
	return kit.Column(0, kit.Height(28, th.Heading(th.T("step.table."+kind)).Layout), kit.Height(22, header), th.Rule, kit.Space(2), rows)
}

func (t *Table) layoutRow(gtx kit.C, th *kit.Theme, k int, marked bool) kit.D {
	row := t.row(k, th.Language)
	tone, icon := th.Muted, kit.NoIcon
	switch row.outcome {
	case Failed:
		tone, icon = th.Bad, kit.IconClose
	case Fitted:
		tone, icon = th.Good, kit.IconCheck
	case added:
		tone = th.Accent
	case cut:
		tone = th.Warn
	}
	background := func(c color.NRGBA) { kit.Fill(gtx, image.Rectangle{Max: gtx.Constraints.Max}, kit.Radius, th.Tint(c)) }
	if marked {
		background(th.Accent)
	} else if k == len(t.step.Checks)-1 {
		background(tone)
	}
	note := kit.Row(1, kit.If(icon != kit.NoIcon, th.Icon(icon, 13, tone)), th.Text(row.note).Size(12).Bold().Color(tone).Layout)
	line := t.line(th.Text(row.number).Size(13).Muted(), th.Text(row.position).Size(13), th.Text(row.region).Size(13), note)
	return kit.Height(27, kit.Pad(8, 0, line))(gtx)
}

// line sets cells in the table's columns. The note takes what it needs
// from the last of them.
func (t *Table) line(number, position, region kit.Label, note layout.Widget) layout.Widget {
	return func(gtx kit.C) kit.D {
		first := unit.Dp(10 + 8*max(len(strconv.Itoa(len(t.step.Candidates))), 2))
		second := gtx.Metric.PxToDp(gtx.Constraints.Max.X) * 0.34
		if t.step.Model == solver.Node {
			second *= 1.8
		}
		return kit.Ends(kit.Row(0, kit.Width(first, number.Layout), kit.Width(second, position.Layout), region.Layout), note)(gtx)
	}
}

// KindOf says what the candidates of a model are, as a part of a catalogue key.
func KindOf(model solver.Model) string {
	switch model {
	case solver.Block:
		return "blocks"
	case solver.Spaces:
		return "spaces"
	}
	return "nodes"
}
