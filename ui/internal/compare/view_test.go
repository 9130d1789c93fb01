package compare

import (
	"image"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"gioui.org/io/key"
	"gioui.org/io/pointer"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/desktest"
	"orthopack/ui/internal/kit"
)

func open(t *testing.T, example string) (*desktest.Bench, *View) {
	return desktest.Open(t, example, desk.CompareTab, New)
}

func TestTheAmbiguityIsFoundAndExplained(t *testing.T) {
	b, v := open(t, "ambiguity")
	b.Want("First difference: item 5, E", "“Nodes” puts E", "at (0, 3, 6)", "its virtual object is 10 × 3 × 4",
		"item 4, D, cut the object 10 × 7 × 4", "So it leaves E out.", "placed differently: 1 of 5", "placed 4 of 5", "placed 5 of 5")
	b.Click("Go there")
	if steps := v.duel.steps; steps[0].Phase != solver.Skip || steps[1].Phase != solver.Try || steps[1].Index != 4 {
		t.Errorf("the sides stand at %+v and %+v", steps[0].Moment, steps[1].Moment)
	}
	if marks := v.duel.marks(0); len(marks) != 1 || !slices.Equal(marks[0].Position, solver.Whole(0, 3, 6)) || v.duel.marks(1) != nil {
		t.Errorf("the left scene marks %+v", marks)
	}
	b.Press(kit.Plain("N"), kit.Plain("N"))
	b.Want("No difference on this string", "keeps all its virtual objects", "E fits")
	b.Press(kit.Plain(key.NameEnd))
	b.Want("placed 5 of 5")
}

func TestBothSidesShareTimeAndCamera(t *testing.T) {
	b, v := open(t, "paper")
	b.Press(kit.Plain("S"), kit.Plain(key.NameHome), kit.Plain(key.NameRightArrow), kit.Plain(key.NameRightArrow))
	tiles := b.Find("Placement string").Bounds
	b.ClickAt(tiles.Min.Add(image.Pt(7*int(tilePitch)+10, 10)), pointer.ButtonPrimary)
	b.Drag(image.Pt(1000, 300), image.Pt(1060, 280))
	left, leftView, _ := v.duel.panels[0].stage.Picture()
	right, rightView, _ := v.duel.panels[1].stage.Picture()
	if left.Index != 7 || right.Index != 7 || left.Model == right.Model || left.Entry.Item != b.Desk.Problem().Sequence[7].Item {
		t.Errorf("the sides show %s at %d and %s at %d", left.Model, left.Index, right.Model, right.Index)
	}
	b.Frame(time.Second)
	if leftView.Camera != rightView.Camera || leftView.Camera == (render.Camera{}) || b.Frame(time.Second) {
		t.Errorf("the cameras are %+v and %+v, or frames are asked for at rest", leftView.Camera, rightView.Camera)
	}
}

func TestAnItemPointedAtIsMarkedInBothScenesAndAClickGoesToIt(t *testing.T) {
	b, v := open(t, "paper")
	o, scenes := v.duel.outcome, &v.duel.panels
	// After an item that only one side leaves out, the placements count differently.
	for index, s := range o.spots[0] {
		twin := o.spots[1][index]
		at, seen := scenes[0].stage.Locate(render.Target{Kind: render.PlacementTarget, Index: s.placement})
		if !seen || s.position == nil || twin.position == nil || twin.placement == s.placement {
			continue
		}
		at.Y += b.Find("Scene").Bounds.Min.Y
		b.Point(at)
		if _, view, _ := scenes[1].stage.Picture(); view.Selected != (render.Target{Kind: render.PlacementTarget, Index: twin.placement}) {
			t.Errorf("entry %d is placement %d at the right, but %+v is marked", index, twin.placement, view.Selected)
		}
		if b.ClickAt(at, pointer.ButtonPrimary); v.duel.steps[0].Index != index || v.duel.steps[1].Index != index {
			t.Errorf("a click on entry %d leads to %d", index, v.duel.steps[0].Index)
		}
		return
	}
	t.Fatal("no such item is in sight")
}

// Every reason that is given must be true of the runs, under any conditions.
func TestEveryDifferenceHasItsReason(t *testing.T) {
	rng, models, met := rand.New(rand.NewPCG(1, 1)), solver.Models(), map[string]bool{}
	for k := range 400 {
		p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(12, 9, 10, 8)[:1+k%4], Count: k % 3}}}
		p.Support, p.Gap = solver.Decimal(k%5/4)*solver.One/2, solver.Decimal(k%7/6)*solver.One
		for range 25 {
			p.Items = append(p.Items, solver.Item{Count: 1, Size: solver.Whole(1+rng.IntN(7), 1+rng.IntN(6), 1+rng.IntN(6), 1+rng.IntN(6))[:1+k%4]})
		}
		var runs [2]*solver.Run
		for side := range runs {
			var err error
			if runs[side], err = solver.Record(t.Context(), p, solver.Options{Model: models[rng.IntN(len(models))]}); err != nil {
				t.Fatal(err)
			}
		}
		o := judge(runs)
		for _, sentence := range o.why {
			words := sentence.In(text.English)
			if _, refusal := sentence.(checkDetail); strings.ContainsAny(words, "{}") || strings.Contains(words, "compare.") ||
				refusal && sentence.(checkDetail).step.Checks[sentence.(checkDetail).k].Verdict == solver.Fits {
				t.Fatalf("case %d: %s", k, words)
			}
			for _, kind := range []string{"has no node there", "cut the object", "made the node", "in container", "Nor on any other"} {
				met[kind] = met[kind] || strings.Contains(words, kind)
			}
		}
		if law := o.whyAlike().In(text.English); o.first >= 0 && !strings.Contains(law, "can differ") {
			t.Fatalf("case %d: %s and %s differ, against the law: %s", k, o.model(0), o.model(1), law)
		}
	}
	for kind, ok := range met {
		if !ok {
			t.Errorf("no case says %q", kind)
		}
	}
}

func TestTheExperimentRunsAndIsExported(t *testing.T) {
	b, v := open(t, "paper")
	b.Click("Experiment")
	b.Click("Blocks")
	b.Click("Time against number of items")
	b.Click("100")
	b.Type("many")
	b.Want("Type a whole number from 1 to 100000", "Mend the marked field")
	b.Press(kit.Ctrl("A"))
	b.Type("6")
	b.Press(kit.Plain(key.NameReturn))
	b.Want("6 random strings", "The very same packing on 6 of 6 strings.", "Density against “Nodes”")
	b.Click("Against “Nodes”")
	b.Click("Maximal spaces")
	b.Want("Density against “Maximal spaces”")

	folder := t.TempDir()
	for name, c := range map[string][2]string{
		"a.csv": {"Export CSV", "string,6,spaces,90,"}, "b.png": {"Export picture", "\x89PNG"}, "c.SVG": {"Export picture", "against “Maximal spaces”</text>"},
	} {
		b.Desk.Files = desktest.Answer(filepath.Join(folder, name))
		b.Click(c[0])
		if data, err := os.ReadFile(filepath.Join(folder, name)); err != nil || !strings.Contains(string(data), c[1]) || strings.Contains(string(data), ",block,") {
			t.Errorf("%s lacks %q, or has a model that was not chosen: %v", name, c[1], err)
		}
	}
	if v.duel.shuffle(); v.experiment.report() == nil {
		t.Error("another string, on which the experiment does not depend, has cleared it")
	}
}

func TestSlowModelsAreLeftOutOfALargeProblemUntilAskedFor(t *testing.T) {
	b, v := open(t, "line")
	p := b.Desk.Problem().Clone()
	p.Items[0].Count = manyItems
	b.Desk.Edit(p, "")
	b.Press(kit.Plain("E"))
	if slices.ContainsFunc(v.experiment.models(), slow) || b.Screen().Has("are slow") {
		t.Errorf("the models are %v: %s", v.experiment.models(), b.Screen())
	}
	b.Click("Blocks")
	if b.Want("are slow"); len(v.experiment.models()) != 4 {
		t.Errorf("with blocks the models are %v", v.experiment.models())
	}
	for _, m := range v.experiment.models() {
		b.Click(b.Desk.Theme.T("model." + string(m)))
	}
	b.Want("Choose at least one model")
}

func TestStopKeepsResultsAndAnotherProblemEndsTheWork(t *testing.T) {
	b, v := open(t, "paper")
	b.Press(kit.Plain("E"))
	goroutines := runtime.NumGoroutine()
	v.experiment.runs.Value, b.Impatient = 100_000, true
	b.Press(kit.Plain(key.NameSpace))
	b.Until("a string is finished", func() bool { return v.experiment.task.Progress() > 0 })
	b.Click("Stop")
	b.Impatient = false
	b.Settle()
	b.Want("Stopped: ", "Density S")

	v.experiment.toggle()
	b.Desk.Load(desk.Work{Problem: &solver.Problem{Containers: b.Desk.Problem().Containers}}, solver.Options{}, false)
	b.Settle()
	b.Want("The problem has no items yet")
	b.Until("the goroutines have gone", func() bool { return runtime.NumGoroutine() <= goroutines })
	if b.Press(kit.Plain("E"), kit.Plain("D"), kit.Plain("S")); v.experiment.report() != nil {
		t.Error("the report of another problem stays")
	}
}
