package format

import (
	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/vocabulary"
)

// ParseNumber reads a number as people type it: 35.5, 35,5, 10 1/2, 1 200 or
// 75%. A point is a decimal point; 1,234 is refused as ambiguous.
func ParseNumber(s string) (solver.Decimal, error) {
	amount, err := quantity.Parse(s, quantity.LikelyPoint)
	if err != nil {
		return 0, err
	}
	if amount.Unit != quantity.None && amount.Unit != quantity.Percent {
		return 0, text.M("format.no-units-here", quantity.Quote(s))
	}
	value, _, err := amount.In(quantity.None)
	return value, err
}

// ParseSize reads sides as people type them: 300x100x100 or 30,5 × 20. An open
// side is "∞", "open", "inf" or "null". The sides are not checked against limits.
func ParseSize(s string) (solver.Vector, error) {
	parts := quantity.SplitSize(s)
	if len(parts) > solver.MaxDimensions {
		return nil, tooManySides()
	}
	size := make(solver.Vector, len(parts))
	for d, part := range parts {
		if vocabulary.IsEndless(part) {
			size[d] = solver.Open
			continue
		}
		var err error
		if size[d], err = ParseNumber(part); err != nil {
			return nil, text.M("format.bad-size", quantity.Quote(s), text.Err(err))
		}
	}
	return size, nil
}
