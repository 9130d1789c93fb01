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
	c.glass(slice, c.theme.accent, 0.08, 1)
	c.outline(slice, c.pen(c.theme.accent, 1.2), 0.45)
	for _, i := range block.Items[:min(len(block.Items), mostOutlines)] {
		if p := c.step.Placements[i]; c.play.cuts(p.Position, p.Size) {
			part := c.play.box(p.Position, p.Size)
			for w := range 3 {
				part.Min[w], part.Max[w] = max(part.Min[w], slice.Min[w]), min(part.Max[w], slice.Max[w])
			}
			c.glass(part, c.theme.accent, 0.16, 0.6)
			c.edges(part, c.pen(c.theme.accent, 1), 0.35, 0)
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
			c.edges(cut, c.dashed(scene.Fade(c.theme.muted, 0.45), 1), 0, 1)
			last = cut.Min[w]
		}
	}
}
