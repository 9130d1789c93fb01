package step

import (
	"image"
	"strconv"
	"strings"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/editor"
	"orthopack/ui/internal/kit"
)

// problemPanel is the state of the lists of containers and items.
type problemPanel struct {
	containers, items                 kit.Rows
	addContainer, addItem, conditions kit.Button
	tally                             tally
	revealed                          int // the item type that the list was last scrolled to
}

func (v *View) updateProblem(gtx kit.C) {
	p, problem := &v.problem, v.desk.Problem()
	p.tally.follow(v.step)
	item, pointed := v.editor.Pointed()
	if !v.desk.Editing {
		v.editRow(gtx, &p.containers, solver.PartContainer, len(problem.Containers))
		v.editRow(gtx, &p.items, solver.PartItem, len(problem.Items))
		item, pointed = p.items.Pointed()
	}
	if v.step == nil || len(v.step.Result.Problem.Items) != len(problem.Items) {
		return
	}
	if pointed {
		v.focus.hover = render.Target{Kind: render.ItemTarget, Index: item}
		return
	}
	wanted := v.focus.itemOf(v.focus.subject())
	if wanted < 0 {
		wanted = v.focus.itemOf(render.Target{Kind: render.CurrentTarget})
	}
	if wanted >= 0 && wanted != p.revealed {
		p.revealed = wanted
		p.items.Reveal(wanted)
	}
}

// editRow opens the editor on the row of a list that is pressed.
func (v *View) editRow(gtx kit.C, rows *kit.Rows, part solver.Part, count int) {
	if row, pressed := rows.Update(gtx, count); pressed {
		v.editor.Open(editor.Place{Part: part, Index: row})
	} else if _, ok := rows.Pointed(); ok && rows.Hovered() {
		v.th.Tip(v.th.T("editor.click-to-edit"))
	}
}

// problemSections lists the containers and the items in about the given height.
func (v *View) problemSections(height int) layout.Widget {
	return func(gtx kit.C) kit.D {
		th, problem, row := v.th, v.desk.Problem(), gtx.Dp(editor.RowHeight)
		containerRows := min(len(problem.Containers), 4)
		conditions := v.conditionsRow()
		if conditions != nil {
			height -= row
		}
		itemRows := max((height-gtx.Dp(66))/row-containerRows, 3)
		list := func(state *kit.Rows, count, most int, element layout.ListElement) layout.Widget {
			return kit.Bleed(func(gtx kit.C) kit.D {
				gtx.Constraints.Max.Y = most * row
				return th.Rows(state, count, editor.RowHeight, element).Layout(gtx)
			})
		}
		add := func(state *kit.Button, part solver.Part, tip string) layout.Widget {
			return th.Button(state, th.T("editor.add")).Link().Icon(kit.IconAdd).Tip(tip).Do(func() { v.editor.Add(part) }).Layout
		}
		return kit.Column(10,
			th.Section(th.T("step.containers"), add(&v.problem.addContainer, solver.PartContainer, th.T("editor.add-container")),
				list(&v.problem.containers, len(problem.Containers), containerRows, v.containerRow)),
			th.Section(th.T("step.items"), add(&v.problem.addItem, solver.PartItem, th.T("editor.add-item")),
				list(&v.problem.items, len(problem.Items), itemRows, v.itemRow), conditions),
		)(gtx)
	}
}

// conditionsRow names the gap and the support. It is nil for a problem with neither.
func (v *View) conditionsRow() layout.Widget {
	th, problem := v.th, v.desk.Problem()
	var words []string
	if problem.Gap > 0 {
		words = append(words, th.T("editor.gap-is", text.Str(problem.Gap.String())))
	}
	if problem.Support > 0 {
		words = append(words, th.T("editor.support-is", text.Str((problem.Support*100).String())))
	}
	if len(words) == 0 {
		return nil
	}
	line := kit.Height(editor.RowHeight, kit.Pad(8, 0, th.Text(strings.Join(words, " · ")).Muted().Layout))
	return func(gtx kit.C) kit.D {
		if v.problem.conditions.Clicked(gtx) {
			th.Later(func() { v.editor.Open(editor.Place{Part: solver.PartProblem}) })
		}
		return kit.Bleed(th.Pressable(&v.problem.conditions, line))(gtx)
	}
}

func (v *View) containerRow(gtx kit.C, i int) kit.D {
	return editor.ContainerRow(v.th, v.desk.Problem(), i)(gtx)
}

func (v *View) itemRow(gtx kit.C, i int) kit.D {
	th, problem := v.th, v.desk.Problem()
	if v.step != nil && v.focus.marksItem(i) {
		kit.Fill(gtx, image.Rectangle{Max: gtx.Constraints.Max}, kit.Radius, th.Tint(th.Accent))
	}
	count := strconv.Itoa(v.problem.tally.placed(i)) + " / " + strconv.Itoa(problem.Items[i].Count)
	return editor.ItemRow(th, problem, i, count)(gtx)
}
