// Package jsonscan walks JSON text value by value. Unlike encoding/json it
// keeps numbers as they are written, builds nothing that its caller does not
// ask for, and tells line, column, path and cause in the user's language.
package jsonscan

import (
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"orthopack/assets/text"
	"orthopack/solver/format/internal/quantity"
)

// MaxDepth is how deep brackets may nest.
const MaxDepth = 32

// A Scanner stands before a value, which one of its methods must take. After
// the first error they all do nothing, and Err returns it.
type Scanner struct {
	source string
	next   int // offset of the first byte not taken
	start  int // offset of the value that was begun last
	path   []step
	err    error
}

// A step leads to a value: by its key, or by its index if that is not negative.
type step struct {
	key   string
	index int
}

// New returns a scanner before the only value of the source.
func New(source string) *Scanner { return &Scanner{source: source} }

// Err returns the first error.
func (s *Scanner) Err() error { return s.err }

// Path names the current value, such as items[2].size.
func (s *Scanner) Path() string {
	var path strings.Builder
	for i, step := range s.path {
		switch {
		case step.index >= 0:
			path.WriteString("[" + strconv.Itoa(step.index) + "]")
		case i > 0:
			path.WriteString("." + string(quantity.Quote(step.key)))
		default:
			path.WriteString(string(quantity.Quote(step.key)))
		}
	}
	return path.String()
}

// At puts the place of the current value before the message. It takes time in
// proportion to the source.
func (s *Scanner) At(cause text.Arg) text.Message {
	before := s.source[:s.start]
	line := text.Int(strings.Count(before, "\n") + 1)
	column := text.Int(utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1)
	if len(s.path) == 0 || len(s.path) >= MaxDepth {
		return text.M("format.at-line-column", line, column, cause)
	}
	return text.M("format.at-path", line, column, text.Str(s.Path()), cause)
}

// Fail stops the scanner with an error at the current value.
func (s *Scanner) Fail(cause text.Arg) {
	if s.err == nil {
		s.err = s.At(cause)
	}
}

// Peek returns the first byte of what comes next, or 0 if nothing does.
func (s *Scanner) Peek() byte {
	if s.err != nil {
		return 0
	}
	for ; s.next < len(s.source); s.next++ {
		if c := s.source[s.next]; c != ' ' && c != '\n' && c != '\t' && c != '\r' {
			s.start = s.next
			return c
		}
	}
	s.start = s.next
	return 0
}

// expect fails, saying what stands in the place of what is wanted.
func (s *Scanner) expect(wanted text.Message) {
	rest := s.source[s.start:]
	switch {
	case rest == "":
		s.Fail(text.M("format.json-ends", wanted))
	case rest[0] == '/' || rest[0] == '#':
		s.Fail(text.M("format.json-comment"))
	default:
		if end := strings.IndexAny(rest[1:], " \t\n,:]}"); end >= 0 {
			rest = rest[:end+1]
		}
		s.Fail(text.M("format.json-expected", wanted, quantity.Quote(rest)))
	}
}

func (s *Scanner) take(c byte) bool {
	if s.Peek() != c {
		return false
	}
	s.next++
	return true
}

// members calls each for every member between a pair of brackets, and then
// makes the whole the current value.
func (s *Scanner) members(opening, closing byte, wanted text.Message, each func(index int) bool) {
	if !s.take(opening) {
		s.expect(wanted)
		return
	}
	if len(s.path) == MaxDepth {
		s.Fail(text.M("format.limit-depth", text.Int(MaxDepth)))
		return
	}
	start := s.start
	for index := 0; !s.take(closing); index++ {
		if index > 0 && !s.take(',') {
			s.expect(text.M("format.json-comma-or", text.Str(rune(closing))))
		} else if comma := s.start; s.Peek() == closing {
			s.start = comma
			s.Fail(text.M("format.json-last-comma"))
		}
		if s.err != nil || !each(index) {
			return
		}
	}
	s.start = start
}

// within calls visit with the scanner one step further in.
func (s *Scanner) within(next step, visit func() bool) bool {
	s.path = append(s.path, next)
	s.Peek()
	more := s.err == nil && visit()
	s.path = s.path[:len(s.path)-1]
	return more
}

// Array takes a list, and yields each index with the scanner before its value.
func (s *Scanner) Array() iter.Seq[int] {
	return func(yield func(int) bool) {
		s.members('[', ']', text.M("format.json-list"), func(index int) bool {
			return s.within(step{index: index}, func() bool { return yield(index) })
		})
	}
}

// Object takes an object, and yields each key with the scanner before its
// value. A key that is given twice is an error.
func (s *Scanner) Object() iter.Seq[string] {
	return func(yield func(string) bool) {
		// Only the first keys are remembered, which keeps the time linear.
		seen := make([]string, 0, 16)
		s.members('{', '}', text.M("format.json-object"), func(int) bool {
			key := s.quoted(text.M("format.json-key"))
			if slices.Contains(seen, key) {
				s.Fail(text.M("format.json-key-twice", quantity.Quote(key)))
			}
			if len(seen) < cap(seen) {
				seen = append(seen, key)
			}
			if !s.take(':') {
				s.expect(text.M("format.json-colon"))
			}
			return s.within(step{key, -1}, func() bool { return yield(key) })
		})
	}
}

// Skip takes a value of any kind.
func (s *Scanner) Skip() {
	switch c := s.Peek(); {
	case c == '{':
		for range s.Object() {
			s.Skip()
		}
	case c == '[':
		for range s.Array() {
			s.Skip()
		}
	case c == '"':
		s.Text()
	case c == '-' || '0' <= c && c <= '9':
		s.Number()
	case !s.Null() && !s.word("true") && !s.word("false"):
		s.expect(text.M("format.json-value"))
	}
}

// End fails if anything follows the value that was taken.
func (s *Scanner) End() {
	if s.Peek(); s.next < len(s.source) {
		s.expect(text.M("format.json-end"))
	}
}

// Seek goes down a path of keys and indices as far as the source has it, and
// returns the message at that place.
func (s *Scanner) Seek(path []string, cause text.Arg) text.Message {
	switch c := s.Peek(); {
	case len(path) > 0 && c == '{':
		for key := range s.Object() {
			if strings.EqualFold(key, path[0]) {
				return s.Seek(path[1:], cause)
			}
			s.Skip()
		}
	case len(path) > 0 && c == '[':
		for index := range s.Array() {
			if strconv.Itoa(index) == path[0] {
				return s.Seek(path[1:], cause)
			}
			s.Skip()
		}
	}
	return s.At(cause)
}
