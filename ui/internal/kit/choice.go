package kit

import (
	"image"

	"gioui.org/layout"
)

// Segments is the state of a row of buttons of which one is chosen.
type Segments struct {
	buttons []*Button
}

// Segments shows the labels side by side with the chosen one raised, and calls
// choose with the index of the one that is pressed. Chosen may be -1.
func (th *Theme) Segments(state *Segments, labels []string, chosen int, choose func(int)) layout.Widget {
	return func(gtx C) D {
		for len(state.buttons) < len(labels) {
			state.buttons = append(state.buttons, new(Button))
		}
		segments := make([]layout.Widget, len(labels))
		for i, label := range labels {
			b := state.buttons[i]
			if b.Clicked(gtx) {
				th.Later(func() { choose(i) })
			}
			segments[i] = func(gtx C) D {
				return b.click.Layout(gtx, func(gtx C) D { return th.segment(gtx, b, label, i == chosen) })
			}
		}
		well := th.Well
		if th.dark {
			well = th.Scene
		}
		return Loose(Box(well, Pad(3, 3, Row(1, segments...))))(gtx)
	}
}

func (th *Theme) segment(gtx C, b *Button, label string, chosen bool) D {
	ink := th.Muted
	if chosen || b.Hovered() {
		ink = th.Ink
	}
	content := Measure(gtx, Pad(13, 0, th.Text(label).Bold().Color(ink).Layout))
	r := image.Rect(0, 0, content.Size.X, gtx.Dp(26))
	if chosen {
		fill := th.Raised
		if th.dark {
			fill = th.Well
		}
		Fill(gtx, r, 5, fill)
	}
	content.Centre(gtx, r)
	th.finishButton(gtx, b, r, 5)
	return D{Size: r.Size()}
}

// Checkbox shows and switches a value. Its label wraps to a second line where
// it must.
func (th *Theme) Checkbox(state *Button, label string, on bool, set func(bool)) layout.Widget {
	return func(gtx C) D {
		if state.Clicked(gtx) {
			on = !on
			th.Later(func() { set(on) })
		}
		mark := func(gtx C) D {
			r := image.Rect(0, 0, gtx.Dp(16), gtx.Dp(16))
			if on {
				Fill(gtx, r, 4, th.Accent)
				Measure(gtx, th.Icon(IconCheck, 14, th.OnAccent)).Centre(gtx, r)
			} else {
				Plate(gtx, r, 4, th.Panel, th.Border)
			}
			return D{Size: r.Size()}
		}
		return Bleed(th.Pressable(state, Pad(bleed, 4, Ends(Row(10, mark, th.Text(label).Lines(2).Layout), nil))))(gtx)
	}
}

// bleed is how far the highlight of a row reaches into the margin of its panel.
const bleed = 8

// Bleed lets a widget reach 8 dp into the margins on both sides, so that the
// text of a highlighted row, padded by as much, lines up with the rest.
func Bleed(w layout.Widget) layout.Widget {
	return func(gtx C) D {
		width, by := gtx.Constraints.Max.X, gtx.Dp(bleed)
		gtx.Constraints.Max.X = width + 2*by
		gtx.Constraints.Min.X = gtx.Constraints.Max.X
		return D{Size: image.Pt(width, At(gtx, image.Pt(-by, 0), w).Size.Y)}
	}
}
