package kit

import (
	"image"

	"gioui.org/io/event"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/op/clip"
)

// Menu is the state of a button that drops a list of actions.
type Menu struct {
	button Button
	rows   Rows
	// byKeys says that the focus goes back to the button when the list closes.
	byKeys bool
	seen   bool // laid out in this frame
}

// A MenuItem is one line of a menu.
type MenuItem struct {
	Label   string
	Hint    string // muted, at the right: usually the key
	Checked bool
	Ruled   bool   // a hairline parts it from the line above
	Do      func() // nil greys the line out
}

// MenuStyle is the look of a menu. Its methods return changed copies.
type MenuStyle struct {
	state          *Menu
	button         ButtonStyle
	items          func() []MenuItem
	up, end, short bool
}

// Menu is a plain button that drops a list. Items is called only while the
// list is open.
func (th *Theme) Menu(state *Menu, label string, items func() []MenuItem) MenuStyle {
	button := th.Button(&state.button, label)
	button.after = IconDropDown
	return MenuStyle{state: state, button: button, items: items}
}

// Select is a menu that looks like a field and chooses one of the labels.
func (th *Theme) Select(state *Menu, labels []string, chosen int, choose func(int)) MenuStyle {
	label := " "
	if chosen >= 0 && chosen < len(labels) {
		label = labels[chosen]
	}
	return th.Menu(state, label, func() []MenuItem { return Choices(labels, chosen, choose) }).
		Look(func(b ButtonStyle) ButtonStyle { return b.Outline().Wide() })
}

// Choices makes a menu line of each label, with a tick on the chosen one.
func Choices(labels []string, chosen int, choose func(int)) []MenuItem {
	items := make([]MenuItem, len(labels))
	for i, label := range labels {
		items[i] = MenuItem{Label: label, Checked: i == chosen, Do: func() { choose(i) }}
	}
	return items
}

// Look changes the look of the button, as in Look(ButtonStyle.Link).
func (s MenuStyle) Look(change func(ButtonStyle) ButtonStyle) MenuStyle {
	s.button = change(s.button)
	return s
}

// Up opens the list above the button, for the lower half of the window.
func (s MenuStyle) Up() MenuStyle { s.up = true; return s }

// Short halves the height that the list may have, for the middle of the window.
func (s MenuStyle) Short() MenuStyle { s.short = true; return s }

// End lines the list up with the right end of the button.
func (s MenuStyle) End() MenuStyle { s.end = true; return s }

// Open drops the list as a key would, from the next frame on.
func (m *Menu) Open() { m.button.click.Click() }

// Layout draws the button, and the list above all else while it is open.
func (s MenuStyle) Layout(gtx C) D {
	th, m := s.button.th, s.state
	m.seen = gtx.Enabled() && !s.button.off
	if m.button.Clicked(gtx) && m.seen {
		th.openMenu, m.byKeys = m, gtx.Focused(&m.button.click)
		m.rows.Cursor = 0
		for i, item := range s.items() {
			if item.Checked {
				m.rows.Cursor = i
				break
			}
		}
		m.rows.Reveal(m.rows.Cursor)
		gtx.Execute(key.FocusCmd{Tag: &m.rows})
	}
	if th.openMenu == m {
		s.update(gtx)
	}
	dims := s.button.Layout(gtx)
	if th.openMenu == m {
		macro := op.Record(gtx.Ops)
		s.layoutList(gtx, dims.Size)
		op.Defer(gtx.Ops, macro.Stop())
	}
	return dims
}

func (s MenuStyle) update(gtx C) {
	m := s.state
	for e := range Events[event.Event](gtx,
		pointer.Filter{Target: m, Kinds: pointer.Press},
		key.Filter{Name: key.NameEscape}, key.Filter{Name: key.NameTab, Optional: key.ModShift}) {
		if p, ok := e.(pointer.Event); ok && p.Kind != pointer.Press {
			continue
		}
		if k, ok := e.(key.Event); !ok || k.State == key.Press {
			s.close(gtx)
		}
	}
	items := s.items()
	if i, ok := m.rows.Update(gtx, len(items)); ok && items[i].Do != nil {
		s.close(gtx)
		s.button.th.Later(items[i].Do)
	}
}

func (s MenuStyle) close(gtx C) {
	s.button.th.openMenu = nil
	var focus key.FocusCmd
	if s.state.byKeys {
		focus.Tag = &s.state.button.click
	}
	gtx.Execute(focus)
	Redraw(gtx)
}

func (s MenuStyle) layoutList(gtx C, button image.Point) {
	th, m, items := s.button.th, s.state, s.items()
	outside := clip.Rect{Min: th.window.Mul(-1), Max: th.window}.Push(gtx.Ops)
	event.Op(gtx.Ops, m)
	outside.Pop()

	gtx.Constraints = layout.Constraints{Max: image.Pt(gtx.Dp(460), th.window.Y*2/3)}
	if s.short {
		gtx.Constraints.Max.Y /= 2
	}
	width, ticks := button.X, false
	for _, item := range items {
		ticks = ticks || item.Checked
	}
	for _, item := range items[:min(len(items), 200)] {
		line := Measure(gtx, Row(32, th.Text(item.Label).Layout, th.Text(item.Hint).Layout))
		width = max(width, line.Size.X+gtx.Dp(60))
	}
	gtx.Constraints.Max.X = min(width, gtx.Constraints.Max.X)
	list := Measure(gtx, th.Card(Pad(4, 4, th.Rows(&m.rows, len(items), 30, func(gtx C, i int) D {
		return th.menuLine(gtx, items[i], ticks)
	}).asMenu().Layout)))

	at := image.Pt(0, button.Y+gtx.Dp(4))
	if s.up {
		at.Y = -list.Size.Y - gtx.Dp(4)
	}
	if s.end {
		at.X = button.X - list.Size.X
	}
	list.At(gtx, at)
}

func (th *Theme) menuLine(gtx C, item MenuItem, ticks bool) D {
	if item.Ruled {
		th.Rule(gtx)
	}
	label, tick := th.Text(item.Label), Space(16)
	if item.Do == nil {
		label = label.Color(Mix(th.Muted, th.Raised, 0.3))
	}
	if item.Checked {
		tick = th.Icon(IconCheck, 16, th.Accent)
	}
	return Height(30, Pad(8, 0, Ends(Row(6, If(ticks, tick), label.Layout), th.Text(item.Hint).Size(12).Muted().Layout)))(gtx)
}
