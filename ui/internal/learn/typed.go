package learn

import (
	"strings"

	"gioui.org/io/key"
	"gioui.org/layout"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/practice"
)

// typedForm answers with the sides of a virtual object, or with a number.
type typedForm struct {
	*quiz
	object *practice.ObjectQuestion // nil where a number is asked for

	field     kit.Field
	check     kit.Button
	obstacles kit.Rows
	// sent is the text that the feedback is about.
	sent string
}

func (f *typedForm) advice() string {
	if f.object == nil {
		return f.th.T("learn.advice-number")
	}
	return f.th.T("learn.advice-object", f.object.Pattern())
}

func (f *typedForm) shortcuts() []kit.Shortcut {
	return []kit.Shortcut{kit.On(f.th.T("learn.key-type"), f.field.Focus, kit.Plain(key.NameReturn))}
}

func (f *typedForm) send() {
	if typed := strings.TrimSpace(f.field.Text()); typed != f.sent || typed == "" {
		f.sent = typed
		f.answer(practice.Answer{Typed: typed})
	}
}

func (f *typedForm) fill(gtx kit.C, s *sheet, c *cell) {
	if f.Over() {
		return
	}
	th, pattern := f.th, ""
	changed, entered := f.field.Update(gtx)
	if changed {
		f.fault = nil
	}
	if entered {
		f.send()
	}
	if f.field.Fault = ""; f.fault != nil {
		f.field.Fault = text.Err(f.fault).In(th.Language)
	}
	if f.object != nil {
		pattern = string(f.object.Pattern())
		if preview := f.object.Preview(f.field.Text()); preview != nil && strings.TrimSpace(f.field.Text()) != f.sent {
			c.Picture = f.object.Picture().With(preview...)
		}
		s.work = f.layoutObstacles(gtx, c)
	}
	s.controls = func(gtx kit.C) kit.D {
		return layout.Flex{}.Layout(gtx, layout.Flexed(1, th.Field(&f.field, "", pattern)), layout.Rigid(kit.Space(8)),
			layout.Rigid(th.Button(&f.check, th.T("learn.check")).Primary().Do(f.send).Layout))
	}
	s.compact = kit.Width(260, s.controls)
}

// layoutObstacles lists where the items in the way begin, for what cannot be
// read off the scale.
func (f *typedForm) layoutObstacles(gtx kit.C, c *cell) layout.Widget {
	th, obstacles := f.th, f.object.Obstacles()
	if len(obstacles) == 0 {
		return nil
	}
	f.obstacles.Update(gtx, len(obstacles))
	if i, ok := f.obstacles.Pointed(); ok {
		c.Picture = c.With(render.Mark{Position: obstacles[i].Position, Size: obstacles[i].Size})
	}
	line := func(p solver.Placement) string {
		return th.T("learn.obstacle", narrate.Size(p.Size), narrate.Point(p.Position))
	}
	return th.Section(th.T("learn.obstacles"), nil, kit.Bleed(th.Rows(&f.obstacles, len(obstacles), 28, func(gtx kit.C, i int) kit.D {
		return kit.Height(28, kit.Pad(8, 0, kit.Row(10, th.Badge(obstacles[i].Item, 18), th.Text(line(obstacles[i])).Layout)))(gtx)
	}).Layout))
}
