// Package recovery keeps a copy of unsaved work on disk, and finds the copies
// that earlier windows have left behind.
//
// Each window has a draft of its own, and holds a lock on a file beside it. The
// system frees the lock however the program ends, so a draft whose lock can be
// had belongs to no running window.
package recovery

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"orthopack/ui/internal/safefile"
)

const draftSuffix, lockSuffix = ".json", ".lock"

// A Slot is the place of one draft. One goroutine at a time may use it.
type Slot struct {
	path string // without a suffix
	lock *flock.Flock
}

func slotAt(path string) *Slot { return &Slot{path, flock.New(path + lockSuffix)} }

// NewSlot returns an empty slot in a folder. Nothing is made before the first Keep.
func NewSlot(dir string) *Slot { return slotAt(filepath.Join(dir, rand.Text())) }

// Keep replaces the slot's draft.
func (s *Slot) Keep(d Draft) error {
	if err := os.MkdirAll(filepath.Dir(s.path), 0o700); err != nil {
		return err
	}
	// On a file system without locks another window may offer the draft too
	// early, which is better than having none.
	_, _ = s.lock.TryLock()
	return safefile.Write(s.path+draftSuffix, d.write)
}

// Draft reads what the slot holds.
func (s *Slot) Draft() (Draft, error) {
	data, err := os.ReadFile(s.path + draftSuffix)
	if err != nil {
		return Draft{}, err
	}
	return parse(data)
}

// Clear removes the draft, if there is one.
func (s *Slot) Clear() error {
	if err := os.Remove(s.path + draftSuffix); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	s.Release()
	_ = os.Remove(s.lock.Path()) // an idle lock file does no harm
	return nil
}

// Release leaves the draft for a later start to find.
func (s *Slot) Release() { _ = s.lock.Unlock() }

// An Orphan is a draft whose window has gone. No other window finds it until it
// is released.
type Orphan struct {
	*Slot
	Name string
	Time time.Time
}

// Orphans claims the drafts in a folder that no running window holds, the
// latest first. Damaged ones, and those of a newer version, are left as they are.
func Orphans(dir string) []*Orphan {
	entries, _ := os.ReadDir(dir) // no folder, no drafts
	var orphans []*Orphan
	for _, entry := range entries {
		name, isDraft := strings.CutSuffix(entry.Name(), draftSuffix)
		if !isDraft {
			continue
		}
		slot := slotAt(filepath.Join(dir, name))
		if locked, err := slot.lock.TryLock(); !locked && err == nil {
			continue
		}
		data, _ := os.ReadFile(slot.path + draftSuffix)
		if head, err := parseEnvelope(data); err == nil {
			orphans = append(orphans, &Orphan{slot, head.Name, head.Time})
		} else {
			slot.Release()
		}
	}
	slices.SortFunc(orphans, func(a, b *Orphan) int { return b.Time.Compare(a.Time) })
	return orphans
}
