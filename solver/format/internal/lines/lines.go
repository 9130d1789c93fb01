// Package lines walks a file whose lines hold numbers set off by spaces, as
// the public benchmarks are written.
package lines

import (
	"strings"
	"unicode"
)

// MaxNumbers is how many numbers of a line are kept; no format has as many.
const MaxNumbers = 16

// A Line is the numbers at the start of a line, and the words after them.
type Line struct {
	Number  int // from 1
	Text    string
	Numbers []string // as they are written
	Comment string
}

// A Cursor gives the lines of a file. A copy of it can look ahead.
type Cursor struct {
	rest string
	line int
}

// New returns a cursor before the first line.
func New(source string) Cursor { return Cursor{rest: source} }

// Next returns the next line that is neither blank nor starts with "#". At the
// end it returns false and a line that has only the number of the last one.
func (c *Cursor) Next() (Line, bool) {
	for c.rest != "" {
		var s string
		s, c.rest, _ = strings.Cut(c.rest, "\n")
		c.line++
		if s = strings.TrimFunc(s, isBlank); s != "" && s[0] != '#' {
			return split(c.line, s), true
		}
	}
	return Line{Number: c.line}, false
}

// Peek returns up to n of the lines to come.
func (c *Cursor) Peek(n int) []Line {
	ahead := *c
	var lines []Line
	for len(lines) < n {
		line, ok := ahead.Next()
		if !ok {
			break
		}
		lines = append(lines, line)
	}
	return lines
}

// Remaining counts the lines to come, but not beyond limit.
func (c *Cursor) Remaining(limit int) int {
	ahead := *c
	for n := range limit {
		if _, ok := ahead.Next(); !ok {
			return n
		}
	}
	return limit
}

func isBlank(c rune) bool { return unicode.IsSpace(c) || unicode.Is(unicode.Cf, c) }

func split(number int, s string) Line {
	line := Line{Number: number, Text: s}
	for s != "" && len(line.Numbers) < MaxNumbers {
		end := strings.IndexFunc(s, isBlank)
		if end < 0 {
			end = len(s)
		}
		if !looksNumeric(s[:end]) {
			break
		}
		line.Numbers = append(line.Numbers, s[:end])
		s = strings.TrimLeftFunc(s[end:], isBlank)
	}
	line.Comment = s
	return line
}

func looksNumeric(word string) bool {
	const digits = "0123456789"
	return strings.Trim(word, digits+".,+-eE") == "" && strings.ContainsAny(word[:min(len(word), 2)], digits)
}
