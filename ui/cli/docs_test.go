//go:build unix

package cli

import (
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
	shellBlock = regexp.MustCompile("(?ms)^ *```sh\n(.*?)^ *```")
	codeSpan   = regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	// runnable is a line that calls the program, or a here-document that makes its input.
	runnable = regexp.MustCompile(`(?m)^cat > \S+ <<'?EOF'?\n(?s:.*?)^EOF$|^(?:.*\| *| *)orthopack\b(?:.*\\\n)*.*$`)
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
	pages, _ := filepath.Glob(repository + "/docs/*.md")
	front, _ := filepath.Glob(repository + "/*.md")
	if len(pages) == 0 {
		t.Fatal("there is no manual")
	}
	return append(front, pages...)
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
		var commands []string
		for _, block := range shellBlock.FindAllStringSubmatch(read(t, page), -1) {
			commands = append(commands, runnable.FindAllString(block[1], -1)...)
		}
		found += len(commands)
		t.Run(filepath.Base(page), func(t *testing.T) { runLines(t, commands) })
	}
	if found == 0 {
		t.Error("the manual shows no command")
	}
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
