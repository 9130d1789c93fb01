package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/ui/internal/source"
)

// examples are the command lines that the help of each command shows. A test
// runs those that need no file of the user's.
var examples = map[string][]string{
	"orthopack": {
		"orthopack",
		"orthopack cargo.xlsx --container 1200x235x239",
		"orthopack decode example:first --trace",
		"orthopack solve example:van -o plan.pdf",
	},
	"decode": {
		"orthopack decode example:first --trace",
		"orthopack decode example:ambiguity --model spaces --placements --free",
		"orthopack decode thpack7.txt --instance 3 --json",
	},
	"solve": {
		"orthopack solve example:van -o van.json -o plan.pdf",
		"orthopack solve example:paper --method evolve --evaluations 500 --seed 7",
		"orthopack solve cargo.csv --container 120x80x150 --support 0.75 --time 10s",
	},
	"compare": {
		"orthopack compare example:paper --models node,virtual",
		"orthopack compare example:paper --runs 20 -o runs.csv -o chart.png",
	},
	"check": {
		"orthopack check van.json",
		"orthopack check van.json --support 1",
	},
	"render": {
		"orthopack render example:paper --step 34 --phase try -o step.svg",
		"orthopack render example:first --show all-regions,bounds --dark -o first.gif",
		"orthopack render van.json --view top --size 1920x1080 -o top.png",
	},
	"convert": {
		"orthopack convert example:van -o problem.json",
		"orthopack convert cargo.csv --container 300x170x140",
	},
	"completion": {
		"source <(orthopack completion bash)",
		"orthopack completion zsh > \"${fpath[1]}/_orthopack\"",
		"orthopack completion fish > ~/.config/fish/completions/orthopack.fish",
		"orthopack completion powershell | Out-String | Invoke-Expression",
	},
}

// command makes a command that takes one FILE, with its help from the catalogue.
func (s *session) command(use string, run func(args []string) error) *cobra.Command {
	c := &cobra.Command{Use: use, Args: oneFile, ValidArgsFunction: completeFile}
	c.RunE = func(_ *cobra.Command, args []string) error { return run(args) }
	c.Short, c.Long, _ = strings.Cut(s.T("cli.about."+c.Name()), "\n")
	c.Flags().SortFlags = false
	return c
}

func (s *session) help(c *cobra.Command) {
	s.println(strings.TrimSpace(c.Short + "\n" + c.Long))
	usage := "  " + strings.TrimSuffix(c.CommandPath(), c.Name()) + c.Use
	if !c.HasParent() {
		usage += "\n  orthopack COMMAND FILE"
	}
	s.section(s.T("cli.help.usage"), usage)
	if c.HasSubCommands() {
		s.println("\n" + s.T("cli.help.commands"))
		var list table
		for _, sub := range c.Commands() {
			if sub.IsAvailableCommand() {
				list.add("  "+sub.Name(), sub.Short)
			}
		}
		s.print(list)
	}
	if lines := examples[c.Name()]; lines != nil {
		s.section(s.T("cli.help.examples"), "  "+strings.Join(lines, "\n  "))
	}
	s.section(s.T("cli.help.flags"), flagList(c, false))
	if reading := flagList(c, true); reading != "" {
		s.section(s.T("cli.help.reading"), reading)
		s.println("\n" + s.T("cli.help.footer"))
	}
}

func (s *session) section(title, body string) {
	s.println("\n" + title + "\n" + strings.TrimRight(body, "\n"))
}

// flagList describes either the command's flags for reading FILE, or its others.
func flagList(c *cobra.Command, reading bool) string {
	chosen := pflag.NewFlagSet("", pflag.ContinueOnError)
	chosen.SortFlags = false
	c.Flags().VisitAll(func(f *pflag.Flag) {
		if _, reads := f.Annotations[readingMark]; reads == reading {
			chosen.AddFlag(f)
		}
	})
	return chosen.FlagUsages()
}

func (s *session) helpCommand() *cobra.Command {
	c := s.command("help [COMMAND]", nil)
	c.Args = cobra.ArbitraryArgs
	c.RunE = func(c *cobra.Command, args []string) error {
		topic, rest, err := c.Root().Find(args)
		if err != nil || len(rest) > 0 {
			return misuse(text.M("cli.usage.unknown-command", text.Str(strings.Join(args, " "))))
		}
		topic.InitDefaultHelpFlag() // brings in the flags that it inherits
		s.help(topic)
		return nil
	}
	c.ValidArgsFunction = func(c *cobra.Command, _ []string, _ string) (names []string, _ cobra.ShellCompDirective) {
		for _, sub := range c.Root().Commands() {
			if sub.IsAvailableCommand() {
				names = append(names, sub.Name())
			}
		}
		return names, cobra.ShellCompDirectiveNoFileComp
	}
	return c
}

func (s *session) examplesCommand() *cobra.Command {
	c := s.command("examples", func([]string) error {
		var list table
		for _, name := range assets.ExampleNames() {
			list.add(source.Example(name), source.Title(source.Example(name), s.Language))
		}
		s.print(list)
		return nil
	})
	c.Args, c.ValidArgsFunction = nothingMore, cobra.NoFileCompletions
	return c
}
