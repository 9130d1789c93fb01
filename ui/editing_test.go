//go:build cgo

package ui_test

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/screen"
	"orthopack/ui/internal/uitest"
)

func TestTypeAProblemUndoSaveAndReopenIt(t *testing.T) {
	home := t.TempDir()
	w := uitest.Open(t, home, "example:paper")
	w.Want("of 90")
	w.Key("ctrl+n")
	w.Want("Type the container’s sides")
	// No frame is waited for: the form must keep up with the keys.
	w.Type("120\t80\t60\r40\t30\t20\t5\tcrate\r50x50x10\r")
	w.Until("the third item to begin", func(s screen.Screen) bool { return s.Has("50 × 50 × 10") && s.Has("New item") })
	w.Key("ctrl+z")
	w.Until("the last item to go", func(s screen.Screen) bool { return !s.Has("50 × 50 × 10") })

	path := filepath.Join(home, "typed.json")
	w.Key("ctrl+s")
	w.Choose(text.English.T("files.save-problem-title"), strings.TrimSuffix(path, ".json"))
	w.Until("the title to name the file", func(screen.Screen) bool { return strings.HasPrefix(w.Title(), "typed.json") })
	want := &solver.Problem{
		Containers: []solver.Container{{Size: solver.Whole(120, 80, 60)}},
		Items:      []solver.Item{{Name: "crate", Size: solver.Whole(40, 30, 20), Count: 5}},
	}
	if file, err := format.ReadFile(path, format.Options{}); err != nil || !reflect.DeepEqual(file.Problem, want) {
		content, _ := os.ReadFile(path)
		t.Fatalf("%v: the file holds %s", err, content)
	}
	w.Close()
	w.Exit()

	w = uitest.Open(t, home, "example:paper")
	w.Want("of 90")
	w.Key("ctrl+o")
	w.Choose(text.English.T("files.open-title"), path)
	w.Want("ITEM 1 OF 5", "120 × 80 × 60", "40 × 30 × 20")
}

func TestEditsSurviveAKillAndClosingAsksFirst(t *testing.T) {
	home := t.TempDir()
	w := uitest.Open(t, home, "example:paper")
	w.Want("of 90")
	w.Key("ctrl+e")
	w.Click("Duplicate")
	w.Until("the draft", func(screen.Screen) bool {
		drafts, _ := filepath.Glob(filepath.Join(home, "orthopack", "drafts", "*.json"))
		return len(drafts) > 0
	})
	w.Kill()

	w = uitest.Open(t, home)
	w.Want("Recover unsaved work?")
	w.Click("Recover")
	w.Want("of 110")
	w.Close()
	w.Click("Do not save")
	w.Exit()
}
