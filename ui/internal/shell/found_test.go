package shell_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/desktest"
	"orthopack/ui/internal/shell"
	"orthopack/ui/internal/uitest"
)

// One pass leaves an item of this example out, and a search places it.
func TestTheMenusWriteThePackingThatOptimiseShows(t *testing.T) {
	s := shell.New(t.TempDir(), text.English, nil, func() {})
	t.Cleanup(s.Close)
	s.Files.Start("example:ambiguity", format.Options{}, solver.Options{})
	h := uitest.NewHeadless(t, s.Desk.Loop, s.Layout)
	write := func(menu, line, name string) string {
		path := filepath.Join(t.TempDir(), name)
		s.Desk.Files = desktest.Answer(path)
		h.Click(menu)
		h.Click(line)
		return path
	}
	h.Click("Optimise")
	h.Click("Find best")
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
