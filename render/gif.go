package render

import (
	"context"
	"image"
	"io"
	"time"

	"orthopack/render/internal/reel"
	"orthopack/solver"
)

// A shot is a picture of a film.
type shot struct {
	moment   solver.Moment
	rewind   float64
	overview bool
	brisk    bool
	shown    time.Duration
}

// WriteGIF writes a run as an animation that loops. A short run shows each item
// arriving and the free space giving way, a longer one a picture for each item,
// and a very long one an even sample of at most 400, fewer if they are very large.
func WriteGIF(ctx context.Context, w io.Writer, run *solver.Run, view View, size image.Point) error {
	const mostShots, leastShots, mostPixels = 400, 6, 400_000_000
	if err := checkSize(size); err != nil {
		return err
	}
	var (
		film     reel.Reel
		renderer Renderer
	)
	renderer.composer.figure.trayless = len(run.Result().Unplaced) == 0 // only those that stay out would wait in it
	whole := view.Overview
	for _, s := range script(run, min(max(mostPixels/(size.X*size.Y), leastShots), mostShots)) {
		if err := ctx.Err(); err != nil {
			return err
		}
		renderer.composer.figure.brisk = s.brisk
		view.Rewind, view.Overview = s.rewind, whole || s.overview
		if s.moment.Index == run.Len() {
			film.Cut()
		}
		film.Add(renderer.Draw(run.At(s.moment), view, size).Image, s.shown)
	}
	return film.Encode(w)
}

// script lists at most the given number of shots.
func script(run *solver.Run, most int) (shots []shot) {
	const (
		movement = 50 * time.Millisecond
		reading  = 400 * time.Millisecond // the least for a label
		length   = 24 * time.Second       // that the film aims at
	)
	rewinds, items := []float64{0.8, 0.6, 0.35}, run.Len()
	most -= 2 // the last ones
	moving := func(m solver.Moment, held time.Duration) {
		for _, r := range rewinds {
			shots = append(shots, shot{moment: m, rewind: r, shown: movement})
		}
		shots = append(shots, shot{moment: m, shown: held})
	}
	count := min(items, most)
	for k := range count {
		index := k * items / count
		pace := min(length/time.Duration(count), 2*time.Second)
		_, placed := run.Placement(index)
		switch detailed := 2*(len(rewinds)+1)*items <= most && pace > 12*movement; {
		case detailed && placed:
			moving(run.Decision(index), pace/2-3*movement)
			moving(solver.Moment{Index: index, Phase: solver.Update}, pace/2-3*movement)
		case detailed || placed || count == items:
			shots = append(shots, shot{moment: run.Decision(index), brisk: pace < reading, shown: pace})
		}
	}
	end := shot{moment: solver.Moment{Index: items}, shown: 2500 * time.Millisecond}
	shots = append(shots, end)
	if result := run.Result(); len(result.Containers) > 1 && result.Problem.Dimensions() > 1 {
		end.overview = true
		shots = append(shots, end)
	}
	return shots
}
