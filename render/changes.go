package render

import (
	"slices"

	"orthopack/assets/text"
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// addNewRegions adds the regions of the new candidates, growing from their corners.
func (c *composer) addNewRegions() {
	const mostLabels, most = 3, 24
	type named struct{ candidate, region int }
	var regions []named
	for k := range c.step.Candidates {
		if candidate := &c.step.Candidates[k]; candidate.New {
			for i := range candidate.Regions {
				regions = append(regions, named{k, i})
			}
		}
	}
	var earlier []solver.Box
	for _, n := range regions[:min(len(regions), most)] {
		region := c.step.Candidates[n.candidate].Regions[n.region]
		box := c.play.region(region)
		box.Max = box.Max.Towards(box.Min, c.rewind)
		if len(regions) > mostLabels {
			c.addRegion(region, box, c.pen(scene.Fade(c.theme.good, 0.7), 1), 0.22/float64(len(regions)))
			continue
		}
		c.addRegion(region, box, c.pen(c.theme.good, 1.2), 0.06)
		if c.rewind < 0.3 {
			c.label(c.regionName(n.candidate, n.region), c.apart(box, earlier), c.theme.good)
		}
		earlier = append(earlier, region)
	}
}

// chiefChange is the change that tells most, or -1: the first in which a virtual
// object loses a retreat, else the first of the cuts that keep most pieces, else the
// first region that is swallowed whole. The window's narration speaks of the same one.
func chiefChange(step *solver.Step) int {
	chief, most := -1, 0
	for i, c := range step.Changes {
		worth := 0
		switch {
		case c.Kind == solver.Cut && len(c.Lost) > 0 && step.Model == solver.Virtual:
			return i
		case c.Kind == solver.Cut:
			worth = 1 + len(c.Kept)
		case c.Kind == solver.Dropped && len(c.Lost) > 0:
			worth = 1
		}
		if worth > most {
			chief, most = i, worth
		}
	}
	return chief
}

// addChanges shows one change in full, and of a few others only the outline of
// what they keep. The rest are told by their nodes, and shown when pointed at.
func (c *composer) addChanges() {
	const mostOthers = 8
	chief, others, opacity := chiefChange(c.step), 0, 0.6
	if !c.flat() { // in space their edges would get in the way of the chief one's
		opacity = 0.12 + 0.5*c.rewind
	}
	for i, change := range c.step.Changes {
		if i == chief || change.Kind != solver.Cut {
			continue
		}
		for _, kept := range change.Kept {
			if others++; others <= mostOthers && c.play.cuts(kept.Position, kept.Size) {
				c.edges(c.retreating(kept, change.Before), c.pen(scene.Fade(c.theme.good, opacity), 1), 0, 0)
			}
		}
	}
	if chief >= 0 {
		c.addChange(&c.step.Changes[chief])
	}
}

// addChangeAt shows the cut at a position in full, if there is one.
func (c *composer) addChangeAt(position solver.Vector) bool {
	i := slices.IndexFunc(c.step.Changes, func(change solver.Change) bool {
		return change.Kind == solver.Cut && slices.Equal(change.Position, position)
	})
	if i >= 0 {
		c.addChange(&c.step.Changes[i])
	}
	return i >= 0
}

// addChange shows regions as they were, what is kept of them and what is not.
func (c *composer) addChange(change *solver.Change) {
	const mostLabels, most = 3, 12
	l := c.view.Language
	c.keepClear(c.play.point(change.Position))
	for _, before := range change.Before[:min(len(change.Before), most)] {
		c.outline(c.play.region(before), c.dashed(scene.Fade(c.theme.muted, 0.8), 1), 0.3)
	}
	kept, lost := change.Kept[:min(len(change.Kept), most)], change.Lost[:min(len(change.Lost), most)]
	labelled := c.rewind < 0.3
	share := 1 / float64(max(len(kept)+len(lost)-1, 1))
	for i, region := range lost {
		box, size := c.retreating(region, change.Before), text.Str(sizeText(region.Size))
		colour, label, opacity := c.theme.bad, l.T("render.lost", size), 0.2
		if c.step.Model != solver.Virtual {
			colour, label, opacity = c.theme.muted, l.T("render.swallowed", size), 0.14*share
		}
		if c.play.cuts(region.Position, region.Size) {
			c.window(c.apart(box, kept), colour, opacity*(1-c.rewind))
		}
		c.outline(box, c.dashed(scene.Fade(colour, 1-c.rewind), 1.6), 0.6)
		if labelled && i < mostLabels-1 {
			c.label(label, c.apart(box, kept), colour)
		}
	}
	if c.step.Model != solver.Virtual {
		lost = nil // swallowed pieces overlap the kept ones at will
	}
	for i, region := range kept {
		box := c.retreating(region, change.Before)
		c.addRegion(region, box, c.pen(c.theme.good, 1.8), 0.06+0.1*share)
		if labelled && i < mostLabels {
			c.label(l.T("render.kept", text.Str(sizeText(region.Size))), c.apart(c.apart(box, kept[:i]), lost), c.theme.good)
		}
	}
}

// retreating is a region on its way from the earlier one that it is part of.
func (c *composer) retreating(region solver.Box, before []solver.Box) scene.Box {
	box := c.play.region(region)
	for _, whole := range before {
		if within(region, whole) {
			return box.Towards(c.play.region(whole), c.rewind)
		}
	}
	return box
}

func within(part, whole solver.Box) bool {
	for d, start := range whole.Position {
		if part.Position[d] < start || whole.Size[d] != solver.Open && part.Position[d]+part.Size[d] > start+whole.Size[d] {
			return false
		}
	}
	return true
}
