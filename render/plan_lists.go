package render

import (
	"slices"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/render/internal/booklet"
	"orthopack/solver"
)

// addList adds a heading and a table of count rows, or of the first of very many.
func (p *plan) addList(heading string, t *booklet.Table, count int, row func(i int) booklet.Row) {
	if count == 0 {
		return
	}
	for i := range min(count, mostRows) {
		t.Rows = append(t.Rows, row(i))
	}
	p.book.Heading(heading, 13)
	p.book.Table(t)
	if count > mostRows {
		p.book.Paragraph(p.T("plan.more-rows", text.Int(count-mostRows)))
	}
}

func itemRow(item int, cells ...string) booklet.Row {
	return booklet.Row{Cells: cells, Chip: solver.ItemLetter(item), Colour: ItemColor(item, false)}
}

func (p *plan) addLeftOut() {
	t := &booklet.Table{Headings: []string{p.T("plan.item"), p.T("plan.size"), p.T("plan.count"), p.T("plan.why")}}
	p.addList(p.T("plan.left-out"), t, len(p.Unplaced), func(i int) booklet.Row {
		u := p.Unplaced[i]
		item, reason := &p.Problem.Items[u.Item], p.T("plan.reason."+strings.ReplaceAll(string(u.Reason), " ", "-"))
		return itemRow(u.Item, item.Name, sizeText(item.Size), strconv.Itoa(u.Count), reason)
	})
}

func (p *plan) addContainers(loads []*load) {
	weighed := p.isWeighed()
	t := &booklet.Table{Names: 1, Headings: []string{p.T("plan.number"), p.T("plan.name"), p.T("plan.size"), p.T("plan.items"), p.T("plan.fill")}}
	if !slices.ContainsFunc(p.Problem.Containers, func(c solver.Container) bool { return c.Name != "" }) {
		t.Headings[t.Names] = ""
	}
	if weighed {
		t.Headings = append(t.Headings, p.T("plan.weight"))
	}
	p.addList(p.T("plan.containers"), t, len(loads), func(i int) booklet.Row {
		l := loads[i]
		kind := &p.Problem.Containers[l.Containers[0].Type]
		cells := []string{l.numbers(4), kind.Name, sizeText(kind.Size), strconv.Itoa(len(l.Placements)), percent(p.Language, l.Containers[0].Fill)}
		if weighed {
			cells = append(cells, p.loadWeight(l))
		}
		return booklet.Row{Cells: cells}
	})
}

// loadWeight is what a container carries, and what it may.
func (p *plan) loadWeight(l *load) string {
	weight := p.weightOf(l.Placements)
	if limit := p.Problem.Containers[l.Containers[0].Type].MaxWeight; limit > 0 {
		return p.T("plan.of", text.Str(weight), text.Str(limit.String()))
	}
	return weight
}

func (p *plan) addItems() {
	placed, weighed := make([]int, len(p.Problem.Items)), p.isWeighed()
	for i := range p.Placements {
		placed[p.Placements[i].Item]++
	}
	t := &booklet.Table{Headings: []string{p.T("plan.item"), p.T("plan.size"), p.T("plan.placed"), p.T("plan.turning")}}
	if weighed {
		t.Headings = append(t.Headings, p.T("plan.weight-each"))
	}
	turning := [...]string{
		solver.RotateAny: p.T("plan.turning.any"), solver.RotateUpright: p.T("plan.turning.upright"),
		solver.RotateNone: p.T("plan.turning.none"), solver.RotateListed: p.T("plan.turning.listed"),
	}
	p.addList(p.T("plan.item-list"), t, len(placed), func(i int) booklet.Row {
		item := &p.Problem.Items[i]
		row := itemRow(i, item.Name, sizeText(item.Size), p.T("plan.of", text.Int(placed[i]), text.Int(item.Count)), turning[item.Rotation])
		if weighed {
			row.Cells = append(row.Cells, item.Weight.String())
		}
		return row
	})
}
