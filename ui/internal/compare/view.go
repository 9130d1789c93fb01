// Package compare is the Compare view: two models side by side on one string,
// and the paper's experiment on many.
package compare

import (
	"image"

	"gioui.org/layout"

	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/kit"
)

// A page is one of the two parts of the view.
type page interface {
	desk.View
	// toolbar stands in the view's own bar, right of the choice of page.
	toolbar() layout.Widget
}

// View is the state of the view.
type View struct {
	desk       *desk.Desk
	duel       *duelPage
	experiment *experimentPage
	shown      int // index into pages
	choice     kit.Segments
}

// New returns the view of a desk.
func New(d *desk.Desk) *View {
	return &View{desk: d, duel: newDuelPage(d), experiment: newExperimentPage(d)}
}

func (v *View) page() page { return []page{v.duel, v.experiment}[v.shown] }

// Picture is the left scene as it was last drawn, if it is in sight.
func (v *View) Picture() (*solver.Step, render.View, image.Point) {
	if v.page() != v.duel {
		return nil, render.View{}, image.Point{}
	}
	return v.duel.panels[0].stage.Picture()
}

// Layout draws the view.
func (v *View) Layout(gtx kit.C) kit.D {
	th, area := v.desk.Theme, image.Rectangle{Max: gtx.Constraints.Max}
	if !v.desk.Presenting {
		labels := []string{th.T("compare.side-by-side"), th.T("compare.experiment")}
		choice := th.Segments(&v.choice, labels, v.shown, func(i int) { v.shown = i })
		bar := kit.Column(0, kit.Height(48, kit.Pad(16, 0, kit.Row(16, choice, v.page().toolbar()))), th.Rule)
		area.Min.Y = kit.Loose(bar)(gtx).Size.Y
	}
	kit.In(gtx, area, v.page().Layout)
	return kit.D{Size: area.Max}
}

// Shortcuts are the keys of the page that is shown, and the one that turns it.
func (v *View) Shortcuts() []kit.Shortcut {
	return append(v.page().Shortcuts(),
		kit.On(v.desk.Theme.T("compare.key-page"), func() { v.shown = 1 - v.shown }, kit.Plain("E")))
}
