package table

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"

	"orthopack/assets/text"
)

// maxMerges bounds the merged cells of a sheet that span rows.
const maxMerges = 2_000_000

// A merge is a cell that spans rows. Its value stands in its first column.
type merge struct{ column, top, bottom int32 }

// A Span is the value of a merged cell, as the rows below its first see it.
type Span struct {
	Cell
	Top    int // the row that holds the value
	bottom int
}

// Spanning returns the merged cell that reaches into a column of the row from
// above, or a Span whose Top is 0. It holds until the next row is read.
func (r Row) Spanning(column int) Span {
	if span := r.spans[column]; span.Top < r.Number && r.Number <= span.bottom {
		return span
	}
	return Span{}
}

// mergedRows gives the rows of a worksheet, each with its spans.
func (b *workbook) mergedRows(part string) Rows {
	return func(yield func(Row, error) bool) {
		merges, err := b.merges(part)
		if err != nil {
			yield(Row{}, err)
			return
		}
		spans := map[int]Span{} // the latest of each column
		for row, err := range b.rows(part) {
			for ; len(merges) > 0 && int(merges[0].top) <= row.Number; merges = merges[1:] {
				m := merges[0]
				if cell := row.Cell(int(m.column)); int(m.top) == row.Number && cell.Text != "" {
					spans[int(m.column)] = Span{cell, row.Number, int(m.bottom)}
				}
			}
			if row.spans = spans; !yield(row, err) {
				return
			}
		}
	}
}

var mergeTag = regexp.MustCompile(`^(?:[\w.-]+:)?mergeCell\s[^>]*?\bref\s*=\s*["']([A-Za-z]+)(\d{1,7}):[A-Za-z]+(\d{1,7})["']`)

// merges lists the cells that span rows, from the top. They stand after the
// rows, and searching the bytes for them is far quicker than parsing twice.
func (b *workbook) merges(name string) (merges []merge, err error) {
	part, err := b.open(name)
	if err != nil {
		return nil, damaged(name)
	}
	defer func() { _ = part.Close() }()
	input := &meter{Reader: part, archive: b.archive}
	for pieces := bufio.NewReader(input); err == nil || errors.Is(err, bufio.ErrBufferFull); input.token = 0 {
		startsTag := err == nil
		var piece []byte
		if piece, err = pieces.ReadSlice('<'); !startsTag || !bytes.Contains(piece, []byte("mergeCell")) {
			continue
		}
		if m, ok := mergeOf(piece); ok {
			merges = append(merges, m)
		}
		if len(merges) > maxMerges {
			return nil, text.M("format.limit-merges", text.Int(maxMerges))
		}
	}
	if !errors.Is(err, io.EOF) {
		return nil, explained(err, name)
	}
	slices.SortFunc(merges, func(m, n merge) int { return cmp.Compare(m.top, n.top) })
	return merges, nil
}

// mergeOf reads a tag after its "<", if it is that of a cell that spans rows.
func mergeOf(tag []byte) (merge, bool) {
	ref := mergeTag.FindSubmatch(tag)
	if ref == nil {
		return merge{}, false
	}
	top, _ := strconv.ParseInt(string(ref[2]), 10, 32) // the pattern has checked both
	bottom, _ := strconv.ParseInt(string(ref[3]), 10, 32)
	return merge{int32(columnOf(string(ref[1]), 0)), int32(top), int32(bottom)}, top < bottom
}
