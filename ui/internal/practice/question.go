// Package practice holds the exercises: questions about the decoder, rounds of
// them with a score, and packing by hand. Every right answer comes from the
// solver. It needs no window.
package practice

import (
	"context"
	"slices"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/narrate"
)

// A Question never changes once it is made, so any goroutine may use it.
type Question interface {
	// Picture is what the learner sees. It does not give the answer away.
	Picture() Picture
	Prompt() text.Arg
	// Hints go from the faintest to the plainest.
	Hints() []Hint
	// Judge says whether an answer is right, and why. It fails on one that
	// cannot be read, which does not count as a miss.
	Judge(ctx context.Context, a Answer) (*Feedback, error)
	// Solution is a right answer.
	Solution() Answer
}

// An Answer has the one field set that its kind of question reads.
type Answer struct {
	Choice int // from 0
	Typed  string
	String []solver.Entry
}

// A Picture is a step, and what to draw of it and over it.
type Picture struct {
	Step   *solver.Step
	Layers render.Layers
	Marks  []render.Mark
}

// With returns the picture with more marks.
func (p Picture) With(marks ...render.Mark) Picture {
	p.Marks = slices.Concat(p.Marks, marks)
	return p
}

// A Hint is a sentence, and marks for the question's picture.
type Hint struct {
	Text  text.Arg
	Marks []render.Mark
}

// Feedback tells in words and in a picture why an answer is right or wrong.
type Feedback struct {
	Right   bool
	Picture Picture
	Tell    func(text.Language) narrate.Account
	// Run is that of the answer, if it was a placement string.
	Run *solver.Run
}

// say makes the words of feedback from two messages.
func say(headline, detail text.Message, chips ...narrate.Chip) func(text.Language) narrate.Account {
	return func(l text.Language) narrate.Account {
		return narrate.Account{Headline: headline.In(l), Detail: detail.In(l), Chips: chips}
	}
}

// discreet are the layers that say nothing of where an item will go, nor of
// the virtual objects.
func discreet() render.Layers {
	return render.Layers{}.With(render.LayerTries, false).With(render.LayerRegion, false)
}

func boxMark(b solver.Box, tone render.Tone, label text.Str) render.Mark {
	return render.Mark{Position: b.Position, Size: b.Size, Tone: tone, Label: string(label)}
}

// itemMark shows a step's item at a position.
func itemMark(step *solver.Step, at solver.Vector, tone render.Tone) render.Mark {
	return render.Mark{Position: at, Size: step.Size, Tone: tone, Item: new(step.Entry.Item)}
}

func letter(item int) text.Str         { return text.Str(solver.ItemLetter(item)) }
func number(d solver.Decimal) text.Str { return text.Str(d.String()) }

func axisName(step *solver.Step, axis int) text.Str {
	return text.Str(solver.AxisName(axis, step.Result.Problem.Dimensions()))
}
