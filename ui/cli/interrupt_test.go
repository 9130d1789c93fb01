//go:build linux

package cli

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

// terminal opens a pseudo-terminal: what is written to one end shows on the screen.
func terminal(t *testing.T) (end, screen *os.File) {
	t.Helper()
	screen, err := os.OpenFile("/dev/ptmx", os.O_RDWR, 0)
	must(t, err)
	t.Cleanup(func() { _ = screen.Close() })
	must(t, unix.IoctlSetPointerInt(int(screen.Fd()), unix.TIOCSPTLCK, 0))
	number, err := unix.IoctlGetInt(int(screen.Fd()), unix.TIOCGPTN)
	must(t, err)
	end, err = os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|unix.O_NOCTTY, 0)
	must(t, err)
	return end, screen
}

// TestInterrupt waits for the progress bar, presses Ctrl+C, and expects the work so far.
func TestInterrupt(t *testing.T) {
	for _, c := range []struct{ line, progress, saved string }{
		{"solve example:paper --container 200x90x90 --stock 1 --time 1h", "of 90 placed", `"placements"`},
		{"compare example:paper --runs 100000", "of 100000", `"stopped": true`},
	} {
		t.Chdir(t.TempDir())
		end, screen := terminal(t)
		program := exec.CommandContext(t.Context(), "orthopack", strings.Fields(c.line+" --lang en -o out.json")...)
		program.Stderr = end
		must(t, program.Start())
		must(t, end.Close())
		for shown, line := bufio.NewReader(screen), ""; !strings.Contains(line, c.progress); {
			var err error
			line, err = shown.ReadString('\r')
			must(t, err)
		}
		go func() { _, _ = io.Copy(io.Discard, screen) }()
		must(t, program.Process.Signal(os.Interrupt))
		must(t, program.Wait())
		if saved := read(t, "out.json"); !strings.Contains(saved, c.saved) {
			t.Errorf("%s saved %.300s", c.line, saved)
		}
	}
}
