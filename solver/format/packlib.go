package format

import (
	"orthopack/assets/text"
	"orthopack/solver"
)

// packLib reads 2DPackLib's files, whose lines are "id w h demand copies
// profit". A knapsack instance has no demand, only a most of copies.
func (p *plainReader) packLib() {
	n := p.count()
	p.sheetOrStrip(0)
	p.repeat(n, func() {
		width := p.take(text.M("format.line-item", text.Str("i w h d b p")), 4, 5, 6)
		item := solver.Item{Size: solver.Vector{p.decimal(1), p.decimal(2)}, Count: p.whole(3)}
		if item.Count == 0 && width > 4 {
			item.Count = p.whole(4)
		}
		if width == 6 && p.decimal(5) != 0 {
			p.warnHere("profit", text.M("format.profits"))
		}
		p.add(item)
	})
	p.end()
}
