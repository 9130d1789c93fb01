package kit

import (
	"image"
	"image/color"
	"strings"

	"gioui.org/font"
	"gioui.org/io/semantic"
	"gioui.org/layout"
	"gioui.org/op/clip"
	giotext "gioui.org/text"
	"gioui.org/unit"
	"gioui.org/widget/material"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/ink"
)

// Label is a piece of text and its look. Its methods return changed copies.
type Label struct {
	th    *Theme
	style material.LabelStyle
}

// Text is one line in the body type, cut short with an ellipsis where it must be.
func (th *Theme) Text(s string) Label {
	style := material.Label(th.material, 13.5, s)
	style.MaxLines, style.LineHeightScale = 1, 1.36
	return Label{th, style}
}

// Paragraph is body text of as many lines as it needs.
func (th *Theme) Paragraph(s string) Label { return th.Text(s).Lines(0) }

// Title is the headline of a panel or a dialog.
func (th *Theme) Title(s string) Label { return th.Paragraph(s).Size(18).Bold() }

// Heading is the quiet line in capitals above a section of a panel.
func (th *Theme) Heading(s string) Label { return th.Text(strings.ToUpper(s)).Size(11).Bold().Muted() }

// Size sets the size of the type.
func (l Label) Size(size unit.Sp) Label { l.style.TextSize = size; return l }

// Bold sets the heavier of the two weights.
func (l Label) Bold() Label { l.style.Font.Weight = font.Medium; return l }

// Color sets the colour.
func (l Label) Color(c color.NRGBA) Label { l.style.Color = c; return l }

// Muted sets the colour of secondary text.
func (l Label) Muted() Label { return l.Color(l.th.Muted) }

// Centred centres each line in the least width that the label is given.
func (l Label) Centred() Label { l.style.Alignment = giotext.Middle; return l }

// Right sets each line against the right end of the least width that the label is given.
func (l Label) Right() Label { l.style.Alignment = giotext.End; return l }

// Lines lets the text wrap to at most n lines; 0 is any number.
func (l Label) Lines(n int) Label { l.style.MaxLines = n; return l }

// Layout draws the text.
func (l Label) Layout(gtx C) D {
	if l.style.Text == "" {
		return D{}
	}
	gtx.Constraints.Min.Y = 0
	size := gtx.Sp(l.style.TextSize)
	block := ink.Text{
		Words: l.style.Text, Type: ink.Type{Size: size, Bold: l.style.Font.Weight == font.Medium},
		Width: gtx.Constraints.Max.X, Lines: l.style.MaxLines, Pitch: int(float32(size)*l.style.LineHeightScale + 0.5),
	}.Set()
	if block == nil {
		return l.layoutShaped(gtx)
	}
	dims := D{Size: gtx.Constraints.Constrain(block.Size)}
	dims.Baseline = dims.Size.Y - block.Baseline
	var align float32
	switch l.style.Alignment {
	case giotext.Middle:
		align = 0.5
	case giotext.End:
		align = 1
	}
	Name(gtx, dims.Size, l.style.Text)
	defer clip.Rect(image.Rectangle{Max: dims.Size}.Inset(-ink.Margin)).Push(gtx.Ops).Pop()
	stamp(gtx, image.Pt(int(float32(dims.Size.X-block.Size.X)*align)-ink.Margin, -ink.Margin), block.Picture(l.style.Color, align))
	return dims
}

// layoutShaped leaves the text to Gio, which knows every script.
func (l Label) layoutShaped(gtx C) D {
	dims := l.style.Layout(gtx)
	// Gio gives a label all the room it was offered as its bounds; these are the true ones.
	defer clip.Rect{Max: dims.Size}.Push(gtx.Ops).Pop()
	semantic.DescriptionOp(l.style.Text).Add(gtx.Ops)
	return dims
}

// Name says what an area shows, for those who cannot see it.
func Name(gtx C, size image.Point, name string) {
	defer clip.Rect{Max: size}.Push(gtx.Ops).Pop()
	semantic.LabelOp(name).Add(gtx.Ops)
}

// Section is a heading, with an optional control at its right, above the widgets.
func (th *Theme) Section(heading string, control layout.Widget, widgets ...layout.Widget) layout.Widget {
	top := func(gtx C) D {
		width := gtx.Constraints.Max.X
		gtx.Constraints.Max.X += gtx.Dp(linkInset) // the words of a link end where the section does
		return D{Size: image.Pt(width, Height(28, Ends(th.Heading(heading).Layout, control))(gtx).Size.Y)}
	}
	return Column(0, top, Column(0, widgets...))
}

// Aside fits a widget that is no link, and may be nil, to be the control of a Section.
func Aside(w layout.Widget) layout.Widget { return If(w != nil, Pad(linkInset, 0, w)) }

// Figure is a line with a name at the left and its value at the right.
func (th *Theme) Figure(name, value string) layout.Widget {
	return Height(24, Ends(th.Text(name).Muted().Layout, th.Text(value).Bold().Layout))
}

// Chip is a short text in a colour, on a tint of that colour.
func (th *Theme) Chip(s string, c color.NRGBA, icon Icon) layout.Widget {
	return Box(th.Tint(c), Pad(8, 7, Row(3, If(icon != NoIcon, th.Icon(icon, 14, c)), th.Text(s).Size(13).Bold().Color(c).Layout)))
}

// Badge is the square with the colour and the letter of an item type.
func (th *Theme) Badge(item int, side unit.Dp) layout.Widget { return th.FadedBadge(item, side, 0) }

// FadedBadge is a Badge that has faded a share of the way into the panel.
func (th *Theme) FadedBadge(item int, side unit.Dp, fade float32) layout.Widget {
	return func(gtx C) D {
		r := image.Rect(0, 0, gtx.Dp(side), gtx.Dp(side))
		Fill(gtx, r, min(side/4, Radius), Mix(render.ItemColor(item, th.dark), th.Panel, fade))
		tone := lightPalette.Ink
		if fade > 0 {
			tone = th.Muted
		}
		letter := solver.ItemLetter(item)
		size := min(unit.Sp(side)*0.6, 13.5, unit.Sp(side)*1.04/unit.Sp(len(letter)))
		gtx.Constraints.Max = r.Max.Mul(2)
		Measure(gtx, th.Text(letter).Size(size).Bold().Color(tone).Layout).Centre(gtx, r)
		return D{Size: r.Size()}
	}
}
