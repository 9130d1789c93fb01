package render

import (
	"image"
	"image/color"

	"orthopack/render/internal/raster"
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// A composer turns a step and a view into a scene. It keeps its memory from one
// picture to the next.
type composer struct {
	scene      scene.Scene
	surveyor   raster.Surveyor
	measured   *solver.Result  // the result that sizes belongs to
	sizes      []solver.Vector // of the container types, as drawn
	pills      []pill
	taken      []scene.Rect // by labels, which others must keep clear of
	sheltered  []scene.Rect // by letters, which only pills keep clear of
	crowd      crowd
	nodeRadius float64 // in dp

	// The rest is of the picture in hand.
	step    *solver.Step
	view    View
	frame   *Frame
	theme   *theme
	section section
	lens    lens
	dp      float64       // in pixels
	area    scene.Rect    // the picture without the inset
	rewind  float64       // the view's, eased
	play    space         // of the container in play
	tray    scene.Rect    // where the current item waits; empty if there is no such place
	focus   scene.Outline // of the current item, tried or placed; empty if it is neither
	figure  figure
}

// figure is what sets a picture in a file apart from one in the window.
type figure struct {
	still    bool // no other picture follows, so no room is kept for what may come
	loose    bool // the viewer may set the text in a wider font
	trayless bool // the current item is not shown beside the container
	brisk    bool // it is shown too briefly for pills to be read, or what is faint to be seen
	print    bool // on white
	// loading is a step of a loading plan: the placements from fresh on stand out,
	// and carry their numbers in place of letters.
	loading bool
	fresh   int
}

// compose fills the scene, and all of the frame but its image.
func (c *composer) compose(step *solver.Step, view View, size image.Point, frame *Frame) {
	c.start(view, size, frame)
	if step == nil || step.Result == nil || len(step.Result.Problem.Containers) == 0 {
		c.surveyor.Survey(&c.scene, &frame.sight)
		return
	}
	c.take(step)
	switch {
	case view.Overview:
		c.addOverview()
	case c.section.axes[1] < 0:
		c.addBars()
		c.addDecoder()
	default:
		c.addContainer()
		c.addDecoder()
	}
	c.addHighlights()
	c.surveyor.Survey(&c.scene, &frame.sight)
	c.placePills()
	c.findNodes()
	if !c.figure.brisk {
		c.addMarkers(true) // those that are hidden lie under the letters
	}
	c.addLetters()
	c.placePills() // those that stand in for letters
	if !view.Overview {
		c.addMarkers(false)
		c.addChangedNodes()
		c.addChiefNodes()
		c.addPointMarks()
		c.addTray()
	}
	c.addPills()
}

func (c *composer) start(view View, size image.Point, frame *Frame) {
	c.view, c.frame, c.theme, c.dp = view, frame, &lightTheme, 1
	if view.Dark {
		c.theme = &darkTheme
	}
	if view.Scale > 0 {
		c.dp = min(max(view.Scale, 0.25), 16)
	}
	c.rewind = 0
	if r := min(view.Rewind, 1); r > 0 {
		c.rewind = r * r * (3 - 2*r)
	}
	frame.reset(c.dp)
	c.sheltered, c.focus = c.sheltered[:0], scene.Outline{}
	c.pills, c.taken, c.tray = c.pills[:0], c.taken[:0], scene.Rect{}
	c.scene.Clear()
	c.scene.Size, c.scene.Projection = size, scene.Flat
	c.scene.Background, c.scene.EdgeWidth = c.theme.background, max(1, 0.8*c.dp)
	if c.figure.print {
		c.scene.Background = c.theme.paper
	}
	c.scene.Unpainted = c.shows(LayerSeeThrough)
	c.lens = view.Camera.lens(size)
	in := view.Inset
	c.area = shrunk(c.scene.Bounds(), float64(in.Left), float64(in.Top), float64(in.Right), float64(in.Bottom))
}

func (c *composer) take(step *solver.Step) {
	c.step, c.section = step, newSection(step, &c.view)
	if c.measured != step.Result {
		c.measured, c.sizes = step.Result, drawnSizes(step.Result)
	}
	if !c.flat() {
		c.scene.Projection = c.view.Camera.facing.projection()
	}
	c.frame.isGrid = c.view.Overview
}

// addDecoder adds what the decoder knows of the container in play, and does in it.
func (c *composer) addDecoder() {
	c.addBounds()
	c.addBlocks()
	c.addAllRegions()
	c.addRegions()
	c.addTry()
	c.addMissed()
	c.addBoxMarks()
	c.shelterNewNodes()
}

func (c *composer) shows(l Layer) bool { return c.view.Layers.Shows(l) }

// flat reports whether the problem has under three dimensions.
func (c *composer) flat() bool { return c.section.axes[2] < 0 }

func (c *composer) problem() *solver.Problem { return c.step.Result.Problem }

func (c *composer) itemColor(item int) color.NRGBA { return ItemColor(item, c.view.Dark) }

// pointed gives the index of the hovered target, or else of the selected one,
// if it is of the given kind and below count.
func (c *composer) pointed(kind TargetKind, count int) (int, bool) {
	for _, t := range [...]Target{c.view.Hover, c.view.Selected} {
		if t.Kind == kind && t.Index >= 0 && t.Index < count {
			return t.Index, true
		}
	}
	return 0, false
}

// isPointed reports whether a target is hovered or selected.
func (c *composer) isPointed(t Target) bool { return t == c.view.Hover || t == c.view.Selected }
