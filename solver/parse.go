package solver

import (
	"strings"

	"orthopack/assets/text"
)

const (
	decimalPlaces = 6
	// wholeDigits bounds what ParseDecimal reads to less than 10^12, which is below Open.
	wholeDigits = 12
)

// ParseDecimal reads a number in the syntax of JSON, such as 35.5 or 1e-3,
// exactly. Beyond six decimal places it rounds, halves away from zero.
// noticeablyRounded tells that this changed the number by more than the noise
// of floating point: it is false for 0.30000000000000004 and true for 0.1234567.
// Numbers of 10^12 or more are refused.
func ParseDecimal(s string) (d Decimal, noticeablyRounded bool, err error) {
	unsigned, negative := strings.CutPrefix(s, "-")
	digits, point, ok := splitNumber(unsigned)
	if !ok {
		return 0, false, text.M("solver.not-a-number", excerpt(s))
	}
	significant := strings.TrimLeft(digits, "0")
	if significant == "" {
		return 0, false, nil
	}
	point -= len(digits) - len(significant)
	if point > wholeDigits {
		return 0, false, text.M("solver.number-too-large", excerpt(s))
	}
	d, noticeablyRounded = roundDigits(significant, point+decimalPlaces)
	if negative {
		d = -d
	}
	return d, noticeablyRounded, nil
}

// splitNumber gives the digits of an unsigned number, and how many of them
// stand before the point once the exponent is applied.
func splitNumber(s string) (digits string, point int, ok bool) {
	whole, rest := leadingDigits(s)
	if whole == "" || len(whole) > 1 && whole[0] == '0' {
		return "", 0, false
	}
	fraction := ""
	if after, found := strings.CutPrefix(rest, "."); found {
		if fraction, rest = leadingDigits(after); fraction == "" {
			return "", 0, false
		}
	}
	exponent, ok := parseExponent(rest)
	return whole + fraction, len(whole) + exponent, ok
}

func leadingDigits(s string) (digits, rest string) {
	n := 0
	for n < len(s) && '0' <= s[n] && s[n] <= '9' {
		n++
	}
	return s[:n], s[n:]
}

// parseExponent reads "e-3", or nothing as 0. It saturates beyond the length of any input.
func parseExponent(s string) (exponent int, ok bool) {
	if s == "" {
		return 0, true
	}
	if s[0] != 'e' && s[0] != 'E' {
		return 0, false
	}
	s, negative := strings.CutPrefix(s[1:], "-")
	if !negative {
		s = strings.TrimPrefix(s, "+")
	}
	digits, rest := leadingDigits(s)
	for _, digit := range digits {
		exponent = min(exponent*10+int(digit-'0'), 200_000_000)
	}
	if negative {
		exponent = -exponent
	}
	return exponent, digits != "" && rest == ""
}

// roundDigits keeps the first n digits, padded with zeros, and rounds the rest.
func roundDigits(digits string, n int) (d Decimal, noticeably bool) {
	digit := func(i int) Decimal {
		if i < 0 || i >= len(digits) {
			return 0
		}
		return Decimal(digits[i] - '0')
	}
	for i := range max(n, 0) {
		d = d*10 + digit(i)
	}
	lost, unit := 0.0, 1.0 // in millionths
	for i := range 12 {
		unit /= 10
		lost += float64(digit(n+i)) * unit
	}
	if digit(n) >= 5 {
		d, lost = d+1, 1-lost
	}
	return d, d == 0 || lost > float64(d)*1e-13
}

// excerpt shortens what a message quotes.
func excerpt(s string) text.Str {
	const longest = 40
	if len(s) <= longest {
		return text.Str(s)
	}
	return text.Str(strings.ToValidUTF8(s[:longest], "") + "…")
}
