package files

import (
	"image"
	"slices"
	"strconv"
	"strings"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/solver/format"
	"orthopack/ui/internal/kit"
)

const (
	gridRow, gridMargin     unit.Dp = 24, 32
	leastColumn, mostColumn unit.Dp = 128, 200
	gridRowsShown                   = 8
)

// grid shows the first rows of a sheet, under a picker of each column's role.
type grid struct {
	rows    [][]string
	roles   []format.Role
	header  int // as format.Options.HeaderRow
	changed bool

	first       int // the leftmost column in sight
	pickers     []kit.Menu
	headers     kit.Menu
	left, right kit.Button
	scroll      kit.Scroll
}

func newGrid(q *format.Question) grid {
	return grid{rows: q.Rows, roles: slices.Clone(q.Columns), header: q.HeaderRow, pickers: make([]kit.Menu, len(q.Columns))}
}

// assign gives a role to a column, and takes it from any other.
func (g *grid) assign(column int, role format.Role) {
	if other := slices.Index(g.roles, role); other >= 0 {
		g.roles[other] = format.RoleIgnored
	}
	g.roles[column], g.changed = role, true
}

// layout shows as many columns as there is room for. Extra, which may be nil,
// stands above them.
func (g *grid) layout(gtx kit.C, th *kit.Theme, extra layout.Widget) kit.D {
	if len(g.roles) == 0 {
		return kit.Row(0, extra)(gtx)
	}
	room := gtx.Metric.PxToDp(gtx.Constraints.Max.X) - gridMargin
	shown := min(max(int(room/leastColumn), 1), len(g.roles))
	width := min(room/unit.Dp(shown), mostColumn)
	g.first = max(min(g.first, len(g.roles)-shown), 0)
	line := func(margin layout.Widget, cell func(column int) layout.Widget) layout.Widget {
		cells := []layout.Widget{kit.Width(gridMargin, margin)}
		for column := g.first; column < min(g.first+shown, len(g.roles)); column++ {
			cells = append(cells, kit.Width(width, cell(column)))
		}
		return kit.Row(0, cells...)
	}
	rows := make([]layout.Widget, len(g.rows))
	for i := range rows {
		number := kit.Pad(8, 0, th.Text(strconv.Itoa(i+1)).Size(12).Muted().Layout)
		rows[i] = g.row(th, i, line(number, func(column int) layout.Widget { return g.cell(th, i, column) }))
	}
	return kit.Column(8,
		kit.Ends(kit.Row(24, extra, g.headerPicker(th)), kit.If(shown < len(g.roles), g.pager(th, shown))),
		line(kit.Space(0), func(column int) layout.Widget { return g.rolePicker(th, column) }),
		func(gtx kit.C) kit.D {
			gtx.Constraints.Max.Y = min(gtx.Constraints.Max.Y/gtx.Dp(gridRow), gridRowsShown) * gtx.Dp(gridRow)
			return th.Scroll(&g.scroll, kit.Column(0, rows...))(gtx)
		})(gtx)
}

func (g *grid) row(th *kit.Theme, i int, cells layout.Widget) layout.Widget {
	return func(gtx kit.C) kit.D {
		if i+1 == g.header {
			kit.Fill(gtx, image.Rect(0, 0, gtx.Constraints.Max.X, gtx.Dp(gridRow)), 0, th.Well)
		}
		th.Rule(gtx)
		return kit.Height(gridRow, cells)(gtx)
	}
}

// cell is faint where it will not be read.
func (g *grid) cell(th *kit.Theme, row, column int) layout.Widget {
	label := th.Text(strings.Join(strings.Fields(g.rows[row][column]), " ")).Size(13)
	switch {
	case row+1 == g.header:
		label = label.Bold()
	case row+1 < g.header || g.roles[column] == format.RoleIgnored:
		label = label.Color(kit.Mix(th.Muted, th.Raised, 0.2))
	}
	return layoutInset(12, label.Layout)
}

func layoutInset(left unit.Dp, w layout.Widget) layout.Widget {
	return func(gtx kit.C) kit.D { return layout.Inset{Left: left, Right: 4}.Layout(gtx, w) }
}

func (g *grid) rolePicker(th *kit.Theme, column int) layout.Widget {
	roles := format.Roles()
	if !slices.Contains(roles, g.roles[column]) {
		roles = append(roles, g.roles[column])
	}
	labels := make([]string, len(roles))
	for i, role := range roles {
		labels[i] = role.In(th.Language)
	}
	picker := th.Select(&g.pickers[column], labels, slices.Index(roles, g.roles[column]), func(i int) { g.assign(column, roles[i]) }).Short()
	if column > g.first {
		picker = picker.End()
	}
	return layoutInset(0, picker.Look(func(b kit.ButtonStyle) kit.ButtonStyle {
		return b.Pressed(g.roles[column] != format.RoleIgnored)
	}).Layout)
}

func (g *grid) headerPicker(th *kit.Theme) layout.Widget {
	labels := []string{th.T("files.no-header")}
	for i := range g.rows {
		labels = append(labels, th.T("files.row", text.Int(i+1)))
	}
	return kit.Row(8, th.Text(th.T("files.header")).Muted().Layout,
		kit.Width(132, th.Select(&g.headers, labels, max(g.header, 0), func(i int) {
			if g.header, g.changed = i, true; i == 0 {
				g.header = format.NoHeader
			}
		}).Short().Layout))
}

func (g *grid) pager(th *kit.Theme, shown int) layout.Widget {
	return kit.Row(4,
		th.Text(th.T("files.columns-shown", text.Int(g.first+1), text.Int(g.first+shown), text.Int(len(g.roles)))).Muted().Layout,
		th.IconButton(&g.left, kit.IconLeft, th.T("files.earlier-columns")).Do(func() { g.first = max(g.first-shown, 0) }).Layout,
		th.IconButton(&g.right, kit.IconRight, th.T("files.later-columns")).Do(func() { g.first = min(g.first+shown, len(g.roles)-shown) }).Layout)
}
