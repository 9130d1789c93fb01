package optimise

import (
	"slices"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

// length is what a packing takes of its containers' open axes in all.
func length(r *solver.Result) solver.Decimal {
	ends := make([]solver.Decimal, len(r.Containers))
	for _, p := range r.Placements {
		if open := slices.Index(r.Problem.Containers[r.Containers[p.Container].Type].Size, solver.Open); open >= 0 {
			ends[p.Container] = max(ends[p.Container], p.Position[open]+p.Size[open])
		}
	}
	var total solver.Decimal
	for _, end := range ends {
		total = min(total+end, solver.Open)
	}
	return total
}

// verdict says how the best packing stands to the bounds, and claims no more
// than they prove.
func (s standing) verdict() text.Message {
	r, bounds := s.Best, s.Bounds
	used, least := text.Int(len(r.Containers)), text.Int(bounds.Containers)
	out := text.Int(r.Problem.Copies() - len(r.Placements))
	fitting := slices.ContainsFunc(r.Unplaced, func(u solver.Unplaced) bool { return u.Reason == solver.NoRoom || u.Reason == solver.NoSupport })
	switch {
	case r.Optimal && out > 0:
		return text.M("optimise.proven-out", out)
	case r.Optimal && bounds.Length > 0:
		return text.M("optimise.proven-length", text.Str(length(r).String()))
	case r.Optimal && len(r.Problem.Containers) > 1:
		return text.M("optimise.proven-cost", used)
	case r.Optimal:
		return text.M("optimise.proven", used)
	case fitting && least > used:
		return text.M("optimise.gap-stock", out, least)
	case fitting:
		return text.M("optimise.gap-out", out)
	case bounds.Length > 0 && used == least:
		return text.M("optimise.gap-length", text.Str(length(r).String()), text.Str(bounds.Length.String()))
	case used == least:
		return text.M("optimise.gap-cost", used)
	}
	return text.M("optimise.gap", used, least)
}

// status is the headline of a search that has found a packing, and its verdict.
func status(th *kit.Theme, s standing, p phase) layout.Widget {
	title := th.Title(th.T("optimise.phase." + string(p))).Lines(1).Layout
	if s.Best.Optimal {
		title = kit.Row(6, th.Icon(kit.IconCheck, 20, th.Good), th.Title(th.T("optimise.optimal")).Lines(1).Color(th.Good).Layout)
	}
	return kit.Column(4, title, th.Paragraph(s.verdict().In(th.Language)).Muted().Layout)
}

// invitation is what stands in the scene before there is a packing.
func invitation(th *kit.Theme, problem *solver.Problem, p phase, title, words string) exhibit {
	switch {
	case problem.Copies() == 0:
		title, words = th.T("optimise.no-items"), th.T("optimise.no-items-advice")
	case p != idle:
		title, words = th.T("optimise.phase."+string(p)), th.T("optimise.no-packing-yet")
	}
	return exhibit{title: title, invitation: words}
}
