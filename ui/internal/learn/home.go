package learn

import (
	"image"
	"path/filepath"
	"slices"
	"strconv"

	"gioui.org/io/key"
	"gioui.org/layout"
	"gioui.org/unit"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"orthopack/assets/text"
	"orthopack/ui/internal/kit"
)

var (
	iconPredict = kit.Icon(icons.DeviceGPSFixed)
	iconHand    = kit.Icon(icons.ActionPanTool)
	iconOpen    = kit.Icon(icons.FileFolderOpen)
	iconFile    = kit.Icon(icons.ActionDescription)
)

// home is the state of the list of lessons and practices.
type home struct {
	scroll                     kit.Scroll
	lessons                    []*kit.Button
	start, predict, hand, open kit.Button
}

// upNext is the index of the first built-in lesson that is not finished, or -1.
func (v *View) upNext() int {
	return slices.IndexFunc(v.builtIn(), func(c *course) bool { return !v.finished(c) })
}

// carryOn opens the next lesson or, after the last, Predict.
func (v *View) carryOn() {
	if next := v.upNext(); next >= 0 {
		v.open(v.courses[next])
	} else {
		v.show(v.predict)
	}
}

func (v *View) homeShortcuts() []kit.Shortcut {
	th := v.th
	digits := make([]kit.Key, len(v.builtIn()))
	for i := range digits {
		digits[i] = kit.Plain(key.Name(strconv.Itoa(i + 1)))
	}
	return []kit.Shortcut{
		kit.On(th.T("learn.key-carry-on"), v.carryOn, kit.Plain(key.NameReturn)),
		{About: th.T("learn.key-lesson"), Keys: digits, Do: func(i int) { v.open(v.courses[i]) }},
		kit.On(th.T("learn.predict"), func() { v.show(v.predict) }, kit.Plain("P")),
		kit.On(th.T("learn.hand"), func() { v.show(v.hand) }, kit.Plain("B")),
		kit.On(th.T("learn.open"), v.openFile, kit.Plain("L")),
	}
}

func (v *View) layoutHome(gtx kit.C) {
	th, h, size := v.th, &v.home, gtx.Constraints.Max
	for len(h.lessons) < len(v.courses) {
		h.lessons = append(h.lessons, new(kit.Button))
	}
	margin, row := unit.Dp(40), unit.Dp(13)
	if size.Y < gtx.Dp(760) {
		margin, row = 16, 7
	}
	columns := func(gtx kit.C) kit.D {
		return layout.Flex{}.Layout(gtx,
			layout.Flexed(0.62, v.lessonList(row)), layout.Rigid(kit.Space(24)), layout.Flexed(0.38, v.practiceList(row)))
	}
	page := kit.Width(1040, kit.Pad(24, margin, kit.Column(margin*0.6, v.welcome(), columns)))
	kit.Fill(gtx, image.Rectangle{Max: size}, 0, th.Scene)
	th.Scroll(&h.scroll, func(gtx kit.C) kit.D { return layout.N.Layout(gtx, page) })(gtx)
}

func (v *View) welcome() layout.Widget {
	th, next := v.th, v.upNext()
	label := th.T("learn.practise")
	switch {
	case next == 0 && v.courses[0].reader == nil:
		label = th.T("learn.offer-accept")
	case next >= 0:
		label = th.T("learn.continue", text.Int(next+1))
	}
	return kit.Ends(
		kit.Column(4, th.Title(th.T("learn.title")).Size(26).Layout, th.Paragraph(th.T("learn.intro")).Size(14.5).Muted().Layout),
		th.Button(&v.home.start, label).Primary().Height(40).Do(v.carryOn).Layout)
}

func (v *View) lessonList(pad unit.Dp) layout.Widget {
	th, done := v.th, 0
	var rows []layout.Widget
	for i, c := range v.builtIn() {
		if v.finished(c) {
			done++
		}
		rows = append(rows, v.courseRow(i, c.file.Summary.In(th.Language), pad))
	}
	count := len(rows)
	tally := kit.Row(10, th.Text(th.T("learn.done", text.Int(done), text.Int(count))).Size(12.5).Muted().Layout,
		kit.Width(96, th.Progress(float64(done)/float64(count))))
	return th.Section(th.T("learn.lessons"), kit.Aside(tally), v.card(rows...))
}

func (v *View) practiceList(pad unit.Dp) layout.Widget {
	th, h := v.th, &v.home
	sign := func(icon kit.Icon) layout.Widget { return v.disc(th.Icon(icon, 18, th.Accent), false) }
	own := []layout.Widget{v.entry(&h.open, v.openFile, sign(iconOpen), th.T("learn.open"), th.T("learn.open-about"), nil, pad)}
	for i := len(v.builtIn()); i < len(v.courses); i++ {
		own = append(own, v.courseRow(i, filepath.Base(v.courses[i].path), pad))
	}
	return kit.Column(16,
		th.Section(th.T("learn.practice"), nil, v.card(
			v.entry(&h.predict, func() { v.show(v.predict) }, sign(iconPredict), th.T("learn.predict"), th.T("learn.predict-about"), nil, pad),
			v.entry(&h.hand, func() { v.show(v.hand) }, sign(iconHand), th.T("learn.hand"), th.T("learn.hand-about"), nil, pad))),
		th.Section(th.T("learn.teachers"), nil, v.card(own...)))
}

func (v *View) courseRow(i int, about string, pad unit.Dp) layout.Widget {
	th, c := v.th, v.courses[i]
	sign := th.Text(strconv.Itoa(i + 1)).Size(15).Bold().Color(th.Accent).Layout
	state := th.Text(th.T("learn.pages", text.Int(c.file.Length()))).Muted()
	switch {
	case v.finished(c):
		sign, state = th.Icon(kit.IconCheck, 18, th.Good), th.Text(th.T("learn.finished")).Color(th.Good)
	case c.reader != nil && c.reader.page > 0:
		state = th.Text(th.T("learn.at-page", text.Int(c.reader.page+1), text.Int(c.file.Length()))).Color(th.Accent)
	}
	if c.path != "" && !v.finished(c) {
		sign = th.Icon(iconFile, 18, th.Accent)
	}
	return v.entry(v.home.lessons[i], func() { v.open(c) }, v.disc(sign, v.finished(c)), c.file.Title.In(th.Language), about, state.Size(12.5).Layout, pad)
}

// entry is a line of a card that can be pressed.
func (v *View) entry(b *kit.Button, do func(), sign layout.Widget, title, about string, state layout.Widget, pad unit.Dp) layout.Widget {
	th := v.th
	words := kit.Column(2, th.Text(title).Size(15).Bold().Lines(2).Layout, th.Text(about).Size(13).Muted().Lines(4).Layout)
	return func(gtx kit.C) kit.D {
		if b.Clicked(gtx) {
			th.Later(do)
		}
		return th.Pressable(b, kit.Pad(12, pad, kit.Row(14, sign, kit.Ends(words, state))))(gtx)
	}
}

func (v *View) card(rows ...layout.Widget) layout.Widget {
	return func(gtx kit.C) kit.D {
		content := kit.Measure(gtx, kit.Pad(6, 6, kit.Column(0, rows...)))
		kit.Plate(gtx, image.Rectangle{Max: content.Size}, 10, v.th.Panel, v.th.Line)
		content.At(gtx, image.Point{})
		return kit.D{Size: content.Size}
	}
}

// disc is the tinted circle behind the sign of an entry.
func (v *View) disc(sign layout.Widget, done bool) layout.Widget {
	return func(gtx kit.C) kit.D {
		r, tone := image.Rect(0, 0, gtx.Dp(34), gtx.Dp(34)), v.th.Accent
		if done {
			tone = v.th.Good
		}
		kit.Fill(gtx, r, 17, v.th.Tint(tone))
		kit.Measure(gtx, sign).Centre(gtx, r)
		return kit.D{Size: r.Size()}
	}
}
