package format

import (
	"orthopack/assets/text"
	"orthopack/solver"
)

// twoBP reads the files of Berkey and Wang and of Martello and Vigo. They give
// the height first; it becomes the second axis.
func (p *plainReader) twoBP() {
	for more := true; more && p.err == nil; more = p.cursor.Remaining(1) > 0 {
		p.take(text.M("format.line-class"), 1)
		n := p.count()
		p.take(text.M("format.line-instance-number"), 2)
		p.take(text.M("format.line-container", text.Str("H W")), 2)
		p.begin(0, p.decimal(1), p.decimal(0))
		p.repeat(n, func() {
			p.take(text.M("format.line-item", text.Str("h w")), 2)
			p.add(solver.Item{Size: solver.Vector{p.decimal(1), p.decimal(0)}, Count: 1, Rotation: solver.RotateNone})
		})
		p.end()
	}
}
