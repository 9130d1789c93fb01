//go:build cgo

package ui_test

import (
	"fmt"
	"slices"
	"testing"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/uitest"
)

func TestARoundOfPredictWithOneAnswerRightAndOneWrong(t *testing.T) {
	// The seed that Predict starts with gives the test the same questions as the window.
	round := practice.Round{Source: practice.Source{Dimensions: 2, Seed: 1, Model: solver.Virtual}}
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

	for n := 3; n <= practice.RoundLength; n++ {
		w.Click("Next question")
		w.Want(fmt.Sprintf("Question %d of", n))
		w.Click("Show answer")
		w.Want(fmt.Sprintf("SCORE 3 OF %d", n*practice.FullMarks))
	}
	w.Click("See the score")
	w.Want("The round is over", "3 of 24")
}
