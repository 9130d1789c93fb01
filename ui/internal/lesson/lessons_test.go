package lesson

import (
	"slices"
	"strings"
	"testing"

	"eliasnaur.com/font/roboto/robotomedium"
	"eliasnaur.com/font/roboto/robotoregular"
	"golang.org/x/image/font/sfnt"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/search"
	"orthopack/ui/internal/practice"
)

func prepare(t *testing.T, f *File) *Lesson {
	t.Helper()
	l, err := f.Prepare(t.Context(), func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func builtIn(t *testing.T, name string) *Lesson {
	t.Helper()
	return prepare(t, BuiltIn()[slices.IndexFunc(BuiltIn(), func(n Named) bool { return n.Name == name })].File)
}

// A proofreader finds fault with what a lesson says.
type proofreader struct {
	*testing.T
	fonts []*sfnt.Font
}

func newProofreader(t *testing.T) proofreader {
	p := proofreader{T: t}
	for _, ttf := range [][]byte{robotoregular.TTF, robotomedium.TTF} {
		font, err := sfnt.Parse(ttf)
		if err != nil {
			t.Fatal(err)
		}
		p.fonts = append(p.fonts, font)
	}
	return p
}

// read wants a text in each language, unless it is a bare formula.
func (p proofreader) read(words text.Arg) {
	p.Helper()
	english, russian := words.In(text.English), words.In(text.Russian)
	isWord := func(s string) bool {
		return len(strings.TrimFunc(s, func(r rune) bool { return r < 'a' || r > 'z' })) > 1
	}
	if slices.ContainsFunc(strings.Fields(english), isWord) && !strings.ContainsAny(russian, "аеиоуыяё") {
		p.Errorf("no Russian for %q: %q", english, russian)
	}
	for _, s := range []string{english, russian} {
		if strings.ContainsAny(s, "{}|") || strings.Contains(s, "practice.") {
			p.Errorf("something is not filled in: %q", s)
		}
		for _, r := range strings.ReplaceAll(s, "\n", "") {
			for _, font := range p.fonts {
				if glyph, _ := font.GlyphIndex(nil, r); glyph == 0 {
					p.Errorf("Roboto lacks %q of %q", r, s)
				}
			}
		}
	}
}

func (p proofreader) readPage(page Page) {
	p.Helper()
	p.read(page.Title)
	p.read(page.Text)
	p.read(page.Note)
	if n := len(strings.Fields(page.Text.In(text.English))); n > 70 {
		p.Errorf("the page %q has %d words", page.Title.In(text.English), n)
	}
	for _, scene := range page.Scenes {
		p.read(scene.Caption)
		for _, m := range scene.marks {
			p.read(m.label)
		}
	}
}

func TestEveryLessonIsWholeInBothLanguagesAndCanBeSolved(t *testing.T) {
	if len(BuiltIn()) != 7 {
		t.Errorf("%d lessons", len(BuiltIn()))
	}
	for _, named := range BuiltIn() {
		t.Run(named.Name, func(t *testing.T) {
			l, p := prepare(t, named.File), newProofreader(t)
			p.read(named.Title)
			p.read(named.Summary)
			for _, page := range l.Pages {
				p.readPage(page)
			}
			q := l.Task.Question
			p.read(q.Prompt())
			p.read(l.Task.Moral)
			for _, hint := range l.Task.Hints {
				p.read(hint.Text)
			}
			wrong := practice.Answer{Choice: (q.Solution().Choice + 1) % 2, Typed: strings.ReplaceAll(q.Solution().Typed+" ", " ", "0 "), String: l.Pages[len(l.Pages)-1].Scenes[0].Run.Entries()}
			wrong.Typed = strings.ReplaceAll(wrong.Typed, "×0", "×")
			for want, answer := range map[bool]practice.Answer{true: q.Solution(), false: wrong} {
				feedback, err := q.Judge(t.Context(), answer)
				if err != nil || feedback.Right != want {
					t.Fatalf("the answer %+v gives %+v, %v", answer, feedback, err)
				}
				english, russian := feedback.Tell(text.English), feedback.Tell(text.Russian)
				p.read(Words{text.English: english.Headline + " " + english.Detail, text.Russian: russian.Headline + " " + russian.Detail})
			}
		})
	}
}

// The numbers of a page come from the solver, but what it says of them does not.
func TestThePagesTellTheTruth(t *testing.T) {
	lessons := map[string]*Lesson{}
	scene := func(name string, page, scene int) *Scene {
		if lessons[name] == nil {
			lessons[name] = builtIn(t, name)
		}
		return &lessons[name].Pages[page-1].Scenes[scene-1]
	}
	result := func(name string, page, n int) *solver.Result { return scene(name, page, n).Run.Result() }
	verdict := func(name string, page, n int) solver.Verdict {
		step := scene(name, page, n).Step
		return step.Checks[step.Check].Verdict
	}
	_, ambiguousIn2D := practice.Ambiguity(scene("ambiguity", 4, 1).Step)
	retreat, _ := practice.Ambiguity(scene("ambiguity", 2, 1).Step)
	child := result("evolution", 3, 3)
	for claim, holds := range map[string]bool{
		"the first string fills the container": result("problem", 1, 1).Fill == 1,
		"the second leaves A out":              result("problem", 5, 2).Unplaced[0].Item == 0,
		"A alone opens a second container":     scene("problem", 6, 1).Step.Container == 0 && scene("problem", 6, 2).Step.Container == 1 && len(practice.Contents(scene("problem", 6, 1).Step)) == 5,
		"the first string to evolve is whole":  len(result("evolution", 1, 1).Unplaced) == 0,
		"node 1 crosses the wall":              verdict("nodes", 4, 1) == solver.HitsWall,
		"later nodes are not looked at":        len(scene("nodes", 5, 1).Step.Checks) < len(scene("nodes", 5, 1).Step.Candidates),
		"the costly check ends in a yes":       verdict("virtual-objects", 1, 1) == solver.Fits,
		"virtual objects check less":           2*result("virtual-objects", 5, 2).Checks < result("virtual-objects", 5, 1).Checks,
		"the same fill, another density":       result("density", 2, 1).Fill == result("density", 2, 2).Fill && result("density", 2, 2).Density == 1,
		"turning lowers the density":           result("density", 3, 2).Density < result("density", 3, 1).Density,
		"the task has a perfect packing":       strings.Contains(lessons["density"].Task.Question.Prompt().In(text.English), "1.000"),
		"the kept retreat is along x":          retreat.Kept[0].Size[0] < retreat.Before[0].Size[0] && retreat.Lost[0].Size[1] < retreat.Before[0].Size[1],
		"nodes place what virtual loses":       len(result("ambiguity", 3, 1).Unplaced) == 0 && len(result("ambiguity", 3, 2).Unplaced) == 1,
		"there is one way in 2D":               !ambiguousIn2D,
		"keeping all cures it":                 len(result("ambiguity", 5, 2).Unplaced) == 0,
		"blocks find the missed place":         slices.Equal(scene("spaces", 1, 1).Step.Missed.Position, result("spaces", 3, 1).Placements[3].Position),
		"all three spaces are shown":           len(scene("spaces", 4, 1).Step.Candidates) == 3,
		"the moral lists all four spaces":      len(scene("spaces", 6, 1).Step.Candidates) == 4,
		"the child beats its parents":          search.Better(child, result("evolution", 3, 1)) && search.Better(child, result("evolution", 3, 2)),
		"the mutation lifts S":                 result("evolution", 4, 2).Density > result("evolution", 4, 1).Density,
		"evolution lifts S":                    result("evolution", 5, 2).Density > result("evolution", 5, 1).Density+0.05,
	} {
		if !holds {
			t.Errorf("it is not true that %s", claim)
		}
	}
}
