package format

import (
	"slices"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/lines"
	"orthopack/solver/format/internal/quantity"
)

// A plainReader reads the formats whose lines hold bare numbers. After the
// first error its methods return zeros, so a format reads like its description.
type plainReader struct {
	*reading
	cursor lines.Cursor
	line   lines.Line // the one taken last
	err    error

	// The instance being read.
	problem       *solver.Problem
	containerLine int
	itemLines     []int
}

func (r *reading) readPlain(source string) error {
	p := &plainReader{reading: r, cursor: lines.New(source)}
	switch r.file.Format {
	case Thpack:
		p.thpack()
	case TwoBP:
		p.twoBP()
	case Strip:
		p.strip()
	case PackLib:
		p.packLib()
	case Binpack:
		p.binpack()
	default:
		p.bppLib()
	}
	if line, more := p.cursor.Next(); more && p.err == nil {
		p.line = line
		p.fail(text.M("format.surplus-line", quantity.Quote(line.Text)))
	}
	return p.err
}

func atLine(line int, cause text.Arg) text.Message {
	return text.M("format.at-line", text.Int(line), cause)
}

func (p *plainReader) fail(cause text.Arg) {
	if p.err == nil {
		p.err = atLine(p.line.Number, text.M("format.read-as", cause, text.Str(p.file.Format)))
	}
}

// chosen reports whether the instance being read is the one asked for.
func (p *plainReader) chosen() bool { return len(p.file.Instances)+1 == p.file.Instance }

func (p *plainReader) warnHere(topic string, cause text.Message) {
	if p.chosen() && p.firstOf(topic) {
		p.warn(atLine(p.line.Number, cause))
	}
}

// ahead is how many numbers each of the next n lines has; 0 past the end.
func (p *plainReader) ahead(n int) []int { return shapeOf(p.cursor.Peek(n), n) }

func shapeOf(head []lines.Line, n int) []int {
	shape := make([]int, n)
	for i, line := range head {
		shape[i] = len(line.Numbers)
	}
	return shape
}

// take moves to the next line, which must have one of the given numbers of
// numbers, and returns how many it has. what describes the line.
func (p *plainReader) take(what text.Message, widths ...int) int {
	if p.err != nil {
		return 0
	}
	var ok bool
	if p.line, ok = p.cursor.Next(); !ok {
		p.fail(text.M("format.ends-before", what))
	}
	// A word that starts with a digit is a mistyped number, not a comment.
	mistyped := len(p.line.Numbers) > 0 && strings.IndexAny(p.line.Comment, "0123456789") == 0
	if !slices.Contains(widths, len(p.line.Numbers)) || mistyped {
		p.fail(text.M("format.expected-line", what, quantity.Quote(p.line.Text)))
	}
	return len(p.line.Numbers)
}

// decimal is the line's number at index i.
func (p *plainReader) decimal(i int) solver.Decimal {
	if p.err != nil {
		return 0
	}
	typed := p.line.Numbers[i]
	amount, err := quantity.Parse(typed, quantity.LikelyPoint)
	if err != nil {
		p.fail(text.Err(err))
		return 0
	}
	value, rounded, err := amount.In(quantity.None)
	if err != nil {
		p.fail(text.Err(err))
	}
	if rounded {
		p.warnHere("rounded", roundedWarning(typed, value))
	}
	return value
}

func (p *plainReader) whole(i int) int {
	if p.err != nil {
		return 0
	}
	n, err := wholeNumber(p.line.Numbers[i])
	if err != nil {
		p.fail(text.Err(err))
	}
	if n < 0 {
		p.fail(text.M("format.negative-count", text.Int(n)))
	}
	return n
}

// promised is the line's number at index i as a count of lines to come.
func (p *plainReader) promised(i int) int {
	n := p.whole(i)
	if n > solver.MaxItems {
		p.fail(text.M("format.limit-promised", quantity.Quote(p.line.Numbers[i]), text.Int(solver.MaxItems)))
	}
	return n
}

// count takes a line that holds only the count of the items.
func (p *plainReader) count() int {
	p.take(text.M("format.line-item-count"), 1)
	return p.promised(0)
}

// repeat calls read n times, or until an error.
func (p *plainReader) repeat(n int, read func()) {
	for i := 0; i < n && p.err == nil; i++ {
		read()
	}
}

// instances takes the count of instances and reads each.
func (p *plainReader) instances(read func()) {
	p.take(text.M("format.line-instance-count"), 1)
	n := p.promised(0)
	if n == 0 {
		p.fail(text.M("format.no-instances"))
	}
	p.repeat(n, read)
}

// begin starts an instance with the container that the current line gives.
// These files never state a stock, so an opened container is one strip.
func (p *plainReader) begin(stock int, sides ...solver.Decimal) {
	if p.Open > 0 || slices.Contains(sides, solver.Open) {
		stock = 1
	}
	p.problem = &solver.Problem{Containers: []solver.Container{{Size: sides, Count: stock}}}
	p.containerLine, p.itemLines = p.line.Number, nil
}

// add appends the item that the current line gives.
func (p *plainReader) add(item solver.Item) {
	if item.Count > solver.MaxItems {
		p.fail(tooManyItems())
	}
	if item.Count > 0 {
		p.problem.Items = append(p.problem.Items, item)
		p.itemLines = append(p.itemLines, p.line.Number)
	}
}

// end labels the instance, and keeps it if it is the one asked for.
func (p *plainReader) end() {
	if p.err != nil {
		return
	}
	if len(p.file.Instances) == solver.MaxItems {
		p.fail(text.M("format.limit-instances", text.Int(solver.MaxItems)))
	}
	if p.chosen() {
		p.file.Problem, p.place = p.problem, placeInLines([]int{p.containerLine}, p.itemLines)
	}
	label := p.problem.Containers[0].Size.Join(" × ") + ", n = " + strconv.Itoa(p.problem.Copies())
	if p.problem.Name != "" {
		label = p.problem.Name + ": " + label
	}
	p.file.Instances = append(p.file.Instances, label)
}

// placeInLines names the line that a faulty container or item came from.
func placeInLines(containers, items []int) func(*solver.FieldError) error {
	return func(fault *solver.FieldError) error {
		switch fault.Part {
		case solver.PartContainer:
			return atLine(containers[fault.Index], fault.Cause)
		case solver.PartItem:
			return atLine(items[fault.Index], fault.Cause)
		default:
			return fault
		}
	}
}
