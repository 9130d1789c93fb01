package kit

import (
	"image"

	"gioui.org/gesture"
	"gioui.org/io/event"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/layout"
	"gioui.org/op/clip"
	"gioui.org/unit"
	"gioui.org/widget"
)

// Rows is the state of a scrolling list of rows of one height, of which only
// those in sight are laid out. It is one stop for Tab; the arrow keys move a
// cursor, and Enter presses the row under it.
type Rows struct {
	// Cursor is the row that the keys are on.
	Cursor int

	list    widget.List
	click   gesture.Click
	height  int // of a row, in pixels
	pointer image.Point
	inside  bool
	focused bool
	count   int
	reveal  int // 1 + the row to bring into sight
}

// Update handles the events of a list of count rows, and returns the row that
// was pressed, if any. Call it before the list is laid out.
func (r *Rows) Update(gtx C, count int) (row int, pressed bool) {
	r.count = count
	for e := range Events[pointer.Event](gtx, pointer.Filter{Target: r, Kinds: pointer.Enter | pointer.Move | pointer.Leave | pointer.Cancel}) {
		before, _ := r.Pointed()
		r.pointer, r.inside = e.Position.Round(), e.Kind == pointer.Enter || e.Kind == pointer.Move
		if now, _ := r.Pointed(); now != before {
			Redraw(gtx)
		}
	}
	for {
		e, ok := r.click.Update(gtx.Source)
		if !ok {
			break
		}
		if i := r.rowAt(e.Position.Y); e.Kind == gesture.KindClick && i < count {
			r.Cursor, row, pressed = i, i, true
		}
	}
	for name := range Presses(gtx, r, key.NameUpArrow, key.NameDownArrow, key.NamePageUp, key.NamePageDown,
		key.NameHome, key.NameEnd, key.NameReturn, key.NameEnter, key.NameSpace) {
		if r.moveCursor(name) {
			Redraw(gtx)
		} else if r.Cursor < count {
			row, pressed = r.Cursor, true
		}
	}
	r.Cursor, r.focused = max(min(r.Cursor, count-1), 0), gtx.Focused(r)
	if pressed {
		Redraw(gtx)
	}
	return row, pressed
}

func (r *Rows) moveCursor(name key.Name) bool {
	page := max(r.list.Position.Count-2, 1)
	by, moves := map[key.Name]int{
		key.NameUpArrow: -1, key.NameDownArrow: 1, key.NamePageUp: -page, key.NamePageDown: page,
		key.NameHome: -r.count, key.NameEnd: r.count,
	}[name]
	if moves {
		r.Cursor, r.inside = max(min(r.Cursor+by, r.count-1), 0), false
		r.Reveal(r.Cursor)
	}
	return moves
}

func (r *Rows) rowAt(y int) int {
	return r.list.Position.First + max(y+r.list.Position.Offset, 0)/max(r.height, 1)
}

// Pointed returns the row under the pointer or else, while the list has the
// focus, that of the cursor. It is -1 if there is none.
func (r *Rows) Pointed() (row int, ok bool) {
	switch i := r.rowAt(r.pointer.Y); {
	case r.inside && i < r.count:
		return i, true
	case r.focused && r.Cursor < r.count:
		return r.Cursor, true
	}
	return -1, false
}

// Hovered reports whether the pointer is over the list.
func (r *Rows) Hovered() bool { return r.inside }

// Reveal scrolls a row to the middle at the next layout, unless it is well in sight.
func (r *Rows) Reveal(row int) { r.reveal = row + 1 }

// RowsStyle is the look of a list of rows.
type RowsStyle struct {
	th     *Theme
	state  *Rows
	count  int
	height unit.Dp
	row    layout.ListElement
	ring   bool
}

// Rows shows count rows of a height, lighting the one pointed at. The list is
// as tall as its rows, or as those that there is room for.
func (th *Theme) Rows(state *Rows, count int, height unit.Dp, row layout.ListElement) RowsStyle {
	return RowsStyle{th, state, count, height, row, true}
}

func (s RowsStyle) asMenu() RowsStyle { s.ring = false; return s }

// Layout draws the rows that are in sight.
func (s RowsStyle) Layout(gtx C) D {
	r := s.state
	r.Update(gtx, s.count)
	r.height = gtx.Dp(s.height)
	size := image.Pt(gtx.Constraints.Max.X, min(gtx.Constraints.Max.Y/r.height, s.count)*r.height)
	if size.Y == 0 {
		return D{Size: size}
	}
	if r.reveal > 0 {
		row, rows, first := r.reveal-1, size.Y/r.height, r.list.Position.First
		if margin := min(rows/4, 2); row < first+margin || row >= first+rows-margin {
			r.list.ScrollTo(max(min(row-rows/2, s.count-rows), 0))
		}
		r.reveal = 0
	}
	defer clip.Rect{Max: size}.Push(gtx.Ops).Pop()
	event.Op(gtx.Ops, r)
	gtx.Constraints = layout.Exact(size)
	rows := func(gtx C, i int) D {
		box := image.Rect(0, 0, size.X, r.height)
		if pointed, _ := r.Pointed(); pointed == i {
			Fill(gtx, box, Radius, s.th.Well)
		}
		gtx.Constraints = layout.Exact(box.Max)
		s.row(gtx, i)
		if s.ring && r.focused && r.Cursor == i {
			s.th.FocusRing(gtx, box, Radius)
		}
		return D{Size: box.Max}
	}
	s.th.layoutList(gtx, &r.list, s.count, rows)
	// Clicks stop short of the scroll bar.
	defer pointer.PassOp{}.Push(gtx.Ops).Pop()
	defer clip.Rect{Max: size.Sub(image.Pt(gtx.Dp(10), 0))}.Push(gtx.Ops).Pop()
	r.click.Add(gtx.Ops)
	return D{Size: size}
}
