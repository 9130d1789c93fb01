package practice

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/format"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func example(name string) *solver.Problem {
	data, _ := assets.Example(name)
	return must(format.Read(bytes.NewReader(data), "", format.Options{})).Problem
}

// boxes is one container and a copy of each item, placed as typed.
func boxes(container solver.Vector, items ...solver.Vector) *solver.Problem {
	p := &solver.Problem{Containers: []solver.Container{{Size: container, Count: 1}}}
	for _, size := range items {
		p.Items = append(p.Items, solver.Item{Size: size, Count: 1})
	}
	return p
}

func record(t *testing.T, p *solver.Problem) *solver.Run {
	return must(solver.Record(t.Context(), p, solver.Options{}))
}

// told is all the words of the feedback on an answer, in English.
func told(t *testing.T, q Question, a Answer) (right bool, words string) {
	t.Helper()
	f, err := q.Judge(t.Context(), a)
	if err != nil {
		return false, err.Error()
	}
	for _, l := range []text.Language{text.Russian, text.English} {
		account := f.Tell(l)
		words = account.Headline + ". " + account.Detail
		if account.Headline == "" || strings.Contains(words, "practice.") || strings.Contains(words, "{") {
			t.Fatalf("feedback in %s: %q", l, words)
		}
	}
	return f.Right, words
}

func TestAWrongNodeIsToldWhy(t *testing.T) {
	w := solver.Whole
	q := AskNode(record(t, boxes(w(12, 8), w(5, 3), w(4, 2), w(5, 2), w(3, 5))), 3)
	for choice, want := range map[int]string{
		0: "5 along y", 1: "8 × 2", 2: "D fits at node 3",
		3: "Node 3 at (5, 0) takes it too, and comes first: its y is 0, not 3",
		6: "There is a place for D", 7: "no such choice",
	} {
		if right, words := told(t, q, Answer{Choice: choice}); right != (choice == 2) || !strings.Contains(words, want) {
			t.Errorf("choice %d: right %v, %q; want %q", choice, right, words, want)
		}
	}
}

func TestAWrongVirtualObjectIsToldWhy(t *testing.T) {
	w := solver.Whole
	step, _ := NewNodes(record(t, boxes(w(12, 8), w(5, 4), w(2, 2), w(4, 3), w(3, 2))), 3)
	q := AskObject(step, 2)
	for typed, want := range map[string]string{
		"7 2": "The virtual object is 7 × 2", "7,0х2": "The virtual object is 7 × 2", "7 x 2": "The virtual object is 7 × 2",
		"8x2": "only 7 from the node to the wall, not 8", "inf 2": "crosses the wall",
		"7x6": "runs into C", "3x2": "it could reach 7, not just 3",
		"": "Type 2 sides", "7": "Type 2 sides", "0x2": "Type 2 sides", "7x2x1": "Type 2 sides",
	} {
		if right, words := told(t, q, Answer{Typed: typed}); right != strings.HasPrefix(want, "The virtual") || !strings.Contains(words, want) {
			t.Errorf("%q: right %v, %q; want %q", typed, right, words, want)
		}
	}
}

// eachQuestion asks the first questions of a round on problems of every kind.
func eachQuestion(t *testing.T, topic Topic, check func(t *testing.T, q Question)) {
	sources := map[string]Source{"flat": {Dimensions: 2}, "solid": {Dimensions: 3}}
	for _, name := range assets.ExampleNames() {
		sources[name] = Source{Problem: example(name)}
	}
	for name, source := range sources {
		t.Run(name, func(t *testing.T) {
			for n, model := range solver.Models() {
				source.Model, source.Seed = model, uint64(n)
				q, err := Round{source, topic}.Question(t.Context(), n)
				if err != nil {
					t.Fatal(err)
				}
				check(t, q)
			}
		})
	}
}

func TestOnlyTheDecodersNodeIsRight(t *testing.T) {
	eachQuestion(t, Nodes, func(t *testing.T, q Question) {
		picture := q.Picture()
		step := picture.Step
		if step.Checks != nil || picture.Marks != nil || picture.Layers.Shows(render.LayerTries) || picture.Layers.Shows(render.LayerRegion) {
			t.Errorf("the picture gives the answer away: %+v", picture)
		}
		var rights []int
		for k := range len(step.Candidates) + 1 {
			if right, _ := told(t, q, Answer{Choice: k}); right {
				rights = append(rights, k)
			}
		}
		if !slices.Equal(rights, []int{q.Solution().Choice}) {
			t.Fatalf("right are %v, and the solution is %d", rights, q.Solution().Choice)
		}
		// What the decoder did is read from a run of its own.
		run := must(solver.Record(t.Context(), step.Result.Problem, solver.Options{Model: step.Model}))
		i, placed := run.Placement(step.Index)
		here := placed && run.Result().Placements[i].Container == step.Container
		if k := rights[0]; here != (k < len(step.Candidates)) || here && run.Decision(step.Index).Check != k {
			t.Errorf("the answer is %d of %d; the decoder decides at %+v", k, len(step.Candidates), run.Decision(step.Index))
		}
	})
}

func TestAVirtualObjectThatIsOffIsNeverRight(t *testing.T) {
	eachQuestion(t, Objects, func(t *testing.T, q Question) {
		if right, words := told(t, q, q.Solution()); !right {
			t.Fatalf("the solution %q: %s", q.Solution().Typed, words)
		}
		size := q.(*ObjectQuestion).right.Size
		for d, side := range size {
			if side == solver.Open {
				continue
			}
			for by, wants := range map[solver.Decimal][]string{-1: {"can grow"}, 1: {"crosses the wall", "runs into"}} {
				off := slices.Clone(size)
				off[d] += by
				right, words := told(t, q, Answer{Typed: off.Join("x")})
				if right || !slices.ContainsFunc(wants, func(want string) bool { return strings.Contains(words, want) }) {
					t.Errorf("%v for %v: right %v, %q", off, size, right, words)
				}
			}
		}
	})
}

func TestASeedFixesTheQuestions(t *testing.T) {
	ask := func(seed uint64) (all string) {
		for n := range RoundLength {
			q := must(Round{Source: Source{Dimensions: 2, Seed: seed}}.Question(t.Context(), n))
			all += fmt.Sprintln(q.Prompt().In(text.English), q.Picture().Step.Placements, q.Solution())
		}
		return all
	}
	if first := ask(7); first != ask(7) || first == ask(8) {
		t.Errorf("seed 7 must give the same round twice, and seed 8 another:\n%s", first)
	}
}

func TestQuestionsOnALargerProblemCanBeReadOffThePicture(t *testing.T) {
	for n := range RoundLength {
		q := must(Round{Source{Problem: example("paper")}, Nodes}.Question(t.Context(), n))
		if count := len(q.Picture().Step.Candidates); count < 2 || count > legible {
			t.Errorf("question %d has %d nodes", n+1, count)
		}
	}
}

func TestOddProblems(t *testing.T) {
	w := solver.Whole
	huge := boxes(w(1000, 1000))
	rng := rand.New(rand.NewPCG(1, 1))
	for range 20_000 {
		huge.Items = append(huge.Items, solver.Item{Size: w(1+rng.IntN(50), 1+rng.IntN(50)), Count: 5})
	}
	for name, c := range map[string]struct {
		problem *solver.Problem
		topic   Topic
		want    string
	}{
		"no items":            {boxes(w(5, 5)), Mixed, "has no items"},
		"too large":           {boxes(w(5, 5), w(9, 9)), Mixed, ""},
		"no new node":         {boxes(w(5, 5), w(5, 5)), Objects, "leaves a new node"},
		"no new node, mixed":  {boxes(w(5, 5), w(5, 5), w(5, 5)), Mixed, ""},
		"eight dimensions":    {boxes(w(4, 4, 4, 4, 4, 4, 4, 4), w(1, 2, 3, 1, 2, 3, 1, 2), w(2, 2, 2, 2, 2, 2, 2, 2)), Mixed, ""},
		"a hundred thousand ": {huge, Mixed, ""},
	} {
		q, err := Round{Source{Problem: c.problem}, c.topic}.Question(t.Context(), 2)
		if err != nil || c.want != "" {
			if c.want == "" || err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%s: error %v, want %q", name, err, c.want)
			}
			continue
		}
		if right, words := told(t, q, q.Solution()); !right || q.Picture().Step.Result.Problem.Copies() > SampleSize {
			t.Errorf("%s: right %v, %s", name, right, words)
		}
	}
}

func TestHintsAndMissesCostPoints(t *testing.T) {
	q := must(Round{Source: Source{Dimensions: 2}}.Question(t.Context(), 0))
	right := must(q.Judge(t.Context(), q.Solution()))
	wrong := must(q.Judge(t.Context(), Answer{Choice: (q.Solution().Choice + 1) % 2}))
	for moves, want := range map[string]int{"r": 3, "hr": 2, "wr": 1, "wcr": 1, "wwr": 0, "hhhhr": 0, "rwh": 3, "gr": 0} {
		a := Begin(q, q.Hints())
		for _, move := range moves {
			map[rune]func(){
				'r': func() { a.Take(right) }, 'w': func() { a.Take(wrong) }, 'c': func() { a.Recall(wrong) },
				'h': a.Hint, 'g': func() { a.GiveUp(right) },
			}[move]()
		}
		if a.Worth() != want || a.Solved() == (moves == "gr") || !reflect.DeepEqual(a.Picture(), right.Picture) {
			t.Errorf("%s: worth %d, solved %v; want %d", moves, a.Worth(), a.Solved(), want)
		}
	}
}

func TestANumberIsJudgedAsItIsShown(t *testing.T) {
	q := &NumberQuestion{Right: 727 * solver.One / 1000}
	for typed, want := range map[string]string{
		"0.727": "The answer", "0,727": "The answer", "0.73": "The answer", "72.7%": "The answer", "0.7": "more than 0.7", "1": "less than 1", "much": "Type a number",
	} {
		if right, words := told(t, q, Answer{Typed: typed}); right != (want == "The answer") || !strings.Contains(words, want) {
			t.Errorf("%q: right %v, %q", typed, right, words)
		}
	}
}
