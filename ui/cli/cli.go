// Package cli is the command line of orthopack: decode, solve, compare, check,
// render and convert. It needs no display, and is handed the window as a function.
package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/locale"
)

const version = "1.0.0"

// The exit statuses.
const (
	statusDone     = 0
	statusBadInput = 1
	statusBadUsage = 2
)

// Launch is what the command line asks of the window.
type Launch struct {
	Source   string // a path, "-" or example:NAME; empty if none was given
	Reading  format.Options
	Decoding solver.Options
	Language text.Language // empty unless asked for
}

// Run carries out a command line, given without the program's name, and
// returns the exit status. Where there is no command it calls window, on the
// caller's goroutine.
func Run(args []string, window func(Launch) error) int {
	cobra.MousetrapHelpText = "" // or a double click on Windows shows no window
	cobra.EnableCommandSorting = false
	s := &session{Language: languageOf(args), out: bufio.NewWriter(os.Stdout)}
	root := s.rootCommand(window)
	root.SetArgs(append([]string{}, args...)) // nil would mean os.Args
	root.SetOut(s.out)
	command, err := root.ExecuteC()
	if flushErr := s.out.Flush(); err == nil {
		err = flushErr
	}
	return s.conclude(command, err)
}

// A session is one run of the program.
type session struct {
	text.Language
	// out is standard output. It remembers a failed write until Run flushes it.
	out *bufio.Writer
}

// languageOf looks for --lang ahead of parsing, because the help is in it too.
func languageOf(args []string) text.Language {
	for i, arg := range args {
		name, given := strings.CutPrefix(arg, "--lang=")
		if arg == "--lang" && i+1 < len(args) {
			name, given = args[i+1], true
		}
		if l, known := locale.Parse(name); given && known {
			return l
		}
	}
	return locale.System()
}

func (s *session) rootCommand(window func(Launch) error) *cobra.Command {
	var launch Launch
	root := s.command("orthopack [FILE]", func(args []string) error {
		if len(args) == 1 {
			launch.Source = args[0]
		}
		leaveOwnConsole()
		return window(launch)
	})
	root.Args = commandOrFile
	root.Version = fullVersion()
	root.SetVersionTemplate("orthopack {{.Version}}\n")
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SuggestionsMinimumDistance = 2
	root.SetFlagErrorFunc(flagError)
	root.SetHelpFunc(func(c *cobra.Command, _ []string) { s.help(c) })
	root.SetHelpCommand(s.helpCommand())

	s.decodingFlags(root, &launch.Decoding)
	s.readingFlags(root, &launch.Reading)
	root.PersistentFlags().Func("lang", s.T("cli.flag.lang"), into(&launch.Language, parseLanguage))
	complete(root, "lang", text.English, text.Russian)
	root.PersistentFlags().BoolP("help", "h", false, s.T("cli.flag.help"))
	root.Flags().BoolP("version", "v", false, s.T("cli.flag.version"))

	root.AddCommand(s.decodeCommand(), s.solveCommand(), s.compareCommand(), s.checkCommand(),
		s.renderCommand(), s.convertCommand(), s.examplesCommand(), s.completionCommand())
	return root
}

// fullVersion adds the commit, where the build has recorded one.
func fullVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return fmt.Sprintf("%s (%.7s)", version, setting.Value)
			}
		}
	}
	return version
}

// conclude tells what went wrong, if anything, and gives the exit status.
func (s *session) conclude(command *cobra.Command, err error) int {
	switch {
	case err == nil:
		return statusDone
	case errors.Is(err, errFaults):
		return statusBadInput
	case errors.Is(err, context.Canceled):
		err = text.M("cli.interrupted")
	}
	s.note(text.Err(err))
	if _, misused := errors.AsType[usageError](err); misused {
		fmt.Fprintln(os.Stderr, s.T("cli.see-help", text.Str(command.CommandPath())))
		return statusBadUsage
	}
	return statusBadInput
}

// note says something on standard error, after all that was printed so far.
func (s *session) note(message text.Arg) {
	_ = s.out.Flush() // Run reports the failure
	fmt.Fprintln(os.Stderr, "orthopack:", printable(message.In(s.Language)))
}

// println writes a line to standard output.
func (s *session) println(line string) {
	_, _ = s.out.WriteString(line + "\n") // Run reports the failure
}

// interruptible gives a context that the first Ctrl+C cancels. The second ends
// the program at once, as does any after stop.
func interruptible() (ctx context.Context, stop context.CancelFunc) {
	ctx, stop = signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
