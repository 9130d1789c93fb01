package step

import (
	"image"
	"image/color"
	"slices"
	"strconv"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
)

// table is the state of the list of candidates.
type table struct {
	rows kit.Rows
	// step and marked are what the list was last scrolled for.
	step   *solver.Step
	marked render.Target
	// changes says what the current item does to the candidate at a position.
	changes map[string]solver.ChangeKind
}

// outcome is what a row says in its last column.
type outcome int

const (
	untouched outcome = iota
	failed
	fitted
	added
	cut
)

// tableRow is a row of the table in words.
type tableRow struct {
	number, position, region, note string
	outcome                        outcome
}

func (t *table) follow(step *solver.Step) {
	t.step, t.changes = step, map[string]solver.ChangeKind{}
	if step.Phase == solver.Update {
		for _, change := range step.Changes {
			t.changes[change.Position.Join(",")] = change.Kind
		}
	}
	t.rows.Reveal(t.rowOfInterest())
}

// rowOfInterest is the row that the step is about.
func (t *table) rowOfInterest() int {
	if t.step.Phase == solver.Try && len(t.step.Checks) > 0 {
		return len(t.step.Checks) - 1
	}
	if k := slices.IndexFunc(t.step.Candidates, t.isCut); k >= 0 {
		return k
	}
	return max(slices.IndexFunc(t.step.Candidates, func(c solver.Candidate) bool { return c.New }), 0)
}

func (t *table) isCut(c solver.Candidate) bool {
	return len(t.changes) > 0 && !c.New && t.changes[c.Position.Join(",")] == solver.Cut
}

func (t *table) row(k int, l text.Language) tableRow {
	step, c := t.step, t.step.Candidates[k]
	row := tableRow{number: strconv.Itoa(k + 1), position: c.Position.Join(", ")}
	if len(c.Position) > 3 {
		row.position = c.Position.Join(",")
	}
	shown := 0
	switch {
	case k < len(step.Checks):
		row.outcome, row.note, shown = failed, narrate.Verdict(step, k, l), max(step.Checks[k].Region, 0)
		if step.Checks[k].Verdict == solver.Fits {
			row.outcome = fitted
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

func (v *View) updateTable(gtx kit.C) {
	t := &v.decoder.table
	if v.step == nil {
		return
	}
	if t.step != v.step {
		t.follow(v.step)
	}
	if k, pressed := t.rows.Update(gtx, len(v.step.Candidates)); pressed {
		v.focus.toggle(render.Target{Kind: render.CandidateTarget, Index: k})
	}
	if k, ok := t.rows.Pointed(); ok {
		v.focus.hover = render.Target{Kind: render.CandidateTarget, Index: k}
	} else if subject := v.focus.subject(); subject != t.marked {
		if t.marked = subject; subject.Kind == render.CandidateTarget {
			t.rows.Reveal(subject.Index)
		}
	}
}

func (v *View) layoutTable(gtx kit.C) kit.D {
	th, t, kind := v.th, &v.decoder.table, kindOf(v.step.Model)
	cell := func(s string) kit.Label { return th.Text(s).Size(12.5).Muted() }
	region := ""
	if v.step.Model != solver.Node {
		region = th.T("step.column-region." + kind)
	}
	header := v.tableLine(cell("k"), cell(th.T("step.column-position."+kind)), cell(region), nil)
	rows := kit.Bleed(th.Rows(&t.rows, len(v.step.Candidates), 27, v.layoutRow).Layout)
	return kit.Column(0, kit.Height(28, th.Heading(th.T("step.table."+kind)).Layout), kit.Height(22, header), th.Rule, kit.Space(2), rows)(gtx)
}

func (v *View) layoutRow(gtx kit.C, k int) kit.D {
	th, row := v.th, v.decoder.table.row(k, v.th.Language)
	tone, icon := th.Muted, kit.NoIcon
	switch row.outcome {
	case failed:
		tone, icon = th.Bad, kit.IconClose
	case fitted:
		tone, icon = th.Good, kit.IconCheck
	case added:
		tone = th.Accent
	case cut:
		tone = th.Warn
	}
	background := func(c color.NRGBA) { kit.Fill(gtx, image.Rectangle{Max: gtx.Constraints.Max}, kit.Radius, th.Tint(c)) }
	if v.focus.marksCandidate(k) {
		background(th.Accent)
	} else if k == len(v.step.Checks)-1 {
		background(tone)
	}
	note := kit.Row(1, kit.If(icon != kit.NoIcon, th.Icon(icon, 13, tone)), th.Text(row.note).Size(12).Bold().Color(tone).Layout)
	line := v.tableLine(th.Text(row.number).Size(13).Muted(), th.Text(row.position).Size(13), th.Text(row.region).Size(13), note)
	return kit.Height(27, kit.Pad(8, 0, line))(gtx)
}

// tableLine sets cells in the table's columns. The note takes what it needs
// from the last of them.
func (v *View) tableLine(number, position, region kit.Label, note layout.Widget) layout.Widget {
	return func(gtx kit.C) kit.D {
		first := unit.Dp(10 + 8*max(len(strconv.Itoa(len(v.step.Candidates))), 2))
		second := gtx.Metric.PxToDp(gtx.Constraints.Max.X) * 0.32
		if v.step.Model == solver.Node {
			second *= 1.8
		}
		return kit.Ends(kit.Row(0, kit.Width(first, number.Layout), kit.Width(second, position.Layout), region.Layout), note)(gtx)
	}
}
