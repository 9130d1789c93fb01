package practice

// What a question is worth, and what help and mistakes cost.
const (
	FullMarks = 3
	hintCost  = 1
	missCost  = 2
)

// An Attempt is a learner's work on one question.
type Attempt struct {
	Question Question
	// Feedback is that on the last answer, or nil.
	Feedback *Feedback

	offered       []Hint
	hints, misses int
	gaveUp        bool
}

// Begin starts on a question, with the hints that are on offer.
func Begin(q Question, hints []Hint) *Attempt { return &Attempt{Question: q, offered: hints} }

// Take counts the feedback on an answer. Nothing counts after a right one.
func (a *Attempt) Take(f *Feedback) {
	if a.Over() {
		return
	}
	if a.Feedback = f; !f.Right {
		a.misses++
	}
}

// GiveUp ends the attempt with the feedback on the question's solution.
func (a *Attempt) GiveUp(solution *Feedback) {
	if !a.Over() {
		a.Feedback, a.gaveUp = solution, true
	}
}

// Over reports whether the right answer has been given or shown.
func (a *Attempt) Over() bool { return a.Feedback != nil && a.Feedback.Right }

// Solved reports whether the learner has given the right answer.
func (a *Attempt) Solved() bool { return a.Over() && !a.gaveUp }

// CanHint reports whether there is another hint to take.
func (a *Attempt) CanHint() bool { return !a.Over() && a.hints < len(a.offered) }

// Hint takes the next hint.
func (a *Attempt) Hint() {
	if a.CanHint() {
		a.hints++
	}
}

// Hints are those taken so far.
func (a *Attempt) Hints() []Hint { return a.offered[:a.hints] }

// Worth is the points that a right answer gets now, or has got.
func (a *Attempt) Worth() int {
	if a.gaveUp {
		return 0
	}
	return max(FullMarks-hintCost*a.hints-missCost*a.misses, 0)
}

// Picture is that of the last feedback or else of the question, with the
// marks of the hints while they are of use.
func (a *Attempt) Picture() Picture {
	picture := a.Question.Picture()
	if a.Feedback != nil {
		picture = a.Feedback.Picture
	}
	if !a.Over() {
		for _, hint := range a.Hints() {
			picture = picture.With(hint.Marks...)
		}
	}
	return picture
}

// Recall shows the feedback on a miss again, without counting it twice.
func (a *Attempt) Recall(f *Feedback) {
	if !a.Over() {
		a.Feedback = f
	}
}
