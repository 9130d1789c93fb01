package learn

import (
	"image"
	"slices"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/practice"
)

const stockRow unit.Dp = 25

// stock is the state of the choice of item, orientation and container.
type stock struct {
	rows            kit.Rows
	turn            kit.Button
	item, container kit.Menu
	// revealed is the row that the list was last scrolled to.
	revealed int
}

func (b *byHand) pickItem(item int) {
	b.pick(func(h *practice.Hand) *practice.Hand { return h.PickItem(item) })
}

func (b *byHand) updateStock(gtx kit.C) {
	s, h := &b.stock, b.hand
	if row, pressed := s.rows.Update(gtx, len(h.Stock)); pressed {
		b.pickItem(h.Stock[row])
	}
	if row, _ := slices.BinarySearch(h.Stock, h.Step.Entry.Item); row != s.revealed {
		s.revealed = row
		s.rows.Reveal(row)
	}
}

func (b *byHand) turnButton() kit.ButtonStyle {
	th, h := b.th, b.hand
	turns := !h.Finished() && practice.CanTurn(&h.Result.Problem.Items[h.Step.Entry.Item])
	return th.Button(&b.stock.turn, th.T("step.turn")).Icon(iconTurn).Enabled(turns).Do(b.turn)
}

// layoutStock lists the items that are left above the table of candidates,
// which keeps room for a few rows.
func (b *byHand) layoutStock(table layout.Widget) layout.Widget {
	th, h := b.th, b.hand
	if h.Finished() {
		return b.containerMenu(false)
	}
	items := func(gtx kit.C) kit.D {
		room, row := gtx.Constraints.Max.Y, gtx.Dp(stockRow)
		forTable := min(gtx.Dp(unit.Dp(60+27*min(len(h.Step.Candidates), 12))), room/2)
		gtx.Constraints.Max.Y = (room - forTable) / row * row
		return kit.Bleed(th.Rows(&b.stock.rows, len(h.Stock), stockRow, func(gtx kit.C, row int) kit.D {
			return b.layoutItem(gtx, h, h.Stock[row])
		}).Layout)(gtx)
	}
	return kit.Column(6, b.containerMenu(false), th.Section(th.T("step.items"), b.turnButton().Link().Layout, items), table)
}

func (b *byHand) layoutItem(gtx kit.C, h *practice.Hand, item int) kit.D {
	th := b.th
	size := th.Text(string(narrate.Size(h.Result.Problem.Items[item].Size)))
	if item == h.Step.Entry.Item {
		size = th.Text(string(narrate.Size(h.Step.Size))).Bold().Color(th.Accent)
		kit.Fill(gtx, image.Rectangle{Max: gtx.Constraints.Max}, kit.Radius, th.Tint(th.Accent))
	}
	name := th.Text(h.Result.Problem.Items[item].Name).Muted()
	left := th.Text(th.T("learn.left", text.Int(h.Left(item)))).Size(12.5).Muted()
	return kit.Height(stockRow, kit.Pad(8, 0, kit.Ends(kit.Row(10, th.Badge(item, 18), size.Layout, name.Layout), kit.Pad(4, 0, left.Layout))))(gtx)
}

// compactStock makes the same choices with menus.
func (b *byHand) compactStock() layout.Widget {
	th, h := b.th, b.hand
	if h.Finished() {
		return b.containerMenu(true)
	}
	items := th.Menu(&b.stock.item, solver.ItemLetter(h.Step.Entry.Item), func() []kit.MenuItem {
		lines := make([]kit.MenuItem, len(h.Stock))
		for i, item := range h.Stock {
			size := narrate.Size(h.Result.Problem.Items[item].Size)
			lines[i] = kit.MenuItem{Label: solver.ItemLetter(item), Hint: string(size), Do: func() { b.pickItem(item) }}
		}
		return lines
	})
	return kit.Row(6, items.Look(kit.ButtonStyle.Outline).Up().Layout, b.turnButton().Outline().Layout, b.containerMenu(true))
}

// containerMenu is nil where there is only one container.
func (b *byHand) containerMenu(compact bool) layout.Widget {
	th, h := b.th, b.hand
	slots := h.Slots()
	if len(slots) < 2 {
		return nil
	}
	labels := make([]string, len(slots))
	for i, slot := range slots {
		labels[i] = th.T("learn.container", text.Int(i+1), narrate.Size(h.Result.Problem.Containers[slot.Type].Size))
	}
	menu := th.Select(&b.stock.container, labels, slices.Index(slots, h.Step.Slot), func(i int) {
		b.pick(func(h *practice.Hand) *practice.Hand { return h.PickSlot(slots[i]) })
	})
	if compact {
		return kit.Width(140, menu.Up().Layout)
	}
	return menu.Layout
}
