package stage

import (
	"image"
	"strconv"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
)

// Account shows what there is to say about a step: the headline, the sentence
// and the comparisons.
func Account(th *kit.Theme, a narrate.Account) layout.Widget {
	return kit.Column(6, th.Title(a.Headline).Layout, th.Paragraph(a.Detail).Muted().Layout, Chips(th, a.Chips))
}

// Chips shows comparisons, those that fail with a cross.
func Chips(th *kit.Theme, chips []narrate.Chip) layout.Widget {
	widgets := make([]layout.Widget, len(chips))
	for i, chip := range chips {
		widgets[i] = th.Chip(chip.Text, th.Good, kit.NoIcon)
		if !chip.OK {
			widgets[i] = th.Chip(chip.Text, th.Bad, kit.IconClose)
		}
	}
	return kit.Wrap(6, widgets...)
}

// Outline lists the decoder's steps with the current one lit.
func Outline(th *kit.Theme, step *solver.Step, height unit.Dp) layout.Widget {
	var rows []layout.Widget
	for i, words := range narrate.Outline(step.Model, th.Language) {
		number, label := th.Text(strconv.Itoa(i+1)).Bold().Muted(), th.Text(words)
		lit := i == narrate.Lit(step.Phase)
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
