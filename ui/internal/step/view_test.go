package step

import (
	"image"
	"slices"
	"testing"
	"time"

	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/layout"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/uitest"
)

var right, end = kit.Plain(key.NameRightArrow), kit.Plain(key.NameEnd)

type fixture struct {
	*uitest.Headless
	*View
	t *testing.T
}

func open(t *testing.T, example string) fixture {
	d := desk.New(kit.NewTheme(), nil, settings.Open(t.TempDir()), func() {})
	t.Cleanup(d.Loop.Close)
	d.Load(desk.Work{Problem: uitest.Example(t, example)}, solver.Options{}, false)
	v := New(d, func() layout.Widget { return kit.Space(0) })
	return fixture{uitest.NewHeadless(t, d.Loop, func(gtx kit.C) kit.D {
		dims := d.Theme.Frame(gtx, v.Layout)
		d.Theme.Dispatch(gtx, v.Shortcuts())
		return dims
	}), v, t}
}

// inScene is the point of the window at which a target is drawn.
func (f fixture) inScene(kind render.TargetKind, index int) image.Point {
	f.t.Helper()
	at, ok := f.stage.Locate(render.Target{Kind: kind, Index: index})
	if !ok {
		f.t.Fatalf("target %d of kind %d is not in sight", index, kind)
	}
	return at.Add(f.Find("Scene").Bounds.Min)
}

// tile is the middle of a tile of a placement string that is not scrolled.
func (f fixture) tile(entry int) image.Point {
	strip := f.Find("Placement string")
	return image.Pt(strip.Bounds.Min.X+entry*int(tilePitch)+int(tileSide)/2, strip.Middle().Y)
}

func (f fixture) items() (order []int) {
	for _, e := range f.entries() {
		order = append(order, e.Item)
	}
	return order
}

func TestTheAmbiguityIsToldAndAnotherModelIsOffered(t *testing.T) {
	f := open(t, "ambiguity")
	f.Press(right, right, right, right)
	f.Click("Check")
	f.Press(right, right)
	f.Want("ITEM 4 OF 5", "10 × 3 × 4", "4 × 7 × 4", "cut")
	f.Press(kit.Plain(key.NamePageDown))
	f.Click("Try “Maximal spaces”")
	f.Want("ITEM 5 OF 5", "SPACES, IN PRIORITY ORDER")
	if f.Press(end); f.Screen().After("Placed") != "5 of 5" {
		t.Errorf("with maximal spaces: %s", f.Screen())
	}
}

func TestAnItemIsMarkedEverywhere(t *testing.T) {
	f := open(t, "first")
	f.Press(end)
	f.Point(f.inScene(render.PlacementTarget, 2))
	item := f.step.Placements[2].Item
	f.Want("Item " + solver.ItemLetter(item))
	if !f.focus.marksItem(item) || !f.focus.marksEntry(2, item) || f.focus.marksEntry(1, f.items()[1]) {
		t.Errorf("pointing in the scene marks %+v", f.focus.hover)
	}
	f.Point(f.tile(4))
	if _, view, _ := f.Picture(); f.focus.hover != (render.Target{Kind: render.PlacementTarget, Index: 4}) || view.Selected.Kind != render.NoTarget {
		t.Errorf("pointing in the string marks %+v", f.focus.hover)
	}
}

func TestASelectedNodeStaysTheSameNodeAsTheListChanges(t *testing.T) {
	f := open(t, "paper")
	f.desk.Player.SeekItem(20)
	f.Settle()
	last := len(f.step.Candidates) - 1
	f.focus.toggle(render.Target{Kind: render.CandidateTarget, Index: last})
	position := f.step.Candidates[last].Position
	f.Press(right)
	if k := f.focus.selected.Index; k == last || !slices.Equal(f.step.Candidates[k].Position, position) {
		t.Errorf("node %d at %v became node %d", last, position, k)
	}
	if f.Press(kit.Plain(key.NameHome)); f.focus.selected.Kind != render.NoTarget {
		t.Error("a node that is gone stays selected")
	}
}

func TestTheStringIsEditedByPointer(t *testing.T) {
	f := open(t, "first")
	before := f.items()
	f.Drag(f.tile(0), f.tile(3))
	if want := slices.Concat(before[1:4], before[:1], before[4:]); !slices.Equal(f.items(), want) || f.step.Index != 3 {
		t.Fatalf("after the drag: %v at %d, want %v at 3", f.items(), f.step.Index, want)
	}
	size := f.step.Size
	if f.ClickAt(f.tile(3), pointer.ButtonSecondary); f.step.Size[0] != size[1] || f.step.Size[1] != size[0] {
		t.Errorf("%v turned into %v", size, f.step.Size)
	}
	f.Click("Sort")
	f.Click("Largest volume first")
	for i, items := 1, f.desk.Problem().Items; i < len(before); i++ {
		if volume(items[f.items()[i-1]].Size) < volume(items[f.items()[i]].Size) {
			t.Fatalf("sorted by volume: %v", f.items())
		}
	}
	for f.desk.CanUndo() {
		f.desk.Undo()
	}
	if f.Settle(); !slices.Equal(f.items(), before) {
		t.Errorf("after undoing all: %v, want %v", f.items(), before)
	}
}

func TestTurningGoesRoundTheAllowedOrientations(t *testing.T) {
	for rotation, want := range map[solver.Rotation]int{solver.RotateAny: 6, solver.RotateUpright: 2, solver.RotateNone: 1} {
		item, seen := &solver.Item{Size: solver.Whole(1, 2, 3), Rotation: rotation}, map[string]bool{}
		for axes, ok := (solver.Axes{1, 2, 3}), true; ok && !seen[axes.Turn(item.Size).Join(",")]; axes, ok = turned(item, axes) {
			seen[axes.Turn(item.Size).Join(",")] = item.Allows(axes)
		}
		if len(seen) != want {
			t.Errorf("rotation %d goes through %v", rotation, seen)
		}
	}
}

func TestTheOverviewLeadsIntoAContainerUntilTheNextStep(t *testing.T) {
	f := open(t, "containers")
	f.Press(end)
	other := (f.step.Container + 1) % len(f.step.Result.Containers)
	f.Click("Overview")
	f.ClickAt(f.inScene(render.ContainerTarget, other), pointer.ButtonPrimary)
	if f.rig.Overview || f.step.Container != other {
		t.Fatalf("container %d is shown, want %d", f.step.Container, other)
	}
	if f.Press(kit.Plain(key.NameLeftArrow)); f.step != f.desk.Player.Step() {
		t.Error("the view does not follow the container in play")
	}
}

func TestTheAccountStaysWithTheDecoderWhileContainersAreLeafedThrough(t *testing.T) {
	f := open(t, "containers")
	f.Press(right)
	told := f.account().Headline
	for _, button := range []string{"Next container", "Previous container"} {
		f.Click(button)
		f.Want(told)
	}
	if f.step != f.desk.Player.Step() {
		t.Errorf("container %d is shown, not the one in play", f.step.Container)
	}
}

func TestTheSceneFollowsItsControls(t *testing.T) {
	f := open(t, "four-dimensions")
	f.Press(end)
	f.Click("Bounding box V*")
	f.Click("Top")
	f.Frame(time.Second)
	slider := f.Find("Slice along x4").Bounds
	f.ClickAt(image.Pt(slider.Max.X-2, slider.Min.Y+10), pointer.ButtonPrimary)
	step, view, _ := f.Picture()
	side := step.Result.Problem.Containers[0].Size[3]
	if !view.Layers.Shows(render.LayerBounds) || view.Camera != render.TopCamera() || view.Slice[3] < side*8/10 || view.Slice[3] >= side {
		t.Errorf("the view is %+v", view)
	}
	middle := f.Find("Scene").Middle()
	f.Drag(middle, middle.Add(image.Pt(60, -40)))
	if _, view, _ = f.Picture(); view.Camera != render.TopCamera().Orbit(60, -40) {
		t.Error("dragging does not orbit")
	}
}

func TestAtRestNoFramesAreAskedFor(t *testing.T) {
	f := open(t, "paper")
	f.Point(f.Find("Scene").Middle())
	f.Press(right, right)
	f.Frame(time.Second)
	if f.Frame(time.Second) {
		t.Error("a frame is asked for although nothing moves")
	}
	if f.Press(kit.Plain(key.NameSpace)); !f.Frame(0) {
		t.Error("no frame is asked for while playing")
	}
}
