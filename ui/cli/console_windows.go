package cli

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

// leaveOwnConsole closes the console that a double click has opened. The
// program is a console one so that a terminal waits for its commands and gets
// their output and status; a console shared with a shell is left alone.
func leaveOwnConsole() {
	kernel := windows.NewLazySystemDLL("kernel32.dll")
	var ids [2]uint32
	sharers, _, _ := kernel.NewProc("GetConsoleProcessList").Call(uintptr(unsafe.Pointer(&ids[0])), uintptr(len(ids)))
	if sharers == 1 {
		_, _, _ = kernel.NewProc("FreeConsole").Call() // at worst the console stays
	}
}
