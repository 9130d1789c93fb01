// Package settings remembers the user's choices from one start to the next.
package settings

import (
	"os"
	"path/filepath"
	"slices"

	"orthopack/assets/text"
)

const (
	maxRecent = 8
	// maxWindow is the longest side of a window, in dp, that is believed.
	maxWindow = 16384
)

// Settings are the values that are remembered. The zero value is a first start.
type Settings struct {
	Recent   []string      `json:"recent"` // absolute paths, the latest first
	Window   Window        `json:"window"`
	Dark     bool          `json:"dark"`
	Language text.Language `json:"language"` // empty for the system's
	// FinishedLessons holds the ids of lessons, each once.
	FinishedLessons []string `json:"finishedLessons"`
	// LessonOffered says that the first lesson has been offered.
	LessonOffered bool `json:"lessonOffered"`
}

// Window is the size of the window in dp while it is not maximised. Both sides
// are 0 where that is not known.
type Window struct {
	Width     int  `json:"width"`
	Height    int  `json:"height"`
	Maximised bool `json:"maximised"`
}

// Dir is the program's folder among the user's configuration, or "" on a
// system that has none. ORTHOPACK_CONFIG names another.
func Dir() string {
	if dir := os.Getenv("ORTHOPACK_CONFIG"); dir != "" {
		return dir
	}
	dir, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "orthopack")
}

// Remember puts a path first among the recent files.
func (s *Settings) Remember(path string) {
	s.Forget(path)
	s.Recent = slices.Insert(s.Recent, 0, path)
}

// Forget takes a path off the recent files.
func (s *Settings) Forget(path string) {
	s.Recent = slices.DeleteFunc(slices.Clone(s.Recent), func(p string) bool { return p == path })
}

// Finish records that a lesson is finished.
func (s *Settings) Finish(lesson string) {
	if !s.Finished(lesson) {
		s.FinishedLessons = append(s.FinishedLessons, lesson)
	}
}

// Finished reports whether a lesson is finished.
func (s *Settings) Finished(lesson string) bool { return slices.Contains(s.FinishedLessons, lesson) }

// mend drops the values that make no sense.
func (s *Settings) mend() {
	s.Recent = slices.DeleteFunc(s.Recent, func(p string) bool { return p == "" })
	s.Recent = s.Recent[:min(len(s.Recent), maxRecent)]
	if w := &s.Window; min(w.Width, w.Height) <= 0 || max(w.Width, w.Height) > maxWindow {
		w.Width, w.Height = 0, 0
	}
	if s.Language != text.English && s.Language != text.Russian {
		s.Language = ""
	}
}
