package practice

import (
	"math/big"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
)

// A Volume is exact. That of a box with an open side counts its cross-section.
type Volume struct {
	amount  big.Rat
	endless bool
}

// VolumeOf adds up the volumes of boxes with the given sides.
func VolumeOf(sizes ...solver.Vector) *Volume {
	v := new(Volume)
	for _, size := range sizes {
		product := big.NewRat(1, 1)
		for _, side := range size {
			if side == solver.Open {
				v.endless = true
			} else {
				product.Mul(product, big.NewRat(int64(side), int64(solver.One)))
			}
		}
		v.amount.Add(&v.amount, product)
	}
	return v
}

// In writes the volume with all its decimal places.
func (v *Volume) In(text.Language) string {
	places, _ := v.amount.FloatPrec()
	digits := v.amount.FloatString(places)
	if v.endless {
		return strings.TrimPrefix(digits+" × ∞", "1 × ")
	}
	return digits
}

func (v *Volume) equals(w *Volume) bool {
	return v.endless == w.endless && v.amount.Cmp(&w.amount) == 0
}
