package render

import (
	"math"
	"slices"

	"orthopack/assets/text"
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// addBlock adds a block as a slice, with the items that cross it.
func (c *composer) addBlock(k int) {
	const mostOutlines = 300
	block := &c.step.Candidates[k]
	slice := c.play.region(block.Slice)
	c.glass(slice, c.theme.accent, 0.08, 0)
	c.edges(slice, c.pen(c.theme.accent, 1.5), 0.45, 0)
	for _, i := range block.Items[:min(len(block.Items), mostOutlines)] {
		if p := c.step.Placements[i]; c.play.cuts(p.Position, p.Size) {
			part := c.play.box(p.Position, p.Size)
			for w := range 3 {
				part.Min[w], part.Max[w] = max(part.Min[w], slice.Min[w]), min(part.Max[w], slice.Max[w])
			}
			c.glass(part, itemInk, 0.13, 0)
			c.edges(part, c.pen(c.theme.accent, 1), 0, 0)
		}
	}
	top := slice
	up := min(len(block.Position), 3) - 1
	top.Min[max(up, 1)] = top.Max[max(up, 1)]
	c.label(c.view.Language.T("render.block", text.Int(k+1)), top, c.theme.accent)
}

// addBlocks adds the cuts between blocks, as many as can be told apart.
func (c *composer) addBlocks() {
	if c.step.Model != solver.Block || !c.shows(LayerNodes) || len(c.step.AxisOrder) == 0 {
		return
	}
	w := slices.Index(c.section.axes[:], c.step.AxisOrder[0]-1)
	if w < 0 {
		return
	}
	last := c.play.room.Min[w]
	for i := range c.step.Candidates {
		block, cut := &c.step.Candidates[i], c.play.room
		cut.Min[w] = c.play.point(block.Position)[w]
		cut.Max[w] = cut.Min[w]
		if block.New {
			c.edges(cut, c.dashed(c.theme.accent, 1.2), 0.3, 1)
		} else if math.Abs(cut.Min[w]-last) > 5*c.dp {
			c.addCut(cut, w)
			last = cut.Min[w]
		}
	}
}

// addCut draws the line where a cut across the axis w meets the walls behind the
// items, or in a flat picture runs over them.
func (c *composer) addCut(cut scene.Box, w int) {
	pen := c.dashed(scene.Fade(c.theme.muted, 0.7), 1)
	for _, along := range [...]int{(w + 1) % 3, (w + 2) % 3} {
		across := 3 - w - along
		from, to := cut.Min, cut.Min
		from[across] = cut.Min[across] + cut.Max[across] - c.scene.Projection.Front(&cut, across)
		to[across], to[along] = from[across], cut.Max[along]
		c.scene.Lines = append(c.scene.Lines, scene.Line{From: from, To: to, Pen: pen})
		if c.flat() {
			c.scene.Lines[len(c.scene.Lines)-1].Hidden = 1
		}
	}
}

// addNoSpot marks the blocks that the current item would span from a position.
func (c *composer) addNoSpot(at solver.Vector) {
	span, item := c.play.room, c.play.box(at, c.step.Size)
	if w := slices.Index(c.section.axes[:], c.step.AxisOrder[0]-1); w >= 0 {
		span.Min[w], span.Max[w] = item.Min[w], item.Max[w]
	}
	c.glass(span, c.theme.bad, 0.05, 0)
	c.edges(span, c.dashed(c.theme.bad, 1.8), 0.4, 0)
	c.label(c.view.Language.T("render.no-spot", letterOf(c.step.Entry.Item)), span, c.theme.bad)
}
