package editor

import (
	"image"
	"slices"
	"strconv"

	"gioui.org/layout"
	"gioui.org/unit"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
)

const (
	// Width is that of the panel.
	Width unit.Dp = 328
	// formRoom is the height that the list leaves to the form under it.
	formRoom   unit.Dp = 312
	margin     unit.Dp = 16
	fewestRows         = 3
)

var (
	iconUndo      = kit.Icon(icons.ContentUndo)
	iconRedo      = kit.Icon(icons.ContentRedo)
	iconDuplicate = kit.Icon(icons.ContentContentCopy)
	iconRemove    = kit.Icon(icons.ActionDelete)

	// parts are in the order of their tabs.
	parts = []solver.Part{solver.PartContainer, solver.PartItem, solver.PartProblem}
)

// panel is the state of what surrounds the form.
type panel struct {
	tabs                   kit.Segments
	rows                   kit.Rows
	undo, redo, done       kit.Button
	add, duplicate, remove kit.Button
}

// Update handles the events of a frame. Call it before anything that shows the
// problem is laid out.
func (e *Editor) Update(gtx kit.C) {
	if !e.desk.Editing {
		return
	}
	e.follow()
	// A field would take these keys for its own text, which is only a part of the history.
	e.th.Intercept(gtx, e.historyKeys())
	e.updateFields(gtx)
	e.followFocus(gtx)
	row, pressed := e.panel.rows.Update(gtx, e.rowCount())
	switch {
	case pressed:
		e.Open(Place{e.at.Part, row})
	case e.rowCount() > 0 && e.panel.rows.Cursor != e.at.Index:
		e.Select(Place{e.at.Part, e.panel.rows.Cursor})
	}
}

// Pointed returns the item type whose row the pointer or the keys are on.
func (e *Editor) Pointed() (item int, ok bool) {
	item, ok = e.panel.rows.Pointed()
	return item, ok && e.desk.Editing && e.at.Part == solver.PartItem && item < len(e.desk.Problem().Items)
}

// rowCount includes the row of a record that is being added.
func (e *Editor) rowCount() int {
	if e.at.isNew(e.seen) {
		return e.at.Index + 1
	}
	return e.at.rows(e.seen)
}

// Layout fills the panel.
func (e *Editor) Layout(gtx kit.C) kit.D {
	if e.seen != e.desk.Problem() || e.opened == nil {
		e.follow()
	}
	th := e.th
	tabs := th.Segments(&e.panel.tabs, []string{th.T("editor.containers"), th.T("editor.items"), th.T("editor.problem")},
		slices.Index(parts, e.at.Part), func(i int) {
			if e.Select(Place{Part: parts[i]}); e.at.isNew(e.seen) {
				e.focusFirst()
			}
		})
	return layout.Flex{Axis: layout.Vertical}.Layout(gtx,
		layout.Rigid(kit.Pad(margin, 8, kit.Column(6, e.layoutHead, tabs))),
		layout.Flexed(1, e.layoutBody),
		layout.Rigid(e.layoutOutcome))
}

// result is the packing of the problem as it is now, or nil while that is not known.
func (e *Editor) result() *solver.Result {
	if run := e.desk.Player.Run(); run != nil && !e.desk.Decoding().Running() {
		return run.Result()
	}
	return nil
}

// layoutOutcome keeps the figures in sight that the editor has taken the place of.
func (e *Editor) layoutOutcome(gtx kit.C) kit.D {
	th, r := e.th, e.result()
	line := kit.Space(0)
	if r != nil && len(e.seen.Items) > 0 {
		placed := th.Text(th.T("editor.placed", text.Int(len(r.Placements)), text.Int(r.Problem.Copies()))).Size(12).Bold()
		if len(r.Unplaced) > 0 {
			placed = placed.Color(th.Warn)
		}
		line = kit.Ends(placed.Layout, th.Text(th.T("editor.outcome", text.Int(len(r.Containers)), narrate.Percent(r.Fill))).Size(12).Muted().Layout)
	}
	return kit.Column(0, th.Rule, kit.Height(28, kit.Pad(margin, 0, line)))(gtx)
}

// leftOut lists why copies of an item stay out.
func (e *Editor) leftOut(item int) (reasons []solver.Unplaced) {
	if r := e.result(); r != nil {
		for _, out := range r.Unplaced {
			if out.Item == item {
				reasons = append(reasons, out)
			}
		}
	}
	return reasons
}

func (e *Editor) layoutHead(gtx kit.C) kit.D {
	th, p := e.th, &e.panel
	return kit.Ends(th.Text(th.T("editor.title")).Size(15).Bold().Layout, kit.Row(2,
		th.IconButton(&p.undo, iconUndo, th.T("editor.undo")).Height(28).Enabled(e.desk.CanUndo() || e.pending()).Do(e.undo).Layout,
		th.IconButton(&p.redo, iconRedo, th.T("editor.redo")).Height(28).Enabled(e.desk.CanRedo()).Do(e.redo).Layout,
		kit.Space(4),
		th.Button(&p.done, th.T("editor.done")).Primary().Height(28).Do(e.Close).Layout))(gtx)
}

func (e *Editor) layoutBody(gtx kit.C) kit.D {
	th, room := e.th, gtx.Constraints.Max
	form := th.Scroll(&e.form.scroll, kit.Pad(margin, 2, kit.Column(10, e.layoutForm, e.layoutRemarks, kit.Space(4))))
	if e.at.Part == solver.PartProblem {
		return form(gtx)
	}
	var dimensions layout.Widget
	if e.at.Part == solver.PartContainer && len(e.seen.Items) == 0 { // the first thing to settle in a blank problem
		dimensions = kit.Pad(margin, 2, kit.Ends(th.Text(th.T("editor.dimensions")).Muted().Layout, kit.Width(96, e.dimensionsMenu())))
	}
	list := func(gtx kit.C) kit.D {
		row := gtx.Dp(RowHeight)
		gtx.Constraints.Max.Y = max((room.Y-gtx.Dp(formRoom))/row, fewestRows) * row
		return th.Rows(&e.panel.rows, e.rowCount(), RowHeight, e.layoutRow).Layout(gtx)
	}
	return kit.Column(2, dimensions, kit.Pad(margin/2, 0, list), kit.Pad(margin, 0, e.layoutTools), form)(gtx)
}

func (e *Editor) layoutRow(gtx kit.C, i int) kit.D {
	th, p := e.th, e.seen
	if i == e.at.Index {
		kit.Fill(gtx, image.Rectangle{Max: gtx.Constraints.Max}, kit.Radius, th.Tint(th.Accent))
	}
	switch at := (Place{e.at.Part, i}); {
	case at.isNew(p) && at.Part == solver.PartItem:
		return kit.Height(RowHeight, kit.Pad(8, 0, kit.Row(8, th.FadedBadge(i, 18, 0.6), th.Text(th.T("editor.new-item")).Muted().Layout)))(gtx)
	case at.isNew(p):
		return kit.Height(RowHeight, kit.Pad(8, 0, th.Text(th.T("editor.new-container")).Muted().Layout))(gtx)
	case i >= at.rows(p):
		return kit.D{}
	case at.Part == solver.PartItem:
		return row(th, th.Badge(i, 18), p.Items[i].Size, p.Items[i].Name, e.countLabel(i))(gtx)
	}
	return ContainerRow(th, p, i)(gtx)
}

// countLabel also says how many are placed, where that is not all.
func (e *Editor) countLabel(item int) kit.Label {
	count := e.seen.Items[item].Count
	placed := count
	for _, out := range e.leftOut(item) {
		placed -= out.Count
	}
	if placed < count {
		return e.th.Text(strconv.Itoa(placed) + " / " + strconv.Itoa(count)).Color(e.th.Warn)
	}
	return e.th.Text(strconv.Itoa(count)).Muted()
}

func (e *Editor) layoutTools(gtx kit.C) kit.D {
	th, p := e.th, &e.panel
	label := th.T("editor.add-item")
	if e.at.Part == solver.PartContainer {
		label = th.T("editor.add-container")
	}
	return kit.Column(0, kit.Height(32, kit.Ends(
		th.Button(&p.add, label).Link().Icon(kit.IconAdd).Do(func() { e.Add(e.at.Part) }).Layout,
		kit.Row(2,
			th.IconButton(&p.duplicate, iconDuplicate, th.T("editor.duplicate")).Height(26).Enabled(e.canDuplicate()).Do(e.duplicate).Layout,
			th.IconButton(&p.remove, iconRemove, th.T("editor.remove")).Height(26).Enabled(e.canRemove()).Do(e.remove).Layout))),
		th.Rule, kit.Space(4))(gtx)
}

// layoutRemarks says what the user should know of the place: what Enter does,
// why copies stay out, what an edit would replace.
func (e *Editor) layoutRemarks(gtx kit.C) kit.D {
	th := e.th
	warning := func(s string) layout.Widget { return th.Paragraph(s).Size(12).Color(th.Warn).Layout }
	var remarks []layout.Widget
	if e.desk.Work().Packing != nil {
		remarks = append(remarks, warning(th.T("editor.packing-goes")))
	}
	if e.at.Part == solver.PartItem {
		for _, out := range e.leftOut(e.at.Index) {
			remarks = append(remarks, warning(th.T("editor.stay-out", text.Int(out.Count), text.Str(narrate.Reason(out.Reason, th.Language)))))
			if out.Reason == solver.NoRoom && e.desk.Work().Packing == nil {
				remarks = append(remarks, e.note(th.T("editor.one-pass")))
			}
		}
	}
	switch {
	case e.at.Part == solver.PartItem:
		remarks = append(remarks, e.note(th.T("editor.item-keys")))
		if example, n := solver.Whole(40, 30, 20, 10), len(e.record.size); n > 1 && n <= len(example) {
			remarks = append(remarks, e.note(th.T("editor.whole-size", text.Str(example[:n].Join("x")))))
		}
	case e.at.Part == solver.PartContainer && len(e.seen.Items) == 0:
		remarks = append(remarks, e.note(th.T("editor.blank-keys")))
	case e.at.Part == solver.PartContainer:
		remarks = append(remarks, e.note(th.T("editor.container-about")))
	}
	return kit.Column(6, remarks...)(gtx)
}
