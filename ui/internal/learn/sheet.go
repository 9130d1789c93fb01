package learn

import (
	"image"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/ui/internal/kit"
)

// A sheet is what a screen shows. Any of its widgets may be nil.
type sheet struct {
	// place says where the user is, and progress how far.
	place    string
	progress layout.Widget
	// Story has paragraphs, one to a line, and terms between asterisks.
	title, story string
	// note is small print under the story, which presenter mode leaves out.
	note string
	// controls stand under the story, and work gets the height that is left.
	// Presenter mode has no room for work, and shows compact in its stead.
	controls, work, compact layout.Widget
	// aside is for presenter mode: beside the story, or under it if the band is there.
	aside, foot layout.Widget

	// toolbar lies above the scene, and band below it.
	toolbar, scene, band layout.Widget
}

// frame is the state of what all sheets have.
type frame struct {
	back         kit.Button
	scroll, band kit.Scroll
}

const (
	footHeight    unit.Dp = 60
	toolbarHeight unit.Dp = 48
	bandHeight    unit.Dp = 132
	leastWork     unit.Dp = 150
)

func (v *View) layoutSheet(gtx kit.C, s sheet) {
	if v.desk.Presenting {
		v.layoutSlide(gtx, s)
		return
	}
	th, width := v.th, unit.Dp(416)
	if th.Narrow(gtx) {
		width = 360
	}
	panes := th.Panes(gtx, width, 0, 0)
	// The order of these calls is that of the Tab key.
	kit.In(gtx, panes.Left, func(gtx kit.C) kit.D { return v.layoutPanel(gtx, s) })
	scene := panes.Centre
	if s.toolbar != nil {
		scene.Min.Y += gtx.Dp(toolbarHeight)
	}
	if s.band != nil {
		scene.Max.Y -= gtx.Dp(bandHeight)
	}
	kit.In(gtx, scene, s.scene)
	if s.band != nil {
		band := image.Rect(scene.Min.X, scene.Max.Y, scene.Max.X, panes.Centre.Max.Y)
		kit.In(gtx, band, kit.Column(0, th.Rule, th.Scroll(&v.frame.band, kit.Pad(20, 12, s.band))))
	}
	if s.toolbar != nil {
		toolbar := image.Rect(scene.Min.X, 0, scene.Max.X, scene.Min.Y)
		kit.In(gtx, toolbar, kit.Column(0, kit.Height(toolbarHeight-1, kit.Pad(8, 0, s.toolbar)), th.Rule))
	}
}

func (v *View) layoutPanel(gtx kit.C, s sheet) kit.D {
	th, size, typeSize := v.th, gtx.Constraints.Max, unit.Sp(16)
	if size.Y < gtx.Dp(700) {
		typeSize = 14.5
	}
	back := th.Button(&v.frame.back, th.T("learn.back")).Link().Icon(kit.IconLeft).Do(v.goHome)
	head := kit.Column(6, kit.Ends(kit.Bleed(back.Layout), th.Heading(s.place).Layout), s.progress)
	text := kit.Column(12, kit.If(s.title != "", th.Title(s.title).Size(typeSize+6).Lines(3).Layout),
		v.prose(s.story, typeSize), kit.If(s.note != "", v.smallPrint(s.note, typeSize-2.5)), s.controls)

	foot := size.Y - gtx.Dp(footHeight)
	gtx.Constraints = layout.Exact(image.Pt(size.X, foot))
	kit.Column(4, kit.Pad(24, 10, head), func(gtx kit.C) kit.D {
		if s.work != nil {
			gtx.Constraints.Max.Y -= gtx.Dp(leastWork)
		}
		return th.Scroll(&v.frame.scroll, kit.Pad(24, 4, text))(gtx)
	}, kit.If(s.work != nil, kit.Pad(24, 4, s.work)))(gtx)
	kit.In(gtx, image.Rect(0, foot, size.X, size.Y), kit.Column(0, th.Rule, kit.Height(footHeight-1, kit.Pad(24, 0, s.foot))))
	return kit.D{Size: size}
}

// layoutSlide is presenter mode: the scene above the words and the buttons.
func (v *View) layoutSlide(gtx kit.C, s sheet) {
	th, size, typeSize := v.th, gtx.Constraints.Max, unit.Sp(16)
	if size.Y < gtx.Dp(560) {
		typeSize = 13.5
	}
	words := kit.Column(4, th.Title(s.title).Size(typeSize+4).Layout, v.prose(s.story, typeSize), kit.If(s.band != nil, s.aside))
	words = kit.Split(24, words, s.band, kit.If(s.band == nil, s.aside))
	buttons := kit.Height(48, kit.Pad(24, 0, kit.Ends(
		kit.Row(12, th.Heading(s.place).Layout, s.compact), kit.Row(0, kit.Width(300, s.foot), kit.Space(12)))))
	room := gtx
	room.Constraints.Max.Y = size.Y * 2 / 5
	caption := kit.Measure(room, th.Scroll(&v.frame.scroll, layout.Widget(func(gtx kit.C) kit.D {
		return layout.Inset{Left: 24, Right: 24, Top: 12}.Layout(gtx, words)
	})))
	// The caption's height goes in steps, so that the scene seldom moves.
	step := gtx.Dp(24)
	height := max((caption.Size.Y+step-1)/step*step, min(gtx.Dp(144), size.Y/4))
	top := size.Y - gtx.Dp(48) - height
	kit.In(gtx, image.Rect(0, 0, size.X, top), s.scene)
	kit.At(gtx, image.Pt(0, top), th.Rule)
	caption.At(gtx, image.Pt(0, top))
	kit.In(gtx, image.Rect(0, top+height, size.X, size.Y), buttons)
}
