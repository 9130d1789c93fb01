package format

import "orthopack/assets/text"

// bppLib reads BPPLIB's files: the count, the capacity, and a size on each
// line, with a demand in those for cutting stock.
func (p *plainReader) bppLib() {
	n := p.count()
	p.take(text.M("format.line-capacity"), 1)
	p.begin(0, p.decimal(0))
	p.lengths(n, min(max(p.ahead(1)[0], 1), 2))
}
