package render_test

import (
	"bytes"
	"compress/zlib"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
)

var (
	pdfText   = regexp.MustCompile(`(?s)Td \(((?:[^\\)]|\\.)*)\) Tj`)
	pdfEscape = strings.NewReplacer(`\\`, `\`, `\(`, "(", `\)`, ")", `\r`, "\r")
)

// planOf writes a loading plan, and reads back its pieces of text and its number of pages.
func planOf(t *testing.T, r *solver.Result, l text.Language) (texts []string, pages int) {
	t.Helper()
	var file bytes.Buffer
	if err := render.WritePDF(t.Context(), &file, r, render.View{Language: l}); err != nil {
		t.Fatal(err)
	}
	for _, stream := range bytes.Split(file.Bytes(), []byte("\nstream\n"))[1:] {
		inflated, err := zlib.NewReader(bytes.NewReader(stream))
		if err != nil {
			continue // not every stream is compressed, but pages are
		}
		content, err := io.ReadAll(inflated)
		if err != nil {
			t.Fatal(err)
		}
		for line := range bytes.SplitSeq(content, []byte("BT ")) {
			if match := pdfText.FindSubmatch(line[:bytes.LastIndex(line, []byte(" ET"))+1]); match != nil {
				var units []uint16
				for pair := range slices.Chunk([]byte(pdfEscape.Replace(string(match[1]))), 2) {
					units = append(units, uint16(pair[0])<<8|uint16(pair[1]))
				}
				texts = append(texts, string(utf16.Decode(units)))
			}
		}
	}
	return texts, bytes.Count(file.Bytes(), []byte("/Type /Page\n"))
}

func TestNamesStayTextInPDF(t *testing.T) {
	p := oddlyNamed()
	texts, _ := planOf(t, record(t, p, solver.Virtual).Result(), text.Russian)
	for _, want := range []string{text.Russian.T("plan.titled", text.Str(p.Name)), p.Containers[0].Name, p.Items[0].Name, p.Items[1].Name} {
		if !slices.Contains(texts, want) {
			t.Errorf("%q is not among %q", want, texts)
		}
	}
}

// checkRows looks for the row of each placement of one container, in order.
func checkRows(t *testing.T, texts []string, placements []solver.Placement) {
	t.Helper()
	for i, p := range placements {
		row := []string{strconv.Itoa(i + 1), p.Position.Join(", "), p.Size.Join(" × "), solver.ItemLetter(p.Item)}
		for len(texts) >= len(row) && !slices.Equal(texts[:len(row)], row) {
			texts = texts[1:]
		}
		if len(texts) < len(row) {
			t.Fatalf("there is no row %q", row)
		}
	}
}

func TestThePlanHasARowForEveryItem(t *testing.T) {
	problems := []*solver.Problem{example(t, "van"), heap(600, 3)}
	for dimensions := 1; dimensions <= 8; dimensions++ {
		problems = append(problems, heap(10, dimensions))
	}
	for _, p := range problems {
		r := record(t, p, solver.Virtual).Result()
		texts, pages := planOf(t, r, text.English)
		checkRows(t, texts, r.Placements)
		if pages < 2 || pages > 6+len(r.Placements)/10 {
			t.Errorf("%d items in %d dimensions take %d pages", len(r.Placements), p.Dimensions(), pages)
		}
	}
}

func TestContainersLoadedAlikeShareTheirSteps(t *testing.T) {
	p := oddlyNamed()
	p.Items[0].Count, p.Items[1].Size = 2000, solver.Whole(30, 30, 30)
	texts, pages := planOf(t, record(t, p, solver.Virtual).Result(), text.English)
	for _, want := range []string{"Load 1000 containers in this way: 1–1000.", "too large"} {
		if !slices.Contains(texts, want) {
			t.Errorf("%q is not in the plan", want)
		}
	}
	if pages != 2 {
		t.Errorf("%d pages", pages)
	}
}

func TestAPlanThatIsCutShortSaysSo(t *testing.T) {
	p := &solver.Problem{Containers: []solver.Container{{Size: solver.Whole(2000)}}}
	for i := range 507 { // each takes a container of its own
		p.Items = append(p.Items, solver.Item{Size: solver.Whole(1001 + i), Count: 1})
	}
	texts, _ := planOf(t, record(t, p, solver.Virtual).Result(), text.English)
	if all := strings.Join(texts, " "); !strings.Contains(all, "7 more items have no step") {
		t.Errorf("the plan ends in %q", all[len(all)-200:])
	}
}

func TestThePlanOfNothing(t *testing.T) {
	p := oddlyNamed()
	p.Containers[0].Size = solver.Whole(1, 1, 1)
	texts, pages := planOf(t, record(t, p, solver.Virtual).Result(), text.English)
	if pages != 1 || !slices.Contains(texts, text.English.T("plan.nothing")) {
		t.Errorf("%d pages: %q", pages, texts)
	}
}

func TestEveryNumberIsInItsPictureToo(t *testing.T) {
	lorry := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(1360, 245, 270)}},
		Items:      []solver.Item{{Size: solver.Whole(48, 37, 66), Count: 420, Rotation: solver.RotateNone}},
	}
	for _, p := range []*solver.Problem{example(t, "van"), example(t, "paper"), lorry} {
		r, counts := record(t, p, solver.Virtual).Result(), map[string]int{}
		texts, _ := planOf(t, r, text.English)
		for _, s := range texts {
			counts[s]++
		}
		for i := range r.Placements {
			if counts[strconv.Itoa(i+1)] < 2 {
				t.Errorf("item %d of %d has its number only in the table", i+1, len(r.Placements))
			}
		}
	}
}
