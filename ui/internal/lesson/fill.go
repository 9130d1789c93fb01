package lesson

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"orthopack/assets/text"
)

// A filler puts the solver's figures in place of the placeholders of texts.
// It keeps the first error.
type filler struct {
	scenes []Scene
	err    error
}

func (f *filler) fill(field string, pattern Words) Words {
	filled := make(Words, len(pattern))
	for _, l := range slices.Sorted(maps.Keys(pattern)) {
		s, err := f.expand(pattern[l], l)
		if err != nil && f.err == nil {
			f.err = inField(field, err)
		}
		filled[l] = s
	}
	return filled
}

func (f *filler) expand(pattern string, l text.Language) (string, error) {
	var out strings.Builder
	for {
		before, rest, opened := strings.Cut(pattern, "{")
		placeholder, after, closed := strings.Cut(rest, "}")
		if opened != closed || strings.Contains(before, "}") {
			return "", text.M("lesson.braces")
		}
		out.WriteString(before)
		if !opened {
			return out.String(), nil
		}
		name, forms, plural := strings.Cut(placeholder, "|")
		value, err := f.value(name)
		if err != nil {
			return "", at(quoted("{"+placeholder+"}"), err)
		}
		if plural {
			out.WriteString(l.Plural(count(value.In(l)), forms))
		} else {
			// A size or a position is never broken across lines.
			out.WriteString(strings.ReplaceAll(value.In(l), " ", "\u00A0"))
		}
		pattern = after
	}
}

// count is the whole number whose plural form a figure takes. A fraction
// takes that of 2, in English and in Russian.
func count(figure string) int {
	n, err := strconv.Atoi(strings.ReplaceAll(figure, " ", ""))
	if err != nil {
		return 2
	}
	return n
}

// value works out "density", "position 2" or, of the second scene, "2:density".
func (f *filler) value(name string) (text.Arg, error) {
	scene := 1
	if prefix, rest, ok := strings.Cut(name, ":"); ok {
		if scene, _ = strconv.Atoi(prefix); scene < 1 || scene > len(f.scenes) {
			return nil, text.M("lesson.no-such-scene", quoted(prefix))
		}
		name = rest
	}
	name, argument, _ := strings.Cut(strings.TrimSpace(name), " ")
	fact, ok := facts[name]
	if !ok {
		return nil, text.M("lesson.no-such-fact")
	}
	return fact(&f.scenes[scene-1], strings.TrimSpace(argument))
}
