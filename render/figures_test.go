package render_test

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/draw"
	"image/gif"
	"image/png"
	"io"
	"strings"
	"testing"

	"orthopack/render"
	"orthopack/solver"
)

// writers has a function for each kind of file.
func writers(ctx context.Context, run *solver.Run, size image.Point) map[string]func(io.Writer) error {
	return map[string]func(io.Writer) error{
		"PNG": func(w io.Writer) error { return render.WritePNG(w, end(run), render.View{}, size) },
		"SVG": func(w io.Writer) error { return render.WriteSVG(w, end(run), render.View{}, size) },
		"GIF": func(w io.Writer) error { return render.WriteGIF(ctx, w, run, render.View{}, size) },
		"PDF": func(w io.Writer) error { return render.WritePDF(ctx, w, run.Result(), render.View{}) },
	}
}

func TestPictureLimits(t *testing.T) {
	run := record(t, oddlyNamed(), solver.Virtual)
	for size, allowed := range map[image.Point]bool{
		{1, 1}: true, {render.MaxSide, 2}: true, {2, render.MaxSide}: true,
		{0, 100}: false, {100, -1}: false, {render.MaxSide + 1, 100}: false, {1 << 30, 1 << 30}: false,
	} {
		for _, kind := range []string{"PNG", "SVG", "GIF"} {
			var file bytes.Buffer
			err := writers(t.Context(), run, size)[kind](&file)
			if allowed && (err != nil || file.Len() == 0) {
				t.Errorf("%s of %v: %d bytes, %v", kind, size, file.Len(), err)
			}
			if !allowed && (err == nil || !strings.Contains(err.Error(), "192 pixels") || file.Len() > 0) {
				t.Errorf("%s of %v is not refused by its limit: %d bytes, %v", kind, size, file.Len(), err)
			}
		}
	}
	if got := new(render.Renderer).Draw(nil, render.View{}, image.Pt(-5, 1<<30)).Image.Rect.Max; got != image.Pt(1, render.MaxSide) {
		t.Errorf("a frame beyond the limits is %v", got)
	}
}

func TestAFailedWriteIsReported(t *testing.T) {
	reader, closed := io.Pipe()
	_ = reader.Close()
	for kind, write := range writers(t.Context(), record(t, oddlyNamed(), solver.Virtual), image.Pt(64, 64)) {
		if err := write(closed); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s: %v", kind, err)
		}
	}
}

func TestLongExportsCanBeStopped(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	for _, kind := range []string{"GIF", "PDF"} {
		write := writers(ctx, record(t, oddlyNamed(), solver.Virtual), image.Pt(64, 64))[kind]
		if err := write(io.Discard); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: %v", kind, err)
		}
	}
}

func TestTheGIFEndsOnThePacking(t *testing.T) {
	run, size := record(t, example(t, "paper"), solver.Virtual), image.Pt(900, 560)
	var film bytes.Buffer
	if err := render.WriteGIF(t.Context(), &film, run, render.View{}, size); err != nil {
		t.Fatal(err)
	}
	if film.Len() > 1_000_000 {
		t.Errorf("the GIF has %d bytes", film.Len())
	}
	frames, err := gif.DecodeAll(&film)
	if err != nil {
		t.Fatal(err)
	}
	if len(frames.Image) <= len(run.Result().Placements) || frames.LoopCount != 0 {
		t.Errorf("%d frames, loop count %d", len(frames.Image), frames.LoopCount)
	}
	got, renderer := image.NewRGBA(image.Rectangle{Max: size}), render.Renderer{}
	for _, frame := range frames.Image {
		draw.Draw(got, frame.Rect, frame, frame.Rect.Min, draw.Over)
	}
	for i, channel := range renderer.Draw(end(run), render.View{}, size).Image.Pix {
		if off := int(got.Pix[i]) - int(channel); max(off, -off) > 32 {
			t.Fatalf("the last frame is off by %d at %d, %d", off, i/4%size.X, i/4/size.X)
		}
	}
}

func TestThePNGIsThePicture(t *testing.T) {
	run := record(t, example(t, "van"), solver.Virtual)
	// A frame keeps room for a waiting item only while items are shown.
	step, view := run.At(run.Decision(5)), render.View{Dark: true, Layers: render.Layers{}.With(render.LayerItems, false)}
	var file bytes.Buffer
	if err := render.WritePNG(&file, step, view, small); err != nil {
		t.Fatal(err)
	}
	got, err := png.Decode(&file)
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(got.(*image.RGBA).Pix, new(render.Renderer).Draw(step, view, small).Image.Pix) {
		t.Error("the file differs from the frame")
	}
}

func TestAGIFOfALongRunIsASample(t *testing.T) {
	var film bytes.Buffer
	if err := render.WriteGIF(t.Context(), &film, record(t, heap(1000, 2), solver.Virtual), render.View{}, image.Pt(160, 120)); err != nil {
		t.Fatal(err)
	}
	frames, err := gif.DecodeAll(&film)
	if err != nil {
		t.Fatal(err)
	}
	if n := len(frames.Image); n < 100 || n > 400 {
		t.Errorf("%d frames", n)
	}
}
