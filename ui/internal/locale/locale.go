// Package locale finds the language that the user's system is set to.
package locale

import (
	"cmp"
	"os"
	"strings"

	"orthopack/assets/text"
)

// System gives the first of the user's languages that the catalogue has, and
// English if there is none. The variables of POSIX come first on every system;
// without them, the settings of macOS and Windows are asked.
func System() text.Language {
	names := fromEnvironment()
	if len(names) == 0 {
		names = fromSettings()
	}
	for _, name := range names {
		if l, ok := Parse(name); ok {
			return l
		}
	}
	return text.English
}

// Parse reads a name such as "ru", "ru-RU" or "ru_RU.UTF-8", and reports
// whether the catalogue has that language.
func Parse(name string) (text.Language, bool) {
	if end := strings.IndexAny(name, "-_.@"); end >= 0 {
		name = name[:end]
	}
	l := text.Language(strings.ToLower(name))
	if l != text.English && l != text.Russian {
		return "", false
	}
	return l, true
}

// fromEnvironment follows gettext: the list in LANGUAGE comes before the
// locale, unless that is the plain C locale, which scripts ask for.
func fromEnvironment() []string {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if locale == "C" || locale == "POSIX" {
		return []string{locale}
	}
	return strings.FieldsFunc(os.Getenv("LANGUAGE")+":"+locale, func(r rune) bool { return r == ':' })
}
