package reel

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"slices"
	"testing"
	"time"
)

func TestEveryFramePlaysBack(t *testing.T) {
	var (
		film     Reel
		file     bytes.Buffer
		pictures []*image.RGBA
	)
	bounds := image.Rect(0, 0, 120, 80)
	for i := range 5 {
		picture := image.NewRGBA(bounds)
		draw.Draw(picture, bounds, image.White, image.Point{}, draw.Src)
		draw.Draw(picture, image.Rect(20*i, 10*i, 20*i+40, 10*i+40), image.NewUniform(color.RGBA{200, uint8(50 * i), 0, 255}), image.Point{}, draw.Src)
		pictures = append(pictures, picture)
		film.Add(picture, 100*time.Millisecond)
	}
	film.Add(pictures[4], time.Second) // it only prolongs the last
	if err := film.Encode(&file); err != nil {
		t.Fatal(err)
	}
	played, err := gif.DecodeAll(&file)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(played.Delay, []int{10, 10, 10, 10, 110}) {
		t.Fatalf("the delays are %v", played.Delay)
	}
	screen := image.NewRGBA(bounds)
	for i, frame := range played.Image {
		draw.Draw(screen, frame.Rect, frame, frame.Rect.Min, draw.Over)
		if !bytes.Equal(screen.Pix, pictures[i].Pix) {
			t.Errorf("frame %d differs", i)
		}
	}
}
