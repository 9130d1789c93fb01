package stage

import (
	"image"

	"gioui.org/layout"
	"gioui.org/unit"

	"orthopack/solver"
	"orthopack/ui/internal/kit"
)

// TileLook is what a tile tells of its entry of a placement string.
type TileLook struct {
	Current, Marked, Faded bool
	Out                    bool // the item has stayed out
}

// LookOf is the look of an entry at a step of its run.
func LookOf(run *solver.Run, step *solver.Step, entry int) TileLook {
	_, placed := run.Placement(entry)
	out := !placed && (entry < step.Index || entry == step.Index && step.Phase == solver.Skip)
	return TileLook{Current: entry == step.Index, Faded: entry > step.Index || out, Out: out}
}

// Tile is an entry of a placement string. Its ring reaches 3 dp beyond it.
func Tile(th *kit.Theme, item int, side unit.Dp, look TileLook) layout.Widget {
	return func(gtx kit.C) kit.D {
		tile, fade := image.Rect(0, 0, gtx.Dp(side), gtx.Dp(side)), float32(0)
		switch {
		case look.Current:
			kit.Fill(gtx, tile.Inset(-gtx.Dp(3)), kit.Radius+3, th.Accent)
		case look.Marked:
			kit.Fill(gtx, tile.Inset(-gtx.Dp(2)), kit.Radius+2, th.Ink)
		case look.Faded:
			fade = 0.66
		}
		dims := th.FadedBadge(item, side, fade)(gtx)
		if look.Out {
			cross := image.Rect(tile.Max.X-gtx.Dp(11), -gtx.Dp(2), tile.Max.X+gtx.Dp(2), gtx.Dp(11))
			kit.Fill(gtx, cross, 7, th.Bad)
			kit.Measure(gtx, th.Icon(kit.IconClose, 11, th.Panel)).Centre(gtx, cross)
		}
		return dims
	}
}
