package cli

import (
	"github.com/spf13/cobra"

	"orthopack/solver/format"
	"orthopack/ui/internal/export"
)

func (s *session) convertCommand() *cobra.Command {
	var reading format.Options
	var outputs files
	c := s.command("convert FILE", func(args []string) error {
		file, err := s.open(args[0], reading, outputs)
		switch {
		case err != nil:
			return err
		case len(outputs) == 0:
			return format.WriteProblem(s.out, file.Problem)
		}
		return s.save(outputs, export.Content{Problem: file.Problem})
	})
	c.Flags().Bool("json", false, s.T("cli.flag.always-json"))
	s.fileFlag(c, &outputs, export.JSON)
	s.readingFlags(c, &reading)
	return c
}
