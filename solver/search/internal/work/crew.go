package work

import (
	"sync"
	"sync/atomic"
	"time"
)

// A Turn is how long a task runs before it pauses: for some Work if that is
// set, which is reproducible, and otherwise for some Time, which keeps every
// core busy.
type Turn struct {
	Work Units
	Time time.Duration
}

// A Crew runs tasks in rounds. Between rounds all of them are paused, so their
// memory may be read and written freely.
type Crew struct {
	lanes []*lane
	next  int
}

// A lane is the goroutine of one task.
type lane struct {
	meter  Meter
	resume chan Turn     // closed to stop the task
	paused chan struct{} // closed when the task has returned
	ended  bool

	turn     Turn
	quota    Units
	deadline time.Time
}

// NewCrew prepares the tasks. Each must return soon after its meter has
// stopped. Call Stop when done.
func NewCrew(tasks []func(*Meter)) *Crew {
	c := &Crew{}
	for _, task := range tasks {
		l := &lane{resume: make(chan Turn), paused: make(chan struct{})}
		l.meter.check = l.check
		c.lanes = append(c.lanes, l)
		go func() {
			defer close(l.paused)
			if l.await() {
				task(&l.meter)
			}
		}()
	}
	return c
}

func (l *lane) await() (goOn bool) {
	l.turn, goOn = <-l.resume
	l.quota = l.meter.used + l.turn.Work
	l.deadline = time.Now().Add(l.turn.Time)
	return goOn
}

func (l *lane) check() bool {
	if l.turn.Work > 0 && l.meter.used < l.quota || l.turn.Work == 0 && time.Now().Before(l.deadline) {
		return true
	}
	l.paused <- struct{}{}
	return l.await()
}

// run gives the lane one turn.
func (l *lane) run(turn Turn) {
	l.resume <- turn
	_, alive := <-l.paused
	l.ended = !alive
}

// Round gives a turn to each of the next few tasks, on at most so many workers.
// It returns false if all tasks had ended.
func (c *Crew) Round(turn Turn, tasks, workers int) bool {
	var due []*lane
	for range c.lanes {
		if len(due) == tasks {
			break
		}
		if l := c.lanes[c.next]; !l.ended {
			due = append(due, l)
		}
		c.next = (c.next + 1) % len(c.lanes)
	}
	var taken atomic.Int64
	var group sync.WaitGroup
	for range min(workers, len(due)) {
		group.Go(func() {
			for i := taken.Add(1); int(i) <= len(due); i = taken.Add(1) {
				due[i-1].run(turn)
			}
		})
	}
	group.Wait()
	return len(due) > 0
}

// Used is the work of all tasks so far.
func (c *Crew) Used() Units {
	var used Units
	for _, l := range c.lanes {
		used += l.meter.used
	}
	return used
}

// Stop stops all meters and waits for the tasks to return.
func (c *Crew) Stop() {
	for _, l := range c.lanes {
		close(l.resume)
	}
	for _, l := range c.lanes {
		<-l.paused
	}
}
