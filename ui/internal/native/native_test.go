//go:build cgo || windows

package native

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sqweek/dialog"

	"orthopack/ui/internal/desk"
)

func choose(c *chooser, request desk.FileRequest) (path string, err error) {
	done := make(chan struct{})
	c.Choose(request, func(p string, e error) {
		path, err = p, e
		close(done)
	})
	<-done
	return path, err
}

var saveJSON = desk.FileRequest{Save: true, Extensions: []string{"json"}}

func TestExtensionIsAdded(t *testing.T) {
	dir := t.TempDir()
	for typed, want := range map[string]string{"van": "van.json", "van.JSON": "van.JSON", "van 1.5": "van 1.5.json", "list.csv": "list.csv.json"} {
		c := newChooser(func(desk.FileRequest) (string, error) { return filepath.Join(dir, typed), nil })
		if got, err := choose(c, saveJSON); err != nil || got != filepath.Join(dir, want) {
			t.Errorf("%s gave %s, %v", typed, got, err)
		}
	}
}

func TestAddedExtensionDoesNotOverwriteUnasked(t *testing.T) {
	old := filepath.Join(t.TempDir(), "van.json")
	if err := os.WriteFile(old, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	var offered []string
	c := newChooser(func(r desk.FileRequest) (string, error) {
		if offered = append(offered, r.Name); len(offered) == 1 {
			return strings.TrimSuffix(old, ".json"), nil
		}
		return "", dialog.ErrCancelled
	})
	if got, err := choose(c, saveJSON); got != "" || err != nil || len(offered) != 2 || offered[1] != old {
		t.Errorf("got %q, %v after offering %q", got, err, offered)
	}
}

func TestPanicBecomesErrorAndFolderIsRestored(t *testing.T) {
	before, _ := os.Getwd()
	elsewhere := t.TempDir()
	_, err := choose(newChooser(func(desk.FileRequest) (string, error) {
		t.Chdir(elsewhere)
		panic("no display")
	}), saveJSON)
	if after, _ := os.Getwd(); err == nil || !strings.Contains(err.Error(), "no display") || after != before {
		t.Errorf("got %v in %s", err, after)
	}
}

func TestOneDialogAtATime(t *testing.T) {
	release, first := make(chan struct{}), make(chan string)
	c := newChooser(func(desk.FileRequest) (string, error) { <-release; return "van.json", nil })
	c.Choose(saveJSON, func(path string, _ error) { first <- path })
	if path, err := choose(c, saveJSON); path != "" || err != nil {
		t.Errorf("the second request gave %q, %v", path, err)
	}
	close(release)
	if path := <-first; !filepath.IsAbs(path) {
		t.Errorf("the first request gave %q", path)
	}
}
