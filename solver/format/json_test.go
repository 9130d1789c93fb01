package format

import (
	"encoding/json"
	"errors"
	"io/fs"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"orthopack/solver"
)

func saved(t testing.TB, file *File) string {
	t.Helper()
	var out strings.Builder
	write := func() error { return WriteProblem(&out, file.Problem) }
	if file.Result != nil {
		write = func() error { return WriteResult(&out, file.Result) }
	}
	if err := write(); err != nil {
		t.Fatal(err)
	}
	if !json.Valid([]byte(out.String())) {
		t.Fatalf("not JSON: %s", out.String())
	}
	return out.String()
}

func TestVersion1IsReadAndWrittenAsItWas(t *testing.T) {
	problem, result := sample(t, "version1/problem.json"), sample(t, "version1/result.json")
	runCases(t, []readCase{
		{name: "problem", input: problem, format: JSON, want: "rack 100x40x35.5 *2 max=30 cost=0; 50x50x∞ | " +
			"tub 40x30x20.000001 *5 upright w=4.5; 1x2x3 [[1 2 3] [3 1 2]]; 4x5x6 *2 none; 7x8x9"},
		{name: "result", input: result, want: "10x4 *1 | 4x3 *2; 11x5 none"},
	})
	for _, source := range []string{problem, result} {
		if got := saved(t, mustRead(t, source, Options{})); got != source {
			t.Errorf("written again as\n%s", got)
		}
	}
	if faults := solver.Verify(mustRead(t, result, Options{}).Result); len(faults) > 0 {
		t.Error(faults)
	}
}

func randomProblem(rng *rand.Rand) *solver.Problem {
	dimensions := 1 + rng.IntN(solver.MaxDimensions)
	scale := []int64{9, 9_000_000, int64(solver.MaxSide)}[rng.IntN(3)]
	number := func() solver.Decimal { return solver.Decimal(1 + rng.Int64N(scale)) }
	sometimes := func(d solver.Decimal) solver.Decimal { return d * solver.Decimal(rng.IntN(2)) }
	name := func() string {
		return []string{"", " a ", "=1+1", "ящик \"<&>\" \\ \n\r\t\x00\u2028\ufeff😀"}[rng.IntN(4)]
	}
	size := func() (v solver.Vector) {
		for range dimensions {
			v = append(v, number())
		}
		return v
	}
	p := &solver.Problem{Name: name(), Gap: sometimes(number() / 9), Support: sometimes(solver.Decimal(rng.Int64N(int64(solver.One) + 1)))}
	for range 1 + rng.IntN(3) {
		c := solver.Container{Name: name(), Size: size(), Count: rng.IntN(3), MaxWeight: sometimes(number())}
		if rng.IntN(3) == 0 {
			c.Size[dimensions-1], c.Cost = solver.Open, new(sometimes(number()))
		}
		p.Containers = append(p.Containers, c)
	}
	for range rng.IntN(4) {
		item := solver.Item{Name: name(), Size: size(), Count: 1 + rng.IntN(2), Rotation: solver.Rotation(rng.IntN(4)), Weight: sometimes(number())}
		for item.Rotation == solver.RotateListed && len(item.Allowed) < 2 {
			axes := solver.Axes(rng.Perm(dimensions))
			axes[slices.Index(axes, 0)] = dimensions
			item.Allowed = append(item.Allowed, axes)
		}
		p.Items = append(p.Items, item)
	}
	if s := p.RandomString(rng); len(s) > 0 && rng.IntN(2) == 0 {
		p.Sequence = s[:1+rng.IntN(len(s))]
	}
	return p
}

func TestSavingAndOpeningIsTheIdentity(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 7))
	for i := range 400 {
		p := randomProblem(rng)
		source := saved(t, &File{Problem: p})
		if file := mustRead(t, source, Options{}); !reflect.DeepEqual(file.Problem, p) || len(file.Warnings) > 0 {
			t.Fatalf("%s\nopens as %+v with %v", source, file.Problem, file.Warnings)
		}
		result, err := solver.Decode(p, solver.Options{Model: solver.Models()[i%5], FreeRegions: i%2 == 0})
		if err != nil {
			t.Fatal(err)
		}
		source = saved(t, &File{Result: result})
		if got := mustRead(t, source, Options{}).Result; !reflect.DeepEqual(withoutEmptyLists(got), withoutEmptyLists(result)) {
			t.Fatalf("%s\nopens as %+v,\nnot %+v", source, got, result)
		}
	}
}

func orNil[S ~[]T, T any](list S) S {
	if len(list) == 0 {
		return nil
	}
	return list
}

func withoutEmptyLists(r *solver.Result) *solver.Result {
	r.Containers, r.Placements, r.Unplaced = orNil(r.Containers), orNil(r.Placements), orNil(r.Unplaced)
	r.Problem.Sequence = orNil(r.Problem.Sequence)
	for c := range r.Containers {
		r.Containers[c].Free = orNil(r.Containers[c].Free)
	}
	return r
}

func withItem(item string) string {
	return "{\"containers\": [{\"size\": [9, 9]}],\n \"items\": [" + item + "]}"
}

func TestJSON(t *testing.T) {
	runCases(t, []readCase{
		{name: "least", input: "\ufeff" + withItem(`{"size": [1e0, 0.30000000000000004], "count": 2.0, "weight": null}`), want: "9x9 | 1x0.3 *2"},
		{name: "no items", input: withItem(""), want: "9x9 | "},
		{name: "container from the options", input: `{"items": [{"size": [1]}]}`, options: into(9), want: "9 | 1"},
		{name: "rounded", input: withItem(`{"size": [1, 0.1234567]}`), want: "9x9 | 1x0.123457", warnings: warns("items[0].size[1]: 0.1234567 is rounded")},
		{name: "unknown key", input: withItem(`{"size": [1, 2], "colour": {"a": [1]}}, {"size": [1, 2], "colour": 1}`), want: "9x9 | 1x2; 1x2", warnings: warns(`unknown key "colour"`)},
		{name: "mistyped key", input: withItem(`{"sise": [1, 2]}`), refusal: `line 2, column 12, items[0]: the key "size" is missing, and "sise" is not known`},
		{name: "no container", input: `{"items": []}`, refusal: `"containers" is missing`},
		{name: "wrong side", input: withItem(`{"name": "ящик", "size": [1, -2]}`), refusal: "line 2, column 41, items[0].size[1]: a side must be above 0"},
		{name: "text for a number", input: withItem(`{"size": [1, "2"]}`), refusal: `items[0].size[1]: expected a number, but found "2"`},
		{name: "part of an item", input: withItem(`{"size": [1, 2], "count": 1.5}`), refusal: "items[0].count: 1.5 is not a whole"},
		{name: "rotation", input: withItem(`{"size": [1, 2], "rotation": true}`), refusal: "items[0].rotation: the rotation must be"},
		{name: "orientation", input: withItem(`{"size": [1, 2], "rotation": [[1, 1]]}`), refusal: "items[0].rotation: the axes must name"},
		{name: "key twice", input: withItem(`{"size": [1, 2], "size": [3, 4]}`), refusal: `"size" is given twice`},
		{name: "last comma", input: withItem(`{"size": [1, 2]},`), refusal: "a comma must not follow"},
		{name: "no comma", input: withItem(`{"size": [1 2]}`), refusal: "line 2, column 24, items[0].size: expected a comma or ], but found 2"},
		{name: "comment", input: withItem(`// none`), refusal: "comments"},
		{name: "cut short", input: `{"containers": [{"size": [9`, refusal: "the file ends"},
		{name: "more after the end", input: withItem("") + "{}", refusal: "expected the end of the file"},
		{name: "list", input: `[{"size": [1]}]`, refusal: "the file is a list"},
		{name: "no stock", input: `{"containers": [{"size": [9], "count": 0}], "items": []}`, refusal: "leave it out for an unlimited stock"},
		{name: "newer", input: `{"items": 5, "version": 2}`, refusal: "format version 2, but this orthopack reads up to version 1"},
		{name: "faulty override", input: withItem(""), options: Options{Gap: new(-solver.One)}, refusal: "the gap is -1"},
	})
}

func withPlacements(placements string) string {
	return `{"problem": ` + withItem(`{"size": [4, 3], "count": 3}`) + `, "placements": [` + placements + `]}`
}

func TestResultIsMeasuredOnlyWhereItIsSilent(t *testing.T) {
	const placement = `{"item": 0, "container": 0, "position": [0, 0], "size": [4, 3]}`
	r := mustRead(t, withPlacements(placement), Options{}).Result
	if faults := solver.Verify(r); len(faults) > 0 || r.Density != 1 || len(r.Unplaced) != 1 || r.Unplaced[0].Count != 2 {
		t.Errorf("%+v has the faults %v", r, faults)
	}
	boastful := strings.Replace(sample(t, "version1/result.json"), `"fill": 0.6,`+"\n", `"fill": 0.9,`, 1)
	for _, faulty := range []string{
		boastful,
		withPlacements(placement + "," + placement),
		withPlacements(`{"item": 0, "position": [-1, 8], "size": [0, -3]}`),
	} {
		if faults := solver.Verify(mustRead(t, faulty, Options{}).Result); len(faults) == 0 {
			t.Errorf("no fault is left to find in %s", faulty)
		}
	}
}

func TestResultThatIsNoPacking(t *testing.T) {
	runCases(t, []readCase{
		{name: "item", input: withPlacements(`{"item": 1, "position": [0, 0], "size": [4, 3]}`), refusal: "placements[0].item: the index 1 points nowhere"},
		{name: "container", input: withPlacements(`{"item": 0, "container": -1, "position": [0, 0], "size": [4, 3]}`), refusal: "placements[0].container"},
		{name: "sides", input: withPlacements(`{"item": 0, "position": [0], "size": [4, 3]}`), refusal: "there is 1 number, but the problem has 2 dimensions"},
		{name: "null", input: withPlacements(`{"item": 0, "position": [0, null], "size": [4, 3]}`), refusal: "null is not a number"},
		{name: "problem", input: `{"placements": [], "problem": ` + withItem(`{"size": [0, 1]}`) + "}", refusal: "problem.items[0].size[0]"},
	})
}

func TestOverrides(t *testing.T) {
	result := sample(t, "version1/result.json")
	file := mustRead(t, result, Options{Stock: 3, Open: 1, Rotation: new(solver.RotateNone), Gap: new(solver.One), Support: new(solver.One / 2)})
	if p := file.Problem; describe(p) != "∞x4 *3 | 4x3 *2 none; 11x5 none" || p.Gap != solver.One || p.Support != solver.One/2 || file.Result != nil || len(file.Warnings) != 1 {
		t.Errorf("got %s in %+v", describe(p), file)
	}
	if file := mustRead(t, result, Options{Stock: 1}); file.Result == nil || file.Result.Problem != file.Problem {
		t.Error("an override that changes nothing has dropped the packing")
	}
	p := mustRead(t, sample(t, "version1/problem.json"), Options{Rotation: new(solver.RotateNone)}).Problem
	if len(p.Sequence) != 2 || p.Sequence[0].Axes != nil {
		t.Errorf("the turned entry is kept in %v", p.Sequence)
	}
}

func TestFileThatCannotBeOpened(t *testing.T) {
	if _, err := ReadFile("testdata/absent.json", Options{}); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("an absent file gives %v", err)
	}
	_, err := ReadFile("testdata", Options{})
	readCase{refusal: "folder"}.check(t, nil, err)
}
