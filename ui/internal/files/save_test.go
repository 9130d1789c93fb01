package files_test

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

func TestSaveAsksOnceAndNeverOverwritesASpreadsheet(t *testing.T) {
	const sheet = "kind,length,width\ncontainer,10,6\nitem,4,3\n"
	w := start(t)
	w.open("list.csv", sheet)
	w.edit(3)
	w.Press(save) // and cancel
	w.wantTitle("*list.csv")
	if got := w.chooser.asked[1].Name; got != w.path("list.json") {
		t.Errorf("%s is proposed", got)
	}
	w.chooser.path = w.path("list.json")
	w.Press(save)
	w.edit(4)
	w.Press(save)
	w.wantTitle("list.json")
	if w.wantProblem(w.read("list.json")); len(w.chooser.asked) != 3 || w.read("list.csv") != sheet {
		t.Errorf("%d dialogs were shown, or the sheet has changed", len(w.chooser.asked))
	}
}

func TestASavedResultOpensOnTheSamePacking(t *testing.T) {
	w := start(t)
	for _, prepare := range []func(){
		func() {
			w.clicks("Examples", text.English.T("example.paper"))
			w.Desk.SetOptions(solver.Options{Model: solver.Node, AxisOrder: solver.Axes{3, 1, 2}})
			w.Press(kit.Plain("S"))
		},
		func() { w.open("shelf.json", shelf); w.adopt() },
	} {
		prepare()
		want, kept := w.Desk.Player.Run().Result(), w.Desk.Work().Packing != nil
		w.into("result.json", "Save", "Save the result as…")
		other := startIn(t, t.TempDir(), w.path("result.json"))
		other.wantTitle("result.json")
		if got := other.Desk.Player.Run().Result(); !reflect.DeepEqual(got.Placements, want.Placements) || kept != (other.Desk.Work().Packing != nil) {
			t.Errorf("got %v\nwant %v", got.Placements, want.Placements)
		}
	}
}

func TestAFoundPackingIsNotLostToAProblemFile(t *testing.T) {
	w := start(t)
	w.open("shelf.json", shelf)
	w.adopt()
	w.into("problem.json", "Save", "Save the problem as…")
	w.Want("but not the packing")
	w.wantTitle("*shelf.json")
	w.chooser.path = w.path("found.json")
	w.Press(save)
	found := w.read("found.json")
	w.edit(3)
	if w.Press(save); !strings.Contains(found, "placements") || w.read("found.json") != found || w.read("shelf.json") != shelf {
		t.Error("a file was overwritten unasked")
	}
}

func TestAFailedSaveSaysWhyAndKeepsAll(t *testing.T) {
	w := start(t)
	w.open("shelf.json", shelf)
	if err := os.Chmod(w.path("shelf.json"), 0o400); err != nil {
		t.Fatal(err)
	}
	w.edit(3)
	left := false
	w.Files.RequestClose(func() { left = true })
	w.Settle()
	w.Click("Save")
	w.Want("permission is denied", "The old file is unchanged")
	if w.wantTitle("*shelf.json"); left || w.read("shelf.json") != shelf {
		t.Error("the window has closed, or the file has changed")
	}
}

func TestAFileChangedElsewhereIsNotOverwrittenUnasked(t *testing.T) {
	w := start(t)
	w.open("shelf.json", shelf)
	w.edit(3)
	w.write("shelf.json", shelf+"\n")
	if w.Press(save); w.read("shelf.json") != shelf+"\n" {
		t.Error("the file was overwritten")
	}
	w.Click("Overwrite")
	w.wantProblem(w.read("shelf.json"))
}

func TestEveryWayOutAsksAboutUnsavedEdits(t *testing.T) {
	w := start(t)
	for name, leave := range map[string]func(){
		"file":      func() { w.open("other.json", shelf) },
		"example":   func() { w.clicks("Examples", "Bars in 1D") },
		"blank":     func() { w.Press(kit.Ctrl("N")) },
		"paste":     func() { w.paste("kind\tlength\ncontainer\t9\nitem\t2\n") },
		"generator": func() { w.Press(kit.Ctrl("G"), enter) },
	} {
		for _, answer := range []string{"Cancel", "Do not save", "Save"} {
			w.Desk.MarkSaved(w.Desk.Work())
			w.open("shelf.json", shelf)
			w.edit(3)
			work := w.Desk.Work()
			leave()
			w.Want("Save the changes?")
			w.Click(answer)
			if stays, saved := w.Desk.Work() == work, w.read("shelf.json") != shelf; stays != (answer == "Cancel") || saved != (answer == "Save") {
				t.Errorf("%s, %s: the work stays: %v, is saved: %v", name, answer, stays, saved)
			}
		}
	}
}

func TestEveryExportWritesItsKindOfFile(t *testing.T) {
	w := start(t)
	w.open("shelf.json", shelf)
	for kind, mark := range map[string]string{"PNG": "\x89PNG", "SVG": "<svg", "GIF": "GIF89a", "PDF": "%PDF", "XLSX": "PK\x03\x04", "CSV": "'=1+1"} {
		name := "out." + strings.ToLower(kind)
		w.into(name, "Export", kind)
		if w.Want("Saved " + name); !strings.Contains(w.read(name), mark) {
			t.Errorf("%s lacks %q", name, mark)
		}
	}
	w.into("nowhere/out.csv", "Export", "CSV")
	w.Want("its folder does not exist")
	w.wantTitle("shelf.json")
}
