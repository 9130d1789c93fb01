package recovery

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"
	"time"

	"orthopack/solver"
)

func sample(t *testing.T) Draft {
	t.Helper()
	draft, err := slotAt("testdata/version1").Draft()
	if err != nil {
		t.Fatal(err)
	}
	return draft
}

func keep(t *testing.T, dir string, d Draft) *Slot {
	t.Helper()
	slot := NewSlot(dir)
	if err := slot.Keep(d); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(slot.Release)
	return slot
}

func TestVersion1IsRead(t *testing.T) {
	want := Draft{
		Name: "van.csv", Path: "/home/van.csv", Time: time.Date(2026, 3, 4, 5, 6, 7, 0, time.UTC),
		Decoding: solver.Options{Model: solver.Node, AxisOrder: solver.Axes{2, 1}},
		Problem: &solver.Problem{
			Containers: []solver.Container{{Size: solver.Whole(10, 6)}},
			Items:      []solver.Item{{Size: solver.Vector{4 * solver.One, 7 * solver.One / 2}, Count: 2}},
		},
	}
	if got := sample(t); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestADraftIsOfferedToOneWindowOnceItsOwnHasGone(t *testing.T) {
	dir, draft := t.TempDir(), sample(t)
	slot := keep(t, dir, draft)
	if len(Orphans(dir)) != 0 {
		t.Fatal("the draft of a running window is offered")
	}
	slot.Release()
	orphans := Orphans(dir)
	if len(orphans) != 1 || len(Orphans(dir)) != 0 {
		t.Fatalf("%d are offered, or one is offered twice", len(orphans))
	}
	if got, err := orphans[0].Draft(); err != nil || !reflect.DeepEqual(got, draft) {
		t.Errorf("got %+v, %v", got, err)
	}
	if err := orphans[0].Clear(); err != nil {
		t.Fatal(err)
	}
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("%v is left", left)
	}
}

func TestTheLatestComesFirstAndUnreadableOnesStay(t *testing.T) {
	dir, draft := t.TempDir(), sample(t)
	for _, year := range []int{2001, 2003, 2002} {
		draft.Time = time.Date(year, 1, 1, 0, 0, 0, 0, time.UTC)
		keep(t, dir, draft).Release()
	}
	unreadable := map[string]string{"cut.json": `{"version": 1, "na`, "newer.json": `{"version": 2}`}
	for name, content := range unreadable {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var years []int
	for _, orphan := range Orphans(dir) {
		years = append(years, orphan.Time.Year())
		orphan.Release()
	}
	if !reflect.DeepEqual(years, []int{2003, 2002, 2001}) {
		t.Errorf("the drafts are of %v", years)
	}
	for name, content := range unreadable {
		if now, _ := os.ReadFile(filepath.Join(dir, name)); string(now) != content {
			t.Errorf("%s holds %q", name, now)
		}
	}
}
