package editor

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"orthopack/solver"
)

// The history keeps old problems, so an edit must leave its argument alone.
func TestChangesKeepAProblemValidAndTheOldOneWhole(t *testing.T) {
	rng, p := rand.New(rand.NewPCG(1, 2)), parse(t, shelves)
	for round := range 2000 {
		p = p.Clone()
		if rng.IntN(3) == 0 {
			p.Sequence = p.RandomString(rng)
		}
		before, at := p.Clone(), Place{solver.PartItem, rng.IntN(len(p.Items) + 1)}
		r, changed := recordAt(p, at), p
		switch kind := rng.IntN(6); {
		case kind == 0:
			changed = withDimensions(p, 1+rng.IntN(5))
		case kind == 1:
			r = recordAt(p, firstContainer)
			r.openAlong(rng.IntN(p.Dimensions()+1) - 1)
			changed = withContainer(p, 0, solver.Container{Size: r.size})
		case kind == 2 && !at.isNew(p):
			changed = withoutItem(p, at.Index)
		default:
			r.count = 1 + rng.IntN(4)
			r.setRotation(solver.Rotation(rng.IntN(4)))
			changed = withItem(p, at.Index, r.item())
		}
		if err := changed.Validate(); err != nil || !reflect.DeepEqual(p, before) {
			t.Fatalf("round %d: %v\nwas %+v\nis  %+v", round, err, before, p)
		}
		p = changed
	}
}
