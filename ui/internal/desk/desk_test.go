package desk

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/uitest"
)

// answer is a file dialog that always gives one path.
type answer string

func (a answer) Choose(_ FileRequest, done func(string, error)) { done(string(a), nil) }

func open(t *testing.T, example string) *Desk {
	d := New(kit.NewTheme(), answer(""), settings.Open(t.TempDir()), func() {})
	t.Cleanup(d.Loop.Close)
	d.Load(Work{Problem: uitest.Example(t, example)}, solver.Options{}, false)
	return d
}

func renamed(d *Desk, name string) *solver.Problem {
	p := d.Problem().Clone()
	p.Name = name
	return p
}

func TestUndoTakesBackATopicAtATime(t *testing.T) {
	d := open(t, "first")
	loaded := d.Work()
	d.Edit(renamed(d, "a"), "name")
	d.Edit(renamed(d, "ab"), "name")
	d.Edit(renamed(d, "c"), "")
	if d.Undo(); d.Problem().Name != "ab" || !d.Edited() {
		t.Fatalf("after one undo the name is %q", d.Problem().Name)
	}
	if d.Undo(); d.Work() != loaded || d.Edited() || d.CanUndo() {
		t.Fatalf("after two undos the name is %q", d.Problem().Name)
	}
	d.Redo()
	if d.Loop.Settle(); d.Player.Step().Result.Problem.Name != "ab" {
		t.Error("the player does not have the problem that was redone")
	}
	if d.Edit(renamed(d, "d"), "name"); d.CanRedo() {
		t.Error("an edit leaves something to redo")
	}
}

func TestWhatWasSavedCanBeReturnedTo(t *testing.T) {
	d := open(t, "first")
	d.Edit(renamed(d, "a"), "name")
	d.MarkSaved(d.Work())
	d.Edit(renamed(d, "ab"), "name")
	if d.Undo(); d.Edited() {
		t.Errorf("undo went past the saved problem, to %q", d.Problem().Name)
	}
}

func TestReopenKeepsOnlyAPackingThatTheDecoderDoesNotMake(t *testing.T) {
	r, err := solver.Decode(uitest.Example(t, "ambiguity"), solver.Options{Model: solver.Node})
	if err != nil {
		t.Fatal(err)
	}
	if work, options := Reopen(t.Context(), r); work.Packing != nil || options.Model != solver.Node {
		t.Errorf("the decoder's own result reopens as %+v with %q", work, options.Model)
	}
	r.Model = solver.Virtual // which leaves the last item out
	if work, _ := Reopen(t.Context(), r); work.Packing != r {
		t.Error("a packing that its model does not make was dropped")
	}
}

func TestAFailedExportSaysWhyAndLeavesTheOldFile(t *testing.T) {
	d, path := open(t, "first"), filepath.Join(t.TempDir(), "plan.csv")
	d.Files = answer(path)
	for _, fault := range []error{nil, errors.New("out of ink")} {
		d.Export(FileRequest{}, func(_ context.Context, w io.Writer, _ string) error {
			_, err := io.WriteString(w, map[bool]string{true: "whole", false: "half"}[fault == nil])
			return errors.Join(err, fault)
		})
		d.Loop.Settle()
		if failed := d.Notice().Severity == Failure; failed != (fault != nil) {
			t.Errorf("with fault %v the notice is %+v", fault, d.Notice())
		}
		if data, _ := os.ReadFile(path); string(data) != "whole" {
			t.Errorf("with fault %v the file holds %q", fault, data)
		}
	}
}
