package settings

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func folderWith(t *testing.T, content string) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, fileName), []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return dir
}

func contentOf(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func darken(s *Store) {
	s.Change(func(s *Settings) { s.Dark = true })
	s.Flush()
}

func TestVersion1IsRead(t *testing.T) {
	got := Open(folderWith(t, contentOf(t, "testdata/version-1.json"))).Settings
	want := Settings{
		Recent: []string{"/data/van.json", "/data/груз.xlsx"}, Window: Window{1280, 720, true},
		Dark: true, Language: "ru", FinishedLessons: []string{"nodes"}, LessonOffered: true,
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestDamageDoesNoHarm(t *testing.T) {
	for _, content := range []string{
		"", "null", "[]", `{"dark": tr`, "\x00\xff", strings.Repeat("[", 1e6),
		`{"dark": "yes", "recent": 7, "language": "xx", "window": {"width": -5, "height": 700}}`,
		`{"version": "one", "window": {"width": 99999999, "height": 1e99}}`,
	} {
		dir := folderWith(t, content)
		s := Open(dir)
		if !reflect.DeepEqual(s.Settings, Settings{}) {
			t.Errorf("%.40q gave %+v", content, s.Settings)
		}
		if darken(s); !Open(dir).Dark {
			t.Errorf("after %.40q a change was lost", content)
		}
	}
}

func TestOneWrongValueSparesTheRest(t *testing.T) {
	if s := Open(folderWith(t, `{"recent": 7, "dark": true}`)); !s.Dark {
		t.Error("dark was lost")
	}
}

func TestNewerFileIsLeftAlone(t *testing.T) {
	const content = `{"version": 2, "language": "ru"}`
	dir := folderWith(t, content)
	s := Open(dir)
	darken(s)
	if got := contentOf(t, dir, fileName); got != content || !s.Dark || s.Language != "ru" {
		t.Errorf("the file holds %s, the store %+v", got, s.Settings)
	}
}

func TestUnknownKeysSurvive(t *testing.T) {
	dir := folderWith(t, `{"version": 1, "sound": "loud"}`)
	darken(Open(dir))
	if got := contentOf(t, dir, fileName); !strings.Contains(got, `"sound": "loud"`) {
		t.Errorf("the file holds %s", got)
	}
}

func TestTwoWindowsKeepEachOthersChanges(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	a, b := Open(dir), Open(dir)
	a.Change(func(s *Settings) { s.Finish("nodes") })
	a.Flush()
	darken(b)
	if s := Open(dir); !s.Dark || !s.Finished("nodes") {
		t.Errorf("got %+v", s.Settings)
	}
}

func TestChangesLastWhereNothingCanBeWritten(t *testing.T) {
	s := Open(filepath.Join(folderWith(t, ""), fileName, "below a file"))
	darken(s)
	s.Change(func(s *Settings) { s.LessonOffered = true })
	if s.Flush(); !s.Dark || !s.LessonOffered {
		t.Errorf("got %+v", s.Settings)
	}
}

func TestRecentFilesAreFewAndDistinct(t *testing.T) {
	dir := t.TempDir()
	s := Open(dir)
	for _, n := range []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 7} {
		s.Change(func(s *Settings) { s.Remember(strconv.Itoa(n)) })
	}
	s.Flush()
	if got, want := Open(dir).Recent, strings.Fields("7 10 9 8 6 5 4 3"); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
