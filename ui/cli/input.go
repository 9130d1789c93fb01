package cli

import (
	"errors"
	"io/fs"
	"strings"

	"github.com/spf13/cobra"

	"orthopack/assets"
	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
	"orthopack/ui/internal/source"
)

// readingMark annotates the flags that the help lists under a title of their own.
const readingMark = "reading"

var decimalMarks = []named[rune]{{"point", '.'}, {"comma", ','}}

// readingFlags adds the flags that say how to read FILE.
func (s *session) readingFlags(c *cobra.Command, o *format.Options) {
	asTyped := func(word string) (string, error) { return word, nil }
	add := func(name, usage string, set func(string) error) {
		c.Flags().Func(name, usage, set)
		c.Flags().Lookup(name).Annotations = map[string][]string{readingMark: nil}
	}
	add("instance", s.T("cli.flag.instance"), into(&o.Instance, ordinal))
	add("format", s.T("cli.flag.format", listed(format.Formats())), into(&o.Format, format.ParseFormat))
	add("container", s.T("cli.flag.container"), onto(&o.Containers, format.ParseSize))
	add("stock", s.T("cli.flag.stock"), into(&o.Stock, orWord("unlimited", format.Unlimited)))
	add("rotation", s.T("cli.flag.rotation"), into(&o.Rotation, optional(format.ParseRotation)))
	add("open", s.T("cli.flag.open"), into(&o.Open, parseAxis))
	add("gap", s.T("cli.flag.gap"), into(&o.Gap, optional(upTo(solver.MaxSide))))
	add("support", s.T("cli.flag.support"), into(&o.Support, optional(upTo(solver.One))))
	add("columns", s.T("cli.flag.columns"), into(&o.Columns, format.ParseColumns))
	add("header", s.T("cli.flag.header"), into(&o.HeaderRow, orWord("none", format.NoHeader)))
	add("decimal", s.T("cli.flag.decimal"), into(&o.DecimalMark, byName(decimalMarks)))
	add("unit", s.T("cli.flag.unit"), into(&o.Unit, asTyped))
	add("encoding", s.T("cli.flag.encoding"), into(&o.Encoding, asTyped))
	complete(c, "format", format.Formats()...)
	complete(c, "stock", "unlimited")
	complete(c, "rotation", "any", "upright", "none")
	complete(c, "open", "x", "y", "z")
	complete(c, "columns", format.Roles()...)
	complete(c, "decimal", namesOf(decimalMarks)...)
}

// orWord reads a number from 1, or one word that stands for a special value.
func orWord(special string, value int) parser[int] {
	return func(word string) (int, error) {
		if strings.EqualFold(word, special) {
			return value, nil
		}
		n, err := ordinal(word)
		if err != nil {
			return 0, text.M("cli.want.or-word", text.Err(err), text.Str(special))
		}
		return n, nil
	}
}

// decodingFlags adds the flags that choose the decoder.
func (s *session) decodingFlags(c *cobra.Command, o *solver.Options) {
	c.Flags().Func("model", s.T("cli.flag.model", listed(solver.Models())), into(&o.Model, oneOf(solver.Models()...)))
	complete(c, "model", solver.Models()...)
	s.axisOrderFlag(c, &o.AxisOrder)
}

func (s *session) axisOrderFlag(c *cobra.Command, order *solver.Axes) {
	c.Flags().Func("axis-order", s.T("cli.flag.axis-order"), into(order, parseAxes))
}

// open reads FILE, once the files to be made from it are known to be safe, and
// passes on what the reader warns of.
func (s *session) open(name string, o format.Options, outputs files) (*format.File, error) {
	if err := outputs.vet(name); err != nil {
		return nil, err
	}
	file, err := source.Open(name, o)
	if _, isExample := assets.Example(name); isExample && errors.Is(err, fs.ErrNotExist) {
		err = text.M("cli.meant-example", text.Err(err), text.Str(source.Example(name)))
	}
	if err != nil {
		return nil, s.inFile(name, text.Err(err))
	}
	for _, path := range file.Beside {
		if err := outputs.vet(path); err != nil {
			return nil, err
		}
	}
	for _, warning := range file.Warnings {
		s.note(s.inFile(name, text.M("cli.warning", warning)))
	}
	if o.Instance == 0 && len(file.Instances) > 1 {
		s.note(s.inFile(name, text.M("cli.many-instances", text.Int(len(file.Instances)), text.Int(file.Instance))))
	}
	return file, nil
}

// inFile puts the name of FILE before something said about it.
func (s *session) inFile(name string, said text.Arg) text.Message {
	if name == "-" {
		name = source.Title(name, s.Language)
	}
	return text.M("cli.in-file", text.Str(name), said)
}
