package shell_test

import (
	"bytes"
	"flag"
	"fmt"
	"image"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"runtime/pprof"
	"slices"
	"strings"
	"testing"
	"time"

	"gioui.org/io/key"
	"gioui.org/io/pointer"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/screen"
	"orthopack/ui/internal/shell"
	"orthopack/ui/internal/uitest"
)

var (
	walkSeed    = flag.Uint64("walk.seed", 1, "the seed of the random walk")
	walkActions = flag.Int("walk.actions", 2400, "the length of the random walk")
)

// walkScale keeps the pictures small, as the race detector watches every pixel.
const walkScale = 0.25

// walkFiles are what the file dialog may answer with, sound and faulty.
var walkFiles = map[string]string{
	"van.json": `{"containers": [{"size": [12, 8, 6], "count": 2, "maxWeight": 9}, {"size": [6, 6, 6], "cost": 0.5}], "support": 0.5,
		"items": [{"size": [4, 3, 2], "count": 9, "weight": 1, "rotation": "upright"}, {"size": [13, 1, 1]}, {"size": [5, 5, 3], "count": 3}]}`,
	"strip.json": `{"containers": [{"size": [10, null]}], "gap": 0.5, "items": [{"size": [4, 3], "count": 7}, {"size": [9, 1.5], "count": 2}]}`,
	"empty.json": `{"containers": [{"size": [5, 5]}], "items": []}`,
	"eight.json": `{"containers": [{"size": [2, 2, 2, 2, 2, 2, 2, 2]}], "items": [{"size": [1, 2, 2, 2, 1, 2, 2, 2], "count": 5}]}`,
	"cut.json":   `{"containers": [{"size": [5,`,
	"cargo.csv":  "name,length,width,qty\ncrate,4,3,5\nbox,2,2,6\n",
	"many.txt":   "2\n1 1\n10 8 6\n1\n1 4 1 3 1 2 1 6\n2 2\n9 9 9\n1\n1 5 1 4 0 3 1 7\n",
}

// A walker works the whole window at random.
type walker struct {
	*uitest.Headless
	t      *testing.T
	shell  *shell.Shell
	random *rand.Rand
	folder string
	trail  []string
}

// Choose answers a file dialog: with a file, with one that cannot be, or not at all.
func (w *walker) Choose(request desk.FileRequest, done func(string, error)) {
	entries, err := os.ReadDir(w.folder)
	switch n := w.random.IntN(8); {
	case n == 0 || err != nil:
		done("", err)
	case n == 1:
		done(filepath.Join(w.folder, "missing", "file.json"), nil)
	case request.Save:
		done(filepath.Join(w.folder, "saved."+request.Extensions[0]), nil)
	default:
		done(filepath.Join(w.folder, pick(w, entries).Name()), nil)
	}
}

func pick[T any](w *walker, from []T) T { return from[w.random.IntN(len(from))] }

func (w *walker) point() image.Point {
	return image.Pt(w.random.IntN(w.Size.X), w.random.IntN(w.Size.Y))
}

// label is one on the screen; often one of the last, which lie on top.
func (w *walker) label() screen.Label {
	labels := w.Screen()
	if w.random.IntN(3) == 0 || w.shell.Desk.Dialog != nil {
		labels = labels[max(len(labels)-10, 0):]
	}
	return pick(w, labels)
}

func (w *walker) key() kit.Key {
	keys := []kit.Key{
		kit.Plain(key.NameTab), kit.Plain(key.NameReturn), kit.Plain(key.NameEscape), kit.Plain(key.NameDownArrow),
		kit.Ctrl("O"), kit.Ctrl("Z"), kit.Ctrl("1"), kit.Ctrl("3"),
	}
	if w.random.IntN(3) > 0 {
		keys = nil
		for _, shortcut := range w.shell.Shortcuts() {
			keys = append(keys, pick(w, shortcut.Keys))
		}
	}
	return pick(w, keys)
}

func (w *walker) act() {
	note := func(action string) { w.trail = append(w.trail, action) }
	switch n := w.random.IntN(100); {
	case n < 40:
		label := w.label()
		note("click " + label.Text)
		w.ClickAt(label.Middle(), pointer.ButtonPrimary)
	case n < 74:
		k := w.key()
		note("press " + k.In(text.English))
		w.Press(k)
	case n < 80:
		typed := pick(w, []string{"7", "2.5", "0", "-1", "", "ящик", "12", "1e99"})
		note("type " + typed)
		w.Type(typed)
	case n < 85:
		at := w.point()
		note(fmt.Sprint("click at ", at))
		w.ClickAt(at, pick(w, []pointer.Buttons{pointer.ButtonPrimary, pointer.ButtonSecondary}))
	case n < 91:
		from, to := w.label().Middle(), w.point()
		note(fmt.Sprint("drag ", from, to))
		w.Drag(from, to)
	case n < 94:
		note("scroll")
		w.Wheel(w.point(), float32(w.random.IntN(200)-100))
	case n < 97:
		w.Size = image.Pt(1024+w.random.IntN(700), 640+w.random.IntN(400)).Div(1 / walkScale)
		note(fmt.Sprint("resize to ", w.Size))
		w.Frame(0)
	default:
		note("wait")
		w.Frame(time.Second)
	}
}

// await draws frames until something holds, and fails the test if it never does.
func (w *walker) await(what string, holds func() bool) {
	for deadline := time.Now().Add(2 * time.Minute); !holds(); time.Sleep(time.Millisecond) {
		if w.Frame(time.Second); time.Now().After(deadline) {
			w.t.Fatalf("stuck, waiting for %s: %s", what, w.Screen())
		}
	}
}

// recover shows that the window is not stuck: keys alone lead from wherever it
// is to a sound packing of the open problem.
func (w *walker) recover() {
	d, esc := w.shell.Desk, kit.Plain(key.NameEscape)
	w.await("the jobs to stop", func() bool {
		for _, job := range d.Jobs() {
			job.Stop()
		}
		return len(d.Jobs()) == 0
	})
	w.Press(esc, esc, esc, esc, kit.Ctrl("1"))
	if err := d.Problem().Validate(); err != nil || d.Dialog != nil || d.Tab != desk.StepTab {
		w.t.Fatalf("the problem has the fault %v; the screen is %s", err, w.Screen())
	}
	if d.Player.Run() == nil { // it may have been stopped
		d.Decode()
	}
	w.await("the decoder", func() bool { return !d.Decoding().Running() })
	w.ClickAt(image.Pt(w.Size.X-1, w.Size.Y-1), pointer.ButtonPrimary) // leaves a text field
	w.Press(kit.Plain(key.NameEnd))
	w.await("the end of the run", func() bool { return d.Player.Step() != nil && d.Player.Step().Phase == solver.Done })
	if result := d.Player.Step().Result; result.Problem.Copies() != d.Problem().Copies() || len(solver.Verify(result)) > 0 {
		w.t.Fatalf("a packing of %d items for a problem of %d, with the faults %v", result.Problem.Copies(), d.Problem().Copies(), solver.Verify(result))
	}
}

func TestRandomWalk(t *testing.T) {
	w := &walker{t: t, random: rand.New(rand.NewPCG(*walkSeed, 0)), folder: t.TempDir()}
	for name, content := range walkFiles {
		if err := os.WriteFile(filepath.Join(w.folder, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	goroutines := runtime.NumGoroutine()
	w.shell = shell.New(t.TempDir(), text.English, w, func() {})
	w.shell.Files.Start("", format.Options{}, solver.Options{})
	w.Headless = uitest.NewHeadless(t, w.shell.Desk.Loop, w.shell.Layout)
	w.Impatient, w.Scale, w.Size = true, walkScale, w.Size.Div(1/walkScale)
	w.Settle()
	finished := false
	defer func() {
		if !finished {
			t.Logf("action %d was the last of:\n%s", len(w.trail), strings.Join(w.trail[max(len(w.trail)-25, 0):], "\n"))
		}
	}()

	var tabs []desk.Tab
	for i := range *walkActions {
		w.act()
		tabs = append(tabs, w.shell.Desk.Tab)
		if i%200 == 199 {
			w.recover()
		}
	}
	if slices.Sort(tabs); len(slices.Compact(tabs)) < 4 {
		t.Error("the walk has not been to every tab")
	}
	w.shell.Close()
	for deadline := time.Now().Add(time.Minute); runtime.NumGoroutine() > goroutines; time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			var stacks bytes.Buffer
			_ = pprof.Lookup("goroutine").WriteTo(&stacks, 1)
			t.Fatalf("goroutines outlive the window:\n%s", &stacks)
		}
	}
	finished = true
}
