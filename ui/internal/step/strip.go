package step

import (
	"image"
	"math"
	"time"

	"gioui.org/io/event"
	"gioui.org/io/pointer"
	"gioui.org/op"
	"gioui.org/op/clip"
	"gioui.org/unit"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/narrate"
	"orthopack/ui/internal/stage"
)

const (
	tileSide  unit.Dp = 32
	tilePitch unit.Dp = 37
	tileRing  unit.Dp = 3 // the room around the tiles for their marks
)

// strip is the state of the placement string: a row of tiles that scrolls.
type strip struct {
	turn, shuffle kit.Button
	sort          kit.Menu

	offset   int // of the row, in pixels
	width    int
	revealed int // 1 + the entry that the row was last scrolled to

	x      int // of the pointer
	inside bool
	held   int // 1 + the entry under the pressed button
	heldAt int
	moving bool // the held tile is being dragged
}

// entryAt is the entry whose tile is at x, which may lie beyond either end.
func (s *strip) entryAt(gtx kit.C, x int) int {
	return int(math.Floor(float64(x+s.offset) / float64(gtx.Dp(tilePitch))))
}

func (v *View) updateStrip(gtx kit.C) {
	s, count := &v.strip, len(v.entries())
	everywhere := pointer.ScrollRange{Min: math.MinInt32, Max: math.MaxInt32}
	for e := range kit.Events[pointer.Event](gtx, pointer.Filter{
		Target: s, ScrollX: everywhere, ScrollY: everywhere,
		Kinds: pointer.Enter | pointer.Leave | pointer.Move | pointer.Press | pointer.Drag | pointer.Release | pointer.Scroll | pointer.Cancel,
	}) {
		s.x = int(e.Position.X)
		entry := s.entryAt(gtx, s.x)
		switch e.Kind {
		case pointer.Enter, pointer.Move, pointer.Leave:
			s.inside = e.Kind != pointer.Leave
		case pointer.Scroll:
			s.offset += kit.Wheel(gtx, e.Scroll.X) + kit.Wheel(gtx, e.Scroll.Y)
		case pointer.Press:
			if e.Buttons == pointer.ButtonSecondary {
				v.turn(entry)
			} else if entry < count {
				s.held, s.heldAt = entry+1, s.x
			}
		case pointer.Drag:
			s.moving = s.held > 0 && (s.moving || max(s.x-s.heldAt, s.heldAt-s.x) > gtx.Dp(6))
		case pointer.Release:
			if s.moving {
				v.move(s.held-1, min(max(entry, 0), count-1))
			} else if s.held > 0 {
				v.desk.Player.SeekItem(s.held - 1)
				s.revealed = s.held // the row stays under the pointer
			}
			fallthrough
		case pointer.Cancel:
			s.held, s.moving = 0, false
			kit.Redraw(gtx)
		}
	}
	if entry := s.entryAt(gtx, s.x); s.inside && !s.moving && entry >= 0 && entry < count && v.focus.run == v.desk.Player.Run() {
		v.focus.hover = v.focus.ofEntry(entry)
		v.th.Tip(v.entryTip(entry))
	}
}

func (v *View) entryTip(entry int) string {
	run := v.desk.Player.Run()
	e := run.Entries()[entry]
	size := e.Axes.Turn(run.Result().Problem.Items[e.Item].Size)
	return v.th.T("step.entry-tip", text.Int(entry+1), text.Str(solver.ItemLetter(e.Item)), narrate.Size(size))
}

func (v *View) layoutStrip(gtx kit.C) kit.D {
	th, s, some := v.th, &v.strip, len(v.desk.Problem().Items) > 0
	sort := th.Menu(&s.sort, th.T("step.sort"), func() []kit.MenuItem {
		items := make([]kit.MenuItem, len(orderings))
		for i, o := range orderings {
			items[i] = kit.MenuItem{Label: th.T(o.key), Do: func() { v.sort(o) }}
		}
		return items
	}).Look(func(b kit.ButtonStyle) kit.ButtonStyle { return b.Link().Enabled(some) }).Up().End()
	inHand := v.entryInHand()
	actions := kit.Row(4,
		th.Button(&s.turn, th.T("step.turn")).Link().Tip(th.T("step.turn-tip")).Enabled(inHand >= 0 && inHand < len(v.entries())).Do(func() { v.turn(inHand) }).Layout,
		th.Button(&s.shuffle, th.T("step.shuffle")).Link().Tip(th.T("step.shuffle-tip")).Enabled(some).Do(v.shuffle).Layout,
		sort.Layout,
	)
	return th.Section(th.T("step.string"), actions, v.layoutTiles)(gtx)
}

func (v *View) layoutTiles(gtx kit.C) kit.D {
	s, pitch, ring := &v.strip, gtx.Dp(tilePitch), gtx.Dp(tileRing)
	size := image.Pt(gtx.Constraints.Max.X, gtx.Dp(tileSide)+2*ring)
	if v.step == nil || v.focus.run == nil {
		return kit.D{Size: size}
	}
	defer op.Offset(image.Pt(-ring, 0)).Push(gtx.Ops).Pop()
	defer clip.Rect{Max: size.Add(image.Pt(2*ring, 0))}.Push(gtx.Ops).Pop()
	event.Op(gtx.Ops, s)
	kit.Name(gtx, size, v.th.T("step.string"))
	count := v.focus.run.Len()
	v.scrollStrip(gtx, size.X, count)

	from, to := s.held-1, min(max(s.entryAt(gtx, s.x), 0), count-1)
	for place := s.entryAt(gtx, 0); place < count && place <= s.entryAt(gtx, size.X); place++ {
		entry := place
		// The other tiles make room for the one that is dragged.
		switch {
		case !s.moving:
		case place == to:
			continue
		case from <= place && place < to:
			entry++
		case to < place && place <= from:
			entry--
		}
		v.layoutTile(gtx, entry, image.Pt(place*pitch-s.offset+ring, ring))
	}
	if s.moving && from < count {
		v.layoutTile(gtx, from, image.Pt(s.x-gtx.Dp(tileSide)/2, ring))
		pointer.CursorGrabbing.Add(gtx.Ops)
	} else if s.entryAt(gtx, s.x) < count {
		pointer.CursorGrab.Add(gtx.Ops)
	}
	return kit.D{Size: size}
}

// scrollStrip keeps in sight the entry that matters, and scrolls while a tile
// is held at either end.
func (v *View) scrollStrip(gtx kit.C, width, count int) {
	s, pitch := &v.strip, gtx.Dp(tilePitch)
	wanted := v.step.Index
	if entry := v.focus.entryOf(v.focus.subject()); entry >= 0 && !s.inside {
		wanted = entry
	}
	if s.revealed != wanted+1 || s.width != width {
		if x := wanted*pitch - s.offset; x < 2*pitch || x > width-4*pitch {
			s.offset = (wanted - width/pitch/2) * pitch
		}
		s.revealed, s.width = wanted+1, width
	}
	if beyond := max(s.x-width+pitch, 0) + min(s.x-pitch, 0); s.moving && beyond != 0 {
		s.offset += beyond / 2
		gtx.Execute(op.InvalidateCmd{At: gtx.Now.Add(30 * time.Millisecond)})
	}
	s.offset = max(min(s.offset, count*pitch-width), 0)
}

func (v *View) layoutTile(gtx kit.C, entry int, at image.Point) {
	item, look := v.focus.run.Entries()[entry].Item, stage.LookOf(v.focus.run, v.step, entry)
	look.Marked = v.focus.marksEntry(entry, item)
	kit.At(gtx, at, stage.Tile(v.th, item, tileSide, look))
}
