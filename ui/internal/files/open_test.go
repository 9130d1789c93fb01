package files_test

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"gioui.org/io/key"
	"github.com/xuri/excelize/v2"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

func TestEveryExampleOpensFromTheMenu(t *testing.T) {
	w := start(t)
	for _, name := range slices.Backward(assets.ExampleNames()) {
		title := text.English.T("example." + name)
		w.clicks("Examples", title)
		if w.wantTitle(title); w.Desk.Notice() != nil || len(w.Desk.Settings.Recent) > 0 {
			t.Errorf("%s has left a notice or a recent file: %s", name, w.Screen())
		}
	}
}

func TestABadFileLeavesTheOpenProblemAlone(t *testing.T) {
	w := start(t)
	w.open("shelf.json", shelf)
	w.edit(3)
	work := w.Desk.Work()
	for _, c := range []struct{ name, content, place, cause string }{
		{"cut.json", "{\n\"containers\": [{\"size\": [1, x]}]}", "line 2, column", "expected"},
		{"letter.csv", "kind,length,width\ncontainer,9,9\nitem,4O,2\n", `3: column "length"`, `"4O"`},
		{"newer.json", `{"version": 99}`, "newer.json", "version 99"},
		{"empty.txt", "", "empty.txt", "is empty"},
	} {
		w.open(c.name, c.content)
		if w.Want(c.place, c.cause); w.Desk.Work() != work || w.Desk.Dialog != nil {
			t.Errorf("%s has touched the open problem", c.name)
		}
	}
	w.wantTitle("*shelf.json")
}

func TestTheArgumentIsOpenedOrRefused(t *testing.T) {
	w := start(t)
	startIn(t, t.TempDir(), w.write("shelf.json", shelf)).wantProblem(shelf)
	startIn(t, t.TempDir(), w.path("gone.json")).Want("gone.json was not opened", "no such file")
}

func TestRecentFilesOutliveTheWindowButNotTheFile(t *testing.T) {
	w := start(t)
	w.open("one.json", shelf)
	w.open("two.json", shelf)
	w.quit()
	if err := os.Remove(w.path("two.json")); err != nil {
		t.Fatal(err)
	}
	w = startIn(t, w.dir, "")
	w.clicks("Open", "one.json", "Open", "two.json")
	w.wantTitle("one.json")
	if w.Want("no such file"); !slices.Equal(w.Desk.Settings.Recent, []string{w.path("one.json")}) {
		t.Errorf("the recent files are %v", w.Desk.Settings.Recent)
	}
}

func TestWarningsAreShown(t *testing.T) {
	w := start(t)
	w.open("odd.json", strings.Replace(shelf, `"count"`, `"colour": "red", "count"`, 1))
	w.Want("odd.json is open, with 1 warning", `"colour"`)
	w.wantProblem(shelf)
}

func TestInstancesArePickedAndKeepTheVariant(t *testing.T) {
	w := start(t)
	w.open("loads.txt", "2\n1 11\n10 10 10\n1\n1 6 1 6 1 6 1 3\n2 12\n20 20 20\n1\n1 15 1 15 1 15 1 4\n")
	w.Want("1 of 2", "It was opened with one")
	w.clicks("Unlimited containers", "Next instance")
	w.wantTitle("loads.txt · 2")
	if r := w.Desk.Player.Run().Result(); len(r.Containers) != 4 || w.Desk.Notice() != nil {
		t.Errorf("%d containers are used: %s", len(r.Containers), w.Screen())
	}
	w.clicks("Open", "Unlimited containers")
	w.Press(kit.Ctrl(","), kit.Ctrl(","))
	w.wantProblem(`{"containers": [{"size": [10, 10, 10], "count": 1}], "items": [{"size": [6, 6, 6], "count": 3}]}`)
}

func TestAStripIsOffered(t *testing.T) {
	w := start(t)
	w.open("C0", "2\n20 20\n2 12\n7 12\n")
	w.Click("Strip: open along y")
	if got := w.Desk.Problem().Containers[0].Size; got[0] != 20*solver.One || got[1] != solver.Open {
		t.Errorf("the container is %v", got)
	}
}

func TestASolutionOfPackingSolverIsShownAsItIs(t *testing.T) {
	const head = "TYPE,ID,COPIES,BIN,X,Y,LX,LY\nBIN,0,1,0,0,0,10,6\nITEM,0,1,0,6,3,4,3\n"
	w := start(t)
	w.write("bins.csv", "WIDTH,HEIGHT\n10,6\n")
	w.write("items.csv", "WIDTH,HEIGHT,COPIES\n4,3,2\n")
	w.open("solution.csv", head+"ITEM,0,1,0,0,0,4,3\n")
	if r := w.Desk.Work().Packing; r == nil || !slices.Equal(r.Placements[0].Position, solver.Whole(6, 3)) {
		t.Fatalf("the packing is %v: %s", r, w.Screen())
	}

	work := w.Desk.Work()
	w.open("solution.csv", head+"ITEM,0,1,0,5,2,4,3\n")
	if w.Want("has 1 fault", "overlap"); w.Desk.Work() != work {
		t.Error("a faulty packing was opened")
	}
	if w.Click("Open the problem alone"); w.Desk.Work().Packing != nil || w.Desk.Problem().Copies() != 2 {
		t.Errorf("got %+v", w.Desk.Work())
	}
	if model := w.Desk.Options().Model; model != solver.Virtual {
		t.Errorf("the solution has left the model %s behind", model)
	}
}

func TestPastedCellsAskForTheContainer(t *testing.T) {
	w := start(t)
	w.paste(" \n")
	w.Want("holds no text")
	w.paste("Название\tДлина\tШирина\tКол-во\n=1+1\t4\t3\t2\n")
	w.Type("10x6x5")
	w.Press(enter)
	w.Want("have 2 sides")
	w.Type("10x6")
	w.Press(enter)
	w.wantProblem(shelf)
	w.wantTitle("*Pasted cells")
}

func TestThePreviewAsksForColumns(t *testing.T) {
	w := start(t)
	before := w.Desk.Work()
	w.open("list.csv", "what,alpha,beta,gamma\n=1+1,4,3,2\n")
	if w.Press(escape); w.Desk.Work() != before {
		t.Error("a cancelled preview has opened the file")
	}
	w.reopen("list.csv")
	w.Want("How to read “list.csv”", "gamma")
	w.clicks("Height", "Count", "Open")
	w.Type("10 x 6")
	w.Press(enter)
	w.wantProblem(shelf)
}

func TestAnAnswerHoldsForItsOwnSheetAlone(t *testing.T) {
	w, book := start(t), excelize.NewFile()
	_, err := book.NewSheet("Van")
	if err = errors.Join(err,
		book.SetSheetRow("Sheet1", "A1", &[]string{"length"}), book.SetSheetRow("Sheet1", "A2", &[]int{4}),
		book.SetSheetCol("Van", "A1", &[]string{"kind", "container", "item"}), book.SetSheetCol("Van", "B1", &[]string{"length", "30", "7"}),
		book.SaveAs(w.path("book.xlsx"))); err != nil {
		t.Fatal(err)
	}
	w.reopen("book.xlsx")
	w.Type("10")
	w.Press(enter)
	w.wantProblem(`{"containers": [{"size": [10]}], "items": [{"size": [4]}]}`)
	w.Click("Next instance")
	w.wantProblem(`{"containers": [{"size": [30]}], "items": [{"size": [7]}]}`)
}

func TestEveryRoleIsInReachInTheSmallestWindow(t *testing.T) {
	w := start(t)
	w.paste("alpha\tbeta\n4\t3\n")
	w.Click("Length")
	w.Press(kit.Plain(key.NameEnd))
	if last := w.Find("Unit").Bounds; last.Max.Y > w.Size.Y || last.Empty() {
		t.Errorf("the last role is at %v", last)
	}
}

func TestThePreviewAsksForTheDecimalMark(t *testing.T) {
	w := start(t)
	w.open("list.csv", "kind;length\ncontainer;5000\nitem;1,250\n")
	w.Click("Open")
	w.Want("Choose one of these")
	w.clicks("a comma: 1,5", "Open")
	w.wantProblem(`{"containers": [{"size": [5000]}], "items": [{"size": [1.25]}]}`)
}

func TestTheGeneratorFollowsItsSeed(t *testing.T) {
	w := start(t)
	generate := func(labels ...string) string {
		w.Press(kit.Ctrl("G"))
		w.clicks(append(labels, "Generate")...)
		return asJSON(w.Desk.Problem())
	}
	random, perfect := generate(), generate("Perfect fit")
	w.wantTitle("Perfect fit, seed 1")
	volume := 0.0
	for _, item := range w.Desk.Problem().Items {
		volume += float64(item.Count) * item.Size[0].Float() * item.Size[1].Float() * item.Size[2].Float()
	}
	if volume != 120*80*80 || random == perfect || generate("Random") != random {
		t.Errorf("the volume is %v, or one seed gives two problems", volume)
	}

	w.Press(kit.Ctrl("G"))
	w.Type("10x0")
	w.Press(enter)
	w.Want("must be above 0")
	w.wantTitle("Random, seed 1")
}
