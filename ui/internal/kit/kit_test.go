package kit_test

import (
	"image"
	"strconv"
	"testing"

	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/layout"

	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/task"
	"orthopack/ui/internal/uitest"
)

var tab, enter, down = kit.Plain(key.NameTab), kit.Plain(key.NameReturn), kit.Plain(key.NameDownArrow)

// show lays out a widget as the window does, and counts the presses of a plain
// and of a Ctrl shortcut.
func show(t *testing.T, widget func(*kit.Theme) layout.Widget) (h *uitest.Headless, plain, ctrl *int) {
	th, plain, ctrl := kit.NewTheme(), new(int), new(int)
	return uitest.NewHeadless(t, task.NewLoop(func() {}), func(gtx kit.C) kit.D {
		dims := th.Frame(gtx, kit.Loose(kit.Width(300, widget(th))))
		th.Dispatch(gtx, []kit.Shortcut{kit.On("", func() { *plain++ }, kit.Plain("S")), kit.On("", func() { *ctrl++ }, kit.Ctrl("S"))})
		return dims
	}), plain, ctrl
}

func TestASelectWorksByPointerAndByKeys(t *testing.T) {
	var menu kit.Menu
	chosen := 0
	h, plain, _ := show(t, func(th *kit.Theme) layout.Widget {
		return th.Select(&menu, []string{"one", "two", "three"}, chosen, func(i int) { chosen = i }).Layout
	})
	h.Click("one")
	if h.Click("two"); chosen != 1 || h.Screen().Has("three") {
		t.Fatalf("after a click: chosen %d, screen %s", chosen, h.Screen())
	}
	if h.Press(tab, enter, kit.Plain("S"), down, enter); chosen != 2 || *plain != 0 {
		t.Fatalf("after keys: chosen %d, and %d shortcuts ran under the open menu", chosen, *plain)
	}
	h.Press(enter)
	h.Want("one")
	if h.ClickAt(image.Pt(900, 700), pointer.ButtonPrimary); h.Screen().Has("one") || chosen != 2 {
		t.Error("a click beside the menu does not just close it")
	}
}

func TestTypingKeepsPlainShortcutsQuiet(t *testing.T) {
	var field kit.Field
	field.SetText("old")
	h, plain, ctrl := show(t, func(th *kit.Theme) layout.Widget { return th.Field(&field, "Name", "") })
	h.Click("old")
	h.Type("new")
	if h.Press(kit.Plain("S"), kit.Ctrl("S")); field.Text() != "new" || *plain != 0 || *ctrl != 1 {
		t.Fatalf("the field holds %q; %d plain and %d Ctrl shortcuts ran", field.Text(), *plain, *ctrl)
	}
	h.ClickAt(image.Pt(900, 700), pointer.ButtonPrimary)
	if h.Press(kit.Plain("S")); *plain != 1 {
		t.Error("a click elsewhere does not hand the keys back")
	}
}

func TestRowsScrollAndPress(t *testing.T) {
	var rows kit.Rows
	const count = 200_000
	pressed := -1
	h, _, _ := show(t, func(th *kit.Theme) layout.Widget {
		return func(gtx kit.C) kit.D {
			if row, ok := rows.Update(gtx, count); ok {
				pressed = row
			}
			return th.Rows(&rows, count, 30, func(gtx kit.C, i int) kit.D { return th.Text("row " + strconv.Itoa(i)).Layout(gtx) }).Layout(gtx)
		}
	})
	h.Wheel(image.Pt(50, 50), 3000)
	if h.Click("row 105"); pressed != 105 {
		t.Errorf("a click after scrolling pressed row %d", pressed)
	}
	h.Press(tab, kit.Plain(key.NameEnd), enter)
	if h.Want("row 199999"); pressed != count-1 {
		t.Errorf("End and Enter pressed row %d", pressed)
	}
}

func TestKeysWithinOneFrameGoToTheViewThatTheyLeadTo(t *testing.T) {
	th, second, pressed := kit.NewTheme(), false, 0
	h := uitest.NewHeadless(t, task.NewLoop(func() {}), func(gtx kit.C) kit.D {
		shortcut := kit.On("", func() { second = true }, kit.Ctrl("2"))
		if second {
			shortcut = kit.On("", func() { pressed++ }, kit.Plain("E"))
		}
		th.Dispatch(gtx, []kit.Shortcut{shortcut})
		return kit.D{}
	})
	if h.Send(key.Event{Name: "2", Modifiers: key.ModShortcut}, key.Event{Name: "E"}, key.Event{Name: "E"}); pressed != 2 {
		t.Errorf("the second view got %d of 2 keys", pressed)
	}
}
