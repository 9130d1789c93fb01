package quantity

import (
	"strings"
)

// Mark is what is known of the decimal mark of a file. It only matters to
// numbers such as 1,234 and 1.234.
type Mark int

// What may be known of the mark.
const (
	Unknown Mark = iota
	Point
	Comma
	LikelyPoint // 1.234 has a decimal point, but 1,234 may be either
)

// Doubt is how the marks of a number were read.
type Doubt int

// The ways to read a mark that has three digits after it.
const (
	Clear       Doubt = iota // the number can be read in one way only
	AsDecimal                // the mark was taken for a decimal mark
	AsThousands              // the mark was taken to set off thousands
	undecided
)

// A numeral is a number without sign, fraction or unit, in JSON syntax.
type numeral struct {
	digits string
	shows  Mark // the decimal mark that its writer must have used
	doubt  Doubt
}

const groupSpaces = " '’"

// readNumeral reads digits with a decimal mark and separators of thousands.
func readNumeral(s string, known Mark) (numeral, bool) {
	last := strings.LastIndexAny(s, ".,")
	if last < 0 {
		whole, ok := ungroup(s, groupSpaces)
		return numeral{digits: whole}, ok
	}
	mark, other := Point, Comma
	if s[last] == ',' {
		mark, other = Comma, Point
	}
	before, after := s[:last], s[last+1:]
	if strings.IndexByte(before, s[last]) >= 0 {
		whole, ok := ungroup(s, s[last:last+1])
		return numeral{digits: whole, shows: other}, ok
	}
	if before == "" && after != "" {
		before = "0"
	}
	whole, ok := ungroup(before, groupSpaces+".,")
	if !ok || after != "" && !allDigits(after) {
		return numeral{}, false
	}
	if after == "" {
		return numeral{digits: whole}, true
	}
	if len(after) != 3 || len(before) > 3 || before[0] == '0' {
		return numeral{digits: whole + "." + after, shows: mark}, true
	}
	switch {
	case known == mark || known == LikelyPoint && mark == Point:
		return numeral{digits: whole + "." + after, doubt: AsDecimal}, true
	case known == other:
		return numeral{digits: whole + after, doubt: AsThousands}, true
	default:
		return numeral{doubt: undecided}, true
	}
}

// ungroup takes the separators out of a whole number such as 1 200 000.
func ungroup(s, separators string) (string, bool) {
	if !allDigits(s) {
		groups := strings.FieldsFunc(s, func(c rune) bool { return strings.ContainsRune(separators, c) })
		for i, group := range groups {
			if !allDigits(group) || len(group) > 3 || i > 0 && len(group) != 3 {
				return "", false
			}
		}
		if len(groups) < 2 || !isDigit(s[0]) || s[0] == '0' || !isDigit(s[len(s)-1]) {
			return "", false
		}
		s = strings.Join(groups, "")
	}
	for len(s) > 1 && s[0] == '0' {
		s = s[1:]
	}
	return s, true
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func allDigits(s string) bool {
	for i := range len(s) {
		if !isDigit(s[i]) {
			return false
		}
	}
	return s != ""
}
