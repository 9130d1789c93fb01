package format

import (
	"errors"
	"io"
	"reflect"
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/charset"
	"orthopack/solver/format/internal/quantity"
)

// A File is what was read.
type File struct {
	Problem *solver.Problem // valid, and never nil
	// Result is the packing, where the file holds one; its Problem is the one
	// above. Its indices and numbers of sides are right, but all else is as
	// the file claims: see solver.Verify.
	Result *solver.Result
	Format Format
	// Instances has a short label for each problem of a file of many, and is
	// nil for a file of one. Instance is the one that was read, from 1.
	Instances []string
	Instance  int
	Warnings  []text.Message
	// Beside has the paths of the other files that were read with this one.
	Beside []string
}

// ReadFile reads the file at path. One of PackingSolver's tables brings in
// those beside it.
func ReadFile(path string, o Options) (*File, error) {
	data, err := loadFile(path)
	if err != nil {
		return nil, err
	}
	return (&reading{Options: o, name: path, onDisk: true}).run(data)
}

// Read reads a file or pasted cells from r. The name may be empty; its
// extension only helps to explain content that cannot be read.
func Read(r io.Reader, name string, o Options) (*File, error) {
	data, err := load(r, 0)
	if err != nil {
		return nil, err
	}
	return (&reading{Options: o, name: name}).run(data)
}

// A reading is one call of Read: the reader of a format fills in file.
type reading struct {
	Options
	name   string
	onDisk bool // name is a path, so the files beside it can be opened
	file   File
	// place adds to a fault of the problem where in the file it stands.
	place  func(*solver.FieldError) error
	warned map[string]bool
	listed int // orientations and free regions so far
}

func (r *reading) run(data string) (*File, error) {
	r.file.Instance = max(r.Instance, 1)
	if r.Instance < 0 {
		return nil, text.M("format.instance-from-one")
	}
	if err := r.parse(data); err != nil {
		return nil, err
	}
	if count := max(len(r.file.Instances), 1); r.file.Instance > count {
		return nil, noSuchInstance(r.file.Instance, count)
	}
	if len(r.file.Instances) == 1 {
		r.file.Instances = nil
	}
	if err := r.finish(); err != nil {
		return nil, err
	}
	return &r.file, nil
}

func noSuchInstance(asked, count int) error {
	return text.M("format.no-such-instance", text.Int(asked), text.Int(count))
}

func (r *reading) parse(data string) (err error) {
	if r.Format != "" {
		if r.file.Format, err = ParseFormat(string(r.Format)); err != nil {
			return err
		}
	}
	if r.file.Format == XLSX || r.file.Format == "" && strings.HasPrefix(data, zipSignature) {
		r.file.Format = XLSX
		return r.readXLSX(data)
	}
	source, err := r.decode(data)
	if err != nil {
		return err
	}
	if r.file.Format == "" {
		r.file.Format = r.detect(source)
	}
	switch r.file.Format {
	case JSON:
		return r.readJSON(source)
	case CSV:
		return r.readCSV(source)
	case PackingSolver:
		return r.readPackingSolver(source)
	default:
		return r.readPlain(source)
	}
}

// decode turns the bytes of a text file into UTF-8.
func (r *reading) decode(data string) (string, error) {
	if err := refuseForeign(data); err != nil {
		return "", err
	}
	source, guessed, err := charset.Decode(data, r.Encoding)
	if err != nil {
		return "", err
	}
	if guessed == charset.DamagedUTF8 {
		before, _, _ := strings.Cut(source, "\ufffd")
		r.warn(atLine(1+strings.Count(before, "\n"), text.M("format.stray-bytes")))
	} else if guessed != "" {
		r.warn(text.M("format.guessed-encoding", text.Str(guessed)))
	}
	if strings.TrimSpace(source) == "" {
		return "", text.M("format.empty")
	}
	return source, nil
}

// finish applies the overrides and validates the outcome.
func (r *reading) finish() error {
	p := r.file.Problem
	if r.file.Result != nil {
		p = p.Clone()
	}
	limited := slices.IndexFunc(p.Containers, func(c solver.Container) bool { return c.MaxWeight > 0 })
	if limited >= 0 && len(r.Containers) > 0 {
		r.warn(limitDropped(p.Containers[limited].MaxWeight.String()))
	}
	if err := r.override(p); err != nil {
		return err
	}
	if r.file.Result != nil && !reflect.DeepEqual(p, r.file.Problem) {
		r.file.Problem, r.file.Result = p, nil
		r.warn(text.M("format.packing-dropped"))
	}
	return r.validate(r.file.Problem)
}

func limitDropped(limit string) text.Message {
	return text.M("format.weight-limit-dropped", quantity.Quote(limit))
}

func (r *reading) validate(p *solver.Problem) error {
	err := p.Validate()
	if fault, ok := errors.AsType[*solver.FieldError](err); ok && r.place != nil && !r.overrides(fault) {
		return r.place(fault)
	}
	return err
}

const maxWarnings = 20

// warn records a warning, unless there are more than anyone would read.
func (r *reading) warn(m text.Message) {
	switch n := len(r.file.Warnings); {
	case n < maxWarnings:
		r.file.Warnings = append(r.file.Warnings, m)
	case n == maxWarnings:
		r.file.Warnings = append(r.file.Warnings, text.M("format.more-warnings"))
	}
}

// firstOf reports whether a warning on the topic is still worth making, and
// notes that it is made.
func (r *reading) firstOf(topic string) bool {
	if r.warned[topic] || len(r.file.Warnings) > maxWarnings {
		return false
	}
	if r.warned == nil {
		r.warned = map[string]bool{}
	}
	r.warned[topic] = true
	return true
}
