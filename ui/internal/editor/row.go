package editor

import (
	"strconv"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
)

// RowHeight is that of a row in a list of items or containers.
const RowHeight unit.Dp = 28

// ContainerRow shows a container type in a list: size, name and stock.
func ContainerRow(th *kit.Theme, p *solver.Problem, i int) layout.Widget {
	container, stock := &p.Containers[i], solver.Open.String()
	if container.Count > 0 {
		stock = strconv.Itoa(container.Count)
	}
	return row(th, nil, container.Size, container.Name, th.Text(stock).Muted())
}

// ItemRow shows an item type in a list: letter, size, name and a count.
func ItemRow(th *kit.Theme, p *solver.Problem, i int, count string) layout.Widget {
	return row(th, th.Badge(i, 18), p.Items[i].Size, p.Items[i].Name, th.Text(count).Muted())
}

func row(th *kit.Theme, badge layout.Widget, size solver.Vector, name string, count kit.Label) layout.Widget {
	left := kit.Row(8, badge, th.Text(string(narrate.Size(size))).Layout, func(gtx kit.C) kit.D {
		if gtx.Constraints.Max.X < gtx.Dp(32) {
			return kit.D{}
		}
		return th.Text(name).Size(12).Muted().Layout(gtx)
	})
	return kit.Height(RowHeight, kit.Pad(8, 0, kit.Ends(left, count.Layout)))
}
