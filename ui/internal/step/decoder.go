package step

import (
	"image"
	"strconv"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/stage"
)

// decoderPanel is the state of the right panel: the account of the step, the
// decoder's outline and the table of candidates.
type decoderPanel struct {
	offer kit.Button
	table table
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
	return layout.Inset{Left: 16, Right: 16, Top: 8, Bottom: 4}.Layout(gtx, kit.Column(6, told, v.outline(row), v.layoutTable))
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

// outline lists the decoder's steps with the current one lit.
func (v *View) outline(height unit.Dp) layout.Widget {
	th := v.th
	var rows []layout.Widget
	for i, words := range narrate.Outline(v.step.Model, th.Language) {
		number, label := th.Text(strconv.Itoa(i+1)).Bold().Muted(), th.Text(words)
		lit := i == narrate.Lit(v.step.Phase)
		if lit {
			number, label = number.Color(th.Accent), label.Bold().Color(th.Accent)
		}
		row := kit.Height(height, kit.Pad(8, 0, kit.Row(0, kit.Width(24, number.Layout), label.Layout)))
		rows = append(rows, kit.Bleed(func(gtx kit.C) kit.D {
			if lit {
				kit.Fill(gtx, image.Rect(0, 0, gtx.Constraints.Max.X, gtx.Dp(height)), kit.Radius, th.Tint(th.Accent))
			}
			return row(gtx)
		}))
	}
	return th.Section(th.T("step.decoder"), nil, rows...)
}
