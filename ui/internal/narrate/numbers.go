package narrate

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
)

// Size writes sides as "45 × 30 × 60", and more than three without the spaces.
func Size(v solver.Vector) text.Str {
	if len(v) > 3 {
		return text.Str(v.Join("×"))
	}
	return text.Str(v.Join(" × "))
}

// Percent writes a share from 0 to 1 as "28.1 %". Only the whole reads "100 %".
func Percent(share float64) text.Str {
	tenths := math.Round(share * 1000)
	if tenths == 1000 && share < 1-1e-12 {
		tenths--
	}
	return text.Str(strconv.FormatFloat(tenths/10, 'f', -1, 64) + " %")
}

// Density writes S to three places.
func Density(s float64) text.Str { return text.Str(strconv.FormatFloat(s, 'f', 3, 64)) }

// Priced reports whether any container has a cost of its own.
func Priced(p *solver.Problem) bool {
	return slices.ContainsFunc(p.Containers, func(c solver.Container) bool { return c.Cost != nil })
}

// Cost writes what the containers of a packing cost. It is summed in two parts,
// as 200,000 of the dearest overflow a Decimal.
func Cost(r *solver.Result) string {
	var whole, part solver.Decimal
	for _, used := range r.Containers {
		price := *cmp.Or(r.Problem.Containers[used.Type].Cost, new(solver.One))
		whole, part = whole+price/solver.One, part+price%solver.One
	}
	return strconv.FormatInt(int64(whole+part/solver.One), 10) + (part % solver.One).String()[1:]
}

func number(d solver.Decimal) text.Str { return text.Str(d.String()) }
func letter(item int) text.Str         { return text.Str(solver.ItemLetter(item)) }

// Point writes a position as "(140, 0, 0)", and in 1D as the number alone.
func Point(v solver.Vector) text.Str {
	if len(v) == 1 {
		return number(v[0])
	}
	return text.Str("(" + v.Join(", ") + ")")
}

// sizes names one or two boxes by their sides, and counts the rest.
func sizes(boxes []solver.Box) text.Arg {
	switch len(boxes) {
	case 0:
		return text.Str("—")
	case 1:
		return Size(boxes[0].Size)
	case 2:
		return text.M("narrate.boxes.two", Size(boxes[0].Size), Size(boxes[1].Size))
	default:
		return text.M("narrate.boxes.more", Size(boxes[0].Size), text.Int(len(boxes)-1))
	}
}

// atMost compares a need with what there is: "45 ≤ 160" or "45 > 30".
func atMost(need, limit solver.Decimal) (comparison string, holds bool) {
	sign := " > "
	if need <= limit {
		sign = " ≤ "
	}
	return need.String() + sign + limit.String(), need <= limit
}

// shortName cuts a user's name to what a headline has room for.
func shortName(name string) text.Str {
	const room = 28
	letters := []rune(strings.Join(strings.Fields(name), " "))
	if len(letters) > room {
		letters = append(letters[:room-1], '…')
	}
	return text.Str(letters)
}
