package uitest

import (
	"bytes"
	"encoding/json"
	"errors"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"orthopack/ui/internal/screen"
)

// patience is how long a test waits for what must come. It is no measure of speed.
const patience = 90 * time.Second

// A Window is the built program, running under Xvfb and worked by real keys
// and clicks. Tests that use one cannot run in parallel.
type Window struct {
	t       *testing.T
	program *exec.Cmd
	exited  chan struct{} // closed once err and output are final
	err     error
	output  bytes.Buffer
	report  string
	id      string
}

// Open starts the program with the arguments, in English. Home is the folder
// of its settings, which a second start may share.
func Open(t *testing.T, home string, args ...string) *Window {
	t.Helper()
	if err := startOnce(); errors.Is(err, errNoTools) && os.Getenv("CI") == "" {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
	w := &Window{t: t, exited: make(chan struct{}), report: filepath.Join(t.TempDir(), "screen.json")}
	w.program = exec.Command(shared.program, args...)
	w.program.Dir, w.program.Stdout, w.program.Stderr = home, &w.output, &w.output
	w.program.Env = append(os.Environ(), "DISPLAY="+shared.name, "WAYLAND_DISPLAY=none", "GDK_BACKEND=x11",
		"HOME="+home, "ORTHOPACK_CONFIG=", "XDG_CONFIG_HOME="+home, "XDG_DATA_HOME="+home, "LANGUAGE=en", "LC_ALL=C.UTF-8",
		"GSETTINGS_BACKEND=memory", "NO_AT_BRIDGE=1", "ORTHOPACK_PROBE="+w.report)
	if err := w.program.Start(); err != nil {
		t.Fatal(err)
	}
	go func() {
		w.err = w.program.Wait()
		close(w.exited)
	}()
	t.Cleanup(w.Kill)
	w.Until("the first frame", func(s screen.Screen) bool { return len(s) > 0 })
	w.id = w.awaitWindow("orthopack$")
	return w
}

// Kill ends the program as a crash would.
func (w *Window) Kill() {
	_ = w.program.Process.Kill()
	<-w.exited
}

// Close asks the window manager to close the window.
func (w *Window) Close() { w.Key("alt+F4") }

// Exit waits for the program to end, and fails the test unless it ends well.
func (w *Window) Exit() {
	w.t.Helper()
	select {
	case <-w.exited:
		if w.err != nil {
			w.t.Fatalf("the program ended with %v\n%s", w.err, &w.output)
		}
	case <-time.After(patience):
		w.t.Fatalf("the program is still running: %s", w.Screen())
	}
}

func xdotool(args ...string) (string, error) {
	cmd := exec.Command("xdotool", args...)
	cmd.Env = append(os.Environ(), "DISPLAY="+shared.name, "LC_ALL=C.UTF-8")
	out, err := cmd.CombinedOutput()
	return strings.TrimSpace(string(out)), err
}

// Do runs xdotool on the window's display.
func (w *Window) Do(args ...string) string {
	w.t.Helper()
	out, err := xdotool(args...)
	if err != nil {
		w.t.Fatalf("xdotool %v: %v\n%s", args, err, out)
	}
	return out
}

// awaitWindow waits for a window whose title matches, and gives it the keyboard.
func (w *Window) awaitWindow(title string) (id string) {
	w.t.Helper()
	w.Until("a window named "+title, func(screen.Screen) bool {
		out, err := xdotool("search", "--onlyvisible", "--name", title)
		id, _, _ = strings.Cut(out, "\n")
		return err == nil
	})
	w.Do("windowactivate", "--sync", id)
	return id
}

// Title is that of the window.
func (w *Window) Title() string { return w.Do("getwindowname", w.id) }

// Screen is what the last frame says.
func (w *Window) Screen() (s screen.Screen) {
	if data, err := os.ReadFile(w.report); err == nil {
		_ = json.Unmarshal(data, &s)
	}
	return s
}

// Until waits for a condition, and fails the test if it does not come about.
func (w *Window) Until(what string, holds func(screen.Screen) bool) {
	w.t.Helper()
	for deadline := time.Now().Add(patience); !holds(w.Screen()); {
		select {
		case <-w.exited:
			w.t.Fatalf("waiting for %s, the program ended with %v\n%s", what, w.err, &w.output)
		case <-time.After(40 * time.Millisecond):
		}
		if time.Now().After(deadline) {
			w.t.Fatalf("waited in vain for %s: %s", what, w.Screen())
		}
	}
}

// Want waits until the screen holds each text.
func (w *Window) Want(texts ...string) {
	w.t.Helper()
	for _, text := range texts {
		w.Until(strconv.Quote(text), func(s screen.Screen) bool { return s.Has(text) })
	}
}

// Find waits for the label with a text.
func (w *Window) Find(text string) (label screen.Label) {
	w.t.Helper()
	w.Until(strconv.Quote(text), func(s screen.Screen) (ok bool) {
		label, ok = s.Find(text)
		return ok
	})
	return label
}

// Key presses keys, named as xdotool names them: "Right", "ctrl+o".
func (w *Window) Key(keys ...string) { w.Do(append([]string{"key", "--delay", "60"}, keys...)...) }

// Type types text.
func (w *Window) Type(text string) { w.Do("type", "--delay", "30", text) }

// Point moves the pointer to a point of the window.
func (w *Window) Point(at image.Point) {
	w.Do("mousemove", "--window", w.id, strconv.Itoa(at.X), strconv.Itoa(at.Y))
}

// Click waits for the label with a text, and clicks it.
func (w *Window) Click(text string) {
	w.t.Helper()
	w.ClickAt(w.Find(text).Middle())
}

// ClickAt clicks a point of the window.
func (w *Window) ClickAt(at image.Point) {
	w.Point(at)
	w.Do("click", "1")
}

// Choose answers the native file dialog of the given title with a path. On
// Linux the dialog's library puts a title of its own in its place.
func (w *Window) Choose(title, path string) {
	w.t.Helper()
	name := "^(" + title + "|Open File|Save File)$"
	w.awaitWindow(name)
	// The dialog drops keys while it starts, and Return while it completes the
	// path, and tells of neither; so the answer is repeated until it is taken.
	var typed time.Time
	w.Until("the dialog to close", func(screen.Screen) bool {
		id, err := xdotool("search", "--onlyvisible", "--name", name)
		if active, _ := xdotool("getactivewindow"); err == nil && active == id && time.Since(typed) > 8*time.Second {
			time.Sleep(500 * time.Millisecond)
			w.Key("slash", "ctrl+a")
			w.Type(path)
			time.Sleep(500 * time.Millisecond)
			w.Key("Return")
			typed = time.Now()
		}
		return err != nil
	})
	w.Do("windowactivate", "--sync", w.id)
}
