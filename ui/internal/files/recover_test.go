package files_test

import (
	"os"
	"reflect"
	"testing"

	"orthopack/solver"
)

// crash starts a window on what is on the disk now, as if this one had been killed.
func (w *window) crash(source string) *window {
	w.t.Helper()
	dir := w.t.TempDir()
	w.Desk.Settings.Flush()
	if err := os.CopyFS(dir, os.DirFS(w.dir)); err != nil {
		w.t.Fatal(err)
	}
	return startIn(w.t, dir, source)
}

func (w *window) wantNoOffer() {
	w.t.Helper()
	if w.pause(); w.crash("").Desk.Dialog != nil {
		w.t.Error("a draft is offered")
	}
}

func edited(t *testing.T) *window {
	w := start(t)
	w.open("shelf.json", shelf)
	w.edit(3)
	return w
}

func TestEditsSurviveOneCrashAfterAnother(t *testing.T) {
	w := start(t)
	w.open("shelf.json", shelf)
	w.Desk.SetOptions(solver.Options{Model: solver.Node, AxisOrder: solver.Axes{2, 1}})
	w.edit(3)
	problem, options := asJSON(w.Desk.Problem()), w.Desk.Options()
	for range 2 {
		w = w.crash("")
		w.Want("Recover unsaved work?", "shelf.json")
		w.Click("Recover")
		w.pause()
		w.wantProblem(problem)
		if w.wantTitle("*shelf.json"); !reflect.DeepEqual(w.Desk.Options(), options) {
			t.Errorf("it is decoded with %+v", w.Desk.Options())
		}
	}
	w.chooser.path = w.path("kept.json")
	w.Press(save)
	w.wantNoOffer()
}

func TestAFoundPackingSurvivesACrash(t *testing.T) {
	w := start(t)
	w.open("shelf.json", shelf)
	want := w.adopt()
	w = w.crash("")
	w.Click("Recover")
	if got := w.Desk.Work().Packing; got == nil || !reflect.DeepEqual(got.Placements, want.Placements) {
		t.Errorf("got %+v", got)
	}
}

func TestADraftWaitsUntilItIsDiscarded(t *testing.T) {
	w := edited(t)
	w = w.crash(w.write("asks.csv", "length,width\n4,3\n"))
	w.Want("How to read")
	w.clicks("Cancel", "Later")
	w.quit()
	w = startIn(t, w.dir, "")
	w.clicks("Later", "Open", "Recover shelf.json…", "Discard")
	w.wantNoOffer()
}

func TestWorkThatIsUndoneOrGivenUpLeavesNoDraft(t *testing.T) {
	w := edited(t)
	w.Desk.Undo()
	w.wantNoOffer()

	w.edit(4)
	w.Files.RequestClose(func() {})
	w.Settle()
	w.Click("Do not save")
	w.quit()
	if startIn(t, w.dir, "").Desk.Dialog != nil {
		t.Error("work that was given up is offered")
	}
}

func TestADraftThatCannotBeKeptIsToldOf(t *testing.T) {
	w := start(t)
	w.write("drafts", "a file in the place of the folder")
	w.edit(3)
	w.Want("would not survive a crash")
}
