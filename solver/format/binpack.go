package format

import (
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
)

// binpack reads OR-Library's one-dimensional files, and a single instance that
// was cut out of one.
func (p *plainReader) binpack() {
	if shape := p.ahead(2); shape[0] == 3 || shape[1] == 3 {
		p.binpackInstance()
		return
	}
	p.instances(p.binpackInstance)
}

func (p *plainReader) binpackInstance() {
	name := ""
	if p.ahead(1)[0] != 3 {
		p.take(text.M("format.line-name"), 0, 1)
		name = strings.Clone(string(quantity.Quote(p.line.Text)))
	}
	p.take(text.M("format.line-capacity-count"), 3)
	p.begin(0, p.decimal(0))
	p.problem.Name = name
	p.lengths(p.promised(1), 1)
}

// lengths reads the n items of a one-dimensional instance, whose lines have a
// size and, if they are two numbers wide, a demand.
func (p *plainReader) lengths(n, width int) {
	layout := text.Str("w n"[:2*width-1])
	p.repeat(n, func() {
		p.take(text.M("format.line-item", layout), width)
		item := solver.Item{Size: solver.Vector{p.decimal(0)}, Count: 1}
		if width == 2 {
			item.Count = p.whole(1)
		}
		p.add(item)
	})
	p.end()
}
