// Package reel makes a small animated GIF of pictures that differ little from
// one to the next.
package reel

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	"image/gif"
	"io"
	"maps"
	"slices"
	"time"
)

// A Reel keeps of each picture only the pixels that have changed, with a
// palette of their own. The zero value is an empty reel.
type Reel struct {
	film gif.GIF
	last *image.RGBA
}

// Add appends a picture, to be shown for a time. All must be of one size and
// opaque, and each must stay as it is until the next Add has returned.
func (r *Reel) Add(picture *image.RGBA, shown time.Duration) {
	delay, changed := max(int(shown/(10*time.Millisecond)), 2), r.changedPart(picture)
	if changed.Empty() {
		r.film.Delay[len(r.film.Delay)-1] += delay
	} else {
		r.film.Image = append(r.film.Image, r.quantise(picture, changed))
		r.film.Delay = append(r.film.Delay, delay)
		r.film.Disposal = append(r.film.Disposal, gif.DisposalNone)
	}
	r.last = picture
}

// Cut has the next picture stored whole, as the first is. That wipes out the
// slight flaws that earlier ones leave behind.
func (r *Reel) Cut() { r.last = nil }

// Encode writes the reel as a GIF that loops.
func (r *Reel) Encode(w io.Writer) error { return gif.EncodeAll(w, &r.film) }

func (r *Reel) changedPart(picture *image.RGBA) (part image.Rectangle) {
	if r.last == nil {
		return picture.Rect
	}
	for y := range picture.Rect.Dy() {
		now, before := picture.Pix[y*picture.Stride:][:picture.Stride], r.last.Pix[y*picture.Stride:][:picture.Stride]
		if bytes.Equal(now, before) {
			continue
		}
		first, last := 0, len(now)-1
		for now[first] == before[first] {
			first++
		}
		for now[last] == before[last] {
			last--
		}
		part = part.Union(image.Rect(first/4, y, last/4+1, y+1))
	}
	return part
}

// eachChange calls visit with every run of changed pixels of one colour.
func (r *Reel) eachChange(picture *image.RGBA, part image.Rectangle, visit func(x, y, length int, c color.RGBA)) {
	colourAt := func(x, y int) color.RGBA {
		if c := picture.RGBAAt(x, y); r.last == nil || c != r.last.RGBAAt(x, y) {
			return c
		}
		return color.RGBA{}
	}
	for y := part.Min.Y; y < part.Max.Y; y++ {
		for x, end := part.Min.X, 0; x < part.Max.X; x = end {
			c := colourAt(x, y)
			for end = x + 1; end < part.Max.X && colourAt(end, y) == c; {
				end++
			}
			if c.A > 0 {
				visit(x, y, end-x, c)
			}
		}
	}
}

func (r *Reel) quantise(picture *image.RGBA, part image.Rectangle) *image.Paletted {
	const flat = 200 // a flaw shows in a long run far more than on an edge
	counts := map[color.RGBA]int{}
	r.eachChange(picture, part, func(_, _, length int, c color.RGBA) { counts[c] += length * min(length, flat) })
	unseen := 10_000
	if r.last == nil {
		unseen = 1
	}
	colours, indices := choose(counts, unseen)
	palette := color.Palette{color.RGBA{}} // transparent, for what has not changed
	for _, c := range colours {
		palette = append(palette, c)
	}
	frame := image.NewPaletted(part, palette)
	r.eachChange(picture, part, func(x, y, length int, c color.RGBA) {
		run, index := frame.Pix[frame.PixOffset(x, y):][:length], indices[c]+1
		for i := range run {
			run[i] = index
		}
	})
	return frame
}

// choose picks up to 255 colours, each time the one whose pixels are worst served
// so far, so that flat areas come out exactly. It stops when the worst harm is
// below unseen, as fewer colours make a smaller file. It gives every colour its nearest.
func choose(counts map[color.RGBA]int, unseen int) (palette []color.RGBA, indices map[color.RGBA]uint8) {
	// A colour's harm is its distance times its pixels, with a few added so that a
	// rare colour cannot be far off.
	const rare = 10
	type use struct {
		colour          color.RGBA
		count, distance int
		index           uint8
	}
	uses := make([]use, 0, len(counts))
	for _, c := range slices.SortedFunc(maps.Keys(counts), compare) {
		uses = append(uses, use{colour: c, count: counts[c] + rare, distance: 1 << 20})
	}
	for len(palette) < 255 {
		next := slices.MaxFunc(uses, func(a, b use) int { return cmp.Compare(a.count*a.distance, b.count*b.distance) })
		if next.count*next.distance < unseen {
			break
		}
		for i := range uses {
			if d := distance(uses[i].colour, next.colour); d < uses[i].distance {
				uses[i].distance, uses[i].index = d, uint8(len(palette))
			}
		}
		palette = append(palette, next.colour)
	}
	indices = make(map[color.RGBA]uint8, len(uses))
	for _, u := range uses {
		indices[u.colour] = u.index
	}
	return palette, indices
}

func compare(a, b color.RGBA) int {
	return cmp.Or(cmp.Compare(a.R, b.R), cmp.Compare(a.G, b.G), cmp.Compare(a.B, b.B))
}

func distance(a, b color.RGBA) int {
	red, green, blue := int(a.R)-int(b.R), int(a.G)-int(b.G), int(a.B)-int(b.B)
	return red*red + 2*green*green + blue*blue
}
