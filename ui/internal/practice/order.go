package practice

import (
	"context"
	"iter"
	"slices"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/search"
	"orthopack/ui/internal/narrate"
)

// MaxString is the longest placement string that a learner is asked to edit.
const MaxString = 20

// A Goal is what a changed placement string must achieve.
type Goal string

// The goals. Packings are ranked as the optimiser ranks them.
const (
	GoalFit    Goal = "fit"    // no item stays out
	GoalBetter Goal = "better" // better than the string given
	GoalBest   Goal = "best"   // as good as the best that a search finds
)

// An OrderQuestion asks for a placement string that reaches a goal.
type OrderQuestion struct {
	goal     Goal
	options  solver.Options
	start    *solver.Run
	solution *solver.Result
	hint     text.Message
}

// AskOrder asks to improve the string of a run, which is at most MaxString
// long. It fails unless the goal is still to be reached, and can be.
func AskOrder(ctx context.Context, run *solver.Run, goal Goal) (*OrderQuestion, error) {
	start := run.Result()
	q := &OrderQuestion{goal: goal, options: solver.Options{Model: start.Model, AxisOrder: start.AxisOrder}, start: run}
	best, err := bestString(ctx, start)
	if err != nil {
		return nil, err
	}
	q.solution = best
	switch {
	case q.reaches(start):
		return nil, text.M("practice.order.already")
	case !q.reaches(best):
		return nil, text.M("practice.order.impossible")
	}
	first := best.Problem.PlacementString()[0]
	q.hint = text.M("practice.order.hint-first", letter(first.Item), narrate.Size(first.Axes.Turn(start.Problem.Items[first.Item].Size)))
	return q, q.preferOneMove(ctx)
}

// preferOneMove looks for a solution that is one move from the start, which
// makes a better hint.
func (q *OrderQuestion) preferOneMove(ctx context.Context) error {
	p := q.start.Result().Problem
	decoder, err := solver.NewDecoder(p, q.options)
	if err != nil {
		return err
	}
	for index, s := range oneMoveFrom(p, q.start.Entries()) {
		r, err := decoder.Decode(ctx, s)
		if err != nil {
			return err
		}
		if q.reaches(r) {
			q.solution, q.hint = r, text.M("practice.order.hint-one-move", letter(q.start.Entries()[index].Item), text.Int(index+1))
			break
		}
	}
	return nil
}

// oneMoveFrom yields each string that differs from s by turning or moving one
// entry, with the index of that entry.
func oneMoveFrom(p *solver.Problem, s []solver.Entry) iter.Seq2[int, []solver.Entry] {
	return func(yield func(int, []solver.Entry) bool) {
		for from := range s {
			turned := slices.Clone(s)
			turned[from] = Turned(p, s[from])
			if !yield(from, turned) {
				return
			}
			for to := range s {
				if to != from && !yield(from, Moved(s, from, to)) {
					return
				}
			}
		}
	}
}

// Moved is a copy of a string with one entry in another place.
func Moved(s []solver.Entry, from, to int) []solver.Entry {
	return slices.Insert(slices.Delete(slices.Clone(s), from, from+1), to, s[from])
}

func (q *OrderQuestion) reaches(r *solver.Result) bool {
	switch q.goal {
	case GoalFit:
		return len(r.Unplaced) == 0
	case GoalBetter:
		return search.Better(r, q.start.Result())
	}
	return !search.Better(q.solution, r)
}

// Start is the run of the string that the learner is given.
func (q *OrderQuestion) Start() *solver.Run { return q.start }

// Picture shows the packing of that string.
func (q *OrderQuestion) Picture() Picture { return q.finished(q.start) }

func (q *OrderQuestion) finished(run *solver.Run) Picture {
	layers := discreet().With(render.LayerNodes, false).With(render.LayerBounds, q.goal != GoalFit)
	return Picture{Step: run.At(solver.Moment{Index: run.Len(), Phase: solver.Done}), Layers: layers}
}

// Prompt names the goal.
func (q *OrderQuestion) Prompt() text.Arg {
	switch q.goal {
	case GoalFit:
		return text.M("practice.order.prompt-fit")
	case GoalBetter:
		return text.M("practice.order.prompt-better", q.Standing(q.start.Result()))
	}
	return text.M("practice.order.prompt-best", q.Standing(q.solution))
}

// Standing tells what the goal looks at in a packing: how much is placed, or
// else the density and whatever outranks it.
func (q *OrderQuestion) Standing(r *solver.Result) text.Message {
	if q.goal == GoalFit {
		return text.M("learn.placed", text.Int(len(r.Placements)), text.Int(r.Problem.Copies()))
	}
	words := text.M("practice.standing", narrate.Density(r.Density))
	if len(r.Containers) > 1 {
		words = text.M("practice.standing-in", words, text.Int(len(r.Containers)))
	}
	if len(r.Unplaced) > 0 {
		words = text.M("practice.standing-placed", words, text.Int(len(r.Placements)), text.Int(r.Problem.Copies()))
	}
	return words
}

// Hints give a rule of thumb, and a part of the solution.
func (q *OrderQuestion) Hints() []Hint {
	return []Hint{{Text: text.M("practice.order.hint-rule")}, {Text: q.hint}}
}

// Solution is a string that the solver has found.
func (q *OrderQuestion) Solution() Answer {
	return Answer{String: q.solution.Problem.PlacementString()}
}

// Judge reads Answer.String.
func (q *OrderQuestion) Judge(ctx context.Context, a Answer) (*Feedback, error) {
	p := *q.start.Result().Problem
	p.Sequence = a.String
	run, err := solver.Record(ctx, &p, q.options)
	if err != nil {
		return nil, err
	}
	r := run.Result()
	f := &Feedback{Right: q.reaches(r), Picture: q.finished(run), Run: run}
	switch {
	case !f.Right:
		f.Tell = say(q.Standing(r), text.Message{})
	case q.goal == GoalFit:
		f.Tell = say(text.M("practice.order.right.fit"), text.Message{})
	default:
		f.Tell = say(text.M("practice.order.right."+string(q.goal)), text.M("practice.order.right.detail", q.Standing(r)))
	}
	return f, nil
}
