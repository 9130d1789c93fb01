package render

import (
	"math"
	"strconv"

	"orthopack/assets/text"
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// addRegion adds a free region as a box of glass, or as a dashed outline if the
// slice misses it.
func (c *composer) addRegion(region solver.Box, box scene.Box, pen scene.Pen, opacity float64) {
	if c.play.cuts(region.Position, region.Size) {
		c.window(box, pen.Color, opacity)
	} else {
		pen.Dash = 2 * c.dp
	}
	c.outline(box, pen, 0.55)
}

// addAllRegions adds the free regions of every candidate, ever fainter the more
// there are, and of very many an even sample.
func (c *composer) addAllRegions() {
	const mostTinted, most = 24, 1500
	if !c.shows(LayerAllRegions) {
		return
	}
	count := 0
	for i := range c.step.Candidates {
		count += len(c.step.Candidates[i].Regions)
	}
	thinning := 1 / math.Sqrt(max(float64(min(count, most))/8, 1))
	pen := c.pen(scene.Fade(c.theme.good, max(0.8*thinning, 0.16)), 1)
	for i := 0; i < len(c.step.Candidates); i += count/most + 1 {
		for _, region := range c.step.Candidates[i].Regions {
			if !c.play.cuts(region.Position, region.Size) {
				continue
			}
			box := c.play.region(region)
			if count <= mostTinted {
				c.glass(box, c.theme.good, 0.06*thinning, 0)
			}
			c.edges(box, pen, 0, 0.5)
		}
	}
}

// addRegions adds the free regions of the candidate that is pointed at, or else
// those that the decoder is busy with.
func (c *composer) addRegions() {
	if !c.shows(LayerRegion) {
		return
	}
	check, trying := c.currentCheck()
	k, pointed := c.pointed(CandidateTarget, len(c.step.Candidates))
	switch {
	case pointed && c.step.Phase == solver.Update && c.addChangeAt(c.step.Candidates[k].Position):
	case pointed && (!trying || k != len(c.step.Checks)-1):
		c.addCandidate(k, -1)
	case trying:
		c.addCandidate(len(c.step.Checks)-1, check.Region)
	case c.step.Phase == solver.Attach:
		c.addNewRegions()
	case c.step.Phase == solver.Update:
		c.addChanges()
	}
}

// addCandidate adds all the regions of a candidate. The one with the index
// chief, if any, stands out from the others.
func (c *composer) addCandidate(k, chief int) {
	const mostLabels, most = 4, 200
	candidate := &c.step.Candidates[k]
	regions := candidate.Regions
	c.keepClear(c.play.point(candidate.Position))
	if candidate.Slice.Size != nil {
		c.addBlock(k)
	}
	if chief >= 0 && chief < len(regions) {
		box := c.play.region(regions[chief])
		c.addRegion(regions[chief], box, c.pen(c.theme.good, 1.5), 0.13)
		c.label(c.regionName(k, chief), c.clearOfItem(box), c.theme.good)
	}
	for i, region := range regions[:min(len(regions), most)] {
		box := c.play.region(region)
		switch {
		case i == chief:
		case chief >= 0 && c.step.Model != solver.Block:
			c.outline(box, c.dashed(scene.Fade(c.theme.good, 0.8), 1), 0.35)
		case len(regions) > 3*mostLabels:
			c.outline(box, c.pen(c.theme.good, 1), 0.3)
		case chief >= 0:
			c.addRegion(region, box, c.pen(scene.Fade(c.theme.good, 0.6), 1), 0.05)
		default:
			c.addRegion(region, box, c.pen(c.theme.good, 1.5), 0.13/math.Sqrt(float64(len(regions))))
			if len(regions) <= mostLabels && (i < mostLabels/2 || c.step.Model != solver.Block || c.flat()) { // a slice is thin
				c.label(c.regionName(k, i), c.apart(box, regions[:i]), c.theme.good)
			}
		}
	}
}

// regionName is the label of a candidate's region, such as P62 = 160 × 55 × 60.
func (c *composer) regionName(k, region int) string {
	regions := c.step.Candidates[k].Regions
	size, number := text.Str(sizeText(regions[region].Size)), strconv.Itoa(k+1)
	switch {
	case c.step.Model == solver.Block:
		return c.view.Language.T("render.free-part", size)
	case c.step.Model == solver.Spaces:
		return c.view.Language.T("render.space", text.Int(k+1), size)
	case len(regions) > 1:
		number += "." + strconv.Itoa(region+1)
	}
	return "P" + number + " = " + string(size)
}

// clearOfItem is the part of a box that is best for its label: away from the tried item.
func (c *composer) clearOfItem(box scene.Box) scene.Box {
	if !c.isTried() {
		return box
	}
	return beyond(box, c.play.box(triedAt(c.step, len(c.step.Checks)-1), c.step.Size))
}

// apart is the part of a box that tells it from some regions.
func (c *composer) apart(box scene.Box, regions []solver.Box) scene.Box {
	for _, region := range regions {
		box = beyond(box, c.play.region(region))
	}
	return box
}

// beyond is the largest slab of a box that is outside another, or the whole box
// if there is none.
func beyond(box, other scene.Box) scene.Box {
	best, share := box, 0.0
	for w := range 3 {
		side := box.Max[w] - box.Min[w]
		if s := (box.Max[w] - other.Max[w]) / side; s > share {
			best, share = box, s
			best.Min[w] = max(other.Max[w], box.Min[w])
		}
		if s := (other.Min[w] - box.Min[w]) / side; s > share {
			best, share = box, s
			best.Max[w] = min(other.Min[w], box.Max[w])
		}
	}
	return best
}
