package stage

import (
	"strconv"

	"gioui.org/io/key"
	"gioui.org/layout"
	"gioui.org/op"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"orthopack/assets/text"
	"orthopack/ui/internal/kit"
	"orthopack/ui/internal/player"
)

var (
	iconBack    = kit.Icon(icons.AVSkipPrevious)
	iconForward = kit.Icon(icons.AVSkipNext)
)

// Transport is the state of the bar that moves a player through time.
type Transport struct {
	// ItemsOnly leaves out the choice of stepping by check.
	ItemsOnly bool

	back, play, forward kit.Button
	timeline            kit.Slider
	grain               kit.Segments
	speed               kit.Menu
}

// Tick plays on to the time of the frame, asks for the next frame if one is
// due, and returns the Rewind of the view.
func Tick(gtx kit.C, p *player.Player) float64 {
	rewind, due := p.Tick(gtx.Now)
	if !due.IsZero() {
		gtx.Execute(op.InvalidateCmd{At: due})
	}
	return rewind
}

// Layout is the bar, 40 dp high and of all the width there is.
func (t *Transport) Layout(th *kit.Theme, p *player.Player) layout.Widget {
	ready := p.Step() != nil && p.Run().Len() > 0
	icon, tip := kit.IconPlay, th.T("stage.play")
	if p.Playing() {
		icon, tip = kit.IconPause, th.T("stage.pause")
	}
	buttons := kit.Row(6,
		th.IconButton(&t.back, iconBack, th.T("stage.back")).Height(36).Enabled(ready).Do(p.Back).Layout,
		th.IconButton(&t.play, icon, tip).Primary().Round().Height(40).Enabled(ready).Do(p.Toggle).Layout,
		th.IconButton(&t.forward, iconForward, th.T("stage.forward")).Height(36).Enabled(ready).Do(p.Forward).Layout,
	)
	step := 1.0
	if ready {
		step = 1 / float64(p.Run().Len())
	}
	timeline := th.Slider(&t.timeline, th.T("stage.timeline"), p.Share(), step, p.Scrub)
	return kit.Height(40, kit.Row(16, buttons, kit.Ends(timeline, kit.Row(8, kit.Space(8), t.stepBy(th, p), t.speedMenu(th, p)))))
}

func (t *Transport) stepBy(th *kit.Theme, p *player.Player) layout.Widget {
	if t.ItemsOnly {
		return nil
	}
	chosen := 0
	if p.ByCheck {
		chosen = 1
	}
	labels := []string{th.T("stage.by-item"), th.T("stage.by-check")}
	return kit.Row(8, th.Text(th.T("stage.step-by")).Muted().Layout, th.Segments(&t.grain, labels, chosen, func(i int) { p.ByCheck = i == 1 }))
}

func (t *Transport) speedMenu(th *kit.Theme, p *player.Player) layout.Widget {
	times := func(speed float64) string { return strconv.FormatFloat(speed, 'g', -1, 64) + "×" }
	return th.Menu(&t.speed, th.T("stage.speed", text.Str(times(p.Speed))), func() []kit.MenuItem {
		var items []kit.MenuItem
		for _, speed := range player.Speeds() {
			items = append(items, kit.MenuItem{Label: times(speed), Checked: speed == p.Speed, Do: func() { p.Speed = speed }})
		}
		return items
	}).Up().End().Layout
}

// Shortcuts are the keys of the timeline.
func (t *Transport) Shortcuts(th *kit.Theme, p *player.Player) []kit.Shortcut {
	pair := func(about string, first, second key.Name, do ...func()) kit.Shortcut {
		return kit.Shortcut{About: about, Keys: []kit.Key{kit.Plain(first), kit.Plain(second)}, Do: func(i int) { do[i]() }}
	}
	shortcuts := []kit.Shortcut{
		kit.On(th.T("stage.key-play"), p.Toggle, kit.Plain(key.NameSpace)),
		pair(th.T("stage.key-step"), key.NameLeftArrow, key.NameRightArrow, p.Back, p.Forward),
		pair(th.T("stage.key-item"), key.NamePageUp, key.NamePageDown, p.PreviousItem, p.NextItem),
		pair(th.T("stage.key-ends"), key.NameHome, key.NameEnd, p.Start, p.End),
		pair(th.T("stage.key-speed"), "[", "]", func() { p.ChangeSpeed(-1) }, func() { p.ChangeSpeed(1) }),
	}
	if !t.ItemsOnly {
		shortcuts = append(shortcuts, kit.On(th.T("stage.key-grain"), func() { p.ByCheck = !p.ByCheck }, kit.Plain("C")))
	}
	return shortcuts
}
