package practice

import (
	"context"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
)

// A NumberQuestion asks for a figure that the solver has worked out. The
// lesson that sets it says which, so it has no prompt or hints of its own.
type NumberQuestion struct {
	// Before is shown until the answer is right, and After from then on.
	Before, After Picture
	Right         solver.Decimal
}

// Picture is Before.
func (q *NumberQuestion) Picture() Picture { return q.Before }

// Prompt is empty.
func (q *NumberQuestion) Prompt() text.Arg { return text.Str("") }

// Hints are none.
func (q *NumberQuestion) Hints() []Hint { return nil }

// Solution is Right.
func (q *NumberQuestion) Solution() Answer { return Answer{Typed: q.Right.String()} }

// Judge reads Answer.Typed. A fraction is right to within 0.005.
func (q *NumberQuestion) Judge(_ context.Context, a Answer) (*Feedback, error) {
	given, err := format.ParseNumber(strings.ReplaceAll(a.Typed, ",", "."))
	if err != nil {
		return nil, text.M("practice.number.unreadable")
	}
	var slack solver.Decimal
	if q.Right%solver.One != 0 {
		slack = solver.One / 200
	}
	switch {
	case given < q.Right-slack:
		return &Feedback{Picture: q.Before, Tell: say(text.M("practice.number.more", number(given)), text.Message{})}, nil
	case given > q.Right+slack:
		return &Feedback{Picture: q.Before, Tell: say(text.M("practice.number.less", number(given)), text.Message{})}, nil
	}
	return &Feedback{Right: true, Picture: q.After, Tell: say(text.M("practice.number.right", number(q.Right)), text.Message{})}, nil
}
