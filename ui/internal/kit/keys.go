package kit

import (
	"iter"
	"runtime"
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

func (k Key) filter() key.Filter {
	f := key.Filter{Name: k.Name, Required: k.Modifiers}
	if len(k.Name) == 1 && strings.ContainsAny(string(k.Name), "?+=-[]<>.,") {
		f.Optional = key.ModShift // which signs need Shift depends on the layout
	}
	return f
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
// Call it after the layout, so that a focused widget gets its own keys first.
// While the user types in a field, only keys with Ctrl and Esc count.
func (th *Theme) Dispatch(gtx C, shortcuts []Shortcut) {
	if th.openMenu != nil {
		return
	}
	var (
		filters []event.Filter
		actions []func()
	)
	for _, s := range shortcuts {
		for i, k := range s.Keys {
			if !th.typing || k.Modifiers.Contain(key.ModShortcut) || k.Name == key.NameEscape {
				filters, actions = append(filters, k.filter()), append(actions, func() { s.Do(i) })
			}
		}
	}
	for e := range Events[key.Event](gtx, filters...) {
		for i, filter := range filters {
			if f := filter.(key.Filter); e.State == key.Press && f.Name == e.Name && e.Modifiers&^f.Optional == f.Required {
				actions[i]()
				Redraw(gtx)
				break
			}
		}
	}
}
