//go:build cgo

package ui_test

import (
	"errors"
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"orthopack/assets/text"
	"orthopack/ui"
	"orthopack/ui/internal/screen"
	"orthopack/ui/internal/uitest"
)

func TestMain(m *testing.M) { uitest.Main(m) }

func TestWithoutADisplayTheCommandsArePointedTo(t *testing.T) {
	if _, err := os.Stat("/proc"); err != nil {
		t.Skip("this system always has a display")
	}
	t.Setenv("DISPLAY", "")
	t.Setenv("WAYLAND_DISPLAY", "")
	var message text.Message
	if err := ui.Run(ui.Launch{}); !errors.As(err, &message) || !strings.Contains(err.Error(), "orthopack decode") {
		t.Errorf("got %v", err)
	}
}

func TestStepThroughAnExampleAndThenAFile(t *testing.T) {
	home := t.TempDir()
	w := uitest.Open(t, home, "example:paper")
	placed := func(want string) {
		t.Helper()
		w.Until(want+" placed", func(s screen.Screen) bool { return s.After("Placed") == want })
	}
	w.Key("Right", "Right", "Right")
	w.Want("ITEM 3 OF 90", "fits at node")
	placed("2 of 90")
	w.Click("Check")
	w.Click("Step forward")
	placed("3 of 90")
	timeline := w.Find("Timeline")
	w.ClickAt(timeline.Middle().Add(image.Pt(3, 0)))
	w.Want("ITEM 46 OF 90")
	w.Key("Home", "space")
	w.Want("Pause", "ITEM 2 OF 90")

	// The second item fits only above the first, and the third nowhere.
	path := filepath.Join(home, "shelf.json")
	problem := `{"containers": [{"size": [10, 6], "count": 1}], "items": [
		{"size": [8, 4], "rotation": "none"}, {"size": [9, 2], "rotation": "none"}, {"size": [3, 3]}]}`
	if err := os.WriteFile(path, []byte(problem), 0o600); err != nil {
		t.Fatal(err)
	}
	w.Key("ctrl+o")
	w.Choose(text.English.T("files.open-title"), path)
	w.Want("ITEM 1 OF 3")
	if title := w.Title(); !strings.Contains(title, "shelf.json") || !strings.Contains(title, "orthopack") {
		t.Errorf("the title is %q", title)
	}
	w.Click("Item")
	w.Key("Right", "Right")
	w.Want("B fits at node 1", "x 9 ≤ 10", "y 2 ≤ 2")
	w.Key("End")
	placed("2 of 3")
	if got := w.Screen().After("Density S"); got != "0.926" { // (32 + 18) / (9 × 6)
		t.Errorf("the density is %s", got)
	}
	w.Close()
	w.Exit()
}
