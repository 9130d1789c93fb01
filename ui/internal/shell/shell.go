// Package shell is all that the window holds: the top bar, the view of the
// chosen tab, and what floats above them. It needs no display, so tests can
// drive it as it is.
package shell

import (
	"cmp"
	"image"
	"slices"

	"gioui.org/io/key"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/compare"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/files"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/learn"
	"orthopack/ui/internal/locale"
	"orthopack/ui/internal/optimise"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/step"
)

// presentingScale is how much larger everything is in presenter mode: the more
// the larger the screen, as a slide would be.
func presentingScale(gtx kit.C) float32 {
	const least, slideWidth, slideHeight = 1.2, 1120, 660
	size := gtx.Constraints.Max
	return max(least, min(float32(gtx.Metric.PxToDp(size.X))/slideWidth, float32(gtx.Metric.PxToDp(size.Y))/slideHeight))
}

// Shell belongs to the goroutine of the event loop.
type Shell struct {
	Desk  *desk.Desk
	Files *files.Files

	tabs    []tab // in the order of desk.Tab
	lessons *learn.View
	bar     bar
	notice  notice
	jobs    []kit.Button
}

type tab struct {
	key  string // of its name in the catalogue
	view desk.View
}

// A pictured view has a scene that can be exported.
type pictured interface {
	Picture() (*solver.Step, render.View, image.Point)
}

// New makes a shell that keeps its settings in dir. It has no problem until
// Files.Start is called. Language overrides the settings unless it is empty.
func New(dir string, language text.Language, chooser desk.Chooser, wake func()) *Shell {
	store, th := settings.Open(dir), kit.NewTheme()
	d := desk.New(th, chooser, store, wake)
	th.SetDark(store.Dark)
	th.Language = cmp.Or(language, store.Language, locale.System())
	s := &Shell{Desk: d, Files: files.New(d, dir)}
	steps := step.New(d, s.Files.Corner)
	s.lessons = learn.New(d)
	s.tabs = []tab{
		{"shell.tab-step", steps},
		{"shell.tab-compare", compare.New(d)},
		{"shell.tab-optimise", optimise.New(d)},
		{"shell.tab-lessons", s.lessons},
	}
	s.Files.Picture = func() (*solver.Step, render.View, image.Point) {
		if view, ok := s.view().(pictured); ok {
			if step, look, size := view.Picture(); step != nil {
				return step, look, size
			}
		}
		return steps.Picture()
	}
	return s
}

// Close stops all work and saves what is to be remembered.
func (s *Shell) Close() {
	s.Desk.Loop.Close()
	s.Files.Close()
	s.Desk.Settings.Flush()
}

func (s *Shell) view() desk.View { return s.tabs[s.Desk.Tab].view }

// Layout handles the events of one frame and draws it.
func (s *Shell) Layout(gtx kit.C) kit.D {
	d := s.Desk
	d.Loop.Drain()
	s.Files.Update(gtx)
	s.lessons.Offer()
	if d.Presenting {
		scale := presentingScale(gtx)
		gtx.Metric.PxPerDp *= scale
		gtx.Metric.PxPerSp *= scale
	}
	dialog := d.Dialog
	dims := d.Theme.Frame(gtx, func(gtx kit.C) kit.D {
		if dialog == nil {
			return s.layoutPage(gtx)
		}
		s.layoutPage(gtx.Disabled())
		return dialog.Layout(gtx)
	})
	if dialog == nil {
		d.Theme.Dispatch(gtx, s.Shortcuts())
	} else {
		d.Theme.Dispatch(gtx, []kit.Shortcut{kit.On("", func() { d.Dialog = nil }, kit.Plain(key.NameEscape))})
	}
	return dims
}

func (s *Shell) layoutPage(gtx kit.C) kit.D {
	page := image.Rectangle{Max: gtx.Constraints.Max}
	if !s.Desk.Presenting {
		page.Min.Y = gtx.Dp(barHeight)
		kit.In(gtx, image.Rect(0, 0, page.Max.X, page.Min.Y), s.layoutBar)
	}
	kit.In(gtx, page, s.view().Layout)
	kit.In(gtx, page, s.layoutFloating)
	return kit.D{Size: page.Max}
}

// Shortcuts are all the keys that work now, unless a dialog is open.
func (s *Shell) Shortcuts() []kit.Shortcut {
	return slices.Concat(s.escape(), s.view().Shortcuts(), s.shortcuts())
}

// shortcuts are the keys that work in every view.
func (s *Shell) shortcuts() []kit.Shortcut {
	d, th := s.Desk, s.Desk.Theme
	tabKeys := make([]kit.Key, len(s.tabs))
	for i := range tabKeys {
		tabKeys[i] = kit.Ctrl(key.Name(rune('1' + i)))
	}
	return append(s.Files.Shortcuts(),
		kit.Shortcut{About: th.T("shell.key-tabs"), Keys: tabKeys, Do: func(i int) { d.Tab = desk.Tab(i) }},
		kit.On(th.T("shell.present"), func() { d.Presenting = !d.Presenting }, kit.Plain(key.NameF5)),
		kit.On(th.T("shell.key-theme"), s.switchTheme, kit.Ctrl("D")),
		kit.On(th.T("shell.key-language"), s.switchLanguage, kit.Ctrl("L")),
		kit.On(th.T("shell.keys"), s.showKeys, kit.Plain("?"), kit.Plain(key.NameF1)),
	)
}

// escape gives Esc to a notice or to presenter mode, ahead of the view.
func (s *Shell) escape() []kit.Shortcut {
	switch d, esc := s.Desk, kit.Plain(key.NameEscape); {
	case d.Notice() != nil:
		return []kit.Shortcut{kit.On("", d.Dismiss, esc)}
	case d.Presenting:
		return []kit.Shortcut{kit.On("", func() { d.Presenting = false }, esc)}
	}
	return nil
}
