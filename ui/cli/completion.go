package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/ui/internal/source"
)

func (s *session) completionCommand() *cobra.Command {
	shells := []string{"bash", "zsh", "fish", "powershell"}
	c := s.command("completion "+strings.Join(shells, "|"), nil)
	c.Args, c.ValidArgsFunction = cobra.ArbitraryArgs, cobra.FixedCompletions(shells, cobra.ShellCompDirectiveNoFileComp)
	c.RunE = func(c *cobra.Command, args []string) error {
		switch strings.Join(args, " ") {
		case "bash":
			return c.Root().GenBashCompletionV2(s.out, true)
		case "zsh":
			return c.Root().GenZshCompletion(s.out)
		case "fish":
			return c.Root().GenFishCompletion(s.out, true)
		case "powershell":
			return c.Root().GenPowerShellCompletionWithDesc(s.out)
		}
		return misuse(text.M("cli.usage.no-shell", text.Str(strings.Join(shells, ", "))))
	}
	return c
}

// completeFile offers the examples once their prefix is under way, and leaves
// the rest to the shell's completion of file names.
func completeFile(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	if len(args) > 0 {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	var offers []string
	for _, name := range assets.ExampleNames() {
		if example := source.Example(name); len(typed) >= 2 && strings.HasPrefix(example, typed) {
			offers = append(offers, example)
		}
	}
	return offers, cobra.ShellCompDirectiveDefault
}

// complete offers names as the value of a flag, also after a comma.
func complete[T ~string](c *cobra.Command, flag string, names ...T) {
	offer := func(_ *cobra.Command, _ []string, typed string) (offers []string, _ cobra.ShellCompDirective) {
		chosen := typed[:strings.LastIndex(typed, ",")+1]
		for _, name := range names {
			if strings.HasPrefix(chosen+string(name), typed) {
				offers = append(offers, chosen+string(name))
			}
		}
		return offers, cobra.ShellCompDirectiveNoFileComp
	}
	if err := c.RegisterFlagCompletionFunc(flag, offer); err != nil {
		panic(err) // no such flag: a slip in this package, met by its every test
	}
}
