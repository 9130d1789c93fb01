package files_test

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"gioui.org/io/key"
	"gioui.org/io/transfer"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/shell"
	"orthopack/ui/internal/uitest"
)

const shelf = `{"containers": [{"size": [10, 6]}], "items": [{"size": [4, 3], "count": 2, "name": "=1+1"}]}`

var (
	enter, escape = kit.Plain(key.NameReturn), kit.Plain(key.NameEscape)
	save          = kit.Ctrl("S")
)

// chooser answers the next file dialog with a path, and cancels all others.
type chooser struct {
	path  string
	asked []desk.FileRequest
}

func (c *chooser) Choose(request desk.FileRequest, done func(string, error)) {
	path := c.path
	c.path, c.asked = "", append(c.asked, request)
	done(path, nil)
}

// A window is the whole shell without a display. Its settings and files are in one folder.
type window struct {
	*uitest.Headless
	*shell.Shell
	t       *testing.T
	dir     string
	chooser *chooser
	quit    func()
}

func start(t *testing.T) *window { return startIn(t, t.TempDir(), "") }

func startIn(t *testing.T, dir, source string) *window {
	w := &window{t: t, dir: dir, chooser: new(chooser)}
	w.Shell = shell.New(dir, text.English, w.chooser, func() {})
	w.quit = sync.OnceFunc(w.Close)
	t.Cleanup(w.quit)
	w.Desk.Settings.Change(func(s *settings.Settings) { s.LessonOffered = true })
	w.Files.Start(source, format.Options{}, solver.Options{})
	w.Headless = uitest.NewHeadless(t, w.Desk.Loop, w.Layout)
	w.Size.X, w.Size.Y = 1024, 640
	w.Settle()
	return w
}

func (w *window) path(name string) string { return filepath.Join(w.dir, name) }

func (w *window) write(name, content string) string {
	w.t.Helper()
	if err := os.WriteFile(w.path(name), []byte(content), 0o600); err != nil {
		w.t.Fatal(err)
	}
	return w.path(name)
}

func (w *window) read(name string) string {
	w.t.Helper()
	content, err := os.ReadFile(w.path(name))
	if err != nil {
		w.t.Fatal(err)
	}
	return string(content)
}

func (w *window) reopen(name string) {
	w.chooser.path = w.path(name)
	w.Press(kit.Ctrl("O"))
}

func (w *window) open(name, content string) {
	w.t.Helper()
	w.write(name, content)
	w.reopen(name)
}

func (w *window) paste(cells string) {
	w.Press(kit.Ctrl("V"))
	w.Send(transfer.DataEvent{Type: "application/text", Open: func() io.ReadCloser { return io.NopCloser(strings.NewReader(cells)) }})
}

func (w *window) clicks(labels ...string) {
	w.t.Helper()
	for _, label := range labels {
		w.Click(label)
	}
}

// into clicks through a menu, and answers its file dialog.
func (w *window) into(name string, labels ...string) {
	w.t.Helper()
	w.chooser.path = w.path(name)
	w.clicks(labels...)
}

// edit changes the count of the first item, and lets the draft be written.
func (w *window) edit(count int) {
	p := w.Desk.Problem().Clone()
	p.Items[0].Count = count
	w.Desk.Edit(p, "")
	w.pause()
}

func (w *window) pause() {
	w.Frame(time.Second)
	w.Settle()
}

func (w *window) wantTitle(name string) {
	w.t.Helper()
	if got := w.Files.Title(); got != name+" — orthopack" {
		w.t.Fatalf("the title is %q, want %q: %s", got, name, w.Screen())
	}
}

func (w *window) wantProblem(problem string) {
	w.t.Helper()
	file, err := format.Read(strings.NewReader(problem), "", format.Options{})
	if err != nil {
		w.t.Fatal(err)
	}
	if got, want := asJSON(w.Desk.Problem()), asJSON(file.Problem); got != want {
		w.t.Fatalf("the problem is\n%swant\n%s%s", got, want, w.Screen())
	}
}

func asJSON(p *solver.Problem) string {
	var s strings.Builder
	unnamed := *p
	unnamed.Name = ""
	_ = format.WriteProblem(&s, &unnamed)
	return s.String()
}

// adopt shows a packing that the decoder would not make: its own, moved along x.
func (w *window) adopt() *solver.Result {
	moved := *w.Desk.Player.Run().Result()
	moved.Model, moved.Placements = "", nil
	for _, p := range w.Desk.Player.Run().Result().Placements {
		p.Position = solver.Vector{p.Position[0] + solver.One, p.Position[1]}
		moved.Placements = append(moved.Placements, p)
	}
	w.Desk.Adopt(&moved)
	w.pause()
	return &moved
}
