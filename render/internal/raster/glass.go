package raster

import (
	"image/color"

	"orthopack/render/internal/scene"
)

// A wash is a colour that lets through some of what is under it.
type wash struct {
	colour  ink
	opacity uint32
}

func washOf(c color.NRGBA) wash { return wash{inkOf(c), uint32(opacityOf(c))} }

func (w wash) tint(pixels []ink) {
	switch w.opacity {
	case 0:
	case 256:
		fill(pixels, w.colour)
	default:
		// This is ink.over with the wash's half of the sums done once.
		rest := 256 - w.opacity
		low, high := uint32(w.colour)&even*w.opacity+halves, uint32(w.colour)>>8&even*w.opacity+halves
		for x, under := range pixels {
			pixels[x] = ink((low+uint32(under)&even*rest)>>8&even | (high+uint32(under)>>8&even*rest)&^even)
		}
	}
}

// A pane is a face of glass, as it looks before and behind solids.
type pane struct {
	plane        slope
	seen, hidden wash
}

func (c *canvas) glass(g *scene.Glass) {
	view := &c.scene.Projection
	for axis := range 3 {
		if !view.Sees(axis) {
			continue
		}
		rows := newScan(view.Face(&g.Box, axis), c.top, c.bottom)
		if rows.top == rows.bottom {
			continue
		}
		pane := pane{newSlope(view, axis, view.Front(&g.Box, axis)), washOf(view.Shade(g.Fill, axis)), washOf(view.Shade(g.Hidden, axis))}
		for y := rows.top; y < rows.bottom; y++ {
			left, right := rows.row(y, c.width)
			switch {
			case left >= right:
			case c.scene.Unpainted || pane.seen == pane.hidden:
				pane.seen.tint(c.row(y)[left:right])
			default:
				c.paneRow(&pane, y, left, right)
			}
		}
	}
}

// paneRow tints a row run by run. Within a run the pane crosses the solid's
// face at most once.
func (c *canvas) paneRow(p *pane, y, left, right int) {
	view, pixels := &c.scene.Projection, c.row(y)
	for _, r := range c.sight.from(left, y) {
		end := min(int(r.end), right)
		cross, before, after := end, p.seen, p.hidden
		if r.face != 0 {
			axis := r.face.Axis()
			solid := newSlope(view, axis, view.Front(&c.scene.Solids[r.face.Solid()].Box, axis))
			lead, gain := p.plane.at(left, y)-solid.at(left, y)+scene.Touch, p.plane.perX-solid.perX
			if lead < 0 {
				before, after = after, before
			}
			if lead*gain < 0 {
				cross = pixel(float64(left)+0.5-lead/gain, left, end)
			}
		}
		before.tint(pixels[left:cross])
		after.tint(pixels[cross:end])
		if left = end; left == right {
			return
		}
	}
}
