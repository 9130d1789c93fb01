package cli

import (
	"errors"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/ui/internal/source"
)

// A usageError is a fault of the command line rather than of a file.
type usageError struct{ text.Message }

func misuse(message text.Message) error { return usageError{message} }

// flagError puts the errors of the flag parser into the user's language.
func flagError(c *cobra.Command, err error) error {
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		cause := text.Err(bad.Unwrap())
		if bad.GetFlag().Value.Type() == "bool" {
			cause = text.M("cli.want.switch")
		}
		return misuse(text.M("cli.usage.bad-value", text.Str(bad.GetFlag().Name), text.Str(bad.GetValue()), cause))
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return misuse(text.M("cli.usage.no-value", text.Str(bare.GetFlag().Name)))
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if typo := mistypedCommand(c, c.Flags().Args()); typo != nil {
			return typo
		}
		name := "--" + unknown.GetSpecifiedName()
		if letters := unknown.GetSpecifiedShortnames(); letters != "" {
			name = "-" + letters
		}
		if like := similarFlag(c, name); like != "" {
			return misuse(text.M("cli.usage.similar-flag", text.Str(c.CommandPath()), text.Str(name), text.Str(like)))
		}
		return misuse(text.M("cli.usage.unknown-flag", text.Str(c.CommandPath()), text.Str(name)))
	}
	if garbled, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		return misuse(text.M("cli.usage.unknown-flag", text.Str(c.CommandPath()), text.Str(garbled.GetSpecifiedFlag())))
	}
	return misuse(text.M("cli.usage.other", text.Err(err)))
}

// similarFlag returns the command's flag that a word may be a slip for, or "".
// Cobra measures only the names of commands, so each flag poses as one.
func similarFlag(c *cobra.Command, word string) string {
	const shortest = 4 // a shorter word is within two slips of too much
	word = strings.TrimLeft(word, "-")
	flags := &cobra.Command{SuggestionsMinimumDistance: 2}
	c.Flags().VisitAll(func(f *pflag.Flag) {
		flags.AddCommand(&cobra.Command{Use: f.Name, Run: func(*cobra.Command, []string) {}})
	})
	like := flags.SuggestionsFor(word)
	if len(like) == 0 || len(word) < shortest {
		return ""
	}
	if slices.Contains(like, word) {
		return "--" + word
	}
	return "--" + like[0]
}

// oneFile is the rule for the arguments of a command.
func oneFile(c *cobra.Command, args []string) error {
	if len(args) == 0 {
		return misuse(text.M("cli.usage.no-file", text.Str(c.Name())))
	}
	return nothingMore(c, args[1:])
}

func nothingMore(_ *cobra.Command, args []string) error {
	if len(args) > 0 {
		return misuse(text.M("cli.usage.extra", text.Str(strings.Join(args, " "))))
	}
	return nil
}

// commandOrFile is the rule for arguments that name no command.
func commandOrFile(c *cobra.Command, args []string) error {
	if typo := mistypedCommand(c, args); typo != nil || len(args) == 0 {
		return typo
	}
	return nothingMore(c, args[1:])
}

// mistypedCommand returns an error if the first argument to the program itself
// was meant as a command: it is a bare word, and no file has that name.
func mistypedCommand(c *cobra.Command, args []string) error {
	if c.HasParent() || len(args) == 0 || args[0] == "" || args[0] == "-" || strings.ContainsAny(args[0], `./\:`) {
		return nil
	}
	if info, _ := os.Stat(args[0]); info != nil {
		return nil
	}
	like := append(c.SuggestionsFor(args[0]), similarFlag(c, args[0]))[0]
	if _, isExample := assets.Example(args[0]); isExample {
		like = source.Example(args[0])
	}
	if like != "" {
		return misuse(text.M("cli.usage.did-you-mean", text.Str(args[0]), text.Str(like)))
	}
	return misuse(text.M("cli.usage.unknown-command", text.Str(args[0])))
}
