package step

import (
	"image"
	"strconv"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
)

const problemRow unit.Dp = 28

// problemPanel is the state of the lists of containers and items.
type problemPanel struct {
	containers, items kit.Rows
	tally             tally
	revealed          int // the item type that the list was last scrolled to
}

func (v *View) updateProblem(gtx kit.C) {
	p, count := &v.problem, len(v.desk.Problem().Items)
	p.tally.follow(v.step)
	item, pressed := p.items.Update(gtx, count)
	if v.step == nil || len(v.step.Result.Problem.Items) != count {
		return
	}
	if pressed {
		v.focus.toggle(render.Target{Kind: render.ItemTarget, Index: item})
	}
	if item, ok := p.items.Pointed(); ok {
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

// problemSections lists the containers and the items in about the given height.
func (v *View) problemSections(height int) layout.Widget {
	return func(gtx kit.C) kit.D {
		th, problem, row := v.th, v.desk.Problem(), gtx.Dp(problemRow)
		containerRows := min(len(problem.Containers), 4)
		itemRows := max((height-gtx.Dp(66))/row-containerRows, 3)
		list := func(state *kit.Rows, count, most int, element layout.ListElement) layout.Widget {
			return kit.Bleed(func(gtx kit.C) kit.D {
				gtx.Constraints.Max.Y = most * row
				return th.Rows(state, count, problemRow, element).Layout(gtx)
			})
		}
		return kit.Column(10,
			th.Section(th.T("step.containers"), nil, list(&v.problem.containers, len(problem.Containers), containerRows, v.containerRow)),
			th.Section(th.T("step.items"), nil, list(&v.problem.items, len(problem.Items), itemRows, v.itemRow)),
		)(gtx)
	}
}

func (v *View) containerRow(gtx kit.C, i int) kit.D {
	container := &v.desk.Problem().Containers[i]
	stock := "∞"
	if container.Count > 0 {
		stock = strconv.Itoa(container.Count)
	}
	return v.problemLine(nil, container.Size, container.Name, stock)(gtx)
}

func (v *View) itemRow(gtx kit.C, i int) kit.D {
	th, item := v.th, &v.desk.Problem().Items[i]
	if v.step != nil && v.focus.marksItem(i) {
		kit.Fill(gtx, image.Rectangle{Max: gtx.Constraints.Max}, kit.Radius, th.Tint(th.Accent))
	}
	count := strconv.Itoa(v.problem.tally.placed(i)) + " / " + strconv.Itoa(item.Count)
	return v.problemLine(th.Badge(i, 18), item.Size, item.Name, count)(gtx)
}

func (v *View) problemLine(badge layout.Widget, size solver.Vector, name, count string) layout.Widget {
	th := v.th
	left := kit.Row(8, badge, th.Text(string(narrate.Size(size))).Layout, func(gtx kit.C) kit.D {
		if gtx.Constraints.Max.X < gtx.Dp(32) {
			return kit.D{}
		}
		return th.Text(name).Size(12).Muted().Layout(gtx)
	})
	return kit.Height(problemRow, kit.Pad(8, 0, kit.Ends(left, th.Text(count).Muted().Layout)))
}
