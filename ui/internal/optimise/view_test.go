package optimise

import (
	"image"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strconv"
	"testing"
	"time"

	"gioui.org/io/key"
	"gioui.org/io/pointer"

	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/solver/search"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/desktest"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/uitest"
)

var space, generation = kit.Plain(key.NameSpace), kit.Plain("G")

func open(t *testing.T, example string) (*desktest.Bench, *View) {
	return desktest.Open(t, example, desk.OptimiseTab, New)
}

// endless is a problem on which no search proves the optimum: far more items
// than fit, with sides that leave gaps.
func endless() desk.Work {
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(101, 103, 107), Count: 1}}}
	for k := range 12 {
		p.Items = append(p.Items, solver.Item{Size: solver.Whole(20+2*k, 44-2*k, 26+4*(k%5)), Count: 6})
	}
	return desk.Work{Problem: p}
}

func TestAutoProvesSendsAndSaves(t *testing.T) {
	b, v := open(t, "ambiguity")
	v.auto.limit = time.Minute
	b.Click("Find best")
	b.Want("Optimum proven", "All items are in 1 container", "placed 5 of 5")
	if onePass := b.Screen().After("Placed"); onePass != "4" {
		t.Errorf("one pass places %s", onePass)
	}
	path := filepath.Join(t.TempDir(), "best.json")
	b.Desk.Files = desktest.Answer(path)
	b.Click("Save packing…")
	if file, err := format.ReadFile(path, format.Options{}); err != nil || len(file.Result.Placements) != 5 || len(solver.Verify(file.Result)) > 0 {
		t.Errorf("the saved file: %+v, %v", file, err)
	}
	b.Click("Step through it")
	if step := b.Desk.Player.Step(); b.Desk.Tab != desk.StepTab || len(step.Placements) != 5 || v.auto.feed.read().Best == nil {
		t.Errorf("Step through shows %d items, or the search is forgotten", len(step.Placements))
	}
}

func TestStopKeepsTheBestAndAnEditEndsTheWork(t *testing.T) {
	b, v := open(t, "first")
	b.Desk.Load(endless(), solver.Options{}, false)
	b.Settle()
	goroutines := runtime.NumGoroutine()
	v.auto.limit, b.Impatient = time.Hour, true
	b.Press(space)
	b.Until("a packing is shown", func() bool { return b.Screen().Has("Searching…") && v.scene.step != nil })
	b.Press(space)
	b.Until("it has stopped", func() bool { return b.Screen().Has("Stopped") })
	b.Want("items stay out", "no room")

	b.Press(space, kit.Plain("E"), space)
	b.Until("both methods run", func() bool { return v.evolve.record() != nil && v.auto.phase == running })
	edited := b.Desk.Problem().Clone()
	edited.Items[0].Count++
	b.Desk.Edit(edited, "")
	b.Desk.Loop.Settle() // without a frame, as if the view were out of sight
	b.Until("the goroutines have gone", func() bool { return runtime.NumGoroutine() <= goroutines })
	b.Settle()
	if b.Want("Evolve placement strings"); v.auto.phase != idle || b.Frame(time.Second) {
		t.Errorf("auto is %s, or frames are asked for at rest", v.auto.phase)
	}
}

func TestALoadThatIsTooHeavyAsAWholeNeedsMoreContainers(t *testing.T) {
	b, v := open(t, "van")
	v.auto.limit = time.Nanosecond
	b.Press(space)
	b.Want("To hold everything takes at least 2 containers", "Volume placed", "too heavy")
}

func TestAWorseSearchDoesNotLoseTheBest(t *testing.T) {
	b, v := open(t, "paper")
	b.Want("One pass of the decoder", "Find the best packing")
	v.auto.limit = time.Minute
	b.Press(space)
	best := v.scene.packing
	v.auto.limit = time.Nanosecond
	b.Press(space)
	if b.Want("An earlier search", "Optimum proven"); v.scene.packing != best {
		t.Errorf("the scene shows density %v, not %v", v.scene.packing.Density, best.Density)
	}
}

func TestAnEvolutionOutOfSightPauses(t *testing.T) {
	b, v := open(t, "first")
	b.Desk.Load(endless(), solver.Options{}, false)
	b.Impatient = true
	b.Press(kit.Plain("E"), space)
	b.Until("a generation is bred", func() bool { return v.evolve.record() != nil })
	b.Press(kit.Plain("T"))
	b.Until("it has paused", func() bool { return v.evolve.phase == paused })
}

func TestAnotherModelLetsGoOfTheGenerationInView(t *testing.T) {
	b, v := open(t, "first")
	b.Press(kit.Plain("E"), generation, kit.Plain(key.NameDownArrow))
	b.Click("Virtual objects")
	b.Click("Blocks")
	if b.Want("Evolve placement strings"); v.evolve.record() != nil {
		t.Error("a generation of the other model is still in view")
	}
}

func TestTheChartShowsWhatIsImproving(t *testing.T) {
	var c curve
	for _, step := range []struct {
		best score
		want measure
	}{
		{score{byPacked: 0.8, byContainers: 3, byDensity: 0.5}, byDensity},
		{score{byPacked: 1, byContainers: 3, byDensity: 0.5}, byPacked},
		{score{byPacked: 1, byContainers: 3, byDensity: 0.6}, byDensity},
		{score{byPacked: 1, byContainers: 2, byDensity: 0.6}, byContainers},
	} {
		if c = c.with(sample{best: step.best}); c.telling() != step.want {
			t.Errorf("after %v the chart shows measure %d", step.best, c.telling())
		}
	}
}

func TestEvolutionPausesResumesAndTakesNewRates(t *testing.T) {
	b, v := open(t, "first")
	b.Desk.Load(endless(), solver.Options{}, false)
	b.Click("Evolve")
	e := v.evolve
	e.pace, b.Impatient = 0, true
	b.Click("Start")
	b.Until("three generations are bred", func() bool { return len(e.history.records) > 2 })
	b.Click("Pause")
	b.Impatient = false
	slider := b.Find("Population").Bounds
	b.ClickAt(image.Pt(slider.Min.X+2, slider.Max.Y-4), pointer.ButtonPrimary)
	last := e.record().Number
	b.Press(generation)
	if r := e.record(); r.Number != last+1 || len(r.Members) != 2 || e.phase != paused {
		t.Fatalf("after generation %d comes %d with %d members, and the phase is %s", last, r.Number, len(r.Members), e.phase)
	}
	b.Press(kit.Plain("X"))
	b.Want("Stopped", "Best packing", "Start")
	if b.Press(generation); e.record().Number != 0 {
		t.Error("a stopped evolution goes on")
	}
}

func TestEvolutionPausesOnceAtTheOptimum(t *testing.T) {
	b, v := open(t, "ambiguity")
	b.Press(kit.Plain("E"), space)
	b.Want("Optimum proven", "Resume")
	at := v.evolve.record().Number
	b.Impatient = true
	b.Press(space)
	b.Until("it has gone on", func() bool { return v.evolve.record().Number > at+1 })
}

func TestAnyStringIsTracedAndSentToStepThrough(t *testing.T) {
	b, v := open(t, "paper")
	e := v.evolve
	e.setModel(solver.Spaces)
	b.Press(kit.Plain("E"), generation, generation, generation, kit.Plain(key.NameLeftArrow))
	b.Want("GENERATION 1 OF 2")
	k := slices.IndexFunc(e.record().Members, func(m search.Member) bool { return len(m.Parents) == 2 })
	child := e.record().Members[k]
	for range k + 1 {
		b.Press(kit.Plain(key.NameDownArrow))
	}
	b.Want("String "+strconv.Itoa(k+1)+" of generation 1", "gives "+strconv.Itoa(child.Cut)+" entr")
	b.Click("Parent " + strconv.Itoa(child.Parents[1]+1))
	b.Want("GENERATION 0 OF 2")
	parent := e.record().Members[child.Parents[1]]
	b.Press(kit.Plain("T"))
	step := b.Desk.Player.Step()
	if step.Model != solver.Spaces || step.Replayed || step.Density != parent.Density || !reflect.DeepEqual(b.Desk.Problem().Sequence, parent.Entries()) {
		t.Errorf("Step through shows density %v by %s, want %v", step.Density, step.Model, parent.Density)
	}
	b.Click("Latest")
	b.Want("GENERATION 2 OF 2", "Best packing")
}

// What the parents are shown to pass on is the child, wherever it is not ringed.
func TestADescentShowsWhatWasPassedOn(t *testing.T) {
	evolution, err := search.NewEvolution(uitest.Example(t, "paper"), search.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var h history
	for range 4 {
		g, err := evolution.Next(t.Context(), search.DefaultBreeding())
		if err != nil {
			t.Fatal(err)
		}
		h.add(g, false, 90)
	}
	for k, m := range h.latest().Members {
		lines := descentOf(h.latest(), k).lines
		var passed []solver.Entry
		for _, parent := range lines[:len(lines)-1] {
			for i, e := range parent.entries {
				if !parent.unused[i] {
					passed = append(passed, e)
				}
			}
		}
		child := lines[len(lines)-1]
		for i, e := range child.entries {
			if len(passed) != 90 || !child.mutated[i] && !reflect.DeepEqual(e, passed[i]) {
				t.Fatalf("member %d, entry %d is unexplained: %+v", k, i, m.Mutations)
			}
		}
		if slices.Contains(child.mutated, true) != (len(m.Mutations) > 0) {
			t.Errorf("member %d is ringed wrongly", k)
		}
	}
}

func TestHistoryAndCurveStaySmall(t *testing.T) {
	var h history
	var c curve
	members := make([]search.Member, 100)
	const last = 5000
	for n := range last + 1 {
		h.add(&search.Generation{Number: n, Members: members}, n%1000 == 0, 2000)
		c = c.with(sample{x: float64(n)})
		if h.size > historyBudget || len(c.samples) > maxSamples || c.samples[0].x != 0 || c.samples[len(c.samples)-1].x != float64(n) {
			t.Fatalf("generation %d: %d bytes, %d samples", n, h.size, len(c.samples))
		}
	}
	for _, n := range []int{0, 1000, 4000, last - 5, last} {
		if k, kept := h.index(n); !kept || n > 0 && h.records[k].before.Number != n-1 {
			t.Errorf("generation %d or its parents are lost", n)
		}
	}
	if r := h.beside(2500, -1, func(*record) bool { return true }); r.Number != 2000 {
		t.Errorf("before 2500 comes %d", r.Number)
	}
	if gap := c.samples[1].x; c.samples[200].x != 200*gap {
		t.Errorf("the samples are uneven: %v, %v", gap, c.samples[200].x)
	}
}
