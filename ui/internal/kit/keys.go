package kit

import (
	"iter"
	"runtime"
	"slices"
	"strings"

	"gioui.org/io/event"
	"gioui.org/io/key"
	"gioui.org/op"

	"orthopack/assets/text"
)

// Events yields the pending events of one type that match the filters, and
// drops those of other types.
func Events[E event.Event](gtx C, filters ...event.Filter) iter.Seq[E] {
	return func(yield func(E) bool) {
		for {
			next, ok := gtx.Event(filters...)
			if !ok {
				return
			}
			if e, ok := next.(E); ok && !yield(e) {
				return
			}
		}
	}
}

// Presses makes tag focusable, and yields the presses of the named keys while
// it has the focus.
func Presses(gtx C, tag event.Tag, names ...key.Name) iter.Seq[key.Name] {
	filters := []event.Filter{key.FocusFilter{Target: tag}}
	for _, name := range names {
		filters = append(filters, key.Filter{Focus: tag, Name: name})
	}
	return func(yield func(key.Name) bool) {
		for e := range Events[key.Event](gtx, filters...) {
			if e.State == key.Press && !yield(e.Name) {
				return
			}
		}
	}
}

// Redraw asks for another frame, for the sake of panels that were drawn before
// an event changed what they show.
func Redraw(gtx C) { gtx.Execute(op.InvalidateCmd{}) }

// A Key is a key and the modifiers held with it.
type Key struct {
	Name      key.Name
	Modifiers key.Modifiers
}

// Plain is the key alone.
func Plain(name key.Name) Key { return Key{Name: name} }

// Ctrl is the key with Ctrl, or with Cmd on macOS.
func Ctrl(name key.Name) Key { return Key{name, key.ModShortcut} }

// Shift adds Shift to the key.
func (k Key) Shift() Key { return Key{k.Name, k.Modifiers | key.ModShift} }

// In names the key as it is printed on a keyboard.
func (k Key) In(l text.Language) string {
	name := string(k.Name)
	switch k.Name {
	case key.NameLeftArrow:
		name = l.T("key.left")
	case key.NameRightArrow:
		name = l.T("key.right")
	case key.NameUpArrow:
		name = l.T("key.up")
	case key.NameDownArrow:
		name = l.T("key.down")
	case key.NameSpace:
		name = l.T("key.space")
	default:
		if printed, ok := keyCaps[k.Name]; ok {
			name = printed
		}
	}
	if k.Modifiers.Contain(key.ModShift) {
		name = "Shift+" + name
	}
	switch {
	case !k.Modifiers.Contain(key.ModShortcut):
		return name
	case runtime.GOOS == "darwin":
		return "Cmd+" + name
	}
	return "Ctrl+" + name
}

var keyCaps = map[key.Name]string{
	key.NameHome: "Home", key.NameEnd: "End", key.NamePageUp: "PgUp", key.NamePageDown: "PgDn",
	key.NameEscape: "Esc", key.NameReturn: "Enter", key.NameDeleteForward: "Del", key.NameDeleteBackward: "Backspace",
}

// matches reports whether an event is a press of the key.
func (k Key) matches(e key.Event) bool {
	if len(k.Name) == 1 && strings.ContainsAny(string(k.Name), "?+=-[]<>.,") {
		e.Modifiers &^= key.ModShift // which signs need Shift depends on the layout
	}
	return e.Name == k.Name && e.Modifiers == k.Modifiers
}

// A Shortcut is an action, what the list of keys says of it, and its keys.
type Shortcut struct {
	About string
	Keys  []Key
	// Do gets the index of the key that was pressed.
	Do func(key int)
}

// On returns the shortcut that does the same for each of its keys.
func On(about string, do func(), keys ...Key) Shortcut {
	return Shortcut{about, keys, func(int) { do() }}
}

// Dispatch runs the shortcuts whose keys were pressed, in the order of time.
// Call it once, after the layout, so that a focused widget gets its own keys first.
// While the user types in a field, only keys with Ctrl and Esc count.
func (th *Theme) Dispatch(gtx C, shortcuts []Shortcut) {
	if th.openMenu != nil {
		th.pressed = nil
		return
	}
	for e := range Events[key.Event](gtx, key.Filter{Optional: key.ModShift | key.ModShortcut}) {
		if e.State == key.Press {
			th.pressed = append(th.pressed, e)
		}
	}
	for len(th.pressed) > 0 {
		e := th.pressed[0]
		th.pressed = th.pressed[1:]
		if th.typing && !e.Modifiers.Contain(key.ModShortcut) && e.Name != key.NameEscape || !run(shortcuts, e) {
			continue
		}
		// What has been done may bring other shortcuts, so the next key waits
		// for the next frame, unless it is the same again.
		if Redraw(gtx); len(th.pressed) > 0 && th.pressed[0] != e {
			return
		}
	}
}

// Intercept runs shortcuts ahead of the focused widget. Call it before the layout.
func (th *Theme) Intercept(gtx C, shortcuts []Shortcut) {
	var filters []event.Filter
	for _, s := range shortcuts {
		for _, k := range s.Keys {
			filters = append(filters, key.Filter{Name: k.Name, Required: k.Modifiers})
		}
	}
	for e := range Events[key.Event](gtx, filters...) {
		if e.State == key.Press && th.openMenu == nil && run(shortcuts, e) {
			Redraw(gtx)
		}
	}
}

// run does the first shortcut that has the key of an event, if there is one.
func run(shortcuts []Shortcut, e key.Event) bool {
	for _, s := range shortcuts {
		if i := slices.IndexFunc(s.Keys, func(k Key) bool { return k.matches(e) }); i >= 0 {
			s.Do(i)
			return true
		}
	}
	return false
}
