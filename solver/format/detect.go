package format

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/lines"
)

const zipSignature = "PK\x03\x04"

// refuseForeign names the kinds of file that people mistake for a workbook.
func refuseForeign(data string) error {
	switch {
	case strings.HasPrefix(data, "\xd0\xcf\x11\xe0"):
		return text.M("format.old-workbook")
	case strings.HasPrefix(data, "%PDF"), strings.HasPrefix(data, "\x89PNG"), strings.HasPrefix(data, "GIF8"),
		strings.HasPrefix(data, "\xff\xd8\xff"), strings.HasPrefix(data, zipSignature):
		return text.M("format.not-text")
	case strings.HasPrefix(data, "\x1f\x8b"):
		return text.M("format.compressed")
	}
	start := strings.ToLower(strings.TrimLeft(data[:min(len(data), 64)], "\ufeff \t\r\n"))
	if slices.ContainsFunc([]string{"<?xml", "<html", "<!doctype", "<table", "<svg"}, func(tag string) bool { return strings.HasPrefix(start, tag) }) {
		return text.M("format.markup")
	}
	return nil
}

// detect tells the format of a text. What is nothing else is a spreadsheet.
func (r *reading) detect(source string) Format {
	start := strings.TrimSpace(source)
	switch {
	case start[0] == '{', start[0] == '[' && strings.IndexAny(strings.TrimSpace(start[1:]), `[]{"`) == 0:
		return JSON
	case len(r.Columns) > 0 || r.HeaderRow != 0:
		return CSV
	case r.isPackingSolver(source):
		return PackingSolver
	}
	if format := r.detectPlain(lines.New(source)); format != "" {
		return format
	}
	if strings.EqualFold(filepath.Ext(r.name), ".json") && strings.ContainsAny(start, "{[") {
		return JSON
	}
	return CSV
}

// detectPlain tells the plain-number formats by how many numbers their first
// lines have.
func (r *reading) detectPlain(cursor lines.Cursor) Format {
	head := cursor.Peek(5)
	shape := shapeOf(head, 5)
	starts := func(widths ...int) bool { return slices.Equal(shape[:len(widths)], widths) }
	box := slices.Index(shape, 3)
	switch {
	case box >= 0 && box <= 2 && shape[box+1] == 1 && shape[box+2] >= 7 && shape[0] > 0:
		return Thpack
	case box >= 0 && box <= 2 && shape[box+1] == 1 && shape[box+2] <= 1 && isBinpackHead(head[:box+2]):
		return Binpack
	case len(head) == 0 || shape[0] == 0 || !allWhole(head[0].Numbers[:1]) && shape[1] != 1:
		return ""
	case len(head) > 1 && isSheetRow(head[0]) && isSheetRow(head[1]):
		return ""
	case starts(1, 1, 2, 2) && isTwoBP(cursor, head):
		return TwoBP
	case starts(1, 1, 2):
		return r.stripOrDemands(cursor)
	case shape[0] == 1 && (shape[1] == 1 || shape[1] == 2) && shape[2] >= 4:
		return PackLib
	case starts(1, 2), starts(2, 1), starts(1, 1, 3):
		return Strip
	case starts(1, 3):
		return Thpack
	case shape[0] == 1 && allWhole(head[0].Numbers) && (shape[1] == 1 || len(head) == 1):
		return BPPLib
	}
	return ""
}

// isSheetRow reports whether the line has words in cells of their own.
func isSheetRow(line lines.Line) bool {
	return line.Comment != "" && line.Comment[0] != '#' && strings.ContainsAny(line.Text, "\t;")
}

// isBinpackHead tells a count, a name and "capacity n best" from a sheet.
func isBinpackHead(head []lines.Line) bool {
	return !slices.ContainsFunc(head, func(line lines.Line) bool { return strings.ContainsAny(line.Comment, "\t;,") })
}

func allWhole(numbers []string) bool {
	return !slices.ContainsFunc(numbers, func(s string) bool { return strings.ContainsAny(s, ".,") })
}

// isTwoBP tells class / n / two numbers / H W from n / W / rectangles.
func isTwoBP(cursor lines.Cursor, head []lines.Line) bool {
	if strings.Contains(strings.ToUpper(head[0].Comment), "CLASS") {
		return true
	}
	n, err := strconv.Atoi(head[1].Numbers[0])
	if err != nil || n < 0 {
		return false
	}
	if n > solver.MaxItems { // a very wide strip, unless it has more rectangles than it says
		rectangles, _ := strconv.Atoi(head[0].Numbers[0])
		return rectangles < solver.MaxItems && cursor.Remaining(rectangles+3) > rectangles+2
	}
	for range n + 4 {
		if _, ok := cursor.Next(); !ok {
			return false
		}
	}
	next, more := cursor.Next()
	return len(next.Numbers) == 1 || !more && head[0].Numbers[0] != strconv.Itoa(n+2)
}

// stripOrDemands tells n / W / "w h" from n / capacity / "size demand". Sizes
// with demands are all different, and BPPLIB sorts them from the largest.
// Where both readings are possible, a warning names the other.
func (r *reading) stripOrDemands(cursor lines.Cursor) Format {
	cursor.Next()
	cursor.Next()
	seen := map[string]bool{}
	falling, previous := true, solver.Open
	for len(seen) <= solver.MaxItems {
		line, _ := cursor.Next()
		if len(line.Numbers) != 2 {
			break
		}
		if seen[line.Numbers[0]] || !allWhole(line.Numbers[1:]) {
			return Strip
		}
		seen[line.Numbers[0]] = true
		size, _ := ParseNumber(line.Numbers[0]) // a wrong number is named when it is read
		falling, previous = falling && size < previous, size
	}
	if falling && r.Open != 2 {
		r.warn(text.M("format.taken-as-demands"))
		return BPPLib
	}
	if r.Open != 2 {
		r.warn(text.M("format.taken-as-strip"))
	}
	return Strip
}
