package ink

import (
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

var body = Type{Size: 14}

func widthOf(s string) int { return Text{Words: s, Type: body, Width: 4000}.Set().Size.X }

func TestLinesBreakWhereAReaderExpects(t *testing.T) {
	for _, c := range []struct {
		words, room string // room is a text of the width to give
		most        int
		want        []string
	}{
		{"one two three", "one two three", 0, []string{"one two three"}},
		{"one two three", "one two th", 0, []string{"one two", "three"}},
		{"one\n\ntwo", "one two", 0, []string{"one", "", "two"}},
		{"see-through", "see-throu", 0, []string{"see-", "through"}},
		{"it is 25 × 30", "it is 25 × 3", 0, []string{"it is", "25 × 30"}},
		{"so S = 0.75", "so S = 0.7", 0, []string{"so", "S = 0.75"}},
		{"at (145, 60, 0), 1, 2", "at (145, 60, 0)", 0, []string{"at", "(145, 60, 0),", "1, 2"}},
		{"/data/cargo.csv", "/data/cargo", 0, []string{"/data/", "cargo.csv"}},
		{"000000", "0000", 0, []string{"0000", "00"}},
		{"узел номер один", "узел ном…", 1, []string{"узел ном…"}},
		{"one\ntwo", "one two", 1, []string{"one…"}},
	} {
		if got := (Text{Words: c.words, Type: body, Width: widthOf(c.room), Lines: c.most}).Set().lines; !slices.Equal(got, c.want) {
			t.Errorf("%q in the room of %q: got %q, want %q", c.words, c.room, got, c.want)
		}
	}
}

func TestWrappingLosesNothingAndKeepsToItsWidth(t *testing.T) {
	random, letters := rand.New(rand.NewPCG(1, 2)), []rune("aW ж-/×1 \n")
	squeeze := strings.NewReplacer(" ", "", "\n", "").Replace
	for range 2000 {
		words := make([]rune, random.IntN(40))
		for i := range words {
			words[i] = letters[random.IntN(len(letters))]
		}
		text := Text{Words: string(words), Type: body, Width: random.IntN(120)}
		b := text.Set()
		if squeeze(strings.Join(b.lines, "")) != squeeze(text.Words) || b.Size.X > max(text.Width, widthOf("W")) {
			t.Fatalf("%q in %d pixels: %q, %d wide", text.Words, text.Width, b.lines, b.Size.X)
		}
	}
}

func TestWhatRobotoLacksIsLeftToGio(t *testing.T) {
	for _, words := range []string{"箱", "صندوق", "a\tb", strings.Repeat("long ", 1000)} {
		if (Text{Words: words, Type: body, Width: 300}).Set() != nil {
			t.Errorf("%.20q was set", words)
		}
	}
}

func TestAShapeIsRoundAndItsEdgeHollow(t *testing.T) {
	full, edge := Shape{Size: image.Pt(20, 16), Radius: 6}.mask(), Shape{Size: image.Pt(20, 16), Radius: 6, Edge: 2}.mask()
	for at, want := range map[image.Point][2]uint8{{0, 0}: {0, 0}, {19, 15}: {0, 0}, {10, 0}: {255, 255}, {10, 1}: {255, 255}, {10, 2}: {255, 0}} {
		if got := [2]uint8{full.AlphaAt(at.X, at.Y).A, edge.AlphaAt(at.X, at.Y).A}; got != want {
			t.Errorf("at %v: got %v, want %v", at, got, want)
		}
	}
}

func TestACacheKeepsWhatIsInUseAndDropsTheRest(t *testing.T) {
	var c cache[int, int]
	made := map[int]int{}
	get := func(key int) { c.get(key, func() (int, int) { made[key]++; return key, budget / 4 }) }
	for key := range 50 {
		get(0)
		get(key)
	}
	if get(1); made[0] != 1 || made[1] != 2 {
		t.Errorf("the key in use was made %d times, an old one %d times", made[0], made[1])
	}
}
