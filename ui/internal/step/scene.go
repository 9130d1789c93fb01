package step

import (
	"image"
	"slices"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/stage"
)

// overlay is the state of what floats over the scene.
type overlay struct {
	stop, again, previous, next kit.Button
}

func (v *View) layoutScene(gtx kit.C) kit.D {
	view := render.View{
		Layers: v.layers, Hover: v.focus.hover, Selected: v.focus.selected, Rewind: v.rewind,
		Inset: v.rig.Inset(gtx, v.step),
	}
	var corner kit.Drawn
	if !v.desk.Presenting {
		beside := gtx
		beside.Constraints.Max.X = max(beside.Constraints.Max.X-v.rig.BarWidth(), 0)
		corner = kit.Measure(beside, kit.Pad(12, 12, v.corner()))
	}
	view.Inset.Top, view.Inset.Bottom = max(view.Inset.Top, corner.Size.Y-gtx.Dp(32)), gtx.Dp(28)
	dims := v.stage.Layout(gtx, v.th, &v.rig, v.step, view)
	corner.At(gtx, image.Point{})
	v.rig.Controls(v.th, v.step)(gtx)
	if v.step != nil {
		kit.Pad(12, 8, kit.Align(layout.S, kit.Ends(v.legend(), v.containerBar())))(gtx)
	}
	if account, ok := v.describe(v.focus.subject()); ok && !v.inspectsInPanel(gtx) {
		card := kit.Measure(gtx, kit.Width(296, v.inspector(account)))
		card.At(gtx, v.inspectorPlace(gtx, card.Size))
	}
	if status := v.decodingStatus(); status != nil {
		kit.Align(layout.Center, kit.Width(320, v.th.Card(kit.Pad(20, 16, status))))(gtx)
	}
	return dims
}

// legend explains the signs on the candidates.
func (v *View) legend() layout.Widget {
	th := v.th
	if v.rig.Overview || !v.layers.Shows(render.LayerNodes) {
		return kit.Space(0)
	}
	ring := func(gtx kit.C) kit.D {
		r := image.Rect(0, 0, gtx.Dp(9), gtx.Dp(9))
		kit.Plate(gtx, r, 5, th.Panel, th.Ink)
		return kit.D{Size: r.Size()}
	}
	entry := func(sign layout.Widget, words string) layout.Widget {
		return kit.Row(4, sign, th.Text(words).Size(12).Muted().Layout)
	}
	return kit.Pad(4, 6, kit.Wrap(10,
		entry(ring, th.T("step.legend."+stage.KindOf(v.step.Model))),
		kit.If(!v.step.Replayed, entry(th.Icon(kit.IconClose, 13, th.Bad), th.T("step.legend-tried"))),
		kit.If(!v.step.Replayed, entry(th.Icon(kit.IconCheck, 13, th.Good), th.T("step.legend-chosen"))),
	))
}

// containerBar tells which of several containers is shown, and leafs through them.
func (v *View) containerBar() layout.Widget {
	th, at, count := v.th, v.step.Container, len(v.step.Result.Containers)
	if count < 2 && at >= 0 || count == 0 || v.rig.Overview {
		return nil
	}
	label := th.T("step.container-of", text.Int(at+1), text.Int(count))
	if at < 0 {
		label = th.T("step.container-empty")
	}
	return kit.Row(0,
		th.IconButton(&v.overlay.previous, kit.IconLeft, th.T("step.container-previous")).Height(26).Enabled(at > 0).Do(func() { v.lookInto(at - 1) }).Layout,
		th.Text(label).Size(12.5).Layout,
		th.IconButton(&v.overlay.next, kit.IconRight, th.T("step.container-next")).Height(26).Enabled(at < count-1).Do(func() { v.lookInto(at + 1) }).Layout,
	)
}

// inspector tells what is pointed at. It lets the pointer through, so that it
// cannot take the pointer from the very thing it describes.
func (v *View) inspector(a narrate.Account) layout.Widget {
	th := v.th
	return th.Note(kit.Pad(12, 10, kit.Column(4,
		th.Text(a.Headline).Bold().Layout, th.Paragraph(a.Detail).Size(12.5).Muted().Layout, stage.Chips(th, a.Chips))))
}

// inspectsInPanel reports whether the inspector lies over the decoder's
// outline, as it would hide too much of a narrow scene.
func (v *View) inspectsInPanel(gtx kit.C) bool {
	return v.th.Narrow(gtx) && !v.desk.Presenting && !v.desk.Editing
}

// inspectorPlace is a corner away from the origin, where the packing starts,
// and from the slicer and the pointer.
func (v *View) inspectorPlace(gtx kit.C, size image.Point) image.Point {
	scene, margin := gtx.Constraints.Max, gtx.Dp(12)
	right, low := scene.X-size.X-margin, scene.Y-size.Y-gtx.Dp(40)
	at := image.Pt(right, gtx.Dp(56))
	if v.step.Result.Problem.Dimensions() > 3 {
		at.Y = low
	}
	if pointer, ok := v.stage.Pointer(); ok && pointer.In(image.Rectangle{Max: size}.Add(at).Inset(-2*margin)) {
		return image.Pt(margin, low)
	}
	return at
}

// decodingStatus stands in the scene while there is no run of the open problem.
func (v *View) decodingStatus() layout.Widget {
	th, decoding := v.th, v.desk.Decoding()
	switch {
	case decoding.Running():
		return kit.Column(12,
			kit.Ends(th.Text(th.T("step.decoding", text.M("count.items", text.Int(v.desk.Problem().Copies())))).Layout,
				th.Button(&v.overlay.stop, th.T("step.stop")).Outline().Do(decoding.Stop).Layout),
			th.Progress(decoding.Progress()))
	case v.desk.Player.Run() == nil:
		return kit.Column(12, th.Paragraph(th.T("step.stopped")).Layout,
			kit.Loose(th.Button(&v.overlay.again, th.T("step.decode-again")).Outline().Do(v.desk.Decode).Layout))
	}
	return nil
}

// caption is the account of the step in presenter mode.
func (v *View) caption() layout.Widget {
	if v.step == nil {
		return kit.Space(0)
	}
	const mostChips = 3 // more would leave the headline no room
	th, account := v.th, v.account()
	if len(account.Chips) > mostChips {
		failed := slices.DeleteFunc(slices.Clone(account.Chips), func(c narrate.Chip) bool { return c.OK })
		account.Chips = failed[:min(len(failed), mostChips)]
	}
	return kit.Column(4,
		kit.Height(32, kit.Ends(th.Title(account.Headline).Size(20).Lines(1).Layout, kit.Row(12, stage.Chips(th, account.Chips), th.Heading(v.place()).Layout))),
		func(gtx kit.C) kit.D {
			return kit.D{Size: image.Pt(th.Paragraph(account.Detail).Size(15).Lines(3).Layout(gtx).Size.X, gtx.Constraints.Max.Y)}
		})
}
