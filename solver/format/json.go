package format

import (
	"errors"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format/internal/jsonscan"
	"orthopack/solver/format/internal/quantity"
)

// currentVersion is that of the JSON that is written, and the newest that is read.
const currentVersion = 1

// A jsonReader reads the values of orthopack's JSON. Its methods return zero
// values once the scanner has failed.
type jsonReader struct {
	*jsonscan.Scanner
	reading *reading
}

func (r *reading) readJSON(source string) error {
	isResult, err := r.surveyJSON(source)
	if err != nil {
		return err
	}
	j := &jsonReader{Scanner: jsonscan.New(source), reading: r}
	if isResult {
		return j.readResult(source)
	}
	r.file.Problem, r.place = j.problem(), placeInJSON(source)
	return j.Err()
}

// surveyJSON checks the syntax and the version before anything else, wherever
// the version stands, since a newer file may differ in every other way.
func (r *reading) surveyJSON(source string) (isResult bool, err error) {
	j := &jsonReader{Scanner: jsonscan.New(source), reading: r}
	if j.Peek() == '[' {
		j.Skip()
		j.Fail(text.M("format.json-not-a-problem"))
	}
	for key := range j.Object() {
		switch strings.ToLower(key) {
		case "version":
			j.version()
		case "problem", "placements":
			isResult = true
			j.Skip()
		default:
			j.Skip()
		}
	}
	j.End()
	return isResult, j.Err()
}

func (j *jsonReader) version() {
	if j.Null() {
		return
	}
	switch version := j.decimal(); {
	case version > currentVersion*solver.One:
		j.Fail(text.M("format.newer-version", text.Str(version.String()), text.Int(currentVersion)))
	case version < solver.One:
		j.Fail(text.M("format.unknown-version", text.Str(version.String())))
	}
}

// placeInJSON finds the value that a fault is about, below the given keys.
func placeInJSON(source string, root ...string) func(*solver.FieldError) error {
	lists := map[solver.Part]string{solver.PartContainer: "containers", solver.PartItem: "items", solver.PartSequence: "sequence"}
	return func(fault *solver.FieldError) error {
		path := slices.Clone(root)
		if list, ok := lists[fault.Part]; ok {
			path = append(path, list, strconv.Itoa(fault.Index))
		}
		path = append(path, fault.Field, strconv.Itoa(fault.Axis))
		return jsonscan.New(source).Seek(path, fault.Cause)
	}
}

// A fieldSet reads the value of each key that an object may have.
type fieldSet = func(key string) (known bool)

// fields takes an object. It passes on keys in lower case, leaves out those
// whose value is null, warns of the unknown and fails if a required one lacks.
func (j *jsonReader) fields(read fieldSet, required ...string) {
	var found uint
	unknown := ""
	for key := range j.Object() {
		lower := strings.ToLower(key)
		if i := slices.Index(required, lower); i >= 0 {
			found |= 1 << i
		} else if j.Null() {
			continue
		}
		if !read(lower) {
			unknown = key
			j.warn("key "+key, text.M("format.unknown-key", quantity.Quote(key)))
			j.Skip()
		}
	}
	for i, key := range required {
		switch {
		case found&(1<<i) != 0:
		case unknown != "":
			j.Fail(text.M("format.missing-key-but", text.Str(key), quantity.Quote(unknown)))
		default:
			j.Fail(text.M("format.missing-key", text.Str(key)))
		}
	}
}

// warn makes a warning at the current value, once for each topic.
func (j *jsonReader) warn(topic string, cause text.Message) {
	if j.Err() == nil && j.reading.firstOf(topic) {
		j.reading.warn(j.At(cause))
	}
}

// upTo takes a list, and fails with the given cause if it is longer than limit.
func (j *jsonReader) upTo(limit int, tooLong func() text.Message) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range j.Array() {
			if i >= limit {
				j.Fail(tooLong())
			}
			if !yield(i) {
				return
			}
		}
	}
}

// listOfJSON takes a list of at most solver.MaxItems values.
func listOfJSON[T any](j *jsonReader, tooLong func() text.Message, read func() T) []T {
	var list []T
	for range j.upTo(solver.MaxItems, tooLong) {
		list = append(list, read())
	}
	return list
}

// countListed counts one more value against maxListed.
func (j *jsonReader) countListed() {
	if j.reading.listed++; j.reading.listed > maxListed {
		j.Fail(tooManyListed())
	}
}

func (j *jsonReader) decimal() solver.Decimal {
	digits := j.Number()
	value, rounded, err := solver.ParseDecimal(digits)
	if err != nil {
		j.Fail(text.Err(err))
	}
	if rounded {
		j.warn("rounded", roundedWarning(digits, value))
	}
	return value
}

func roundedWarning(typed string, value solver.Decimal) text.Message {
	return text.M("format.rounded", quantity.Quote(typed), text.Str(value.String()))
}

func (j *jsonReader) float() float64 {
	value, err := strconv.ParseFloat(j.Number(), 64)
	if err != nil {
		j.Fail(text.M("format.out-of-range"))
	}
	return value
}

func (j *jsonReader) whole() int {
	n, err := wholeNumber(j.Number())
	if err != nil {
		j.Fail(text.Err(err))
	}
	return n
}

// hugeCount stands for any whole number too large for an int.
const hugeCount = int(^uint(0) >> 1)

var hugeWhole = regexp.MustCompile(`^\d+(\.0+|(\.\d+)?[eE]\+?\d+)?$`)

// wholeNumber reads a count or an index in JSON syntax, such as 12, 12.0 or 1e3.
// One too large to hold becomes hugeCount, so that the limit on it is named.
func wholeNumber(digits string) (int, error) {
	n, err := strconv.Atoi(digits)
	if err == nil || errors.Is(err, strconv.ErrRange) && n > 0 {
		return n, nil
	}
	value, _, err := solver.ParseDecimal(digits)
	switch {
	case err != nil && hugeWhole.MatchString(digits):
		return hugeCount, nil
	case err != nil:
		return 0, err
	case value%solver.One != 0:
		return 0, text.M("format.not-whole", quantity.Quote(digits))
	}
	return int(min(int64(value/solver.One), int64(hugeCount))), nil
}

// vector takes a list of numbers, in which null is an open side.
func (j *jsonReader) vector() solver.Vector {
	var sides [solver.MaxDimensions + 1]solver.Decimal
	n := 0
	for i := range j.upTo(solver.MaxDimensions, tooManySides) {
		if n, sides[i] = i+1, solver.Open; !j.Null() {
			sides[i] = j.decimal()
		}
	}
	return slices.Clone(sides[:n])
}

func (j *jsonReader) axes() solver.Axes {
	axes := solver.Axes{}
	for range j.upTo(solver.MaxDimensions, tooManySides) {
		axes = append(axes, j.whole())
	}
	return axes
}
