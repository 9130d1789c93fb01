package player

import (
	"math/rand/v2"
	"reflect"
	"testing"
	"time"

	"orthopack/solver"
	"orthopack/ui/internal/task"
	"orthopack/ui/internal/uitest"
)

type fixture struct {
	*Player
	t *testing.T
}

func record(t *testing.T, example string, model solver.Model) *solver.Run {
	t.Helper()
	run, err := solver.Record(t.Context(), uitest.Example(t, example), solver.Options{Model: model})
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func start(t *testing.T, example string) fixture {
	t.Helper()
	f := fixture{New(task.NewLoop(func() {})), t}
	f.SetRun(record(t, example, solver.Virtual))
	return f
}

func (f fixture) moment() solver.Moment {
	f.loop.Settle()
	return f.Step().Moment
}

func (f fixture) want(m solver.Moment) {
	f.t.Helper()
	if got := f.moment(); got != m {
		f.t.Fatalf("at %+v, want %+v", got, m)
	}
}

func TestByItemStopsAtEachDecisionBothWays(t *testing.T) {
	for _, example := range []string{"first", "ambiguity", "containers"} {
		f := start(t, example)
		stops := []solver.Moment{{}}
		for i := range f.Run().Len() {
			stops = append(stops, f.Run().Decision(i))
		}
		stops = append(stops, solver.Moment{Index: f.Run().Len(), Phase: solver.Done})
		for _, stop := range stops {
			f.want(stop)
			f.Forward()
		}
		for i := len(stops) - 1; i >= 0; i-- {
			f.want(stops[i])
			f.Back()
		}
		f.want(solver.Moment{})
	}
}

func TestAnyWalkShowsWhatAFreshRunShows(t *testing.T) {
	f, rng := start(t, "containers"), rand.New(rand.NewPCG(1, 2))
	for range 300 {
		f.ByCheck = rng.IntN(3) > 0
		[]func(){f.Forward, f.Forward, f.Back, f.NextItem, f.PreviousItem, func() { f.Scrub(rng.Float64()) }}[rng.IntN(6)]()
		want := record(t, "containers", solver.Virtual).At(f.moment())
		if got := f.Step(); !reflect.DeepEqual(got.Candidates, want.Candidates) || !reflect.DeepEqual(got.Placements, want.Placements) {
			t.Fatalf("the state at %+v depends on the way there", got.Moment)
		}
	}
}

func TestScrubbingToTheKnobStaysPut(t *testing.T) {
	f := start(t, "first")
	f.ByCheck = true
	for share := -1.0; f.moment().Phase != solver.Done; f.Forward() {
		at := f.moment()
		if f.Share() <= share {
			t.Fatalf("the knob does not move on at %+v", at)
		}
		if share = f.Share(); at.Phase != solver.Take {
			f.Scrub(share)
			f.want(at)
		}
	}
}

func TestAnotherRunKeepsTheStep(t *testing.T) {
	f := start(t, "paper")
	f.SeekItem(33)
	f.moment()
	f.SetRun(nil)
	f.SetRun(record(t, "paper", solver.Spaces))
	f.want(f.Run().Decision(33))

	f.End()
	f.moment()
	f.SetRun(record(t, "first", solver.Node))
	f.want(solver.Moment{Index: f.Run().Len(), Phase: solver.Done})
}

func TestPlayingKeepsItsPaceAndComesToRest(t *testing.T) {
	for speed, want := range map[float64]int{1: 4, 4: 14} {
		f, now := start(t, "paper"), time.Unix(1e9, 0)
		f.moment()
		f.Speed = speed
		f.Toggle()
		for range 300 { // three seconds
			f.moment()
			now = now.Add(10 * time.Millisecond)
			f.Tick(now)
		}
		if got := f.moment().Index + 1; got < want-1 || got > want {
			t.Errorf("%d items at speed %v, want %d", got, speed, want)
		}
		f.Speed = 256
		for i := 0; f.Playing() && i < 100; i++ {
			now = now.Add(100 * time.Millisecond)
			f.Tick(now)
			f.moment()
		}
		if rewind, due := f.Tick(now.Add(time.Second)); f.moment().Phase != solver.Done || rewind != 0 || !due.IsZero() {
			t.Errorf("after the run: at %+v, rewind %v, next frame %v", f.moment(), rewind, due)
		}
	}
}
