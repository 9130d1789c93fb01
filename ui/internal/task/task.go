// Package task runs slow work beside the window's event loop, and brings the
// outcome back to it.
package task

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
	"time"
)

// A Loop is the link between the event loop and its tasks. Unless a method
// says otherwise, only the event loop's goroutine may call it.
type Loop struct {
	wake    func()
	ctx     context.Context
	stop    context.CancelFunc
	workers sync.WaitGroup

	mu     sync.Mutex
	posted []func()
}

// NewLoop returns a loop that calls wake, from any goroutine, when there is
// something new to draw.
func NewLoop(wake func()) *Loop {
	ctx, stop := context.WithCancel(context.Background())
	return &Loop{wake: wake, ctx: ctx, stop: stop}
}

// Post has the event loop call f before its next frame. Any goroutine may call it.
func (l *Loop) Post(f func()) {
	l.mu.Lock()
	l.posted = append(l.posted, f)
	l.mu.Unlock()
	l.wake()
}

// Drain calls what has been posted, and reports whether there was anything.
func (l *Loop) Drain() bool {
	l.mu.Lock()
	posted := l.posted
	l.posted = nil
	l.mu.Unlock()
	for _, f := range posted {
		f()
	}
	return len(posted) > 0
}

// Settle waits until all tasks have ended and their outcomes are in.
func (l *Loop) Settle() {
	l.workers.Wait()
	for l.Drain() {
		l.workers.Wait()
	}
}

// Close cancels all tasks and waits for them. Their outcomes are dropped.
func (l *Loop) Close() {
	l.stop()
	l.workers.Wait()
}

// Work is what a task does on its own goroutine. The function that it returns,
// if not nil, is then called by the event loop.
type Work func(ctx context.Context, t *Task) (finish func())

// A Task is work under way. A nil Task is one that has ended.
type Task struct {
	loop   *Loop
	cancel context.CancelFunc
	done   chan struct{} // closed once finish is set
	finish func()
	ended  bool // owned by the event loop

	progress atomic.Uint64 // the bits of a float64
	woken    atomic.Int64  // when Report last woke the window, in Unix nanoseconds
}

// Go starts a task.
func (l *Loop) Go(work Work) *Task {
	ctx, cancel := context.WithCancel(l.ctx)
	t := &Task{loop: l, cancel: cancel, done: make(chan struct{})}
	l.workers.Go(func() {
		defer cancel()
		t.finish = work(ctx, t)
		close(t.done)
		l.Post(t.end)
	})
	return t
}

// Hurry gives the task a part of a frame to end in, so that quick work shows
// its outcome without a flash of progress before it.
func (t *Task) Hurry() {
	select {
	case <-t.done:
		t.end()
	case <-time.After(12 * time.Millisecond):
	}
}

func (t *Task) end() {
	if t.ended {
		return
	}
	t.ended = true
	if t.finish != nil {
		t.finish()
	}
}

// Running reports whether the task's outcome is still to come.
func (t *Task) Running() bool { return t != nil && !t.ended }

// Stop asks the work to end early. Its outcome still comes.
func (t *Task) Stop() {
	if t != nil {
		t.cancel()
	}
}

// Discard stops the work and drops its outcome.
func (t *Task) Discard() {
	if t != nil {
		t.cancel()
		t.ended = true
	}
}

// Report sets the share of the work that is done, and wakes the window ten
// times a second at most. Any goroutine may call it.
func (t *Task) Report(share float64) {
	t.progress.Store(math.Float64bits(share))
	if now := time.Now().UnixNano(); now-t.woken.Load() > int64(100*time.Millisecond) {
		t.woken.Store(now)
		t.loop.wake()
	}
}

// Progress is the share last reported.
func (t *Task) Progress() float64 { return math.Float64frombits(t.progress.Load()) }
