package lesson

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"orthopack/assets/text"
)

// checkHead makes sure that data is JSON, and a lesson of a known version,
// before anything is made of its other keys. It drops a byte order mark.
func checkHead(data []byte) ([]byte, error) {
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if !utf8.Valid(data) {
		return nil, text.M("lesson.encoding")
	}
	var head struct {
		Version    *int            `json:"version"`
		Containers json.RawMessage `json:"containers"`
		Placements json.RawMessage `json:"placements"`
	}
	var syntax *json.SyntaxError
	switch err := json.Unmarshal(data, &head); {
	case errors.As(err, &syntax):
		before := data[:max(syntax.Offset-1, 0)]
		line, column := bytes.Count(before, []byte("\n"))+1, utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:])+1
		return nil, text.M("lesson.syntax", text.Int(line), text.Int(column))
	case err != nil:
		return nil, explain(err)
	case head.Containers != nil || head.Placements != nil:
		return nil, text.M("lesson.is-problem")
	case head.Version == nil || *head.Version < 1:
		return nil, text.M("lesson.no-version", text.Int(version))
	case *head.Version > version:
		return nil, text.M("lesson.newer", text.Int(*head.Version), text.Int(version))
	}
	return data, nil
}

// decode reads one object. A key that it does not know is most likely a slip
// of the pen, and so an error.
func decode[Spec fileSpec | pageSpec | taskSpec | sceneSpec](raw []byte, spec *Spec) error {
	decoder := json.NewDecoder(bytes.NewReader(raw))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(spec); err != nil {
		return explain(err)
	}
	return nil
}

// explain puts an error of package json into the catalogue's words.
func explain(err error) error {
	if name, ok := strings.CutPrefix(err.Error(), "json: unknown field "); ok {
		return text.M("lesson.unknown-key", quoted(strings.Trim(name, `"`)))
	}
	var mismatch *json.UnmarshalTypeError
	if !errors.As(err, &mismatch) {
		return err
	}
	wanted := text.M("lesson.want-object")
	switch kind := mismatch.Type.Kind(); {
	case mismatch.Type == reflect.TypeFor[Words]():
		wanted = text.M("lesson.want-words")
	case kind == reflect.Int || kind == reflect.Uint64:
		wanted = text.M("lesson.want-whole")
	case kind == reflect.Float64 || mismatch.Type == reflect.TypeFor[json.Number]():
		wanted = text.M("lesson.want-number")
	case kind == reflect.String:
		wanted = text.M("lesson.want-text")
	case kind == reflect.Bool:
		wanted = text.M("lesson.want-switch")
	case kind == reflect.Slice || kind == reflect.Array:
		wanted = text.M("lesson.want-list")
	}
	if mismatch.Field == "" {
		return wanted
	}
	return inField(mismatch.Field, wanted)
}

// UnmarshalJSON reads {"en": "…", "ru": "…"}, or a text alone for every language.
func (w *Words) UnmarshalJSON(data []byte) error {
	var single string
	if json.Unmarshal(data, &single) == nil {
		if single != "" {
			*w = Words{text.English: single}
		}
	} else if json.Unmarshal(data, (*map[text.Language]string)(w)) != nil {
		return &json.UnmarshalTypeError{Type: reflect.TypeFor[Words]()}
	}
	for l, s := range *w {
		if len(l) != 2 || strings.Trim(string(l), "abcdefghijklmnopqrstuvwxyz") != "" {
			return text.M("lesson.language", quoted(l))
		}
		if utf8.RuneCountInString(s) > maxLetters {
			return text.M("lesson.too-long", quoted(s), text.Int(maxLetters))
		}
	}
	return nil
}

// quoted is a part of the file, cut to what a message has room for.
func quoted[S ~string](s S) text.Message {
	const room = 40
	letters := []rune(s)
	if len(letters) > room {
		letters = append(letters[:room], '…')
	}
	return text.M("lesson.quoted", text.Str(letters))
}

func oneOf[S ~string](field string, value S, allowed ...S) error {
	if slices.Contains(allowed, value) {
		return nil
	}
	names := make([]string, len(allowed))
	for i, name := range allowed {
		names[i] = string(name)
	}
	return inField(field, text.M("lesson.one-of", quoted(value), text.Str(strings.Join(names, ", "))))
}

// within checks a number that counts from 1.
func within(field string, n, most int) error {
	if n < 1 || n > most {
		return inField(field, text.M("lesson.range", text.Int(n), text.Int(most)))
	}
	return nil
}

func missing(field string) error { return text.M("lesson.missing", quoted(field)) }

func tooMany(field string, most int) error {
	return inField(field, text.M("lesson.too-many", text.Int(most)))
}

// at puts a place before an error, if there is one.
func at(place text.Message, err error) error {
	if err == nil {
		return nil
	}
	return text.M("lesson.at", place, text.Err(err))
}

func atPage(i int, err error) error         { return at(text.M("lesson.page", text.Int(i+1)), err) }
func atScene(i int, err error) error        { return at(text.M("lesson.scene", text.Int(i+1)), err) }
func atMark(i int, err error) error         { return at(text.M("lesson.mark", text.Int(i+1)), err) }
func atTask(err error) error                { return at(text.M("lesson.task"), err) }
func inField(field string, err error) error { return at(quoted(field), err) }
