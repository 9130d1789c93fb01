package narrate

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/source"
)

var languages = []text.Language{text.English, text.Russian}

func record(t *testing.T, example string, model solver.Model) *solver.Run {
	t.Helper()
	file, err := source.Open(source.Example(example), format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := solver.Record(t.Context(), file.Problem, solver.Options{Model: model})
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func eachStep(run *solver.Run, visit func(*solver.Step)) {
	for m := (solver.Moment{}); ; m = run.Next(m) {
		step := run.At(m)
		visit(step)
		if step.Phase == solver.Done {
			return
		}
	}
}

// lines counts those that a headline takes at 28 characters each.
func lines(headline string) int {
	count, used := 1, -1
	for _, word := range strings.Fields(headline) {
		length := utf8.RuneCountInString(word)
		if used += 1 + length; used > 28 {
			count, used = count+1, length
		}
	}
	return count
}

var (
	unfilled = regexp.MustCompile(`narrate\.|[{}]|  |\d{12}`)
	cyrillic = regexp.MustCompile(`\p{Cyrillic}`)
)

func wantWellTold(t *testing.T, a Account, l text.Language) {
	t.Helper()
	switch {
	case a.Headline == "" || !strings.HasSuffix(a.Detail, ".") || unfilled.MatchString(fmt.Sprint(a.Headline, "|", a.Detail)):
		t.Fatalf("unfinished: %+v", a)
	case lines(a.Headline) > 2 || utf8.RuneCountInString(a.Detail) > 175:
		t.Fatalf("too long, %d: %+v", utf8.RuneCountInString(a.Detail), a)
	case cyrillic.MatchString(a.Headline) != (l == text.Russian) || cyrillic.MatchString(a.Detail) != (l == text.Russian):
		t.Fatalf("not in %s: %+v", l, a)
	}
}

func TestEveryMomentOfEveryExample(t *testing.T) {
	verdicts := map[solver.Verdict]bool{}
	for _, name := range assets.ExampleNames() {
		for _, model := range solver.Models() {
			t.Run(name+"/"+string(model), func(t *testing.T) {
				eachStep(record(t, name, model), func(step *solver.Step) {
					for _, l := range languages {
						wantWellTold(t, Tell(step, l), l)
						if step.Phase == solver.Sort && len(step.Candidates) > 0 {
							wantWellTold(t, DescribeCandidate(step, len(step.Candidates)/2, l), l)
						}
					}
					if step.Phase == solver.Try {
						verdicts[step.Checks[step.Check].Verdict] = true
						wantChipsToAgree(t, step)
					}
				})
			})
		}
	}
	if len(verdicts) != int(solver.Unsupported)+1 {
		t.Errorf("the examples show only the verdicts %v", verdicts)
	}
}

func wantChipsToAgree(t *testing.T, step *solver.Step) {
	t.Helper()
	a, fits := Tell(step, text.English), step.Checks[step.Check].Verdict == solver.Fits
	refused := slices.ContainsFunc(a.Chips, func(c Chip) bool { return !c.OK })
	if refused == fits || (Verdict(step, step.Check, text.English) == "fits") != fits {
		t.Fatalf("the decoder says %+v, and the words %+v", step.Checks[step.Check], a)
	}
}

func TestReplayedPacking(t *testing.T) {
	for _, model := range solver.Models() {
		run, err := solver.Replay(t.Context(), record(t, "van", solver.Spaces).Result(), solver.Options{Model: model})
		if err != nil {
			t.Fatal(err)
		}
		eachStep(run, func(step *solver.Step) {
			for _, l := range languages {
				wantWellTold(t, Tell(step, l), l)
			}
			given := step.Phase == solver.Take || step.Phase == solver.Attach || step.Phase == solver.Skip
			if detail := Tell(step, text.English).Detail; given != strings.Contains(detail, "replayed") {
				t.Fatalf("phase %d: %s", step.Phase, detail)
			}
		})
	}
}

func TestTheNumbersAreTheDecoders(t *testing.T) {
	for _, c := range []struct {
		example string
		model   solver.Model
		l       text.Language
		want    string
	}{
		{"first", solver.Virtual, text.English, "[{x 40 ≤ 120 true} {y 30 ≤ 80 true}]"},
		{"four-dimensions", solver.Virtual, text.English, "{x3: 2 ≤ 6 true} {x4: 2 ≤ 6 true}]"},
		{"first", solver.Virtual, text.English, "C fits at node 2"},
		{"first", solver.Virtual, text.English, "It needs 40 along y, and the virtual object 120 × 30 has only 30."},
		{"first", solver.Virtual, text.Russian, "Размещены все объекты: 13 Занят 1 контейнер, заполнение 92.7 %."},
		{"first", solver.Node, text.English, "From y = 50 it would reach 90, and the container ends at 80."},
		{"first", solver.Node, text.English, "F hits C at node 1 It would overlap C at (20, 30) by 20 × 10."},
		{"ambiguity", solver.Virtual, text.English, "At (0, 3, 6), 10 × 7 × 4 can retreat in 2 ways. The largest, 10 × 3 × 4, is kept; 4 × 7 × 4 is lost for good."},
		{"ambiguity", solver.Virtual, text.Russian, "Наибольший, 10 × 3 × 4, остаётся, а 4 × 7 × 4 потерян навсегда."},
		{"ambiguity", solver.Virtual, text.English, "E stays out, although there is room"},
		{"strip", solver.Node, text.English, "but no node is there: nodes appear only at corners of items. The model “Maximal spaces” would place it."},
		{"van", solver.Virtual, text.English, "over its limit of 800."},
		{"van", solver.Virtual, text.English, "of its base would rest on something, and 75 % must."},
		{"paper", solver.Spaces, text.English, "Larger boxes swallow"},
		{"containers", solver.Virtual, text.English, "On to container 2."},
	} {
		found := false
		eachStep(record(t, c.example, c.model), func(step *solver.Step) {
			found = found || strings.Contains(fmt.Sprint(Tell(step, c.l)), c.want)
		})
		if !found {
			t.Errorf("%s with %s never says %q", c.example, c.model, c.want)
		}
	}
}

func box(x, y int, weight solver.Decimal) solver.Item {
	return solver.Item{Size: solver.Whole(x, y), Count: 1, Rotation: solver.RotateNone, Weight: weight * solver.One}
}

func TestNearerThanTheGap(t *testing.T) {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(20, 10), Count: 1}},
		Items:      []solver.Item{box(2, 4, 0), box(9, 4, 0), box(3, 5, 0)},
		Gap:        2 * solver.One,
	}
	run, err := solver.Record(t.Context(), p, solver.Options{Model: solver.Node})
	if err != nil {
		t.Fatal(err)
	}
	step := run.At(solver.Moment{Index: 2, Phase: solver.Try})
	if a := Tell(step, text.English); a.Detail != "It would come within 1 of B at (0, 6), and the gap must be at least 2." {
		t.Errorf("got %+v", a)
	}
	wantWellTold(t, Tell(step, text.Russian), text.Russian)
}

func TestItemsThatStayOut(t *testing.T) {
	p := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(10, 10), Count: 1, MaxWeight: 5 * solver.One}},
		Items:      []solver.Item{box(2, 5, 1), box(11, 1, 0), box(1, 1, 6), box(10, 1, 0), box(10, 10, 0)},
		Support:    solver.One,
	}
	run, err := solver.Record(t.Context(), p, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []string{"B stays out: too large", "C stays out: too heavy", "D stays out: no support", "E stays out: no room left"} {
		step := run.At(run.Decision(i + 1))
		if got := Tell(step, text.English).Headline; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		wantWellTold(t, Tell(step, text.Russian), text.Russian)
	}
}

func TestOutline(t *testing.T) {
	for _, l := range languages {
		for _, model := range solver.Models() {
			if steps := Outline(model, l); len(steps) != 5 || unfilled.MatchString(strings.Join(steps, " ")) {
				t.Errorf("%s in %s: %q", model, l, steps)
			}
		}
	}
	for phase, want := range map[solver.Phase]int{solver.Take: 0, solver.Try: 1, solver.Skip: 1, solver.Sort: 4, solver.Done: -1} {
		if got := Lit(phase); got != want {
			t.Errorf("phase %d lights %d, want %d", phase, got, want)
		}
	}
}

func TestDescribePlacement(t *testing.T) {
	a := DescribePlacement(record(t, "van", solver.Virtual).Result(), 1, text.English)
	want := "60 × 60 × 150 at (0, 60, 0) in container 1; number 2 in the order placed. It weighs 65."
	if a.Headline != "Item A: fridge" || a.Detail != want {
		t.Errorf("got %+v", a)
	}
}

func TestPercent(t *testing.T) {
	for share, want := range map[float64]text.Str{0: "0 %", 0.2814: "28.1 %", 0.99999: "99.9 %", 1: "100 %"} {
		if got := Percent(share); got != want {
			t.Errorf("%v reads %q, want %q", share, got, want)
		}
	}
}
