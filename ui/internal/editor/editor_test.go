package editor

import (
	"bytes"
	"image"
	"io"
	"strings"
	"testing"

	"gioui.org/io/event"
	"gioui.org/io/input"
	"gioui.org/io/key"
	"gioui.org/io/transfer"

	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/uitest"
)

const (
	blank   = `{"containers": [{"size": [100, 100, 100]}], "items": []}`
	shelves = `{"containers": [{"size": [10, 6, 5], "count": 1}],
		"items": [{"size": [4, 3, 2], "count": 20}, {"size": [5, 5, 1], "name": "lid"}],
		"sequence": [{"item": 0, "axes": [2, 1, 3]}, {"item": 1}, {"item": 0, "axes": [3, 2, 1]}, {"item": 0}]}`
)

var (
	undo, redo, erase = kit.Ctrl("Z"), kit.Ctrl("Y"), kit.Plain(key.NameDeleteBackward)
	enter, escape     = kit.Plain(key.NameReturn), kit.Plain(key.NameEscape)

	firstItem      = Place{Part: solver.PartItem}
	firstContainer = Place{Part: solver.PartContainer}
	conditions     = Place{Part: solver.PartProblem}
)

type fixture struct {
	*uitest.Headless
	*Editor
	t *testing.T
}

func parse(t *testing.T, problem string) *solver.Problem {
	t.Helper()
	file, err := format.Read(strings.NewReader(problem), "", format.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Problem
}

func open(t *testing.T, problem string, at Place) fixture {
	d := desk.New(kit.NewTheme(), nil, settings.Open(""), func() {})
	t.Cleanup(d.Loop.Close)
	d.Load(desk.Work{Problem: parse(t, problem)}, solver.Options{}, false)
	d.Loop.Settle()
	e := New(d)
	e.Open(at)
	return fixture{uitest.NewHeadless(t, d.Loop, func(gtx kit.C) kit.D {
		dims := d.Theme.Frame(gtx, func(gtx kit.C) kit.D {
			if e.Update(gtx); d.Editing {
				kit.In(gtx, image.Rect(0, 0, int(Width), gtx.Constraints.Max.Y), e.Layout)
			}
			return kit.D{}
		})
		d.Theme.Dispatch(gtx, e.Shortcuts())
		return dims
	}), e, t}
}

// stroke is the event that a window makes of a key; \t is Tab, \n Enter and \b Backspace.
func stroke(c rune) event.Event {
	switch c {
	case '\t':
		return input.SystemEvent{Event: key.Event{Name: key.NameTab}}
	case '\n':
		return key.Event{Name: key.NameReturn}
	case '\b':
		return key.Event{Name: key.NameDeleteBackward}
	}
	return key.EditEvent{Text: string(c)}
}

func (f fixture) keys(typed string) {
	for _, c := range typed {
		f.Send(stroke(c))
	}
}

// fill types into the field of a value.
func (f fixture) fill(v value, typed string) {
	f.focus(v)
	f.Settle()
	f.keys(typed)
}

func (f fixture) paste(content string) {
	f.Press(kit.Ctrl("V"))
	f.Send(transfer.DataEvent{Type: "application/text", Open: func() io.ReadCloser { return io.NopCloser(strings.NewReader(content)) }})
}

func (f fixture) wantProblem(problem string) {
	f.t.Helper()
	var got, want bytes.Buffer
	_ = format.WriteProblem(&got, f.desk.Problem())
	_ = format.WriteProblem(&want, parse(f.t, problem))
	if got.String() != want.String() {
		f.t.Fatalf("the problem is\n%swant\n%s", &got, &want)
	}
}

func (f fixture) wantUnedited() {
	f.t.Helper()
	if f.wantProblem(shelves); f.desk.Edited() || f.desk.CanUndo() {
		f.t.Error("the problem counts as edited")
	}
}

func TestAListIsTypedAtAnyPace(t *testing.T) {
	const typed = "120\t80\t60,5\t2\tvan\t900\t3\n" + "40\t31\b0\t20\t12\tcrate\t4.5\n" + "10x20x30\n" + "7x7x7\t3\n"
	for _, perFrame := range []int{1, 2, 3, 5, 8, len(typed)} {
		f := open(t, blank, firstContainer)
		for i, c := range typed {
			if f.Router.Queue(stroke(c)); (i+1)%perFrame == 0 {
				f.Frame(0)
			}
		}
		f.Settle()
		f.wantProblem(`{"containers": [{"size": [120, 80, 60.5], "count": 2, "name": "van", "maxWeight": 900, "cost": 3}], "items": [
			{"size": [40, 30, 20], "count": 12, "name": "crate", "weight": 4.5}, {"size": [10, 20, 30]}, {"size": [7, 7, 7], "count": 3}]}`)
		f.Want("New item")
	}
}

func TestThePackingFollowsEachKey(t *testing.T) {
	f := open(t, `{"containers": [{"size": [10], "count": 1}], "items": [{"size": [1]}]}`, firstItem)
	f.fill(countValue, "1")
	f.keys("2")
	if step := f.desk.Player.Step(); step.Phase != solver.Done || len(step.Result.Placements) != 10 {
		t.Errorf("%d are placed, in phase %v", len(step.Result.Placements), step.Phase)
	}
	f.Want("2 copies stay out", "10 / 12", "10 of 12 placed", "1 container")
}

func TestAWrongValueIsMarkedAndTheOldOneHolds(t *testing.T) {
	for _, c := range []struct {
		at           Place
		value        value
		typed, cause string
	}{
		{firstItem, sideValue(0), "12a", `"12a" is not a number`},
		{firstItem, sideValue(1), "0", "must be above 0"},
		{firstItem, sideValue(1), "-3", "must be above 0"},
		{firstItem, sideValue(1), "1x2x3", "only 3 dimensions"},
		{firstItem, sideValue(2), "∞", "nly a container can have an open side"},
		{firstItem, countValue, "300000", "limit of 200"},
		{firstItem, countValue, "2.5", "whole number"},
		{firstItem, countValue, "0", "at least 1"},
		{firstItem, weightValue, "-1", "must be from 0"},
		{firstContainer, sideValue(0), "99999999999", "above the limit"},
		{firstContainer, stockValue, "0", "leave it empty"},
		{firstContainer, limitValue, "0", "leave it empty"},
		{firstContainer, costValue, "-2", "must be from 0"},
		{conditions, gapValue, "-1", "must be from 0"},
		{conditions, supportValue, "120", "from 0 to 100"},
	} {
		t.Run(c.value.id+" "+c.typed, func(t *testing.T) {
			f := open(t, shelves, c.at)
			f.fill(c.value, c.typed+"\n")
			f.Want(c.typed, c.cause)
			if f.at != c.at || f.field(c.value).Fault == "" {
				t.Error("Enter has left the wrong field, or it is not marked")
			}
			f.wantUnedited()
			if f.Press(undo); f.Screen().Has(c.cause) || f.field(c.value).Text() == c.typed {
				t.Errorf("undo has left the wrong text: %s", f.Screen())
			}
		})
	}
}

func TestTheSameValueAgainIsNoEdit(t *testing.T) {
	f := open(t, shelves, firstItem)
	f.fill(countValue, "20")
	f.wantUnedited()
}

func TestAnEditKeepsThePlacementString(t *testing.T) {
	f := open(t, shelves, firstItem)
	f.fill(countValue, "25")
	f.wantProblem(strings.Replace(shelves, "20", "25", 1))
	f.fill(countValue, "2")
	f.Click("Any")
	f.Click("Upright")
	f.wantProblem(`{"containers": [{"size": [10, 6, 5], "count": 1}],
		"items": [{"size": [4, 3, 2], "count": 2, "rotation": "upright"}, {"size": [5, 5, 1], "name": "lid"}],
		"sequence": [{"item": 0, "axes": [2, 1, 3]}, {"item": 1}, {"item": 0, "axes": [1, 2, 3]}]}`)
	f.Click("Remove")
	f.wantProblem(`{"containers": [{"size": [10, 6, 5], "count": 1}], "items": [{"size": [5, 5, 1], "name": "lid"}], "sequence": [{"item": 0}]}`)
}

func TestUndoAndRedoCoverEveryEdit(t *testing.T) {
	f := open(t, shelves, firstItem)
	clicks := func(labels ...string) func() {
		return func() {
			for _, label := range labels {
				f.Click(label)
			}
		}
	}
	states := []desk.Work{f.desk.Work()}
	for i, edit := range []func(){
		func() { f.fill(sideValue(0), "3.5") },
		func() { f.fill(weightValue, "12") },
		clicks("Any", "None"), clicks("None", "Listed"), clicks("2 × 3 × 3.5"),
		clicks("Duplicate"), clicks("Remove"),
		func() { f.Click("Add an item"); f.keys("1x1x2") },
		func() { f.Click("Containers"); f.fill(stockValue, "\b") },
		func() { f.fill(limitValue, "40") },
		func() { f.fill(costValue, "0") },
		clicks("None", "y"), clicks("Duplicate"),
		func() { f.Click("Problem"); f.fill(gapValue, "0,5") },
		func() { f.fill(supportValue, "75 %") },
		func() { f.fill(nameValue, "=1+1") },
		clicks("3D", "2D"),
	} {
		if edit(); f.desk.Work() == states[i] {
			t.Fatalf("edit %d has changed nothing: %s", i, f.Screen())
		}
		states = append(states, f.desk.Work())
	}
	f.wantProblem(`{"name": "=1+1", "gap": 0.5, "support": 0.75,
		"containers": [{"size": [10, null], "maxWeight": 40, "cost": 0}, {"size": [10, null], "maxWeight": 40, "cost": 0}],
		"items": [{"size": [3.5, 3], "count": 20, "weight": 12, "rotation": [[1, 2], [2, 1]]}, {"size": [5, 5], "name": "lid"}, {"size": [1, 1]}],
		"sequence": [{"item": 0, "axes": [1, 2]}, {"item": 1}, {"item": 0, "axes": [1, 2]}, {"item": 0}]}`)
	for i := len(states) - 2; i >= 0; i-- {
		if f.Press(undo); f.desk.Work() != states[i] {
			t.Fatalf("undo has not led to state %d", i)
		}
	}
	f.wantUnedited()
	for i := 1; i < len(states); i++ {
		if f.Press(redo); f.desk.Work() != states[i] {
			t.Fatalf("redo has not led to state %d", i)
		}
	}
}

func TestANewItemJoinsWithItsLastSide(t *testing.T) {
	f := open(t, shelves, firstItem)
	f.Click("Add an item")
	f.keys("4\t5\n")
	f.Want("Every side needs a length")
	f.wantUnedited()
	if f.keys("6"); len(f.desk.Problem().Items) != 3 {
		t.Fatalf("Enter has not led to the missing side: %s", f.Screen())
	}
	f.Press(erase)
	f.wantUnedited()
	f.fill(sideValue(0), "1x2x3")
	if f.Press(enter); f.at.Index != 3 {
		t.Errorf("a whole size has not mended the missing side: %s", f.Screen())
	}
}

func TestTheLastContainerAndOrientationStay(t *testing.T) {
	f := open(t, shelves, firstContainer)
	f.remove()
	f.wantUnedited()

	const listed = `{"containers": [{"size": [9, 9]}], "items": [{"size": [2, 3], "rotation": [[2, 1]]}]}`
	f = open(t, listed, firstItem)
	f.Click("3 × 2")
	f.Want("list of allowed orientations is empty")
	f.wantProblem(listed)
}

func TestALowPanelScrollsToTheKeyboard(t *testing.T) {
	f := open(t, shelves, firstItem)
	f.Size.Y = 420
	f.Settle()
	inSight := func(label string) {
		t.Helper()
		if at := f.Find(label).Bounds; at.Min.Y < f.Find("Add an item").Bounds.Max.Y || at.Max.Y > f.Find(" placed").Bounds.Min.Y {
			t.Errorf("%s is at %v", label, at)
		}
	}
	f.Click("Any")
	f.Click("Listed")
	inSight("2 × 3 × 4")
	f.fill(weightValue, "")
	inSight("Count")
	f.Press(kit.Plain(key.NameTab), kit.Plain(key.NameTab))
	inSight("2 × 3 × 4")
}

func TestOrientationsAboveThreeDimensionsAreTyped(t *testing.T) {
	f := open(t, `{"containers": [{"size": [9, 9, 9, 9]}], "items": [{"size": [1, 2, 3, 4]}]}`, firstItem)
	f.Click("Any")
	f.Click("Listed")
	f.fill(allowedValue, "1234, 2234")
	f.Want("each number from 1 to 4 once")
	f.keys("\b\b\b134")
	f.wantProblem(`{"containers": [{"size": [9, 9, 9, 9]}], "items": [{"size": [1, 2, 3, 4], "rotation": [[1, 2, 3, 4], [2, 1, 3, 4]]}]}`)
}

func TestPastedCellsAreASizeOrAProblem(t *testing.T) {
	f, asked := open(t, blank, firstContainer), 0
	f.desk.PasteCells = func() { asked++ }
	f.paste("length\twidth\n40\t30\n")
	if f.wantProblem(blank); asked != 1 || f.field(sideValue(0)).Text() != "100" {
		t.Errorf("a table was handed on %d times: %s", asked, f.Screen())
	}
	f.paste("40\t30\t20,5\n")
	f.wantProblem(`{"containers": [{"size": [40, 30, 20.5]}], "items": []}`)
}

func TestAnInputMethodReplacesItsUnfinishedText(t *testing.T) {
	f := open(t, shelves, firstItem)
	f.fill(nameValue, "a")
	f.Send(key.EditEvent{Range: key.Range{Start: 1, End: 1}, Text: "ha"}, key.CompositionEvent{Start: 1, End: 3})
	f.Send(key.EditEvent{Range: key.Range{Start: 1, End: 3}, Text: "箱"}, key.CompositionEvent{Start: -1, End: -1})
	if f.keys("z"); f.desk.Problem().Items[0].Name != "a箱z" {
		t.Errorf("the name is %q", f.desk.Problem().Items[0].Name)
	}
}

func TestAFoundPackingComesBackWithUndo(t *testing.T) {
	f := open(t, shelves, firstItem)
	found := f.desk.Player.Run().Result()
	f.desk.Adopt(found)
	f.fill(countValue, "2a")
	if f.Want("An edit replaces this packing"); f.desk.Work().Packing != found {
		t.Error("a wrong value has cost the packing")
	}
	if f.Press(erase); f.desk.Work().Packing != nil {
		t.Error("the packing has outlived its problem")
	}
	if f.Press(undo); f.desk.Work().Packing != found {
		t.Error("undo has not brought the packing back")
	}
}

func TestALookIntoTheEditorKeepsTheStep(t *testing.T) {
	f := open(t, shelves, firstItem)
	f.Press(escape)
	f.desk.Player.SeekItem(2)
	f.Settle()
	was := f.desk.Player.Step().Moment
	if f.Press(kit.Ctrl("E")); f.desk.Player.Step().Phase != solver.Done {
		t.Error("the editor does not show the finished packing")
	}
	if f.Press(escape); f.desk.Editing || f.desk.Player.Step().Moment != was {
		t.Errorf("the timeline is at %v, want %v", f.desk.Player.Step().Moment, was)
	}
}
