package lesson

import (
	"context"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/render"
)

func TestVersion1(t *testing.T) {
	file, err := ReadFile("testdata/version-1.json")
	if err != nil {
		t.Fatal(err)
	}
	l := prepare(t, file)
	page, scene := l.Pages[0], l.Pages[0].Scenes[0]
	for _, c := range []struct {
		got  text.Arg
		l    text.Language
		want string
	}{
		{page.Title, text.Russian, "Item B"},
		{page.Text, text.English, "3 items; 3 × 4 at *node 1*, (0, 4).\nS = 0.833"},
		{page.Text, text.Russian, "3 объекта"},
		{page.Note, text.English, "Of 10 × 6"},
		{scene.Caption, text.English, "Nodes"},
		{text.Str(scene.Marks(text.English)[2].Label), text.English, "16"},
		{l.Pages[1].Text, text.English, "10 × 10 × 10"},
		{l.Pages[2].Text, text.English, "8 for 2"},
		{l.Task.Hints[0].Text, text.English, "Fewer than 5."},
		{text.Str(l.Task.Question.Solution().Typed), text.English, "2"},
	} {
		if got := strings.ReplaceAll(c.got.In(c.l), "\u00A0", " "); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
	if !scene.Layers.Shows(render.LayerBounds) || scene.Layers.Shows(render.LayerLetters) || len(scene.Marks(text.English)) != 6 {
		t.Errorf("layers %v, marks %v", scene.Layers, scene.Marks(text.English))
	}
}

func open(ctx context.Context, data string) error {
	file, err := Parse([]byte(data))
	if err == nil {
		_, err = file.Prepare(ctx, func(float64) {})
	}
	return err
}

const head = `{"version": 1, "title": "T", "problem": {"containers": [{"size": [6, 4], "count": 1}], "items": [{"size": [4, 3], "count": 2}]}, `

func withPage(page string) string  { return head + `"pages": [{"text": "one"}, ` + page + `]}` }
func withText(words string) string { return withPage(`{"text": "` + words + `"}`) }
func withScene(scene string) string {
	return withPage(`{"text": "two", "scenes": [{}, ` + scene + `]}`)
}
func withMark(mark string) string { return withScene(`{"marks": [` + mark + `]}`) }
func withTask(task string) string { return head + `"pages": [{"text": "one"}], "task": ` + task + `}` }

var faulty = map[string]string{
	"":                                     "line 1, column 1",
	"{\n \"title\": \"я\",}":               "line 2, column 15",
	"\xff\xfe{":                            "not UTF-8",
	"[]":                                   "an object in braces",
	"{}":                                   "needs “version”: 1",
	`{"version": 2, "slides": 7}`:          "format version 2, and this orthopack reads version 1",
	`{"containers": []}`:                   "a problem or a packing, not a lesson",
	`{"version": 1}`:                       "“title” is missing",
	strings.Repeat(" ", maxBytes+1):        "at most 1 MB",
	strings.Repeat("[", 500_000):           "not valid JSON",
	head + `"pages": []}`:                  "“pages” is missing",
	head + `"model": "x", "pages": [{}]}`:  "page 1: “text” is missing",
	withPage(`{"txet": "x"}`):              "page 2: there is no key “txet”",
	withPage(`{"text": 7}`):                "page 2: “text”: a text is expected",
	withPage(`{"text": {"english": "x"}}`): "“english” is not a language code",

	withPage(strings.Repeat(`{},`, maxPages) + "{}"):                       "“pages”: there may be at most 60",
	withPage(`{"text": "x", "show": ["film"]}`):                            "“show”: “film” is not one of: string, timeline",
	withPage(`{"text": "x", "show": ["chart"]}`):                           "needs a scene with “evolve”",
	withPage(`{"text": "x", "show": ["timeline"], "scenes": [{}, {}]}`):    "a page with a timeline has one scene",
	withPage(`{"text": "x", "scenes": [{}, {}, {}, {}]}`):                  "“scenes”: there may be at most 3",
	withText(strings.Repeat("a", maxLetters+1)):                            "longer than 2000 characters",
	withText("{densty}"):                                                   "page 2: “text”: “{densty}”: there is no such placeholder",
	withText("{density"):                                                   "a brace has no partner",
	withText("{2:density}"):                                                "the page has no scene “2”",
	withText("{position 9}"):                                               "no such thing at the scene’s moment",
	withText("{size Q}"):                                                   "no item “Q”",
	withScene(`{"item": 3}`):                                               "page 2: scene 2: “item”: 3 is outside 1 to 2",
	withScene(`{"item": "A"}`):                                             "scene 2: “item”: a whole number is expected",
	withScene(`{"item": 2, "phase": "sort"}`):                              "entry 2 stays out",
	withScene(`{"item": 1, "node": 2}`):                                    "“node”: 2 is outside 1 to 1",
	withScene(`{"model": "magic"}`):                                        "“magic” is not one of: node, virtual",
	withScene(`{"problem": "example:none"}`):                               "not one of: example:first",
	withScene(`{"problem": {"containers": [{"size": [0]}], "items": []}}`): "scene 2: “problem”: ",
	withScene(`{"string": "A A A"}`):                                       "scene 2: “string”: ",
	withScene(`{"string": "A:11"}`):                                        "scene 2: “string”: ",
	withScene(`{"layers": {"fog": true}}`):                                 "“layers”: “fog” is not one of",
	withScene(`{"evolve": {"generation": 1000000}}`):                       "the generation 0 to 500",
	withScene(`{"evolve": {"member": "child"}}`):                           "no such child",
	withMark(`{}`):                                               "mark 1: a mark needs",
	withMark(`{"at": [1]}`):                                      "“at”: a list of 2 numbers",
	withMark(`{"at": [1, 1e99]}`):                                "“at”: a list of 2 numbers",
	withMark(`{"box": "lost"}`):                                  "“box”: there is no such thing",
	withTask(`{"kind": "essay"}`):                                "the task: “kind”: “essay” is not one of",
	withTask(`{"kind": "node"}`):                                 "the task: “scene”: “item” is missing",
	withTask(`{"kind": "retreat", "scene": {"item": 1}}`):        "more than one way to retreat",
	withTask(`{"kind": "virtual-object", "scene": {"item": 1}}`): "a node that the item has made: 1, 2, 3",
	withTask(`{"kind": "number", "text": "?", "answer": "4"}`):   "the answer comes from the solver",
	withTask(`{"kind": "string", "goal": "fit", "scene": {"problem": "example:paper"}}`):               "at most 20 items",
	withTask(`{"kind": "string", "goal": "fit", "scene": {"string": "A:21 A:21"}}`):                    "reaches the goal as it is",
	withScene(`{"problem": {"containers": [{"size": [9]}], "items": [{"size": [1], "count": 5000}]}}`): "at most 1000 items",
}

func TestAFaultIsNamedWithItsPlace(t *testing.T) {
	for data, want := range faulty {
		err := open(t.Context(), data)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.300s\ngives %v\nwant  %s", data, err, want)
		} else if russian := text.Err(err).In(text.Russian); russian == err.Error() || strings.Contains(russian, "lesson.") {
			t.Errorf("%v is in Russian %q", err, russian)
		}
	}
}

func TestTheManualsLessonOpensAndItsListsAreWhole(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/teaching.md")
	if err != nil {
		t.Fatal(err)
	}
	example := regexp.MustCompile("(?s)```json\n(.*?)```").FindSubmatch(manual)
	if err := open(t.Context(), string(example[1])); err != nil {
		t.Errorf("the manual's lesson: %v", err)
	}
	for _, name := range slices.Sorted(maps.Keys(facts)) {
		if !strings.Contains(string(manual), "`{"+name+"}`") {
			t.Errorf("the manual does not name {%s}", name)
		}
	}
}

func FuzzLesson(f *testing.F) {
	sample, _ := os.ReadFile("testdata/version-1.json")
	f.Add(string(sample))
	for _, name := range []string{"nodes", "ambiguity", "spaces"} {
		data, _ := assets.Lesson(name)
		f.Add(string(data))
	}
	for data := range faulty {
		if len(data) < 1000 {
			f.Add(data)
		}
	}
	f.Fuzz(func(t *testing.T, data string) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if err := open(ctx, data); err != nil && text.Err(err).In(text.Russian) == "" {
			t.Error("an error without words")
		}
	})
}
