// Package learn is the Lessons view: a home with the lessons and the two kinds
// of practice, and a screen for each.
package learn

import (
	"context"
	"image"
	"path/filepath"

	"gioui.org/io/key"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/lesson"
	"orthopack/ui/internal/settings"
	"orthopack/ui/internal/task"
)

// A screen fills the view in place of the home.
type screen interface {
	// sheet handles the events of a frame, and says what to draw.
	sheet(gtx kit.C) sheet
	shortcuts() []kit.Shortcut
}

// View is the state of the view and of its screens.
type View struct {
	desk *desk.Desk
	th   *kit.Theme

	// courses are the built-in lessons, and then those opened from files.
	courses []*course
	opening *task.Task
	predict *predict
	hand    *byHand

	screen screen // nil at home
	home   home
	frame  frame
	scenes scenes
}

// A course is a lesson and how far the user has got with it.
type course struct {
	id     string // in the settings
	path   string // empty for a built-in lesson
	file   *lesson.File
	reader *reader // nil until the lesson is first opened
}

// New returns the view of a desk, at home.
func New(d *desk.Desk) *View {
	v := &View{desk: d, th: d.Theme}
	for _, b := range lesson.BuiltIn() {
		v.courses = append(v.courses, &course{id: b.Name, file: b.File})
	}
	v.predict, v.hand = newPredict(v), newByHand(v)
	return v
}

// Offer proposes the first lesson, once in the program's life. It waits for a
// moment when the window has nothing else to say.
func (v *View) Offer() {
	d := v.desk
	if d.Settings.LessonOffered || d.Notice() != nil || d.Dialog != nil || d.Presenting || d.Player.Step() == nil {
		return
	}
	d.Settings.Change(func(s *settings.Settings) { s.LessonOffered = true })
	d.Notify(desk.Notice{Severity: desk.Offer, Message: text.M("learn.offer"), Actions: []desk.Action{{
		Label: text.M("learn.offer-accept"),
		Do: func() {
			d.Tab = desk.LessonsTab
			v.open(v.courses[0])
		},
	}}})
}

// Picture is the first scene as it was last drawn. At home its step is nil.
func (v *View) Picture() (*solver.Step, render.View, image.Point) {
	if v.screen == nil {
		return nil, render.View{}, image.Point{}
	}
	return v.scenes.stages[0].Picture()
}

// Layout draws the view.
func (v *View) Layout(gtx kit.C) kit.D {
	if v.screen == nil {
		v.layoutHome(gtx)
	} else {
		v.layoutSheet(gtx, v.screen.sheet(gtx))
	}
	return kit.D{Size: gtx.Constraints.Max}
}

// Shortcuts are the keys of the screen on show, and of its camera.
func (v *View) Shortcuts() []kit.Shortcut {
	if v.screen == nil {
		return v.homeShortcuts()
	}
	shortcuts := append(v.screen.shortcuts(), v.scenes.shortcuts(v.th)...)
	return append(shortcuts, kit.On(v.th.T("learn.key-home"), v.goHome, kit.Plain(key.NameEscape)))
}

func (v *View) show(s screen) {
	v.opening.Discard()
	v.screen = s
	v.scenes.rig.Reset()
	v.frame.scroll.Top()
}

func (v *View) goHome() { v.show(nil) }

// open shows a lesson where it was left, or from its start if it was finished.
func (v *View) open(c *course) {
	if c.reader == nil {
		v.prepare(c, 0)
		return
	}
	if c.reader.over() {
		c.reader = newReader(v, c, c.reader.lesson)
	}
	v.show(c.reader)
	c.reader.turnTo(c.reader.page)
}

// openFile asks for a teacher's own lesson.
func (v *View) openFile() {
	request := desk.FileRequest{Title: v.th.T("learn.open-title"), Kind: v.th.T("learn.open-kind"), Extensions: []string{"json"}}
	v.desk.Choose(request, func(path string) {
		for _, c := range v.courses {
			if c.path == path {
				v.prepare(c, 0)
				return
			}
		}
		v.prepare(&course{id: "file:" + path, path: path}, 0)
	})
}

// prepare has the solver work a lesson out, and shows one of its pages. A
// lesson from a file is read afresh, and stays as it was if that fails.
func (v *View) prepare(c *course, page int) {
	file := c.file
	v.opening.Discard()
	v.opening = v.desk.Start(text.M("learn.preparing"), func(ctx context.Context, t *task.Task) (func(), error) {
		var (
			prepared *lesson.Lesson
			err      error
		)
		if c.path != "" {
			file, err = lesson.ReadFile(c.path)
		}
		if err == nil {
			prepared, err = file.Prepare(ctx, t.Report)
		}
		if err != nil {
			return nil, text.M("learn.cannot-open", text.Str(filepath.Base(c.path)), text.Err(err))
		}
		return func() {
			if c.file == nil {
				v.courses = append(v.courses, c)
			}
			if n := v.desk.Notice(); n != nil && n.Severity != desk.Warning && c.path != "" {
				v.desk.Dismiss()
			}
			c.file, c.reader = file, newReader(v, c, prepared)
			v.show(c.reader)
			c.reader.turnTo(min(page, len(prepared.Pages)-1))
		}, nil
	})
	v.opening.Hurry()
}

func (v *View) finished(c *course) bool { return v.desk.Settings.Finished(c.id) }

func (v *View) finish(c *course) {
	if !v.finished(c) {
		v.desk.Settings.Change(func(s *settings.Settings) { s.Finish(c.id) })
	}
}

// builtIn are the courses that come with the program.
func (v *View) builtIn() []*course { return v.courses[:len(lesson.BuiltIn())] }
