package shell_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gioui.org/io/key"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/desktest"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/shell"
	"orthopack/ui/internal/uitest"
)

// One pass leaves an item of this example out, and a search places it.
func start(t *testing.T) (*shell.Shell, *uitest.Headless) {
	s := shell.New(t.TempDir(), text.English, nil, func() {})
	t.Cleanup(s.Close)
	s.Files.Start("example:ambiguity", format.Options{}, solver.Options{})
	return s, uitest.NewHeadless(t, s.Desk.Loop, s.Layout)
}

func afterASearch(t *testing.T) (*shell.Shell, *uitest.Headless) {
	s, h := start(t)
	h.Click("Optimise")
	h.Click("Find best")
	return s, h
}

func TestTheMenusWriteThePackingThatOptimiseShows(t *testing.T) {
	s, h := afterASearch(t)
	write := func(menu, line, name string) string {
		path := filepath.Join(t.TempDir(), name)
		s.Desk.Files = desktest.Answer(path)
		h.Click(menu)
		h.Click(line)
		return path
	}
	for _, c := range []struct {
		tab    string
		placed int
	}{{"Optimise", 5}, {"Step through", 4}} {
		h.Click(c.tab)
		file, err := format.ReadFile(write("Save", "Save the result as…", "result.json"), format.Options{})
		if err != nil || len(file.Result.Placements) != c.placed {
			t.Errorf("%s saves %+v, %v", c.tab, file, err)
		}
		table, err := os.ReadFile(write("Export", "Placements as text…", "placements.csv"))
		if leftOut := strings.Contains(string(table), "no room"); err != nil || leftOut != (c.placed < 5) {
			t.Errorf("%s exports %s, %v", c.tab, table, err)
		}
	}
}

func TestAFoundPackingIsNotLost(t *testing.T) {
	for name, save := range map[string]func(*shell.Shell, *uitest.Headless){
		"on saving":  func(_ *shell.Shell, h *uitest.Headless) { h.Press(kit.Ctrl("S")) },
		"on leaving": func(_ *shell.Shell, h *uitest.Headless) { h.Press(kit.Ctrl("1"), kit.Ctrl("N")); h.Click("Save") },
		"on exporting a lesser one": func(s *shell.Shell, h *uitest.Headless) {
			result := s.Desk.Files
			s.Desk.Files = desktest.Answer(filepath.Join(t.TempDir(), "placements.csv"))
			h.Press(kit.Ctrl("1"))
			h.Click("Export")
			h.Click("Placements as text…")
			h.Want("Optimise has found a better one")
			h.Click("Show the best packing found")
			s.Desk.Files = result
			h.Press(kit.Ctrl("S"))
		},
	} {
		t.Run(name, func(t *testing.T) {
			s, h := afterASearch(t)
			path := filepath.Join(t.TempDir(), "saved.json")
			s.Desk.Files = desktest.Answer(path)
			save(s, h)
			file, err := format.ReadFile(path, format.Options{})
			if err != nil || file.Result == nil || len(file.Result.Placements) != 5 {
				t.Fatalf("the file holds %+v, %v", file, err)
			}
			if h.Press(kit.Ctrl("N")); s.Desk.Dialog != nil {
				t.Error("the window asks about a packing that is saved")
			}
		})
	}
}

func TestAFoundPackingGivesWayToOneAsGood(t *testing.T) {
	s, h := afterASearch(t)
	if h.Press(kit.Ctrl("1")); s.Desk.Found() == nil {
		t.Fatal("the search has found nothing")
	}
	h.Want("Show the best packing found")
	s.Desk.SetOptions(solver.Options{Model: solver.Spaces})
	if h.Settle(); s.Desk.Found() != nil {
		t.Error("maximal spaces place all five items, yet the found packing is still offered")
	}
}

func TestTheOfferOfALessonWithdraws(t *testing.T) {
	_, h := start(t)
	offer := text.English.T("learn.offer")
	h.Want(offer)
	if h.Press(kit.Plain(key.NameRightArrow)); h.Screen().Has(offer) {
		t.Error("the offer still lies over the scene after a step")
	}
}
