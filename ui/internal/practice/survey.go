package practice

import (
	"slices"
	"strconv"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/narrate"
)

// A Survey is one item tried at every candidate of one container.
type Survey struct {
	// Step shows the container and the item before any try.
	Step   *solver.Step
	checks []solver.Check
}

// newSurvey tries e in the state before an entry of the run.
func newSurvey(run *solver.Run, index int, e solver.Entry, slot solver.Slot) *Survey {
	step := *run.Look(solver.Moment{Index: index}, slot)
	step.Entry, step.Size = e, e.Axes.Turn(step.Result.Problem.Items[e.Item].Size)
	s := &Survey{Step: &step}
	step.Candidates, s.checks = run.Survey(index, e, slot)
	return s
}

// Fits reports whether the item may go to candidate k.
func (s *Survey) Fits(k int) bool {
	return k >= 0 && k < len(s.checks) && fits(s.checks[k])
}

func fits(c solver.Check) bool { return c.Verdict == solver.Fits }

// Meant is the candidate that a click on k in the scene stands for: maximal
// spaces may share a corner, and then it is the first of them that fits.
func (s *Survey) Meant(k int) int {
	for other, c := range s.Step.Candidates {
		if s.Fits(other) && slices.Equal(c.Position, s.Step.Candidates[k].Position) {
			return other
		}
	}
	return k
}

// tried is the step at which the first n candidates have been tried.
func (s *Survey) tried(n int) *solver.Step {
	step := *s.Step
	step.Phase, step.Check, step.Checks = solver.Try, n-1, s.checks[:n]
	return &step
}

// Tell says why the item fits at candidate k, or why not.
func (s *Survey) Tell(k int, l text.Language) narrate.Account {
	return narrate.Check(s.tried(k+1), k, l)
}

// Verdict is Tell in a word or two.
func (s *Survey) Verdict(k int, l text.Language) string { return narrate.Verdict(s.tried(k+1), k, l) }

// Preview shows the item at candidate k, and what keeps it from there.
func (s *Survey) Preview(k int) []render.Mark {
	step, check := s.Step, s.checks[k]
	at := check.Position
	if at == nil {
		at = step.Candidates[k].Position
	}
	if fits(check) {
		return []render.Mark{itemMark(step, at, render.Good)}
	}
	marks := []render.Mark{{Position: at, Size: step.Size, Tone: render.Bad, Label: solver.ItemLetter(step.Entry.Item)}}
	if regions := step.Candidates[k].Regions; check.Verdict == solver.TooSmall && check.Region >= 0 {
		region, d := regions[check.Region], check.Axis
		marks[0].Label = string(axisName(step, d) + " " + number(step.Size[d]) + " > " + number(region.Size[d]))
		marks = append(marks, boxMark(region, render.Accent, ""))
	}
	return marks
}

// Contents are the placements of a step that lie in its container.
func Contents(step *solver.Step) []solver.Placement {
	var inside []solver.Placement
	for _, p := range step.Placements {
		if p.Container == step.Container {
			inside = append(inside, p)
		}
	}
	return inside
}

// legible is the most candidates that a picture can number.
const legible = 16

// Numbers labels the candidates of a step with their numbers, unless they are
// too many to read.
func Numbers(step *solver.Step) []render.Mark {
	var marks []render.Mark
	for k, c := range step.Candidates {
		label := strconv.Itoa(k + 1)
		if last := len(marks) - 1; last >= 0 && slices.Equal(marks[last].Position, c.Position) {
			marks[last].Label += ", " + label
		} else if marks = append(marks, render.Mark{Position: c.Position, Label: label}); len(marks) > legible {
			return nil
		}
	}
	return marks
}
