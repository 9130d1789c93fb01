package format

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"orthopack/assets/text"
	"orthopack/solver"
)

// describe writes a problem on one line: containers, a bar, and items.
func describe(p *solver.Problem) string {
	var containers, items []string
	for _, c := range p.Containers {
		s := strings.TrimSpace(c.Name + " " + c.Size.Join("x"))
		if c.Count > 0 {
			s += fmt.Sprintf(" *%d", c.Count)
		}
		if c.MaxWeight > 0 {
			s += " max=" + c.MaxWeight.String()
		}
		if c.Cost != nil {
			s += " cost=" + c.Cost.String()
		}
		containers = append(containers, s)
	}
	for _, item := range p.Items {
		s := strings.TrimSpace(item.Name + " " + item.Size.Join("x"))
		if item.Count > 1 {
			s += fmt.Sprintf(" *%d", item.Count)
		}
		if item.Rotation == solver.RotateListed {
			s += fmt.Sprint(" ", item.Allowed)
		} else if item.Rotation != solver.RotateAny {
			s += " " + rotationNames[item.Rotation]
		}
		if item.Weight > 0 {
			s += " w=" + item.Weight.String()
		}
		items = append(items, s)
	}
	return strings.Join(containers, "; ") + " | " + strings.Join(items, "; ")
}

// A readCase is an input and either its problem or a part of its error. Each
// warning that it gives must be listed, by a part of it.
type readCase struct {
	name, input string
	options     Options
	want        string
	warnings    []string
	refusal     string
	format      Format
}

func (c readCase) check(t *testing.T, file *File, err error) {
	t.Helper()
	if c.refusal != "" {
		if err == nil {
			t.Fatalf("read as %s, want the error %q", describe(file.Problem), c.refusal)
		}
		if !strings.Contains(err.Error(), c.refusal) {
			t.Errorf("the error is %q, want %q in it", err, c.refusal)
		}
		if russian := text.Err(err).In(text.Russian); !strings.ContainsAny(russian, "аеиоу") || strings.Contains(russian, "format.") {
			t.Errorf("the error in Russian is %q", russian)
		}
		return
	}
	if err != nil {
		t.Fatal(err)
	}
	if got := describe(file.Problem); got != c.want {
		t.Errorf("got  %s\nwant %s", got, c.want)
	}
	if file.Format != cmp.Or(c.format, file.Format) {
		t.Errorf("the format is %s, want %s", file.Format, c.format)
	}
	if len(file.Warnings) != len(c.warnings) {
		t.Fatalf("the warnings are %v, want %q", file.Warnings, c.warnings)
	}
	for i, warning := range file.Warnings {
		if !strings.Contains(warning.Error(), c.warnings[i]) {
			t.Errorf("warning %q, want %q in it", warning, c.warnings[i])
		}
	}
}

func runCases(t *testing.T, cases []readCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			file, err := read(c.input, c.options)
			c.check(t, file, err)
		})
	}
}

func read(input string, o Options) (*File, error) { return Read(strings.NewReader(input), "", o) }

func mustRead(t testing.TB, input string, o Options) *File {
	t.Helper()
	file, err := read(input, o)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func sample(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// into gives the options of one container with the given sides.
func into(sides ...int) Options { return Options{Containers: []solver.Vector{solver.Whole(sides...)}} }

func warns(parts ...string) []string { return parts }
