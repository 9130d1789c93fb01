package render

import (
	"context"
	"encoding/binary"
	"maps"
	"slices"
	"strconv"
	"strings"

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

// A load is one way of loading a container, as a result of its own.
type load struct {
	solver.Result
	copies []int // the containers that are loaded so
}

func loadsOf(r *solver.Result) (loads []*load) {
	own := make([][]solver.Placement, len(r.Containers))
	for _, p := range r.Placements {
		c := p.Container
		p.Container = 0
		own[c] = append(own[c], p)
	}
	known := map[string]*load{}
	for c, placements := range own {
		key := binary.AppendVarint(nil, int64(r.Containers[c].Type))
		for _, p := range placements {
			key = binary.AppendVarint(key, int64(p.Item))
			for d := range p.Size {
				key = binary.AppendVarint(binary.AppendVarint(key, int64(p.Position[d])), int64(p.Size[d]))
			}
		}
		l := known[string(key)]
		if l == nil {
			l = &load{Result: solver.Result{Problem: r.Problem, Containers: r.Containers[c : c+1], Placements: placements}}
			known[string(key)], loads = l, append(loads, l)
		}
		l.copies = append(l.copies, c)
	}
	return loads
}

// numbers lists the load's containers, such as "1, 4–7", in at most so many ranges.
func (l *load) numbers(most int) string {
	var ranges []string
	for rest := l.copies; len(rest) > 0; {
		if len(ranges) == most {
			return strings.Join(ranges, ", ") + "…"
		}
		n := 1
		for n < len(rest) && rest[n] == rest[0]+n {
			n++
		}
		numbers := strconv.Itoa(rest[0] + 1)
		if n > 1 {
			numbers += "–" + strconv.Itoa(rest[0]+n)
		}
		ranges, rest = append(ranges, numbers), rest[n:]
	}
	return strings.Join(ranges, ", ")
}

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

// addContents says what to fetch, unless the steps say it as briefly.
func (p *plan) addContents(l *load) {
	const mostTypes = 40
	counts := map[int]int{}
	for i := range l.Placements {
		counts[l.Placements[i].Item]++
	}
	if len(counts) > mostTypes || len(l.Placements) <= stepItems {
		return
	}
	var contents []string
	for _, item := range slices.Sorted(maps.Keys(counts)) {
		contents = append(contents, strings.TrimSpace(strconv.Itoa(counts[item])+"\u00a0×\u00a0"+solver.ItemLetter(item)+" "+p.Problem.Items[item].Name))
	}
	p.book.Paragraph(p.T("plan.contents", text.Str(strings.Join(contents, ", "))))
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
