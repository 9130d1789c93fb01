package table

import (
	"strings"

	"orthopack/assets/text"
)

// Spaces is the separator that stands for any run of spaces.
const Spaces = ' '

// Declared returns the separator that a first line such as "sep=;" declares,
// and the source with that line left blank.
func Declared(source string) (separator byte, rest string, ok bool) {
	first, _, _ := strings.Cut(source, "\n")
	declaration := strings.TrimPrefix(first, `"`)
	if len(declaration) < 5 || !strings.EqualFold(declaration[:4], "sep=") || strings.Trim(declaration[5:], "\",;\t ") != "" {
		return 0, source, false
	}
	return declaration[4], source[len(first):], true
}

// Delimited gives the rows of text whose lines end with "\n". A cell may be in
// double quotes, and then hold separators, line ends and doubled quotes.
func Delimited(source string, separator byte) Rows {
	return func(yield func(Row, error) bool) {
		s := splitter{rest: source, separator: separator, line: 1}
		var row Row
		for s.rest != "" {
			row = Row{Number: s.line, Cells: row.Cells[:0]}
			err := s.fill(&row)
			if len(row.Cells) > 0 && row.Number > maxRows {
				err = tooManyRows()
			}
			if err != nil {
				yield(Row{}, err)
				return
			}
			if len(row.Cells) > 0 && !yield(row, nil) {
				return
			}
		}
	}
}

type splitter struct {
	rest      string
	separator byte
	line      int
}

// fill takes the cells up to the end of a line.
func (s *splitter) fill(row *Row) error {
	for {
		value, err := s.cell()
		if err == nil {
			err = row.set(row.Width, Cell{Text: trim(value)})
		}
		if row.Width++; err != nil || s.rest == "" {
			return err
		}
		end := s.rest[0]
		if s.rest = s.rest[1:]; end == '\n' {
			s.line++
			return nil
		}
	}
}

// cell takes one cell, and stops before the separator or line end after it.
func (s *splitter) cell() (string, error) {
	s.rest = strings.TrimLeft(s.rest, " ")
	if strings.HasPrefix(s.rest, `"`) {
		if value, ok, err := s.quoted(); ok || err != nil {
			return value, err
		}
	}
	end := 0
	for !s.endsCell(s.rest[end:]) {
		end++
	}
	value := s.rest[:end]
	s.rest = s.rest[end:]
	return value, nil
}

func (s *splitter) endsCell(rest string) bool {
	return rest == "" || rest[0] == s.separator || rest[0] == '\n'
}

// quoted takes a cell in quotes. It takes nothing where the quotes are only
// part of the text, as in: "Alpha" crate.
func (s *splitter) quoted() (value string, ok bool, err error) {
	unclosed := func() error { return text.M("format.at-line", text.Int(s.line), text.M("format.unclosed-quote")) }
	end := 1
	for {
		next := strings.IndexByte(s.rest[end:], '"')
		if next < 0 {
			return "", false, unclosed()
		}
		if end += next + 1; !strings.HasPrefix(s.rest[end:], `"`) {
			break
		}
		end++
	}
	value, after := s.rest[1:end-1], s.rest[end:]
	if s.separator != Spaces {
		after = strings.TrimLeft(after, " ")
	}
	breaks := strings.Count(value, "\n")
	switch {
	case s.endsCell(after):
		s.rest, s.line = after, s.line+breaks
		return strings.ReplaceAll(value, `""`, `"`), true, nil
	case breaks > 0:
		return "", false, unclosed()
	default:
		return "", false, nil
	}
}
