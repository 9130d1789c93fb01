package render

import (
	"image"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"orthopack/render/internal/scene"
)

// A Camera is an orthographic view of a container. It does not depend on the
// container's size, so several pictures can share one. The zero Camera looks
// from the front, the right and above, and is fitted. A flat picture uses only
// its pan and zoom.
//
// Its methods return the changed camera, and cameras can be compared with ==.
type Camera struct {
	facing angles
	// fitted is the direction from which the container just fills the picture.
	// Orbit leaves it alone, which keeps the scale steady.
	fitted angles
	zoom   float64 // the logarithm of the magnification
	// pivot is the point in the middle of the picture, about which the camera
	// orbits, in shorter sides of the unzoomed picture from the middle of the scene.
	pivot r3.Vec
}

// angles is a direction of view, in radians from the default one.
type angles struct{ yaw, pitch float64 }

const (
	defaultYaw   = 36 * math.Pi / 180
	defaultPitch = 25 * math.Pi / 180
	radiansPerDp = 0.008
	leastZoom    = 0.2
	mostZoom     = 2000
)

// TopCamera looks down on the first two axes.
func TopCamera() Camera { return lookFrom(0, math.Pi/2) }

// FrontCamera looks along the second axis.
func FrontCamera() Camera { return lookFrom(0, 0) }

// SideCamera looks back along the first axis, from its far end.
func SideCamera() Camera { return lookFrom(math.Pi/2, 0) }

func lookFrom(yaw, pitch float64) Camera {
	return Camera{facing: angles{yaw - defaultYaw, pitch - defaultPitch}}.Fit()
}

// Orbit turns the scene as a drag of dx to the right and dy down does, in dp.
func (c Camera) Orbit(dx, dy float64) Camera {
	c.facing.yaw = math.Remainder(c.facing.yaw-dx*radiansPerDp, 2*math.Pi)
	c.facing.pitch = min(max(c.facing.pitch+dy*radiansPerDp, -math.Pi/2-defaultPitch), math.Pi/2-defaultPitch)
	return c
}

// Pan moves the scene dx pixels to the right and dy down in a picture of the
// given size.
func (c Camera) Pan(dx, dy float64, size image.Point) Camera {
	right, down, _ := c.facing.basis()
	move := r3.Add(r3.Scale(dx, right), r3.Scale(dy, down))
	c.pivot = r3.Sub(c.pivot, r3.Scale(1/c.pixelsPerUnit(size), move))
	return c
}

// Zoom magnifies a picture of the given size by a factor above 0, keeping the
// pixel at in its place.
func (c Camera) Zoom(factor float64, at, size image.Point) Camera {
	if !(factor > 0) {
		return c
	}
	dx, dy := float64(at.X)-float64(size.X)/2, float64(at.Y)-float64(size.Y)/2
	c = c.Pan(-dx, -dy, size)
	c.zoom = min(max(c.zoom+math.Log(factor), math.Log(leastZoom)), math.Log(mostZoom))
	return c.Pan(dx, dy, size)
}

// Fit keeps the direction of view, and makes the scene just fill the picture.
func (c Camera) Fit() Camera { return Camera{facing: c.facing, fitted: c.facing} }

// Towards returns the camera that is the share t of the way from c to goal.
func (c Camera) Towards(goal Camera, t float64) Camera {
	if t >= 1 {
		return goal
	}
	return Camera{
		facing: c.facing.towards(goal.facing, t),
		fitted: c.fitted.towards(goal.fitted, t),
		zoom:   c.zoom + t*(goal.zoom-c.zoom),
		pivot:  r3.Add(c.pivot, r3.Scale(t, r3.Sub(goal.pivot, c.pivot))),
	}
}

func (c Camera) pixelsPerUnit(size image.Point) float64 {
	return float64(max(min(size.X, size.Y), 1)) * math.Exp(c.zoom)
}

func (a angles) towards(goal angles, t float64) angles {
	return angles{
		yaw:   a.yaw + t*math.Remainder(goal.yaw-a.yaw, 2*math.Pi),
		pitch: a.pitch + t*(goal.pitch-a.pitch),
	}
}

// basis gives the directions in the container that are to the right, down and
// towards the viewer in the picture.
func (a angles) basis() (right, down, near r3.Vec) {
	sinYaw, cosYaw := math.Sincos(a.yaw + defaultYaw)
	sinPitch, cosPitch := math.Sincos(a.pitch + defaultPitch)
	right = r3.Vec{X: cosYaw, Y: sinYaw}
	near = r3.Vec{X: sinYaw * cosPitch, Y: -cosYaw * cosPitch, Z: sinPitch}
	return right, r3.Cross(right, near), near
}

// projection has exact zeros where the view is along a face, so that such a
// face is not drawn at all.
func (a angles) projection() scene.Projection {
	exact := func(v r3.Vec) scene.Vec {
		w := scene.Vec{v.X, v.Y, v.Z}
		for d := range w {
			if math.Abs(w[d]) < 1e-6 {
				w[d] = 0
			}
		}
		return w
	}
	right, down, near := a.basis()
	return scene.Projection{Right: exact(right), Down: exact(down), Near: exact(near)}
}

// A lens is a camera's zoom and pan: it moves the points of the fitted picture.
type lens struct {
	zoom  float64
	shift scene.Point
}

func (c Camera) lens(size image.Point) lens {
	right, down, _ := c.facing.basis()
	zoom := math.Exp(c.zoom)
	pivot := scene.Point{X: r3.Dot(c.pivot, right), Y: r3.Dot(c.pivot, down)}.Mul(c.pixelsPerUnit(size))
	middle := scene.Point{X: float64(size.X), Y: float64(size.Y)}.Mul(0.5)
	return lens{zoom, middle.Mul(1 - zoom).Sub(pivot)}
}

func (l lens) point(p scene.Point) scene.Point { return p.Mul(l.zoom).Add(l.shift) }

func (l lens) rect(r scene.Rect) scene.Rect {
	return scene.Rect{Min: l.point(r.Min), Max: l.point(r.Max)}
}
