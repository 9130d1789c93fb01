package uitest

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
)

// display is the X server that the window tests of one package share, with
// the program that they run on it.
type display struct {
	name, program string
	folder        string
	servers       []*exec.Cmd
}

var (
	shared     display
	startOnce  = sync.OnceValue(shared.start)
	errNoTools = errors.New("window tests need Linux with Xvfb, openbox and xdotool")
)

// Main is the TestMain of a package that calls [Open]: it runs the tests and
// then stops the X server.
func Main(m *testing.M) {
	status := m.Run()
	shared.stop()
	os.Exit(status)
}

func (d *display) start() error {
	for _, tool := range []string{"Xvfb", "openbox", "xdotool"} {
		if _, err := exec.LookPath(tool); err != nil || runtime.GOOS != "linux" {
			return errNoTools
		}
	}
	var err error
	if d.folder, err = os.MkdirTemp("", "orthopack-window-"); err != nil {
		return err
	}
	// The tag adds nothing but a report of what each frame says.
	d.program = filepath.Join(d.folder, "orthopack")
	if out, err := exec.Command("go", "build", "-tags", "probe", "-o", d.program, "orthopack").CombinedOutput(); err != nil {
		return fmt.Errorf("building the program: %w\n%s", err, out)
	}
	// Each server prints a line once it is ready; that of Xvfb is its number.
	number, err := d.serve(exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp"))
	if err != nil {
		return err
	}
	d.name = ":" + number
	manager := exec.Command("openbox", "--sm-disable", "--startup", "echo ready")
	manager.Env = append(os.Environ(), "DISPLAY="+d.name, "HOME="+d.folder)
	_, err = d.serve(manager)
	return err
}

func (d *display) serve(cmd *exec.Cmd) (string, error) {
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return "", fmt.Errorf("starting %s: %w", cmd.Path, err)
	}
	d.servers = append(d.servers, cmd)
	line, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		return "", fmt.Errorf("waiting for %s: %w", cmd.Path, err)
	}
	return strings.TrimSpace(line), nil
}

func (d *display) stop() {
	for i := len(d.servers) - 1; i >= 0; i-- {
		_ = d.servers[i].Process.Signal(os.Interrupt)
		_ = d.servers[i].Wait()
	}
	if d.folder != "" {
		_ = os.RemoveAll(d.folder)
	}
}
