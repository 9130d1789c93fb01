package solver_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"sync"
	"testing"

	"orthopack/solver"
)

func record(t testing.TB, p *solver.Problem, o solver.Options) *solver.Run {
	t.Helper()
	run, err := solver.Record(t.Context(), p, o)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func replay(t testing.TB, r *solver.Result, o solver.Options) *solver.Run {
	t.Helper()
	run, err := solver.Replay(t.Context(), r, o)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

// walk lists every step of a run, and checks that Previous undoes Next.
func walk(t *testing.T, run *solver.Run) []*solver.Step {
	t.Helper()
	steps := []*solver.Step{run.At(solver.Moment{})}
	for m := steps[0].Moment; m.Phase != solver.Done; {
		next := run.Next(m)
		step := run.At(next)
		if back := run.Previous(next); back != m || step.Moment != next {
			t.Fatalf("after %+v comes %+v, before it %+v, and At gives %+v", m, next, back, step.Moment)
		}
		steps, m = append(steps, step), next
	}
	return steps
}

// truncated is the problem with only the first n entries of its string.
func truncated(p *solver.Problem, n int) *solver.Problem {
	q := *p
	q.Items, q.Sequence = nil, nil
	for i, e := range p.PlacementString()[:n] {
		it := p.Items[e.Item]
		it.Count = 1
		q.Items, q.Sequence = append(q.Items, it), append(q.Sequence, solver.Entry{Item: i, Axes: e.Axes})
	}
	return &q
}

func TestEveryStepTellsTheTruth(t *testing.T) {
	verdicts := map[solver.Verdict]bool{}
	for seed := range 120 {
		p, order := randomProblem(seeded(seed), 1+seed%5, 16-2*(seed%5), 4)
		for _, model := range solver.Models() {
			o, ref := solver.Options{Model: model, AxisOrder: order}, &reference{p, model, order}
			run := record(t, p, o)
			if !reflect.DeepEqual(run.Result().Placements, decode(t, p, o).Placements) {
				t.Fatalf("seed=%d %s: Record differs from Decode", seed, model)
			}
			other := decode(t, p, solver.Options{Model: solver.Models()[seed%5]})
			for _, run := range []*solver.Run{run, replay(t, other, o)} {
				steps := walk(t, run)
				for k, step := range steps {
					if err := stepFault(ref, run, steps[:k], step); err != nil {
						t.Fatalf("seed=%d %s replayed=%v %+v: %v", seed, model, step.Replayed, step.Moment, err)
					}
					for _, check := range step.Checks {
						verdicts[check.Verdict] = true
					}
				}
			}
		}
	}
	if len(verdicts) != int(solver.Unsupported)+1 {
		t.Errorf("only these verdicts came up: %v", verdicts)
	}
}

func binOf(ref *reference, step *solver.Step, container int, slot solver.Slot) *referenceBin {
	b := ref.newBin(slot)
	for _, p := range step.Placements {
		if p.Container == container {
			b.items = append(b.items, solver.Box{Position: p.Position, Size: p.Size})
			b.load += ref.Items[p.Item].Weight
		}
	}
	return b
}

func stepFault(ref *reference, run *solver.Run, earlier []*solver.Step, step *solver.Step) error {
	b := binOf(ref, step, step.Container, step.Slot)
	for _, c := range step.Candidates {
		for _, region := range c.Regions {
			if step.Phase != solver.Attach && step.Model != solver.Block && !ref.empty(b, region) {
				return fmt.Errorf("region %v is not empty", region)
			}
		}
	}
	inOrder := slices.IsSortedFunc(step.Candidates, func(a, b solver.Candidate) int { return ref.priority(a.Position, b.Position) })
	if !inOrder && step.Phase != solver.Attach && step.Phase != solver.Update {
		return errors.New("candidates are out of order")
	}
	switch step.Phase {
	case solver.Try:
		return tryFault(ref, b, run, step)
	case solver.Sort:
		return changeFault(earlier[len(earlier)-2], earlier[len(earlier)-1], step)
	case solver.Skip:
		return missedFault(ref, step)
	}
	return nil
}

func tryFault(ref *reference, b *referenceBin, run *solver.Run, step *solver.Step) error {
	check, candidate := step.Checks[step.Check], step.Candidates[step.Check]
	item := solver.Box{Position: check.Position, Size: step.Size}
	if (check.Verdict == solver.Fits) != (run.Decision(step.Index) == step.Moment) || len(step.Checks) != step.Check+1 {
		return errors.New("the decision is not the one check that fits")
	}
	limit := ref.Containers[step.Slot.Type].MaxWeight
	var right bool
	switch check.Verdict {
	case solver.Fits:
		p := step.Result.Placements[len(step.Placements)]
		right = p.Container == step.Container && slices.Equal(p.Position, check.Position) &&
			(step.Model == solver.Node || check.Region < len(candidate.Regions))
	case solver.TooSmall:
		right = step.Size[check.Axis] > candidate.Regions[check.Region].Size[check.Axis]
	case solver.HitsWall:
		right = end(item, check.Axis) > b.walls[check.Axis]
	case solver.HitsItem:
		hit := step.Placements[check.Hit]
		right = hit.Container == step.Container && ref.collide(item, solver.Box{Position: hit.Position, Size: hit.Size})
	case solver.NoSpot:
		right = !ref.empty(b, item)
	case solver.Overweight:
		right = ref.empty(b, item) && check.Load == b.load && b.load+ref.Items[step.Entry.Item].Weight > limit
	case solver.Unsupported:
		right = ref.empty(b, item) && !ref.supported(b, item) && check.Share < ref.Support.Float()
	}
	if !right {
		return fmt.Errorf("wrong check %+v", check)
	}
	return nil
}

// changeFault checks that the changes lead from the list before an item to the list after it.
func changeFault(attach, update, sorted *solver.Step) error {
	counts := map[string]int{}
	count := func(position solver.Vector, regions []solver.Box, n int) {
		if sorted.Model != solver.Spaces {
			counts[fmt.Sprint(position)] += n
		}
		for _, region := range regions {
			counts[fmt.Sprint(region)] += n
		}
	}
	fresh := 0
	for _, c := range attach.Candidates {
		if !c.New {
			count(c.Position, c.Regions, 1)
		}
	}
	for _, c := range sorted.Changes {
		if c.Kind != solver.Added {
			count(c.Position, c.Before, -1)
		}
		if c.Kind != solver.Dropped {
			count(c.Position, c.Kept, 1)
		}
		if c.Kind == solver.Added {
			fresh++
		} else if sorted.Model == solver.Spaces {
			fresh += len(c.Kept)
		}
	}
	for _, c := range sorted.Candidates {
		count(c.Position, c.Regions, -1)
	}
	for what, n := range counts {
		if n != 0 {
			return fmt.Errorf("the changes are off by %d for %s", n, what)
		}
	}
	old := len(sorted.Candidates) - fresh
	for k, c := range update.Candidates {
		if c.New != (k >= old) {
			return errors.New("the new candidates are not those at the end")
		}
	}
	return nil
}

func missedFault(ref *reference, step *solver.Step) error {
	if step.Replayed {
		return nil
	}
	spaces, room := &reference{ref.Problem, solver.Spaces, ref.order}, false
	for c := range step.Result.Containers {
		b := binOf(ref, step, c, slotOf(step.Result, c))
		limit := ref.Containers[b.slot.Type].MaxWeight
		if limit > 0 && b.load+ref.Items[step.Entry.Item].Weight > limit {
			continue
		}
		if position := spaces.find(b, step.Size); position != nil {
			if m := step.Missed; !room && (m == nil || m.Container != c || !slices.Equal(m.Position, position)) {
				return fmt.Errorf("missed %v, want %v in container %d", m, position, c)
			}
			room = true
		}
	}
	if !room && step.Missed != nil {
		return fmt.Errorf("missed %v, but there is no room", step.Missed)
	}
	return nil
}

func TestJumpingEqualsDecodingUpToThere(t *testing.T) {
	problems := []*solver.Problem{readCase(t, "paper"), strip(200, 2), cube(120, 2, 260, 0), cube(70, 3, 200, 2)}
	problems[3].Support, problems[3].Gap = solver.One/2, solver.One
	for _, p := range problems {
		for _, model := range solver.Models() {
			o, rng := solver.Options{Model: model}, seeded(7)
			run := record(t, p, o)
			for range 12 {
				n := rng.IntN(run.Len())
				for range 3 {
					run.At(solver.Moment{Index: rng.IntN(run.Len()), Phase: solver.Phase(rng.IntN(7)), Check: rng.IntN(50)})
				}
				m := solver.Moment{Index: n, Phase: solver.Phase(rng.IntN(6)), Visit: rng.IntN(2), Check: rng.IntN(50)}
				got, want := *run.At(m), *record(t, truncated(p, n+1), o).At(m)
				if len(got.Placements) != len(want.Placements) || math.Abs(got.Density-want.Density)+math.Abs(got.Fill-want.Fill) > 1e-12 {
					t.Fatalf("%s %+v: other placements or measures", model, m)
				}
				// The shorter problem has other items, and fewer containers at its end.
				got.Result, got.Placements, got.Entry, got.Container, got.Missed = want.Result, want.Placements, want.Entry, want.Container, want.Missed
				got.Density, got.Fill = want.Density, want.Fill
				if !reflect.DeepEqual(got, want) {
					t.Fatalf("%s %+v: the step differs from that of a shorter run", model, m)
				}
			}
		}
	}
}

func TestRunFromManyGoroutines(t *testing.T) {
	p := readCase(t, "two-sheets")
	steps, run := walk(t, record(t, p, solver.Options{})), record(t, p, solver.Options{})
	var group sync.WaitGroup
	for seed := range 4 {
		group.Go(func() {
			for _, k := range seeded(seed).Perm(len(steps)) {
				got := *run.At(steps[k].Moment)
				got.Result = steps[k].Result
				if !reflect.DeepEqual(&got, steps[k]) {
					t.Errorf("%+v differs", got.Moment)
				}
			}
		})
	}
	group.Wait()
}

func TestAmbiguityShowsWhatIsLost(t *testing.T) {
	run := record(t, readCase(t, "ambiguity"), solver.Options{})
	changes := run.At(solver.Moment{Index: 3, Phase: solver.Update}).Changes
	i := slices.IndexFunc(changes, func(c solver.Change) bool { return slices.Equal(c.Position, solver.Whole(0, 3, 6)) })
	if got, want := fmt.Sprint(changes[i].Before, changes[i].Kept, changes[i].Lost), "[{[0 3 6] [10 7 4]}] [{[0 3 6] [10 3 4]}] [{[0 3 6] [4 7 4]}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if skip := run.At(run.Decision(4)); skip.Reason != solver.NoRoom || skip.Missed == nil || skip.LeftOut != 1 {
		t.Errorf("the fifth item: %+v", skip)
	}
}

func TestMomentsAreClamped(t *testing.T) {
	run := record(t, readCase(t, "ambiguity"), solver.Options{})
	done := solver.Moment{Index: 5, Phase: solver.Done}
	for m, want := range map[solver.Moment]solver.Moment{
		{Index: -3, Phase: solver.Sort}:          {},
		{Index: 5}:                               done,
		{Index: math.MaxInt}:                     done,
		{Index: 1, Phase: solver.Try, Check: 99}: run.Decision(1),
		{Index: 1, Phase: solver.Try, Visit: 9}:  run.Decision(1),
		{Index: 1, Phase: solver.Skip, Check: 2}: {Index: 1, Phase: solver.Sort},
		{Index: 4, Phase: solver.Attach}:         {Index: 4, Phase: solver.Skip},
	} {
		if got := run.At(m).Moment; got != want {
			t.Errorf("At(%+v) is at %+v, want %+v", m, got, want)
		}
	}
	if run.Next(done) != done || run.Previous(solver.Moment{}) != (solver.Moment{}) {
		t.Error("stepping leaves the run")
	}
	blank := record(t, &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(3, 3)}}}, solver.Options{})
	if step := blank.At(solver.Moment{}); step.Phase != solver.Done || len(step.Candidates) != 1 || step.Container != -1 {
		t.Errorf("a problem without items: %+v", step)
	}
}

func TestFullContainersAreNotVisited(t *testing.T) {
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(2, 2)}}, Items: []solver.Item{{Size: solver.Whole(2, 1), Count: 5000}}}
	for _, model := range solver.Models() {
		run := record(t, p, solver.Options{Model: model})
		if step := run.At(run.Next(solver.Moment{Index: 4998})); step.Slot.Copy != 2499 || step.Moment != run.Decision(4998) {
			t.Errorf("%s: the first try is %+v in %+v", model, step.Moment, step.Slot)
		}
	}
}

func TestSurveyTriesEveryCandidate(t *testing.T) {
	run := record(t, readCase(t, "paper"), solver.Options{})
	step := run.At(run.Decision(33))
	candidates, checks := run.Survey(33, step.Entry, step.Slot)
	if len(checks) != len(candidates) || len(checks) <= len(step.Checks) || !reflect.DeepEqual(checks[:len(step.Checks)], step.Checks) {
		t.Errorf("%d checks of %d candidates do not begin with the decoder's %d", len(checks), len(candidates), len(step.Checks))
	}
	if _, checks := run.Survey(run.Len(), solver.Entry{Item: 99}, solver.Slot{Type: 7}); checks != nil {
		t.Error("an unknown item was tried")
	}
}

func TestReplayAwayFromCandidates(t *testing.T) {
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(10, 10)}}, Items: []solver.Item{{Size: solver.Whole(2, 3), Count: 3}}}
	placements := []solver.Placement{{Container: 1, Position: solver.Whole(4, 4), Size: solver.Whole(3, 2)}}
	r := solver.NewResult(p, []int{0, 0}, placements)
	for model, want := range map[solver.Model]int{solver.Node: 4, solver.Virtual: 4, solver.VirtualAll: 4, solver.Block: 3, solver.Spaces: 4} {
		run := replay(t, r, solver.Options{Model: model})
		steps := walk(t, run)
		last := steps[len(steps)-1]
		if len(steps) != 4+2+2+1 || len(last.Candidates) != want || last.LeftOut != 2 || last.Slot.Copy != 1 || !slices.Equal(run.Entries()[0].Axes, solver.Axes{2, 1}) {
			t.Errorf("%s: %d steps, the last %+v", model, len(steps), last)
		}
	}
	placements[0].Position = solver.Whole(9, 9)
	if _, err := solver.Replay(t.Context(), r, solver.Options{}); !errors.As(err, new(solver.Fault)) {
		t.Errorf("a faulty packing gave %v", err)
	}
}

func TestProgressAndCancelling(t *testing.T) {
	p := strip(1000, 2)
	r := decode(t, p, solver.Options{})
	for _, start := range []func(context.Context, solver.Options) (*solver.Run, error){
		func(ctx context.Context, o solver.Options) (*solver.Run, error) { return solver.Record(ctx, p, o) },
		func(ctx context.Context, o solver.Options) (*solver.Run, error) { return solver.Replay(ctx, r, o) },
	} {
		ctx, cancel := context.WithCancel(t.Context())
		reached := 0
		_, err := start(ctx, solver.Options{Progress: func(done int) {
			if reached = done; done >= 300 {
				cancel()
			}
		}})
		cancel()
		if !errors.Is(err, context.Canceled) || reached < 300 || reached > 400 {
			t.Errorf("stopped at %d with %v", reached, err)
		}
	}
}

// Beyond 1,000 items Record takes the positions of the baselines from their twins.
func TestLongRunsOfTheBaselinesAreTheirOwn(t *testing.T) {
	plain, demanding := cube(1100, 2, 300, 28), cube(1100, 3, 200, 20)
	demanding.Gap, demanding.Support = solver.One, solver.One/2
	for _, p := range []*solver.Problem{plain, demanding} {
		for _, model := range []solver.Model{solver.Node, solver.Block} {
			o := solver.Options{Model: model}
			run, want := record(t, p, o), decode(t, p, o)
			got := *run.Result()
			if twinned := model == solver.Node || p == plain; twinned != (got.Checks == 0) || len(got.Unplaced) == 0 {
				t.Errorf("%s: %d checks, and %d items stay out", model, got.Checks, len(got.Unplaced))
			}
			if got.Seconds, got.Checks = want.Seconds, want.Checks; !reflect.DeepEqual(&got, want) {
				t.Fatalf("%s: Record differs from Decode", model)
			}
			ref := &reference{p, model, solver.Axes{1, 2, 3}[:p.Dimensions()]}
			for index := 0; index < run.Len(); index += 37 {
				if step := run.At(run.Decision(index)); step.Phase == solver.Try {
					if err := stepFault(ref, run, nil, step); err != nil || (model == solver.Node) != (step.Candidates[0].Regions == nil) {
						t.Fatalf("%s, entry %d: %v, first candidate %+v", model, index, err, step.Candidates[0])
					}
				}
			}
		}
	}
}
