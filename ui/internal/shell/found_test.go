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

var (
	findBest   = []kit.Key{kit.Ctrl("3"), kit.Plain(key.NameSpace)}
	evolveOnce = []kit.Key{kit.Ctrl("3"), kit.Plain("E"), kit.Plain("G")}
)

// One pass leaves an item of this example out, and a search places it.
func start(t *testing.T) (*shell.Shell, *uitest.Headless) {
	s := shell.New(t.TempDir(), text.English, nil, func() {})
	t.Cleanup(s.Close)
	s.Files.Start("example:ambiguity", format.Options{}, solver.Options{})
	return s, uitest.NewHeadless(t, s.Desk.Loop, s.Layout)
}

func TestTheMenusWriteThePackingInSight(t *testing.T) {
	s, h := start(t)
	write := func(menu, line, name string) string {
		path := filepath.Join(t.TempDir(), name)
		s.Desk.Files = desktest.Answer(path)
		h.Click(menu)
		h.Click(line)
		return path
	}
	h.Press(evolveOnce...)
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
	save := kit.Ctrl("S")
	for name, act := range map[string]func(*shell.Shell, *uitest.Headless){
		"on saving":           func(_ *shell.Shell, h *uitest.Headless) { h.Press(findBest...); h.Press(save) },
		"on saving in Evolve": func(_ *shell.Shell, h *uitest.Headless) { h.Press(evolveOnce...); h.Press(save) },
		"on leaving": func(_ *shell.Shell, h *uitest.Headless) {
			h.Press(findBest...)
			h.Press(kit.Ctrl("N"))
			h.Click("Save")
		},
		"on an edit that is undone": func(s *shell.Shell, h *uitest.Headless) {
			h.Press(findBest...)
			edited := s.Desk.Problem().Clone()
			edited.Name = "other"
			s.Desk.Edit(edited, "")
			h.Press(kit.Ctrl("1"), kit.Ctrl("Z"), save)
		},
	} {
		t.Run(name, func(t *testing.T) {
			s, h := start(t)
			path := filepath.Join(t.TempDir(), "saved.json")
			s.Desk.Files = desktest.Answer(path)
			act(s, h)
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

func TestASearchThatGainsNothingLeavesTheWorkAlone(t *testing.T) {
	s, h := start(t)
	s.Desk.SetOptions(solver.Options{Model: solver.Spaces})
	h.Settle()
	h.Press(findBest...)
	if h.Want("Optimum proven"); s.Desk.Edited() {
		t.Error("maximal spaces pack as well, yet their packing was replaced")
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
