package files

import (
	"strconv"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/source"
)

// cornerWidth leaves room for the camera's buttons in the smallest window.
const cornerWidth unit.Dp = 204

// corner is the state of what floats at the top left of the scene.
type corner struct {
	instances               kit.Menu
	previous, next, variant kit.Button
}

// Corner names the open problem. For a file of many it is also the picker of
// the instance, and for a benchmark file the switch of its variant.
func (f *Files) Corner() layout.Widget {
	th, doc := f.desk.Theme, f.doc
	if len(doc.instances) == 0 && doc.variant == noVariant {
		return kit.Pad(4, 8, th.Text(f.caption()).Bold().Muted().Layout)
	}
	var variant layout.Widget
	if doc.variant != noVariant {
		label, _ := doc.variant.words()
		variant = kit.Pad(8, 0, th.Checkbox(&f.corner.variant, label.In(th.Language), doc.variant.chosenIn(doc.reading), f.chooseVariant))
	}
	name := kit.Pad(8, 4, th.Text(doc.In(th.Language)).Bold().Layout)
	return kit.Width(cornerWidth, th.Card(kit.Pad(4, 4, kit.Column(0, name, kit.If(len(doc.instances) > 0, f.layoutPicker), variant))))
}

// caption prefers the problem's own name, except to the title of an example,
// which is translated.
func (f *Files) caption() string {
	name, from := f.desk.Problem().Name, f.doc.source
	if isExample := from != "" && from != "-" && !source.IsPath(from); name == "" || isExample && !f.desk.Edited() {
		return f.doc.In(f.desk.Theme.Language)
	}
	return name
}

func (f *Files) layoutPicker(gtx kit.C) kit.D {
	th, c, doc := f.desk.Theme, &f.corner, f.doc
	step := func(b *kit.Button, icon kit.Icon, tip string, to int) layout.FlexChild {
		return layout.Rigid(th.IconButton(b, icon, tip).Height(28).Enabled(to >= 1 && to <= len(doc.instances)).Do(func() { f.pickInstance(to) }).Layout)
	}
	label := th.T("files.instance-of", text.Int(doc.instance), text.Int(len(doc.instances)))
	menu := th.Menu(&c.instances, label, func() []kit.MenuItem {
		return instanceItems(doc.instances, doc.instance, f.pickInstance)
	}).Look(func(b kit.ButtonStyle) kit.ButtonStyle { return b.Height(28).Wide() })
	return layout.Flex{}.Layout(gtx,
		layout.Flexed(1, menu.Layout),
		step(&c.previous, kit.IconLeft, th.T("files.previous-instance"), doc.instance-1),
		step(&c.next, kit.IconRight, th.T("files.next-instance"), doc.instance+1))
}

// instanceItems counts from 1.
func instanceItems(labels []string, chosen int, pick func(int)) []kit.MenuItem {
	items := kit.Choices(labels, chosen-1, func(i int) { pick(i + 1) })
	for i := range items {
		items[i].Hint = strconv.Itoa(i + 1)
	}
	return items
}
