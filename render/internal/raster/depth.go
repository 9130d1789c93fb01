package raster

import (
	"math"

	"orthopack/render/internal/scene"
)

const (
	tileSide = 8
	infinite = math.MaxFloat32
)

// A depthBuffer holds the nearest face at each pixel of a band, and for each
// square tile a bound on its farthest pixel, to pass over hidden solids whole.
type depthBuffer struct {
	width, stride int // the stride is a whole number of tiles
	top, bottom   int
	left, right   int // no solid reaches beyond these columns
	nearness      []float32
	faces         []Face
	tiles         []tile
}

type tile struct {
	farthest float32
	stale    bool // it has been drawn on, so farthest may be too far
}

func (b *depthBuffer) reset(width, top, bottom, left, right int) {
	b.width, b.stride = width, (width+tileSide-1)/tileSide*tileSide
	b.top, b.bottom, b.left, b.right = top, bottom, left, right
	b.nearness = resized(b.nearness, b.stride*bandRows)
	b.faces = resized(b.faces, b.stride*bandRows)
	b.tiles = resized(b.tiles, b.stride*bandRows/(tileSide*tileSide))
	fill(b.tiles, tile{farthest: -infinite})
	first := b.nearness[left:right]
	fill(first, -infinite)
	for row := range bandRows {
		copy(b.nearness[row*b.stride+left:], first)
		clear(b.faces[row*b.stride:][left:right])
	}
}

// fill sets every element, by doubling copies where that is quicker.
func fill[T any](s []T, value T) {
	done := min(len(s), 16)
	for i := range s[:done] {
		s[i] = value
	}
	for ; done < len(s); done *= 2 {
		copy(s[done:], s[:done])
	}
}

// under gives the columns and rows of the tiles under an extent, ends included.
func (b *depthBuffer) under(e *extent) (left, right, top, bottom int) {
	return int(e.left) / tileSide, int(e.right-1) / tileSide,
		(max(int(e.top), b.top) - b.top) / tileSide, (min(int(e.bottom), b.bottom) - 1 - b.top) / tileSide
}

// hides reports whether everything drawn in the extent is nearer than it.
func (b *depthBuffer) hides(e *extent) bool {
	left, right, top, bottom := b.under(e)
	for row := top; row <= bottom; row++ {
		for column := left; column <= right; column++ {
			t := &b.tiles[row*b.stride/tileSide+column]
			if t.farthest < e.nearest && t.stale {
				*t = tile{farthest: b.farthestIn(column, row)}
			}
			if t.farthest < e.nearest {
				return false
			}
		}
	}
	return true
}

// farthestIn may also read pixels that reset has not cleared. Those can only
// make the bound farther, which is safe.
func (b *depthBuffer) farthestIn(column, row int) float32 {
	farthest := float32(infinite)
	for y := row * tileSide; y < (row+1)*tileSide && farthest > -infinite; y++ {
		for _, n := range b.nearness[y*b.stride+column*tileSide:][:tileSide] {
			if n < farthest {
				farthest = n
			}
		}
	}
	return farthest
}

func (b *depthBuffer) touch(e *extent) {
	left, right, top, bottom := b.under(e)
	for row := top; row <= bottom; row++ {
		for column := left; column <= right; column++ {
			b.tiles[row*b.stride/tileSide+column].stale = true
		}
	}
}

func (b *depthBuffer) draw(sc *scene.Scene, solid int) {
	p, box := &sc.Projection, &sc.Solids[solid].Box
	for axis := range 3 {
		if !p.Sees(axis) {
			continue
		}
		rows := newScan(p.Face(box, axis), b.top, b.bottom)
		plane, face := newSlope(p, axis, p.Front(box, axis)), FaceOf(solid, axis)
		for y := rows.top; y < rows.bottom; y++ {
			if left, right := rows.row(y, b.width); left < right {
				at := (y - b.top) * b.stride
				keepNearer(b.nearness[at+left:at+right], b.faces[at+left:at+right], plane.at(left, y), plane.perX, face)
			}
		}
	}
}

func keepNearer(nearness []float32, faces []Face, start, step float64, face Face) {
	faces = faces[:len(nearness)]
	for x, old := range nearness {
		if n := float32(start); n > old {
			nearness[x], faces[x] = n, face
		}
		start += step
	}
}

// runs appends the runs of a row.
func (b *depthBuffer) runs(y int, runs []run) []run {
	current := Face(0)
	for x, face := range b.faces[(y-b.top)*b.stride:][b.left:b.right] {
		if face != current {
			runs = append(runs, run{int32(b.left + x), current})
			current = face
		}
	}
	if current != 0 {
		runs = append(runs, run{int32(b.right), current})
	}
	return append(runs, run{int32(b.width), 0})
}
