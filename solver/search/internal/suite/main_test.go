package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"orthopack/solver/search"
)

func table(t *testing.T, folder, only string, names ...string) (string, error) {
	t.Helper()
	var out strings.Builder
	s := settings{Options: search.Options{Evaluations: 20}, folder: folder, only: regexp.MustCompile(only), out: &out}
	err := s.run(names)
	return out.String(), err
}

func TestAMissedTargetIsMarked(t *testing.T) {
	folder := t.TempDir()
	if err := os.Mkdir(filepath.Join(folder, "hopper-turton"), 0o700); err != nil {
		t.Fatal(err)
	}
	// Two squares of 3 in a strip of width 5 need a length of 6, not the 4 claimed.
	if err := os.WriteFile(filepath.Join(folder, "hopper-turton", "C1"), []byte("2\n5 4\n3 3\n3 3\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	got, err := table(t, folder, "", "hopper-turton")
	if want := "| `hopper-turton` | 1 | mean excess length, % | 50.00 | ≤ 1, missed |  | 1 |"; err != nil || !strings.Contains(got, want) {
		t.Errorf("got %q, %v; want a row %q", got, err, want)
	}
}

func TestGeneratedSuitesNeedNoFiles(t *testing.T) {
	for _, name := range []string{"many-types-support", "three-containers", "many-bins", "open-length", "pallet", "cartons", "dimensions"} {
		if got, err := table(t, t.TempDir(), "#1$", name); err != nil || !strings.Contains(got, "| `"+name+"` | 1 |") {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestMissingFilesAndUnknownSuitesAreNamed(t *testing.T) {
	for name, want := range map[string]string{"2bp": "no files 2bp/*.2bp", "3bp": `no suite "3bp"`} {
		if _, err := table(t, t.TempDir(), "", name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", name, err, want)
		}
	}
}
