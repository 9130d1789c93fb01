package jsonscan

import (
	"encoding/json"
	"strings"

	"orthopack/assets/text"
)

func (s *Scanner) word(w string) bool {
	if s.Peek() != w[0] || !strings.HasPrefix(s.source[s.next:], w) {
		return false
	}
	s.next += len(w)
	return true
}

// Null takes a null if there is one.
func (s *Scanner) Null() bool { return s.word("null") }

// Bool takes true or false.
func (s *Scanner) Bool() bool {
	if s.word("true") {
		return true
	}
	if !s.word("false") {
		s.expect(text.M("format.json-bool"))
	}
	return false
}

// Text takes a string.
func (s *Scanner) Text() string { return s.quoted(text.M("format.json-text")) }

func (s *Scanner) quoted(wanted text.Message) string {
	if !s.take('"') {
		s.expect(wanted)
		return ""
	}
	escaped := false
	for ; s.next < len(s.source) && s.source[s.next] != '\n'; s.next++ {
		switch c := s.source[s.next]; {
		case c == '\\':
			escaped = true
			s.next++
		case c == '"':
			s.next++
			return s.unquote(s.source[s.start:s.next], escaped)
		case c < ' ':
			s.Fail(text.M("format.json-control"))
			return ""
		}
	}
	s.Fail(text.M("format.unclosed-quote"))
	return ""
}

func (s *Scanner) unquote(literal string, escaped bool) string {
	if !escaped {
		return literal[1 : len(literal)-1]
	}
	var value string
	if json.Unmarshal([]byte(literal), &value) != nil {
		s.Fail(text.M("format.json-escape"))
	}
	return value
}

// Number takes a number and returns it as it is written, or "0" after an error.
func (s *Scanner) Number() string {
	if s.Peek(); s.err != nil {
		return "0"
	}
	s.oneOf("-")
	ok := s.oneOf("0") || s.digits()
	if s.oneOf(".") {
		ok = ok && s.digits()
	}
	if s.oneOf("eE") {
		s.oneOf("+-")
		ok = ok && s.digits()
	}
	if !ok || s.next < len(s.source) && strings.IndexByte(" \t\r\n,]}", s.source[s.next]) < 0 {
		s.expect(text.M("format.json-number"))
		return "0"
	}
	return s.source[s.start:s.next]
}

func (s *Scanner) oneOf(bytes string) bool {
	if s.next == len(s.source) || strings.IndexByte(bytes, s.source[s.next]) < 0 {
		return false
	}
	s.next++
	return true
}

func (s *Scanner) digits() bool {
	from := s.next
	for s.next < len(s.source) && '0' <= s.source[s.next] && s.source[s.next] <= '9' {
		s.next++
	}
	return s.next > from
}
