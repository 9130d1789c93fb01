package format

import (
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/quantity"
)

// thpack reads OR-Library's container loading files, and a single instance
// that was cut out of one.
func (p *plainReader) thpack() {
	if shape := p.ahead(2); shape[0] == 3 || shape[1] == 3 {
		p.thpackInstance()
		return
	}
	p.instances(p.thpackInstance)
}

func (p *plainReader) thpackInstance() {
	if p.ahead(1)[0] != 3 {
		p.take(text.M("format.line-instance-number"), 1, 2)
	}
	p.take(text.M("format.line-container", text.Str("L W H")), 3)
	p.begin(1, p.decimal(0), p.decimal(1), p.decimal(2))
	p.repeat(p.count(), p.thpackItem)
	p.end()
}

func (p *plainReader) thpackItem() {
	const middleFlag = 4
	if p.take(text.M("format.line-item", text.Str("i l f w f h f n")), 7, 8) == 7 && p.err == nil {
		p.line.Numbers = slices.Insert(p.line.Numbers, middleFlag, "1")
		p.warnHere(p.line.Text, text.M("format.missing-flag"))
	}
	item := solver.Item{Size: solver.Vector{p.decimal(1), p.decimal(3), p.decimal(5)}, Count: p.whole(7)}
	mayStand := [3]bool{p.flag(2), p.flag(middleFlag), p.flag(6)}
	setOrientations(&item, func(_ int, a solver.Axes) bool { return mayStand[a[2]-1] })
	p.add(item)
}

func (p *plainReader) flag(i int) bool {
	n := p.whole(i)
	if n > 1 {
		p.fail(notAFlag(p.line.Numbers[i]))
	}
	return n == 1
}

func notAFlag(typed string) text.Message { return text.M("format.not-a-flag", quantity.Quote(typed)) }

// boxTurns are the orientations of a box: as typed, turned on its base, and the
// rest, in the order of PackingSolver's flags.
var boxTurns = []solver.Axes{{1, 2, 3}, {2, 1, 3}, {3, 2, 1}, {2, 3, 1}, {1, 3, 2}, {3, 1, 2}}

// setOrientations gives a box the simplest rule that allows just the chosen
// ones of boxTurns.
func setOrientations(item *solver.Item, chosen func(index int, a solver.Axes) bool) {
	var allowed []solver.Axes
	leading := 0
	for i, a := range boxTurns {
		if chosen(i, a) {
			if allowed = append(allowed, slices.Clone(a)); len(allowed) == i+1 {
				leading++
			}
		}
	}
	rules := map[int]solver.Rotation{1: solver.RotateNone, 2: solver.RotateUpright, len(boxTurns): solver.RotateAny}
	if rule, ok := rules[leading]; ok && leading == len(allowed) {
		item.Rotation = rule
		return
	}
	item.Rotation, item.Allowed = solver.RotateListed, allowed
}
