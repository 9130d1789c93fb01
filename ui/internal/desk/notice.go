package desk

import (
	"context"
	"slices"

	"orthopack/assets/text"
	"orthopack/ui/internal/task"
)

// Severity is how much a notice matters.
type Severity int

// The severities.
const (
	Success Severity = iota // goes by itself after a few seconds
	Offer                   // goes when the user moves the timeline or changes the tab
	Warning                 // goes when the user changes the tab
	Failure                 // stays until it is answered or closed
)

// A Notice is a message that floats above the view, and blocks nothing.
type Notice struct {
	Severity Severity
	Message  text.Arg
	Details  []text.Arg // a line each
	Actions  []Action   // a button each, which also closes the notice
}

// An Action is a button of a notice.
type Action struct {
	Label text.Arg
	Do    func()
}

// Notify shows a notice in place of the one before.
func (d *Desk) Notify(n Notice) { d.notice = &n }

// Fail shows an error.
func (d *Desk) Fail(err error) { d.Notify(Notice{Severity: Failure, Message: text.Err(err)}) }

// Notice is the notice being shown, or nil.
func (d *Desk) Notice() *Notice { return d.notice }

// Dismiss closes the notice.
func (d *Desk) Dismiss() { d.notice = nil }

// A Job is a task that the window shows, with its progress and a Stop button.
type Job struct {
	*task.Task
	Label text.Arg
}

// Start runs work as a job. If it fails, other than by being stopped, the
// error is shown; otherwise the function that it returns, if any, is called by
// the event loop.
func (d *Desk) Start(label text.Arg, work func(ctx context.Context, t *task.Task) (func(), error)) *task.Task {
	t := d.Loop.Go(func(ctx context.Context, t *task.Task) func() {
		finish, err := work(ctx, t)
		switch {
		case err == nil:
			return finish
		case ctx.Err() != nil:
			return nil
		}
		return func() { d.Fail(err) }
	})
	d.jobs = append(d.jobs, &Job{t, label})
	return t
}

// Jobs are those still running.
func (d *Desk) Jobs() []*Job {
	d.jobs = slices.DeleteFunc(d.jobs, func(j *Job) bool { return !j.Running() })
	return d.jobs
}
