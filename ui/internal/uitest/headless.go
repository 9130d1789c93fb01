// Package uitest drives the window in tests: its widgets without a display
// ([Headless]), or the built program under Xvfb ([Window]).
package uitest

import (
	"image"
	"testing"
	"time"

	"gioui.org/f32"
	"gioui.org/io/event"
	"gioui.org/io/input"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/unit"

	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/screen"
	"orthopack/ui/internal/task"
)

// Headless feeds events to a widget through Gio's own router, on a clock of
// its own. After each action it draws until the widget is at rest.
type Headless struct {
	Size image.Point
	// Scale is the number of pixels in a dp.
	Scale float32
	// Impatient stops it from waiting for the loop's tasks after each action.
	Impatient bool
	Router    input.Router

	t      testing.TB
	loop   *task.Loop
	widget layout.Widget
	ops    op.Ops
	now    time.Time
}

// NewHeadless shows a widget at 1440×900. Loop is that of its tasks.
func NewHeadless(t testing.TB, loop *task.Loop, widget layout.Widget) *Headless {
	h := &Headless{Size: image.Pt(1440, 900), Scale: 1, t: t, loop: loop, widget: widget, now: time.Unix(1e9, 0)}
	h.Settle()
	return h
}

// Frame draws one frame after the given time, and reports whether the widget
// asks for another, now or later.
func (h *Headless) Frame(after time.Duration) (again bool) {
	h.now = h.now.Add(after)
	h.ops.Reset()
	h.widget(layout.Context{
		Ops: &h.ops, Now: h.now, Source: h.Router.Source(),
		Metric: unit.Metric{PxPerDp: h.Scale, PxPerSp: h.Scale}, Constraints: layout.Exact(h.Size),
	})
	h.Router.Frame(&h.ops)
	_, again = h.Router.WakeupTime()
	return again
}

// Settle lets tasks end and draws a few frames.
func (h *Headless) Settle() {
	for range 3 {
		if !h.Impatient {
			h.loop.Settle()
		}
		h.Frame(time.Millisecond)
	}
}

// Send queues events, and settles.
func (h *Headless) Send(events ...event.Event) {
	h.Router.Queue(events...)
	h.Settle()
}

// Screen is what the last frame says.
func (h *Headless) Screen() screen.Screen { return screen.Read(&h.Router) }

// Want fails the test unless the screen holds each text.
func (h *Headless) Want(texts ...string) {
	h.t.Helper()
	for _, text := range texts {
		h.Find(text)
	}
}

// Find returns the label with a text, or fails the test.
func (h *Headless) Find(text string) screen.Label {
	h.t.Helper()
	label, ok := h.Screen().Find(text)
	if !ok {
		h.t.Fatalf("no %q on the screen: %s", text, h.Screen())
	}
	return label
}

func (h *Headless) mouse(kind pointer.Kind, at image.Point, buttons pointer.Buttons) pointer.Event {
	return pointer.Event{
		Kind: kind, Source: pointer.Mouse, Buttons: buttons, Position: layout.FPt(at),
		Time: h.now.Sub(time.Unix(1e9, 0)),
	}
}

// Point moves the pointer.
func (h *Headless) Point(at image.Point) { h.Send(h.mouse(pointer.Move, at, 0)) }

// Click clicks the label with a text.
func (h *Headless) Click(text string) {
	h.t.Helper()
	h.ClickAt(h.Find(text).Middle(), pointer.ButtonPrimary)
}

// ClickAt clicks a button of the mouse at a point.
func (h *Headless) ClickAt(at image.Point, button pointer.Buttons) {
	h.now = h.now.Add(250 * time.Millisecond) // no double click
	h.Send(h.mouse(pointer.Move, at, 0), h.mouse(pointer.Press, at, button), h.mouse(pointer.Release, at, 0))
}

// Drag drags from one point to another.
func (h *Headless) Drag(from, to image.Point) {
	h.Send(h.mouse(pointer.Move, from, 0), h.mouse(pointer.Press, from, pointer.ButtonPrimary), h.mouse(pointer.Move, to, pointer.ButtonPrimary))
	h.Send(h.mouse(pointer.Release, to, 0))
}

// Wheel scrolls at a point, down for pixels above 0.
func (h *Headless) Wheel(at image.Point, pixels float32) {
	e := h.mouse(pointer.Scroll, at, 0)
	e.Scroll = f32.Pt(0, pixels)
	h.Send(h.mouse(pointer.Move, at, 0), e)
}

// Press presses and releases keys, one after another. Tab moves the focus
// unless a widget takes it, as in a window.
func (h *Headless) Press(keys ...kit.Key) {
	for _, k := range keys {
		press := key.Event{Name: k.Name, Modifiers: k.Modifiers, State: key.Press}
		if k.Name != key.NameTab {
			h.Send(press, key.Event{Name: k.Name, Modifiers: k.Modifiers, State: key.Release})
			continue
		}
		h.Router.Queue(input.SystemEvent{Event: press})
		if _, taken := h.Router.WakeupTime(); !taken {
			direction := key.FocusForward
			if k.Modifiers.Contain(key.ModShift) {
				direction = key.FocusBackward
			}
			h.Router.MoveFocus(direction)
		}
		h.Settle()
	}
}

// Type types text over the selection of the focused field.
func (h *Headless) Type(text string) {
	selection := h.Router.EditorState().Selection.Range
	end := min(selection.Start, selection.End) + len([]rune(text))
	h.Send(key.EditEvent{Range: selection, Text: text}, key.SelectionEvent{Start: end, End: end})
}
