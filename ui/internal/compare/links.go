package compare

import (
	"slices"

	"orthopack/render"
	"orthopack/solver"
)

// showFirst goes to the first difference, and into its container.
func (p *duelPage) showFirst() {
	if p.canJump() {
		p.showItem(p.outcome.first)
	}
}

func (p *duelPage) showItem(index int) {
	if step := p.steps[0]; p.rig.Overview && step != nil && len(step.Result.Containers) > 1 {
		p.rig.SetOverview(false)
	}
	p.timeline().SeekItem(index)
}

// follow answers a click in a scene: it goes to the step that places the item,
// or the last item of the container.
func (p *duelPage) follow(side int, target render.Target) {
	if !p.together(p.steps) {
		return
	}
	for index, s := range slices.Backward(p.outcome.spots[side]) {
		hit := target.Kind == render.PlacementTarget && s.placement == target.Index ||
			target.Kind == render.ContainerTarget && s.container == target.Index
		if hit && s.position != nil {
			p.showItem(index)
			return
		}
	}
}

// echo is, in one scene, the item that is pointed at in the other.
func (p *duelPage) echo(side int) render.Target {
	hover := p.panels[1-side].stage.Hover(p.steps[1-side])
	if hover.Kind != render.PlacementTarget || !p.together(p.steps) {
		return render.Target{}
	}
	if k, placed := p.outcome.twin(1-side, hover.Index); placed && k < len(p.steps[side].Placements) {
		return render.Target{Kind: render.PlacementTarget, Index: k}
	}
	return render.Target{}
}

// marks shows, at the first difference, the spot that one model passes over and
// the other takes. Later such a spot may lie inside an item.
func (p *duelPage) marks(side int) []render.Mark {
	step, o := p.steps[side], p.outcome
	if !p.together(p.steps) || step.Phase == solver.Take || step.Index != o.first || side != o.behind {
		return nil
	}
	taken := o.spots[1-side][o.first]
	if taken.slot != step.Slot {
		return nil
	}
	return []render.Mark{{Position: taken.position, Size: step.Size, Tone: render.Bad, Label: p.th.T("compare.other-spot", o.name(1-side))}}
}
