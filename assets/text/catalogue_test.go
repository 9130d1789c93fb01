package text

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"eliasnaur.com/font/roboto/robotomedium"
	"eliasnaur.com/font/roboto/robotoregular"
	"golang.org/x/image/font/sfnt"
)

var placeholder = regexp.MustCompile(`\{(\d+)((?:\|[^|{}]*)*)\}`)

// arguments lists the numbers of the arguments that a pattern shows.
func arguments(pattern string) []string {
	var numbers []string
	for _, m := range placeholder.FindAllStringSubmatch(pattern, -1) {
		if m[2] == "" {
			numbers = append(numbers, m[1])
		}
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

func TestBothLanguagesSayTheSame(t *testing.T) {
	for key := range russian() {
		if _, ok := english()[key]; !ok {
			t.Errorf("%s has no English", key)
		}
	}
	for key, en := range english() {
		ru, ok := russian()[key]
		if !ok || strings.TrimSpace(ru) == "" {
			t.Errorf("%s has no Russian", key)
		} else if !slices.Equal(arguments(en), arguments(ru)) {
			t.Errorf("%s shows other arguments in Russian:\n%s\n%s", key, en, ru)
		}
	}
}

func TestPluralsHaveAllTheirForms(t *testing.T) {
	for forms, patterns := range map[int]map[string]string{2: english(), 3: russian()} {
		for key, pattern := range patterns {
			for _, m := range placeholder.FindAllStringSubmatch(pattern, -1) {
				if n := strings.Count(m[2], "|"); n != 0 && n != forms {
					t.Errorf("%s has %d plural forms, not %d: %s", key, n, forms, pattern)
				}
			}
		}
	}
}

func TestTheFontsHaveEveryGlyph(t *testing.T) {
	for _, ttf := range [][]byte{robotoregular.TTF, robotomedium.TTF} {
		font, err := sfnt.Parse(ttf)
		if err != nil {
			t.Fatal(err)
		}
		for _, patterns := range []map[string]string{english(), russian()} {
			for key, pattern := range patterns {
				for _, r := range pattern {
					if glyph, _ := font.GlyphIndex(nil, r); glyph == 0 && !unicode.IsControl(r) {
						t.Errorf("%s: Roboto has no %q", key, r)
					}
				}
			}
		}
	}
}

// source is what the program's code asks of the catalogue.
type source struct {
	literals map[string]bool // every string in it
	calls    []call          // of T and M with a whole key
}

type call struct {
	place, key string
	arguments  int // -1 where a slice is passed
}

func readSource(t *testing.T) source {
	s, files := source{literals: map[string]bool{}}, token.NewFileSet()
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, 0)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			if literal, ok := stringOf(node); ok {
				s.literals[literal] = true
			}
			if c, ok := callOf(node); ok {
				c.place = files.Position(node.Pos()).String()
				s.calls = append(s.calls, c)
			}
		}
		return nil
	})
	if err != nil || len(s.calls) == 0 {
		t.Fatalf("found %d calls in the source: %v", len(s.calls), err)
	}
	return s
}

func stringOf(node ast.Node) (string, bool) {
	if literal, ok := node.(*ast.BasicLit); ok && literal.Kind == token.STRING {
		s, err := strconv.Unquote(literal.Value)
		return s, err == nil
	}
	return "", false
}

func callOf(node ast.Node) (call, bool) {
	c, ok := node.(*ast.CallExpr)
	if !ok || len(c.Args) == 0 {
		return call{}, false
	}
	if method, ok := c.Fun.(*ast.SelectorExpr); !ok || method.Sel.Name != "T" && method.Sel.Name != "M" {
		return call{}, false
	}
	key, ok := stringOf(c.Args[0])
	if c.Ellipsis.IsValid() {
		return call{key: key, arguments: -1}, ok
	}
	return call{key: key, arguments: len(c.Args) - 1}, ok
}

func TestTheCodeAndTheCatalogueAgree(t *testing.T) {
	s := readSource(t)
	for _, c := range s.calls {
		pattern, ok := english()[c.key]
		if !ok {
			t.Errorf("%s: no message %s", c.place, c.key)
		}
		for _, m := range placeholder.FindAllStringSubmatch(pattern+russian()[c.key], -1) {
			if n, _ := strconv.Atoi(m[1]); c.arguments >= 0 && n > c.arguments {
				t.Errorf("%s: %s needs argument %d", c.place, c.key, n)
			}
		}
	}
	// A key is used if it is written out, or made of a prefix and a name.
	for _, key := range slices.Sorted(maps.Keys(english())) {
		used := s.literals[key]
		for i, r := range key {
			used = used || r == '.' && s.literals[key[:i+1]]
		}
		if !used {
			t.Errorf("%s is never used", key)
		}
	}
}
