package step

import (
	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/stage"
)

// decoderPanel is the state of the right panel: the account of the step, the
// decoder's outline and the table of candidates.
type decoderPanel struct {
	offer kit.Button
	table stage.Table
	// marked is what the table was last scrolled to.
	marked render.Target
}

func (v *View) layoutDecoder(gtx kit.C) kit.D {
	if v.step == nil {
		return kit.D{Size: gtx.Constraints.Max}
	}
	// The account gets a steady height, so that the table does not jump about.
	account, row := unit.Dp(172), unit.Dp(28)
	if gtx.Constraints.Max.Y < gtx.Dp(600) {
		account, row = 148, 21
	}
	told := func(gtx kit.C) kit.D {
		dims := kit.Column(0, kit.Height(28, v.th.Heading(v.place()).Layout), kit.Column(8, stage.Account(v.th, v.account()), v.offer()))(gtx)
		dims.Size.Y = max(dims.Size.Y, gtx.Dp(account))
		return dims
	}
	outline := stage.Outline(v.th, v.step, row)
	if about, ok := v.describe(v.focus.subject()); ok && v.inspectsInPanel(gtx) {
		outline = kit.Height(28+5*row, kit.Bleed(v.inspector(about)))
	}
	return layout.Inset{Left: 16, Right: 16, Top: 8, Bottom: 4}.Layout(gtx, kit.Column(6, told, outline, v.decoder.table.Layout(v.th, v.focus.marksCandidate)))
}

// offer is the button that follows from the account, if there is one.
func (v *View) offer() layout.Widget {
	th, step := v.th, v.step
	button := func(label string, do func()) layout.Widget {
		return kit.Loose(th.Button(&v.decoder.offer, label).Outline().Height(28).Do(do).Layout)
	}
	switch {
	case step.Missed != nil && step.Model != solver.Spaces && !step.Replayed:
		return button(th.T("step.try-model", text.M("model.spaces")), func() { v.setModel(solver.Spaces) })
	case step.Replayed && (step.Phase == solver.Done || step.Moment == solver.Moment{}):
		return button(th.T("step.decode-instead"), func() { v.desk.Edit(v.desk.Problem(), "") })
	}
	return nil
}

func (v *View) updateTable(gtx kit.C) {
	t := &v.decoder.table
	if v.step == nil {
		return
	}
	if k, pressed := t.Update(gtx, v.step); pressed {
		v.focus.toggle(render.Target{Kind: render.CandidateTarget, Index: k})
	}
	if k, ok := t.Pointed(); ok {
		v.focus.hover = render.Target{Kind: render.CandidateTarget, Index: k}
	} else if subject := v.focus.subject(); subject != v.decoder.marked {
		if v.decoder.marked = subject; subject.Kind == render.CandidateTarget {
			t.Reveal(subject.Index)
		}
	}
}
