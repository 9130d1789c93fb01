// Package text is the catalogue of everything that orthopack says to its
// users, in English and Russian.
//
// The catalogue is one JSON file for each area and language, from key to
// pattern. In a pattern {1} stands for the first argument, and
// {1|item|items} for the plural form that goes with it: two forms in English,
// three in Russian. Keys are not part of the API and may change.
package text

import (
	"errors"
	"strconv"
)

// An Arg is a value that can be put into a message.
type Arg interface {
	// In gives the value as it is written in the language.
	In(Language) string
}

// Str is an argument that reads the same in every language, such as a name.
type Str string

// In returns the string itself.
func (s Str) In(Language) string { return string(s) }

// Int is a whole number, which may also choose a plural form.
type Int int

// In returns the number in digits.
func (n Int) In(Language) string { return strconv.Itoa(int(n)) }

// A Message is a sentence whose language is not chosen yet. It is an Arg, so
// messages nest, and an error, which reads in English.
type Message struct {
	key  string
	args []Arg
}

// M returns the message with the given key and arguments.
func M(key string, args ...Arg) Message { return Message{key, args} }

// In gives the message in the language. The zero Message is empty.
func (m Message) In(l Language) string { return l.T(m.key, m.args...) }

// Error gives the message in English.
func (m Message) Error() string { return m.In(English) }

// Err makes an argument of an error. An error that is or wraps an Arg is
// translated; any other keeps its own words.
func Err(err error) Arg {
	var translated interface {
		error
		Arg
	}
	if errors.As(err, &translated) {
		return translated
	}
	return Str(err.Error())
}
