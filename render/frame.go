package render

import (
	"image"
	"math"

	"orthopack/render/internal/raster"
	"orthopack/render/internal/scene"
)

// A Frame is a drawn step, which knows what is where in it.
type Frame struct {
	Image *image.RGBA

	dp      float64
	sight   raster.Sight
	owners  []owner       // by solid
	nodes   []scene.Point // by candidate
	markers []marker      // the nodes that are drawn
	bays    []zone
	isGrid  bool          // containers are picked, not what is in them
	tray    scene.Rect    // empty unless the current item is in it
	ghost   scene.Outline // of the current item where it is tried; else empty
}

// An owner is what a solid stands for.
type owner struct {
	target Target
	item   int
}

// A zone is the part of an overview that belongs to a container.
type zone struct {
	scene.Rect
	container int
}

func (f *Frame) reset(dp float64) {
	*f = Frame{
		Image: f.Image, dp: dp, sight: f.sight,
		owners: f.owners[:0], nodes: f.nodes[:0], markers: f.markers[:0], bays: f.bays[:0],
	}
}

func (f *Frame) addBay(r scene.Rect, container int) {
	if container >= 0 {
		f.bays = append(f.bays, zone{r, container})
	}
}

// Pick tells what is drawn at a pixel: a candidate near it, the current item, a
// placement or a container. In a grid of containers it is always a container.
func (f *Frame) Pick(at image.Point) Target {
	p := scene.Point{X: float64(at.X) + 0.5, Y: float64(at.Y) + 0.5}
	if f.tray.Holds(p) {
		return Target{Kind: CurrentTarget}
	}
	if k, ok := f.nodeNear(p); ok {
		return Target{CandidateTarget, k}
	}
	if f.ghost.Holds(p) {
		return Target{Kind: CurrentTarget}
	}
	if face := f.sight.At(at); face != 0 && !f.isGrid {
		return f.owners[face.Solid()].target
	}
	for _, z := range f.bays {
		if z.Holds(p) {
			return Target{ContainerTarget, z.container}
		}
	}
	return Target{}
}

// nodeNear finds the nearest marker within reach. A hidden one has a shorter
// reach, and of two at one point the one drawn later wins.
func (f *Frame) nodeNear(p scene.Point) (index int, found bool) {
	nearest := math.Inf(1)
	for _, m := range f.markers {
		distance, reach := m.at.Sub(p).Length(), 8*f.dp
		if m.hidden {
			reach = 5 * f.dp
		}
		if distance <= reach && distance <= nearest {
			nearest, index, found = distance, m.index, true
		}
	}
	return index, found
}

// Locate gives a pixel at which a target is drawn, if it is in sight. Pick finds
// the target there (for an item type, one of its copies), unless it is a
// candidate that shares its point with another.
func (f *Frame) Locate(t Target) (image.Point, bool) {
	switch {
	case t.Kind == CandidateTarget && t.Index >= 0 && t.Index < len(f.nodes):
		return f.pixelAt(f.nodes[t.Index])
	case t.Kind == CurrentTarget && !f.tray.Empty():
		return f.pixelAt(f.tray.Middle())
	case t.Kind == CurrentTarget:
		return f.search(t, f.ghost.Bounds)
	case t.Kind == ContainerTarget:
		for _, z := range f.bays {
			if z.container == t.Index {
				return f.search(t, z.Rect)
			}
		}
	case t.Kind == PlacementTarget || t.Kind == ItemTarget:
		for i, o := range f.owners {
			if o.target == t || o.target.Kind == PlacementTarget && t == (Target{ItemTarget, o.item}) {
				if at, ok := f.locateSolid(i); ok {
					return at, true
				}
			}
		}
	}
	return image.Point{}, false
}

func (f *Frame) pixelAt(p scene.Point) (image.Point, bool) {
	at := image.Pt(int(math.Floor(p.X)), int(math.Floor(p.Y)))
	return at, at.In(f.Image.Rect)
}

// search tries the middle of a rectangle, and then a grid of points in it.
func (f *Frame) search(t Target, r scene.Rect) (image.Point, bool) {
	shares := [...]float64{0.5, 0.3, 0.7, 0.1, 0.9, 0.01, 0.99}
	for _, down := range shares {
		for _, across := range shares {
			p := r.Min.Add(scene.Point{X: r.Size().X * across, Y: r.Size().Y * down})
			if at, ok := f.pixelAt(p); ok && f.Pick(at) == t {
				return at, true
			}
		}
	}
	return image.Point{}, false
}

// locateSolid finds the pixel nearest to the middle of a solid's largest face
// in sight at which the solid is picked.
func (f *Frame) locateSolid(solid int) (best image.Point, found bool) {
	if !f.sight.Shows(solid) {
		return best, false
	}
	middle, nearest := f.sight.Middle(f.sight.Largest(solid)), math.Inf(1)
	f.sight.Runs(func(at image.Point, face raster.Face) {
		distance := middle.Sub(scene.Point{X: float64(at.X), Y: float64(at.Y)}).Length()
		if face.Solid() == solid && distance < nearest && (f.isGrid || f.Pick(at) == f.owners[solid].target) {
			best, nearest, found = at, distance, true
		}
	})
	return best, found
}
