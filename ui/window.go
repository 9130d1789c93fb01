//go:build cgo || windows

package ui

import (
	"fmt"
	"image"
	"os"
	"runtime"

	"gioui.org/app"
	"gioui.org/io/system"
	"gioui.org/op"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/ui/internal/native"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/shell"
)

// The size of the window at the first start, and the least that it may have.
const (
	usualWidth, usualHeight unit.Dp = 1440, 900
	leastWidth, leastHeight unit.Dp = 1024, 640
)

// Run opens the window. It must be called on the main goroutine, and returns
// only if there is no display: the program ends when the window is closed.
func Run(launch Launch) error {
	if !hasDisplay() {
		return text.M("shell.no-display")
	}
	if os.Getenv("WAYLAND_DISPLAY") == "" && os.Getenv("XDG_RUNTIME_DIR") == "" {
		// Gio tries Wayland first, whose library complains aloud unless it has a place to look.
		_ = os.Setenv("WAYLAND_DISPLAY", os.DevNull)
	}
	go func() {
		w := newWindow(launch)
		if err := w.serve(); err != nil {
			fmt.Fprintln(os.Stderr, "orthopack:", w.shell.Desk.Theme.T("shell.no-window", text.Err(err)))
			os.Exit(1)
		}
		os.Exit(0)
	}()
	app.Main()
	return nil
}

func hasDisplay() bool {
	return runtime.GOOS == "windows" || runtime.GOOS == "darwin" || os.Getenv("DISPLAY") != "" || os.Getenv("WAYLAND_DISPLAY") != ""
}

// window ties the shell to a window of the system.
type window struct {
	app   app.Window
	shell *shell.Shell

	title      string
	fullscreen bool
	screen     image.Point // the size, in dp, that the window had when it last was full screen
	closing    bool
	// remembered is the window as the next start should find it.
	remembered settings.Window
	mode       app.WindowMode
}

func newWindow(launch Launch) *window {
	w := new(window)
	w.shell = shell.New(settings.Dir(), launch.Language, native.New(), w.app.Invalidate)
	w.shell.Files.Start(launch.Source, launch.Reading, launch.Decoding)
	w.title, w.remembered = w.shell.Files.Title(), w.shell.Desk.Settings.Window

	app.ID = "orthopack"
	w.app.Option(app.Title(w.title), app.MinSize(leastWidth, leastHeight))
	w.restore()
	return w
}

// restore gives the window its remembered size.
func (w *window) restore() {
	width, height := usualWidth, usualHeight
	if w.remembered.Width > 0 && w.remembered.Height > 0 {
		width, height = max(unit.Dp(w.remembered.Width), leastWidth), max(unit.Dp(w.remembered.Height), leastHeight)
	}
	w.app.Option(app.Size(width, height))
	if w.remembered.Maximised {
		w.app.Option(app.Maximized.Option())
	}
}

// serve is the event loop.
func (w *window) serve() error {
	var ops op.Ops
	for {
		switch e := w.app.Event().(type) {
		case app.FrameEvent:
			w.shell.Layout(app.NewContext(&ops, e))
			e.Frame(&ops)
			probe(&ops)
			w.afterFrame(e)
		case app.ConfigEvent:
			w.mode = e.Config.Mode
		case *app.ClosingEvent:
			if !w.closing {
				w.shell.Files.RequestClose(func() { w.closing = true })
			}
			if !w.closing {
				e.Abort()
				w.app.Invalidate()
			}
		case app.DestroyEvent:
			w.shell.Desk.Settings.Change(func(s *settings.Settings) { s.Window = w.remembered })
			w.shell.Close()
			return e.Err
		}
	}
}

// afterFrame brings the system's window into line with the shell.
func (w *window) afterFrame(e app.FrameEvent) {
	if title := w.shell.Files.Title(); title != w.title {
		w.title = title
		w.app.Option(app.Title(title))
	}
	size := image.Pt(int(e.Metric.PxToDp(e.Size.X)), int(e.Metric.PxToDp(e.Size.Y)))
	switch presenting := w.shell.Desk.Presenting; {
	case presenting && !w.fullscreen:
		w.fullscreen = true
		w.app.Option(app.Fullscreen.Option())
	case presenting:
		w.screen = size
	case w.fullscreen:
		w.fullscreen = false
		w.restore()
	case w.mode == app.Maximized:
		w.remembered.Maximised = true
	case w.mode == app.Windowed && size != w.screen: // frames of the whole screen go on for a while after it
		w.remembered = settings.Window{Width: size.X, Height: size.Y}
	}
	if w.closing {
		w.app.Perform(system.ActionClose)
	}
}
