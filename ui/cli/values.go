package cli

import (
	"image"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/locale"
)

// A parser reads the value of a flag. Its error says what is wanted instead.
type parser[T any] = func(string) (T, error)

// into makes the setter of a flag that stores its value.
func into[T any](target *T, parse parser[T]) func(string) error {
	return func(word string) (err error) {
		*target, err = parse(word)
		return err
	}
}

// onto makes the setter of a flag that may repeat.
func onto[T any](target *[]T, parse parser[T]) func(string) error {
	return func(word string) error {
		value, err := parse(word)
		*target = append(*target, value)
		return err
	}
}

// optional reads a value that is nil as long as its flag is not given.
func optional[T any](parse parser[T]) parser[*T] {
	return func(word string) (*T, error) {
		value, err := parse(word)
		return &value, err
	}
}

// commaList reads values with commas between them.
func commaList[T any](parse parser[T]) parser[[]T] {
	return func(words string) (values []T, err error) {
		for word := range strings.SplitSeq(words, ",") {
			if err := onto(&values, parse)(strings.TrimSpace(word)); err != nil {
				return nil, err
			}
		}
		return values, nil
	}
}

func oneOf[T ~string](names ...T) parser[T] {
	return func(word string) (T, error) {
		if name := T(strings.ToLower(word)); slices.Contains(names, name) {
			return name, nil
		}
		return "", text.M("cli.want.one-of", listed(names))
	}
}

// A named value is one that a flag chooses by a word.
type named[T any] struct {
	name  string
	value T
}

func namesOf[T any](choices []named[T]) (names []string) {
	for _, choice := range choices {
		names = append(names, choice.name)
	}
	return names
}

func byName[T any](choices []named[T]) parser[T] {
	return func(word string) (value T, err error) {
		names := namesOf(choices)
		if word, err = oneOf(names...)(word); err == nil {
			value = choices[slices.Index(names, word)].value
		}
		return value, err
	}
}

func listed[T ~string](names []T) text.Str {
	words := make([]string, len(names))
	for i, name := range names {
		words[i] = string(name)
	}
	return text.Str(strings.Join(words, ", "))
}

func between[T int | int64](least, most T) parser[T] {
	return func(word string) (T, error) {
		n, err := strconv.ParseInt(word, 10, 64)
		if err != nil || n < int64(least) || n > int64(most) {
			return 0, text.M("cli.want.whole", text.Int(least), text.Str(strconv.FormatInt(int64(most), 10)))
		}
		return T(n), nil
	}
}

// ordinal reads a number that counts something in a file, from 1.
var ordinal = between(1, 1_000_000_000)

func parseSeed(word string) (uint64, error) {
	seed, err := strconv.ParseUint(word, 10, 64)
	if err != nil {
		return 0, text.M("cli.want.whole", text.Int(0), text.Str(strconv.FormatUint(math.MaxUint64, 10)))
	}
	return seed, nil
}

// parseTime reads "500ms" or "1m30s", and a bare number as seconds.
func parseTime(word string) (time.Duration, error) {
	d, err := time.ParseDuration(word)
	if err != nil {
		d, err = time.ParseDuration(word + "s")
	}
	if err != nil || d <= 0 {
		return 0, text.M("cli.want.time")
	}
	return d, nil
}

func parseLanguage(word string) (text.Language, error) {
	if l, known := locale.Parse(word); known {
		return l, nil
	}
	return "", text.M("cli.want.one-of", listed([]text.Language{text.English, text.Russian}))
}

// parseAxis reads an axis by its number from 1 or by its name.
func parseAxis(word string) (int, error) {
	word = strings.ToLower(word)
	if i := slices.Index([]string{"x", "y", "z"}, word); i >= 0 {
		return i + 1, nil
	}
	axis, err := between(1, solver.MaxDimensions)(strings.TrimPrefix(word, "x"))
	if err != nil {
		return 0, text.M("cli.want.axis", text.Int(solver.MaxDimensions))
	}
	return axis, nil
}

// parseAxes reads a list of different axes.
func parseAxes(words string) (solver.Axes, error) {
	axes, err := commaList(parseAxis)(words)
	if len(slices.Compact(slices.Sorted(slices.Values(axes)))) < len(axes) {
		return nil, text.M("cli.want.different-axes")
	}
	return axes, err
}

func upTo(most solver.Decimal) parser[solver.Decimal] {
	return func(word string) (solver.Decimal, error) {
		n, err := format.ParseNumber(word)
		if err == nil && (n < 0 || n > most) {
			err = text.M("cli.want.number", text.Str(most.String()))
		}
		return n, err
	}
}

// parsePixels reads the size of a picture, such as 1280x800.
func parsePixels(word string) (image.Point, error) {
	const least = 64
	side := between(least, render.MaxSide)
	width, height, _ := strings.Cut(strings.NewReplacer("×", "x", "х", "x").Replace(strings.ToLower(word)), "x")
	x, badWidth := side(width)
	y, badHeight := side(height)
	if badWidth != nil || badHeight != nil {
		return image.Point{}, text.M("cli.want.pixels", text.Int(least), text.Int(render.MaxSide))
	}
	return image.Pt(x, y), nil
}
