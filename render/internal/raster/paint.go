package raster

import (
	"encoding/binary"
	"image"
	"image/color"
	"unsafe"

	"orthopack/render/internal/scene"
	"orthopack/render/internal/typeface"
)

// A Painter colours scenes. The zero value is ready for use, and keeps its
// memory from one scene to the next.
type Painter struct {
	glyphs   typeface.Glyphs
	inks     []ink // by Face, for those in sight
	back     flatLayer
	front    flatLayer
	solids   bins
	glass    bins
	lines    bins
	canvases []canvas
}

// An ink is an opaque colour as four bytes of an image.RGBA.
type ink uint32

func inkOf(c color.NRGBA) ink {
	return ink(binary.NativeEndian.Uint32([]byte{c.R, c.G, c.B, 0xFF}))
}

const (
	even   = 0x00FF00FF // every other channel of an ink
	halves = 0x00800080 // for rounding
)

// over lays the ink on another with an opacity from 0 to 256, two channels at a time.
func (i ink) over(under ink, opacity uint32) ink {
	a, b, rest := uint32(i), uint32(under), 256-opacity
	return ink((a&even*opacity+b&even*rest+halves)>>8&even | (a>>8&even*opacity+b>>8&even*rest+halves)&^even)
}

// opacityOf is from 0 to 256.
func opacityOf(c color.NRGBA) float64 { return float64(c.A) * (256.0 / 255) }

// A canvas is one band of the picture.
type canvas struct {
	scene              *scene.Scene
	sight              *Sight
	width, top, bottom int
	pixels             []ink
	faces              []Face // what is seen at each pixel
}

func (c *canvas) row(y int) []ink { return c.pixels[(y-c.top)*c.width:][:c.width] }

// Paint draws a surveyed scene into an image of its size, made by image.NewRGBA.
func (p *Painter) Paint(sc *scene.Scene, sight *Sight, into *image.RGBA) {
	p.prepare(sc, sight)
	// Whole pixels are written several times as fast as their bytes.
	pixels := unsafe.Slice((*ink)(unsafe.Pointer(unsafe.SliceData(into.Pix))), len(into.Pix)/4)
	eachBand(sc.Size.Y, &p.canvases, func(c *canvas, top, bottom int) {
		width, band := sc.Size.X, top/bandRows
		*c = canvas{sc, sight, width, top, bottom, pixels[top*width : bottom*width], resized(c.faces, width*bandRows)}
		fill(c.pixels, inkOf(sc.Background))
		clear(c.faces)
		p.back.paint(c, sc.Back)
		if !sc.Unpainted {
			c.fillFaces(p.inks)
		}
		for _, i := range p.solids[band] {
			c.edges(int(i))
		}
		for _, i := range p.glass[band] {
			c.glass(&sc.Glass[i])
		}
		for _, i := range p.lines[band] {
			c.line(&sc.Lines[i])
		}
		p.front.paint(c, sc.Front)
	})
}

// prepare does what the bands share, and files everything by band.
func (p *Painter) prepare(sc *scene.Scene, sight *Sight) {
	view := &sc.Projection
	p.back.prepare(sc.Back, sc.Size.Y, &p.glyphs)
	p.front.prepare(sc.Front, sc.Size.Y, &p.glyphs)
	p.inks = resized(p.inks, len(sight.areas))
	p.solids.reset(sc.Size.Y)
	for i := range sc.Solids {
		if sc.Unpainted || !sight.Shows(i) {
			continue
		}
		for axis := range 3 {
			if face := FaceOf(i, axis); sight.Pixels(face) > 0 {
				p.inks[face] = inkOf(view.Shade(sc.Solids[i].Fill, axis))
			}
		}
		top, bottom := scene.Reach(&sc.Solids[i].Box, &view.Down)
		p.solids.add(i, top, bottom, sc.EdgeWidth+1)
	}
	p.glass.reset(sc.Size.Y)
	for i := range sc.Glass {
		top, bottom := scene.Reach(&sc.Glass[i].Box, &view.Down)
		p.glass.add(i, top, bottom, 1)
	}
	p.lines.reset(sc.Size.Y)
	for i := range sc.Lines {
		l := &sc.Lines[i]
		p.lines.add(i, view.Point(l.From).Y, view.Point(l.To).Y, l.Width+1)
	}
}

func (c *canvas) fillFaces(inks []ink) {
	for y := c.top; y < c.bottom; y++ {
		pixels, faces, start := c.row(y), c.faces[(y-c.top)*c.width:], int32(0)
		for _, r := range c.sight.rows[y] {
			if r.face != 0 {
				colour, pixels, faces := inks[r.face], pixels[start:r.end], faces[start:r.end]
				for x := range pixels {
					pixels[x], faces[x] = colour, r.face
				}
			}
			start = r.end
		}
	}
}

// edges draws the edges of those faces of a solid that are in sight. An opaque
// smooth line of a pixel's width covers exactly the steps between two faces.
func (c *canvas) edges(solid int) {
	s, view := &c.scene.Solids[solid], &c.scene.Projection
	var (
		seen  [3]bool
		sides [3]scene.Point
		t     track
	)
	style := style{colour: inkOf(s.Edge), seen: 256}
	for axis := range seen {
		seen[axis] = c.sight.Pixels(FaceOf(solid, axis)) > 0
		sides[axis] = view.Along(axis).Mul(s.Max[axis] - s.Min[axis])
	}
	origin, towards := view.Point(s.Min), &c.sight.towards
	for axis, u, v := 0, 1, 2; axis < 3; axis, u, v = axis+1, v, axis {
		for which := range 4 {
			if !view.Borders(axis, which, &seen) {
				continue
			}
			from, atU, atV := origin, s.Min[u], s.Min[v]
			if which&1 != 0 {
				from, atU = from.Add(sides[u]), s.Max[u]
			}
			if which&2 != 0 {
				from, atV = from.Add(sides[v]), s.Max[v]
			}
			if c.newTrack(&t, from, from.Add(sides[axis]), c.scene.EdgeWidth) {
				t.start[u], t.start[v], t.start[axis] = atU*towards[u], atV*towards[v], s.Min[axis]*towards[axis]
				t.change[u], t.change[v], t.change[axis] = 0, 0, (s.Max[axis]-s.Min[axis])*towards[axis]
				c.walk(&t, &style)
			}
		}
	}
}
