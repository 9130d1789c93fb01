package optimise

import (
	"slices"
	"strconv"
	"strings"

	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

// verdict says how the best packing stands to the bounds, and claims no more
// than they prove.
func (s standing) verdict() text.Message {
	r, bounds := s.Best, s.Bounds
	used, least := text.Int(len(r.Containers)), text.Int(bounds.Containers)
	out := text.Int(r.Problem.Copies() - len(r.Placements))
	fitting := slices.ContainsFunc(r.Unplaced, func(u solver.Unplaced) bool { return fitsAlone(r.Problem, u) })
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

// fitsAlone reports whether it is for the other items that some copies stay out.
func fitsAlone(p *solver.Problem, u solver.Unplaced) bool {
	carries := func(c solver.Container) bool { return c.MaxWeight == 0 || c.MaxWeight >= p.Items[u.Item].Weight }
	return u.Reason != solver.TooLarge && slices.ContainsFunc(p.Containers, carries)
}

// status is the headline of a search that has begun, and its verdict. An
// optimum is one of all but density, and about that the given sentence tells.
func status(th *kit.Theme, s standing, p phase, density string) layout.Widget {
	title, words := th.Title(th.T("optimise.phase."+string(p))).Lines(1).Layout, th.T("optimise.no-packing-yet")
	if s.Best != nil {
		words = s.verdict().In(th.Language)
	}
	if s.Best != nil && s.Best.Optimal {
		title = kit.Row(6, th.Icon(kit.IconCheck, 20, th.Good), th.Title(th.T("optimise.optimal")).Lines(1).Color(th.Good).Layout)
		if s.Best.Density > 0 && s.Best.Density < 1 && s.Bounds.Length == 0 {
			words += " " + density
		}
	}
	return kit.Column(4, title, th.Paragraph(words).Muted().Layout)
}

// invitation stands in place of the status until a search begins.
func invitation(th *kit.Theme, problem *solver.Problem, title, words string) layout.Widget {
	if problem.Copies() == 0 {
		title, words = th.T("optimise.no-items"), th.T("optimise.no-items-advice")
	}
	return kit.Column(4, th.Title(title).Layout, th.Paragraph(words).Muted().Layout)
}

// steps is a numbered list of the lines of a text.
func steps(th *kit.Theme, heading, lines string) layout.Widget {
	var rows []layout.Widget
	for k, line := range strings.Split(lines, "\n") {
		rows = append(rows, func(gtx kit.C) kit.D {
			return layout.Flex{}.Layout(gtx,
				layout.Rigid(kit.Width(24, th.Text(strconv.Itoa(k+1)).Bold().Muted().Layout)), layout.Flexed(1, th.Paragraph(line).Layout))
		})
	}
	return th.Section(heading, nil, kit.Column(8, rows...))
}
