package settings

import (
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"sync"

	"orthopack/ui/internal/safefile"
)

const (
	version     = 1
	fileName    = "settings.json"
	maxFileSize = 1 << 20
)

// A Store holds the settings and keeps their file up to date. One goroutine
// may use it. The values are changed only through Change.
type Store struct {
	Settings

	path string // empty where nothing is to be written
	// keys are all of the file's, so that those of other versions survive.
	keys map[string]json.RawMessage

	writer sync.WaitGroup
	mu     sync.Mutex
	// unwritten is the content that the file does not hold yet, or nil.
	unwritten []byte
	writing   bool
}

// Open reads the settings in a folder, which need not exist. What is missing or
// damaged keeps its default. Without a folder, or where the file is of a newer
// version, changes last only as long as the store.
func Open(dir string) *Store {
	s := &Store{keys: map[string]json.RawMessage{}}
	if dir != "" {
		s.path = filepath.Join(dir, fileName)
		s.read()
	}
	return s
}

// read takes the file's values, if it can be read at all.
func (s *Store) read() {
	file, err := os.Open(s.path)
	if err != nil {
		return
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, maxFileSize))
	var keys map[string]json.RawMessage
	if err != nil || json.Unmarshal(data, &keys) != nil || keys == nil {
		return
	}
	var content struct {
		Version float64 `json:"version"`
		Settings
	}
	_ = json.Unmarshal(data, &content) // a value of the wrong type is passed over, and the rest read
	content.mend()
	s.Settings, s.keys = content.Settings, keys
	if content.Version > version {
		s.path = ""
	}
}

// Change changes the settings and has them saved in the background. It starts
// from what the file holds, so that two windows keep each other's changes.
func (s *Store) Change(change func(*Settings)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.path != "" && s.unwritten == nil {
		s.read()
	}
	change(&s.Settings)
	s.mend()
	if s.path == "" {
		return
	}
	s.unwritten = s.encode()
	if !s.writing {
		s.writing = true
		path := s.path
		s.writer.Go(func() { s.write(path) })
	}
}

// encode cannot fail: the values are plain, and the keys came from valid JSON.
func (s *Store) encode() []byte {
	known, _ := json.Marshal(s.Settings)
	_ = json.Unmarshal(known, &s.keys)
	s.keys["version"] = json.RawMessage(strconv.Itoa(version))
	data, _ := json.MarshalIndent(s.keys, "", "  ")
	return append(data, '\n')
}

// write saves until the file is up to date. After a failure the changes stay
// unwritten, for the next change to try again; they are not worth a message.
func (s *Store) write(path string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for s.unwritten != nil {
		data := s.unwritten
		s.mu.Unlock()
		err := writeFile(path, data)
		s.mu.Lock()
		if err != nil {
			break
		}
		if string(data) == string(s.unwritten) {
			s.unwritten = nil
		}
	}
	s.writing = false
}

func writeFile(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	return safefile.Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Flush waits until the changes made so far are saved.
func (s *Store) Flush() { s.writer.Wait() }
