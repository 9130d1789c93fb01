//go:build probe

package ui

import (
	"encoding/json"
	"os"

	"gioui.org/io/input"
	"gioui.org/op"

	"orthopack/ui/internal/screen"
)

// probe writes what a frame says into the file that the window tests name. It
// is in the program only when that is built with the tag "probe".
func probe(frame *op.Ops) {
	path := os.Getenv("ORTHOPACK_PROBE")
	var router input.Router
	router.Frame(frame)
	if data, err := json.Marshal(screen.Read(&router)); err == nil && os.WriteFile(path+".new", data, 0o600) == nil {
		_ = os.Rename(path+".new", path)
	}
}
