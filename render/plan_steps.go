package render

import (
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"orthopack/assets/text"
	"orthopack/render/internal/booklet"
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// What bounds the steps of a plan, in all.
const (
	mostPlanned    = 20_000  // items
	mostPictures   = 500     // and as many containers
	mostBoxesDrawn = 120_000 // as a step's picture has all earlier items too
	fewPlanned     = 400     // items, which keep within the bounds even one to a step
	stepItems      = 6       // in a step, unless the bounds call for more
)

// itemsInStep is the least number of items to a step that keeps within the bounds.
func itemsInStep(counts []int, least int) int {
	for size := least; ; size += 1 + size/4 {
		pictures, boxes := 0, 0
		for _, count := range counts {
			steps := (count + size - 1) / size
			pictures, boxes = pictures+steps, boxes+(steps+1)*count/2
		}
		if pictures <= mostPictures && boxes <= mostBoxesDrawn {
			return size
		}
	}
}

// evenSteps gives the first item of each step of at most a size, and then the count.
func evenSteps(count, size int) (starts []int) {
	steps := max((count+size-1)/size, 1)
	for step := range steps + 1 {
		starts = append(starts, step*count/steps)
	}
	return starts
}

// clearSteps is like evenSteps, but ends a step before an item that would hide
// another of the same step.
func (p *plan) clearSteps(placements []solver.Placement) []int {
	view, starts := p.view.Camera.facing.projection(), []int{0}
	var step []scene.Box
	for i, placement := range placements {
		var box scene.Box
		for d := range box.Min {
			box.Min[d], box.Max[d] = float64(placement.Position[d]), float64(placement.Position[d]+placement.Size[d])
		}
		outline := view.Outline(&box)
		hides := func(other scene.Box) bool {
			before := box.Max[0] > other.Min[0] && box.Max[1] > other.Min[1] && box.Max[2] > other.Min[2]
			covered := func(axis int) bool { return outline.Holds(view.Face(&other, axis).Middle()) }
			return before && (covered(0) && covered(1) || covered(2) && (covered(0) || covered(1)))
		}
		if len(step) == stepItems || slices.ContainsFunc(step, hides) {
			starts, step = append(starts, i), nil
		}
		step = append(step, box)
	}
	return append(starts, len(placements))
}

func (p *plan) addLoads(ctx context.Context, loads []*load) error {
	var counts []int // of the items that are planned, by load
	room, planned, least := mostPlanned, 0, stepItems
	for _, l := range loads[:min(len(loads), mostPictures)] {
		if count := min(len(l.Placements), room); room > 0 {
			counts, room, planned = append(counts, count), room-count, planned+count*len(l.copies)
		}
	}
	if d := p.Problem.Dimensions(); d > 3 {
		least = 1 // a picture is a slice through one item
	} else if d < 3 {
		least = 3 * stepItems // nothing is hidden
	}
	size := itemsInStep(counts, least)
	for i, count := range counts {
		// A sheet, or a container with many items, has pages of its own, to hand out.
		p.addLoadHead(loads[i], i == 0 || p.Problem.Dimensions() == 2 || count > size || counts[i-1] > size)
		starts := evenSteps(count, size)
		if total := mostPlanned - room; total <= fewPlanned && p.Problem.Dimensions() == 3 {
			starts = p.clearSteps(loads[i].Placements)
		}
		for step := 1; step < len(starts); step++ {
			if err := ctx.Err(); err != nil {
				return err
			}
			p.addStep(p.T("plan.step", text.Int(step), text.Int(len(starts)-1)), loads[i], starts[step-1], starts[step])
		}
	}
	if rest := len(p.Placements) - planned; rest > 0 {
		p.book.Heading(p.T("plan.cut-short"), 13)
		p.book.Paragraph(p.T("plan.cut-short.detail", text.Int(rest)))
	}
	return ctx.Err()
}

func (p *plan) addLoadHead(l *load, newPage bool) {
	kind, heading := &p.Problem.Containers[l.Containers[0].Type], p.T("render.container", text.Int(l.copies[0]+1))
	if len(l.copies) > 1 {
		heading = p.T("plan.alike", text.Str(l.numbers(4)))
	}
	if kind.Name != "" {
		heading += ": " + kind.Name
	}
	p.book.Part(heading, 340, newPage)
	facts := []string{sizeText(kind.Size), p.T("count.items", text.Int(len(l.Placements))), p.T("plan.filled", text.Str(percent(p.Language, l.Containers[0].Fill)))}
	if p.isWeighed() {
		facts = append(facts, p.T("plan.weighs", text.Str(p.loadWeight(l))))
	}
	p.book.Paragraph(strings.Join(facts, " · "))
	if len(l.copies) > 1 {
		p.book.Paragraph(p.T("plan.alike.detail", text.Int(len(l.copies)), text.Str(l.numbers(300))))
	}
	p.addContents(l)
}

// addContents says what to fetch, unless the steps say it as briefly: in a line or
// two if that will do, and else in a table.
func (p *plan) addContents(l *load) {
	const mostLetters = 200
	counts := map[int]int{}
	for i := range l.Placements {
		counts[l.Placements[i].Item]++
	}
	if len(l.Placements) <= stepItems {
		return
	}
	var contents []string
	items := slices.Sorted(maps.Keys(counts))
	for _, item := range items {
		contents = append(contents, strings.TrimSpace(strconv.Itoa(counts[item])+"\u00a0×\u00a0"+solver.ItemLetter(item)+" "+p.Problem.Items[item].Name))
	}
	if line := strings.Join(contents, ", "); utf8.RuneCountInString(line) <= mostLetters {
		p.book.Paragraph(p.T("plan.contents", text.Str(line)))
	} else if 2*len(items) <= len(l.Placements) {
		t := &booklet.Table{Ticks: true, Headings: []string{p.T("plan.item"), p.T("plan.size"), p.T("plan.count")}}
		p.addList(p.T("plan.item-list"), t, len(items), func(i int) booklet.Row {
			item := &p.Problem.Items[items[i]]
			return itemRow(items[i], item.Name, sizeText(item.Size), strconv.Itoa(counts[items[i]]))
		})
	}
}

// addStep adds the placements of a load from first up to end.
func (p *plan) addStep(heading string, l *load, first, end int) {
	t := &booklet.Table{Names: 1, Ticks: true, Headings: []string{p.T("plan.number"), p.T("plan.item"), p.T("plan.at", text.Str(p.axisNames(", "))), p.T("plan.as-turned")}}
	for i, placement := range l.Placements[first:end] {
		name := p.Problem.Items[placement.Item].Name
		t.Rows = append(t.Rows, itemRow(placement.Item, strconv.Itoa(first+i+1), name, placement.Position.Join(", "), sizeText(placement.Size)))
	}
	view := p.view
	view.Slice = l.Placements[first].Position
	p.book.Step(heading, p.picture(&l.Result, end, view, figure{loading: true, fresh: first}), t)
}
