//go:build unix

package safefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"orthopack/assets/text"
)

func words(s string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, s)
		return err
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	got, err := os.ReadFile(path)
	must(t, err)
	if string(got) != want {
		t.Errorf("%s holds %q, want %q", path, got, want)
	}
}

func TestKeepsPermissions(t *testing.T) {
	for _, mode := range []os.FileMode{0o600, 0o666} {
		path := filepath.Join(t.TempDir(), "a")
		must(t, Write(path, words("old")))
		must(t, os.Chmod(path, mode))
		must(t, Write(path, words("new")))
		wantContent(t, path, "new")
		if info, _ := os.Stat(path); info.Mode() != mode {
			t.Errorf("mode %v became %v", mode, info.Mode())
		}
	}
}

func TestFollowsLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.Mkdir("sub", 0o755))
	must(t, os.Symlink("../real", "sub/near"))
	must(t, os.Symlink("sub/near", "far"))
	for _, content := range []string{"through a dangling link", "through a live one"} {
		must(t, Write("far", words(content)))
		wantContent(t, "real", content)
	}
}

func TestFailureLeavesTheOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, Write("a", words("old")))
	err := Write("a", func(w io.Writer) error {
		must(t, words(strings.Repeat("half", 10_000))(w))
		return syscall.ENOSPC
	})
	if !errors.Is(err, syscall.ENOSPC) || err.Error() != "Cannot write a: the disk is full. The old file is unchanged." {
		t.Errorf("got %v", err)
	}
	if got := text.Err(err).In(text.Russian); !strings.Contains(got, "нет места") {
		t.Errorf("in Russian: %s", got)
	}
	wantContent(t, "a", "old")
	if files, _ := os.ReadDir("."); len(files) != 1 {
		t.Errorf("left behind: %v", files)
	}
}

func TestSaysWhy(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("locked", []byte("old"), 0o444))
	must(t, os.Symlink("loop", "loop"))
	for path, want := range map[string]string{
		"none/a": "folder does not exist", ".": "it is a folder", "locked": "permission", "loop": "circle",
	} {
		if err := Write(path, words("new")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
	wantContent(t, "locked", "old")
}

func TestWritesIntoAPipe(t *testing.T) {
	path := filepath.Join(t.TempDir(), "pipe")
	must(t, syscall.Mkfifo(path, 0o600))
	done := make(chan error)
	go func() { done <- Write(path, words("through")) }()
	wantContent(t, path, "through")
	must(t, <-done)
	if info, _ := os.Stat(path); info.Mode().IsRegular() {
		t.Error("the pipe was replaced")
	}
}
