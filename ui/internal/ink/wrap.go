package ink

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/image/math/fixed"
)

// wrap breaks a text into at most the given number of lines, or any number for
// 0. The last ends in an ellipsis if more would follow.
func (f *face) wrap(s string, width fixed.Int26_6, most int) (lines []string) {
	for {
		paragraph, _, _ := strings.Cut(s, "\n")
		end := f.fitting(paragraph, width)
		switch {
		case end == len(s):
			return append(lines, s)
		case len(lines)+1 == most:
			dots, _ := f.GlyphAdvance('…')
			return append(lines, strings.TrimRight(paragraph[:f.fitting(paragraph, width-dots)], " ")+"…")
		case end == len(paragraph):
			lines, s = append(lines, paragraph), s[end+1:]
		default:
			end = breakBefore(paragraph, end)
			lines = append(lines, strings.TrimRight(paragraph[:end], " "))
			if s = strings.TrimLeft(s[end:], " "); s == "" {
				return lines
			}
		}
	}
}

// fitting is the length in bytes of the longest start of s that fits the width.
func (f *face) fitting(s string, width fixed.Int26_6) int {
	var before rune
	for i, letter := range s {
		advance, _ := f.GlyphAdvance(letter)
		if i > 0 {
			advance += f.Kern(before, letter)
		}
		if width -= advance; width < 0 {
			return i
		}
		before = letter
	}
	return len(s)
}

// breakBefore is the last place up to end where a line of s may break: at a
// space, after a hyphen within a word or after a slash, or failing that anywhere.
func breakBefore(s string, end int) int {
	for i := end; i > 0; i-- {
		before, _ := utf8.DecodeLastRuneInString(s[:i-1])
		switch {
		case s[i] == ' ' && !binds(s[:i], s[i+1:]),
			s[i-1] == '-' && unicode.IsLetter(before),
			(s[i-1] == '/' || s[i-1] == '\\') && i > 1:
			return i
		}
	}
	if space := strings.LastIndexByte(s[:end], ' '); space > 0 {
		return space
	}
	_, first := utf8.DecodeRuneInString(s)
	return max(end, first)
}

// binds reports whether a space lies within what is read as one: "25 × 30",
// "S = 0.75", "40 %" or "(145, 60, 0)".
func binds(before, after string) bool {
	for _, sign := range []string{"×", "=", "≤", "≥", "<", ">"} {
		if strings.HasSuffix(before, " "+sign) || strings.HasPrefix(after, sign+" ") {
			return true
		}
	}
	inPoint := strings.HasSuffix(before, ",") && strings.HasSuffix(strings.TrimRight(before, "0123456789., "), "(")
	return inPoint || strings.HasPrefix(after, "%")
}
