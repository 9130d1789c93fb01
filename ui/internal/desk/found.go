package desk

import (
	"orthopack/solver"
	"orthopack/solver/search"
)

// Found is a packing of the open problem that a search has made, that ranks
// above the one in Step through, and that no file holds. It may be nil.
func (d *Desk) Found() *solver.Result { return d.found }

// SetFound has the window look after a packing, until the problem changes or
// Step through has one as good.
func (d *Desk) SetFound(r *solver.Result) {
	d.found = r
	if run := d.Player.Run(); r != nil && run != nil && !d.decoding.Running() && !search.Better(r, run.Result()) {
		d.found = nil
	}
}

// AdoptFound makes the found packing, if there is one, that of the work.
func (d *Desk) AdoptFound() {
	if d.found != nil {
		r := *d.found
		r.Problem = d.Problem() // the string may have been edited since
		d.Adopt(&r)
	}
}
