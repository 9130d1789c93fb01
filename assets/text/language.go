package text

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
)

// Language is a two-letter language code. The zero value, like any language
// that the catalogue lacks, reads as English.
type Language string

// The languages of the catalogue.
const (
	English Language = "en"
	Russian Language = "ru"
)

//go:embed en/*.json ru/*.json
var files embed.FS

var (
	english = sync.OnceValue(func() map[string]string { return load(English) })
	russian = sync.OnceValue(func() map[string]string { return load(Russian) })
)

// load panics on a broken file: the files are embedded, and a test reads them.
func load(l Language) map[string]string {
	patterns := map[string]string{}
	names, _ := fs.Glob(files, string(l)+"/*.json")
	for _, name := range names {
		data, err := files.ReadFile(name)
		if err == nil {
			err = json.Unmarshal(data, &patterns)
		}
		if err != nil {
			panic(fmt.Sprintf("catalogue %s: %v", name, err))
		}
	}
	return patterns
}

// T gives the message with the given key in the language. An unknown key
// stands for itself.
func (l Language) T(key string, args ...Arg) string {
	patterns := english
	if l == Russian {
		patterns = russian
	}
	pattern, ok := patterns()[key]
	if !ok {
		return key
	}
	if len(args) == 0 {
		return pattern
	}
	var out strings.Builder
	for {
		before, rest, _ := strings.Cut(pattern, "{")
		field, after, closed := strings.Cut(rest, "}")
		if !closed {
			return out.String() + pattern
		}
		out.WriteString(before)
		out.WriteString(l.fill(field, args))
		pattern = after
	}
}

// fill expands what stands between a pair of braces.
func (l Language) fill(field string, args []Arg) string {
	number, forms, isPlural := strings.Cut(field, "|")
	i, err := strconv.Atoi(number)
	if err != nil || i < 1 || i > len(args) {
		return "{" + field + "}"
	}
	if !isPlural {
		return args[i-1].In(l)
	}
	n, _ := args[i-1].(Int)
	return l.Plural(int(n), forms)
}

// Plural picks the form that goes with n from forms such as "item|items".
func (l Language) Plural(n int, forms string) string {
	words := strings.Split(forms, "|")
	return words[min(l.pluralForm(n), len(words)-1)]
}

func (l Language) pluralForm(n int) int {
	tag := language.English
	if l == Russian {
		tag = language.Russian
	}
	switch plural.Cardinal.MatchPlural(tag, lastDigits(n), 0, 0, 0, 0) {
	case plural.One:
		return 0
	case plural.Few:
		return 1
	default:
		return 2
	}
}

// lastDigits brings n into the range that the plural rules take. They look at
// its last two digits, and at whether there are any more.
func lastDigits(n int) int {
	if n = max(n, -n); n < 100 {
		return n
	}
	return 100 + n%100
}
