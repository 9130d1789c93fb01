package export

import (
	"context"
	"errors"
	"image"
	"image/png"
	"os"
	"strings"
	"testing"

	"orthopack/solver"
	"orthopack/solver/format"
)

func packing(t *testing.T) *solver.Result {
	t.Helper()
	t.Chdir(t.TempDir())
	r, err := solver.Decode(&solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(10, 10)}},
		Items:      []solver.Item{{Size: solver.Whole(6, 7), Count: 2}},
	}, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestJSONHoldsWhatThereIs(t *testing.T) {
	r := packing(t)
	for _, c := range []Content{{Problem: r.Problem}, {Problem: r.Problem, Result: r}} {
		if err := Write(t.Context(), "a.JSON", c); err != nil {
			t.Fatal(err)
		}
		file, err := format.ReadFile("a.JSON", format.Options{})
		if err != nil || (file.Result == nil) != (c.Result == nil) {
			t.Errorf("wrote %+v, read %+v, %v", c, file, err)
		}
	}
}

func TestPictureHasItsSize(t *testing.T) {
	size := image.Pt(300, 200)
	if err := Write(t.Context(), "a.png", Content{Result: packing(t), Size: size}); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile("a.png")
	if got, err := png.DecodeConfig(strings.NewReader(string(data))); err != nil || image.Pt(got.Width, got.Height) != size {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestRefusals(t *testing.T) {
	r := packing(t)
	if err := Write(t.Context(), "a.doc", Content{Result: r}); err == nil || !strings.Contains(err.Error(), ".xlsx") {
		t.Errorf("an unknown kind: %v", err)
	}
	if err := Write(t.Context(), "a.csv", Content{Problem: r.Problem}); err == nil || !strings.Contains(err.Error(), "needs a packing") {
		t.Errorf("placements of a problem: %v", err)
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for _, kind := range Kinds() {
		if err := Write(stopped, "a"+string(kind), Content{Result: r}); !errors.Is(err, context.Canceled) {
			t.Errorf("%s after a stop: %v", kind, err)
		}
	}
	if left, _ := os.ReadDir("."); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}
