package desk

import "orthopack/solver"

// Work is what the user has open. Neither part is ever changed in place: an
// edit makes a new problem, so two Works compare with ==, and tasks may read them.
type Work struct {
	Problem *solver.Problem
	// Packing, if not nil, was found by a search or came from a file, and is
	// shown in place of what the decoder makes of the placement string.
	Packing *solver.Result
}

// undoBudget bounds the memory of the history, in item types and entries of
// placement strings. A usual problem never comes near it.
const undoBudget = 4_000_000

type history struct {
	now, saved   Work
	past, future []Work
	// topic is that of the last edit, which the next may join.
	topic string
}

func (h *history) push(w Work, topic string) {
	if topic == "" || topic != h.topic || h.now == h.saved {
		h.past = append(h.past, h.now)
	}
	h.now, h.future, h.topic = w, nil, topic
	size := 0
	for i := len(h.past) - 1; i > 0; i-- {
		if size += len(h.past[i].Problem.Items) + len(h.past[i].Problem.Sequence); size > undoBudget {
			h.past = append([]Work(nil), h.past[i:]...)
			break
		}
	}
}

// travel makes the top of one stack the present, and puts the present on the other.
func (h *history) travel(from, to *[]Work) bool {
	n := len(*from)
	if n == 0 {
		return false
	}
	*to = append(*to, h.now)
	h.now, *from, h.topic = (*from)[n-1], (*from)[:n-1], ""
	return true
}

// Work is what is open now.
func (d *Desk) Work() Work { return d.history.now }

// Problem is the open problem, which must not be changed in place.
func (d *Desk) Problem() *solver.Problem { return d.history.now.Problem }

// Load opens other work, with a fresh history. The timeline goes to the start,
// or to the end if atEnd is set.
func (d *Desk) Load(w Work, options solver.Options, atEnd bool) {
	d.history = history{now: w, saved: w}
	d.loads++
	d.setOptions(options)
	d.Player.Clear(atEnd)
	d.Decode()
}

// Loads counts the calls of Load, so that a view can tell another problem from
// an edit of the same one.
func (d *Desk) Loads() int { return d.loads }

// Edit replaces the problem with a valid changed copy, as one step to undo.
// Edits in a row with the same topic, if that is not empty, make one step
// together, as the keys typed into one field should.
func (d *Desk) Edit(p *solver.Problem, topic string) {
	d.history.push(Work{Problem: p}, topic)
	d.Decode()
}

// Adopt shows a packing of the open problem in place of the decoder's, from
// its end, as one step to undo.
func (d *Desk) Adopt(r *solver.Result) {
	if r == d.Work().Packing {
		d.Player.End()
		return
	}
	d.history.push(Work{Problem: r.Problem, Packing: r}, "")
	d.Player.Clear(true)
	d.Decode()
}

// CanUndo reports whether there is an edit to take back.
func (d *Desk) CanUndo() bool { return len(d.history.past) > 0 }

// CanRedo reports whether there is an edit that was taken back.
func (d *Desk) CanRedo() bool { return len(d.history.future) > 0 }

// Undo takes the last edit back.
func (d *Desk) Undo() {
	if h := &d.history; h.travel(&h.past, &h.future) {
		d.Decode()
	}
}

// Redo makes the edit again that was last taken back.
func (d *Desk) Redo() {
	if h := &d.history; h.travel(&h.future, &h.past) {
		d.Decode()
	}
}

// Retract takes back the edits made since w was open, and leaves nothing to redo.
func (d *Desk) Retract(w Work) {
	if h := &d.history; h.now != w {
		for h.now != w && d.CanUndo() {
			h.travel(&h.past, &h.future)
		}
		h.now, h.future = w, nil
		d.Decode()
	}
}

// Edited reports whether the work differs from what was last loaded or saved.
func (d *Desk) Edited() bool { return d.history.now != d.history.saved }

// MarkSaved records that w is what the file holds. The zero Work says that no
// file holds the work.
func (d *Desk) MarkSaved(w Work) { d.history.saved = w }
