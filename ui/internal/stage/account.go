package stage

import (
	"gioui.org/layout"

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
