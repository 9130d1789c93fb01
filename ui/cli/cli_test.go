package cli

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestMain puts this test binary on the PATH as orthopack, with a window that
// prints what it is asked for.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"orthopack": func() {
		os.Exit(Run(os.Args[1:], func(l Launch) error {
			_, err := fmt.Printf("window source=%s instance=%d model=%s order=%v language=%s\n",
				l.Source, l.Reading.Instance, l.Decoding.Model, l.Decoding.AxisOrder, l.Language)
			return err
		}))
	}})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:   "testdata",
		Setup: func(env *testscript.Env) error { env.Setenv("LANG", "en_GB.UTF-8"); return nil },
		Cmds:  map[string]func(*testscript.TestScript, bool, []string){"status": status},
	})
}

// status is the script command "status N ARGS", which runs orthopack with the
// arguments and expects the exit status N.
func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	if exit, failed := errors.AsType[*exec.ExitError](ts.Exec("orthopack", args[1:]...)); failed {
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}
