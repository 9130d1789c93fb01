// Package vector turns a scene into flat polygons, lines and text, with
// everything hidden cut away exactly, and writes those as SVG.
package vector

import (
	"image/color"

	"orthopack/render/internal/raster"
	"orthopack/render/internal/scene"
)

// A Segment is a straight line between two points.
type Segment [2]scene.Point

// A Canvas takes the parts of a picture, each over those before it. No list
// that it is given is empty.
type Canvas interface {
	// Fill fills polygons that do not overlap, as one shape without seams.
	Fill(pieces []Polygon, colour color.NRGBA)
	// Stroke draws segments, with round ends unless they are dashed.
	Stroke(segments []Segment, pen scene.Pen)
	Plate(s *scene.Shape)
	Text(s *scene.Shape)
}

const (
	// Of more solids than this, those that the sight does not show, as they
	// have no whole pixel, are left out.
	mostExact = 1500
	// More solids in sight than this are too small for edges.
	mostEdged = 20_000
)

type drawing struct {
	*scene.Scene
	*occluders
	canvas Canvas
}

// Draw draws a surveyed scene, but for its background.
func Draw(sc *scene.Scene, sight *raster.Sight, canvas Canvas) {
	var solids []int
	for i := range sc.Solids {
		if !sc.Unpainted && (len(sc.Solids) <= mostExact || sight.Shows(i)) {
			solids = append(solids, i)
		}
	}
	d := drawing{sc, newOccluders(sc, solids), canvas}
	d.shapes(sc.Back)
	seen := make([][3]bool, len(solids))
	for i, solid := range solids {
		seen[i] = d.faces(&sc.Solids[solid].Box, sc.Solids[solid].Fill, color.NRGBA{})
	}
	for i := 0; i < len(solids) && len(solids) <= mostEdged; i++ {
		d.edges(&sc.Solids[solids[i]], seen[i])
	}
	for i := range sc.Glass {
		d.faces(&sc.Glass[i].Box, sc.Glass[i].Fill, sc.Glass[i].Hidden)
	}
	for _, l := range sc.Lines {
		seen, hidden := d.line(l.From, l.To)
		d.stroke(seen, l.Pen)
		l.Color = scene.Fade(l.Color, l.Hidden)
		d.stroke(hidden, l.Pen)
	}
	d.shapes(sc.Front)
}

func (d drawing) fill(pieces []Polygon, colour color.NRGBA) {
	if len(pieces) > 0 && colour.A > 0 {
		d.canvas.Fill(pieces, colour)
	}
}

func (d drawing) stroke(segments []Segment, pen scene.Pen) {
	if len(segments) > 0 && pen.Color.A > 0 {
		d.canvas.Stroke(segments, pen)
	}
}

// faces fills the front faces of a box, and tells of which something is seen.
func (d drawing) faces(box *scene.Box, colour, hiddenColour color.NRGBA) (inSight [3]bool) {
	for axis := range inSight {
		if !d.view.Sees(axis) {
			continue
		}
		var seen, hidden []Polygon
		if colour != hiddenColour {
			seen, hidden = d.face(box, axis)
		} else if whole := clipped(d.view.Face(box, axis), d.picture); whole != nil {
			seen = []Polygon{whole}
		}
		d.fill(seen, d.view.Shade(colour, axis))
		d.fill(hidden, d.view.Shade(hiddenColour, axis))
		inSight[axis] = len(seen) > 0
	}
	return inSight
}

func (d drawing) edges(s *scene.Solid, faces [3]bool) {
	var segments []Segment
	for axis := range 3 {
		for which := range 4 {
			if d.view.Borders(axis, which, &faces) {
				seen, _ := d.line(s.Box.Edge(axis, which))
				segments = append(segments, seen...)
			}
		}
	}
	d.stroke(segments, scene.Pen{Color: s.Edge, Width: 0.85 * d.EdgeWidth})
}

func (d drawing) shapes(shapes []scene.Shape) {
	for i := range shapes {
		switch s := &shapes[i]; s.Kind {
		case scene.Patch:
			if whole := clipped(s.Quad, d.picture); whole != nil {
				d.fill([]Polygon{whole}, s.Fill)
			}
		case scene.Rule, scene.Stroke:
			if part := d.picture.Clip(s.A, s.B); !part.Empty() {
				d.stroke([]Segment{{s.A.Towards(s.B, part.From), s.A.Towards(s.B, part.To)}}, s.Pen)
			}
		case scene.Plate:
			d.canvas.Plate(s)
		case scene.Text:
			d.canvas.Text(s)
		}
	}
}
