package learn

import (
	"image"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"gioui.org/io/key"
	"gioui.org/io/pointer"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/practice"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/uitest"
)

var (
	enter, escape = kit.Plain(key.NameReturn), kit.Plain(key.NameEscape)
	up, down      = kit.Plain(key.NameUpArrow), kit.Plain(key.NameDownArrow)
	right         = kit.Plain(key.NameRightArrow)
)

// chosen answers every file dialog with one path.
type chosen string

func (c chosen) Choose(_ desk.FileRequest, done func(string, error)) { done(string(c), nil) }

type fixture struct {
	*uitest.Headless
	*View
	t *testing.T
}

// open shows the view in the smallest window, with its settings and lesson.json in dir.
func open(t *testing.T, dir string) fixture {
	d := desk.New(kit.NewTheme(), chosen(filepath.Join(dir, "lesson.json")), settings.Open(dir), func() {})
	t.Cleanup(d.Settings.Flush)
	t.Cleanup(d.Loop.Close)
	d.Load(desk.Work{Problem: uitest.Example(t, "containers")}, solver.Options{}, false)
	v := New(d)
	h := uitest.NewHeadless(t, d.Loop, func(gtx kit.C) kit.D {
		dims := d.Theme.Frame(gtx, v.Layout)
		d.Theme.Dispatch(gtx, v.Shortcuts())
		return dims
	})
	h.Size = image.Pt(1024, 588)
	h.Settle()
	return fixture{h, v, t}
}

func (f fixture) repeat(n int, k kit.Key) { f.Press(slices.Repeat([]kit.Key{k}, n)...) }

func (f fixture) wantAtRest() {
	f.t.Helper()
	if f.Frame(time.Minute); f.Frame(time.Second) {
		f.t.Errorf("frames are drawn while idle: %s", f.Screen())
	}
}

// inScene is the point of the window at which a candidate is drawn.
func (f fixture) inScene(k int) image.Point {
	f.t.Helper()
	at, ok := f.scenes.stages[0].Locate(candidate(k))
	if !ok {
		f.t.Fatalf("candidate %d is not in sight", k)
	}
	return at.Add(f.Find(f.th.T("stage.scene")).Bounds.Min)
}

// solve gives the solver's answer to a question, by keys wherever there are any.
func (f fixture) solve(q *quiz) {
	solution := q.Question.Solution()
	switch form := q.form.(type) {
	case *nodeForm:
		if solution.Choice == len(form.question.Survey().Step.Candidates) {
			f.Press(kit.Plain("0"))
			return
		}
		f.repeat(solution.Choice+1, down)
		f.Press(enter)
	case *retreatForm:
		f.Click(form.question.Choices()[solution.Choice].In(f.th.Language))
	case *typedForm:
		if !form.field.Focused() {
			f.Press(enter)
		}
		f.Type(solution.Typed)
		f.Press(enter)
	case *orderForm:
		f.arrange(form, solution.String)
	}
}

// arrange brings each entry of the wanted string to its place, and turns it.
func (f fixture) arrange(form *orderForm, wanted []solver.Entry) {
	size := func(e solver.Entry) solver.Vector { return e.Axes.Turn(form.problem().Items[e.Item].Size) }
	for i, e := range wanted {
		press := func(k kit.Key, more func() bool) {
			for !form.Over() && more() {
				f.Press(k)
			}
		}
		from := i + slices.IndexFunc(form.entries[i:], func(other solver.Entry) bool { return other.Item == e.Item })
		press(down, func() bool { return form.selected < from })
		press(up, func() bool { return form.selected > from })
		press(kit.Plain("<"), func() bool { return form.selected > i })
		press(kit.Plain("R"), func() bool { return !slices.Equal(size(form.entries[i]), size(e)) })
		if form.Over() {
			return
		}
	}
}

func TestEveryLessonIsWalkedAndSolvedInBothLanguages(t *testing.T) {
	for _, l := range []text.Language{text.English, text.Russian} {
		dir := t.TempDir()
		f := open(t, dir)
		f.th.Language, f.desk.Presenting = l, l == text.Russian
		f.Press(enter)
		for _, c := range f.builtIn() {
			if f.screen != c.reader {
				t.Fatalf("%s is not on show: %s", c.id, f.Screen())
			}
			for _, page := range c.reader.lesson.Pages {
				f.Want(page.Title.In(l))
				if words := f.Screen().String(); strings.ContainsAny(words, "{}") || strings.Contains(words, "learn.") || strings.Contains(words, "step.") {
					t.Errorf("%s shows %s", c.id, words)
				}
				f.wantAtRest()
				f.Press(right)
			}
			if f.finished(c) {
				t.Errorf("%s is finished before its task", c.id)
			}
			f.solve(c.reader.quiz)
			f.Want(l.T("learn.right"))
			f.Press(enter)
		}
		f.desk.Settings.Flush()
		open(t, dir).Want("7 of 7 finished", "Practise")
	}
}

func TestAShownAnswerDoesNotFinishALesson(t *testing.T) {
	f := open(t, t.TempDir())
	f.Click("Nodes and their priority")
	f.Click("Page 6 of 6")
	f.Click("Hint")
	f.Want("stops at the first place")
	f.Press(kit.Plain("H"), kit.Plain("H"))
	if _, view, _ := f.Picture(); view.Marks[len(view.Marks)-1].Tone != render.Good {
		t.Error("the last hint's ticks are not on top")
	}
	f.Click("Show answer")
	f.Want("C fits at node 2", "Next lesson")
	f.Press(escape)
	f.Want("0 of 7 finished")
	f.Press(kit.Plain("2"), right, escape)
	f.Want("Page 2 of 6")
}

func TestAStringIsDragged(t *testing.T) {
	f := open(t, t.TempDir())
	f.Press(enter)
	f.Click("Page 8 of 8")
	row := f.Find("Placement string").Bounds
	f.Drag(row.Min.Add(image.Pt(10, 10)), image.Pt(row.Max.X-10, row.Min.Y+10))
	f.Want("Right. Every item is in")
}

func TestTheFirstLessonIsOfferedOnce(t *testing.T) {
	dir := t.TempDir()
	f := open(t, dir)
	f.desk.Fail(text.M("practice.no-items"))
	if f.Offer(); f.desk.Notice().Severity != desk.Failure {
		t.Fatal("the offer has pushed an error aside")
	}
	f.desk.Dismiss()
	f.Offer()
	f.desk.Notice().Actions[0].Do()
	f.Settle()
	if f.Want("Boxes in a box"); f.desk.Tab != desk.LessonsTab {
		t.Error("the lesson is on a tab that is not shown")
	}
	f.desk.Settings.Flush()
	again := open(t, dir)
	if again.Offer(); again.desk.Notice() != nil {
		t.Error("it is offered again")
	}
}

func TestATeachersLessonIsReadAgainAndSurvivesAFault(t *testing.T) {
	dir := t.TempDir()
	f := open(t, dir)
	write := func(second string) {
		data := `{"version": 1, "title": "Mine", "problem": "example:first", "pages": [{"text": "One"}, {"text": "` + second + `"}]}`
		if err := os.WriteFile(filepath.Join(dir, "lesson.json"), []byte(data), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	write("Of {items}")
	f.Click("Open a lesson…")
	f.Press(right)
	f.Want("Of 13")
	write("Of {itmes}")
	f.Press(kit.Ctrl("R"))
	f.Want("Of 13")
	if got := f.desk.Notice().Message.In(text.English); !strings.Contains(got, "lesson.json: page 2: “text”: “{itmes}”") {
		t.Errorf("the notice says %q", got)
	}
	write("In {container}")
	f.Press(kit.Ctrl("R"))
	if f.Want("In 120 × 80"); f.desk.Notice() != nil {
		t.Error("the error outlives its cause")
	}
	f.Click("Finish")
	f.Want("Mine", "Finished")
}

func TestARoundOfPredict(t *testing.T) {
	f := open(t, t.TempDir())
	f.Press(kit.Plain("P"))
	first := f.predict.quiz.Question.(*practice.NodeQuestion)
	if slices.Contains(strings.Split(f.Screen().String(), " | "), "fits") {
		t.Errorf("the screen gives the answer away: %s", f.Screen())
	}
	wrong := (first.Solution().Choice + 1) % len(first.Survey().Step.Candidates)
	f.ClickAt(f.inScene(wrong), pointer.ButtonPrimary)
	f.ClickAt(f.inScene(wrong), pointer.ButtonPrimary)
	f.Want("Not yet.", "1 point")
	f.ClickAt(f.inScene(first.Solution().Choice), pointer.ButtonPrimary)
	f.Want("Right.", "SCORE 1 OF 3")
	f.Point(image.Pt(1, 1))
	for n := 2; n <= practice.RoundLength; n++ {
		f.Press(enter)
		f.Want("Question " + strconv.Itoa(n))
		f.solve(f.predict.quiz)
	}
	f.Click("See the score")
	f.Want("22 of 24", "7 of the 8 questions", "seed 1")
	f.wantAtRest()
	f.Click("Same again")
	f.Want("Question 1", first.Prompt().In(text.English))
}

func TestATypedSeedGivesItsRound(t *testing.T) {
	f := open(t, t.TempDir())
	f.Press(kit.Plain("P"))
	seed := f.Find("Seed").Bounds
	f.ClickAt(image.Pt(seed.Max.X+40, seed.Min.Y+seed.Dy()/2), pointer.ButtonPrimary)
	f.Press(kit.Ctrl("A"))
	f.Type("42")
	f.Press(enter)
	want, err := practice.Round{Source: practice.Source{Dimensions: 2, Seed: 42, Model: solver.Virtual}}.Question(t.Context(), 0)
	if err != nil {
		t.Fatal(err)
	}
	if got := f.predict.quiz.Question; !reflect.DeepEqual(got.Picture().Step.Placements, want.Picture().Step.Placements) {
		t.Errorf("the question is another: %s", f.Screen())
	}
	f.Press(kit.Plain(key.NameTab)) // the arrow keys take Enter back from the button
	f.solve(f.predict.quiz)
	f.Want("SCORE 3 OF 3")
}

func TestAGameByHandEndsWithAVerdict(t *testing.T) {
	f := open(t, t.TempDir())
	f.desk.Load(desk.Work{Problem: &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(5, 5), Count: 1}},
		Items:      []solver.Item{{Size: solver.Whole(5, 5), Count: 1}, {Size: solver.Whole(3, 3), Count: 1}},
	}}, solver.Options{}, false)
	f.Press(kit.Plain("B"))
	f.Click("Random 2D")
	f.Click("Your problem")
	f.Point(image.Pt(1, 1))
	f.Press(right, down, enter)
	f.Want("Nothing more fits", "The decoder does as well or better")
	f.Press(kit.Ctrl("Z"), right, down, enter)
	f.Want("Nothing more fits", "as good as the optimiser’s")
}

func TestPackingByHand(t *testing.T) {
	f := open(t, t.TempDir())
	f.Click("Pack by hand")
	f.Click("Random 2D")
	f.Click("Your problem")
	f.Want("PLACED 0 OF", "Container 1:", "Optimiser")
	f.Point(f.inScene(0))
	f.Want("A fits at node 1")
	f.ClickAt(f.inScene(0), pointer.ButtonPrimary)
	f.Point(image.Pt(1, 1))
	f.Press(kit.Plain("."), right, kit.Plain("R"), down, enter)
	f.Want("PLACED 2 OF", "2 containers")
	if faults := solver.Verify(f.hand.hand.Result); len(faults) > 0 {
		t.Error(faults)
	}
	f.Click("Decoder")
	if step, _, _ := f.Picture(); len(step.Placements) <= 2 {
		t.Error("the decoder's packing is not shown")
	}
	f.Press(kit.Ctrl("Z"))
	if step, view, _ := f.Picture(); len(step.Placements) != 1 || !view.Layers.Shows(render.LayerBounds) {
		t.Errorf("after undo the picture has %d items", len(step.Placements))
	}
	f.wantAtRest()
}

func TestPracticeFollowsTheOpenProblem(t *testing.T) {
	f := open(t, t.TempDir())
	empty := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(5, 5)}}}
	for _, practise := range []key.Name{"P", "B"} {
		f.Press(escape, kit.Plain(practise))
		f.Click("Random 2D")
		f.Click("Your problem")
		for _, name := range []string{"line", "four-dimensions", "strip", "van"} {
			p := uitest.Example(t, name)
			f.desk.Load(desk.Work{Problem: p}, solver.Options{}, false)
			f.Settle()
			f.Press(down, enter, kit.Plain("H"))
			if step, _, _ := f.Picture(); step == nil || step.Result.Problem.Dimensions() != p.Dimensions() {
				t.Errorf("%s on %s: %s", practise, name, f.Screen())
			}
		}
		f.desk.Load(desk.Work{Problem: empty}, solver.Options{}, false)
		f.Settle()
		f.Press(down, enter, right, kit.Plain("R"))
		f.Want("has no items")
	}
}

func TestAsterisksMarkTerms(t *testing.T) {
	term, got := false, ""
	for word := range strings.SplitSeq("The *box V*, “*all*” of V*. 2 * 3", " ") {
		for _, s := range spans(word, &term) {
			if s.term {
				s.text = strings.ToUpper(s.text)
			}
			got += s.text
		}
		got += " "
	}
	if want := "The BOX V, “ALL” of V*. 2 * 3 "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
