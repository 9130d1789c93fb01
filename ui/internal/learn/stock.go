package learn

import (
	"image"
	"slices"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/practice"
)

// stock is the state of the choice of item, orientation and container.
type stock struct {
	rows            kit.Rows
	turn            kit.Button
	item, container kit.Menu
	// revealed is the item that the list was last scrolled to.
	revealed int
}

func (b *byHand) pickItem(item int) {
	b.pick(func(h *practice.Hand) *practice.Hand { return h.PickItem(item) })
}

func (b *byHand) updateStock(gtx kit.C) {
	s := &b.stock
	if item, pressed := s.rows.Update(gtx, len(b.hand.Result.Problem.Items)); pressed && b.hand.Left(item) > 0 {
		b.pickItem(item)
	}
	if item := b.hand.Step.Entry.Item; item != s.revealed {
		s.revealed = item
		s.rows.Reveal(item)
	}
}

func (b *byHand) turnButton() kit.ButtonStyle {
	th, h := b.th, b.hand
	turns := !h.Finished() && practice.CanTurn(&h.Result.Problem.Items[h.Step.Entry.Item])
	return th.Button(&b.stock.turn, th.T("step.turn")).Icon(iconTurn).Enabled(turns).Do(b.turn)
}

// layoutStock lists the items above the table of candidates. Each gets half the height.
func (b *byHand) layoutStock(table layout.Widget) layout.Widget {
	th, h := b.th, b.hand
	items := func(gtx kit.C) kit.D {
		gtx.Constraints.Max.Y = gtx.Constraints.Max.Y * 9 / 20 / gtx.Dp(28) * gtx.Dp(28)
		return kit.Bleed(th.Rows(&b.stock.rows, len(h.Result.Problem.Items), 28, func(gtx kit.C, item int) kit.D {
			return b.layoutItem(gtx, h, item)
		}).Layout)(gtx)
	}
	return kit.Column(6, b.containerMenu(false), th.Section(th.T("step.items"), b.turnButton().Link().Layout, items), kit.If(!h.Finished(), table))
}

func (b *byHand) layoutItem(gtx kit.C, h *practice.Hand, item int) kit.D {
	th := b.th
	size, fade := th.Text(string(narrate.Size(h.Result.Problem.Items[item].Size))), float32(0)
	switch {
	case h.Left(item) == 0:
		size, fade = size.Muted(), 0.66
	case item == h.Step.Entry.Item:
		size = th.Text(string(narrate.Size(h.Step.Size))).Bold().Color(th.Accent)
		kit.Fill(gtx, image.Rectangle{Max: gtx.Constraints.Max}, kit.Radius, th.Tint(th.Accent))
	}
	name := th.Text(h.Result.Problem.Items[item].Name).Muted()
	left := th.Text(th.T("learn.left", text.Int(h.Left(item)))).Size(12.5).Muted()
	return kit.Height(28, kit.Pad(8, 0, kit.Ends(kit.Row(10, th.FadedBadge(item, 18, fade), size.Layout, name.Layout), left.Layout)))(gtx)
}

// compactStock makes the same choices with menus.
func (b *byHand) compactStock() layout.Widget {
	th, h := b.th, b.hand
	if h.Finished() {
		return b.containerMenu(true)
	}
	items := th.Menu(&b.stock.item, solver.ItemLetter(h.Step.Entry.Item), func() []kit.MenuItem {
		var lines []kit.MenuItem
		for i, item := range h.Result.Problem.Items {
			if h.Left(i) > 0 {
				lines = append(lines, kit.MenuItem{Label: solver.ItemLetter(i), Hint: string(narrate.Size(item.Size)), Do: func() { b.pickItem(i) }})
			}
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
