package optimise

import (
	"image"

	"gioui.org/io/event"
	"gioui.org/io/pointer"
	"gioui.org/layout"
	"gioui.org/op/clip"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
)

// familyPanel is the state of the panel that shows a descent.
type familyPanel struct {
	descent *descent
	names   [3]kit.Button
	slider  kit.Slider
	// share is how far along the strings the tiles in sight are, where not all
	// fit. Below 0 they follow the cut or the first mutation.
	share float64
	hover [3]struct {
		x      int
		inside bool
	}
}

const (
	nameWidth  unit.Dp = 112
	lineHeight unit.Dp = 28
	tileSide   unit.Dp = 18
	tilePitch  unit.Dp = 20
)

func (e *evolvePanels) layoutFamily(gtx kit.C) kit.D {
	th, f, r := e.th, &e.family, e.record()
	if r == nil {
		f.descent = nil
		return th.Section(th.T("optimise.descent"), nil, th.Paragraph(th.T("optimise.no-descent")).Muted().Layout)(gtx)
	}
	if index := e.subject(); f.descent == nil || f.descent.record != r || f.descent.index != index {
		f.descent, f.share = descentOf(r, index), -1
	}
	d := f.descent
	count := len(d.lines[0].entries)
	fit := min(max((gtx.Constraints.Max.X-gtx.Dp(nameWidth))/gtx.Dp(tilePitch), 1), count)
	first := f.first(fit, count)
	lines := []layout.Widget{}
	for k := range d.lines {
		lines = append(lines, kit.Height(lineHeight, kit.Row(0, kit.Width(nameWidth, e.lineName(k)), func(gtx kit.C) kit.D {
			return e.layoutTiles(gtx, k, first, fit)
		})))
	}
	if hidden := float64(count - fit); hidden > 0 {
		lines = append(lines, kit.Row(0,
			kit.Width(nameWidth, th.Text(th.T("optimise.stretch", text.Int(first+1), text.Int(first+fit), text.Int(count))).Size(12).Muted().Layout),
			th.Slider(&f.slider, th.T("optimise.along"), float64(first)/hidden, float64(fit)/2/hidden, func(x float64) { f.share = x })))
	}
	strings := kit.Measure(gtx, kit.Column(0, lines...))
	strings.At(gtx, image.Pt(0, gtx.Constraints.Max.Y-strings.Size.Y-gtx.Dp(2)))
	room := (gtx.Constraints.Max.Y - strings.Size.Y - gtx.Dp(28)) / gtx.Sp(17)
	return th.Section(th.T("optimise.descent-of", text.Int(d.index+1), text.Int(r.Number)), nil,
		th.Paragraph(d.In(th.Language)).Size(12.5).Muted().Lines(max(room, 1)).Layout)(gtx)
}

// first is the entry at the left end of the tiles.
func (f *familyPanel) first(fit, count int) int {
	if f.share >= 0 {
		return int(f.share*float64(count-fit) + 0.5)
	}
	m := f.descent.member()
	middle := m.Cut
	if middle == 0 && len(m.Mutations) > 0 {
		middle = m.Mutations[0].At
	}
	return max(min(middle-fit/2, count-fit), 0)
}

// lineName is the button that picks the member of a line.
func (e *evolvePanels) lineName(k int) layout.Widget {
	th, d := e.th, e.family.descent
	index := d.lines[k].index
	label, pick := th.T("optimise.parent", text.Int(index+1)), func() { e.pickParent(index) }
	if k == len(d.lines)-1 {
		label, pick = th.T("optimise.string", text.Int(index+1)), func() { e.pick(index) }
	}
	return kit.Loose(th.Button(&e.family.names[k], label).Link().Tip(th.T("optimise.pick-tip")).Do(pick).Layout)
}

// layoutTiles draws a stretch of one line: faded what a parent did not pass on,
// ringed what was mutated, and a stroke at the cut.
func (e *evolvePanels) layoutTiles(gtx kit.C, k, first, fit int) kit.D {
	th, d := e.th, e.family.descent
	l, pitch, side := d.lines[k], gtx.Dp(tilePitch), gtx.Dp(tileSide)
	size := image.Pt(fit*pitch, gtx.Dp(lineHeight))
	for place := range fit {
		at := image.Pt(place*pitch+(pitch-side)/2, (size.Y-side)/2)
		var fade float32
		if l.unused[first+place] {
			fade = 0.85
		}
		kit.At(gtx, at, th.FadedBadge(l.entries[first+place].Item, tileSide, fade))
		if l.mutated[first+place] {
			kit.Stroke(gtx, image.Rectangle{Min: at, Max: at.Add(image.Pt(side, side))}.Inset(-gtx.Dp(1)), 5, 2, th.Ink)
		}
	}
	if cut := d.member().Cut - first; len(d.lines) == 3 && k != 1 && cut >= 0 && cut <= fit {
		kit.Fill(gtx, image.Rect(cut*pitch-gtx.Dp(1), 0, cut*pitch+gtx.Dp(1), size.Y), 0, th.Bad)
	}
	if x, inside := e.family.pointed(gtx, k, size); inside {
		place := min(max(x/pitch, 0), fit-1)
		entry := l.entries[first+place]
		sides := entry.Axes.Turn(e.breeder.problem.Items[entry.Item].Size)
		th.Tip(th.T("optimise.entry", text.Int(first+place+1), text.Str(solver.ItemLetter(entry.Item)), narrate.Size(sides)))
	}
	return kit.D{Size: size}
}

// pointed gives the x of the pointer over the tiles of a line.
func (f *familyPanel) pointed(gtx kit.C, k int, size image.Point) (x int, inside bool) {
	h := &f.hover[k]
	for e := range kit.Events[pointer.Event](gtx, pointer.Filter{Target: h, Kinds: pointer.Enter | pointer.Move | pointer.Leave | pointer.Cancel}) {
		h.x, h.inside = int(e.Position.X), e.Kind == pointer.Enter || e.Kind == pointer.Move
	}
	defer clip.Rect{Max: size}.Push(gtx.Ops).Pop()
	event.Op(gtx.Ops, h)
	return h.x, h.inside
}
