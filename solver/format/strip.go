package format

import (
	"strconv"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/lines"
)

// strip reads the rectangles of Hopper and Turton, of Pinto and Oliveira, and
// their relatives: the count before or after the container, W with or without
// H, and an index before or a demand after each rectangle.
func (p *plainReader) strip() {
	var n int
	if p.containerComesFirst() {
		p.sheetOrStrip(1)
		n = p.count()
	} else {
		n = p.count()
		p.sheetOrStrip(1)
	}
	width, first := 2, 0
	if p.ahead(1)[0] == 3 {
		if width = 3; isIndexed(p.cursor, n) {
			first = 1
		} else {
			p.warnHere("demand", text.M("format.third-is-demand"))
		}
	}
	layout := map[[2]int]text.Str{{2, 0}: "w h", {3, 1}: "i w h", {3, 0}: "w h n"}[[2]int{width, first}]
	p.repeat(n, func() {
		p.take(text.M("format.line-item", layout), width)
		item := solver.Item{Size: solver.Vector{p.decimal(first), p.decimal(first + 1)}, Count: 1}
		if width > first+2 {
			item.Count = p.whole(2)
		}
		p.add(item)
	})
	p.end()
}

// containerComesFirst tells W / n from n / W by the lines that follow.
func (p *plainReader) containerComesFirst() bool {
	head := p.cursor.Peek(2)
	if shape := shapeOf(head, 2); shape[0] != 1 || shape[1] != 1 {
		return shape[0] == 2
	}
	rest := strconv.Itoa(p.cursor.Remaining(solver.MaxItems+3) - 2)
	return head[0].Numbers[0] != rest && head[1].Numbers[0] == rest
}

// sheetOrStrip takes "W H", or a strip: W alone, or with a height of -1.
func (p *plainReader) sheetOrStrip(stock int) {
	height := solver.Open
	if p.take(text.M("format.line-container", text.Str("W H")), 1, 2) == 2 && p.line.Numbers[1] != "-1" {
		height = p.decimal(1)
	}
	p.begin(stock, p.decimal(0), height)
}

// isIndexed reports whether the first numbers of the next n lines count them,
// from 0 or from 1, in any order.
func isIndexed(cursor lines.Cursor, n int) bool {
	if n > solver.MaxItems {
		return false
	}
	seen := make([]bool, n+1)
	for range n {
		line, _ := cursor.Next()
		if len(line.Numbers) == 0 {
			break
		}
		index, err := strconv.Atoi(line.Numbers[0])
		if err != nil || index < 0 || index > n || seen[index] {
			return false
		}
		seen[index] = true
	}
	return true
}
