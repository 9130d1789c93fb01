package files

import (
	"math"
	"strconv"

	"gioui.org/layout"
	"gioui.org/unit"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"orthopack/assets/text"
	"orthopack/ui/internal/kit"
)

// corner is the state of what floats at the top left of the scene.
type corner struct {
	instances               kit.Menu
	previous, next, variant kit.Button
}

// Corner names the open problem. For a file of many it is also the picker of
// the instance, and for a benchmark file the switch of its variant.
func (f *Files) Corner() layout.Widget {
	if len(f.doc.instances) == 0 && f.doc.variant == noVariant {
		return f.layoutCaption
	}
	return f.layoutPicker
}

// layoutCaption draws nothing where only a stump would fit: the window's title has the name.
func (f *Files) layoutCaption(gtx kit.C) kit.D {
	const leastRoom = 140
	if gtx.Constraints.Max.X < gtx.Dp(leastRoom) {
		return kit.D{}
	}
	return kit.Pad(4, 8, f.desk.Theme.Text(f.caption()).Bold().Muted().Layout)(gtx)
}

// caption prefers the problem's own name, except to the translated title of an
// example that still has its name.
func (f *Files) caption() string {
	if name := f.desk.Problem().Name; name != "" && name != f.doc.exampleName {
		return name
	}
	return f.doc.In(f.desk.Theme.Language)
}

// layoutPicker keeps to one line, and leaves out what there is no room for: the
// window's title has the name, the Open menu the variant, and the arrows have keys.
func (f *Files) layoutPicker(gtx kit.C) kit.D {
	th, c, doc := f.desk.Theme, &f.corner, f.doc
	room := gtx.Constraints.Max.X - gtx.Dp(8)
	fits := func(words string, beside unit.Dp) bool {
		unbounded := gtx
		unbounded.Constraints.Max.X = math.MaxInt16
		width := kit.Measure(unbounded, th.Text(words).Bold().Layout).Size.X + gtx.Dp(beside)
		if width > room {
			return false
		}
		room -= width
		return true
	}
	var name, menu, arrows, variant layout.Widget
	if len(doc.instances) > 0 {
		label := th.T("files.instance-of", text.Int(doc.instance), text.Int(len(doc.instances)))
		if !fits(label, 32) {
			label, room = strconv.Itoa(doc.instance), 0
		}
		menu = th.Menu(&c.instances, label, f.instanceItems).Look(func(b kit.ButtonStyle) kit.ButtonStyle { return b.Height(26) }).Layout
		arrows = kit.If(fits("", 52), kit.Row(0,
			f.instanceArrow(&c.previous, kit.IconLeft, th.T("files.previous-instance"), doc.instance-1),
			f.instanceArrow(&c.next, kit.IconRight, th.T("files.next-instance"), doc.instance+1)))
	}
	if title := doc.In(th.Language); fits(title, 16) || menu == nil {
		name = kit.Pad(8, 4, th.Text(title).Bold().Muted().Layout)
	}
	if label, _ := doc.variant.words(); doc.variant != noVariant && name != nil && fits(label.In(th.Language), 44) {
		on := doc.variant.chosenIn(doc.reading)
		variant = th.Button(&c.variant, label.In(th.Language)).Height(26).Icon(checkIcon(on)).Pressed(on).Do(func() { f.chooseVariant(!on) }).Layout
	}
	return th.Card(kit.Pad(3, 3, kit.Row(0, name, menu, arrows, variant)))(gtx)
}

func checkIcon(on bool) kit.Icon {
	if on {
		return kit.Icon(icons.ToggleCheckBox)
	}
	return kit.Icon(icons.ToggleCheckBoxOutlineBlank)
}

func (f *Files) instanceArrow(b *kit.Button, icon kit.Icon, tip string, to int) layout.Widget {
	return f.desk.Theme.IconButton(b, icon, tip).Height(26).Enabled(to >= 1 && to <= len(f.doc.instances)).Do(func() { f.pickInstance(to) }).Layout
}

func (f *Files) instanceItems() []kit.MenuItem {
	items := make([]kit.MenuItem, len(f.doc.instances))
	for i, about := range f.doc.instances {
		items[i] = kit.MenuItem{Label: strconv.Itoa(i + 1), Hint: about, Checked: i+1 == f.doc.instance, Do: func() { f.pickInstance(i + 1) }}
	}
	return items
}
