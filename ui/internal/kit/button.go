package kit

import (
	"image"
	"image/color"

	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/io/semantic"
	"gioui.org/layout"
	"gioui.org/unit"
	"gioui.org/widget"
)

// Button is the state of anything that is pressed, by pointer, Enter or Space.
type Button struct {
	click widget.Clickable
	grab  bool
}

// Focus gives the button the keyboard at its next layout.
func (b *Button) Focus() { b.grab = true }

// Clicked reports whether the button was pressed since the last call. Call it
// before the button is laid out.
func (b *Button) Clicked(gtx C) bool {
	clicked := b.click.Clicked(gtx)
	if clicked {
		Redraw(gtx)
	}
	return clicked
}

// Hovered reports whether the pointer is over the button.
func (b *Button) Hovered() bool { return b.click.Hovered() }

// Focused reports whether the button has the keyboard.
func (b *Button) Focused(gtx C) bool { return gtx.Focused(&b.click) }

// Pressable makes any widget a button, lit under the pointer and ringed when
// it has the focus.
func (th *Theme) Pressable(b *Button, w layout.Widget) layout.Widget {
	return func(gtx C) D {
		return b.click.Layout(gtx, func(gtx C) D {
			d := record(gtx, w)
			r := image.Rectangle{Max: d.Size}
			if b.Hovered() {
				Fill(gtx, r, Radius, th.Well)
			}
			d.At(gtx, image.Point{})
			th.finishButton(gtx, b, r, Radius)
			return D{Size: d.Size}
		})
	}
}

func (th *Theme) finishButton(gtx C, b *Button, r image.Rectangle, radius unit.Dp) {
	semantic.Button.Add(gtx.Ops)
	pointer.CursorPointer.Add(gtx.Ops)
	if gtx.Focused(&b.click) {
		th.FocusRing(gtx, r, radius)
	}
}

// linkInset is the room beside the words of a link.
const linkInset unit.Dp = 5

type buttonKind int

const (
	plainButton buttonKind = iota
	linkButton
	outlineButton
	primaryButton
)

// ButtonStyle is the look of a button. Its methods return changed copies.
type ButtonStyle struct {
	th           *Theme
	state        *Button
	label, tip   string
	icon, after  Icon
	kind         buttonKind
	height       unit.Dp
	off, pressed bool
	wide, round  bool
	do           func()
}

// Button is a plain button: its label, on a background only under the pointer.
func (th *Theme) Button(state *Button, label string) ButtonStyle {
	return ButtonStyle{th: th, state: state, label: label, height: 32}
}

// IconButton is a plain button with an icon alone; tip says what it does.
func (th *Theme) IconButton(state *Button, icon Icon, tip string) ButtonStyle {
	return th.Button(state, "").Icon(icon).Tip(tip)
}

// Link makes it small and of the accent colour, to stand beside a heading.
func (s ButtonStyle) Link() ButtonStyle { s.kind, s.height = linkButton, 24; return s }

// Outline gives it a border.
func (s ButtonStyle) Outline() ButtonStyle { s.kind = outlineButton; return s }

// Primary fills it with the accent colour: the main action of a panel.
func (s ButtonStyle) Primary() ButtonStyle { s.kind = primaryButton; return s }

// Round makes it a circle or a pill.
func (s ButtonStyle) Round() ButtonStyle { s.round = true; return s }

// Wide makes it take all the width there is.
func (s ButtonStyle) Wide() ButtonStyle { s.wide = true; return s }

// Height sets its height.
func (s ButtonStyle) Height(h unit.Dp) ButtonStyle { s.height = h; return s }

// Icon puts an icon before the label.
func (s ButtonStyle) Icon(icon Icon) ButtonStyle { s.icon = icon; return s }

// Tip sets the note that shows while the pointer rests on it.
func (s ButtonStyle) Tip(tip string) ButtonStyle { s.tip = tip; return s }

// Enabled greys it out and makes it deaf, unless on is true.
func (s ButtonStyle) Enabled(on bool) ButtonStyle { s.off = !on; return s }

// Pressed shows it as switched on.
func (s ButtonStyle) Pressed(on bool) ButtonStyle { s.pressed = on; return s }

// Do has f called for each press, at the end of the frame, in place of a call of Clicked.
func (s ButtonStyle) Do(f func()) ButtonStyle { s.do = f; return s }

// Layout draws the button.
func (s ButtonStyle) Layout(gtx C) D {
	if s.off {
		gtx = gtx.Disabled()
	}
	for s.do != nil && s.state.Clicked(gtx) {
		s.th.Later(s.do)
	}
	if s.state.grab && gtx.Enabled() {
		s.state.grab = false
		gtx.Execute(key.FocusCmd{Tag: &s.state.click})
		Redraw(gtx)
	}
	gtx.Constraints.Min = image.Point{}
	return s.state.click.Layout(gtx, s.face)
}

func (s ButtonStyle) face(gtx C) D {
	th := s.th
	hovered := s.state.Hovered() && !s.off && gtx.Enabled()
	if hovered && s.tip != "" {
		th.Tip(s.tip)
	}
	fill, edge, ink := s.colours(hovered)
	content := Measure(gtx, s.content(ink))
	r := image.Rect(0, 0, max(content.Size.X, gtx.Dp(s.height)), gtx.Dp(s.height))
	if s.wide {
		r.Max.X = gtx.Constraints.Max.X
	}
	radius := Radius
	if s.round {
		radius = s.height / 2
	}
	if edge.A > 0 {
		Plate(gtx, r, radius, fill, edge)
	} else if fill.A > 0 {
		Fill(gtx, r, radius, fill)
	}
	content.Centre(gtx, r)
	if s.label == "" {
		Name(gtx, r.Size(), s.tip)
	}
	if !s.off {
		th.finishButton(gtx, s.state, r, radius)
	}
	if s.kind == primaryButton && gtx.Focused(&s.state.click) {
		Stroke(gtx, r.Inset(gtx.Dp(2)), radius-1, 2, th.OnAccent)
	}
	return D{Size: r.Size()}
}

func (s ButtonStyle) colours(hovered bool) (fill, edge, ink color.NRGBA) {
	th := s.th
	ink = th.Ink
	switch s.kind {
	case linkButton:
		ink = th.Accent
	case outlineButton:
		fill, edge = th.Panel, th.Border
	case primaryButton:
		fill, ink = th.Accent, th.OnAccent
	}
	switch {
	case s.off && s.kind == primaryButton:
		fill, ink = th.Well, th.Muted
	case s.off:
		ink = Mix(th.Muted, th.Panel, 0.4)
	case s.pressed:
		fill, ink = th.Tint(th.Accent), th.Accent
	case hovered && s.kind == primaryButton:
		fill = Mix(th.Accent, th.Ink, 0.18)
	case hovered:
		fill = th.Well
	}
	return fill, edge, ink
}

func (s ButtonStyle) content(ink color.NRGBA) layout.Widget {
	th := s.th
	if s.label == "" {
		return th.Icon(s.icon, s.height*5/8, ink)
	}
	label, inset := th.Text(s.label).Color(ink).Bold(), layout.Inset{Left: 10, Right: 10}
	switch s.kind {
	case linkButton:
		label, inset = label.Size(12.5), layout.Inset{Left: linkInset, Right: linkInset}
	case outlineButton, primaryButton:
		inset = layout.Inset{Left: 12, Right: 12}
	}
	line := Row(4, If(s.icon != NoIcon, th.Icon(s.icon, s.height/2+2, ink)), label.Layout)
	if s.after != NoIcon {
		inset.Right /= 3
		if s.wide {
			line = Ends(line, th.Icon(s.after, 18, th.Muted))
		} else {
			line = Row(0, line, th.Icon(s.after, 18, ink))
		}
	}
	return func(gtx C) D { return inset.Layout(gtx, line) }
}
