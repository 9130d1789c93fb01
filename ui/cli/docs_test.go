//go:build unix

package cli

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const repository = "../.."

var (
	block    = regexp.MustCompile("(?ms)^ *```(\\w*)\n(.*?)^ *```")
	prompt   = regexp.MustCompile(`(?m)^ *\$ +`)
	codeSpan = regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	// runnable is a line that calls the program, or a here-document that makes its input.
	runnable = regexp.MustCompile(`(?m)^cat > \S+ <<'?EOF'?\n(?s:.*?)^EOF$|^(?:.*\| *| *)orthopack\b(?:.*\\\n)*.*$`)
	mention  = regexp.MustCompile("(?m)(?:^|`|\\| |\\$ )(?:\\w+=\\S+ )*(orthopack|make|go) +([^\\s`#|>][^`\n#|>]*)")
	testName = regexp.MustCompile(`^\w*`)
	link     = regexp.MustCompile(`\]\(([^)\s]+)[^)]*\)|src="([^"]+)"`)
	heading  = regexp.MustCompile(`(?m)^#+ +(.*)$`)
	unspoken = regexp.MustCompile(`[^\pL\pN_ -]`)
)

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func manual(t *testing.T) []string {
	t.Helper()
	pages, _ := filepath.Glob(repository + "/*.md")
	err := filepath.WalkDir(repository+"/docs", func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".md" {
			pages = append(pages, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

// commandsOf gives the lines to run from the blocks of a page. A block marked
// "console" may need the reader's own files, so only its examples are run.
func commandsOf(page string) (commands []string) {
	for _, match := range block.FindAllStringSubmatch(page, -1) {
		for _, command := range runnable.FindAllString(prompt.ReplaceAllString(match[2], ""), -1) {
			if slices.Contains([]string{"sh", "bash", "shell"}, match[1]) || strings.Contains(command, " example:") {
				commands = append(commands, command)
			}
		}
	}
	return commands
}

// runLines runs shell commands in order, in a folder with a copy of the files
// that the manual may name.
func runLines(t *testing.T, commands []string) {
	t.Helper()
	folder := t.TempDir()
	for _, name := range []string{"assets", "docs"} {
		if err := os.CopyFS(filepath.Join(folder, name), os.DirFS(filepath.Join(repository, name))); err != nil {
			t.Fatal(err)
		}
	}
	for _, command := range commands {
		shell := exec.CommandContext(t.Context(), "bash", "-e", "-o", "pipefail", "-c", command)
		shell.Dir = folder
		if out, err := shell.CombinedOutput(); err != nil {
			t.Errorf("%s\n%v: %s", command, err, out)
		}
	}
}

func TestCommandsOfTheManual(t *testing.T) {
	found := 0
	for _, page := range manual(t) {
		commands := commandsOf(read(t, page))
		found += len(commands)
		t.Run(filepath.Base(page), func(t *testing.T) { runLines(t, commands) })
	}
	if found == 0 {
		t.Error("the manual shows no command")
	}
}

// TestMentionsOfTheManual covers the commands that are not run: those in the
// text, and those of make and go. All that they name must exist.
func TestMentionsOfTheManual(t *testing.T) {
	for _, page := range manual(t) {
		for _, code := range codeSpan.FindAllString(read(t, page), -1) {
			for _, match := range mention.FindAllStringSubmatch(code, -1) {
				words := strings.Fields(match[2])
				if missing := map[string]finder{"orthopack": missingFlag, "make": missingTarget, "go": missingCode}[match[1]](t, words); missing != "" {
					t.Errorf("%s: %s %s: there is no %s", page, match[1], match[2], missing)
				}
			}
		}
	}
}

// A finder returns the word of a command line that names nothing, or "".
type finder = func(t *testing.T, words []string) string

func missingFlag(_ *testing.T, words []string) string {
	c, _, _ := (&session{}).rootCommand(nil).Find(words[:1])
	for _, word := range words {
		name, isFlag := strings.CutPrefix(word, "--")
		if name, _, _ = strings.Cut(name, "="); isFlag && c.Flag(name) == nil {
			return word
		}
	}
	return ""
}

func missingTarget(t *testing.T, words []string) string {
	if strings.Contains(read(t, repository+"/Makefile"), "\n"+words[0]+":") {
		return ""
	}
	return words[0]
}

// missingCode looks for the packages, and in them for the tests and benchmarks.
func missingCode(t *testing.T, words []string) string {
	tests := ""
	for _, word := range words {
		if !strings.HasPrefix(word, "./") || strings.HasSuffix(word, "...") {
			continue
		}
		if _, err := os.Stat(filepath.Join(repository, word)); err != nil {
			return word
		}
		files, _ := filepath.Glob(filepath.Join(repository, word, "*_test.go"))
		for _, file := range files {
			tests += read(t, file)
		}
	}
	for i, word := range words[1:] {
		name := testName.FindString(strings.TrimLeft(word, `'"^(`))
		if slices.Contains([]string{"-run", "-bench", "-fuzz"}, words[i]) && tests != "" && !regexp.MustCompile(`(?m)^func \w*`+name).MatchString(tests) {
			return word
		}
	}
	return ""
}

func TestExamplesOfTheHelp(t *testing.T) {
	var commands []string
	for _, name := range []string{"orthopack", "decode", "solve", "compare", "check", "render", "convert"} {
		commands = append(commands, examples[name]...)
	}
	usersOwn := regexp.MustCompile(`cargo\.|thpack`)
	runLines(t, slices.DeleteFunc(commands, usersOwn.MatchString))
}

func TestLinksOfTheManual(t *testing.T) {
	for _, page := range manual(t) {
		for _, match := range link.FindAllStringSubmatch(codeSpan.ReplaceAllString(read(t, page), ""), -1) {
			target := match[1] + match[2]
			if strings.Contains(target, ":") {
				continue
			}
			name, anchor, _ := strings.Cut(target, "#")
			path := page
			if name != "" {
				path = filepath.Join(filepath.Dir(page), name)
			}
			if _, err := os.Stat(path); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if anchor != "" && !slices.Contains(anchors(read(t, path)), anchor) {
				t.Errorf("%s: there is no heading for %s", page, target)
			}
		}
	}
}

func anchors(page string) (names []string) {
	for _, match := range heading.FindAllStringSubmatch(page, -1) {
		names = append(names, strings.ReplaceAll(unspoken.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return names
}

func TestTheManualNamesEveryFlag(t *testing.T) {
	page := read(t, repository+"/docs/commands.md")
	root := (&session{}).rootCommand(nil)
	for _, c := range append(root.Commands(), root) {
		for _, flag := range regexp.MustCompile(`--[a-z-]+`).FindAllString(c.LocalFlags().FlagUsages(), -1) {
			if !regexp.MustCompile(flag + "[ `]").MatchString(page) {
				t.Errorf("%s %s is not in the manual", c.Name(), flag)
			}
		}
	}
}
