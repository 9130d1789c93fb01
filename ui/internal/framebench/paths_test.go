//go:build cgo || windows

package framebench

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"slices"
	"testing"

	"gioui.org/f32"
	"gioui.org/gpu/headless"
	"gioui.org/op"
	"gioui.org/op/clip"
	"gioui.org/op/paint"
	"gonum.org/v1/gonum/spatial/r3"

	"orthopack/render"
	"orthopack/solver"
)

// BenchmarkPaths shows 1,000 boxes in a Gio window without a screen: as paths,
// and as the image that render draws. Both are read back, which waits for the GPU.
func BenchmarkPaths(b *testing.B) {
	window, err := headless.NewWindow(frameSize.X, frameSize.Y)
	if err != nil {
		b.Skipf("no GPU context (try EGL_PLATFORM=surfaceless): %v", err)
	}
	defer window.Release()
	var ops op.Ops
	screen := image.NewRGBA(image.Rectangle{Max: frameSize})
	show := func(add func()) func() *image.RGBA {
		return func() *image.RGBA {
			ops.Reset()
			add()
			if err := cmp.Or(window.Frame(&ops), window.Screenshot(screen)); err != nil {
				b.Fatal(err)
			}
			return screen
		}
	}
	run, yaw := pile(b, 1000), 0.6
	draw := orbiting(run, render.View{})
	asPaths := show(func() {
		yaw -= 0.056
		addPaths(&ops, run.Result().Placements, yaw)
	})
	asImage := show(func() {
		picture := paint.NewImageOp(draw())
		picture.Filter = paint.FilterNearest
		picture.Add(&ops)
		paint.PaintOp{}.Add(&ops)
	})
	// The first frames compile shaders, and show that the two draw about as much.
	if paths, ours := coloured(asPaths()), coloured(asImage()); paths < ours/2 || paths > ours*3/2 {
		b.Fatalf("the paths colour %d pixels, the image %d", paths, ours)
	}
	var paths, shown, drawn stopwatch
	for b.Loop() {
		paths.time(asPaths)
		for range 10 {
			shown.time(asImage)
			drawn.time(draw)
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(paths.median(), "paths-ms")
	b.ReportMetric(shown.median(), "image-ms")
	b.ReportMetric(drawn.median(), "draw-ms")
	b.ReportMetric(paths.median()/shown.median(), "paths/image")
}

// coloured counts the pixels that are not nearly grey.
func coloured(picture *image.RGBA) (count int) {
	for pixel := range slices.Chunk(picture.Pix, 4) {
		if slices.Max(pixel[:3])-slices.Min(pixel[:3]) > 24 {
			count++
		}
	}
	return count
}

// addPaths draws boxes from back to front, and of each only the three faces that
// are turned to the viewer: filled one by one, and stroked together.
func addPaths(ops *op.Ops, placements []solver.Placement, yaw float64) {
	const pitch, scale = 0.44, 0.42
	right := r3.Vec{X: math.Cos(yaw), Y: math.Sin(yaw)}
	near := r3.Vec{X: right.Y * math.Cos(pitch), Y: -right.X * math.Cos(pitch), Z: math.Sin(pitch)}
	down, middle := r3.Cross(right, near), r3.Vec{X: 1000, Y: 500, Z: 500}
	vec := func(v solver.Vector) r3.Vec { return r3.Vec{X: v[0].Float(), Y: v[1].Float(), Z: v[2].Float()} }
	centre := func(p solver.Placement) r3.Vec { return r3.Add(vec(p.Position), r3.Scale(0.5, vec(p.Size))) }
	project := func(v r3.Vec) f32.Point {
		return f32.Pt(float32(scale*r3.Dot(v, right)), float32(scale*r3.Dot(v, down)))
	}
	paint.Fill(ops, color.NRGBA{0xF6, 0xF7, 0xF9, 0xFF})
	for _, p := range slices.SortedFunc(slices.Values(placements), func(p, q solver.Placement) int {
		return cmp.Compare(r3.Dot(centre(p), near), r3.Dot(centre(q), near))
	}) {
		at, size := project(r3.Sub(centre(p), middle)).Add(f32.Pt(float32(frameSize.X/2), float32(frameSize.Y/2))), vec(p.Size)
		halves := [3]f32.Point{ // from the centre to each front face
			project(r3.Vec{X: math.Copysign(size.X/2, near.X)}),
			project(r3.Vec{Y: math.Copysign(size.Y/2, near.Y)}),
			project(r3.Vec{Z: size.Z / 2}),
		}
		faces := func(axes ...int) clip.PathSpec {
			var path clip.Path
			path.Begin(ops)
			for _, axis := range axes {
				face, u, v := at.Add(halves[axis]), halves[(axis+1)%3], halves[(axis+2)%3]
				path.MoveTo(face.Add(u).Add(v))
				path.LineTo(face.Add(u).Sub(v))
				path.LineTo(face.Sub(u).Sub(v))
				path.LineTo(face.Sub(u).Add(v))
				path.Close()
			}
			return path.End()
		}
		for axis, light := range [...]float64{0.75, 0.9, 1} {
			c := render.ItemColor(p.Item, false)
			c.R, c.G, c.B = uint8(light*float64(c.R)), uint8(light*float64(c.G)), uint8(light*float64(c.B))
			paint.FillShape(ops, c, clip.Outline{Path: faces(axis)}.Op())
		}
		paint.FillShape(ops, color.NRGBA{0x40, 0x44, 0x4C, 0xFF}, clip.Stroke{Path: faces(0, 1, 2), Width: 1}.Op())
	}
}
