package task

import (
	"context"
	"testing"
)

func TestTheOutcomeComesOnceAndOnlyInDrain(t *testing.T) {
	woken := make(chan struct{}, 1)
	loop, finished := NewLoop(func() { woken <- struct{}{} }), 0
	task := loop.Go(func(context.Context, *Task) func() { return func() { finished++ } })
	<-woken
	if finished != 0 || !task.Running() {
		t.Fatal("the outcome came before the event loop asked for it")
	}
	task.Hurry()
	loop.Drain()
	if finished != 1 || task.Running() {
		t.Fatalf("the outcome came %d times", finished)
	}
}

func TestStopKeepsTheOutcomeAndDiscardDropsIt(t *testing.T) {
	for name, c := range map[string]struct {
		end  func(*Task)
		want bool
	}{"Stop": {(*Task).Stop, true}, "Discard": {(*Task).Discard, false}} {
		loop, finished := NewLoop(func() {}), false
		c.end(loop.Go(func(ctx context.Context, _ *Task) func() {
			<-ctx.Done()
			return func() { finished = true }
		}))
		if loop.Settle(); finished != c.want {
			t.Errorf("%s: finished is %v", name, finished)
		}
	}
}

func TestCloseWaitsForItsTasks(t *testing.T) {
	loop, ended := NewLoop(func() {}), false
	loop.Go(func(ctx context.Context, _ *Task) func() {
		<-ctx.Done()
		ended = true
		return nil
	})
	if loop.Close(); !ended {
		t.Error("Close returned before the task")
	}
}
