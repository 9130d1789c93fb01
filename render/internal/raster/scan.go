// Package raster turns a scene into pixels, in two passes over bands of rows,
// which are shared among all cores. A [Surveyor] finds with a depth buffer
// which face is seen at each pixel. A [Painter] then colours the faces and
// draws everything else, asking the faces what they hide.
package raster

import (
	"math"
	"runtime"
	"sync"
	"sync/atomic"

	"orthopack/render/internal/scene"
)

// bandRows keeps the buffers of a band in the cache of its core.
const bandRows = 32

func bandCount(height int) int { return (height + bandRows - 1) / bandRows }

// eachBand calls work for every band, on all cores. It gives each goroutine
// one element of scratch, which it grows as needed.
func eachBand[S any](height int, scratch *[]S, work func(scratch *S, top, bottom int)) {
	workers := min(runtime.GOMAXPROCS(0), bandCount(height))
	if len(*scratch) < workers {
		*scratch = make([]S, workers)
	}
	var next atomic.Int32
	take := func(own *S) {
		for {
			top := int(next.Add(1)-1) * bandRows
			if top >= height {
				return
			}
			work(own, top, min(top+bandRows, height))
		}
	}
	var others sync.WaitGroup
	for i := 1; i < workers; i++ {
		others.Go(func() { take(&(*scratch)[i]) })
	}
	take(&(*scratch)[0])
	others.Wait()
}

// bins lists for each band the things that reach into it.
type bins [][]int32

func (b *bins) reset(height int) {
	*b = resized(*b, bandCount(height))
	for i := range *b {
		(*b)[i] = (*b)[i][:0]
	}
}

// add files a thing that lies between two heights, given in either order.
func (b bins) add(index int, y0, y1, margin float64) {
	if y0 > y1 {
		y0, y1 = y1, y0
	}
	height := len(b) * bandRows
	top, bottom := pixel(y0-margin, 0, height), pixel(y1+margin, 0, height)
	for band := top / bandRows; band*bandRows < bottom; band++ {
		b[band] = append(b[band], int32(index))
	}
}

// resized returns a slice of length n with any content, in the memory of s if it can.
func resized[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n, n+n/8)
	}
	return s[:n]
}

// pixel is the first pixel from low to high whose middle is beyond x.
func pixel(x float64, low, high int) int {
	if x >= float64(high) {
		return high
	}
	if x > float64(low) {
		return int(x + 0.5)
	}
	return low
}

// A scan gives the pixels of a parallelogram row by row. The parallelogram is
// what two slanting strips have in common.
type scan struct {
	top, bottom int
	one, other  strip
}

// A strip is from left + slope·y to right + slope·y at the height y.
type strip struct{ left, right, slope float64 }

func newStrip(corner, along, across scene.Point) strip {
	if math.Abs(along.Y) < 1e-7 {
		return strip{math.Inf(-1), math.Inf(1), 0}
	}
	slope := along.X / along.Y
	left := corner.X - slope*corner.Y
	right := left + across.X - slope*across.Y
	if left > right {
		left, right = right, left
	}
	return strip{left, right, slope}
}

// newScan covers the rows of a quad between top and bottom.
func newScan(q scene.Quad, top, bottom int) scan {
	middle, half := q.Corner.Y+(q.U.Y+q.V.Y)/2, (math.Abs(q.U.Y)+math.Abs(q.V.Y))/2
	s := scan{top: pixel(middle-half, top, bottom), bottom: pixel(middle+half, top, bottom)}
	if s.top < s.bottom {
		s.one, s.other = newStrip(q.Corner, q.U, q.V), newStrip(q.Corner, q.V, q.U)
	}
	return s
}

// row gives the pixels from left up to right, and perhaps none.
func (s *scan) row(y, width int) (left, right int) {
	at := float64(y) + 0.5
	a, b := s.one.slope*at, s.other.slope*at
	from, to := s.one.left+a, s.one.right+a
	if x := s.other.left + b; x > from {
		from = x
	}
	if x := s.other.right + b; x < to {
		to = x
	}
	return pixel(from, 0, width), pixel(to, 0, width)
}

// A slope gives the nearness of a plane at the middle of each pixel.
type slope struct{ base, perX, perY float64 }

// newSlope is for the plane that crosses an axis at the given place.
func newSlope(p *scene.Projection, axis int, at float64) slope {
	k := 1 / p.Near[axis]
	perX, perY := -p.Right[axis]*k, -p.Down[axis]*k
	return slope{at*k + (perX+perY)/2, perX, perY}
}

func (s slope) at(x, y int) float64 { return s.base + s.perX*float64(x) + s.perY*float64(y) }
