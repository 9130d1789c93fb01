package compare

import (
	"image"
	"slices"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/chart"
	"orthopack/ui/internal/chartview"
	"orthopack/ui/internal/experiment"
	"orthopack/ui/internal/kit"
)

// results is the state of the cards that show a report.
type results struct {
	scroll   kit.Scroll
	baseline kit.Menu
	views    []*chartview.View[edition]

	// What the cards show is worked out once for each edition.
	edition  edition
	report   *experiment.Report
	charts   []chart.Chart
	findings []experiment.Pair
}

// An edition is a report in one language and against one baseline.
type edition struct {
	report   *experiment.Report
	baseline solver.Model
	language text.Language
}

const (
	cardGap     unit.Dp = 16
	chartHeight unit.Dp = 232
	// twoColumns is the least width for two cards side by side.
	twoColumns unit.Dp = 960
)

func (r *results) update(e edition) {
	if e == r.edition {
		return
	}
	r.edition, r.report, r.charts, r.findings = e, nil, nil, nil
	if e.report == nil {
		r.views = nil
		return
	}
	r.report = e.report.Against(e.baseline)
	r.charts, r.findings = r.report.Charts(e.language), r.report.Findings()
	for len(r.views) < len(r.charts) {
		r.views = append(r.views, new(chartview.View[edition]))
	}
}

func (p *experimentPage) layoutResults(gtx kit.C) kit.D {
	th, r := p.th, &p.results
	if r.update(edition{p.report(), p.baseline, th.Language}); len(r.charts) == 0 {
		return kit.Pad(24, 24, kit.Align(layout.Center, kit.Width(440, p.introduction())))(gtx)
	}
	var cards []layout.Widget
	for k, c := range r.charts {
		cards = append(cards, func(gtx kit.C) kit.D {
			gtx.Constraints.Max.Y = gtx.Dp(chartHeight)
			return r.views[k].Layout(gtx, p.desk, r.edition, c)
		})
	}
	columns := 1
	if gtx.Constraints.Max.X >= gtx.Dp(twoColumns) {
		columns = 2
	}
	// The paper's two charts come first, and then what they mean in words.
	rows := p.cardRows(cards[:2], columns)
	if len(r.findings) > 0 {
		rows = append(rows, p.cardRow([]layout.Widget{p.findingsCard(columns)}, 1))
	}
	rows = append(rows, p.cardRows(cards[2:], columns)...)
	rows = append(rows, p.cardRow([]layout.Widget{p.tableCard()}, 1))
	return th.Scroll(&r.scroll, kit.Pad(cardGap, cardGap, kit.Column(cardGap, rows...)))(gtx)
}

func (p *experimentPage) introduction() layout.Widget {
	th := p.th
	title, words := th.T("compare.intro-title"), th.T("compare.intro")
	if p.task.Running() {
		title, words = th.T("compare.running"), th.T("compare.charts-follow")
	} else if p.report() != nil {
		title, words = th.T("compare.nothing-finished"), th.T("compare.charts-follow")
	}
	if p.desk.Problem().Copies() > manyItems && slices.ContainsFunc(p.models(), slow) {
		words += " " + th.T("compare.slow-models")
	}
	return kit.Column(8, th.Title(title).Centred().Layout, th.Paragraph(words).Muted().Centred().Layout)
}

func (p *experimentPage) cardRows(cards []layout.Widget, columns int) []layout.Widget {
	var rows []layout.Widget
	for row := range slices.Chunk(cards, columns) {
		rows = append(rows, p.cardRow(row, columns))
	}
	return rows
}

func (p *experimentPage) cardRow(cards []layout.Widget, columns int) layout.Widget {
	plates := make([]layout.Widget, len(cards))
	for k, card := range cards {
		plates[k] = func(gtx kit.C) kit.D {
			content := kit.Measure(gtx, kit.Pad(20, 16, card))
			kit.Plate(gtx, image.Rectangle{Max: content.Size}, 8, p.th.Panel, p.th.Line)
			content.At(gtx, image.Point{})
			return kit.D{Size: content.Size}
		}
	}
	return cells(plates, columns, cardGap)
}

// cells sets widgets side by side from the top, in columns of one width.
func cells(widgets []layout.Widget, columns int, gap unit.Dp) layout.Widget {
	return func(gtx kit.C) kit.D {
		size := image.Pt(gtx.Constraints.Max.X, 0)
		pitch := (size.X + gtx.Dp(gap)) / columns
		gtx.Constraints.Max.X = max(pitch-gtx.Dp(gap), 0)
		gtx.Constraints.Min = image.Pt(gtx.Constraints.Max.X, 0)
		for k, w := range widgets {
			size.Y = max(size.Y, kit.At(gtx, image.Pt(k*pitch, 0), w).Size.Y)
		}
		return kit.D{Size: size}
	}
}

func (p *experimentPage) findingsCard(columns int) layout.Widget {
	th, r := p.th, &p.results
	name := func(m solver.Model) string { return th.T("model." + string(m)) }
	baseline := th.Menu(&r.baseline, th.T("compare.against", text.Str(name(r.report.Baseline()))), func() []kit.MenuItem {
		var items []kit.MenuItem
		for _, s := range r.report.Models {
			items = append(items, kit.MenuItem{Label: name(s.Model), Checked: s.Model == r.report.Baseline(), Do: func() { p.baseline = s.Model }})
		}
		return items
	}).Look(kit.ButtonStyle.Link).End()
	lines := []layout.Widget{kit.Ends(th.Text(th.T("compare.findings")).Size(14).Bold().Layout, baseline.Layout)}
	for pairs := range slices.Chunk(r.findings, columns) {
		var row []layout.Widget
		for _, pair := range pairs {
			row = append(row, kit.Column(2, th.Text(name(pair.Model)).Bold().Layout, th.Paragraph(pair.Verdict(th.Language)).Muted().Layout))
		}
		lines = append(lines, cells(row, columns, cardGap+40))
	}
	return kit.Column(10, lines...)
}

func (p *experimentPage) tableCard() layout.Widget {
	th := p.th
	lines := []layout.Widget{th.Text(th.T("compare.means")).Size(14).Bold().Layout}
	for k, row := range p.results.report.Table(th.Language) {
		children := make([]layout.FlexChild, len(row))
		for column, words := range row {
			label := th.Text(words).Size(12.5)
			if k == 0 {
				label = label.Muted()
			}
			if column > 0 {
				label = label.Right()
			}
			children[column] = layout.Flexed([]float32{1.5, 1, 1.05, 0.85, 1.35, 1.5}[column], label.Layout)
		}
		lines = append(lines, kit.If(k > 0, th.Rule), func(gtx kit.C) kit.D { return layout.Flex{}.Layout(gtx, children...) })
	}
	return kit.Column(7, lines...)
}
