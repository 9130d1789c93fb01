// Package quantity reads numbers as people type them, with decimal commas,
// fractions and units, and converts them exactly.
package quantity

import (
	"math/big"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"orthopack/assets/text"
	"orthopack/solver"
)

// An Amount is an exact number and its unit.
type Amount struct {
	Unit  Unit
	Shows Mark // the decimal mark that its writer must have used, if any
	Doubt Doubt

	digits string   // in JSON syntax
	ratio  *big.Rat // instead of digits, where there was a fraction
}

// Exact is the amount of a number in JSON syntax, as programs store them.
func Exact(digits string) Amount { return Amount{digits: digits} }

// AmbiguousError is the error for a number such as 1,234 when the decimal
// mark is not known.
type AmbiguousError struct{ text.Message }

// maxLength is far more than any number needs; it bounds the exact arithmetic.
const maxLength = 100

// Parse reads a number, with a unit or without.
func Parse(typed string, known Mark) (Amount, error) {
	if len(typed) <= maxLength && allDigits(typed) && typed[0] != '0' {
		return Exact(typed), nil
	}
	if len(typed) > 4*maxLength {
		return Amount{}, text.M("format.not-a-number", Quote(typed))
	}
	s := tidy(typed)
	if s == "" {
		return Amount{}, text.M("format.no-number")
	}
	amount, ok := parseTidy(s, known)
	switch {
	case !ok && len(s) <= maxLength && date.MatchString(s):
		return Amount{}, text.M("format.date", Quote(typed))
	case !ok:
		return Amount{}, text.M("format.not-a-number", Quote(typed))
	case amount.Doubt == undecided:
		return Amount{}, AmbiguousError{text.M("format.ambiguous-number", Quote(typed))}
	}
	return amount, nil
}

var (
	date = regexp.MustCompile(`(?i)^\d{1,4}[-./]\d{1,2}[-./]\d{1,4}\b|` +
		`^(\d{1,2}[-./ ])?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)\pL{0,6}\.?([-./ ]\d{1,4})?$`)
	fraction = regexp.MustCompile(`^(?:(\d+)[ -] ?)?(\d+) ?/ ?(\d+)$`)
	exponent = regexp.MustCompile(`^(\d+)(?:[.,](\d+))?([eE][-+]?\d{1,3})$`)
	feet     = regexp.MustCompile(`(?i)^(\d+) ?(?:'|′|’|ft\.?|feet|foot)[ -]*(\d[\d .,/-]*?) ?(?:"|''|″|”|in\.?|inch|inches)?$`)

	vulgar = strings.NewReplacer("½", " 1/2", "⅓", " 1/3", "⅔", " 2/3", "¼", " 1/4", "¾", " 3/4",
		"⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8", "⁄", "/", "−", "-", "–", "-")
)

// tidy leaves single plain spaces, plain digits, and fractions with a slash.
func tidy(s string) string {
	s = strings.Map(func(c rune) rune {
		switch {
		case '！' <= c && c <= '～':
			return c - '！' + '!'
		case unicode.Is(unicode.Cf, c):
			return -1
		}
		return c
	}, s)
	s = strings.Join(strings.Fields(vulgar.Replace(s)), " ")
	if len(s) > 3 && strings.HasPrefix(s, `="`) && strings.HasSuffix(s, `"`) {
		return s[2 : len(s)-1]
	}
	return strings.TrimPrefix(s, "'")
}

func parseTidy(s string, known Mark) (Amount, bool) {
	if len(s) > maxLength {
		return Amount{}, false
	}
	number, unit, ok := cutUnit(s)
	if ok {
		if amount, ok := parseSigned(number, known); ok {
			amount.Unit = unit
			return amount, true
		}
	}
	parts := feet.FindStringSubmatch(s)
	if parts == nil {
		return Amount{}, false
	}
	whole, _ := parseBare(parts[1], known)
	inches, ok := parseBare(parts[2], LikelyPoint)
	if !ok || inches.Doubt == undecided {
		return Amount{}, false
	}
	sum := new(big.Rat).Mul(whole.rat(), foot.over(inch))
	return Amount{Unit: inch, ratio: sum.Add(sum, inches.rat())}, true
}

// cutUnit takes the unit from the end of s, or a currency or the × of a count
// from its start.
func cutUnit(s string) (number string, unit Unit, ok bool) {
	end := strings.LastIndexAny(s, "0123456789") + 1
	if end < len(s) && s[end:] != "." && s[end:] != "," {
		unit, ok = UnitNamed(s[end:])
		return s[:end], unit, ok
	}
	if start := strings.IndexAny(s, "0123456789+-.,"); start > 0 {
		unit, ok = UnitNamed(s[:start])
		return s[start:], unit, ok && (unit.Kind == Money || unit.Kind == Count)
	}
	return s, None, true
}

func parseSigned(s string, known Mark) (Amount, bool) {
	rest, negative := strings.CutPrefix(s, "-")
	if !negative {
		return parseBare(strings.TrimPrefix(s, "+"), known)
	}
	amount, ok := parseBare(rest, known)
	if amount.ratio != nil {
		amount.ratio.Neg(amount.ratio)
	}
	amount.digits = "-" + amount.digits
	return amount, ok
}

func parseBare(s string, known Mark) (Amount, bool) {
	if n, ok := readNumeral(s, known); ok {
		return Amount{digits: n.digits, Shows: n.shows, Doubt: n.doubt}, true
	}
	if parts := exponent.FindStringSubmatch(s); parts != nil {
		whole, _ := ungroup(parts[1], "")
		return Exact(whole + "." + parts[2] + "0" + parts[3]), true
	}
	parts := fraction.FindStringSubmatch(s)
	if parts == nil {
		return Amount{}, false
	}
	var whole, above, below big.Int
	whole.SetString("0"+parts[1], 10)
	above.SetString(parts[2], 10)
	below.SetString(parts[3], 10)
	// 60/40 is more likely two sides, or a choice, than one and a half.
	if above.Cmp(&below) >= 0 {
		return Amount{}, false
	}
	sum := new(big.Rat).SetFrac(&above, &below)
	return Amount{ratio: sum.Add(sum, new(big.Rat).SetInt(&whole))}, true
}

func (a Amount) rat() *big.Rat {
	if a.ratio != nil {
		return a.ratio
	}
	if r, ok := new(big.Rat).SetString(a.digits); ok {
		return r
	}
	return new(big.Rat)
}

// Digits gives the number without its unit, in JSON syntax.
func (a Amount) Digits() string {
	if a.ratio == nil {
		return a.digits
	}
	return strings.TrimSuffix(strings.TrimRight(a.ratio.FloatString(places), "0"), ".")
}

// places is how many decimal places of a fraction decide its rounding.
const places = 24

// In converts the amount to a unit of its kind, and says whether a person
// could notice how it was rounded.
func (a Amount) In(unit Unit) (value solver.Decimal, rounded bool, err error) {
	if a.ratio == nil && (a.Unit == unit || a.Unit == None) {
		return solver.ParseDecimal(a.digits)
	}
	return solver.ParseDecimal(new(big.Rat).Mul(a.rat(), a.Unit.over(unit)).FloatString(places))
}

// Quote makes a piece of a file fit for a message: short, and on one line.
func Quote(s string) text.Str {
	const longest = 40
	var short strings.Builder
	for _, c := range strings.TrimSpace(s) {
		if utf8.RuneCountInString(short.String()) == longest {
			return text.Str(short.String() + "…")
		}
		if unicode.IsControl(c) {
			c = ' '
		}
		short.WriteRune(c)
	}
	return text.Str(short.String())
}

var times = regexp.MustCompile(`(?i)[x×х*✕]| by | на `)

// SplitSize cuts a size such as 40x30x20 into its sides. It gives at most one
// more than a problem may have.
func SplitSize(s string) []string {
	if len(s) > 4*maxLength {
		return []string{s}
	}
	return times.Split(s, solver.MaxDimensions+1)
}
