package locale

import (
	"os/exec"
	"strings"
)

// fromSettings reads a list that is printed as ( "ru-RU", en ). A program
// started from the Finder has no LANG.
func fromSettings() []string {
	list, _ := exec.Command("/usr/bin/defaults", "read", "-g", "AppleLanguages").Output() // none means English
	return strings.FieldsFunc(string(list), func(r rune) bool { return strings.ContainsRune("(),\" \t\n", r) })
}
