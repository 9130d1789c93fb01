package files

import (
	"bytes"
	"context"
	"io"
	"os"
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/desk"
	"orthopack/ui/internal/source"
)

// An origin is where work came from, and how it was read, so that it can be
// read again in another way.
type origin struct {
	source string // empty for what was made or pasted in the window
	// content is that of pasted cells, or of standard input once it is read.
	content []byte
	title   text.Arg // stands in for the name of the source
	reading format.Options
	// unanswered is reading as it was before a preview added to it, or nil.
	unanswered *format.Options
}

// In names the origin.
func (o origin) In(l text.Language) string {
	if o.title != nil {
		return o.title.In(l)
	}
	return source.Title(o.source, l)
}

// pick chooses an instance. Answers to a preview were about another sheet, and go.
func (o *origin) pick(instance int) {
	if o.unanswered != nil {
		o.reading, o.unanswered = *o.unanswered, nil
	}
	o.reading.Instance = instance
}

func (o origin) isExample() bool { return strings.HasPrefix(o.source, source.Example("")) }

// opened is a file that has been read, but is not shown yet.
type opened struct {
	doc      document
	work     desk.Work
	decoding solver.Options // those of a result
	isResult bool
	warnings []text.Message
	// faults are those of a result, of which only the problem is kept.
	faults []solver.Fault
}

func (o *origin) file() (*format.File, error) {
	if o.source == "-" && o.content == nil {
		var err error
		if o.content, err = io.ReadAll(io.LimitReader(os.Stdin, format.MaxFileSize+1)); err != nil {
			return nil, err
		}
	}
	if o.content != nil {
		return format.Read(bytes.NewReader(o.content), "", o.reading)
	}
	return source.Open(o.source, o.reading)
}

// read may be slow: it checks a result, and decodes its problem again.
func (o *origin) read(ctx context.Context) (*opened, error) {
	stamp := stampOf(o.source)
	file, err := o.file()
	if err != nil {
		return nil, err
	}
	out := &opened{
		doc:  document{origin: *o, instances: file.Instances, instance: file.Instance},
		work: desk.Work{Problem: file.Problem}, warnings: file.Warnings,
	}
	if o.isExample() {
		out.doc.exampleName = file.Problem.Name
	}
	out.doc.variant = variantOf(file, o.reading)
	if file.Result != nil {
		if out.faults = solver.Verify(file.Result); len(out.faults) > 0 {
			return out, nil
		}
		out.isResult = true
		out.work, out.decoding = desk.Reopen(ctx, file.Result)
	}
	// A warning means that the file holds something that saving would lose.
	if source.IsPath(o.source) && file.Format == format.JSON && len(file.Instances) == 0 && len(file.Warnings) == 0 {
		out.doc.target = &target{path: o.source, stamp: stamp, holds: contentOf(out.work, out.isResult)}
	}
	return out, nil
}

// A variant is another way to read a benchmark file, which does not say which
// way it is meant.
type variant int

const (
	noVariant      variant = iota
	unlimitedStock         // as many containers as it takes, in place of one
	openLength             // a strip, in place of a sheet
)

const stripAxis = 2

func variantOf(file *format.File, reading format.Options) variant {
	switch {
	case len(reading.Containers) > 0:
		return noVariant
	case file.Format == format.Thpack:
		return unlimitedStock
	case file.Format == format.Strip && (reading.Open == stripAxis || !slices.Contains(file.Problem.Containers[0].Size, solver.Open)):
		return openLength
	}
	return noVariant
}

func (v variant) chosenIn(reading format.Options) bool {
	return v == unlimitedStock && reading.Stock == format.Unlimited || v == openLength && reading.Open == stripAxis
}

func (v variant) choose(reading *format.Options, on bool) {
	switch {
	case v == unlimitedStock && on:
		reading.Stock = format.Unlimited
	case v == unlimitedStock:
		reading.Stock = 0
	case on:
		reading.Open = stripAxis
	default:
		reading.Open = 0
	}
}

// words are the name of the variant, and why it is offered.
func (v variant) words() (label, reason text.Message) {
	if v == unlimitedStock {
		return text.M("files.unlimited"), text.M("files.unlimited-why")
	}
	return text.M("files.strip"), text.M("files.strip-why")
}
