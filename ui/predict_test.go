//go:build cgo

package ui_test

import (
	"image"
	"slices"
	"testing"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/uitest"
)

func TestARoundOfPredictWithOneAnswerRightAndOneWrong(t *testing.T) {
	// The seed gives the test the same questions as the window.
	round := practice.Round{Source: practice.Source{Dimensions: 2, Seed: 42, Model: solver.Virtual}}
	question := func(n int) *practice.NodeQuestion {
		q, err := round.Question(t.Context(), n)
		if err != nil {
			t.Fatal(err)
		}
		return q.(*practice.NodeQuestion)
	}
	w := uitest.Open(t, t.TempDir(), "example:first")
	w.Click("Start lesson 1")
	w.Want("Boxes in a box")
	w.Click("All lessons")
	w.Click("Predict")
	seed := w.Find("Seed").Bounds
	w.ClickAt(image.Pt(seed.Max.X+40, seed.Min.Y+seed.Dy()/2))
	w.Key("ctrl+a")
	w.Type("42\n")

	first := question(0)
	w.Want(first.Prompt().In(text.English))
	w.Key(append(slices.Repeat([]string{"Down"}, first.Solution().Choice+1), "Return")...)
	w.Want("Right.", "SCORE 3 OF 3")
	w.Click("Next question")

	second := question(1)
	wrong := (second.Solution().Choice + 1) % len(second.Survey().Step.Candidates)
	feedback, err := second.Judge(t.Context(), practice.Answer{Choice: wrong})
	if err != nil {
		t.Fatal(err)
	}
	w.Want(second.Prompt().In(text.English))
	w.Click(second.Survey().Step.Candidates[wrong].Position.Join(", "))
	w.Want("Not yet.", feedback.Tell(text.English).Detail, "1 point")
	w.Click("Show answer")
	w.Want("SCORE 3 OF 6")
}
