package cli

import (
	"strings"
	"text/tabwriter"
	"unicode"
	"unicode/utf8"
)

// A table is rows of cells, printed in aligned columns.
type table [][]string

func (t *table) add(cells ...string) { *t = append(*t, cells) }

// print writes the table to standard output. The first row is the header, and
// a column with nothing under it is left out.
func (s *session) print(t table) {
	used := map[int]bool{}
	for _, row := range t[min(1, len(t)-1):] {
		for column, cell := range row {
			used[column] = used[column] || cell != ""
		}
	}
	w := tabwriter.NewWriter(s.out, 0, 0, 2, ' ', 0)
	for _, row := range t {
		var cells []string
		for column, cell := range row {
			if used[column] {
				cells = append(cells, printable(cell))
			}
		}
		_, _ = w.Write([]byte(strings.Join(cells, "\t") + "\n")) // Run reports the failure
	}
	_ = w.Flush()
}

// printable keeps a name from a file on its line, and from steering the terminal.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, s)
}

// wrap breaks a paragraph into indented lines that fit a terminal.
func wrap(paragraph string) string {
	const indent, width = "  ", 78
	lines := []string{""}
	for word := range strings.SplitSeq(paragraph, " ") {
		last := &lines[len(lines)-1]
		if *last == "" || utf8.RuneCountInString(*last+word) < width {
			*last = strings.TrimSpace(*last + " " + word)
		} else {
			lines = append(lines, word)
		}
	}
	return indent + strings.Join(lines, "\n"+indent)
}
