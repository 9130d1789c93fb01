package solver

import (
	"strconv"
	"strings"
)

// Decimal is an exact number with six decimal places, counted in millionths.
// Lengths, weights, costs and shares are all Decimals: 35.5 is 355 * One / 10.
type Decimal int64

const (
	// One is the Decimal 1.
	One Decimal = 1_000_000
	// Open is the side of a container along an open axis, and the side of a
	// free region that reaches to the open end.
	Open Decimal = 1 << 62
)

// String gives the number without trailing zeros, and "∞" for Open.
func (d Decimal) String() string {
	if d == Open {
		return "∞"
	}
	sign, size := "", uint64(d)
	if d < 0 {
		sign, size = "-", -size
	}
	whole := sign + strconv.FormatUint(size/uint64(One), 10)
	part := size % uint64(One)
	if part == 0 {
		return whole
	}
	return whole + "." + strings.TrimRight(strconv.FormatUint(uint64(One)+part, 10)[1:], "0")
}

// Float gives the nearest float64.
func (d Decimal) Float() float64 { return float64(d) / float64(One) }

// A Vector is a position or a size, with one number for each axis.
type Vector []Decimal

// Whole returns the vector of the given whole numbers.
func Whole(numbers ...int) Vector {
	v := make(Vector, len(numbers))
	for d, n := range numbers {
		v[d] = Decimal(n) * One
	}
	return v
}

// Join writes the numbers with sep between them, such as " × " or ", ".
func (v Vector) Join(sep string) string {
	parts := make([]string, len(v))
	for d, x := range v {
		parts[d] = x.String()
	}
	return strings.Join(parts, sep)
}

// A Box is a region of a container: its corner nearest the origin, and its sides.
type Box struct {
	Position, Size Vector
}
