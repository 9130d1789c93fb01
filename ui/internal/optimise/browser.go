package optimise

import (
	"context"
	"slices"

	"orthopack/solver"
	"orthopack/solver/search"
	"orthopack/ui/internal/task"
)

// A browser is the user's place in the history of an evolution. It needs no window.
type browser struct {
	*evolution
	of *breeder // the evolution that the rest belongs to

	pinned *record // nil follows the latest generation
	picked int     // index into the members, or -1 for none

	decoding *task.Task
	packing  *solver.Result // of the picked member, once decoded
}

// update lets go of the place if the evolution has been replaced.
func (b *browser) update() {
	if b.of != b.breeder {
		b.of = b.breeder
		b.look(nil)
	}
}

// record is the generation in view, or nil.
func (b *browser) record() *record {
	if b.update(); b.pinned != nil {
		return b.pinned
	}
	return b.history.latest()
}

// look puts a generation in view with no member picked. Nil is the latest.
func (b *browser) look(r *record) {
	b.decoding.Discard()
	b.pinned, b.picked, b.packing = r, -1, nil
}

// leaf goes to the kept generation before (way −1) or after (way 1).
func (b *browser) leaf(way int) { b.seek(way, func(*record) bool { return true }) }

// leap goes to the last or the next generation that improved on the best.
func (b *browser) leap(way int) { b.seek(way, func(r *record) bool { return r.milestone }) }

func (b *browser) seek(way int, passes func(*record) bool) {
	if r := b.record(); r != nil {
		if next := b.history.beside(r.Number, way, passes); next != nil || way > 0 {
			b.look(next)
		}
	}
}

// pick chooses a member of the generation in view, which then stays in view,
// and decodes its string.
func (b *browser) pick(index int) {
	r := b.record()
	if r == nil || index < 0 || index >= len(r.Members) {
		return
	}
	b.decoding.Discard()
	b.pinned, b.picked, b.packing = r, index, nil
	p, model := b.breeder.problem, b.model
	b.decoding = b.desk.Loop.Go(func(ctx context.Context, _ *task.Task) func() {
		var packing *solver.Result
		decoder, err := solver.NewDecoder(p, solver.Options{Model: model})
		if err == nil {
			packing, err = decoder.Decode(ctx, r.Members[index].Entries())
		}
		if err != nil {
			return func() { b.desk.Fail(err) }
		}
		return func() { b.packing = packing }
	})
	b.decoding.Hurry()
}

// pickParent goes to a member of the generation before the one in view.
func (b *browser) pickParent(index int) {
	before := b.record().before
	b.pinned = &record{Generation: before}
	if k, kept := b.history.index(before.Number); kept {
		b.pinned = b.history.records[k]
	}
	b.pick(index)
}

// subject is the member whose descent is shown: the picked one, or else the
// best child of the generation in view.
func (b *browser) subject() int {
	if b.picked >= 0 {
		return b.picked
	}
	return max(slices.IndexFunc(b.record().Members, func(m search.Member) bool { return m.Origin == search.Child }), 0)
}
